import type { Market } from '@shared/allocation/market'
import { bidOf, termsOf, type BidTerms } from '@shared/bids/bid'
import type { Bidder } from '@shared/bids/bidder'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { directoryOf } from '@shared/basics/ids'

/** A market as plain data, which can cross to another thread. */
export interface MarketData extends Pick<Market, 'seed' | 'fallbacks' | 'previous' | 'several' | 'fresh'> {
  readonly setup: Setup
  readonly bidders: readonly Bidder[]
  readonly bids: readonly BidTerms[]
}

export function dataOf({ building, bidders, bids, ...rest }: Market): MarketData {
  return { setup: building.setup, bidders: bidders.all, bids: bids.map(termsOf), ...rest }
}

export function marketFrom({ setup, bidders, bids, ...rest }: MarketData): Market {
  const building = buildingOf(setup)
  return { building, bidders: directoryOf(bidders), bids: bids.map((terms) => bidOf(building, terms)), ...rest }
}
