import { priceOfSpace, type LotPrices } from '@shared/allocation/outcome'
import type { Lot } from '@shared/building/building'
import { groupBy, unique } from '@shared/basics/lists'
import { message } from '@shared/messages'
import { sure } from '@shared/messages/result'
import { refusal } from '@shared/bids/refusal'
import { bidderOf, roundBefore, winnersOf, type Auction, type Round } from '../state'
import { incrementInWords, incrementOn, perRound, reservePrices } from './asking'
import type { Design } from './design'
import { refusing } from './refusals'

/** The lots that several bidders want; if there are none, those of bidders whom older bids have displaced. */
const tickingAfter = perRound((_, round): ReadonlySet<Lot> => {
  const wanted = [...round.book]
    .filter(([bidder]) => !round.excluded.has(bidder))
    .map(([bidder, own]) => ({ bidder, lots: unique(own.flatMap(({ space }) => space.lots)) }))
  const contested = [
    ...groupBy(
      wanted.flatMap(({ lots }) => lots),
      (lot) => lot,
    ),
  ].flatMap(([lot, times]) => (times.length > 1 ? lot : []))
  return new Set(
    contested.length > 0 ? contested : wanted.flatMap(({ bidder, lots }) => (winnersOf(round).has(bidder) ? [] : lots)),
  )
})

const pricesAfter = perRound((auction, round): LotPrices =>
  prices(auction, roundBefore(auction, round)).map(({ lot: id, price }) => {
    const lot = sure(auction.building.lots.find(id))
    return { lot: id, price: price + (tickingAfter(auction, round).has(lot) ? incrementOn(auction, lot) : 0) }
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
  prices,
  ask,
  refuse: refusing((auction, { bid }) => {
    const earlier = auction.rounds.at(-2)?.closed?.get(bid.bidder)
    if (bidderOf(auction, bid.bidder).allOrNothing && earlier?.every(({ space }) => space !== bid.space))
      return refusal('all-or-nothing', message('bid.allOrNothingLate'))
    const price = ask(auction, auction.rounds.at(-2), bid.space)
    return bid.rent === price ? null : refusal('not-clock-price', message('bid.notClockPrice', { price }))
  }),
  unfitFor: ({ setup }) => (setup.auction.incrementPerM2 > 0 ? null : message('design.clockUnfit')),
  isLast: (auction, round) => tickingAfter(auction, round).size === 0,
  rules: (rules) => [
    message('design.clock', incrementInWords(rules)),
    message('design.clockStands'),
    message('design.endsCleared'),
  ],
}
