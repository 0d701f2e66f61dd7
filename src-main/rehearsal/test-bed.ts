import type { Market } from '@shared/allocation/market'
import type { Outcome } from '@shared/allocation/outcome'
import type { Auction } from '@shared/auction/state'
import type { Cents } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import type { Lot } from '@shared/building/building'

/** What a bidder would bid at most for each space that he wants, dearest first. He has use for one of them. */
export type Valuation = readonly Bid[]

/** All that a simulated auction needs. */
export interface TestBed {
  /** With its bidders registered, before round 1. */
  readonly auction: Auction
  readonly valuations: ReadonlyMap<string, Valuation>
  /** The best allocation. */
  readonly solve: (market: Market) => Outcome
  /** The same, with the prices or payments of the design. */
  readonly decide: (market: Market) => Outcome
}

/** Lots beyond the best space among them are worth nothing. */
export function valueOfLots(valuation: Valuation, lots: ReadonlySet<Lot>): Cents {
  return lots.size === 0 ? 0 : (valuation.find(({ space }) => space.lots.every((lot) => lots.has(lot)))?.rent ?? 0)
}

export function dearestFirst(wishes: readonly Bid[]): Valuation {
  return wishes.toSorted((a, b) => b.rent - a.rent)
}
