// Floors of any shape: the vacancy is relaxed to indivisible spaces, and no answer may rest on that.
import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { explain } from '@main/studies/explain'
import { solvedOf } from '@main/studies/forcing'
import { findLevels } from '@main/studies/levels'
import { solveRound } from '@main/studies/payments'
import { readinessOf } from '@main/studies/readiness'
import { placeKey, placeOf } from '@shared/bids/bid'
import { isReady } from '@shared/building/findings'
import { firstMarket, firstRoundFrom, generate, gridSetup, NO_SEARCH_LIMITS } from '../../support/auctions'
import { bruteForce } from '../../support/brute-force'
import { plainTotals } from '../../support/plain-model'
import { completionFails, shapedMarket } from '../../support/shaped-auctions'

const RELAXED = { ...NO_SEARCH_LIMITS, engine: 'relaxed' } as const

test('rings and deep floors with tight shafts give what brute force gives, also where completion fails', () => {
  const seen = { allocated: 0, failed: 0 }
  for (let seed = 1; seed <= 250; seed++) {
    const market = shapedMarket(seed)
    const best = bruteForce(market)
    expect(solveRound(market, RELAXED), `seed ${seed}`).toMatchObject(best)
    expect(solveRound(market, NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(best)
    if (best.objective === null) continue
    seen.allocated++
    if (completionFails(market, best)) seen.failed++
  }
  expect(seen.allocated).toBeGreaterThan(100)
  expect(seen.failed).toBeGreaterThan(20)
})

test('larger ones give what the plain model gives', () => {
  let failed = 0
  for (let seed = 1; seed <= 25; seed++) {
    const market = shapedMarket(seed, 'large')
    const outcome = solveRound(market, RELAXED)
    expect(outcome, `seed ${seed}`).toMatchObject(plainTotals(market))
    if (completionFails(market, outcome)) failed++
  }
  expect(failed).toBeGreaterThan(2)
})

test('levels and explanations on the relaxed vacancy give what brute force gives', () => {
  let compared = 0
  for (let seed = 1; seed <= 60; seed++) {
    const market = { ...shapedMarket(seed), fallbacks: [] }
    const outcome = solveRound(market, RELAXED)
    if (outcome.objective === null) continue
    const solved = solvedOf(market, outcome)
    const levels = new Map()
    findLevels(solved, [], RELAXED, (level) => levels.set(placeKey(level), level.winningLevel))
    for (const bid of market.bids) {
      const { objective } = bruteForce(market, '', bid)
      const level = objective === null ? null : bid.rent + outcome.objective - objective
      expect(levels.get(placeKey(placeOf(bid))), `seed ${seed}`).toBe(level)
      const { winningLevel, blockers } = explain(solved, bid, RELAXED)
      expect(winningLevel, `seed ${seed}`).toBe(level)
      if (level === null) expect(blockers.limits.length + blockers.unlettable.length).toBeGreaterThan(0)
      compared++
    }
  }
  expect(compared).toBeGreaterThan(100)
})

// These totals were found apart from the project, with HiGHS.
test.each([
  ['warehouse', 75934],
  ['factory', 63573],
  ['courtyard', 45301],
  ['barracks', 39901],
  ['offices', 35379],
  ['tower', 110978],
])('the %s passes the ready check, and has its known total', async (shape, euros) => {
  const market = firstMarket(await firstRoundFrom(...generate(`--shape ${shape}`)))
  const readiness = readinessOf(market.building.setup, NO_SEARCH_LIMITS, () => {})
  expect(isReady(readiness)).toBe(true)
  const offersMerge = readiness.findings.some((finding) => finding.offersMerge)
  expect(offersMerge).toBe(['warehouse', 'factory', 'offices'].includes(shape))
  expect(solveRound(market, NO_SEARCH_LIMITS)).toMatchObject({ status: 'optimal', fallback: 0, objective: euros * 100 })
})

test('a factory whose social quota cannot be met says how much could be', async () => {
  const [path, ...others] = generate('--shape factory')
  const setup = JSON.parse(readFileSync(path, 'utf8'))
  setup.bidderTypes = setup.bidderTypes.map((type) => ({ ...type, minShare: type.id === 'social' ? 60 : 10 }))
  setup.auction.firstRoundFallbacks = [{ residential: 0, commercial: 0 }]
  writeFileSync(path, JSON.stringify(setup))
  const market = firstMarket(await firstRoundFrom(path, ...others))
  const { building } = market
  const { status, obstacles } = solveRound(market, NO_SEARCH_LIMITS)
  expect(status).toBe('infeasible')
  expect(obstacles).toMatchObject([{ kind: 'share', type: 'social', alongWith: [] }])
  // Only the two rows with doors, half of the building, make spaces small enough.
  expect(obstacles[0].most / building.area).toBeGreaterThan(0.2)
  expect(obstacles[0].most / building.area).toBeLessThanOrEqual(0.5)
})

test('the ready check refuses a floor on which it takes too long to find the placeable spaces, and offers the merge', () => {
  const setup = gridSetup(12, 12, { spaceRules: { minArea: 100, maxArea: 175 } })
  expect(readinessOf(setup, NO_SEARCH_LIMITS, () => {}).findings).toMatchObject([
    { level: 'error', text: { key: 'ready.tooIntricate' }, offersMerge: true },
  ])
})
