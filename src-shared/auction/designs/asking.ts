import { priceOfSpace, type LotPrices } from '@shared/allocation/outcome'
import { highestOf, nearestCents, plus, times } from '@shared/basics/cents'
import { memoized } from '@shared/basics/lists'
import { priceOf, type Cents } from '@shared/basics/units'
import { bidKey } from '@shared/bids/bid'
import { reserveRateOf } from '@shared/building/building'
import { reservePrice, spaceByIds, type Space } from '@shared/building/space'
import { roundBefore, type Auction, type Round } from '../state'

/** Computes once for each round. A round is a new object whenever it, or a round before it, changes. */
export function perRound<T>(compute: (auction: Auction, round: Round) => T): (auction: Auction, round: Round) => T {
  const cache = new WeakMap<Round, T>()
  return (auction, round) => {
    if (!cache.has(round)) cache.set(round, compute(auction, round))
    return cache.get(round) as T
  }
}

export function incrementOn({ building }: Auction, { area }: Pick<Space, 'area'>): Cents {
  return priceOf(area, building.setup.auction.incrementPerM2)
}

export const reservePrices = memoized((building: Auction['building']): LotPrices =>
  building.lots.all.map((lot) => ({ lot: lot.id, price: priceOf(lot.area, reserveRateOf(building, lot)) })),
)

const winnersPrices = perRound(({ building }, round): LotPrices => {
  const paidByLot = new Map(
    round.outcome?.winners.flatMap(({ lots, rent }) => {
      const space = spaceByIds(building, lots)
      return space.lots.map(({ id, area }) => [id, nearestCents((rent * area) / space.area)] as const)
    }),
  )
  return reservePrices(building).map(({ lot, price }) => ({ lot, price: paidByLot.get(lot) ?? price }))
})

/** Each winning bid spread over its lots by area, and the reserve price for a vacant lot. */
export function pricesPaid(auction: Auction, after: Round | undefined): LotPrices {
  return after ? winnersPrices(auction, after) : reservePrices(auction.building)
}

/** The prices that the solver set. A solve that was ended from outside set none, and then the prices paid stand in. */
export function solvedPrices(auction: Auction, after: Round | undefined): LotPrices {
  return after?.outcome?.prices ?? pricesPaid(auction, after)
}

/** The least bid on a space: the prices of its lots plus a number of increments. Round 1 asks the reserve price. */
export function askAt(
  auction: Auction,
  after: Round | undefined,
  prices: LotPrices,
  space: Space,
  increments = 1,
): Cents {
  const reserve = reservePrice(auction.building, space)
  if (!after) return reserve
  return highestOf(reserve, plus(priceOfSpace(prices, space), times(increments, incrementOn(auction, space))))
}

const allocationKey = memoized((round: Round): string => round.outcome?.winners.map(bidKey).sort().join('\n') ?? '')

/** In how many rounds in a row, up to this one, the same bidders kept the same spaces. */
export const roundsUnchanged = perRound((auction, round): number => {
  const previous = roundBefore(auction, round)
  return previous && allocationKey(previous) === allocationKey(round) ? 1 + roundsUnchanged(auction, previous) : 0
})
