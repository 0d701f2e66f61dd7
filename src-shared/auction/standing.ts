import type { Cents } from '../basics/units'
import { standingOn, termsOf, type Book, type StandingBid } from '../bids/bid'
import { writeCode, type SlipBid } from '../bids/bid-code'
import type { Bidder } from '../bids/bidder'
import { bookAtOpening } from './activity'
import { designOf } from './designs'
import { phaseOf } from './phase'
import type { Auction, Round } from './state'
import { wins } from './state/round-facts'

/** The round that bids are for now: the open one, or else the next. */
export function biddingRound(auction: Auction): number {
  return auction.rounds.length + (phaseOf(auction) === 'open' ? 0 : 1)
}

/** The least raise of a bid that the design asks for after a round, as a rent; null where it asks none. */
export function leastRentAfter(auction: Auction, round: Round, bid: StandingBid): Cents | null {
  const { keepsAlive, ask, keepsLosers } = designOf(auction)
  return keepsAlive?.(auction, round, bid) ?? ask?.(auction, round, bid.space, keepsLosers ? bid : undefined) ?? null
}

/** A bidder's bids as they stand in a round, in the order of his slip. `book` is by default the one that it opens with. */
export function slipBids(auction: Auction, number: number, bidder: string, book?: Book): SlipBid[] {
  const previous = auction.rounds[number - 2]
  const opening =
    auction.rounds[number - 1]?.before ?? (number === biddingRound(auction) ? bookAtOpening(auction) : undefined)
  return ((book ?? opening)?.get(bidder) ?? []).map((bid) => {
    const before = opening && standingOn(opening, bidder, bid.space)
    return {
      ...termsOf(bid),
      since: bid.since,
      frozen: bid.frozen,
      winning: previous !== undefined && wins(previous, bid),
      least: previous && before && !bid.frozen ? leastRentAfter(auction, previous, before) : null,
    }
  })
}

/** The code on a bidder's form or slip for a round; a link to the bidder's page where staff have given its address. */
export function standingCode(auction: Auction, round: number, { id: bidder, type, allOrNothing }: Bidder): string {
  const bids = slipBids(auction, round, bidder)
  const code = writeCode(auction.building, { kind: 'standing', round, bidder, type, allOrNothing, bids })
  return auction.stationery.pageAddress ? `${auction.stationery.pageAddress}#${code}` : code
}
