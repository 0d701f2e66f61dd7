/** @module-tag slow */
// Whole buildings, whose files a script writes in another process.
import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { solveRound } from '@main/studies/payments'
import { readinessOf } from '@main/studies/readiness'
import { isReady } from '@shared/building/findings'
import { firstMarket, firstRoundFrom, generate, NO_SEARCH_LIMITS } from '../../support/auctions'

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

// These totals are those of the plain model in HiGHS, by `plainTotals`.
test.each([
  ['--bidders 90 --bids 4 --seed 11', { objective: 5611000, totalRent: 5611000, lotterySum: 22489599 }],
  ['--bidders 200 --bids 3 --capacity 70 --seed 13', { objective: 7404100, totalRent: 7404100, lotterySum: 24931531 }],
])('the middle-sized auction %s gives what the plain model gives', async (args, totals) => {
  const market = firstMarket(await firstRoundFrom(...generate(args)))
  expect(solveRound(market, NO_SEARCH_LIMITS)).toMatchObject(totals)
})
