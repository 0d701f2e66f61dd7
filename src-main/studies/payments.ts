import type { Market } from '@shared/allocation/market'
import type { Outcome, Winner } from '@shared/allocation/outcome'
import type { Progress } from '@shared/allocation/progress'
import { designOf } from '@shared/auction/designs'
import { groupBy, sum } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import { placeKey, placeOf, type Bid } from '@shared/bids/bid'
import { reservePrice, spaceByIds } from '@shared/building/space'
import { modelOf, OBJECTIVE } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { optimise } from '../solver/optimiser'
import { checked, solveAllocation } from '../solver/solve-round'
import { pricesOf } from './prices'

/** The highest objective of a market; null where it has no allocation. */
export type Optimum = (market: Market) => Cents | null

/**
 * Each winner's bid, less what he adds to the objective. A quota can make him indispensable, or worth more than he
 * bid, so the rent never falls below the reserve price. A discount goes to his spaces one after another.
 */
function withVickreyRents(market: Market, winners: readonly Winner[], objective: Cents, optimum: Optimum): Winner[] {
  const { building, bids } = market
  const room = ({ lots, rent }: Winner): Cents => rent - reservePrice(building, spaceByIds(building, lots))
  return [...groupBy(winners, ({ bidder }) => bidder)].flatMap(([bidder, own]) => {
    const without = optimum({ ...market, bids: bids.filter((bid) => bid.bidder !== bidder) })
    let discount = without === null ? sum(own, room) : Math.max(0, objective - without)
    return own.map((winner) => {
      const off = Math.min(discount, room(winner))
      discount -= off
      return { ...winner, pays: winner.rent - off }
    })
  })
}

/** Adds to an outcome what its design asks of the solver: prices for the next round, or the rents to be paid. */
export function withPayments(market: Market, outcome: Outcome, optimum: Optimum): Outcome {
  const { priceRule, paysVickrey } = designOf(market)
  if (outcome.objective === null) return outcome
  if (priceRule) {
    // Old losing bids that stand on (ALPSm) would keep the prices of vacant lots too high for anyone to bid on them.
    const recent = new Set(market.previous?.winners.map(placeKey))
    const fresh = market.fresh && new Set(market.fresh.map((i) => market.bids[i]))
    const isHeeded = (bid: Bid): boolean => !fresh || fresh.has(bid) || recent.has(placeKey(placeOf(bid)))
    return { ...outcome, prices: pricesOf(market, outcome, priceRule, isHeeded) }
  }
  return paysVickrey
    ? { ...outcome, winners: withVickreyRents(market, outcome.winners, outcome.objective, optimum) }
    : outcome
}

/** Completes an outcome with the prices or payments of its design. */
export function completeOutcome(market: Market, outcome: Outcome, searchLimits: SearchLimits): Outcome {
  return withPayments(market, outcome, (other) => {
    const model = modelOf(other, outcome.fallback)
    const { solution } = optimise(model, OBJECTIVE, searchLimits)
    return solution && checked(other, model, solution, outcome.fallback).objective
  })
}

export function solveRound(
  market: Market,
  searchLimits: SearchLimits,
  onProgress?: (progress: Progress) => void,
): Outcome {
  const outcome = solveAllocation(market, searchLimits, onProgress)
  const whole = completeOutcome(market, outcome, searchLimits)
  // Payments from searches that were cut short would be wrong.
  return designOf(market).paysVickrey && outcome.objective !== null && mustStop(searchLimits)
    ? { ...outcome, status: 'stopped' }
    : whole
}
