// The questions that staff put to simulated bidders, and the answers.
import { keyOfLimit, limitsOf, type Limit } from '../allocation/limits'
import type { Obstacle } from '../allocation/outcome'
import { withDesign } from '../auction/designs'
import type { Auction } from '../auction/state'
import type { Crowd } from '../auction/state/crowd'
import type { Variant } from '../auction/state/variants'
import { successorOf } from '../basics/ids'
import type { Estimate, Series } from '../basics/statistics'
import { buildingOf } from '../building/building'
import type { AuctionRules, Setup } from '../building/setup'
import type { SmallChange } from '../drawing/small-changes'
import { withDrawingOf } from '../drawing/variants'
import { message, type Message } from '../messages'
import { withLimit } from './what-if'

export const MAX_RUNS = 1_000

export interface Trial {
  readonly setup: Setup
  readonly crowd: Crowd
}

export interface Comparison extends Trial {
  /** The first one changes nothing. */
  readonly variants: readonly Variant[]
  readonly runs: number
  /** That takes one more solve for each run. */
  readonly measuresEfficiency?: boolean
}

/** What one simulated auction came to. Shares are in percent. */
export interface Measures {
  /** Euros a month. */
  readonly rent: number
  readonly vacancy: number
  /** What each type of bidder rents, in the order of the rules. */
  readonly shares: readonly number[]
  /** The part of the building that is vacant and counts toward a quota. */
  readonly vacancyInQuota: number
  /** The euros per m² of each lot that is let, by its id. */
  readonly lotRents: readonly (readonly [lot: string, rent: number])[]
  /** The limits that the allocation reaches, or nearly. */
  readonly reached: readonly Limit[]
  readonly rounds: number
  /** The part of a round's winners who did not win the round before, on average. */
  readonly winnerChanges: number
  /** The auction ended without an allocation. */
  readonly cancelled: boolean
  /** Why it had no allocation. */
  readonly obstacles: readonly Obstacle[]
  /** Null where the design has no prices. */
  readonly nonMonotonicity: number | null
  /** These four need the best allocation by the bidders' values. They are absent where that was not asked for. */
  readonly efficiency?: number
  readonly revenueShare?: number
  readonly coordinationIndex?: number
  readonly thresholdIndex?: number | null
}

/** A comparison with its answer: for each variant, the measures of its runs. */
export interface ComparisonResult extends Comparison {
  readonly results: readonly (readonly Measures[])[]
}

export interface Suggestions {
  readonly tried: number
  readonly runs: number
  /** The best first. A gain is in euros a month. */
  readonly found: readonly { readonly change: SmallChange; readonly gain: Estimate }[]
}

/** A measure of each run. An auction that was cancelled has none, so it pulls no mean down. */
export function seriesOf(runs: readonly Measures[], measure: (run: Measures) => number | null | undefined): Series {
  return runs.map((run) => (run.cancelled ? null : (measure(run) ?? null)))
}

export function countCancelled(runs: readonly Measures[]): number {
  return runs.filter(({ cancelled }) => cancelled).length
}

export function letterOf(variant: number): string {
  return String.fromCharCode(65 + variant)
}

/** The quota that a variant gives each of the setup's types; undefined where it leaves that as it is. */
export function quotasOf({ bidderTypes }: Setup, { types = [] }: Variant): (number | undefined)[] {
  return bidderTypes.map((type) => types.find(({ id }) => successorOf(id, types, bidderTypes) === type.id)?.minShare)
}

/** The limit that a variant lifts, under the id that its type has now. */
export function liftedIn({ bidderTypes }: Setup, { lifted, types = [] }: Variant): Variant['lifted'] {
  if (!lifted || !('type' in lifted)) return lifted
  return { ...lifted, type: successorOf(lifted.type, types, bidderTypes) ?? lifted.type }
}

export function rulesOfVariant({ auction }: Setup, { rules: changes = {} }: Variant): AuctionRules {
  const givenChanges = Object.entries(changes).filter(([, value]) => value !== undefined)
  return { ...(changes.design ? withDesign(auction, changes.design) : auction), ...Object.fromEntries(givenChanges) }
}

export function setupOfVariant({ variants: drawings }: Auction, setup: Setup, variant: Variant): Setup {
  const drawing = drawings.get(variant.drawing ?? '')
  const quotas = quotasOf(setup, variant)
  const changed: Setup = {
    ...(drawing ? withDrawingOf(setup, drawing) : setup),
    bidderTypes: setup.bidderTypes.map((type, i) => ({ ...type, minShare: quotas[i] ?? type.minShare })),
    auction: rulesOfVariant(setup, variant),
  }
  const lifted = liftedIn(setup, variant)
  return lifted ? withLimit(changed, lifted, undefined) : changed
}

/** What a variant names that the auction no longer has. */
export function variantFault(auction: Auction, setup: Setup, variant: Variant): Message | null {
  const { drawing } = variant
  const lifted = liftedIn(setup, variant)
  if (drawing !== undefined && !auction.variants.has(drawing)) return message('variant.drawingGone', { drawing })
  if (!lifted) return null
  const { all } = limitsOf(buildingOf(setupOfVariant(auction, { ...setup, occupied: undefined }, { drawing })))
  return all.some((limit) => keyOfLimit(limit) === keyOfLimit(lifted)) ? null : message('variant.limitGone')
}
