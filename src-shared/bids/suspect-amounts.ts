import { centsPerM2, type Cents } from '../basics/units'
import { message, type Message } from '../messages'
import type { Admitted } from './admission'
import type { Bid } from './bid'

const SUSPICIOUS_FACTOR = 3
const FEWEST_TO_COMPARE = 3

/** The median rent per m²; null where there are too few bids to tell. */
export function usualRate(bids: readonly Bid[]): Cents | null {
  if (bids.length < FEWEST_TO_COMPARE) return null
  const rates = Float64Array.from(bids, ({ rent, space }) => centsPerM2(rent, space.area)).sort()
  return rates[(rates.length - 1) >> 1] ?? null
}

/** Bids are binding, so one that looks like a typing error deserves a second look. */
export function suspicionOf({ outcome, bid, standing }: Admitted, usual: Cents | null): Message | null {
  if (outcome === 'unchanged') return null
  if (standing && bid.rent >= SUSPICIOUS_FACTOR * standing.rent && standing.rent > 0) {
    return message('bid.steepRaise', { times: Math.floor(bid.rent / standing.rent), standing: standing.rent })
  }
  const rate = centsPerM2(bid.rent, bid.space.area)
  return usual && rate >= SUSPICIOUS_FACTOR * usual ? message('bid.highRate', { rate, usual }) : null
}
