// The rules by place, by home and by bidder.
import { expect, test } from 'vitest'
import { readinessOf } from '@main/studies/readiness'
import { admit } from '@shared/auction/admission'
import { mainDeskOf } from '@shared/auction/desks'
import { evolve } from '@shared/auction/evolve'
import { standingCode } from '@shared/auction/standing'
import { applyIfValid } from '@shared/auction/validation'
import { readCode } from '@shared/bids/bid-code'
import { deskSheetOf, judgeSheet, withAllRaised } from '@shared/bids/desk-sheet'
import { buildingOf } from '@shared/building/building'
import { editionOf } from '@shared/building/edition'
import { reservePrice, spaceByIds } from '@shared/building/space'
import { addFloor } from '@shared/drawing/floors'
import { changeLots, renameLots } from '@shared/drawing/lots'
import { withItemRenamed } from '@shared/drawing/references'
import { mergeLots } from '@shared/drawing/split-merge'
import { say, wordsFor } from '@shared/messages'
import {
  bidder,
  firstRound,
  must,
  NO_SEARCH_LIMITS,
  problemsOf,
  rowSetup,
  settle,
  terms as anyTerms,
} from '../../support/auctions'
import { seeded } from '../../support/small-auctions'

const use = (id, bidderTypes) => ({ id, bidderTypes, shaftKind: 'any', areaPerPerson: 10, needsPerM2: {} })
function school(ofLots = {}, more = {}) {
  const setup = rowSetup(4, { version: 2, uses: [use('flat', ['home', 'firm']), use('cafe', ['firm'])], ...more })
  setup.floors[0].lots = setup.floors[0].lots.map((lot) => ({ ...lot, ...ofLots[lot.id] }))
  return setup
}
const codes = (auction, ...rows) => admit(auction, rows).map((verdict) => verdict.code ?? verdict.outcome)
const terms = (id, lots, rent, more = {}) => anyTerms(id, lots, rent, { use: 'flat', ...more })
const cafe = { use: 'cafe' }
const firm = (id, more = {}) => bidder(id, { type: 'firm', ...more })

test('a use must be allowed on every lot, and a cap holds for exactly its space and uses', () => {
  const rentCaps = [
    { lots: ['b', 'C'], maxRent: 900 },
    { lots: ['D'], maxRent: 500, uses: ['flat'] },
  ]
  const auction = firstRound(school({ A: { uses: ['FLAT'] } }, { rentCaps }), [bidder('P'), firm('F')])
  expect(
    codes(
      auction,
      terms('F', 'A+B', 100, cafe),
      terms('F', 'C+B', 900.01, cafe),
      terms('F', 'D', 501, cafe),
      terms('P', 'D', 500.01),
      terms('P', 'B+C', 900),
      terms('P', 'C+D', 2000),
    ),
  ).toEqual(['use-not-allowed', 'above-cap', 'new', 'above-cap', 'new', 'new'])
})

test('the reserve price is rounded up once', () => {
  const building = buildingOf(
    school({ A: { area: 10.01, reservePerM2: 4.7 }, B: { area: 10.01 } }, { auction: { reservePerM2: 0.3 } }),
  )
  expect([['A'], ['B'], ['A', 'B']].map((lots) => reservePrice(building, spaceByIds(building, lots)))).toEqual([
    4705, 301, 5005,
  ])
})

test('a limit holds for each bid, and for all together where he can win several', () => {
  const bidders = [bidder('P', { limit: 50_000 }), bidder('Q', { limit: 50_000, allOrNothing: true })]
  const rows = (id) => [terms(id, 'A', 300), terms(id, 'B', 200.01), terms(id, 'C', 200), terms(id, 'D', 500.01)]
  const auction = firstRound(school(), bidders)
  expect(codes(auction, ...rows('P'))).toEqual(['new', 'new', 'new', 'above-limit'])
  expect(codes(auction, ...rows('Q'))).toEqual(['new', 'above-limit', 'new', 'above-limit'])
  const several = firstRound(school({}, { auction: { design: 'rad', bidding: 'or' } }), bidders)
  expect(codes(several, ...rows('P'))).toEqual(['new', 'above-limit', 'new', 'above-limit'])
})

