import { assertDefined } from '../basics/assert'
import { bidOf, standingOn, withBid, type Bid } from '../bids/bid'
import { spaceByIds, type Space } from '../building/space'
import { isFreezing } from './activity'
import { findAmendableBid } from './amending'
import { currentRound, type Amendment, type Auction, type Round } from './state'
import { amendedBook, amendmentsFor } from './state/amendments'
import type { EventOf } from './state/events'

export const UNSOLVED = { outcome: null, accepted: false, published: false } as const

export function changeRound(auction: Auction, change: (round: Round) => Partial<Round>): Auction {
  const round = assertDefined(currentRound(auction), 'a round')
  return { ...auction, rounds: auction.rounds.with(-1, { ...round, ...change(round) }) }
}

export function enterBids(
  auction: Auction,
  { bids, file, codes = [], unchanged = [], sentBack = [] }: Omit<EventOf<'bids-entered'>, 'type'>,
): Auction {
  return changeRound(auction, (round) => {
    const book = new Map(round.book)
    const taken = bids.map((terms) => bidOf(auction.building, terms))
    for (const bid of taken) book.set(bid.bidder, withBid(book.get(bid.bidder) ?? [], bid, round.number))
    const deliverers = [...bids.map(({ bidder }) => bidder), ...unchanged]
    const handedIn = new Set([...round.handedIn, ...deliverers.filter((id) => !sentBack.includes(id))])
    return {
      book,
      taken: round.taken.concat(taken),
      files: file ? [...round.files, file] : round.files,
      codes: new Set([...round.codes, ...codes]),
      handedIn,
      sentBack: new Set([...round.sentBack, ...sentBack].filter((id) => !handedIn.has(id))),
    }
  })
}

type UndatedAmendment = Omit<Amendment, 'round'>

/** The amounts taken in a round, without those of one bidder on one space, except the ones that `keeps` accepts. */
function takenWithout({ taken }: Round, bidder: string, space: Space, keeps?: (bid: Bid) => boolean): Bid[] {
  return taken.filter((bid) => bid.bidder !== bidder || bid.space !== space || keeps?.(bid))
}

/**
 * An amendment changes the bid that the round opened with. A raise in this round stays if it is above the amended rent.
 */
function amendOpenRound(auction: Auction, amendment: UndatedAmendment): Auction {
  const { building } = auction
  const { bidder, lots, rent } = amendment
  const space = spaceByIds(building, lots)
  const changedAuction = changeRound(auction, (round) => {
    const { openingBook: before, book } = round
    const openingRent = standingOn(before, bidder, space)?.rent
    const currentRent = standingOn(book, bidder, space)?.rent
    const staysRaised = openingRent !== currentRent && rent !== null && (currentRent ?? 0) > rent
    return {
      openingBook: amendedBook(building, before, amendment),
      book: staysRaised ? book : amendedBook(building, book, amendment),
      taken: takenWithout(round, bidder, space, (bid) => rent !== null && bid.rent > rent),
    }
  })
  const amendments = [...auction.amendments, { ...amendment, round: auction.rounds.length }]
  return { ...withHandInUndone(changedAuction, bidder, space), amendments }
}

/** A bidder whose raise no longer keeps his bid alive must come to the desk again. */
function withHandInUndone(auction: Auction, bidder: string, space: Space): Auction {
  return changeRound(auction, (round) => {
    const bid = standingOn(round.book, bidder, space)
    return bid && isFreezing(auction, round, bid)
      ? { handedIn: new Set([...round.handedIn].filter((id) => id !== bidder)) }
      : {}
  })
}

/** In a reopened round, an amendment that was made after its close changes the amount that the round closed with. */
function amendReopenedRound(auction: Auction, amendment: UndatedAmendment): Auction {
  const { building } = auction
  const { bidder, lots, rent, was, bid } = amendment
  const space = spaceByIds(building, lots)
  const openingBid = standingOn(assertDefined(currentRound(auction)).openingBook, bidder, space)
  // A bid that froze at this round's own close may do so again, so its unfreezing goes on waiting.
  if (amendment.unfreezes && !openingBid?.frozen)
    return { ...auction, amendments: [...auction.amendments, { ...amendment, round: auction.rounds.length + 1 }] }
  const openingRent = openingBid?.rent
  if (was === undefined || rent === null || !bid || was === openingRent) return amendOpenRound(auction, amendment)
  const changedAuction = changeRound(auction, (round) => ({
    book: amendedBook(building, round.book, amendment),
    taken: takenWithout(round, bidder, space, (each) => each.rent < Math.min(rent, was)).concat(
      rent === openingRent ? [] : { ...bid, rent },
    ),
  }))
  if (openingRent !== undefined && rent < openingRent) return amendOpenRound(changedAuction, amendment)
  const amendments = [...auction.amendments, { ...amendment, round: auction.rounds.length, isOfOwnRound: true }]
  return { ...withHandInUndone(changedAuction, bidder, space), amendments }
}

