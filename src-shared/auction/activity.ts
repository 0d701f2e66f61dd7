import { assertDefined } from '../basics/assert'
import { groupBy } from '../basics/lists'
import type { Cents } from '../basics/units'
import { standingOn, typeOf, type Book, type StandingBid } from '../bids/bid'
import { bidderOf } from '../bids/bidder'
import { capOf } from '../building/building'
import { designOf, isLastRound } from './designs'
import { bidsOf, currentRound, isDecided, roundBefore, type Auction, type Round } from './state'
import { bookAfter } from './state/amendments'
import { wins } from './state/round-facts'

/** The rent that a bid must reach in this round not to freeze; null where it is safe whatever happens. */
export function rentToReach(auction: Auction, round: Round, bid: StandingBid): Cents | null {
  const previous = roundBefore(auction, round)
  const before = standingOn(round.before, bid.bidder, bid.space)
  return (previous && before && designOf(auction).keepsAlive?.(auction, previous, before)) ?? null
}

/** Whether the bid freezes if the round closes now. */
export function isFreezing(auction: Auction, round: Round, bid: StandingBid): boolean {
  return !bid.frozen && bid.rent < (rentToReach(auction, round, bid) ?? 0)
}

export function aboutToFreeze(auction: Auction, round: Round): StandingBid[] {
  return bidsOf(round).filter((bid) => isFreezing(auction, round, bid))
}

/** The bids that compete in a round. */
export function bookAtClose(auction: Auction, round: Round): Book {
  const { keepsAlive, startsAfresh } = designOf(auction)
  const previous = roundBefore(auction, round)
  const book = new Map(startsAfresh && previous ? bookAfter(auction, previous) : [])
  for (const [bidder, own] of round.book) {
    const earlier = book.get(bidder)?.filter(({ space }) => !own.some((bid) => bid.space === space)) ?? []
    book.set(bidder, [
      ...earlier,
      ...own.map((bid) => (keepsAlive && isFreezing(auction, round, bid) ? { ...bid, frozen: true } : bid)),
    ])
  }
  return book
}

/** The bids that stand when the next round opens. */
export function bookAtOpening(auction: Auction): Book {
  const last = currentRound(auction)
  const { keepsLosers, startsAfresh } = designOf(auction)
  if (!last?.closed || startsAfresh) return new Map()
  const book = bookAfter(auction, last)
  if (keepsLosers) return book
  const winning = [...book.values()].flat().filter((bid) => wins(last, bid))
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

/** Whether that rent is more than the bidder may bid, so that nothing can keep the bid from freezing. */
export function isAboveCap(auction: Auction, bid: StandingBid, rent: Cents | null): boolean {
  return rent !== null && rent > capOf(typeOf(auction.building, bidderOf(auction, bid.bidder)))
}

/** The bids that compete in the open round, or else will in the next. */
export function competingBook(auction: Auction): Book {
  const round = assertDefined(currentRound(auction), 'a round')
  if (!round.closed) return bookAtClose(auction, round)
  return designOf(auction).startsAfresh ? bookAfter(auction, round) : bookAtOpening(auction)
}
