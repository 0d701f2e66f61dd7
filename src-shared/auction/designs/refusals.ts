import { capOf } from '@shared/building/building'
import { reservePrice } from '@shared/building/space'
import { message } from '@shared/messages'
import { sameTerms, typeOf } from '@shared/bids/bid'
import { refusal, type Refusal } from '@shared/bids/refusal'
import { bidderOf, type Auction } from '../state'
import type { Offer } from './design'

function refuseRaise({ bid, standing }: Offer): Refusal | null {
  if (!standing) return null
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

function refuseRent(auction: Auction, { bid }: Offer): Refusal | null {
  const type = typeOf(auction.building, bidderOf(auction, bid.bidder))
  const cap = capOf(type)
  if (bid.rent > cap) return refusal('above-cap', message('bid.aboveCap', { cap, type: type.id }))
  const reserve = reservePrice(auction.building, bid.space)
  return bid.rent < reserve ? refusal('below-reserve', message('bid.belowReserve', { reserve })) : null
}

function refuseAllOrNothing(auction: Auction, { bid, own, standing }: Offer): Refusal | null {
  if (standing || !bidderOf(auction, bid.bidder).allOrNothing) return null
  const round = auction.rounds.length
  if (own.some(({ since }) => since < round)) return refusal('all-or-nothing', message('bid.allOrNothingLate'))
  const other = own.find(({ space }) => space.lots.some((lot) => bid.space.lots.includes(lot)))
  return other ? refusal('all-or-nothing', message('bid.allOrNothingOverlap', { other: other.space.key })) : null
}

/** What every design refuses, with the design's own rule at its place in the order of the codes. */
export function refusing(
  own: (auction: Auction, offer: Offer) => Refusal | null,
): (auction: Auction, offer: Offer) => Refusal | null {
  return (auction, offer) =>
    refuseRaise(offer) ?? refuseRent(auction, offer) ?? own(auction, offer) ?? refuseAllOrNothing(auction, offer)
}
