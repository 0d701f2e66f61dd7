import type { Market } from '@shared/allocation/market'
import type { Outcome } from '@shared/allocation/outcome'
import type { Auction } from '@shared/auction/state'
import { ZERO_CENTS } from '@shared/basics/cents'
import type { Cents } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import type { Lot } from '@shared/building/building'
import type { SearchLimits } from '../solver/model/search-limits'

/**
 * What a bidder would bid at most for each wanted space, dearest first. The bidder has use for only one of the spaces.
 */
export type Valuation = readonly Bid[]

/** All that a simulated auction needs. */
export interface TestBed {
  /** The auction with its bidders registered, before round 1. */
  readonly auction: Auction
  readonly valuations: ReadonlyMap<string, Valuation>
  /** The best allocation. */
  readonly solve: (market: Market) => Outcome
  /** The best allocation, with the prices or payments of the design. */
  readonly decide: (market: Market) => Outcome
}

/** The value of the best space within these lots. The other lots are worth nothing. */
export function valueOfLots(valuation: Valuation, lots: ReadonlySet<Lot>): Cents {
  return lots.size === 0
    ? ZERO_CENTS
    : (valuation.find(({ space }) => space.lots.every((lot) => lots.has(lot)))?.rent ?? ZERO_CENTS)
}

export function dearestFirst(wishes: readonly Bid[]): Valuation {
  return wishes.toSorted((a, b) => b.rent - a.rent)
}

/** About ten usual solves. A hard round would otherwise take longer than all the other runs together. */
const WORK_FOR_A_SOLVE = 1e9

export function withSimulationWork(searchLimits: SearchLimits): SearchLimits {
  return { ...searchLimits, work: WORK_FOR_A_SOLVE }
}
