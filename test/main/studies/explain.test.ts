import { describe, expect, test } from 'vitest'
import { explain } from '@main/studies/explain'
import { solvedRoundOf } from '@main/studies/forcing'
import { findLevels } from '@main/studies/levels'
import { solveRound } from '@main/studies/payments'
import { pricesOf } from '@main/studies/prices'
import { ruleCosts } from '@main/studies/rule-costs'
import { bidKey, identityOf } from '@shared/bids/bid'
import { coalitionsOf } from '@shared/explanation/coalitions'
import { reasonsFor } from '@shared/explanation/reasons'
import { marketIf } from '@shared/explanation/what-if'
import { say } from '@shared/messages'
import {
  bidder,
  firstMarket,
  firstRound,
  NO_SEARCH_LIMITS,
  rowAuction,
  rowSetup,
  settle,
  terms,
} from '../../support/auctions'
import { bruteForce } from '../../support/brute-force'
import { solids } from '../../support/cli'
import { smallMarket } from '../../support/small-auctions'

const solved = (market) => solvedRoundOf(market, solveRound(market, NO_SEARCH_LIMITS))
const auctionOfBids = (setup, bids, kinds = {}) =>
  firstRound(
    setup,
    [...new Set(bids.map((bid) => bid.bidder))].map((id) => bidder(id, kinds[id])),
    bids,
  )
const marketOfBids = (...args) => firstMarket(auctionOfBids(...args))
function levelsOf(round) {
  const found = new Map()
  findLevels(round, [], NO_SEARCH_LIMITS, (level) => found.set(bidKey(level), level))
  return round.market.bids.map((bid) => found.get(bidKey(identityOf(bid))))
}

describe("the thesis's Table 3.3", () => {
  const bids = [
    terms('1', 'B', 2),
    terms('1', 'A', 5),
    terms('1', 'A+B+C', 25),
    terms('2', 'A', 4),
    terms('2', 'B', 4),
    terms('2', 'A+B', 10),
    terms('3', 'B', 8),
    terms('4', 'C', 4),
  ]
  const table = (more = {}) =>
    levelsOf(solved(marketOfBids(rowSetup(3, { auction: { design: 'ausm' }, ...more }), bids)))

  test('all levels, the coalition and the suggestion', () => {
    const levels = table()
    expect(levels.map((level) => level.deadnessLevel / 100)).toEqual([8, 5, 25, 5, 8, 13, 8, 4])
    expect(levels.map((level) => level.winningLevel / 100)).toEqual([16, 13, 25, 13, 16, 21, 16, 12])
    const members = [levels[1], levels[6], levels[7]].map(bidKey)
    expect(levels[1].coalition.map(bidKey).sort()).toEqual(members)
    const auction = auctionOfBids(rowSetup(3, { auction: { design: 'ausm' } }), bids)
    const coalitions = coalitionsOf(auction, auction.rounds[0], levels)
    expect(members.map((key) => coalitions.get(key))).toMatchObject(
      [800, 1100, 700].map((suggested) => ({ size: 3, raise: 800, suggested })),
    )
  })

  test.each([
    ['a quota', { bidderTypes: [{ id: 'home', maxSpaces: 2 }, { id: 'firm' }] }],
    ['a capacity that later bids could fill', { shafts: [{ id: 'S', kind: 'any', at: [0, 0], capacity: { gas: 2 } }] }],
    ['one win for each bidder', { auction: {} }],
  ])('no deadness level is given with %s', (_, more) => {
    expect(table(more).map((level) => level.deadnessLevel)).toEqual(bids.map(() => null))
  })
})

test.each([
  ['rad', 2, { 'A+B': 10, A: 8 }, [8, 2]],
  ['rad', 2, { 'A+B': 10, A: 4 }, [5, 5]],
  ['rad', 3, { 'A+B+C': 30, 'A+B': 25, 'B+C': 25, 'A+C': 22 }, [9, 12, 9]],
  ['rad', 3, { 'A+B+C': 99, 'A+B': 75, 'A+C': 75, 'B+C': 75 }, [33, 33, 33]],
  ['rad', 3, { 'A+B+C': 99, 'A+B': 75, 'B+C': 75 }, [24, 51, 24]],
  ['alps', 3, { A: 55, C: 55, 'A+B': 40, 'B+C': 40 }, [55, 0, 55]],
  ['alps', 3, { 'A+B+C': 160, A: 70 }, [70, 45, 45]],
])("%s's prices on %d lots for %j", (rule, lots, rents, expected) => {
  const market = marketOfBids(
    rowSetup(lots),
    Object.entries(rents).map(([space, rent], i) => terms(`B${i}`, space, rent)),
  )
  expect(pricesOf(market, solveRound(market, NO_SEARCH_LIMITS), rule).map(({ price }) => price / 100)).toEqual(expected)
})

