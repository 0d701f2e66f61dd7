import type { Totals } from '../allocation/check'
import type { Limit } from '../allocation/limits'
import type { Allocation, Winner } from '../allocation/outcome'
import type { Cents } from '../basics/units'
import { bidKey, type BidIdentity } from '../bids/bid'

/** What it takes for one bid to win, all other bids unchanged. */
export interface BidLevels extends BidIdentity {
  readonly rent: Cents
  /** The rent at which the best allocation that holds the bid reaches the round's objective; null where none can. */
  readonly winningLevel: Cents | null
  /** Below this rent the bid can never win, whatever is bid later. Null where that cannot be said for sure. */
  readonly deadnessLevel: Cents | null
  /** The losing bids that would win together with this bid, itself included. */
  readonly coalition: readonly BidIdentity[]
}

/** The rules that block a bid. It gets through only when all of them are lifted. */
export interface Blockers {
  readonly limits: readonly Limit[]
  /** Lots that would be left over and form no valid space. */
  readonly unlettable: readonly string[]
}

export interface Explanation extends BidLevels {
  readonly won: boolean
  /** The best allocation that holds the bid. */
  readonly forced: (Allocation & Totals) | null
  /**
   * Why no allocation holds the bid, where `forced` is null. Otherwise why it cannot simply replace the bids that it
   * outbids.
   */
  readonly blockers: Blockers | null
}

/** The winners of one allocation that the other lacks. */
export function winnersOnlyIn(one: Allocation, other: Allocation): Winner[] {
  const shared = new Set(other.winners.map(bidKey))
  return one.winners.filter((winner) => !shared.has(bidKey(winner)))
}
