import { maximise } from '@main/solver/highs/maximise'
import { LOTTERY, modelOf, OBJECTIVE, programOf, RENT } from '@main/solver/model'
import { valueOf, withAtLeast } from '@main/solver/model/program'
import { plainVariables } from '@main/solver/model/vacancy'
import { NO_SEARCH_LIMITS } from './auctions'

/** The papers' model, with the three goals. */
export function plainProgram(market, fallback = 0) {
  const model = modelOf(market, fallback)
  const variables = plainVariables(model)
  return { program: programOf(model, variables), goals: [OBJECTIVE, RENT, LOTTERY].map((of) => variables.map(of)) }
}

/** The three goals in turn, on the papers' model in HiGHS, for a market in which a bidder's ticket is on one column. */
export function plainTotals(market) {
  for (let fallback = 0; fallback <= market.fallbacks.length; fallback++) {
    const { program, goals } = plainProgram(market, fallback)
    let held = program
    let choice = null
    for (const goal of goals) {
      choice = maximise(held, goal, NO_SEARCH_LIMITS, { start: choice }).choice
      if (!choice) break
      held = withAtLeast(held, goal, valueOf(goal, choice))
    }
    if (!choice) continue
    const [objective, totalRent, lotterySum] = goals.map((goal) => valueOf(goal, choice))
    return { objective, totalRent, lotterySum }
  }
  return { objective: null, totalRent: null, lotterySum: null }
}