test(
  'a bid one cent above its winning level wins, one cent below it loses, and shared solves give the same levels',
  { tags: 'slow' },
  () => {
    const seen = { levels: 0, never: 0 }
    for (let seed = 1; seed <= 45; seed++) {
      const round = solved({ ...smallMarket(seed, { crowd: seed % 3 === 0 ? 6 : 0 }), fallbacks: [] })
      if (round.outcome.objective === null) continue
      const { market } = round
      levelsOf(round).forEach(({ winningLevel }, i) => {
        const bid = market.bids[i]
        const winsAt = (rent) =>
          solveRound({ ...market, bids: market.bids.with(i, { ...bid, rent }) }, NO_SEARCH_LIMITS).winners.some(
            (winner) => bidKey(winner) === bidKey(identityOf(bid)),
          )
        const explanation = explain(round, bid, NO_SEARCH_LIMITS)
        expect(explanation.winningLevel, `seed ${seed}`).toBe(winningLevel)
        expect(explanation.forced?.objective ?? null).toBe(bruteForce(market, '', bid).objective)
        if (explanation.won) return
        seen[winningLevel === null ? 'never' : 'levels']++
        if (winningLevel === null)
          expect(explanation.blockers.limits.length + explanation.blockers.unlettable.length).toBeGreaterThan(0)
        else expect([winsAt(winningLevel - 1), winsAt(winningLevel + 1)], `seed ${seed}`).toEqual([false, true])
      })
    }
    expect(Math.min(seen.levels, seen.never)).toBeGreaterThan(30)
  },
)

describe('each kind of reason', () => {
  /** Why the first bid lost. */
  const why = (setup, bids, kinds) => {
    const round = solved(marketOfBids(setup, bids, kinds))
    const { cause, details } = reasonsFor(
      round.market,
      round.outcome,
      explain(round, round.market.bids[0], NO_SEARCH_LIMITS),
    )
    return [...cause, ...details].map((text) => say('en', text).replaceAll('\u00a0', ' ')).join(' ')
  }

  test('others together offer more', () => {
    expect(why(rowSetup(2), [terms('P', 'A+B', 10), terms('Q', 'A', 6), terms('R', 'B', 7)])).toMatch(
      /^This space is shared out among 2 .* more than € 13.00 a month\. .* € 3.00 less rent.*space \d+ \(50.00 m²\) and space/,
    )
  })

  test('a neighbouring lot would be left unlettable', () => {
    const setup = rowSetup(4, { spaceRules: { minArea: 100 } })
    expect(why(setup, [terms('P', 'A+B+C', 99), terms('Q', 'A+B', 5)])).toMatch(
      /^This bid cannot win, at any rent\. .*nobody can rent \(D\)/,
    )
  })

  test('someone takes the whole floor, or a larger space', () => {
    expect(why(rowSetup(2), [terms('P', 'A', 6), terms('Q', 'A+B', 70)])).toMatch(/^Someone bid for the whole floor/)
    expect(why(rowSetup(3), [terms('P', 'A', 6), terms('Q', 'A+B', 70)])).toMatch(
      /^Someone bid for a larger space, of 100.00 m²/,
    )
  })

  test('a quota', () => {
    const setup = rowSetup(2, { bidderTypes: [{ id: 'home', minShare: 50 }, { id: 'firm' }] })
    const bids = [terms('P', 'A', 20), terms('Q', 'A', 10), terms('Q', 'B', 1), terms('R', 'B', 30)]
    expect(why(setup, bids, { P: { type: 'firm' }, R: { type: 'firm' } })).toMatch(
      /^Your bid is more than these lots bring now.*too little .* type home\. .* € 19.00 less/,
    )
  })

  test('a shaft', () => {
    const setup = rowSetup(2, { shafts: [{ id: 'S', kind: 'any', at: [0, 0], capacity: { gas: 1 } }] })
    const gas = { extras: ['gas'] }
    expect(why(setup, [terms('P', 'A', 20, gas), terms('Q', 'A', 10), terms('R', 'B', 30, gas)])).toContain(
      'shaft S would not have enough gas',
    )
  })

  test("a wing's rescue capacity", () => {
    const setup = rowSetup(2)
    setup.floors[0].wings[0].rescueCapacity = 9
    expect(why(setup, [terms('P', 'A+B', 99), terms('Q', 'A', 5)])).toMatch(
      /^This bid cannot win.*escape route.*wing W/,
    )
  })

  test('another bid of the same bidder won', () => {
    expect(why(rowSetup(2), [terms('P', 'A', 8), terms('P', 'B', 20), terms('Q', 'A', 5)])).toMatch(
      /^Another bid of yours won: Ground floor, space \d+\. .* € 17.00 less/,
    )
  })

  test('all or nothing', () => {
    expect(
      why(rowSetup(2), [terms('P', 'A', 8), terms('P', 'B', 1), terms('Q', 'B', 20)], { P: { allOrNothing: true } }),
    ).toMatch(/^You bid all or nothing.* more than € 19.00/)
  })

  test('the lottery, and a level above the cap', () => {
    const setup = rowSetup(1, { bidderTypes: [{ id: 'home', maxRent: 650 }, { id: 'firm' }] })
    const both = [terms('P', 'A', 650), terms('Q', 'A', 650)]
    expect([why(setup, both), why(setup, both.toReversed())].sort()).toEqual([
      'This bid won.',
      expect.stringContaining('the lottery decided, and you lost it'),
    ])
    expect(why(setup, [both[0], terms('R', 'A', 700)], { R: { type: 'firm' } })).toContain(
      'Someone bid more for the same space. To win, your bid had to be more than € 700 a month, and you may bid € 650.00 at most.',
    )
  })
})

