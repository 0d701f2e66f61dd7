import { asCents } from '../basics/cents'
import { centsPerM2, type Cents } from '../basics/units'
import type { Building } from '../building/building'
import { reservePrice } from '../building/space'
import { message, type Message } from '../messages'
import type { Bid } from './bid'

/** A rent is suspect at these multiples of the standing bid, of the usual rent per m², or else of the reserve price. */
const SUSPECT = { standing: 2, usual: 3, reserve: 5 }
const FEWEST_TO_COMPARE = 3

/** The median rent per m²; null where there are too few bids to tell. */
export function usualRate(bids: readonly Bid[]): Cents | null {
  if (bids.length < FEWEST_TO_COMPARE) return null
  const rates = Float64Array.from(bids, ({ rent, space }) => centsPerM2(rent, space.area)).sort()
  const median = rates[(rates.length - 1) >> 1]
  return median === undefined ? null : asCents(median)
}

/** Bids are binding, so one that looks like a typing error deserves a second look. */
export function suspicionOf(
  building: Building,
  bid: Bid,
  standing: Bid | undefined,
  usualRentPerM2: Cents | null,
): Message | null {
  if (standing && bid.rent >= SUSPECT.standing * standing.rent && standing.rent > 0) {
    return message('bid.steepRaise', { times: Math.floor(bid.rent / standing.rent), standing: standing.rent })
  }
  const rate = centsPerM2(bid.rent, bid.space.area)
  const reserve = reservePrice(building, bid.space)
  if (usualRentPerM2)
    return rate >= SUSPECT.usual * usualRentPerM2 ? message('bid.highRate', { rate, usual: usualRentPerM2 }) : null
  const times = Math.floor(bid.rent / reserve)
  return reserve > 0 && times >= SUSPECT.reserve ? message('bid.farAboveReserve', { times, reserve }) : null
}
