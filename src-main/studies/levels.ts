import { groupBy } from '@shared/basics/lists'
import { bidKey, identityOf, type Bid } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import type { BidLevels } from '@shared/explanation/explanation'
import { OBJECTIVE, type Model, type Solution, type Variable } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { optimiserFor } from '../solver/optimiser'
import { checkedAllocation } from '../solver/solve-round'
import { deadnessOf } from './deadness'
import { provenObjectiveOf, isWon, levelFrom, bidsTiedTo, type SolvedRound } from './forcing'

/**
 * Bids that differ in nothing but bidder and rent. Where there are several, a stand-in without a bidder is solved once
 * for them all.
 */
interface Rivals {
  readonly bids: readonly Bid[]
  readonly standIn: Bid | null
}

function rivalsAmong({ market }: SolvedRound, losingBids: readonly Bid[]): Rivals[] {
  const termsKey = ({ bidder, space, use, shaft, extras }: Bid): string => {
    const { type, allOrNothing } = bidderOf(market, bidder)
    return JSON.stringify([space.key, type, use.id, shaft?.id, extras, allOrNothing && bidder])
  }
  return [...groupBy(losingBids, termsKey).values()].map((bids) => ({
    bids,
    standIn: bids[0] && bids.length > 1 ? { ...bids[0], bidder: '' } : null,
  }))
}

/** Adds the stand-ins to a model. A stand-in has no bidder's row, so each bidder stays free to win elsewhere. */
function withStandIns(model: Model, rivals: readonly Rivals[]): Model {
  const standInFor = new Map(rivals.map(({ bids, standIn }) => [bids[0], standIn]))
  const standInVariables = model.variables.flatMap((variable): Variable[] => {
    const { tenant } = variable
    const bid = tenant && standInFor.get(tenant.bid)
    if (!bid) return []
    const rows = variable.rows.filter((row) => row < model.lotRows.size + model.rowOf.size)
    return [{ ...variable, rows, amounts: variable.amounts.slice(0, rows.length), tenant: { ...tenant, bid } }]
  })
  return { ...model, variables: [...model.variables, ...standInVariables] }
}

/** Reports the level of each bid as soon as it is found, but for the bids whose keys are in `knownKeys`. */
export function findLevels(
  solved: SolvedRound,
  knownKeys: readonly string[],
  searchLimits: SearchLimits,
  report: (level: BidLevels) => void,
): void {
  const { market, outcome, model } = solved
  const { objective } = outcome
  const skippedKeys = new Set(knownKeys)
  const reportLevel = (bid: Bid, forced: Parameters<typeof levelFrom>[2]): void => {
    const deadnessLevel = forced && deadnessOf(solved, bid, searchLimits)
    if (!mustStop(searchLimits)) report({ ...levelFrom(solved, bid, forced), deadnessLevel })
  }
  const losingBids: Bid[] = []
  for (const bid of market.bids.filter((each) => !skippedKeys.has(bidKey(identityOf(each))))) {
    if (objective === null) reportLevel(bid, null)
    else if (isWon(solved, bid)) reportLevel(bid, { ...outcome, objective })
    else losingBids.push(bid)
  }

  const rivals = rivalsAmong(solved, losingBids)
  const optimiser = optimiserFor(withStandIns(model, rivals), OBJECTIVE, searchLimits)
  const bestWith = (bids: readonly Bid[], atMost?: number): Solution | null => {
    const bidLots = new Set(bids.flatMap(({ space }) => space.lots))
    const allows = ({ space, tenant }: Variable): boolean =>
      (tenant !== null && bids.includes(tenant.bid)) ||
      (tenant?.bid.bidder !== '' && !space.lots.some((lot) => bidLots.has(lot)))
    return optimiser({ allows, atMost }).solution
  }
  /**
   * The best allocation that holds a bid. The stand-in's allocation serves, unless the bid's bidder already wins in
   * that and may win only once.
   */
  const bestFromStandIn = (bid: Bid, standInSolution: Solution): Solution | null => {
    if (!market.several && standInSolution.some(({ tenant }) => tenant?.bid.bidder === bid.bidder))
      return bestWith([bid], provenObjectiveOf(solved))
    return standInSolution.map((variable) =>
      variable.tenant?.bid.bidder === '' ? { ...variable, tenant: { ...variable.tenant, bid } } : variable,
    )
  }
  for (const { bids, standIn } of rivals) {
    if (mustStop(searchLimits)) return
    const standInSolution = standIn && bestWith([standIn])
    for (const bid of bids) {
      const best = standIn
        ? standInSolution && bestFromStandIn(bid, standInSolution)
        : bestWith(bidsTiedTo(market, bid), provenObjectiveOf(solved))
      reportLevel(bid, best && checkedAllocation(market, model, best, outcome.fallback))
    }
  }
}
