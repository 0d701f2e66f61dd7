import { assertDefined } from '../basics/assert'
import { lowestOf } from '../basics/cents'
import { groupBy } from '../basics/lists'
import type { Cents } from '../basics/units'
import { withLaterBids, standingOn, type Book, type StandingBid } from '../bids/bid'
import { capOfBid, isAtCap } from '../bids/bidding'
import { bidAtClose, withCeilingRaises } from './ceilings'
import { designOf, isLastRound } from './designs'
import { currentRound, isDecided, roundBefore, type Auction, type Round } from './state'
import { bookAfter } from './state/amendments'
import { wins } from './state/round-facts'

/**
 * What a bidder is asked to bid, where the rule asks for `least`. A bid at its cap has nothing to lose by freezing, so
 * nobody is asked for more than that, and at the cap for nothing.
 */
export function askedWithinCap(auction: Auction, bid: StandingBid, least: Cents | null | undefined): Cents | null {
  return least && !isAtCap(auction, bid) ? lowestOf(least, capOfBid(auction, bid)) : null
}

/** The rent that a bid must reach in this round not to freeze; null where it is safe whatever happens. */
export function rentToReach(auction: Auction, round: Round, bid: StandingBid): Cents | null {
  const previous = roundBefore(auction, round)
  const openingBid = standingOn(round.openingBook, bid.bidder, bid.space)
  return (previous && openingBid && designOf(auction).keepsAlive?.(auction, previous, openingBid)) ?? null
}

/** Whether the bid freezes if the round closes now. */
export function isFreezing(auction: Auction, round: Round, bid: StandingBid): boolean {
  return !bid.frozen && bidAtClose(auction, round, bid).rent < (rentToReach(auction, round, bid) ?? 0)
}

/** As {@link isFreezing}, for the bids that could have gone higher. Only those are worth a warning. */
export function isFreezingBelowCap(auction: Auction, round: Round, bid: StandingBid): boolean {
  return isFreezing(auction, round, bid) && !isAtCap(auction, bidAtClose(auction, round, bid))
}

/** In a design whose rounds start afresh: the bids of the earlier rounds, which still compete. Otherwise empty. */
export function earlierBook(auction: Auction, round: number): Book {
  const previous = auction.rounds[round - 2]
  return previous && designOf(auction).startsAfresh ? bookAfter(auction, previous) : new Map()
}

/** The bids of earlier rounds that still compete, with those that `bidsOf` gives for each bidder of this round. */
function withEarlierBook(auction: Auction, round: Round, bidsOf: (bidder: string) => readonly StandingBid[]): Book {
  const book = new Map(earlierBook(auction, round.number))
  for (const bidder of round.book.keys()) book.set(bidder, withLaterBids(book.get(bidder), bidsOf(bidder)))
  return book
}

/** The bids that compete when a round closes: first raised toward their ceilings, and then frozen where the rule says so. */
export function bookAtClose(auction: Auction, round: Round): Book {
  return withEarlierBook(auction, round, (bidder) =>
    withCeilingRaises(auction, round, bidder).map((bid) =>
      isFreezing(auction, round, bid) ? { ...bid, frozen: true } : bid,
    ),
  )
}

/** The bids that stand when the next round opens. */
export function bookAtOpening(auction: Auction): Book {
  const lastRound = currentRound(auction)
  const { keepsLosers, startsAfresh } = designOf(auction)
  if (!lastRound?.closed || startsAfresh) return new Map()
  const book = bookAfter(auction, lastRound)
  if (keepsLosers) return book
  const winning = [...book.values()].flat().filter((bid) => wins(lastRound, bid))
  return groupBy(winning, ({ bidder }) => bidder)
}

/** The least rent that keeps a standing bid alive: in the open round, or else in the one to come. */
export function rentToKeepAlive(auction: Auction, bid: StandingBid): Cents | null {
  const round = currentRound(auction)
  if (!round) return null
  if (!round.closed)
    return isFreezingBelowCap(auction, round, bid)
      ? askedWithinCap(auction, bid, rentToReach(auction, round, bid))
      : null
  if (!isDecided(round) || isLastRound(auction, round)) return null
  return askedWithinCap(auction, bid, designOf(auction).keepsAlive?.(auction, round, bid))
}

/** The bids that compete in the open round, as they stand now, or else will in the next. */
export function competingBook(auction: Auction): Book {
  const round = assertDefined(currentRound(auction), 'a round')
  if (!round.closed) return withEarlierBook(auction, round, (bidder) => round.book.get(bidder) ?? [])
  return designOf(auction).startsAfresh ? bookAfter(auction, round) : bookAtOpening(auction)
}
