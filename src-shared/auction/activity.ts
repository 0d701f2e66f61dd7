import { capOf } from '../building/building'
import type { Cents } from '../units'
import { standingOn, typeOf, type Book, type StandingBid } from './bid'
import { designOf } from './designs'
import { bidderOf, currentRound, isDecided, type Auction, type Round } from './state'

/** The rent that a bid must reach in this round not to freeze; null where it is safe whatever happens. */
export function rentToReach(auction: Auction, round: Round, bid: StandingBid): Cents | null {
  const previous = auction.rounds[round.number - 2]
  const before = standingOn(round.before, bid.bidder, bid.space)
  return previous && before ? designOf(auction).keepsAlive(auction, previous, before) : null
}

/** Whether the bid freezes if the round closes now. */
export function isFreezing(auction: Auction, round: Round, bid: StandingBid): boolean {
  return !bid.frozen && bid.rent < (rentToReach(auction, round, bid) ?? 0)
}

export function bookAtClose(auction: Auction, round: Round): Book {
  return new Map(
    [...round.book].map(([bidder, own]) => [
      bidder,
      own.map((bid) => (isFreezing(auction, round, bid) ? { ...bid, frozen: true } : bid)),
    ]),
  )
}

/** The least rent that keeps a standing bid alive: in the open round, or else in the one to come. */
export function rentToKeepAlive(auction: Auction, bid: StandingBid): Cents | null {
  const round = currentRound(auction)
  if (!round) return null
  if (!round.closed) return isFreezing(auction, round, bid) ? rentToReach(auction, round, bid) : null
  const design = designOf(auction)
  return isDecided(round) && !design.isLast(auction, round) ? design.keepsAlive(auction, round, bid) : null
}

/** Whether that rent is more than the bidder may bid, so that nothing can keep the bid from freezing. */
export function isAboveCap(auction: Auction, bid: StandingBid, rent: Cents | null): boolean {
  return rent !== null && rent > capOf(typeOf(auction.building, bidderOf(auction, bid.bidder)))
}
