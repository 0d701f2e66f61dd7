import type { Market } from '@shared/allocation/market'
import type { Allocation, LotPrices, PriceRule } from '@shared/allocation/outcome'
import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import { placeKey, placeOf, type Bid } from '@shared/bids/bid'
import { reserveRateOf, type Lot } from '@shared/building/building'
import type { Space } from '@shared/building/space'
import { withLinearProgram, type LinearProgram } from '../solver/highs/linear-program'

/** Rents are scaled so that the highest is this, which suits the solver's tolerances. */
const HIGHEST = 1000
const NOISE = 1e-7
/** What is settled keeps this much play, or rounding would in time leave no solution. */
const PLAY = 1e-6

/** Asks that some prices, each times its weight, add up to `min` or more, short by no more than `slack` levels. */
interface SoftRow {
  readonly columns: readonly number[]
  readonly weights: readonly number[]
  readonly slack: number
  readonly min: number
}

/**
 * Makes the worst level among the rows as low as it can be, then the next worst, and so on. A row with a dual
 * value is at its level in every optimum, so it is held there. That makes the prices unique.
 */
function levelOut(lp: LinearProgram, softRows: readonly SoftRow[], lowest: number): void {
  const level = lp.addColumn(lowest, 1)
  let open = softRows.map((softRow) => ({
    ...softRow,
    row: lp.addRow(softRow.min, Infinity, [...softRow.columns, level], [...softRow.weights, softRow.slack]),
  }))
  while (open.length > 0) {
    const { values, duals } = lp.minimise()
    const reached = assertDefined(values[level])
    const held = new Set(
      open.filter(({ row }) => reached <= lowest + NOISE || Math.abs(assertDefined(duals[row])) > NOISE),
    )
    if (held.size === 0) throw new Error('No price could be settled')
    for (const { row, min, slack } of held) lp.release(row, level, min - slack * reached - PLAY)
    open = open.filter((softRow) => !held.has(softRow))
  }
}

function pricesOnFloor(
  lots: readonly Lot[],
  won: readonly Bid[],
  lost: readonly Bid[],
  reserveOf: (lot: Lot) => number,
  rule: PriceRule,
): number[] {
  const highest = new Map<Space, number>()
  for (const { space, rent } of lost) highest.set(space, Math.max(rent, highest.get(space) ?? 0))
  const unit = Math.max(1, ...highest.values(), ...won.map(({ rent }) => rent)) / HIGHEST
  const largest = Math.max(...lots.map(({ area }) => area))
  return withLinearProgram((lp) => {
    const columnOf = new Map(lots.map((lot) => [lot, lp.addColumn((lot.area * reserveOf(lot)) / unit - PLAY, 0)]))
    const sumOver = (some: readonly Lot[], weight: number): Pick<SoftRow, 'columns' | 'weights'> => ({
      columns: some.map((lot) => assertDefined(columnOf.get(lot))),
      weights: some.map(() => weight),
    })
    for (const { space, rent } of won) {
      const { columns, weights } = sumOver(space.lots, 1)
      lp.addRow(rent / unit, rent / unit, columns, weights)
    }
    levelOut(
      lp,
      [...highest].map(([space, rent]) => ({ ...sumOver(space.lots, 1), slack: 1, min: rent / unit })),
      0,
    )

    // Evened out per m². RAD raises the lowest prices of let lots; ALPS lowers the highest. Nothing holds the price
    // of a vacant lot down under RAD's rule as printed, so there it follows ALPS's.
    const isRaised = (lot: Lot): boolean => rule === 'rad' && won.some(({ space }) => space.lots.includes(lot))
    const evenly =
      (sign: number) =>
      (lot: Lot): SoftRow => ({ ...sumOver([lot], sign), slack: lot.area / largest, min: 0 })
    levelOut(
      lp,
      lots.filter(isRaised).map(evenly(1)),
      (-2 * HIGHEST * largest) / Math.min(...lots.map(({ area }) => area)),
    )
    levelOut(lp, lots.filter((lot) => !isRaised(lot)).map(evenly(-1)), 0)
    return [...lp.minimise().values.slice(0, lots.length)].map((price) => Math.max(0, Math.round(price * unit)))
  })
}

/** A price for each lot: each winner pays his bid, and each losing bid is as nearly priced out as can be. */
export function pricesOf(
  { building, bids, several }: Market,
  { winners }: Allocation,
  rule: PriceRule,
  isHeeded: (bid: Bid) => boolean = () => true,
): LotPrices {
  const winning = new Set(winners.map(placeKey))
  const served = new Set(winners.map(({ bidder }) => bidder))
  const wins = (bid: Bid): boolean => served.has(bid.bidder) && winning.has(placeKey(placeOf(bid)))
  // ALPS leaves out a winner's other bids: he can win only one.
  const counts = (bid: Bid): boolean =>
    !wins(bid) && isHeeded(bid) && (rule === 'rad' || several || !served.has(bid.bidder))
  const byFloor = groupBy(bids, ({ space }) => space.floor)
  return building.floors.flatMap((floor) => {
    if (floor.freeLots.length === 0) return []
    const own = byFloor.get(floor) ?? []
    const prices = pricesOnFloor(
      floor.freeLots,
      own.filter(wins),
      own.filter(counts),
      (lot) => reserveRateOf(building, lot),
      rule,
    )
    return floor.freeLots.map(({ id }, i) => ({ lot: id, price: assertDefined(prices[i]) }))
  })
}
