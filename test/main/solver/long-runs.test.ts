/** @module-tag slow */
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { solverMemory } from '@main/solver/highs/library'
import { modelOf, OBJECTIVE } from '@main/solver/model'
import { worthOf } from '@main/solver/model/solution'
import { optimise } from '@main/solver/optimiser'
import { solveRound } from '@main/studies/payments'
import { readinessOf } from '@main/studies/readiness'
import { bidder, firstMarket, firstRound, gridSetup, NO_SEARCH_LIMITS, rowSetup, terms } from '../../support/auctions'
import { bruteForce } from '../../support/brute-force'
import { plainTotals } from '../../support/plain-model'
import { completionFails, shapedMarket } from '../../support/shaped-auctions'
import { smallMarket } from '../../support/small-auctions'
import { RELAXED } from './fixtures'

test('400 more small auctions give what brute force gives', () => {
  for (let seed = 101; seed <= 500; seed++) {
    const market = smallMarket(seed)
    const searchLimits = seed % 2 ? RELAXED : NO_SEARCH_LIMITS
    expect(solveRound(market, searchLimits), `seed ${seed}`).toMatchObject(bruteForce(market))
  }
})

test('200 more rings and deep floors give what brute force gives', () => {
  for (let seed = 51; seed <= 250; seed++) {
    const market = shapedMarket(seed)
    expect(solveRound(market, RELAXED), `seed ${seed}`).toMatchObject(bruteForce(market))
  }
})

test('larger rings and deep floors give what the plain model gives', () => {
  let failed = 0
  for (let seed = 1; seed <= 25; seed++) {
    const market = shapedMarket(seed, 'large')
    const outcome = solveRound(market, RELAXED)
    expect(outcome, `seed ${seed}`).toMatchObject(plainTotals(market))
    if (completionFails(market, outcome)) failed++
  }
  expect(failed).toBeGreaterThan(2)
})

test('300 small solves in HiGHS neither fail nor grow memory', () => {
  setFlagsFromString('--expose-gc')
  const heap = () => {
    runInNewContext('gc')()
    return process.memoryUsage().heapUsed
  }
  const setup = rowSetup(3)
  const bidders = [bidder('P'), bidder('Q'), bidder('R', { type: 'firm' })]
  const solveMany = (count) => {
    for (let i = 0; i < count; i++) {
      const bids = [terms('P', 'A+B', 10 + i), terms('Q', 'B+C', 9), terms('R', 'C', 1)]
      const model = modelOf(firstMarket(firstRound(setup, bidders, bids)))
      const { solution } = optimise(model, OBJECTIVE, { ...NO_SEARCH_LIMITS, engine: 'highs' })
      const objective = worthOf(solution, OBJECTIVE)
      if (objective !== (11 + i) * 100) throw new Error(`Solve ${i} gave ${objective}`)
    }
  }
  solveMany(50)
  const wasm = solverMemory()
  const before = heap()
  solveMany(300)
  expect(solverMemory()).toBe(wasm)
  expect(heap() - before).toBeLessThan(6e5)
})

test('the ready check refuses a floor on which it takes too long to find the placeable spaces, and offers the merge', () => {
  const setup = gridSetup(12, 12, { spaceRules: { minArea: 100, maxArea: 175 } })
  expect(readinessOf(setup, NO_SEARCH_LIMITS, () => {}).findings).toMatchObject([
    { level: 'error', text: { key: 'ready.tooIntricate' }, offersMerge: true },
  ])
})
