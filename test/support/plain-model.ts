import { maximise } from '@main/solver/highs/maximise'
import { modelOf } from '@main/solver/model'
import { valueOf, withAtLeast } from '@main/solver/model/program'
import { NO_SEARCH_LIMITS } from './auctions'

/** The three goals in turn, on the papers' model in HiGHS, for a market in which a bidder's ticket is on one column. */
export function plainTotals(market) {
  for (let fallback = 0; fallback <= market.fallbacks.length; fallback++) {
    const { program, goals } = modelOf(market, fallback)
    let [held, choice] = [program, null]
    for (const goal of [goals.objective, goals.rent, goals.lottery]) {
      choice = maximise(held, goal, NO_SEARCH_LIMITS, { start: choice }).choice
      if (!choice) break
      held = withAtLeast(held, goal, valueOf(goal, choice))
    }
    if (choice)
      return {
        objective: valueOf(goals.objective, choice),
        totalRent: valueOf(goals.rent, choice),
        lotterySum: valueOf(goals.lottery, choice),
      }
  }
  return { objective: null, totalRent: null, lotterySum: null }
}
