import { assertDefined } from '../basics/assert'
import type { Cents } from '../basics/units'
import { bidOf, instructionKeys, standingOn, withBid, type Bid } from '../bids/bid'
import { changesBid, hasInstructions, instructionsOf } from '../bids/instructions'
import { spaceByIds, type Space } from '../building/space'
import { isFreezingBelowCap } from './activity'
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
  { bids, file, codes = [], unchanged = [], sentBack = [], byRobots }: Omit<EventOf<'bids-entered'>, 'type'>,
): Auction {
  return changeRound(auction, (round) => {
    const book = new Map(round.book)
    const taken: Bid[] = []
    for (const bid of bids.map((terms) => bidOf(auction.building, terms))) {
      taken.push({ ...instructionsOf(standingOn(book, bid.bidder, bid.space) ?? {}), ...bid })
      book.set(bid.bidder, withBid(book.get(bid.bidder) ?? [], bid, round.number))
    }
    const deliverers = [...bids.map(({ bidder }) => bidder), ...unchanged]
    const handedIn = new Set([...round.handedIn, ...deliverers.filter((id) => !sentBack.includes(id))])
    return {
      book,
      taken: round.taken.concat(taken),
      files: file ? [...round.files, file] : round.files,
      codes: new Set([...round.codes, ...codes]),
      instructed: new Set([...round.instructed, ...bids.flatMap(instructionKeys)]),
      handedIn,
      playedByRobots: new Set(
        byRobots
          ? [...round.playedByRobots, ...deliverers]
          : [...round.playedByRobots].filter((id) => !deliverers.includes(id)),
      ),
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
 * The steps of a round once a bid's opening rent is amended. A step that is no raise on the amended rent goes, but for
 * the instructions that it gave.
 */
function takenAfterAmendment(round: Round, bidder: string, space: Space, rent: Cents | null): Bid[] {
  const openingRent = standingOn(round.openingBook, bidder, space)?.rent
  return round.taken.flatMap((bid) => {
    if (bid.bidder !== bidder || bid.space !== space) return bid
    if (rent === null) return []
    const isRaise = bid.rent > rent && bid.rent !== openingRent
    if (isRaise) return bid
    return hasInstructions(bid) ? { ...bid, rent } : []
  })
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
      taken: takenAfterAmendment(round, bidder, space, rent),
    }
  })
  const amendments = [...auction.amendments, { ...amendment, round: auction.rounds.length }]
  return { ...withHandInUndone(changedAuction, bidder, space), amendments }
}

/** A bidder whose raise no longer keeps his bid alive must come to the desk again. */
function withHandInUndone(auction: Auction, bidder: string, space: Space): Auction {
  return changeRound(auction, (round) => {
    const bid = standingOn(round.book, bidder, space)
    return bid && isFreezingBelowCap(auction, round, bid)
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

/** The bids of a closed round at the amounts that its slips show. */
function publishedBids(round: Round): Bid[] {
  return [...round.book.values()]
    .flat()
    .map((bid) => standingOn(round.closed ?? round.book, bid.bidder, bid.space) ?? bid)
}

/** Opens a closed round again. Amendments that waited for the next round then count in this one. */
export function reopenRound(auction: Auction, number: number): Auction {
  const amendments = auction.amendments.filter(({ round }) => round <= number)
  const waitingAmendments = amendmentsFor(auction, number + 1)
  const rewound = {
    ...auction,
    cancelled: false,
    amendments,
    priorityChanges: auction.priorityChanges.map((change) => ({ ...change, round: Math.min(change.round, number) })),
    lettingSteps: [],
    rounds: auction.rounds.slice(0, number),
  }
  return waitingAmendments.reduce(
    amendReopenedRound,
    changeRound(rewound, (round) => ({
      withdrawnBids: [...(round.withdrawnBids ?? []), ...(round.published ? publishedBids(round) : [])],
      closed: null,
      queue: undefined,
      excluded: auction.excluded,
      ...UNSOLVED,
      withdrawn: round.published && round.outcome ? round.outcome : round.withdrawn,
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
    if (!bidderBids.some((bid) => changesBid(standingOn(round.openingBook, bidder, bid.space), bid)))
      handedIn.delete(bidder)
    return { book, handedIn, taken: takenWithout(round, bidder, space) }
  })
}

/** The steps on one bid that changed it. A desk also records an instruction that only repeats what stands. */
export function withoutRepeats(steps: readonly Bid[], openingBid?: Bid): Bid[] {
  return steps.filter((step, i) => changesBid(steps[i - 1] ?? openingBid, step))
}

/**
 * Strikes what this round did to a bid, and enters the corrected bid. Its earlier steps of this round stay in
 * `taken`, where they are lower or gave other instructions.
 */
export function correctBid(auction: Auction, { bidder, lots, bid }: EventOf<'bid-corrected'>): Auction {
  const space = spaceByIds(auction.building, lots)
  const isSameBidderAndSpace = bid.bidder === bidder && spaceByIds(auction.building, bid.lots) === space
  const takenOnSpace = assertDefined(currentRound(auction)).taken.filter(
    (each) => each.bidder === bidder && each.space === space,
  )
  const lowerSteps = withoutRepeats(takenOnSpace)
    .slice(0, -1)
    .filter((step) => isSameBidderAndSpace && step.rent <= bid.rent)
  const earlierSteps = changesBid(lowerSteps.at(-1), bid) ? lowerSteps : lowerSteps.slice(0, -1)
  const afterStrike = changeRound(strikeBid(auction, bidder, lots), ({ taken }) => ({
    taken: [...taken, ...earlierSteps],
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
