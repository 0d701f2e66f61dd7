import { isDeepStrictEqual } from 'node:util'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { runJob, solveMarket } from '@main/jobs/run-job'
import { solverMemory } from '@main/solver/highs/library'
import { solveRound } from '@main/studies/payments'
import { checkAllocation, outcomeFaults } from '@shared/allocation/check'
import { describeObstacle } from '@shared/allocation/describe'
import { say } from '@shared/messages'
import {
  bidder,
  firstMarket,
  firstRound,
  firstRoundFrom,
  generate,
  must,
  NO_SEARCH_LIMITS,
  problemsOf,
  rowSetup,
  terms,
} from '../../support/auctions'
import { bruteForce, RULES } from '../../support/brute-force'
import { smallMarket } from '../../support/small-auctions'

const rowMarket = (setup, bids) =>
  firstMarket(firstRound(setup, [bidder('P'), bidder('Q'), bidder('R', { type: 'firm' })], bids))

describe('against brute force', () => {
  test('small random auctions agree, and every rule changes some outcome', () => {
    const unseen = new Set(RULES)
    for (let seed = 1; seed <= 500; seed++) {
      const market = smallMarket(seed)
      const best = bruteForce(market)
      expect(solveRound(market, NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(best)
      const engine = seed % 3 === 0 ? 'highs' : 'relaxed'
      expect(solveRound(market, { ...NO_SEARCH_LIMITS, engine }), `seed ${seed}`).toMatchObject(best)
      for (const rule of unseen) if (!isDeepStrictEqual(bruteForce(market, rule), best)) unseen.delete(rule)
    }
    expect([...unseen]).toEqual([])
  })

  test('they agree at totals of a million euros, where a cent decides', () => {
    for (let seed = 1; seed <= 150; seed++) {
      const market = smallMarket(seed, { base: 170_000 })
      expect(solveRound(market, NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(bruteForce(market))
    }
  })
})

test.each([
  [1_000_000.01, ['R']],
  [999_999.99, ['P', 'Q']],
])('a bid of %d against two of 500,000', (rent, winners) => {
  const market = rowMarket(rowSetup(2), [terms('P', 'A', 500_000), terms('Q', 'B', 500_000), terms('R', 'A+B', rent)])
  expect(solveRound(market, NO_SEARCH_LIMITS).winners.map((winner) => winner.bidder)).toEqual(winners)
})

test('the whole allocation, shafts and vacancies too, is the same in any order of bids', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const market = smallMarket(seed)
    const { winners, vacant } = solveRound(market, NO_SEARCH_LIMITS)
    expect(solveRound({ ...market, bids: market.bids.toReversed() }, NO_SEARCH_LIMITS)).toMatchObject({
      winners,
      vacant,
    })
  }
})

describe('where no allocation exists', () => {
  const obstacles = (setup, bids = []) => {
    const market = rowMarket(setup, bids)
    const outcome = solveRound(market, NO_SEARCH_LIMITS)
    expect(outcome.status).toBe('infeasible')
    return outcome.obstacles.map((obstacle) => say('en', describeObstacle(market.building, obstacle))).join('\n')
  }

  test('it names the quota and the most that could be met', () => {
    const setup = rowSetup(4, { bidderTypes: [{ id: 'home', minShare: 60 }, { id: 'firm' }] })
    expect(obstacles(setup, [terms('P', 'A', 5), terms('Q', 'B', 5)])).toMatch(
      /home must get at least 60%.*at most 50%/,
    )
  })

  test('it names two quotas that fail only together', () => {
    const setup = rowSetup(4, {
      bidderTypes: [
        { id: 'home', minShare: 50 },
        { id: 'firm', minSpaces: 1 },
      ],
    })
    expect(obstacles(setup, [terms('P', 'A+B', 5), terms('R', 'B', 5)])).toMatch(
      /firm must win at least 1 space.*minimum for home/,
    )
  })

  test('it names a floor that cannot be divided, and a capacity that vacancy alone breaks', () => {
    expect(obstacles(rowSetup(3, { spaceRules: { minArea: 100, maxArea: 100 } }))).toContain(
      '“Ground floor” cannot be divided',
    )
    const setup = rowSetup(3)
    setup.floors[0].wings[0].rescueCapacity = 2
    expect(obstacles(setup)).toContain('rescue capacity is too small')
  })
})

test('the exact check refuses an allocation that was tampered with', () => {
  const market = rowMarket(rowSetup(3), [terms('P', 'A', 5), terms('P', 'B', 4), terms('Q', 'C', 5)])
  const outcome = solveRound(market, NO_SEARCH_LIMITS)
  const faults = (changes) =>
    checkAllocation(market, { ...outcome, ...changes }, 0).faults.map(({ key, values }) => values.problem?.key ?? key)
  expect(faults({})).toEqual([])
  expect(faults({ vacant: [] })).toEqual(['check.lotCover'])
  expect(faults({ vacant: [{ lots: ['B'], shaft: 'X' }] })).toContain('check.wrongShaft')
  expect(
    faults({ vacant: [], winners: [...outcome.winners, { bidder: 'P', lots: ['B'], rent: 400, shaft: 'S' }] }),
  ).toEqual(['check.wins'])
  expect(faults({ winners: outcome.winners.map((winner) => ({ ...winner, rent: 501 })) })).toContain('check.noSuchBid')
  expect(outcomeFaults(market, { ...outcome, totalRent: 1001 })).toHaveLength(1)
})

test('1,000 small solves in HiGHS neither fail nor grow memory', () => {
  setFlagsFromString('--expose-gc')
  const heap = () => {
    runInNewContext('gc')()
    return process.memoryUsage().heapUsed
  }
  const solveMany = (count) => {
    for (let i = 0; i < count; i++) {
      const { objective } = solveRound(
        rowMarket(rowSetup(3), [terms('P', 'A+B', 10 + i), terms('Q', 'B+C', 9), terms('R', 'C', 1)]),
        { ...NO_SEARCH_LIMITS, engine: 'highs' },
      )
      if (objective !== (11 + i) * 100) throw new Error(`Solve ${i} gave ${objective}`)
    }
  }
  solveMany(200)
  const wasm = solverMemory()
  const before = heap()
  solveMany(1000)
  expect(solverMemory()).toBe(wasm)
  expect(heap() - before).toBeLessThan(2e6)
})

describe('in its own thread', () => {
  test('a search that is cancelled gives its best allocation and a bound above the optimum', async () => {
    const market = firstMarket(await firstRoundFrom(...generate('--bidders 1000 --bids 20')))
    const stopper = new AbortController()
    const outcome = must(
      await solveMarket(market, {
        signal: stopper.signal,
        onProgress: ({ best, bound }) => best && bound && stopper.abort(),
      }),
    )
    expect(outcome.status).toBe('stopped')
    expect(outcome.objective).toBeGreaterThan(0)
    expect(outcome.bound).toBeGreaterThanOrEqual(10904700)
    expect(outcomeFaults(market, outcome)).toEqual([])
  })

  test('a solver that dies is a message, not a crash', async () => {
    expect(problemsOf(await runJob('round', null, {}, () => null))).toContain('The solver stopped unexpectedly')
  })
})
