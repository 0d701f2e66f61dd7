import { modelOf, OBJECTIVE, programOf } from '@main/solver/model'
import { plainVariables } from '@main/solver/model/vacancy'
import { problemOf } from '@main/solver/search/problem'
import { NO_SEARCH_LIMITS } from '../../support/auctions'

export const RELAXED = { ...NO_SEARCH_LIMITS, engine: 'relaxed' } as const

/** Lets the tests of a file share what is built for a seed. */
export function oncePerSeed(build) {
  const built = new Map()
  return (seed) => {
    if (!built.has(seed)) built.set(seed, build(seed))
    return built.get(seed)
  }
}

/** The papers' plain model, as a problem for the search. */
export function plainProblemOf(market) {
  const model = modelOf(market)
  const variables = plainVariables(model)
  return { variables, problem: problemOf(model, variables, programOf(model, variables), variables.map(OBJECTIVE)) }
}
