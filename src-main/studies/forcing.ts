import type { Market } from '@shared/allocation/market'
import type { Allocation, Outcome } from '@shared/allocation/outcome'
import { highestOf, minus, plus, ZERO_CENTS } from '@shared/basics/cents'
import type { Cents } from '@shared/basics/units'
import { bidKey, identityOf, type Bid } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import { winnersOnlyIn, type BidLevels } from '@shared/explanation/explanation'
import { modelOf, type Model } from '../solver/model'
import { withLotsReserved } from '../solver/model/changes'

export interface SolvedRound {
  readonly market: Market
  readonly outcome: Outcome
  /** The model under the shares that the outcome used. */
  readonly model: Model
}

export function solvedRoundOf(market: Market, outcome: Outcome): SolvedRound {
  return { market, outcome, model: modelOf(market, outcome.fallback) }
}

/** An upper bound on any allocation that holds a given bid: the round's objective, if that is proven. */
export function provenObjectiveOf({ outcome }: SolvedRound): Cents | undefined {
  return outcome.status === 'optimal' ? (outcome.objective ?? undefined) : undefined
}

export function isWon({ outcome }: SolvedRound, bid: Bid): boolean {
  const key = bidKey(identityOf(bid))
  return outcome.winners.some((winner) => bidKey(winner) === key)
}

/** The bid, and for an all-or-nothing bidder the other bids that must win with it. */
export function bidsTiedTo(market: Market, bid: Bid): readonly Bid[] {
  return bidderOf(market, bid.bidder).allOrNothing ? market.bids.filter(({ bidder }) => bidder === bid.bidder) : [bid]
}

/** The model in which nothing else can have these bids' lots, so that they win. */
export function withBidsForced(model: Model, bids: readonly Bid[]): Model {
  const bidLots = new Set(bids.flatMap(({ space }) => space.lots))
  const bidVariables = model.variables.filter(({ tenant }) => tenant && bids.includes(tenant.bid))
  return withLotsReserved(model, bidVariables, bidLots)
}

/** `forced` is the best allocation that holds the bid, with its objective. */
export function levelFrom(
  { outcome }: SolvedRound,
  bid: Bid,
  forced: (Allocation & { readonly objective: Cents }) | null,
): Omit<BidLevels, 'deadnessLevel'> {
  const shortfall = forced && outcome.objective !== null ? minus(outcome.objective, forced.objective) : null
  return {
    ...identityOf(bid),
    rent: bid.rent,
    winningLevel: shortfall === null ? null : highestOf(ZERO_CENTS, plus(bid.rent, shortfall)),
    coalition: forced ? winnersOnlyIn(forced, outcome).map(({ bidder, lots }) => ({ bidder, lots })) : [],
  }
}
