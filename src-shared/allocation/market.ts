import { ZERO_CENTS } from '../basics/cents'
import { digestOf } from '../basics/digest'
import type { Directory } from '../basics/ids'
import type { Cents } from '../basics/units'
import type { Bid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { type Building } from '../building/building'
import type { Setup } from '../building/setup'
import { reservePrice, type Space } from '../building/space'
import { quotasUnder, type Fallback, type Limit } from './limits'
import type { Allocation } from './outcome'

export interface QueueEntry {
  readonly bidder: string
  readonly type: string
  readonly priority: number
  readonly ticket: number
  /** Both places count from 1: in the whole queue, and among the `countOfType` bidders of his type. */
  readonly place: number
  readonly placeInType: number
  readonly countOfType: number
}

/** The order in which bidders choose among equal allocations. */
export type Queue = readonly QueueEntry[]

/** Everything that decides one round's allocation. */
export interface Market {
  readonly building: Building
  readonly bidders: Directory<Bidder>
  readonly bids: readonly Bid[]
  /** A bidder may win several of his bids (OR), and not one at most (XOR). */
  readonly several?: boolean
  /** For a design with computed prices: the indexes in `bids` of the bids that were placed or raised in this round. */
  readonly fresh?: readonly number[]
  readonly seed: string
  /** The bidders who were registered after a public draw. */
  readonly withoutTicket?: readonly string[]
  /** The queue of a closed round, which later changes to the bidders leave as it was. */
  readonly queue?: Queue
  /** The lower quotas to try, in order, where those of the rules cannot be met. */
  readonly fallbacks: readonly Fallback[]
  /** Limits that hold at another amount than the rules give. */
  readonly moved?: readonly Limit[]
  /** The allocation of the round before. The search starts from it, which changes no total. */
  readonly previous?: Allocation | null
}

export function ticketOf(seed: string, bidder: string): number {
  return 1 + parseInt(digestOf(`${seed}:${bidder}`).slice(0, 5), 16)
}

export type Lottery = Pick<Market, 'seed' | 'withoutTicket'>

export function ticketIn({ seed, withoutTicket }: Lottery, bidder: string): number {
  return withoutTicket?.includes(bidder) ? 0 : ticketOf(seed, bidder)
}

/** What a vacant space adds to the objective. */
export function vacantValue(building: Building, space: Space): Cents {
  return building.setup.vacant.value === 'reserve' ? reservePrice(building, space) : ZERO_CENTS
}

/** The setup under the quotas of one of the market's fallbacks; 0 is none. */
export function setupUnder({ building: { setup }, fallbacks }: Market, fallback: number): Setup {
  return {
    ...setup,
    bidderTypes: setup.bidderTypes.map((type) => ({ ...type, ...quotasUnder(fallbacks[fallback - 1] ?? {}, type) })),
  }
}
