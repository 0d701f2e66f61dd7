import type { Market } from '../allocation/market'
import { bidsOf, type Auction, type Round } from './state'

export function marketOf({ building, bidders, seed }: Auction, round: Round): Market {
  const fallbacks = round.number === 1 ? building.setup.auction.firstRoundFallbacks : []
  return { building, bidders, bids: bidsOf(round), seed, fallbacks }
}
