import { assertDefined } from '../basics/assert'
import { groupBy } from '../basics/lists'
import type { Cents } from '../basics/units'
import { withLaterBids, standingOn, type Book, type StandingBid } from '../bids/bid'
import { designOf, isLastRound } from './designs'
import { currentRound, isDecided, roundBefore, type Auction, type Round } from './state'
import { bookAfter } from './state/amendments'
import { wins } from './state/round-facts'

/** The rent that a bid must reach in this round not to freeze; null where it is safe whatever happens. */
export function rentToReach(auction: Auction, round: Round, bid: StandingBid): Cents | null {
  const previous = roundBefore(auction, round)
  const openingBid = standingOn(round.openingBook, bid.bidder, bid.space)
  return (previous && openingBid && designOf(auction).keepsAlive?.(auction, previous, openingBid)) ?? null
}

/** Whether the bid freezes if the round closes now. */
export function isFreezing(auction: Auction, round: Round, bid: StandingBid): boolean {
  return !bid.frozen && bid.rent < (rentToReach(auction, round, bid) ?? 0)
}

/** In a design whose rounds start afresh: the bids of the earlier rounds, which still compete. Otherwise empty. */
export function earlierBook(auction: Auction, round: number): Book {
  const previous = auction.rounds[round - 2]
  return previous && designOf(auction).startsAfresh ? bookAfter(auction, previous) : new Map()
}

/** The bids that compete when a round closes, frozen where the activity rule says so. */
export function bookAtClose(auction: Auction, round: Round): Book {
  const { keepsAlive } = designOf(auction)
  const book = new Map(earlierBook(auction, round.number))
  for (const [bidder, bidderBids] of round.book) {
    const closedBids = bidderBids.map((bid) =>
      keepsAlive && isFreezing(auction, round, bid) ? { ...bid, frozen: true } : bid,
    )
    book.set(bidder, withLaterBids(book.get(bidder), closedBids))
  }
  return book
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
  if (!round.closed) return isFreezing(auction, round, bid) ? rentToReach(auction, round, bid) : null
  return isDecided(round) && !isLastRound(auction, round)
    ? (designOf(auction).keepsAlive?.(auction, round, bid) ?? null)
    : null
}

/** The bids that compete in the open round, or else will in the next. */
export function competingBook(auction: Auction): Book {
  const round = assertDefined(currentRound(auction), 'a round')
  if (!round.closed) return bookAtClose(auction, round)
  return designOf(auction).startsAfresh ? bookAfter(auction, round) : bookAtOpening(auction)
}
