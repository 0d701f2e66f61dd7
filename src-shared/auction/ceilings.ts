// A raise toward a ceiling is no event. It follows from the round as it closes, so a reopened round works it out anew.
import { assertDefined } from '../basics/assert'
import { bidKey, identityOf, standingOn, type StandingBid } from '../bids/bid'
import { bidderOf } from '../bids/bidder'
import { openCeilingOf, rentsAfterCeilings } from '../bids/instructions'
import { rentRightsOf } from '../bids/rights'
import { designOf } from './designs'
import { roundBefore, type Amendment, type Auction, type Round } from './state'
import { amendmentsFor, ceilingRaisesIn } from './state/amendments'

/**
 * One bidder's bids in an open round, with the raises that his ceilings bring if it closes now. Where they share his
 * limit, they are raised from the top down. Nobody is raised who may not bid himself.
 */
export function withCeilingRaises(auction: Auction, round: Round, id: string): readonly StandingBid[] {
  const bids = round.book.get(id) ?? []
  const previous = roundBefore(auction, round)
  const { stepAfter } = designOf(auction)
  if (!previous || !stepAfter || !bids.some(openCeilingOf)) return bids
  const bidder = bidderOf(auction, id)
  if (bidder.admitted === false || round.excluded.has(id)) return bids
  const { capOn, room } = rentRightsOf(auction.building, bidder, bids)
  const raisable = bids.map((bid) => {
    const openingBid = standingOn(round.openingBook, id, bid.space)
    const step = openingBid ? stepAfter(auction, previous, openingBid) : null
    return { ...bid, step, cap: capOn(bid.space, bid.use) }
  })
  const rents = rentsAfterCeilings(raisable, room)
  return bids.map((bid, i) => ({ ...bid, rent: assertDefined(rents[i]) }))
}

/** The bid as its round closed with it, or would if it closed now, whether or not it freezes. */
export function bidAtClose(auction: Auction, round: Round, bid: StandingBid): StandingBid {
  if (!openCeilingOf(bid)) return bid
  const bids = round.closed?.get(bid.bidder) ?? withCeilingRaises(auction, round, bid.bidder)
  return bids.find(({ space }) => space === bid.space) ?? bid
}

/** Whether a ceiling raises one of this bidder's bids as the round closes. He then need not come to a desk. */
export function isRaisedByCeiling(auction: Auction, round: Round, bidder: string): boolean {
  return (round.book.get(bidder) ?? []).some((bid) => bidAtClose(auction, round, bid).rent > bid.rent)
}

/** The amendments of bids that a ceiling raised as this round closed. Reopening it raises those bids anew. */
export function amendmentsOfCeilingRaises(auction: Auction, round: Round): Amendment[] {
  const raisedKeys = new Set(ceilingRaisesIn(round).map((bid) => bidKey(identityOf(bid))))
  const isOfRaise = ({ bid, rent, unfreezes }: Amendment): boolean =>
    bid !== undefined && rent !== null && !unfreezes && raisedKeys.has(bidKey(identityOf(bid)))
  return amendmentsFor(auction, round.number + 1).filter(isOfRaise)
}
