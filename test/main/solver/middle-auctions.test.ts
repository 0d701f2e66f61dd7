/** @module-tag slow */
// Auctions that are too large for brute force must agree with the papers' plain model.
import { expect, test } from 'vitest'
import { isFeasible, valueOf } from '@main/solver/model/program'
import { Search } from '@main/solver/search'
import { solveRound } from '@main/studies/payments'
import { divide } from '@shared/building/divisions'
import { lotIds } from '@shared/building/space'
import { spacesOf } from '@shared/building/valid-spaces'
import { bidder, firstMarket, firstRound, gridSetup, NO_SEARCH_LIMITS, terms } from '../../support/auctions'
import { middleMarket } from '../../support/middle-auctions'
import { plainTotals } from '../../support/plain-model'
import { seeded } from '../../support/small-auctions'
import { oncePerSeed, plainProblemOf } from './fixtures'

/** Seed 37 trips HiGHS's presolve. */
const SEEDS = [31, 32, 33, 34, 35, 36, 37, 38, 39, 40]

const middleCase = oncePerSeed((seed) => {
  const market = middleMarket(seed)
  return { market, totals: plainTotals(market) }
})

test('each engine gives what the plain model gives', () => {
  for (const seed of SEEDS) {
    const { market, totals } = middleCase(seed)
    const best = { ...totals, status: totals.objective === null ? 'infeasible' : 'optimal' }
    for (const engine of [undefined, 'highs', 'relaxed'])
      expect(solveRound(market, { ...NO_SEARCH_LIMITS, engine }), `seed ${seed}`).toMatchObject(best)
  }
})

// Here HiGHS cannot take over, and so cannot cover for the search.
test('the search alone proves the plain model’s total, and out of budget its bound still holds', () => {
  const seen = { proven: 0, gaveUp: 0 }
  for (const seed of SEEDS) {
    const { market, totals } = middleCase(seed)
    const { objective } = totals
    if (objective === null) continue
    const { problem } = plainProblemOf(market)
    const search = new Search(market.building, problem, NO_SEARCH_LIMITS)
    for (const budget of [1, 1e5, 1e9]) {
      const { choice, bound, proven } = search.run(budget, {})
      seen[proven ? 'proven' : 'gaveUp']++
      expect(bound, `seed ${seed}`).toBeGreaterThanOrEqual(objective)
      if (choice) expect(isFeasible(problem.program, choice)).toBe(true)
      if (proven || budget === 1e9) expect(valueOf(problem.goal, choice), `seed ${seed}`).toBe(objective)
    }
  }
  expect(Math.min(seen.proven, seen.gaveUp)).toBeGreaterThan(5)
})

test('a floor with too many divisions to list gives what the plain model gives', () => {
  const { between, pick } = seeded(1)
  const bidders = Array.from({ length: 40 }, (_, i) => bidder(`B${i}`))
  const setup = gridSetup(12, 12)
  const { building } = firstRound(setup, bidders)
  const spaces = spacesOf(building).slice(0, 60)
  const bids = bidders.flatMap(({ id }) =>
    [1, 2, 3].map(() => terms(id, lotIds(pick(spaces)).join('+'), between(1, 9))),
  )
  const market = firstMarket(firstRound(setup, bidders, bids))
  expect(divide(building.freeLots, spacesOf(building))).toBeNull()
  expect(solveRound(market, NO_SEARCH_LIMITS)).toMatchObject(plainTotals(market))
})
