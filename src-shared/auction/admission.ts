import { assertDefined } from '../basics/assert'
import { admitBids, type Verdict } from '../bids/admission'
import type { HandedTerms } from '../bids/bid'
import type { Bidding } from '../bids/bidding'
import type { Refusal } from '../bids/refusal'
import { earlierBook } from './activity'
import { designOf } from './designs'
import { roundRightsIn } from './rights'
import { currentRound, type Auction } from './state'
import { outdatedBids } from './state/amendments'
import { enteredIn } from './state/round-facts'

/** The current round, as far as it decides which bids are admitted. */
export function biddingOf(auction: Auction): Bidding {
  const { building, bidders, excluded, mistakenBids: mistaken } = auction
  const round = assertDefined(currentRound(auction), 'a round')
  return {
    building,
    bidders,
    excluded,
    mistaken,
    round: round.number,
    book: round.book,
    openingBook: round.openingBook,
    outdated: outdatedBids(auction, round.number),
    enteredCount: enteredIn(round).length,
    earlierBook: earlierBook(auction, round.number),
    roundRights: roundRightsIn(auction, round.number),
    refuseByDesign: (offer) => designOf(auction).refuse?.(auction, offer) ?? null,
  }
}

/** Judges the rows of one file in the current round. */
export function admit(auction: Auction, rows: readonly (HandedTerms | Refusal)[]): Verdict[] {
  return admitBids(biddingOf(auction), rows)
}
