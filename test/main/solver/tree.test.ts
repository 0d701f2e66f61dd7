// The search alone, so that HiGHS cannot cover for it.
import { expect, test } from 'vitest'
import { modelOf, OBJECTIVE, programOf } from '@main/solver/model'
import { isFeasible, valueOf } from '@main/solver/model/program'
import { plainVariables } from '@main/solver/model/vacancy'
import { Search } from '@main/solver/search'
import { LagrangianBound } from '@main/solver/search/bound'
import { graphOf } from '@main/solver/search/graph'
import { problemOf } from '@main/solver/search/problem'
import { solvedRoot } from '@main/solver/search/root'
import { NO_SEARCH_LIMITS } from '../../support/auctions'
import { bruteForce } from '../../support/brute-force'
import { middleMarket } from '../../support/middle-auctions'
import { plainTotals } from '../../support/plain-model'
import { seeded, smallMarket } from '../../support/small-auctions'

function plainProblem(market) {
  const model = modelOf(market)
  const variables = plainVariables(model)
  return { variables, problem: problemOf(model, variables, programOf(model, variables), variables.map(OBJECTIVE)) }
}

test('it proves the plain model’s total, and out of budget its bound still holds', () => {
  const seen = { proven: 0, gaveUp: 0 }
  for (let seed = 1; seed <= 25; seed++) {
    const market = middleMarket(seed)
    const { objective } = plainTotals(market)
    if (objective === null) continue
    const { problem } = plainProblem(market)
    const search = new Search(market.building, problem, NO_SEARCH_LIMITS)
    for (const budget of [1, 1e5, 1e9]) {
      const { choice, bound, proven } = search.run(budget, {})
      seen[proven ? 'proven' : 'gaveUp']++
      expect(bound, `seed ${seed}`).toBeGreaterThanOrEqual(objective)
      if (choice) expect(isFeasible(problem.program, choice)).toBe(true)
      if (proven || budget === 1e9) expect(valueOf(problem.goal, choice), `seed ${seed}`).toBe(objective)
    }
  }
  expect(Math.min(seen.proven, seen.gaveUp)).toBeGreaterThan(10)
})

test('at any prices, with or without the graph, narrowing keeps each bid that can reach the target', () => {
  const seen = { kept: 0, closed: 0 }
  for (let seed = 1; seed <= 80; seed++) {
    const { between } = seeded(seed)
    const market = { ...smallMarket(seed), fallbacks: [] }
    const best = bruteForce(market).objective
    if (best === null) continue
    const { variables, problem: uncut } = plainProblem(market)
    const { problem, simplex } = solvedRoot(uncut, () => false)
    const { basis } = simplex
    for (const row of basis.rows.slice(0, basis.size))
      basis.reduced[basis.columns + row] += (seed % 3) * between(-9, 9) * 0.01
    const graph = graphOf(market.building, seed % 2 ? problem.spaces : [])
    const steps = Int32Array.from(graph.from.keys())
    const bound = new LagrangianBound(problem, graph)
    expect(bound.of(basis, steps), `seed ${seed}`).toBeGreaterThanOrEqual(best)
    const target = 0.9 * best
    const { columns } = bound.narrowed({ columns: basis.open, steps }, target)
    for (const bid of market.bids) {
      const isKept = columns.some((column) => variables[column].tenant?.bid === bid)
      if (!isKept) expect(bruteForce(market, '', bid).objective ?? -Infinity, `seed ${seed}`).toBeLessThan(target)
      seen[isKept ? 'kept' : 'closed']++
    }
  }
  expect(Math.min(seen.kept, seen.closed)).toBeGreaterThan(50)
})
