import type { Market } from '@shared/allocation/market'
import type { Outcome } from '@shared/allocation/outcome'
import { directoryOf } from '@shared/basics/ids'
import { bidOf, termsOf, type BidTerms } from '@shared/bids/bid'
import type { Bidder } from '@shared/bids/bidder'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { solvedRoundOf, type SolvedRound } from '../studies/forcing'

/** A market as plain data, which can cross to another thread. */
export interface MarketData extends Pick<
  Market,
  'seed' | 'withoutTicket' | 'queue' | 'fallbacks' | 'previous' | 'several' | 'fresh' | 'moved'
> {
  readonly setup: Setup
  readonly bidders: readonly Bidder[]
  readonly bids: readonly BidTerms[]
}

export function marketDataOf({ building, bidders, bids, ...rest }: Market): MarketData {
  return { setup: building.setup, bidders: bidders.all, bids: bids.map(termsOf), ...rest }
}

export function marketFrom({ setup, bidders, bids, ...rest }: MarketData): Market {
  const building = buildingOf(setup)
  return { building, bidders: directoryOf(bidders), bids: bids.map((terms) => bidOf(building, terms)), ...rest }
}

/** A round with its result, as it crosses to the solver's thread. */
export interface RoundData {
  readonly market: MarketData
  readonly outcome: Outcome
}

export function solvedFrom({ market, outcome }: RoundData): SolvedRound {
  return solvedRoundOf(marketFrom(market), outcome)
}
