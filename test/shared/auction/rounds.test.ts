import { describe, expect, test } from 'vitest'
import { solveRound } from '@main/studies/payments'
import { rentToKeepAlive } from '@shared/auction/activity'
import { admit } from '@shared/auction/admission'
import { silentBidders } from '@shared/auction/attendance'
import { marketOf } from '@shared/auction/designs/market'
import { openingOf } from '@shared/auction/opening'
import { phaseOf } from '@shared/auction/phase'
import { bidsOf } from '@shared/auction/state'
import { courseOf } from '@shared/auction/state/round-facts'
import { applyIfValid } from '@shared/auction/validation'
import { bidOf, standingOn } from '@shared/bids/bid'
import { suspicionOf } from '@shared/bids/suspect-amounts'
import { catalogue } from '@shared/messages/catalogue'
import { bidder, firstRound, must, NO_SEARCH_LIMITS, problemsOf, rowSetup, terms } from '../../support/auctions'

const after = (auction, ...events) => must(applyIfValid(auction, events))
const enter = (auction, ...bids) => after(auction, { type: 'bids-entered', bids })
const codes = (auction, ...rows) => admit(auction, rows).map((verdict) => verdict.code ?? verdict.outcome)
const standing = (auction) =>
  bidsOf(auction.rounds.at(-1)).map(
    (bid) => `${bid.bidder} ${bid.space.key} ${bid.rent / 100}${bid.frozen ? ' frozen' : ''}`,
  )

function solved(open) {
  const round = open.rounds.length
  const closed = phaseOf(open) === 'open' ? after(open, { type: 'round-closed', round }) : open
  return after(closed, {
    type: 'round-solved',
    round,
    outcome: solveRound(marketOf(closed, closed.rounds.at(-1)), NO_SEARCH_LIMITS),
  })
}
const published = (open) => after(solved(open), { type: 'round-published', round: open.rounds.length })
const nextRound = (open) => after(published(open), openingOf(open))

describe('a first-round bid', () => {
  const setup = rowSetup(4, {
    shafts: ['S', 'T'].map((id) => ({ id, kind: 'any', at: [0, 0] })),
    bidderTypes: [{ id: 'home', maxArea: 100, maxRent: 650 }, { id: 'firm' }],
    uses: ['any', 'shop'].map((id) => ({
      id,
      bidderTypes: id === 'any' ? ['home', 'firm'] : ['firm'],
      shaftKind: id,
      areaPerPerson: 10,
      needsPerM2: {},
    })),
    auction: { reservePerM2: 1.0001, maxSpacesPerBidder: 2 },
  })
  const open = firstRound(setup, [bidder('P'), bidder('F', { type: 'firm' }), bidder('N', { allOrNothing: true })])

  test.each([
    ['new', terms(' p ', 'b+a', 650, { use: '' })],
    ['new', terms('P', 'A', 50.01)],
    ['unreadable', terms('F', 'A', 100, { use: '' })],
    ['unknown-bidder', terms('X', 'Z', 100)],
    ['unknown-lot', terms('P', 'Z', 100, { extras: ['x'] })],
    ['unknown-extra', terms('P', 'A+C', 100, { extras: ['x'] })],
    ['invalid-space', terms('P', 'A+C', 100, { use: 'shop' })],
    ['use-not-allowed', terms('P', 'A', 100, { use: 'shop' })],
    ['size-not-allowed', terms('P', 'A+B+C', 1000)],
    ['shaft-not-usable', terms('F', 'A', 100, { use: 'shop' })],
    ['shaft-not-usable', terms('P', 'A', 100, { shaft: 'T' })],
    ['above-cap', terms('P', 'A', 650.01)],
    ['below-reserve', terms('P', 'A', 50)],
  ])('is %s: %#', (code, row) => {
    expect(codes(open, row)).toEqual([code])
  })

  test('sees the other rows of its file', () => {
    expect(codes(open, terms('P', 'A+B', 200), terms('P', 'B+A', 201))).toEqual(['duplicate', 'duplicate'])
    expect(codes(open, terms('P', 'A', 60), terms('P', 'A', 60), terms('P', 'B', 60), terms('P', 'C', 60))).toEqual([
      'new',
      'unchanged',
      'new',
      'too-many-spaces',
    ])
    expect(codes(open, terms('N', 'A+B', 200), terms('N', 'B', 60), terms('N', 'C', 60))).toEqual([
      'new',
      'all-or-nothing',
      'new',
    ])
    expect(codes(nextRound(enter(open, terms('N', 'A', 60))), terms('N', 'C', 60))).toEqual(['all-or-nothing'])
  })
})

