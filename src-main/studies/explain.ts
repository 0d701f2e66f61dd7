import { assertDefined } from '@shared/basics/assert'
import type { Bid } from '@shared/bids/bid'
import type { Explanation } from '@shared/explanation/explanation'
import { OBJECTIVE } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { worthOf } from '../solver/model/solution'
import { optimise } from '../solver/optimiser'
import { bestWithTiesBroken, checkedAllocation } from '../solver/solve-round'
import { absoluteBlockers, swapBlockers } from './blockers'
import { deadnessOf } from './deadness'
import { provenObjectiveOf, withBidsForced, isWon, levelFrom, bidsTiedTo, type SolvedRound } from './forcing'

function forcedAllocation(solved: SolvedRound, bid: Bid, searchLimits: SearchLimits): Explanation['forced'] {
  const { market, outcome, model } = solved
  const forcedModel = withBidsForced(model, bidsTiedTo(market, bid))
  const { solution } = optimise(forcedModel, OBJECTIVE, searchLimits, { atMost: provenObjectiveOf(solved) })
  if (!solution) return null
  const tiesWithOutcome = worthOf(solution, OBJECTIVE) === outcome.objective
  const best = tiesWithOutcome
    ? assertDefined(bestWithTiesBroken(market, forcedModel, searchLimits, solution).solution)
    : solution
  return checkedAllocation(market, forcedModel, best, outcome.fallback)
}

/** For a winning bid this is the round's own allocation. Null where no allocation holds the bid. */
function bestAllocationWith(solved: SolvedRound, bid: Bid, searchLimits: SearchLimits): Explanation['forced'] {
  const { objective, totalRent, lotterySum, winners, vacant } = solved.outcome
  if (objective === null) return null
  if (!isWon(solved, bid)) return forcedAllocation(solved, bid, searchLimits)
  return { winners, vacant, objective, totalRent: assertDefined(totalRent), lotterySum: assertDefined(lotterySum) }
}

function blockersOf(
  solved: SolvedRound,
  bid: Bid,
  forced: Explanation['forced'],
  searchLimits: SearchLimits,
): Explanation['blockers'] {
  const { objective } = solved.outcome
  if (objective === null) return null
  if (!forced) return absoluteBlockers(solved, bid, searchLimits)
  if (forced.objective >= objective) return null
  return swapBlockers(solved, bid, searchLimits)
}

/** Why a bid won or lost. Null where the study was stopped before the proof. */
export function explain(solved: SolvedRound, bid: Bid, searchLimits: SearchLimits): Explanation | null {
  const won = isWon(solved, bid)
  const forced = bestAllocationWith(solved, bid, searchLimits)
  const blockers = blockersOf(solved, bid, forced, searchLimits)
  const deadnessLevel = forced && deadnessOf(solved, bid, searchLimits)
  return mustStop(searchLimits) ? null : { ...levelFrom(solved, bid, forced), deadnessLevel, won, forced, blockers }
}
