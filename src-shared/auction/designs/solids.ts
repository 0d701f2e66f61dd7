import { capOf } from '../../building/building'
import { reservePrice } from '../../building/space'
import { message } from '../../messages'
import { priceOf } from '../../units'
import { sameTerms, typeOf, type Bid, type StandingBid } from '../bid'
import { refusal, type Refusal } from '../refusal'
import { bidderOf, winnersOf, type Auction } from '../state'
import type { Design } from './design'

function refuseRaise(bid: Bid, standing: StandingBid): Refusal | null {
  if (!sameTerms(bid, standing)) {
    const { use, shaft, extras } = standing
    const terms = {
      use: use.id,
      shaft: shaft?.id ?? message('word.any'),
      extras: extras.join(', ') || message('word.none'),
    }
    return refusal('terms-changed', message('bid.termsChanged', terms))
  }
  if (bid.rent < standing.rent) return refusal('lowered', message('bid.lowered', { standing: standing.rent }))
  return standing.frozen ? refusal('frozen', message('bid.frozen', { standing: standing.rent })) : null
}

function refuseRent(auction: Auction, bid: Bid): Refusal | null {
  const type = typeOf(auction.building, bidderOf(auction, bid.bidder))
  const cap = capOf(type)
  if (bid.rent > cap) return refusal('above-cap', message('bid.aboveCap', { cap, type: type.id }))
  const reserve = reservePrice(auction.building, bid.space)
  return bid.rent < reserve ? refusal('below-reserve', message('bid.belowReserve', { reserve })) : null
}

function refuseNewSpace(auction: Auction, bid: Bid, own: readonly StandingBid[]): Refusal | null {
  const { newSpacesUntilRound: last, maxSpacesPerBidder: max } = auction.building.setup.auction
  const round = auction.rounds.length
  if (round > last) return refusal('new-space-too-late', message('bid.tooLate', { last }))
  if (own.length >= max) return refusal('too-many-spaces', message('bid.tooManySpaces', { max }))
  if (!bidderOf(auction, bid.bidder).allOrNothing) return null
  if (own.some(({ since }) => since < round)) return refusal('all-or-nothing', message('bid.allOrNothingLate'))
  const other = own.find(({ space }) => space.lots.some((lot) => bid.space.lots.includes(lot)))
  return other ? refusal('all-or-nothing', message('bid.allOrNothingOverlap', { other: other.space.key })) : null
}

/** Sealed bids at first price over a fixed number of rounds, with an anchor rule and an activity rule. */
export const solids: Design = {
  refuse: (auction, bid, own, standing) =>
    standing
      ? (refuseRaise(bid, standing) ?? refuseRent(auction, bid))
      : (refuseRent(auction, bid) ?? refuseNewSpace(auction, bid, own)),

  keepsAlive: (auction, round, bid) => {
    const { activityRule, incrementPerM2 } = auction.building.setup.auction
    if (activityRule === 'none' || bid.frozen || winnersOf(round).has(bid.bidder)) return null
    return bid.rent + priceOf(bid.space.area, incrementPerM2)
  },

  isLast: (auction, round) => round.number >= auction.building.setup.auction.rounds,
}