test('a suggested bid stays alive, and a partner at his cap is not counted on', () => {
  const suggested = (setup, q) => {
    const auction = settle(
      auctionOfBids(setup, [terms('P', 'A+B', 1000), terms('Q', 'A', q), terms('R', 'B', 500)], {
        P: { type: 'firm' },
        R: { type: 'firm' },
      }),
    )
    return [...coalitionsOf(auction, auction.rounds[0], levelsOf(solved(firstMarket(auction)))).values()].map(
      (coalition) => coalition.suggested,
    )
  }
  expect(suggested(rowSetup(2), 490)).toEqual([54_000, 55_000])
  expect(suggested(rowSetup(2, { bidderTypes: [{ id: 'home', maxRent: 420 }, { id: 'firm' }] }), 420)).toEqual([
    null,
    58_100,
  ])
})

test("where results are secret, a letter's reasons hold no amount", () => {
  const round = solved(marketOfBids(rowSetup(1), [terms('Q', 'A', 400), terms('P', 'A', 777.77)]))
  const reasons = reasonsFor(round.market, round.outcome, explain(round, round.market.bids[0], NO_SEARCH_LIMITS), false)
  expect([...reasons.cause, ...reasons.details].map((text) => say('en', text))).toEqual([
    expect.stringMatching(/^\D*$/),
  ])
})

test('what a rule costs is what the round gives without it', () => {
  let costly = 0
  for (let seed = 1; seed <= 40; seed++) {
    const round = solved(smallMarket(seed))
    const { market, outcome } = round
    if (outcome.objective === null) continue
    const costs = ruleCosts(round, NO_SEARCH_LIMITS, () => {})
    costly += costs.length
    for (const limit of round.model.rowOf.keys()) {
      const without = solveRound(
        marketIf(market, outcome.fallback, { limits: [{ limit, value: null }], without: [] }),
        NO_SEARCH_LIMITS,
      )
      expect(without.objective - outcome.objective, `seed ${seed}`).toBe(
        costs.find((each) => each.limit === limit)?.cost ?? 0,
      )
    }
  }
  expect(costly).toBeGreaterThan(10)
})

test('solids explain', async () => {
  const { file, round } = await rowAuction()
  expect((await solids('explain', file, '--bidder', 'P')).status).toBe(2)
  await round('P,A+B,10', 'P,D,1', 'Q,A,6', 'R,B,7.5')
  expect((await solids('explain', file, '--bidder', ' p')).json.bids).toMatchObject([
    {
      lots: ['A', 'B'],
      rent: 10,
      won: false,
      winningLevel: 14.5,
      reason: expect.stringContaining('Another bid of yours won'),
    },
    { lots: ['D'], rent: 1, won: true, winningLevel: 1 },
  ])
  expect(await solids('explain', file, '--bidder', 'X')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('X'),
  })
})
