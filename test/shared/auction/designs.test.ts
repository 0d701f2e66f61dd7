import { describe, expect, test } from 'vitest'
import { solveRound } from '@main/studies/payments'
import { ticketOf } from '@shared/allocation/market'
import { admit } from '@shared/auction/admission'
import { designOf } from '@shared/auction/designs'
import { volumesAfter } from '@shared/auction/designs/alps'
import { replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { phaseOf } from '@shared/auction/phase'
import { obstaclesToOpening } from '@shared/auction/validation'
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

/** Three lots of 50 m², and an increment of one euro a lot. */
const setupFor = (design, auction = {}, more = {}) =>
  rowSetup(3, { auction: { design, rounds: 50, incrementPerM2: 0.02, ...auction }, ...more })
const parse = (rows) => rows.map((row) => row.split(' ')).map(([id, lots, rent]) => terms(id, lots, Number(rent)))
const opened = (auction) => (phaseOf(auction) === 'open' ? auction : replay([openingOf(auction)], auction))
const verdicts = (auction, ...rows) =>
  admit(opened(auction), parse(rows)).map((verdict) => verdict.code ?? verdict.outcome)
const start = (...args) =>
  firstRound(
    setupFor(...args),
    ['P', 'Q', 'R'].map((id) => bidder(id)),
  )
function play(auction, ...rows) {
  expect(verdicts(auction, ...rows).filter((verdict) => verdict !== 'new' && verdict !== 'raised')).toEqual([])
  return settle(replay([{ type: 'bids-entered', bids: parse(rows) }], opened(auction)))
}
const winners = (auction) =>
  auction.rounds
    .at(-1)
    .outcome.winners.map(({ bidder, lots, rent, pays }) => `${bidder} ${lots.join('+')} ${(pays ?? rent) / 100}`)
    .sort()
const prices = (auction) =>
  designOf(auction)
    .prices(auction, auction.rounds.at(-1))
    .map(({ price }) => price / 100)

test('SMR takes single lots above the high bid, within eligibility, until nobody may bid more', () => {
  const first = play(start('smr'), 'P A 5', 'P B 5', 'Q A 3')
  expect([winners(first), prices(first)]).toEqual([
    ['P A 5', 'P B 5'],
    [5, 5, 0],
  ])
  expect(verdicts(first, 'Q A+B 20', 'Q A 5.99', 'Q B 6', 'Q C 1', 'R C 1')).toEqual([
    'one-lot-only',
    'below-ask',
    'new',
    'not-eligible',
    'not-eligible',
  ])
  const second = play(first, 'Q B 6')
  expect(phaseOf(second)).toBe('published')
  expect(phaseOf(play(second, 'P C 1'))).toBe('finished')
})

test('SMR says why it cannot work where a lot alone is no valid space', () => {
  expect(say('en', obstaclesToOpening(start('smr', {}, { spaceRules: { minArea: 100 } }))[0])).toMatch(
    /3 lots are no valid space alone, such as A/,
  )
})

test('AUSM cannot open under a quota that needs winners, nor the clock without an increment', () => {
  const quota = { bidderTypes: [{ id: 'home', minShare: 50 }, { id: 'firm' }] }
  expect(
    [start('ausm', {}, quota), start('clock', { incrementPerM2: 0 })].map(
      (auction) => obstaclesToOpening(auction)[0].key,
    ),
  ).toEqual(['design.ausmUnfit', 'design.clockUnfit'])
})

test('under the clock an all-or-nothing bidder keeps to his first spaces', () => {
  const first = play(
    firstRound(setupFor('clock'), [bidder('P', { allOrNothing: true }), bidder('Q')]),
    'P A 0',
    'P B 0',
    'Q A 0',
  )
  expect(verdicts(first, 'P A 1', 'P C 0')).toEqual(['new', 'all-or-nothing'])
})

test('AUSM takes one bid a round, and a bid in the queue wins with a later one', () => {
  const queued = play(play(start('ausm'), 'P A+B 10'), 'Q A 6')
  expect(verdicts(queued, 'R B 5', 'P C 1')).toEqual(['new', 'one-bid-a-round'])
  const joined = play(queued, 'R B 5')
  expect([winners(joined), phaseOf(joined), phaseOf(play(joined))]).toEqual([
    ['Q A 6', 'R B 5'],
    'published',
    'finished',
  ])
})

test('RAD asks its prices plus the increment, and lets losing bids lapse', () => {
  const first = play(start('rad'), 'P A+B 10', 'Q A 8', 'R B 1')
  expect(prices(first)).toEqual([8, 2, 0])
  expect(verdicts(first, 'Q A 8', 'R B 3', 'Q A+B 99')).toEqual(['below-ask', 'new', 'not-eligible'])
  const second = play(first, 'R B 3')
  expect([winners(second), phaseOf(second)]).toEqual([['P A+B 10'], 'published'])
  expect(phaseOf(play(play(start('rad', { stopWhenUnchanged: true }), 'P A+B 10', 'Q A 8', 'R B 1'), 'R B 3'))).toBe(
    'finished',
  )
})

describe('ALPS', () => {
  test("its appendix's loop is broken by a growing increment", () => {
    const first = play(start('alps'), 'P A+B+C 30.5', 'Q A+B 23')
    expect(prices(first)).toEqual([11.5, 11.5, 7.5])
    const second = play(first, 'Q B+C 23')
    expect(prices(second)).toEqual([7.5, 11.5, 11.5])
    expect([verdicts(second, 'Q A+B 22.99'), verdicts(second, 'Q A+B 23')]).toEqual([['below-ask'], ['new']])
    expect(phaseOf(play(second))).toBe('finished')
  })

  test("its appendix's bid volume is 50, and rank in volume earns surplus eligibility", () => {
    const first = play(start('alps', { incrementPerM2: 0, bidding: 'or' }), 'P A 10', 'P B 10', 'P C 20', 'Q A+B+C 1')
    const second = play(first, 'Q A+B+C 50', 'Q B+C 30')
    const volume = (auction) => volumesAfter(auction, auction.rounds.at(-1)).get('Q')
    expect(volume(second) - volume(first)).toBeCloseTo(5000)
    expect(['P', 'Q', 'R'].map((id) => designOf(first).eligibility(first, first.rounds[0], id))).toEqual([5, 4, 0])
  })

  test('in ALPSm all bids stand, and a bidder must outbid himself', () => {
    const second = play(play(start('alpsm'), 'P A+B 10', 'Q A 8', 'R B 1'), 'R B 3')
    expect(winners(second)).toEqual(['Q A 8', 'R B 3'])
    expect(verdicts(second, 'P A+B 10.5')).toEqual(['below-ask'])
  })
})

test('the clock ticks on contested lots, and then on those of a displaced bidder', () => {
  const first = play(start('clock', { reservePerM2: 0.2 }), 'P A+B 20', 'Q A 10', 'R C 10')
  expect(prices(first)).toEqual([11, 10, 10])
  expect(verdicts(first, 'Q A 12', 'R C 10')).toEqual(['not-clock-price', 'new'])
  const second = play(first, 'Q A 11', 'R C 10')
  expect([winners(second), prices(second), phaseOf(second)]).toEqual([
    ['P A+B 20', 'R C 10'],
    [12, 10, 10],
    'published',
  ])
  expect(phaseOf(play(second, 'R C 10'))).toBe('finished')
})

test('VCG charges what the others lose, and the reserve price to a bidder whom a quota needs', () => {
  const bids = ['P A 10', 'Q B 7', 'R A+B 12']
  expect(winners(play(start('vcg'), ...bids))).toEqual(['P A 5', 'Q B 2'])
  const needed = play(
    start('vcg', { reservePerM2: 0.01 }, { bidderTypes: [{ id: 'home', minSpaces: 2 }, { id: 'firm' }] }),
    ...bids,
  )
  expect([winners(needed), phaseOf(needed)]).toEqual([['P A 0.5', 'Q B 0.5'], 'finished'])
})

test('where a bidder can win several bids, the limits hold and his ticket counts once', () => {
  for (let seed = 1; seed <= 120; seed++) {
    const market = { ...smallMarket(seed), several: true }
    expect(solveRound(market, NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(bruteForce(market, 'oneWin'))
  }
  const twice = firstMarket(firstRound(setupFor('ausm'), [bidder('P')], parse(['P A 1', 'P B 1'])))
  expect(solveRound(twice, NO_SEARCH_LIMITS).lotterySum).toBe(ticketOf('seed', 'P'))
})

test.each(['rad', 'vcg'])('%s runs from the command line, and its record verifies', async (design) => {
  const { file, round } = await rowAuction(setupFor(design))
  const { json } = await round('P,A,10', 'Q,B,7', 'R,A+B,12')
  expect(json.winners.map(({ pays }) => pays)).toEqual(design === 'vcg' ? [5, 2] : [undefined, undefined])
  expect(json.prices?.map(({ price }) => price)).toEqual(design === 'rad' ? [10, 7, 0] : undefined)
  expect((await solids('verify', file)).json).toMatchObject({ ok: true })
})
