// Floors of any shape: the vacancy is relaxed to indivisible spaces, and no answer may rest on that.
import { expect, test } from 'vitest'
import { explain } from '@main/studies/explain'
import { solvedRoundOf } from '@main/studies/forcing'
import { findLevels } from '@main/studies/levels'
import { solveRound } from '@main/studies/payments'
import { bidKey, identityOf } from '@shared/bids/bid'
import { NO_SEARCH_LIMITS } from '../../support/auctions'
import { bruteForce } from '../../support/brute-force'
import { completionFails, shapedMarket } from '../../support/shaped-auctions'
import { RELAXED } from './fixtures'

// long-runs.test.ts goes on from the last seed.
test(
  'rings and deep floors with tight shafts give what brute force gives, also where completion fails',
  { tags: 'slow' },
  () => {
    const seen = { allocated: 0, failed: 0 }
    for (let seed = 1; seed <= 50; seed++) {
      const market = shapedMarket(seed)
      const best = bruteForce(market)
      expect(solveRound(market, RELAXED), `seed ${seed}`).toMatchObject(best)
      expect(solveRound(market, NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(best)
      if (best.objective === null) continue
      seen.allocated++
      if (completionFails(market, best)) seen.failed++
    }
    expect(seen.allocated).toBeGreaterThan(20)
    expect(seen.failed).toBeGreaterThan(12)
  },
)

test('levels and explanations on the relaxed vacancy give what brute force gives', () => {
  let compared = 0
  for (let seed = 1; seed <= 30; seed++) {
    const market = { ...shapedMarket(seed), fallbacks: [] }
    const outcome = solveRound(market, RELAXED)
    if (outcome.objective === null) continue
    const solved = solvedRoundOf(market, outcome)
    const levels = new Map()
    findLevels(solved, [], RELAXED, (level) => levels.set(bidKey(level), level.winningLevel))
    for (const bid of market.bids) {
      const { objective } = bruteForce(market, '', bid)
      const level = objective === null ? null : bid.rent + outcome.objective - objective
      expect(levels.get(bidKey(identityOf(bid))), `seed ${seed}`).toBe(level)
      const { winningLevel, blockers } = explain(solved, bid, RELAXED)
      expect(winningLevel, `seed ${seed}`).toBe(level)
      if (level === null) expect(blockers.limits.length + blockers.unlettable.length).toBeGreaterThan(0)
      compared++
    }
  }
  expect(compared).toBeGreaterThan(50)
})