/** Opens a closed round again. Amendments that waited for the next round then count in this one. */
export function reopenRound(auction: Auction, number: number): Auction {
  const amendments = auction.amendments.filter(({ round }) => round <= number)
  const waitingAmendments = amendmentsFor(auction, number + 1)
  const rewound = {
    ...auction,
    cancelled: false,
    amendments,
    lettingSteps: [],
    rounds: auction.rounds.slice(0, number),
  }
  return waitingAmendments.reduce(
    amendReopenedRound,
    changeRound(rewound, ({ published, outcome, withdrawn, withdrawnBids = [], book }) => ({
      withdrawnBids: published ? [...withdrawnBids, ...[...book.values()].flat()] : withdrawnBids,
      closed: null,
      excluded: auction.excluded,
      ...UNSOLVED,
      withdrawn: published && outcome ? outcome : withdrawn,
    })),
  )
}

/** Takes back all that this round did to a bid: a new one goes, a raised one returns to its earlier rent. */
export function strikeBid(auction: Auction, bidder: string, lots: readonly string[]): Auction {
  const space = spaceByIds(auction.building, lots)
  return changeRound(auction, (round) => {
    const openingBid = standingOn(round.openingBook, bidder, space)
    const bidderBids = (round.book.get(bidder) ?? []).flatMap((bid) => (bid.space === space ? (openingBid ?? []) : bid))
    const book = new Map(round.book).set(bidder, bidderBids)
    if (bidderBids.length === 0) book.delete(bidder)
    const handedIn = new Set(round.handedIn)
    if (bidderBids.every((bid) => bid.rent === standingOn(round.openingBook, bidder, bid.space)?.rent))
      handedIn.delete(bidder)
    return { book, handedIn, taken: takenWithout(round, bidder, space) }
  })
}

/**
 * Strikes what this round did to a bid, and enters the corrected bid. Its earlier, lower amounts of this round stay in
 * `taken`.
 */
export function correctBid(auction: Auction, { bidder, lots, bid }: EventOf<'bid-corrected'>): Auction {
  const space = spaceByIds(auction.building, lots)
  const isSameBidderAndSpace = bid.bidder === bidder && spaceByIds(auction.building, bid.lots) === space
  const takenOnSpace = assertDefined(currentRound(auction)).taken.filter(
    (each) => each.bidder === bidder && each.space === space,
  )
  const lowerAmounts = takenOnSpace.slice(0, -1).filter(({ rent }) => isSameBidderAndSpace && rent < bid.rent)
  const afterStrike = changeRound(strikeBid(auction, bidder, lots), ({ taken }) => ({
    taken: [...taken, ...lowerAmounts],
  }))
  return enterBids(afterStrike, { bids: [bid] })
}

/** Keeps the bid that this event takes out, so that it cannot come back unnoticed with a file that still holds it. */
export function withMistake(auction: Auction, event: EventOf<'bid-struck' | 'bid-corrected' | 'bid-amended'>): Auction {
  const space = spaceByIds(auction.building, event.lots)
  const bid =
    event.type === 'bid-amended'
      ? findAmendableBid(auction, event.bidder, space)
      : standingOn(assertDefined(currentRound(auction), 'a round').book, event.bidder, space)
  return { ...auction, mistakenBids: auction.mistakenBids.concat(bid ?? []) }
}

/** Between rounds an amendment waits for the next one. */
export function amendBid(auction: Auction, event: EventOf<'bid-amended' | 'bid-unfrozen'>): Auction {
  const bid = findAmendableBid(auction, event.bidder, spaceByIds(auction.building, event.lots))
  const amendment: UndatedAmendment =
    event.type === 'bid-amended' ? { ...event, bid } : { ...event, rent: assertDefined(bid).rent, unfreezes: true }
  return currentRound(auction)?.closed
    ? { ...auction, amendments: [...auction.amendments, { ...amendment, round: auction.rounds.length + 1 }] }
    : amendOpenRound(auction, amendment)
}