test('bids stand when a limit is lowered or an admission withdrawn, which needs a reason', () => {
  const open = firstRound(school(), [bidder('P'), bidder('Q')], [terms('P', 'A', 300), terms('Q', 'B', 300)])
  const change = {
    type: 'bidders-registered',
    bidders: [bidder('P', { limit: 10_000 }), bidder('Q', { admitted: false })],
  }
  expect(problemsOf(applyIfValid(open, [change]))).toMatch(/reason/)
  const auction = must(applyIfValid(open, [{ ...change, reason: 'No deposit' }]))
  expect(codes(auction, terms('P', 'A', 300), terms('Q', 'B', 300))).toEqual(['unchanged', 'unchanged'])
  expect(codes(auction, terms('P', 'A', 301), terms('Q', 'B', 301), terms('Q', 'A+C', 1), terms('Q', 'Z', 1))).toEqual([
    'above-limit',
    'not-admitted',
    'not-admitted',
    'unknown-lot',
  ])
  expect(settle(auction).rounds[0].outcome.totalRent).toBe(60_000)
})

test('“raise all” stops at the cap of each space, and where the limit is used up', () => {
  const bidders = [bidder('P'), bidder('Q', { limit: 37_000, allOrNothing: true }), bidder('W')]
  const bids = [
    ...['A', 'B'].map((lot) => terms('P', lot, 100)),
    ...['A', 'B', 'C'].map((lot) => terms('Q', lot, 100)),
    terms('W', 'A+B+C+D', 2000),
  ]
  const closed = settle(firstRound(school({}, { rentCaps: [{ lots: ['B'], maxRent: 130 }] }), bidders, bids))
  const desk = mainDeskOf(evolve(closed, { type: 'round-opened', round: 2 }), null)
  const raises = (id) =>
    judgeSheet(
      desk.bidding,
      withAllRaised(deskSheetOf(id, desk.slipOf(id), [], wordsFor('nl')), desk.rightsOf(id), wordsFor('nl')),
    )
      .filter(Boolean)
      .map((verdict) => verdict.code ?? verdict.bid.rent)
  expect([raises('P'), raises('Q')]).toEqual([
    [15_000, 13_000],
    [15_000, 12_000],
  ])
})

test('a slip’s code carries a limit and an admission, and has version 2 only then', () => {
  const bidders = [bidder('P'), bidder('Q', { limit: 0 }), bidder('R', { admitted: false })]
  const auction = firstRound(school(), bidders)
  const texts = bidders.map((each) => standingCode(auction, 1, each))
  expect(texts.map((text) => text.slice(0, 6))).toEqual(['SOLID1', 'SOLID2', 'SOLID2'])
  expect(
    texts.map((text) => must(readCode(auction.building, text))).map(({ limit, admitted }) => [limit, admitted]),
  ).toEqual([
    [undefined, undefined],
    [0, undefined],
    [undefined, false],
  ])
})

test('each rule that a bidder relies on changes the edition, and a note does not', () => {
  const setups = [
    school(),
    school({ A: { note: { en: 'Stage' } } }),
    school({ A: { uses: ['flat'] } }),
    school({ A: { reservePerM2: 0 } }),
    school({}, { rentCaps: [{ lots: ['A'], maxRent: 1 }] }),
  ]
  const editions = setups.map(editionOf)
  expect(editions.map((edition) => editions.indexOf(edition))).toEqual([0, 0, 2, 3, 4])
})

test('rules follow the drawing, and a cap lapses with its space', () => {
  const rentCaps = [['A'], ['A', 'B'], ['D']].map((lots) => ({ lots, maxRent: 500, uses: ['flat'] }))
  const setup = school({ A: { uses: ['flat'], reservePerM2: 9 } }, { rentCaps, auction: { reservePerM2: 6 } })
  const on = (...lots) => ({ setup, floor: 0, lots })
  const capped = (next) => next.rentCaps.map(({ lots }) => lots.join('+'))
  const merged = must(mergeLots(on(1, 0)))
  expect([capped(merged), merged.floors[0].lots[0]]).toMatchObject([['B', 'D'], { uses: ['flat'], reservePerM2: 7.5 }])
  expect(capped(changeLots(on(3), () => []))).toEqual(['A', 'A+B'])
  expect(capped(renameLots(on(0), new Map([[setup.floors[0].lots[0], 'X']])))).toEqual(['X', 'X+B', 'D'])
  expect(capped(addFloor(setup, 0, true, String))).toEqual(['A', 'A+B', 'D'])
  const { floors, rentCaps: after } = withItemRenamed(setup, 'uses', 0, 'woning')
  expect([floors[0].lots[0].uses, after[0].uses]).toEqual([['woning'], ['woning']])
})

