import { z } from '@shared/basics/schema'
import { idSchema, type Setup } from '@shared/building/setup'

export const MAX_CROWD = 5_000

/** The simulated bidders of a rehearsal. */
export const crowdSchema = z.object({
  bidders: z.int().min(1).max(MAX_CROWD),
  /** For each type: its weight in the mix, and the range of what its bidders can pay, in euros per m². */
  types: z.array(z.object({ id: idSchema, share: z.number().min(0), low: z.number().min(0), high: z.number().min(0) })),
})

export type Crowd = z.infer<typeof crowdSchema>

/** As many bidders as lots, of all types alike, who can pay from a little to well over the median reserve price. */
export function usualCrowd({ floors, bidderTypes, auction }: Setup): Crowd {
  const rates = floors.flatMap(({ lots }) => lots.map(({ reservePerM2 }) => reservePerM2 ?? auction.reservePerM2))
  const base = (rates.sort((a, b) => a - b)[rates.length >> 1] ?? auction.reservePerM2) || 6
  const [low, high] = [1.25, 2.5].map((times) => Math.round(100 * times * base) / 100) as [number, number]
  return {
    bidders: Math.max(4, floors.flatMap(({ lots }) => lots).length),
    types: bidderTypes.map(({ id }) => ({ id, share: Math.round(100 / bidderTypes.length), low, high })),
  }
}
