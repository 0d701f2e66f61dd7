import type { Shares } from '../allocation/limits'
import type { Obstacle } from '../allocation/outcome'
import type { Auction } from '../auction/state'
import type { Crowd } from '../auction/state/crowd'
import type { Estimate } from '../basics/statistics'
import { amountFor } from '../building/building'
import type { AuctionRules, Setup } from '../building/setup'
import type { SmallChange } from '../drawing/small-changes'
import { withDrawingOf } from '../drawing/variants'
import type { RuleCost } from './what-if'

// The questions that staff put to simulated bidders, and the answers.

export const MAX_RUNS = 1_000

/** One set of rules to compare with others. */
export interface RuleVariant {
  readonly rules: AuctionRules
  /** The part of the crowd that comes, in percent. */
  readonly turnout: number
  /** Least shares in place of the rules' own. */
  readonly minShares?: Shares
  /** A saved variant of the drawing, by name, in place of the present one. */
  readonly drawing?: string
}

export interface Comparison {
  readonly setup: Setup
  readonly crowd: Crowd
  readonly variants: readonly RuleVariant[]
  readonly runs: number
}

/** What one simulated auction came to. Shares are in percent. */
export interface Measures {
  /** Euros a month. */
  readonly rent: number
  readonly vacancy: number
  /** What each type of bidder rents, in the order of the rules. */
  readonly shares: readonly number[]
  readonly efficiency: number
  readonly revenueShare: number
  readonly rounds: number
  /** The part of a round's winners who did not win the round before, on average. */
  readonly winnerChanges: number
  /** The auction ended without an allocation. */
  readonly cancelled: boolean
  /** Why it had no allocation. */
  readonly obstacles: readonly Obstacle[]
  /** Null where the design has no prices, and where an index is not defined. */
  readonly nonMonotonicity: number | null
  readonly coordinationIndex: number | null
  readonly thresholdIndex: number | null
}

export interface Trial {
  readonly setup: Setup
  readonly crowd: Crowd
}

/** Means over simulated auctions of one round, in which each bidder bids what a space is worth to him. */
export interface Forecast {
  readonly runs: number
  /** How many runs had no allocation. They count in no other figure. */
  readonly cancelled: number
  readonly obstacles: readonly Obstacle[]
  /** `vacancy` is in percent of the runs. `rent` is per m² and month, over the runs in which the lot is let. */
  readonly lots: readonly {
    readonly id: string
    readonly vacancy: number
    /** A mean in cents, which is not rounded. */
    readonly rent: number | null
  }[]
  readonly costs: readonly RuleCost[]
}

export interface Suggestions {
  readonly tried: number
  readonly runs: number
  /** The best first. A gain is in cents a month. */
  readonly found: readonly { readonly change: SmallChange; readonly gain: Estimate }[]
}

export function setupOfVariant(
  { variants }: Auction,
  setup: Setup,
  { rules, minShares = {}, drawing = '' }: RuleVariant,
): Setup {
  const bidderTypes = setup.bidderTypes.map((type) => ({
    ...type,
    minShare: amountFor(minShares, type.id) ?? type.minShare,
  }))
  return { ...withDrawingOf(setup, variants.get(drawing) ?? setup), bidderTypes, auction: rules }
}
