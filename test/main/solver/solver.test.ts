import { describe, expect, test } from 'vitest'
import { highs } from '@main/solver/highs/library'
import { auditModel } from '@main/solver/mps'
import { solveRound } from '@main/studies/payments'
import { checkAllocation, outcomeFaults } from '@shared/allocation/check'
import { describeObstacle } from '@shared/allocation/describe'
import { say } from '@shared/messages'
import { bidder, firstMarket, firstRound, NO_SEARCH_LIMITS, rowSetup, terms } from '../../support/auctions'
import { plainTotals } from '../../support/plain-model'

const rowMarket = (setup, bids) =>
  firstMarket(firstRound(setup, [bidder('P'), bidder('Q'), bidder('R', { type: 'firm' })], bids))

test.each([
  [1_000_000.01, ['R']],
  [999_999.99, ['P', 'Q']],
])('a bid of %d against two of 500,000', (rent, winners) => {
  const market = rowMarket(rowSetup(2), [terms('P', 'A', 500_000), terms('Q', 'B', 500_000), terms('R', 'A+B', rent)])
  expect(solveRound(market, NO_SEARCH_LIMITS).winners.map((winner) => winner.bidder)).toEqual(winners)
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

test('a crowd that is too small for all the spaces it wants is not counted twice', () => {
  const ids = [...'PQRSTU']
  const bids = ids.flatMap((id) => [...'ABCDEFGH'].map((lot) => terms(id, lot, 650)))
  const market = firstMarket(
    firstRound(
      rowSetup(8),
      [...ids, 'Z'].map((id) => bidder(id)),
      [...bids, terms('Z', 'A', 5)],
    ),
  )
  expect(solveRound(market, NO_SEARCH_LIMITS)).toMatchObject({ ...plainTotals(market), objective: 390_500 })
})

test('the MPS export, read back, has minus the objective as its minimum, and names each column', () => {
  const market = firstMarket(
    firstRound(
      rowSetup(3),
      [bidder('P\nENDATA'), bidder('Q')],
      [terms('P\nENDATA', 'A+B', 10.01), terms('Q', 'B+C', 10)],
    ),
  )
  const text = auditModel(market, 0)
  const model = highs.createModel()
  model.options.set({ output_flag: false })
  model.readModel({ format: 'mps', data: text })
  model.run()
  expect(model.getObjectiveValue()).toBe(-1001)
  expect(text).toMatch(/'INTORG'[^]*\* c0: bidder P ENDATA, A\+B, shaft S\n/)
  model.dispose()
})
