import type { Bid } from '@shared/bids/bid'
import type { Explanation } from '@shared/explanation/explanation'
import { sure } from '@shared/messages/result'
import { isOutOf, type Patience } from '../solver/highs/maximise'
import { valueOf } from '../solver/model/program'
import { searchBest } from '../solver/search'
import { bestOf, checked } from '../solver/solve-round'
import { absoluteBlockers, swapBlockers } from './blockers'
import { deadnessOf } from './deadness'
import { forcing, isWon, levelFrom, togetherWith, type Solved } from './forcing'

function forcedAllocation({ market, outcome, model }: Solved, bid: Bid, patience: Patience): Explanation['forced'] {
  const forced = forcing(model, togetherWith(market, bid))
  const { choice } = searchBest(forced, patience)
  if (!choice) return null
  const ties = valueOf(forced.goals.objective, choice) === outcome.objective
  return checked(
    market,
    forced,
    ties ? sure(bestOf(market, forced, patience, choice).choice) : choice,
    outcome.fallback,
  )
}

/** Why a bid won or lost. Null where it was stopped before the proof. */
export function explain(solved: Solved, bid: Bid, patience: Patience): Explanation | null {
  const { objective, totalRent, lotterySum, winners, vacant } = solved.outcome
  const won = isWon(solved, bid)
  const asItIs = (): Explanation['forced'] => ({
    winners,
    vacant,
    objective: sure(objective),
    totalRent: sure(totalRent),
    lotterySum: sure(lotterySum),
  })
  const forced = objective === null ? null : won ? asItIs() : forcedAllocation(solved, bid, patience)
  const blockers =
    objective === null || (forced && forced.objective >= objective)
      ? null
      : (forced ? swapBlockers : absoluteBlockers)(solved, bid, patience)
  const deadnessLevel = forced && deadnessOf(solved, bid, patience)
  return isOutOf(patience) ? null : { ...levelFrom(solved, bid, forced), deadnessLevel, won, forced, blockers }
}
