import { digestOf } from '../basics/digest'
import type { Directory } from '../basics/ids'
import type { Cents } from '../basics/units'
import type { Bid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import type { Building } from '../building/building'
import { reservePrice, type Space } from '../building/space'
import type { Allocation } from './outcome'

/** Minimum shares in percent, by bidder type. */
export type Shares = Readonly<Record<string, number>>

/** Everything that decides one round's allocation. */
export interface Market {
  readonly building: Building
  readonly bidders: Directory<Bidder>
  readonly bids: readonly Bid[]
  /** A bidder may win several of his bids (OR), and not one at most (XOR). */
  readonly several?: boolean
  /** For a design with computed prices: the places in `bids` of those that this round brought. */
  readonly fresh?: readonly number[]
  readonly seed: string
  /** The lower shares to try, in order, where the rules' own cannot be met. */
  readonly fallbacks: readonly Shares[]
  /** The allocation of the round before. It is where the search starts, and changes no total. */
  readonly previous?: Allocation | null
}

export function ticketOf(seed: string, bidder: string): number {
  return 1 + parseInt(digestOf(`${seed}:${bidder}`).slice(0, 5), 16)
}

/** What a vacant space adds to the objective. */
export function vacantValue(building: Building, space: Space): Cents {
  return building.setup.vacant.value === 'reserve' ? reservePrice(building, space) : 0
}
