import { priceOfSpace, type LotPrices } from '@shared/allocation/outcome'
import { assertDefined } from '@shared/basics/assert'
import { plus } from '@shared/basics/cents'
import { groupBy, unique } from '@shared/basics/lists'
import { bidderOf } from '@shared/bids/bidder'
import { incrementInWords } from '@shared/bids/describe'
import { refusal } from '@shared/bids/refusal'
import type { Lot } from '@shared/building/building'
import { message } from '@shared/messages'
import { roundBefore, winnersOf, type Auction, type Round } from '../state'
import { incrementOn, perRound, reservePrices } from './asking'
import type { Design } from './design'

/**
 * The lots whose price rises: those that several bidders want, or else those of bidders whom older bids have displaced.
 */
const risingLotsAfter = perRound((_, round): ReadonlySet<Lot> => {
  const demands = [...round.book]
    .filter(([bidder]) => !round.excluded.has(bidder))
    .map(([bidder, bidderBids]) => ({ bidder, lots: unique(bidderBids.flatMap(({ space }) => space.lots)) }))
  const contested = [
    ...groupBy(
      demands.flatMap(({ lots }) => lots),
      (lot) => lot,
    ),
  ].flatMap(([lot, times]) => (times.length > 1 ? lot : []))
  return new Set(
    contested.length > 0
      ? contested
      : demands.flatMap(({ bidder, lots }) => (winnersOf(round).has(bidder) ? [] : lots)),
  )
})

const pricesAfter = perRound((auction, round): LotPrices =>
  prices(auction, roundBefore(auction, round)).map(({ lot: id, price }) => {
    const lot = assertDefined(auction.building.lots.find(id))
    return { lot: id, price: risingLotsAfter(auction, round).has(lot) ? plus(price, incrementOn(auction, lot)) : price }
  }),
)

function prices(auction: Auction, after: Round | undefined): LotPrices {
  return after ? pricesAfter(auction, after) : reservePrices(auction.building)
}

const ask: NonNullable<Design['ask']> = (auction, after, space) => priceOfSpace(prices(auction, after), space)

/** The combinatorial clock auction of Porter, Rassenti, Roopnarine and Smith. */
export const clock: Design = {
  bidding: 'xor',
  keepsLosers: true,
  startsAfresh: true,
  openEnded: true,
  settings: ['rounds', 'incrementPerM2', 'bidding'],
  prices,
  ask,
  refuse: (auction, { bid }) => {
    const earlierBids = auction.rounds.at(-2)?.closed?.get(bid.bidder)
    if (bidderOf(auction, bid.bidder).allOrNothing && earlierBids?.every(({ space }) => space !== bid.space))
      return refusal('all-or-nothing', message('bid.allOrNothingLate'))
    const price = ask(auction, auction.rounds.at(-2), bid.space)
    return bid.rent === price ? null : refusal('not-clock-price', message('bid.notClockPrice', { price }))
  },
  unfitFor: ({ setup }) => (setup.auction.incrementPerM2 > 0 ? null : message('design.clockUnfit')),
  isLast: (auction, round) => risingLotsAfter(auction, round).size === 0,
  rules: (rules) => [
    message('design.clock', incrementInWords(rules)),
    message('design.clockStands'),
    message('design.endsCleared'),
  ],
}
