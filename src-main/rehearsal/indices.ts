import type { Market } from '@shared/allocation/market'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import { bidKey, identityOf, type Bid } from '@shared/bids/bid'
import { winnersOnlyIn } from '@shared/explanation/explanation'
import type { TestBed } from './test-bed'

/** The market in which each bidder bids the full value on the `count` spaces that the bidder values most. */
export function truthfulMarket({ auction: { building, bidders }, valuations }: TestBed, count = Infinity): Market {
  const bids = [...valuations.values()].flatMap((valuation) => valuation.slice(0, count))
  return { building, bidders, bids, seed: '', fallbacks: building.setup.auction.firstRoundFallbacks }
}

/**
 * The thesis's coordination index: the efficiency that is missed with one space for each bidder, plus that with two,
 * and so on.
 */
export function coordinationIndex(testBed: TestBed): number {
  const valueWith = (count?: number): number => assertDefined(testBed.solve(truthfulMarket(testBed, count)).objective)
  const efficientValue = valueWith()
  // The value only grows with the count, so between two counts with equal values there is nothing to solve.
  const missedBetween = (low: number, atLow: number, high: number, atHigh: number): number => {
    if (atLow === atHigh || high - low === 1) return (high - low) * (1 - atLow / efficientValue)
    const middle = Math.max(low + 1, Math.floor(Math.sqrt(low * high)))
    const atMiddle = valueWith(middle)
    return missedBetween(low, atLow, middle, atMiddle) + missedBetween(middle, atMiddle, high, atHigh)
  }
  const longest = Math.max(1, ...[...testBed.valuations.values()].map(({ length }) => length))
  return efficientValue > 0 ? missedBetween(1, valueWith(1), longest, efficientValue) : 0
}

/**
 * The thesis's threshold index, for losing bids that do not overlap: what they and the other newcomers must add to win,
 * divided by what they can add. Above 1 they can never win. Null where they have nothing left to add.
 */
export function thresholdIndex({ solve, valuations }: TestBed, market: Market, losing: readonly Bid[]): number | null {
  const clashes = (bid: Bid): boolean =>
    losing.some(
      ({ bidder, space }) =>
        (!market.several && bidder === bid.bidder) || space.lots.some((lot) => bid.space.lots.includes(lot)),
    )
  const outcome = solve(market)
  const outcomeOfRest = solve({ ...market, bids: market.bids.filter((bid) => !clashes(bid)) })
  const losingOffers = losing.map((bid) => ({ ...identityOf(bid), rent: bid.rent }))
  const possibleRaise = sum([...losingOffers, ...winnersOnlyIn(outcomeOfRest, outcome)], (bid) => {
    const wish = valuations.get(bid.bidder)?.find((candidate) => bidKey(identityOf(candidate)) === bidKey(bid))
    return (wish?.rent ?? bid.rent) - bid.rent
  })
  return possibleRaise > 0
    ? (assertDefined(outcome.objective) -
        assertDefined(outcomeOfRest.objective) -
        sum(losingOffers, ({ rent }) => rent)) /
        possibleRaise
    : null
}
