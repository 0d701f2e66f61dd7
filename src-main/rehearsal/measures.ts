import { shareOf } from '@shared/allocation/describe'
import { occupiedSpaces } from '@shared/allocation/limits'
import { revenueOf, type LotPrices, type Outcome } from '@shared/allocation/outcome'
import { designOf } from '@shared/auction/designs'
import { marketOf } from '@shared/auction/designs/market'
import { bidsOf, currentRound, roundBefore, winnersOf, type Auction } from '@shared/auction/state'
import { wins } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { groupBy, mean, sum } from '@shared/basics/lists'
import { fromHundredths } from '@shared/basics/units'
import { typeOf } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import { spaceByIds } from '@shared/building/space'
import type { Measures } from '@shared/explanation/simulation'
import { coordinationIndex, thresholdIndex } from './indices'
import { valueOfLots, type TestBed } from './test-bed'

/** Bichler's m: the sum of all falls of the lots' prices, divided by the sum of all rises. */
export function nonMonotonicity(pricesByRound: readonly LotPrices[]): number | null {
  const moves = pricesByRound
    .slice(1)
    .flatMap((prices, round) => prices.map(({ price }, i) => price - assertDefined(pricesByRound[round]?.[i]).price))
  const rises = sum(moves, (move) => Math.max(0, move))
  return rises > 0 ? sum(moves, (move) => Math.max(0, -move)) / rises : null
}

function winnerChanges(auction: Auction): number {
  const newWinnerShares = auction.rounds.flatMap((round) => {
    const previous = roundBefore(auction, round)
    const winners = [...winnersOf(round)]
    return previous && winners.length > 0
      ? winners.filter((bidder) => !winnersOf(previous).has(bidder)).length / winners.length
      : []
  })
  return 100 * (mean(newWinnerShares) ?? 0)
}

/** `efficient` is the best allocation by the bidders' values. */
export function measuresOf({ valuations }: TestBed, auction: Auction, efficient: Outcome): Measures {
  const { building } = auction
  const outcome = assertDefined(currentRound(auction)?.outcome)
  const spaces = outcome.winners.map(({ bidder, lots }) => ({ bidder, space: spaceByIds(building, lots) }))
  const value = sum(
    groupBy(spaces, ({ bidder }) => bidder),
    ([bidder, bidderSpaces]) =>
      valueOfLots(assertDefined(valuations.get(bidder)), new Set(bidderSpaces.flatMap(({ space }) => space.lots))),
  )
  const vacantWorth = (outcome.objective ?? 0) - (outcome.totalRent ?? 0)
  const { prices } = designOf(auction)
  return {
    rent: fromHundredths(revenueOf(outcome)),
    vacancy: shareOf(building, sum(building.freeLots, ({ area }) => area) - sum(spaces, ({ space }) => space.area)),
    shares: building.types.all.map(({ id }) =>
      shareOf(
        building,
        sum(spaces, ({ bidder, space }) => (typeOf(building, bidderOf(auction, bidder)).id === id ? space.area : 0)) +
          sum(occupiedSpaces(building), ({ space, tenant }) => (tenant?.type.id === id ? space.area : 0)),
      ),
    ),
    // Where a vacant space counts at its reserve price, the best allocation need not have the highest rent.
    efficiency: efficient.objective ? (100 * (value + vacantWorth)) / efficient.objective : 0,
    revenueShare: efficient.totalRent ? (100 * revenueOf(outcome)) / efficient.totalRent : 0,
    rounds: auction.rounds.length,
    winnerChanges: winnerChanges(auction),
    cancelled: outcome.objective === null,
    obstacles: outcome.obstacles,
    nonMonotonicity: prices
      ? nonMonotonicity([undefined, ...auction.rounds].map((round) => prices(auction, round)))
      : null,
    coordinationIndex: null,
    thresholdIndex: null,
  }
}

/**
 * The thesis's two indices. The threshold is that of the last round's losing bids that belong in the efficient
 * allocation.
 */
export function indicesOf(
  testBed: TestBed,
  auction: Auction,
  efficient: Outcome,
): Pick<Measures, 'coordinationIndex' | 'thresholdIndex'> {
  const round = assertDefined(currentRound(auction))
  const losing = bidsOf(round).filter((bid) => !wins(round, bid) && wins({ ...round, outcome: efficient }, bid))
  return {
    coordinationIndex: coordinationIndex(testBed),
    thresholdIndex: losing.length > 0 ? thresholdIndex(testBed, marketOf(auction, round), losing) : null,
  }
}
