import type { Obstacle } from '../allocation/outcome'
import type { Crowd } from '../auction/state/crowd'
import type { AuctionRules, Setup } from '../building/setup'

export const MAX_RUNS = 1_000

/** One set of rules to compare with others. */
export interface Variant {
  readonly rules: AuctionRules
  /** The part of the crowd that comes, in percent. */
  readonly turnout: number
}

export interface Comparison {
  readonly setup: Setup
  readonly crowd: Crowd
  readonly variants: readonly Variant[]
  readonly runs: number
}

/** What one simulated auction came to. Shares are in percent. */
export interface Measures {
  /** Euros a month. */
  readonly rent: number
  readonly vacancy: number
  readonly efficiency: number
  readonly revenueShare: number
  readonly rounds: number
  /** The part of a round's winners who did not win the round before, on average. */
  readonly winnerChanges: number
  /** It ended with no allocation. */
  readonly cancelled: boolean
  /** What stood in the way then. */
  readonly obstacles: readonly Obstacle[]
  /** Null where the design has no prices, and where an index is not defined. */
  readonly nonMonotonicity: number | null
  readonly coordinationIndex: number | null
  readonly thresholdIndex: number | null
}
