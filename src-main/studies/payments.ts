import type { Market } from '@shared/allocation/market'
import type { Outcome, Winner } from '@shared/allocation/outcome'
import type { Progress } from '@shared/allocation/progress'
import { designOf } from '@shared/auction/designs'
import { highestOf, lowestOf, minus, ZERO_CENTS } from '@shared/basics/cents'
import { groupBy, sum } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import { bidKey, identityOf, type Bid } from '@shared/bids/bid'
import { reservePrice, spaceByIds } from '@shared/building/space'
import { modelOf, OBJECTIVE } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { optimise } from '../solver/optimiser'
import { checkedAllocation, solveAllocation } from '../solver/solve-round'
import { pricesOf } from './prices'

/** The highest objective of a market; null where it has no allocation. */
export type ObjectiveFinder = (market: Market) => Cents | null

/**
 * Each winner pays the bid, less what the winner adds to the objective. Under a quota a winner can be indispensable, or
 * add more than the bid, so the rent is held at the reserve price or above. A winner's discount goes to one space after
 * another.
 */
function withVickreyRents(
  market: Market,
  winners: readonly Winner[],
  objective: Cents,
  objectiveOf: ObjectiveFinder,
): Winner[] {
  const { building, bids } = market
  const aboveReserve = ({ lots, rent }: Winner): Cents =>
    minus(rent, reservePrice(building, spaceByIds(building, lots)))
  return [...groupBy(winners, ({ bidder }) => bidder)].flatMap(([bidder, bidderWins]) => {
    const objectiveWithout = objectiveOf({ ...market, bids: bids.filter((bid) => bid.bidder !== bidder) })
    let discount =
      objectiveWithout === null
        ? sum(bidderWins, aboveReserve)
        : highestOf(ZERO_CENTS, minus(objective, objectiveWithout))
    return bidderWins.map((winner) => {
      const spaceDiscount = lowestOf(discount, aboveReserve(winner))
      discount = minus(discount, spaceDiscount)
      return { ...winner, pays: minus(winner.rent, spaceDiscount) }
    })
  })
}

/** Adds to an outcome what its design asks of the solver: prices for the next round, or the rents to be paid. */
export function withPayments(market: Market, outcome: Outcome, objectiveOf: ObjectiveFinder): Outcome {
  const { priceRule, paysVickrey } = designOf(market)
  if (outcome.objective === null) return outcome
  if (priceRule) {
    // Old losing bids that stand on (ALPSm) would keep the prices of vacant lots too high for anyone to bid on them.
    const lastWinners = new Set(market.previous?.winners.map(bidKey))
    const freshBids = market.fresh && new Set(market.fresh.map((i) => market.bids[i]))
    const isHeeded = (bid: Bid): boolean => !freshBids || freshBids.has(bid) || lastWinners.has(bidKey(identityOf(bid)))
    return { ...outcome, prices: pricesOf(market, outcome, priceRule, isHeeded) }
  }
  return paysVickrey
    ? { ...outcome, winners: withVickreyRents(market, outcome.winners, outcome.objective, objectiveOf) }
    : outcome
}

/** Completes an outcome with the prices or payments of its design. */
export function completeOutcome(market: Market, outcome: Outcome, searchLimits: SearchLimits): Outcome {
  return withPayments(market, outcome, (changedMarket) => {
    const model = modelOf(changedMarket, outcome.fallback)
    const { solution } = optimise(model, OBJECTIVE, searchLimits)
    return solution && checkedAllocation(changedMarket, model, solution, outcome.fallback).objective
  })
}

export function solveRound(
  market: Market,
  searchLimits: SearchLimits,
  onProgress?: (progress: Progress) => void,
): Outcome {
  const outcome = solveAllocation(market, searchLimits, onProgress)
  const completedOutcome = completeOutcome(market, outcome, searchLimits)
  // Payments from searches that were cut short would be wrong, so the outcome then has none.
  return designOf(market).paysVickrey && outcome.objective !== null && mustStop(searchLimits)
    ? { ...outcome, status: 'stopped' }
    : completedOutcome
}
