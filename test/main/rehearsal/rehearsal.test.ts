import { expect, test } from 'vitest'
import { coordinationIndex, thresholdIndex, truthfulMarket } from '@main/rehearsal/indices'
import { nonMonotonicity } from '@main/rehearsal/measures'
import { STRATEGY_NAMES, VALUE_MODEL_NAMES } from '@main/rehearsal/names'
import { packerFor, packInHighs, rowProgram } from '@main/rehearsal/packing'
import { paperTestBed } from '@main/rehearsal/paper-test-beds'
import { marketOf } from '@shared/auction/designs/market'
import { randomOf } from '@shared/basics/random'
import { play, simulate, testBedOf } from '@main/rehearsal/simulate'
import { VALUE_MODELS, withUnions } from '@main/rehearsal/value-models'
import { usualCrowd } from '@shared/auction/state/crowd'
import { enteredIn } from '@shared/auction/state/round-facts'
import { validateEvent } from '@shared/auction/validation'
import { termsOf } from '@shared/bids/bid'
import { DESIGNS } from '@shared/building/setup'
import { NO_SEARCH_LIMITS, rowSetup } from '../../support/auctions'
import { bruteForce, rulesWithoutEffect } from '../../support/brute-force'
import { solids } from '../../support/cli'
import { bidsInRows } from '../../support/rows'

const rules = (design, more = {}) =>
  rowSetup(1, { auction: { design, rounds: design === 'solids' ? 5 : 1000, incrementPerM2: 3, ...more } }).auction
const total = (bids) => bids.reduce((sum, { rent }) => sum + rent, 0)
const programFor = (lots, bids) => rowProgram(lots, [...new Set(bids.map(({ space }) => space))])(bids)
function measure(run) {
  let measures
  simulate(
    [{ seed: '1', strategy: 'best-response', on: { values: 'real-estate-3x3', bundleLimit: 3 }, ...run }],
    NO_SEARCH_LIMITS,
    (found) => (measures = found),
  )
  return measures
}

test("the row program solves the thesis's example", () => {
  const bids = Object.entries({ 'a1 b1': 12, 'a2 b2 b3': 14, 'a1 b1 b2': 13, 'a2 a3': 9, b4: 4 }).map(
    ([lots, rent]) => ({ space: { lots: lots.split(' ') }, rent }),
  )
  const { won, winningLevel } = programFor('a1 b1 b2 a2 b3 a3 b4'.split(' '), bids)
  expect([total(won), won.map(({ rent }) => rent)]).toEqual([30, [12, 14, 4]])
  expect(bids.map(winningLevel)).toEqual([12, 14, 17, 13, 4])
})

test.each([
  [1, false],
  [2, false],
  [4, false],
  [2, true],
  [3, true],
])('on %d rows (gaps: %s) it gives the total and the winning levels that HiGHS gives', (rows, gaps) => {
  for (let seed = 1; seed <= 8; seed++) {
    const { lots, bids, withGaps } = bidsInRows(seed, rows, 8, 40, gaps)
    expect(withGaps > 0).toBe(gaps)
    const { won, winningLevel } = programFor(lots, bids)
    expect(total(won)).toBe(total(packInHighs(bids, true)))
    for (const bid of bids.slice(0, 5)) {
      const rest = bids.filter(({ space }) => !space.lots.some((lot) => bid.space.lots.includes(lot)))
      expect(winningLevel(bid)).toBe(total(won) - total(packInHighs(rest, true)))
    }
  }
})

test('the program over subsets gives what HiGHS gives, where a bidder wins once', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const { lots, bids } = bidsInRows(seed, 3, 4, 30, false)
    expect(total(packerFor(lots, [])(bids, false))).toBe(total(packInHighs(bids, false)))
  }
})

const twoItems = (...bidders) =>
  paperTestBed(
    { items: 2, bidders: bidders.map((values) => [[0], [1], [0, 1]].map((items, i) => ({ items, value: values[i] }))) },
    rules('ausm'),
  )
const table31 = () => twoItems([10, 10, 40], [10, 10, 25], [10, 10, 25])

test("the coordination index of the thesis's Examples 1 and 2", () => {
  expect(coordinationIndex(table31())).toBe(0)
  expect(coordinationIndex(twoItems([15, 25, 50.01], [35, 50, 50.01], [49.99, 50, 50.01]))).toBeCloseTo(1, 2)
})

test.each([
  [15, 5, 5, 0.5],
  [20, 5, 10, 1],
  [22.5, 7.5, 7.5, 1.5],
])('the threshold index of its Example 3, at %d against %d and %d', (a, b, c, index) => {
  const testBed = table31()
  const bid = (bidder, key, amount) => ({
    ...testBed.valuations.get(bidder).find(({ space }) => space.key === key),
    rent: amount * 10_000,
  })
  const bids = [bid('1', '001+002', a), bid('2', '001', b), bid('3', '002', c)]
  expect(thresholdIndex(testBed, { ...truthfulMarket(testBed), bids }, bids.slice(1))).toBe(index)
})

