import { idSchema, type AuctionRules, type Setup } from '../building/setup'
import { z } from '../basics/schema'

export const MAX_CROWD = 5_000
export const MAX_RUNS = 1_000

/** The simulated bidders of a rehearsal. */
export const crowdSchema = z.object({
  bidders: z.int().min(1).max(MAX_CROWD),
  /** For each type: its weight in the mix, and the range of what its bidders can pay, in euros per m². */
  types: z.array(z.object({ id: idSchema, share: z.number().min(0), low: z.number().min(0), high: z.number().min(0) })),
})

export type Crowd = z.infer<typeof crowdSchema>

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
  /** Null where the design has no prices, and where an index is not defined. */
  readonly nonMonotonicity: number | null
  readonly coordinationIndex: number | null
  readonly thresholdIndex: number | null
}

/** As many bidders as lots, of all types alike, who can pay from a little to well over the reserve price. */
export function usualCrowd({ floors, bidderTypes, auction }: Setup): Crowd {
  const base = auction.reservePerM2 || 6
  const [low, high] = [1.25, 2.5].map((times) => Math.round(100 * times * base) / 100) as [number, number]
  return {
    bidders: Math.max(4, floors.flatMap(({ lots }) => lots).length),
    types: bidderTypes.map(({ id }) => ({ id, share: Math.round(100 / bidderTypes.length), low, high })),
  }
}
