import { euros } from '../basics/amounts'
import { assertDefined } from '../basics/assert'
import { ZERO_CENTS } from '../basics/cents'
import { joinIds } from '../basics/ids'
import { z } from '../basics/schema'
import type { Cents } from '../basics/units'
import type { Building } from '../building/building'
import { idSchema, type BidderType, type Shaft, type Use } from '../building/setup'
import { lotIds, spaceByIds, type Space } from '../building/space'
import type { BidderProfile } from './bidder'
import { instructionsOf, instructionsSchema, type Instructions } from './instructions'

export const bidTermsSchema = z.object({
  bidder: idSchema,
  lots: z.array(idSchema).min(1),
  rent: euros,
  /** Empty where the bidder's type allows only one use. */
  use: z.string(),
  /** Empty where the auctioneer chooses. */
  shaft: z.string(),
  extras: z.array(idSchema),
  ...instructionsSchema.shape,
})

/** A bid as plain data: what a row says, and what the record holds. */
export type BidTerms = z.infer<typeof bidTermsSchema>

/** A bid as a bidder's page or a desk hands it in. */
export interface HandedTerms extends BidTerms {
  /** For a raise that was made elsewhere: the rent that the bid had there when the round opened. */
  readonly madeFrom?: Cents
}

export interface Bid extends Instructions {
  readonly bidder: string
  readonly space: Space
  readonly rent: Cents
  readonly use: Use
  readonly shaft: Shaft | null
  /** Utility ids, in order. */
  readonly extras: readonly string[]
}

export interface StandingBid extends Bid {
  /** The round in which the bidder first bid on this space. */
  readonly since: number
  readonly frozen: boolean
}

/** The standing bids of each bidder who has any. */
export type Book = ReadonlyMap<string, readonly StandingBid[]>

export function termsOf(bid: Bid): BidTerms {
  const { bidder, space, rent, use, shaft, extras } = bid
  return {
    bidder,
    lots: lotIds(space),
    rent,
    use: use.id,
    shaft: shaft?.id ?? '',
    extras: [...extras],
    ...instructionsOf(bid),
  }
}

/** Resolves terms that were admitted before. It throws on an unknown id. */
export function bidOf(building: Building, terms: BidTerms): Bid {
  const { bidder, lots, rent, use, shaft, extras } = terms
  return {
    bidder,
    space: spaceByIds(building, lots),
    rent,
    use: assertDefined(building.uses.find(use), `use ${use}`),
    shaft: shaft === '' ? null : assertDefined(building.shafts.find(shaft), `shaft ${shaft}`),
    extras,
    ...instructionsOf(terms),
  }
}

export function sameTerms(a: Bid, b: Bid): boolean {
  return a.use === b.use && a.shaft === b.shaft && a.extras.join() === b.extras.join()
}

export function typeOf(building: Building, bidder: BidderProfile): BidderType {
  return assertDefined(building.types.find(bidder.type), `type ${bidder.type}`)
}

export function standingOn(book: Book, bidder: string, space: Space): StandingBid | undefined {
  return book.get(bidder)?.find((bid) => bid.space === space)
}

/** One bidder's bids, after this one is placed in the given round. */
export function withBid(bidderBids: readonly StandingBid[], bid: Bid, round: number): readonly StandingBid[] {
  const at = bidderBids.findIndex(({ space }) => space === bid.space)
  const standing = bidderBids[at]
  return standing
    ? bidderBids.with(at, { ...standing, ...bid })
    : [...bidderBids, { ...bid, since: round, frozen: false }]
}

/** Whether a page or a desk hands this bid on only to change its instructions. */
export function leavesRent({ rent, madeFrom }: HandedTerms): boolean {
  return madeFrom === rent
}

/** Two hand-ins of one bid as one. What the later one does not change stays, but a ceiling below the rent is dropped. */
export function mergedTerms(earlier: HandedTerms | undefined, later: HandedTerms): HandedTerms {
  if (!earlier) return later
  const merged = { ...(leavesRent(later) ? earlier : later), ...instructionsOf(earlier), ...instructionsOf(later) }
  return merged.ceiling && merged.ceiling < merged.rent ? { ...merged, ceiling: ZERO_CENTS } : merged
}

/** What identifies a bid: its bidder and its lots. */
export type BidIdentity = Pick<BidTerms, 'bidder' | 'lots'>

export function identityOf({ bidder, space }: Bid): BidIdentity {
  return { bidder, lots: lotIds(space) }
}

export function bidKey({ bidder, lots }: BidIdentity): string {
  return `${bidder}\n${joinIds(lots)}`
}

/** Identifies each instruction that these terms give. */
export function instructionKeys(terms: BidIdentity & Instructions): string[] {
  return Object.keys(instructionsOf(terms)).map((field) => `${field}\n${bidKey(terms)}`)
}

/** One bidder's bids from two books. A later bid replaces an earlier one on the same space. */
export function withLaterBids(
  earlierBids: readonly StandingBid[] | undefined,
  laterBids: readonly StandingBid[],
): StandingBid[] {
  return [...(earlierBids ?? []).filter(({ space }) => !laterBids.some((bid) => bid.space === space)), ...laterBids]
}
