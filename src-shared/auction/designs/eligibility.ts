import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import { standingOn, type Bid } from '@shared/bids/bid'
import { refusal } from '@shared/bids/refusal'
import type { Lot } from '@shared/building/building'
import { message } from '@shared/messages'
import { currentRound, roundBefore, type Auction, type Round } from '../state'
import { wins } from '../state/round-facts'
import type { Design } from './design'

/** Of a bidder's bids in a round, those that he placed in it, and those that were winning when it opened. */
export function activeAmong(auction: Auction, round: Round, bidderBids: readonly Bid[]): Bid[] {
  const previous = roundBefore(auction, round)
  return bidderBids.filter(
    (bid) =>
      standingOn(round.openingBook, bid.bidder, bid.space)?.rent !== bid.rent || (previous && wins(previous, bid)),
  )
}

function lotsOfBids(bids: readonly Bid[]): Set<Lot> {
  return new Set(bids.flatMap(({ space }) => space.lots))
}

/** On how many lots a bidder was active in a round. */
export function activityOf(auction: Auction, round: Round, bidder: string): number {
  return lotsOfBids(activeAmong(auction, round, round.book.get(bidder) ?? [])).size
}

/** Refuses a bid below what the design asks, and then one on more lots than its bidder is eligible for. */
export function refuseByAskAndEligibility(
  ask: NonNullable<Design['ask']>,
  eligibility: NonNullable<Design['eligibility']>,
): NonNullable<Design['refuse']> {
  return (auction, { bid, bidderBids, standing }) => {
    const round = assertDefined(currentRound(auction))
    const previous = roundBefore(auction, round)
    const least = ask(auction, previous, bid.space, standing)
    if (bid.rent < least) return refusal('below-ask', message('bid.belowAsk', { ask: least }))
    if (!previous) return null
    const lots = lotsOfBids([bid, ...activeAmong(auction, round, bidderBids)]).size
    const most = eligibility(auction, previous, bid.bidder)
    return lots > most ? refusal('not-eligible', message('bid.notEligible', { lots, most })) : null
  }
}

/**
 * Whether no bidder is eligible for more lots than he is winning. The paper compares the total eligibility with the
 * number of all lots. That is the same where every lot is let, but otherwise it stops while bidders still compete.
 */
export function isEligibilitySpent(auction: Auction, round: Round): boolean {
  return (
    sum(round.book.keys(), (bidder) => (round.excluded.has(bidder) ? 0 : activityOf(auction, round, bidder))) <=
    sum(round.outcome?.winners ?? [], ({ lots }) => lots.length)
  )
}