test("the efficient allocation of RAD's Table 1", () => {
  const bidders = [
    { F: 9, CD: 22, BCF: 128, BDE: 130, ABE: 120 },
    { B: 8, DF: 28, AE: 24, AF: 27, ABD: 130 },
    { C: 2, A: 3, D: 8, BD: 20, ABF: 119 },
    { E: 10, ABC: 117, ADF: 112, BDF: 128, AEF: 125 },
    { CF: 29, DE: 25, CEF: 117, BEF: 125, ABCDEF: 142 },
  ].map((own) =>
    withUnions(
      Object.entries(own).map(([items, value]) => ({ items: [...items].map((item) => 'ABCDEF'.indexOf(item)), value })),
    ),
  )
  const testBed = paperTestBed({ items: 6, bidders }, rules('vcg'))
  expect(
    testBed
      .solve(truthfulMarket(testBed))
      .winners.map(({ bidder, lots }) => `${bidder}:${lots.map(Number).join('')}`)
      .sort(),
  ).toEqual(['2:124', '5:356'])
})

test('non-monotonicity is the falls over the rises', () => {
  expect(nonMonotonicity([0, 6, 4, 6].map((price) => [{ lot: 'A', price }]))).toBe(0.25)
})

test.each(DESIGNS)(
  'under %s simulated bidders place only bids that a real round admits, and the auction ends by itself',
  (design) => {
    const testBed = paperTestBed(
      VALUE_MODELS['pairwise-synergy-low'](randomOf('7'), 3),
      rules(design, { stopWhenUnchanged: true }),
    )
    const auction = play(testBed, '3-of-10', '7', NO_SEARCH_LIMITS)
    expect(auction.rounds.length).toBeLessThan(1000)
    expect(auction.rounds.at(-1).outcome.totalRent).toBeGreaterThan(0)
    auction.rounds.forEach((round, i) => {
      const open = { ...round, book: round.openingBook, closed: null, outcome: null }
      expect(
        validateEvent(
          { ...auction, rounds: [...auction.rounds.slice(0, i), open] },
          { type: 'bids-entered', bids: enteredIn(round).map(termsOf) },
        ),
      ).toEqual([])
    })
  },
)

test.each(VALUE_MODEL_NAMES)('VCG is efficient on %s, and the clock gets no more', { tags: 'slow' }, (values) => {
  const on = { values, bundleLimit: 2 }
  const [vcg, clock] = ['vcg', 'clock'].map((design) => measure({ rules: rules(design), on }))
  expect(vcg.efficiency).toBe(100)
  expect(vcg.revenueShare).toBeLessThan(100)
  expect(clock.efficiency).toBeLessThanOrEqual(100)
  expect(clock.revenueShare).toBeGreaterThan(0)
  expect(clock.nonMonotonicity).toBe(0)
})

test.each(STRATEGY_NAMES)('%s bidders never pay more than their value', (strategy) => {
  const { efficiency, revenueShare } = measure({ rules: rules('alps'), strategy })
  expect(revenueShare).toBeGreaterThan(0)
  expect(revenueShare).toBeLessThanOrEqual(efficiency)
})

test('on a building the quotas hold in every design', { tags: 'slow' }, () => {
  const setup = rowSetup(4, {
    spaceRules: { maxArea: 50 },
    bidderTypes: [
      { id: 'home', maxSpaces: 1 },
      { id: 'firm', maxSpaces: 1 },
    ],
  })
  for (const design of DESIGNS) {
    const { vacancy } = measure({
      rules: rules(design),
      strategy: 'power-set',
      on: { setup, crowd: { ...usualCrowd(setup), bidders: 8 } },
    })
    expect(vacancy, design).toBe(50)
  }
})

test('a rehearsal settles equal bids by the queue', () => {
  const rounds = ['1', '2', '3', '4'].flatMap((seed) => {
    const setup = rowSetup(3, {
      version: 3,
      spaceRules: { maxArea: 50 },
      bidderTypes: [{ id: 'home', maxRent: 100 }],
      auction: { ties: 'queue', rounds: 2 },
    })
    const on = { setup, crowd: { ...usualCrowd(setup), bidders: 6 } }
    const testBed = testBedOf({ seed, rules: setup.auction, on }, NO_SEARCH_LIMITS)
    const auction = play(testBed, 'power-set', seed, NO_SEARCH_LIMITS)
    return auction.rounds.map((round) => ({ outcome: round.outcome, market: marketOf(auction, round) }))
  })
  const cases = rounds.map((round) => ({ ...round, best: bruteForce(round.market) }))
  for (const { outcome, best } of cases) expect(outcome).toMatchObject(best)
  expect(rulesWithoutEffect(['ticketInQueue'], cases)).toEqual([])
})

test('solids simulate gives the same means for the same seed', { tags: 'slow' }, async () => {
  const run = async (seed) =>
    (
      await solids(
        ...`simulate --design rad --values real-estate-3x3 --agents best-response --runs 3 --seed ${seed}`.split(' '),
      )
    ).json
  const first = await run(1)
  expect(first).toMatchObject({
    efficiency: expect.any(Number),
    revenueShare: expect.any(Number),
    rounds: expect.any(Number),
  })
  expect(await run(1)).toEqual(first)
  expect(await run(2)).not.toEqual(first)
  expect((await solids('simulate', '--design', 'dutch')).status).toBe(2)
})
