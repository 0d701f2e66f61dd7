import type { Cents } from '../../units'
import type { Bid, StandingBid } from '../bid'
import type { Refusal } from '../refusal'
import type { Auction, Round } from '../state'

/** What differs from one auction design to the next. */
export interface Design {
  /** Judges a well-formed bid that is not a mere repeat, given the bidder's standing bids and the one on this space. */
  readonly refuse: (
    auction: Auction,
    bid: Bid,
    own: readonly StandingBid[],
    standing: StandingBid | undefined,
  ) => Refusal | null
  /**
   * The least rent at which a bid, as it stood after `round`, escapes freezing in the round that follows.
   * Null where it need not rise.
   */
  readonly keepsAlive: (auction: Auction, round: Round, bid: StandingBid) => Cents | null
  readonly isLast: (auction: Auction, round: Round) => boolean
}
