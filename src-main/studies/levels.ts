import { groupBy } from '@shared/basics/lists'
import { placeKey, placeOf, type Bid } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import type { Level } from '@shared/explanation/explanation'
import { OBJECTIVE, type Model, type Solution, type Variable } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { optimiserFor } from '../solver/optimiser'
import { checked } from '../solver/solve-round'
import { deadnessOf } from './deadness'
import { atMostIn, isWon, levelFrom, togetherWith, type Solved } from './forcing'

/** Bids that differ in nothing but bidder and rent. Where there are several, one without a bidder stands for them all. */
interface Rivals {
  readonly bids: readonly Bid[]
  readonly nameless: Bid | null
}

function rivalsAmong({ market }: Solved, losing: readonly Bid[]): Rivals[] {
  const termsKey = ({ bidder, space, use, shaft, extras }: Bid): string => {
    const { type, allOrNothing } = bidderOf(market, bidder)
    return JSON.stringify([space.key, type, use.id, shaft?.id, extras, allOrNothing && bidder])
  }
  return [...groupBy(losing, termsKey).values()].map((bids) => ({
    bids,
    nameless: bids[0] && bids.length > 1 ? { ...bids[0], bidder: '' } : null,
  }))
}

/** The model with the nameless bids too. They have no bidder's row, so each bidder stays free to win elsewhere. */
function withNameless(model: Model, rivals: readonly Rivals[]): Model {
  const namelessFor = new Map(rivals.map(({ bids, nameless }) => [bids[0], nameless]))
  const added = model.variables.flatMap((variable): Variable[] => {
    const { tenant } = variable
    const bid = tenant && namelessFor.get(tenant.bid)
    if (!bid) return []
    const rows = variable.rows.filter((row) => row < model.lotRows.size + model.rowOf.size)
    return [{ ...variable, rows, amounts: variable.amounts.slice(0, rows.length), tenant: { ...tenant, bid } }]
  })
  return { ...model, variables: [...model.variables, ...added] }
}

/** Reports the level of each bid that is not among the `known`, as it is found. */
export function findLevels(
  solved: Solved,
  known: readonly string[],
  searchLimits: SearchLimits,
  report: (level: Level) => void,
): void {
  const { market, outcome, model } = solved
  const { objective } = outcome
  const skipped = new Set(known)
  const tell = (bid: Bid, forced: Parameters<typeof levelFrom>[2]): void => {
    const deadnessLevel = forced && deadnessOf(solved, bid, searchLimits)
    if (!mustStop(searchLimits)) report({ ...levelFrom(solved, bid, forced), deadnessLevel })
  }
  const losing: Bid[] = []
  for (const bid of market.bids.filter((each) => !skipped.has(placeKey(placeOf(each))))) {
    if (objective === null) tell(bid, null)
    else if (isWon(solved, bid)) tell(bid, { ...outcome, objective })
    else losing.push(bid)
  }

  const rivals = rivalsAmong(solved, losing)
  const optimiser = optimiserFor(withNameless(model, rivals), OBJECTIVE, searchLimits)
  const bestWith = (bids: readonly Bid[], atMost?: number): Solution | null => {
    const taken = new Set(bids.flatMap(({ space }) => space.lots))
    const allows = ({ space, tenant }: Variable): boolean =>
      (tenant !== null && bids.includes(tenant.bid)) ||
      (tenant?.bid.bidder !== '' && !space.lots.some((lot) => taken.has(lot)))
    return optimiser({ allows, atMost }).solution
  }
  /** The best allocation that holds the bid, from that of its nameless one where its bidder wins nothing else there. */
  const standingIn = (bid: Bid, shared: Solution): Solution | null => {
    if (!market.several && shared.some(({ tenant }) => tenant?.bid.bidder === bid.bidder))
      return bestWith([bid], atMostIn(solved))
    return shared.map((each) => (each.tenant?.bid.bidder === '' ? { ...each, tenant: { ...each.tenant, bid } } : each))
  }
  for (const { bids, nameless } of rivals) {
    if (mustStop(searchLimits)) return
    const shared = nameless && bestWith([nameless])
    for (const bid of bids) {
      const best = nameless ? shared && standingIn(bid, shared) : bestWith(togetherWith(market, bid), atMostIn(solved))
      tell(bid, best && checked(market, model, best, outcome.fallback))
    }
  }
}
