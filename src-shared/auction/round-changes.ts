import { assertDefined } from '../basics/assert'
import { bidOf, standingOn, withBid, type Bid } from '../bids/bid'
import { spaceByIds, type Space } from '../building/space'
import { isFreezing } from './activity'
import { amendable } from './amending'
import { currentRound, type Amendment, type Auction, type Round } from './state'
import { amended, amendmentsFor } from './state/amendments'
import type { EventOf } from './state/events'

export const UNSOLVED = { outcome: null, accepted: false, published: false } as const

export function changeRound(auction: Auction, change: (round: Round) => Partial<Round>): Auction {
  const round = assertDefined(currentRound(auction), 'a round')
  return { ...auction, rounds: auction.rounds.with(-1, { ...round, ...change(round) }) }
}

export function enter(
  auction: Auction,
  { bids, file, codes = [], unchanged = [] }: Omit<EventOf<'bids-entered'>, 'type'>,
): Auction {
  return changeRound(auction, (round) => {
    const book = new Map(round.book)
    const taken = bids.map((terms) => bidOf(auction.building, terms))
    for (const bid of taken) book.set(bid.bidder, withBid(book.get(bid.bidder) ?? [], bid, round.number))
    return {
      book,
      taken: round.taken.concat(taken),
      files: file ? [...round.files, file] : round.files,
      codes: new Set([...round.codes, ...codes]),
      handedIn: new Set([...round.handedIn, ...bids.map(({ bidder }) => bidder), ...unchanged]),
    }
  })
}

type Mend = Omit<Amendment, 'round'>

function takenBut({ taken }: Round, bidder: string, space: Space, keeps?: (bid: Bid) => boolean): Bid[] {
  return taken.filter((bid) => bid.bidder !== bidder || bid.space !== space || keeps?.(bid))
}

/** An amendment changes the bid that the round opened with. A raise since then stays, if it still is one. */
function amendOpenRound(auction: Auction, amendment: Mend): Auction {
  const { building } = auction
  const { bidder, lots, rent } = amendment
  const space = spaceByIds(building, lots)
  const changed = changeRound(auction, (round) => {
    const { before, book } = round
    const earlier = standingOn(before, bidder, space)?.rent
    const now = standingOn(book, bidder, space)?.rent
    const staysRaised = earlier !== now && rent !== null && (now ?? 0) > rent
    return {
      before: amended(building, before, amendment),
      book: staysRaised ? book : amended(building, book, amendment),
      taken: takenBut(round, bidder, space, (bid) => rent !== null && bid.rent > rent),
    }
  })
  const amendments = [...auction.amendments, { ...amendment, round: auction.rounds.length }]
  return { ...awaitedAgain(changed, bidder, space), amendments }
}

/** A bidder whose raise no longer keeps his bid alive must come to the desk again. */
function awaitedAgain(auction: Auction, bidder: string, space: Space): Auction {
  return changeRound(auction, (round) => {
    const bid = standingOn(round.book, bidder, space)
    return bid && isFreezing(auction, round, bid)
      ? { handedIn: new Set([...round.handedIn].filter((id) => id !== bidder)) }
      : {}
  })
}

/** In a round that is open again, an amendment that followed it mends the amount that it closed with. */
function amendReopenedRound(auction: Auction, amendment: Mend): Auction {
  const { building } = auction
  const { bidder, lots, rent, was, bid } = amendment
  const space = spaceByIds(building, lots)
  const earlier = standingOn(assertDefined(currentRound(auction)).before, bidder, space)?.rent
  if (was === undefined || rent === null || !bid || was === earlier) return amendOpenRound(auction, amendment)
  const changed = changeRound(auction, (round) => ({
    book: amended(building, round.book, amendment),
    taken: takenBut(round, bidder, space, (each) => each.rent < Math.min(rent, was)).concat(
      rent === earlier ? [] : { ...bid, rent },
    ),
  }))
  if (earlier !== undefined && rent < earlier) return amendOpenRound(changed, amendment)
  const amendments = [...auction.amendments, { ...amendment, round: auction.rounds.length, isOfOwnRound: true }]
  return { ...awaitedAgain(changed, bidder, space), amendments }
}

/** Amendments that waited for the next round now count in this one. */
export function reopen(auction: Auction, number: number): Auction {
  const amendments = auction.amendments.filter(({ round }) => round <= number)
  const later = amendmentsFor(auction, number + 1)
  const rewound = {
    ...auction,
    cancelled: false,
    amendments,
    lettingSteps: [],
    rounds: auction.rounds.slice(0, number),
  }
  return later.reduce(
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

/** Takes back what this round did to a bid: a new one goes, a raised one returns to its earlier rent. */
export function strike(auction: Auction, bidder: string, lots: readonly string[]): Auction {
  const space = spaceByIds(auction.building, lots)
  return changeRound(auction, (round) => {
    const earlier = standingOn(round.before, bidder, space)
    const own = (round.book.get(bidder) ?? []).flatMap((bid) => (bid.space === space ? (earlier ?? []) : bid))
    const book = new Map(round.book).set(bidder, own)
    if (own.length === 0) book.delete(bidder)
    const handedIn = new Set(round.handedIn)
    if (own.every((bid) => bid.rent === standingOn(round.before, bidder, bid.space)?.rent)) handedIn.delete(bidder)
    return { book, handedIn, taken: takenBut(round, bidder, space) }
  })
}

/** Puts a bid in the place of what this round did to another. The lower amounts that it had before in the round stay known. */
export function correct(auction: Auction, { bidder, lots, bid }: EventOf<'bid-corrected'>): Auction {
  const space = spaceByIds(auction.building, lots)
  const isSamePlace = bid.bidder === bidder && spaceByIds(auction.building, bid.lots) === space
  const own = assertDefined(currentRound(auction)).taken.filter(
    (each) => each.bidder === bidder && each.space === space,
  )
  const earlier = own.slice(0, -1).filter(({ rent }) => isSamePlace && rent < bid.rent)
  const struck = changeRound(strike(auction, bidder, lots), ({ taken }) => ({ taken: [...taken, ...earlier] }))
  return enter(struck, { bids: [bid] })
}

/** Keeps the bid that this event takes out, so that it cannot come back unnoticed with a file that still holds it. */
export function withMistake(auction: Auction, event: EventOf<'bid-struck' | 'bid-corrected' | 'bid-amended'>): Auction {
  const space = spaceByIds(auction.building, event.lots)
  const bid =
    event.type === 'bid-amended'
      ? amendable(auction, event.bidder, space)
      : standingOn(assertDefined(currentRound(auction), 'a round').book, event.bidder, space)
  return { ...auction, mistaken: auction.mistaken.concat(bid ?? []) }
}

/** Between rounds an amendment waits for the next one. */
export function amend(auction: Auction, event: EventOf<'bid-amended'>): Auction {
  const amendment = { ...event, bid: amendable(auction, event.bidder, spaceByIds(auction.building, event.lots)) }
  return currentRound(auction)?.closed
    ? { ...auction, amendments: [...auction.amendments, { ...amendment, round: auction.rounds.length + 1 }] }
    : amendOpenRound(auction, amendment)
}
