import type { Totals } from '../allocation/check'
import type { Limit } from '../allocation/limits'
import type { Allocation, Winner } from '../allocation/outcome'
import type { Cents } from '../basics/units'
import { placeKey, type BidPlace } from '../bids/bid'

/** What it takes for one bid to win, all other bids unchanged. */
export interface Level extends BidPlace {
  readonly rent: Cents
  /** The rent at which the best allocation that holds the bid reaches the round's objective; null where none can. */
  readonly winningLevel: Cents | null
  /** Below this the bid can never win, whatever is bid later. Null where that cannot be said for sure. */
  readonly deadnessLevel: Cents | null
  /** The losing bids that would win with it, itself included. */
  readonly coalition: readonly BidPlace[]
}

/** Rules that stand in a bid's way. Without all of them it has its way; with any one of them it has not. */
export interface Blockers {
  readonly limits: readonly Limit[]
  /** Lots that would be left over and form no valid space. */
  readonly unlettable: readonly string[]
}

export interface Explanation extends Level {
  readonly won: boolean
  /** The best allocation that holds the bid. */
  readonly forced: (Allocation & Totals) | null
  /** Without `forced`: why no allocation holds it. Else: why it cannot simply replace those whom it outbids. */
  readonly blockers: Blockers | null
}

/** The winners of one allocation that the other lacks. */
export function winnersOnlyIn(one: Allocation, other: Allocation): Winner[] {
  const shared = new Set(other.winners.map(placeKey))
  return one.winners.filter((winner) => !shared.has(placeKey(winner)))
}
