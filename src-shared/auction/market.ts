import { checkAllocation, type Checked } from '../allocation/check'
import type { Market } from '../allocation/market'
import { bidsOf, type Auction, type Round } from './state'

export function marketOf({ building, bidders, seed, rounds }: Auction, round: Round): Market {
  const fallbacks = round.number === 1 ? building.setup.auction.firstRoundFallbacks : []
  return { building, bidders, bids: bidsOf(round), seed, fallbacks, previous: rounds[round.number - 2]?.outcome }
}

/** A round's allocation with its bids, spaces and meters; null where it has none. */
export function checkedOf(auction: Auction, round: Round): Checked | null {
  const { outcome } = round
  return outcome && outcome.objective !== null
    ? checkAllocation(marketOf(auction, round), outcome, outcome.fallback)
    : null
}
