import { sameId } from '../basics/ids'
import type { Bidder } from '../bids/bidder'
import type { Auction } from './state'

/** He was checked in at the door, or has handed in on the day. */
export function hasCome({ checkedIn, rounds }: Auction, bidder: string): boolean {
  return checkedIn.has(bidder) || rounds.some(({ handedIn }) => handedIn.has(bidder))
}

/** The bidders who name this one, by id or by name, as their representative. */
export function representedBy({ bidders }: Auction, { id, name }: Bidder): Bidder[] {
  return bidders.all.filter(
    ({ representedBy: named }) => named !== undefined && (sameId(named, id) || sameId(named, name)),
  )
}
