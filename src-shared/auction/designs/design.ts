import type { LotPrices, PriceRule } from '@shared/allocation/outcome'
import type { Cents } from '@shared/basics/units'
import type { Bid, StandingBid } from '@shared/bids/bid'
import type { IncomingBid } from '@shared/bids/bidding'
import type { BiddingRule } from '@shared/bids/page-data'
import type { Refusal } from '@shared/bids/refusal'
import type { Building } from '@shared/building/building'
import type { AuctionRules } from '@shared/building/setup'
import type { Space } from '@shared/building/space'
import type { Message } from '@shared/messages'
import type { Auction, Round } from '../state'

/**
 * What differs from one auction design to the next. `after` is the round whose result sets the terms for the round
 * that follows it; for round 1 there is none.
 */
export interface Design {
  /** Whether a bidder can win several bids (OR) or one at most (XOR), unless the rules say otherwise. */
  readonly bidding: 'or' | 'xor'
  /** Whether a losing bid takes part in later rounds. */
  readonly keepsLosers: boolean
  /** The bidding decides when the auction ends, and `rounds` is only a maximum. */
  readonly openEnded: boolean
  /**
   * The rules that staff can set for this design, beyond those of every design. Without `rounds` it has a single round.
   */
  readonly settings: readonly (keyof AuctionRules)[]
  /** What the design refuses beyond the bounds in `Rights` and the rules of every design. */
  readonly refuse?: (auction: Auction, offer: IncomingBid) => Refusal | null
  readonly isLast: (auction: Auction, round: Round) => boolean
  /** How to bid, in words. */
  readonly rules: (rules: AuctionRules) => BiddingRule[]

  /** The least rent at which a bid, as it stood after a round, escapes freezing in the next; null where it need not rise. */
  readonly keepsAlive?: (auction: Auction, after: Round, bid: StandingBid) => Cents | null
  /** Where bids can have ceilings: the rent that a ceiling raises such a bid toward in the next round; null for no raise. */
  readonly stepAfter?: (auction: Auction, after: Round, bid: StandingBid) => Cents | null
  /** Bids of earlier rounds compete, but do not stand in the next: each round's bids say what is wanted now. */
  readonly startsAfresh?: boolean
  /** A bid is on a single lot. */
  readonly singleLots?: boolean
  /** A round takes one bid. */
  readonly oneBidARound?: boolean
  /** The solver prices the lots by this rule after each round. */
  readonly priceRule?: PriceRule
  readonly prices?: (auction: Auction, after: Round | undefined) => LotPrices
  /** The least new bid on a space. */
  readonly ask?: (auction: Auction, after: Round | undefined, space: Space, standing?: Bid) => Cents
  /** On how many lots a bidder may have winning and new bids. */
  readonly eligibility?: (auction: Auction, after: Round, bidder: string) => number
  /** Winners pay what the others lose by their presence, not what they bid. */
  readonly paysVickrey?: boolean
  /** Why the design cannot work in this building. */
  readonly unfitFor?: (building: Building) => Message | null
}