test('the ready check names lots that nobody may bid on, and caps that cannot hold', () => {
  const rentCaps = [
    { lots: ['B', 'D'], maxRent: 900 },
    { lots: ['C'], maxRent: 299 },
  ]
  const setup = school({ A: { uses: [] } }, { rentCaps, auction: { reservePerM2: 6 } })
  expect(readinessOf(setup, NO_SEARCH_LIMITS, () => {}).findings.map(({ text }) => say('en', text))).toEqual([
    expect.stringMatching(/A: nobody can bid/),
    expect.stringMatching(/no valid space.*B\+D/),
    expect.stringMatching(/below the reserve.*C/),
  ])
})

test('on the clock, the bids of earlier rounds count toward a limit, since they can still win', () => {
  const setup = school({}, { auction: { design: 'clock', bidding: 'or', reservePerM2: 6, rounds: 9 } })
  const bids = [terms('P', 'C', 300), terms('Q', 'A', 300), terms('R', 'A', 300)]
  const closed = settle(firstRound(setup, [bidder('P', { limit: 40_000 }), bidder('Q'), bidder('R')], bids))
  const auction = evolve(closed, { type: 'round-opened', round: 2 })
  expect(codes(auction, terms('P', 'D', 300), terms('P', 'C', 300))).toEqual(['above-limit', 'new'])
})

test.each(['clock', 'rad'] as const)(
  'under %s, a bidder whose bids have lapsed stays registered as he is',
  (design) => {
    const setup = school({}, { auction: { design, reservePerM2: 1 } })
    const first = settle(firstRound(setup, [bidder('P'), bidder('Q')], [terms('P', 'A', 50), terms('Q', 'A', 50)]))
    const second = evolve(first, { type: 'round-opened', round: 2 })
    for (const id of ['P', 'Q']) {
      expect(problemsOf(applyIfValid(second, [{ type: 'bidder-removed', bidder: id }]))).toMatch(/has bid/)
      expect(
        problemsOf(applyIfValid(second, [{ type: 'bidders-registered', bidders: [bidder(id, { limit: 1 })] }])),
      ).toMatch(/reason/)
      expect(applyIfValid(second, [{ type: 'bidders-registered', bidders: [firm(id)], reason: 'typo' }]).ok).toBe(false)
    }
  },
)

test('on random rules by place, by home and by bidder, a row gets the code that the rules written out give', () => {
  const seen = new Set()
  for (let seed = 1; seed <= 500; seed++) {
    const { between, random, pick } = seeded(seed)
    const ofLots = Object.fromEntries(
      [...'ABCD'].map((id) => [id, { uses: random(0.15) ? ['cafe'] : undefined, reservePerM2: between(0, 3) }]),
    )
    const spaces = ['A', 'B', 'A+B', 'B+C']
    const rentCaps = spaces
      .filter(() => random(0.5))
      .map((key) => ({
        lots: key.split('+'),
        maxRent: between(2, 6) * 50,
        uses: pick([undefined, ['flat'], ['cafe']]),
      }))
    const own = bidder('P', { limit: pick([undefined, 15_000, 25_000]), admitted: random(0.1) ? false : undefined })
    const key = pick(spaces)
    const rent = between(1, 7) * 50 + pick([-0.01, 0, 0.01])
    const lots = key.split('+').map((id) => ofLots[id])
    const cap = rentCaps.find((each) => each.lots.join('+') === key && each.uses?.[0] !== 'cafe')?.maxRent ?? Infinity
    const [, expected] = [
      [own.admitted === false, 'not-admitted'],
      [lots.some(({ uses }) => uses), 'use-not-allowed'],
      [rent > cap, 'above-cap'],
      [rent < lots.reduce((total, { reservePerM2 }) => total + 50 * reservePerM2, 0), 'below-reserve'],
      [rent > own.limit / 100, 'above-limit'],
      [true, 'new'],
    ].find(([applies]) => applies)
    expect(codes(firstRound(school(ofLots, { rentCaps }), [own]), terms('P', key, rent)), `seed ${seed}`).toEqual([
      expected,
    ])
    seen.add(expected)
  }
  expect(seen.size).toBe(6)
})
