import { assertDefined } from '@shared/basics/assert'
import type { Bid } from '@shared/bids/bid'
import type { Explanation } from '@shared/explanation/explanation'
import { OBJECTIVE } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { worthOf } from '../solver/model/solution'
import { optimise } from '../solver/optimiser'
import { bestOf, checked } from '../solver/solve-round'
import { absoluteBlockers, swapBlockers } from './blockers'
import { deadnessOf } from './deadness'
import { atMostIn, forcing, isWon, levelFrom, togetherWith, type Solved } from './forcing'

function forcedAllocation(solved: Solved, bid: Bid, searchLimits: SearchLimits): Explanation['forced'] {
  const { market, outcome, model } = solved
  const forced = forcing(model, togetherWith(market, bid))
  const { solution } = optimise(forced, OBJECTIVE, searchLimits, { atMost: atMostIn(solved) })
  if (!solution) return null
  const ties = worthOf(solution, OBJECTIVE) === outcome.objective
  const best = ties ? assertDefined(bestOf(market, forced, searchLimits, solution).solution) : solution
  return checked(market, forced, best, outcome.fallback)
}

/** Why a bid won or lost. Null where it was stopped before the proof. */
export function explain(solved: Solved, bid: Bid, searchLimits: SearchLimits): Explanation | null {
  const { objective, totalRent, lotterySum, winners, vacant } = solved.outcome
  const won = isWon(solved, bid)
  const asItIs = (): Explanation['forced'] => ({
    winners,
    vacant,
    objective: assertDefined(objective),
    totalRent: assertDefined(totalRent),
    lotterySum: assertDefined(lotterySum),
  })
  const withBid = won ? asItIs : () => forcedAllocation(solved, bid, searchLimits)
  const forced = objective === null ? null : withBid()
  const blockers =
    objective === null || (forced && forced.objective >= objective)
      ? null
      : (forced ? swapBlockers : absoluteBlockers)(solved, bid, searchLimits)
  const deadnessLevel = forced && deadnessOf(solved, bid, searchLimits)
  return mustStop(searchLimits) ? null : { ...levelFrom(solved, bid, forced), deadnessLevel, won, forced, blockers }
}
