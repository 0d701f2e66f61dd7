import { standingOn, termsOf, type Book } from '../bids/bid'
import { writeCode, type SlipBid } from '../bids/bid-code'
import { profileOf, type Bidder } from '../bids/bidder'
import { bookAtOpening } from './activity'
import { biddingRound } from './phase'
import { leastRentAfter } from './rights'
import type { Auction } from './state'
import { wins } from './state/round-facts'

/**
 * A bidder's bids as they stand in a round, in the order of his slip. By default `book` is the one that the round opens
 * with.
 */
export function slipBids(auction: Auction, roundNumber: number, bidder: string, book?: Book): SlipBid[] {
  const previous = auction.rounds[roundNumber - 2]
  const openingBook =
    auction.rounds[roundNumber - 1]?.openingBook ??
    (roundNumber === biddingRound(auction) ? bookAtOpening(auction) : undefined)
  return ((book ?? openingBook)?.get(bidder) ?? []).map((bid) => {
    const openingBid = openingBook && standingOn(openingBook, bidder, bid.space)
    return {
      ...termsOf(bid),
      ...(openingBid?.rent !== bid.rent && { opening: openingBid?.rent ?? null }),
      since: bid.since,
      frozen: bid.frozen,
      winning: previous !== undefined && wins(previous, bid),
      least: previous && openingBid && !bid.frozen ? leastRentAfter(auction, previous, openingBid) : null,
    }
  })
}

/** The code on a bidder's form or slip for a round; a link to the bidder's page where staff have given its address. */
export function standingCode(auction: Auction, round: number, bidder: Bidder): string {
  const bids = slipBids(auction, round, bidder.id)
  const code = writeCode(auction.building, { kind: 'standing', round, bidder: bidder.id, ...profileOf(bidder), bids })
  return auction.stationery.pageAddress ? `${auction.stationery.pageAddress}#${code}` : code
}