describe('over the rounds', () => {
  const first = (auction = {}) =>
    firstRound(
      rowSetup(2, { auction }),
      [bidder('P'), bidder('Q'), bidder('R')],
      [terms('P', 'A+B', 500), terms('P', 'A', 10), terms('Q', 'A', 100), terms('Q', 'B', 100)],
    )

  test('a loser’s bid freezes unless it rises by the increment; a winner’s never', () => {
    const second = enter(nextRound(first()), terms('Q', 'A', 150), terms('Q', 'B', 149.99))
    expect(bidsOf(second.rounds[1]).map((bid) => rentToKeepAlive(second, bid))).toEqual([null, null, null, 15000])
    expect(silentBidders(second, second.rounds[1])).toMatchObject([{ id: 'R' }])
    const third = nextRound(second)
    expect(standing(third)).toEqual(['P A+B 500', 'P A 10', 'Q A 150', 'Q B 149.99 frozen'])
    const rows = [
      terms('Q', 'B', 300),
      terms('Q', 'A', 149),
      terms('R', 'A', 1),
      terms('P', 'A', 20, { extras: ['gas'] }),
    ]
    expect(codes(third, ...rows)).toEqual(['frozen', 'lowered', 'new-space-too-late', 'terms-changed'])
    expect(codes(third, terms('Q', 'B', 149.99))).toEqual(['unchanged'])
  })

  test('without the activity rule nothing freezes', () => {
    expect(standing(nextRound(nextRound(first({ activityRule: 'none' })))).join()).not.toContain('frozen')
  })

  test('only what this round entered can be struck or corrected', () => {
    const second = enter(nextRound(first()), terms('Q', 'A', 1500), terms('R', 'B', 5))
    const strike = (id, lots) => ({ type: 'bid-struck', bidder: id, lots, reason: 'Misread' })
    expect(standing(after(second, strike('Q', ['A']), strike('R', ['B'])))).toEqual(standing(first()))
    expect(
      standing(after(second, { ...strike('Q', ['A']), type: 'bid-corrected', bid: terms('Q', 'A', 150) })),
    ).toContain('Q A 150')
    expect(
      problemsOf(applyIfValid(second, [{ ...strike('Q', ['A']), type: 'bid-corrected', bid: terms('Q', 'A', 99) }])),
    ).toContain('cannot be lowered')
    expect(problemsOf(applyIfValid(second, [strike('Q', ['B'])]))).toContain('entered in the open round')
  })

  test('reopening thaws what the round froze', () => {
    const closed = published(nextRound(first()))
    expect(standing(closed).join()).toContain('frozen')
    expect(standing(after(closed, { type: 'round-reopened', round: 2, reason: 'A box was missed' }))).toEqual(
      standing(first()),
    )
  })

  test('excluding a bidder voids an unpublished result, not a published one', () => {
    const exclude = { type: 'bidder-excluded', bidder: 'P', reason: 'False income' }
    expect(solved(after(solved(first()), exclude)).rounds[0].outcome.totalRent).toBe(10000)
    expect(after(published(first()), exclude).rounds[0].outcome.totalRent).toBe(50000)
  })

  test('the rules lock, and a bidder’s type with his first bid', () => {
    expect(problemsOf(applyIfValid(first(), [{ type: 'setup-saved', setup: rowSetup(3) }]))).toContain(
      'Round 1 is open',
    )
    expect(
      problemsOf(applyIfValid(first(), [{ type: 'bidders-registered', bidders: [bidder('P', { type: 'firm' })] }])),
    ).toContain('are fixed')
  })

  test('the course counts new winners and indexes the rent', () => {
    const auction = published(enter(nextRound(first()), terms('Q', 'B', 590)))
    expect(courseOf(auction)).toMatchObject([
      { bids: 4, winners: 1, newWinners: 1, index: 100 },
      { winners: 2, newWinners: 1, index: 120 },
    ])
  })

  test('a suspect amount is noticed', () => {
    const slip = (row) => {
      const auction = first()
      const bid = bidOf(auction.building, row)
      return suspicionOf(auction.building, bid, standingOn(auction.rounds.at(-1).book, bid.bidder, bid.space), 200)?.key
    }
    expect([slip(terms('Q', 'A', 1100)), slip(terms('R', 'A', 1000)), slip(terms('Q', 'A', 160))]).toEqual([
      'bid.steepRaise',
      'bid.highRate',
      undefined,
    ])
  })
})

test('every Dutch text has the placeholders of its English one', () => {
  const names = (text) => [...new Set([...text.matchAll(/\{(\w+)/g)].map(([, name]) => name))].sort().join()
  expect(Object.keys(catalogue).filter((key) => names(catalogue[key][0]) !== names(catalogue[key][1]))).toEqual([])
})
