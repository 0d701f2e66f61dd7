import { sameId } from '../basics/ids'
import type { StandingBid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { isAtCap } from '../bids/bidding'
import { isRaisedByCeiling } from './ceilings'
import { designOf } from './designs'
import { roundRightsIn } from './rights'
import { roundBefore, winnersOf, type Auction, type Round } from './state'

/** Whether the bidder was checked in at the door, or has handed in bids in any round. */
export function hasCome({ checkedIn, rounds }: Auction, bidder: string): boolean {
  const cameFor = ({ handedIn, sentBack, playedByRobots }: Round): boolean =>
    (handedIn.has(bidder) && !playedByRobots.has(bidder)) || sentBack.has(bidder)
  return checkedIn.has(bidder) || rounds.some(cameFor)
}

/** The bidders who name this bidder, by id or by name, as their representative. */
export function biddersRepresentedBy({ bidders }: Auction, { id, name }: Bidder): Bidder[] {
  return bidders.all.filter(
    ({ representedBy: representative }) =>
      representative !== undefined && (sameId(representative, id) || sameId(representative, name)),
  )
}

/** Whether the bidder has not been to a desk in this round, and need not, since a ceiling raises for him. */
export function isHandedInByCeiling(auction: Auction, round: Round, bidder: string): boolean {
  return !round.handedIn.has(bidder) && !round.sentBack.has(bidder) && isRaisedByCeiling(auction, round, bidder)
}

export function countsAsHandedIn(auction: Auction, round: Round, bidder: string): boolean {
  return round.handedIn.has(bidder) || isHandedInByCeiling(auction, round, bidder)
}

/** Whether the bidder has bids, and can raise none because each is the most that the rules allow. */
export function hasAllAtCap(auction: Auction, round: Round, bidder: string): boolean {
  return round.book.get(bidder)?.every((bid) => isAtCap(auction, bid)) ?? false
}

/**
 * The bidders who did not win the round before, could have bid more in this one, and have not. An open-ended design has
 * none, since silence is how its bidders drop out.
 */
export function silentBidders(auction: Auction, round: Round): Bidder[] {
  if (designOf(auction).openEnded) return []
  const previous = roundBefore(auction, round)
  const { takesNewSpaces } = roundRightsIn(auction, round.number)
  const canRaise = (bid: StandingBid): boolean => !bid.frozen && !isAtCap(auction, bid)
  const canBid = (id: string): boolean =>
    round.book.get(id)?.some(canRaise) || (takesNewSpaces && !hasAllAtCap(auction, round, id))
  const isAccountedFor = (id: string): boolean =>
    countsAsHandedIn(auction, round, id) ||
    round.sentBack.has(id) ||
    round.excluded.has(id) ||
    (previous !== undefined && winnersOf(previous).has(id))
  return auction.bidders.all.filter(({ id, admitted }) => admitted !== false && !isAccountedFor(id) && canBid(id))
}
