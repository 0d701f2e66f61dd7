import { expect, test } from 'vitest'
import { modelOf } from '@main/solver/model'
import { isFeasible, valueOf } from '@main/solver/model/program'
import { graphOf } from '@main/solver/search/graph'
import { problemOf } from '@main/solver/search/problem'
import { Tree } from '@main/solver/search/tree'
import { NO_SEARCH_LIMITS } from '../../support/auctions'
import { middleMarket } from '../../support/middle-auctions'
import { plainTotals } from '../../support/plain-model'

// The tree alone, so that HiGHS cannot cover for it.
test('at any starting prices the tree proves the plain model’s total, and out of budget its bound still holds', () => {
  const seen = { proven: 0, gaveUp: 0 }
  for (let seed = 1; seed <= 25; seed++) {
    const market = middleMarket(seed)
    const model = modelOf(market)
    const graph = graphOf(model.building)
    const { objective } = plainTotals(market)
    if (!graph || objective === null) continue
    const problem = problemOf(model, graph, [...model.program.columns.keys()])
    const prices = problem.max.map((max, row) => ((seed * row) % 97) * (Number.isFinite(max) ? 1 : -1))
    for (const options of [{ budget: 1e8 }, { budget: 1e8, prices }, { budget: 1 }]) {
      const tree = new Tree(problem, NO_SEARCH_LIMITS, options)
      const proven = tree.run()
      seen[proven ? 'proven' : 'gaveUp']++
      expect(tree.bound, `seed ${seed}`).toBeGreaterThanOrEqual(objective)
      if (tree.best) expect(isFeasible(model.program, tree.best)).toBe(true)
      if (proven) expect(valueOf(model.goals.objective, tree.best), `seed ${seed}`).toBe(objective)
    }
  }
  expect([seen.proven > 30, seen.gaveUp > 5]).toEqual([true, true])
})
