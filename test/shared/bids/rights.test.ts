import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { admit } from '@shared/auction/admission'
import { createdAuction, replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { bidsAboutToFreeze, raiseAfter, raiseToKeepAlive, rightsIn, roundRightsIn } from '@shared/auction/rights'
import { termsOf } from '@shared/bids/bid'
import { boundsInWords, rightsOnSlip } from '@shared/bids/rights'
import { buildingOf } from '@shared/building/building'
import { spaceByIds } from '@shared/building/space'
import { bidder, firstRound, rowSetup, terms } from '../../support/auctions'

const euros = (amount) => amount * 100

/** Lots of 50 m², so the least raise is € 50 a lot. A home may bid € 900, and on lot B € 700. */
const cappedSetup = (auction = {}) =>
  rowSetup(6, {
    version: 2,
    bidderTypes: [{ id: 'home', maxRent: 900 }, { id: 'firm' }],
    rentCaps: [{ lots: ['B'], maxRent: 700 }],
    auction,
  })

/** Closes and publishes the open round with these winning bids. Rights need no solver, only who won. */
function published(auction, winningBids = []) {
  const round = auction.rounds.length
  const outcome = { status: 'optimal', objective: 0, winners: winningBids, vacant: [] }
  const events = [{ type: 'round-closed' }, { type: 'round-solved', outcome }, { type: 'round-published' }]
  return replay(
    events.map((event) => ({ ...event, round })),
    auction,
  )
}

const withNextRound = (auction) => replay([openingOf(auction)], auction)
const withBids = (auction, bids) => replay([{ type: 'bids-entered', bids }], auction)
const standingBids = (auction, id) => auction.rounds.at(-1).book.get(id) ?? []

describe('the rights on a slip', () => {
  const building = buildingOf(cappedSetup({ maxSpacesPerBidder: 3 }))
  const solids = { limitsSpaces: true, freezes: true, winsSeveral: false }
  const slipBid = (lots, rent, least = rent + 50) => ({ ...terms('P', lots, rent), since: 1, least: euros(least) })
  const bids = [slipBid('A', 300), slipBid('B', 400)]
  const rightsWith = (profile, { round = 2, design = solids, slip = bids } = {}) =>
    rightsOnSlip(building, design, round, bidder('P', profile), slip)
  const capOn = (rights, lot) => rights.capOn(spaceByIds(building, [lot]), building.uses.all[0])

  test.each([
    ['the cap of his type', {}, 'A', euros(900)],
    ['a lower cap of the space', {}, 'B', euros(700)],
    ['a lower limit', { limit: euros(600) }, 'B', euros(600)],
    ['nothing, without a cap or a limit', { type: 'firm' }, 'A', Infinity],
  ])('a bidder is bound by %s', (_, profile, lot, cap) => {
    expect(capOn(rightsWith(profile), lot)).toBe(cap)
  })

  test('a bidder who wins one bid at most has his whole limit for each', () => {
    const rights = rightsWith({ limit: euros(800) })
    expect(rights).toMatchObject({ isLimitShared: false, room: Infinity })
    expect(rights.raiseOf(bids[0]).cap).toBe(euros(800))
  })

  test.each([
    ['an all-or-nothing bidder', { allOrNothing: true }, solids],
    ['any bidder, where the design lets him win several', {}, { ...solids, winsSeveral: true }],
  ])('the bids of %s share his limit', (_, profile, design) => {
    const rights = rightsWith({ ...profile, limit: euros(800) }, { design })
    expect(rights).toMatchObject({ isLimitShared: true, room: euros(100) })
    expect(rights.raiseOf(bids[0]).cap).toBe(euros(400))
  })

  test.each([
    ['is the least raise', {}, { step: euros(450), isAboveCap: false }],
    ['may just reach the limit', { limit: euros(450) }, { step: euros(450), isAboveCap: false }],
    ['stops at the limit', { limit: euros(420) }, { step: euros(420), isAboveCap: true }],
    ['is gone at the limit', { limit: euros(400) }, { step: null, isAboveCap: true }],
    ['is gone above a shared limit', { limit: euros(500), allOrNothing: true }, { step: null, cap: euros(400) }],
    ['is gone without admission', { admitted: false }, { step: null, cap: euros(400) }],
  ])('the step of a bid %s', (_, profile, raise) => {
    expect(rightsWith(profile).raiseOf(bids[1])).toMatchObject(raise)
  })

  test.each([
    ['freezes a cent below the least raise', 2, euros(350) - 1, true],
    ['stays alive at the least raise', 2, euros(350), false],
    ['does not freeze in the last round', 3, euros(300), false],
  ])('a bid %s', (_, round, rent, freezes) => {
    expect(rightsWith({}, { round }).raiseOf(bids[0]).freezesAt(rent)).toBe(freezes)
  })

  test.each([
    ['what his earlier bids leave', {}, {}, 1],
    ['all, those of this round included', {}, { round: 1 }, 3],
    ['none after the last round for new spaces', {}, { round: 3 }, 0],
    ['none without admission', { admitted: false }, {}, 0],
    ['none after an all-or-nothing bid', { allOrNothing: true }, {}, 0],
    ['all for a first all-or-nothing bid', { allOrNothing: true }, { slip: [] }, 3],
    ['any number in a design without a bound', {}, { round: 3, design: { ...solids, limitsSpaces: false } }, Infinity],
  ])('of new spaces a bidder gets %s', (_, profile, situation, spacesLeft) => {
    expect(rightsWith(profile, situation).spacesLeft).toBe(spacesLeft)
  })

  test.each([
    [{ limit: euros(1000) }, ['slip.cap']],
    [{ limit: euros(800) }, ['slip.limit']],
    [{ limit: euros(1000), allOrNothing: true }, ['slip.cap', 'slip.limitTogether']],
    [{ type: 'firm' }, []],
    [{ admitted: false }, ['slip.notAdmitted']],
  ])('the slip of a bidder with %o names only what binds him', (profile, keys) => {
    expect(boundsInWords(rightsWith(profile)).map(({ key }) => key)).toEqual(keys)
  })
})

describe('the rights in an auction', () => {
  const winningBid = terms('Q', 'A', 500)
  const afterRound1 = (rules) => {
    const bidders = [bidder('P', { limit: euros(800) }), bidder('Q', { limit: euros(800) })]
    return published(firstRound(cappedSetup(rules), bidders, [terms('P', 'A', 300), winningBid]), [winningBid])
  }

  test.each([
    [{}, { freezes: true, winsSeveral: false, takesNewSpaces: false, maxSpaces: 8 }],
    [{ activityRule: 'none' }, { freezes: false }],
    [{ design: 'rad' }, { freezes: false, winsSeveral: true, takesNewSpaces: true, maxSpaces: Infinity }],
    [{ design: 'rad', bidding: 'xor' }, { winsSeveral: false }],
  ])('a round follows the design and its settings: %o', (rules, roundRights) => {
    const auction = createdAuction({ type: 'created', setup: cappedSetup({ rounds: 5, ...rules }) })
    expect(roundRightsIn(auction, 3)).toMatchObject(roundRights)
  })

  test.each([
    ['a losing bid that stands', { design: 'ausm' }, 'P', 500],
    ['no losing bid that lapses', { design: 'rad' }, 'P', 800],
    ['a winning bid', { design: 'rad' }, 'Q', 300],
    ['a bid of an earlier clock round', { design: 'clock', bidding: 'or' }, 'P', 500],
  ])('the room in the next round counts %s, before and after it opens', (_, rules, id, room) => {
    const auction = afterRound1(rules)
    expect(rightsIn(auction, 2, id).room).toBe(euros(room))
    expect(rightsIn(withNextRound(auction), 2, id).room).toBe(euros(room))
  })

  test('only a bidder who lost must raise', () => {
    const auction = afterRound1()
    const leastOf = (id) => raiseAfter(auction, auction.rounds[0], standingBids(auction, id)[0]).least
    expect({ loser: leastOf('P'), winner: leastOf('Q') }).toEqual({ loser: euros(350), winner: null })
  })

  test.each([
    ['a cent short of the least raise is about to freeze', 349.99, 3, { least: euros(350), freezing: ['P'] }],
    ['raised by the least step is safe', 350, 3, { least: null, freezing: [] }],
    ['in the last round is safe', 300, 2, { least: null, freezing: [] }],
  ])('a bid %s', (_, rent, rounds, facts) => {
    const auction = withBids(withNextRound(afterRound1({ rounds })), [terms('P', 'A', rent)])
    expect({
      least: raiseToKeepAlive(auction, standingBids(auction, 'P')[0]).least,
      freezing: bidsAboutToFreeze(auction, auction.rounds[1]).map((bid) => bid.bidder),
    }).toEqual(facts)
  })
})

describe('a desk admits what the rights allow, and no more', () => {
  const LOTS = [...'ABCDEF']
  const verdictOn = (auction, bid) => {
    const [{ outcome, code }] = admit(auction, [bid])
    return code ?? outcome
  }
  const withAdmitted = (auction, bids) =>
    bids.reduce((next, bid) => (admit(next, [bid])[0].code ? next : withBids(next, [bid])), auction)

  const anyBid = fc
    .tuple(fc.constantFrom(...LOTS.slice(0, 4)), fc.integer({ min: 1, max: 600 }))
    .map(([lot, rent]) => terms('P', lot, rent))
  /** An open round, after earlier ones in which P bid. His limit and his admission may have changed since. */
  const anyAuction = (designs) =>
    fc
      .record({
        rules: fc.record({
          design: fc.constantFrom(...designs),
          rounds: fc.constant(5),
          activityRule: fc.constant('none'),
          newSpacesUntilRound: fc.integer({ min: 1, max: 3 }),
          maxSpacesPerBidder: fc.integer({ min: 1, max: 4 }),
        }),
        profile: fc.record({ type: fc.constantFrom('home', 'firm'), allOrNothing: fc.boolean() }),
        earlierRounds: fc.array(fc.array(anyBid, { maxLength: 3 }), { maxLength: 3 }),
        limit: fc.integer({ min: euros(100), max: euros(1500) }),
        admitted: fc.constantFrom(undefined, undefined, undefined, false),
      })
      .map(({ rules, profile, earlierRounds, limit, admitted }) => {
        const auction = earlierRounds.reduce(
          (open, bids) => withNextRound(published(withAdmitted(open, bids))),
          firstRound(cappedSetup(rules), [bidder('P', profile)]),
        )
        const bidders = [bidder('P', { ...profile, limit, admitted })]
        return replay([{ type: 'bidders-registered', bidders }], auction)
      })
  const RUNS = { seed: 11, numRuns: 300 }

  test('a raise up to its cap, and not a cent above', () => {
    const codes = new Set()
    const property = fc.property(anyAuction(['solids', 'ausm']), (auction) => {
      const rights = rightsIn(auction, auction.rounds.length, 'P')
      for (const bid of standingBids(auction, 'P').map(termsOf)) {
        const { cap } = rights.raiseOf({ ...bid, least: null })
        const rent = Math.max(cap, bid.rent)
        expect(verdictOn(auction, { ...bid, rent })).toBe(rent > bid.rent ? 'raised' : 'unchanged')
        codes.add(verdictOn(auction, { ...bid, rent: rent + 1 }))
      }
    })
    fc.assert(property, RUNS)
    expect(codes).toEqual(new Set(['above-cap', 'above-limit', 'not-admitted']))
  })

  test('a new bid up to its cap and the room, and not a cent above', () => {
    const codes = new Set()
    const property = fc.property(anyAuction(['solids', 'ausm', 'vcg']), (auction) => {
      const { building } = auction
      const { capOn, room, spacesLeft } = rightsIn(auction, auction.rounds.length, 'P')
      const rent = Math.min(room, capOn(spaceByIds(building, ['F']), building.uses.all[0]))
      if (spacesLeft === 0 || rent < 0) return
      expect(verdictOn(auction, terms('P', 'F', 0, { rent }))).toBe('new')
      codes.add(verdictOn(auction, terms('P', 'F', 0, { rent: rent + 1 })))
    })
    fc.assert(property, RUNS)
    expect(codes).toEqual(new Set(['above-cap', 'above-limit']))
  })

  test('the spaces that are left, and not one more', () => {
    const codes = new Set()
    const property = fc.property(anyAuction(['solids']), (auction) => {
      const { spacesLeft, room } = rightsIn(auction, auction.rounds.length, 'P')
      if (room < 0) return
      const newLots = LOTS.filter((lot) => standingBids(auction, 'P').every(({ space }) => space.key !== lot))
      const newBids = newLots.slice(0, spacesLeft + 1).map((lot) => terms('P', lot, 0))
      const verdicts = admit(auction, newBids)
      codes.add(verdicts.pop().code)
      expect(verdicts.map(({ outcome }) => outcome)).toEqual(Array(spacesLeft).fill('new'))
    })
    fc.assert(property, RUNS)
    expect(codes).toEqual(new Set(['new-space-too-late', 'too-many-spaces', 'all-or-nothing', 'not-admitted']))
  })
})
