import { euros } from '../basics/amounts'
import { highestOf, lowestOf, minus, plus } from '../basics/cents'
import { compareText } from '../basics/lists'
import { z } from '../basics/schema'
import type { Cents } from '../basics/units'
import type { Space } from '../building/space'

export const MAX_PREFERENCE = 1_000_000

export const instructionsSchema = z.object({
  /** Under the queue, 1 is the bidder's first choice. */
  preference: z.int().min(1).max(MAX_PREFERENCE).optional(),
  /** The bid is raised for the bidder, up to this rent. A ceiling of 0 is one that was dropped. */
  ceiling: euros.optional(),
})

/** What a bidder tells the auctioneer about a bid, and may change in any open round. One that is absent stays as it is. */
export type Instructions = Readonly<z.infer<typeof instructionsSchema>>

export const INSTRUCTION_FIELDS = instructionsSchema.keyof().options

/** Only the instructions that are given, so that spreading them over a bid leaves the others. */
export function instructionsOf({ preference, ceiling }: Instructions): Instructions {
  return { ...(preference !== undefined && { preference }), ...(ceiling !== undefined && { ceiling }) }
}

export function hasInstructions(bid: Instructions): boolean {
  return INSTRUCTION_FIELDS.some((field) => bid[field] !== undefined)
}

/** The instructions of `given` that differ from those of the standing bid. */
export function changedInstructions(standing: Instructions | undefined, given: Instructions): Instructions {
  return instructionsOf({
    preference: given.preference === standing?.preference ? undefined : given.preference,
    ceiling: given.ceiling === (standing?.ceiling ?? 0) ? undefined : given.ceiling,
  })
}

/** Whether `later` has another rent, or changes an instruction. */
export function changesBid(
  earlier: (Instructions & { readonly rent: Cents }) | undefined,
  later: Instructions & { readonly rent: Cents },
): boolean {
  return earlier?.rent !== later.rent || hasInstructions(changedInstructions(earlier, later))
}

/** The bid's ceiling, while that lies above its rent. */
export function openCeilingOf({ ceiling, rent }: Instructions & { readonly rent: Cents }): Cents | undefined {
  return ceiling !== undefined && ceiling > rent ? ceiling : undefined
}

/** One bidder's bids from his first choice to his last: by preference, then the larger space, then by their lots. */
export function inOrderOfChoice<T extends Instructions & { readonly space: Space }>(bids: readonly T[]): T[] {
  const preferenceOf = ({ preference = MAX_PREFERENCE + 1 }: T): number => preference
  return bids.toSorted(
    (a, b) => preferenceOf(a) - preferenceOf(b) || b.space.area - a.space.area || compareText(a.space.key, b.space.key),
  )
}

/** A bid as its ceiling sees it. `step` is the rent that it is raised toward, and `cap` the most that may be bid on it. */
export interface RaisableBid extends Pick<Instructions, 'ceiling'> {
  readonly rent: Cents
  readonly step: Cents | null
  readonly cap: Cents
}

/** The rents of one bidder's bids once his ceilings have raised them. They use up `room` from the top down. */
export function rentsAfterCeilings(bids: readonly RaisableBid[], room: Cents): Cents[] {
  let roomLeft = room
  return bids.map(({ rent, step, cap, ceiling }) => {
    if (step === null || !ceiling) return rent
    const raisedRent = highestOf(rent, lowestOf(step, ceiling, cap, plus(rent, roomLeft)))
    roomLeft = minus(roomLeft, minus(raisedRent, rent))
    return raisedRent
  })
}
