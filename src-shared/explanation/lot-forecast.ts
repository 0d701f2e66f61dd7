import { groupBy } from '../basics/lists'
import { chanceOf, estimateOf } from '../basics/statistics'
import type { Building, Lot } from '../building/building'
import type { Measures } from './simulation'

/** Both are rounded to what their margins allow. */
export interface LotForecast {
  /** In percent of the auctions that went ahead. */
  readonly vacancy: number
  /** Euros per m², over the auctions in which the lot is let. Null where those are too few to tell. */
  readonly rent: number | null
}

/** A plan has no room for margins, so a figure on it goes in the first of these steps that is a third of its margin or more. */
const STEPS = [0.1, 0.5, 1, 2, 5, 10, 20, 50]

function roundedFor(value: number, margin: number): number {
  const step = STEPS.find((each) => each >= margin / 3) ?? 100
  return step * Math.round(value / step)
}

/** What the runs that went ahead say of each free lot. */
export function lotForecasts({ freeLots }: Building, runs: readonly Measures[]): Map<Lot, LotForecast> {
  const finishedRuns = runs.filter(({ cancelled }) => !cancelled)
  const rentsByLot = groupBy(
    finishedRuns.flatMap(({ lotRents }) => lotRents),
    ([lot]) => lot,
  )
  const vacancyMargin = chanceOf(finishedRuns.length / 2, finishedRuns.length).margin
  const forecastOf = ({ id }: Lot): LotForecast => {
    const rents = rentsByLot.get(id)?.map(([, rent]) => rent) ?? []
    const vacancy = 100 * (1 - rents.length / finishedRuns.length)
    const rent = estimateOf(rents, 95)
    return {
      vacancy: roundedFor(vacancy, vacancyMargin),
      rent: rent.margin < rent.mean / 2 ? roundedFor(rent.mean, rent.margin) : null,
    }
  }
  return new Map((finishedRuns.length > 0 ? freeLots : []).map((lot) => [lot, forecastOf(lot)]))
}
