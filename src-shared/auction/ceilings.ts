// A raise toward a ceiling is no event. It follows from the round as it closes, so a reopened round works it out anew.
import { lowestOf } from '../basics/cents'
import { standingOn, type StandingBid } from '../bids/bid'
import { bidderOf } from '../bids/bidder'
import { openCeilingOf } from '../bids/instructions'
import { rentRightsOf } from '../bids/rights'
import { designOf } from './designs'
import { roundBefore, type Auction, type Round } from './state'

/**
 * One bidder's bids in an open round, with the raises that his ceilings bring if it closes now. Where they share his
 * limit, they are raised from the top down. Nobody is raised who may not bid himself.
 */
export function withCeilingRaises(auction: Auction, round: Round, id: string): readonly StandingBid[] {
  let bids = round.book.get(id) ?? []
  const previous = roundBefore(auction, round)
  const { stepAfter } = designOf(auction)
  if (!previous || !stepAfter || !bids.some(openCeilingOf)) return bids
  const bidder = bidderOf(auction, id)
  if (bidder.admitted === false || round.excluded.has(id)) return bids
  for (const [i, bid] of bids.entries()) {
    const openingBid = standingOn(round.openingBook, id, bid.space)
    const step = openingBid && stepAfter(auction, previous, openingBid)
    const ceiling = openCeilingOf(bid)
    if (!step || !ceiling) continue
    const { capByRules, limitOn } = rentRightsOf(auction.building, bidder, bids)
    const rent = lowestOf(step, ceiling, capByRules(bid.space, bid.use), limitOn(bid.rent))
    if (rent > bid.rent) bids = bids.with(i, { ...bid, rent })
  }
  return bids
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
