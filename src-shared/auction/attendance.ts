import { sameId } from '../basics/ids'
import type { Bidder } from '../bids/bidder'
import type { Auction } from './state'

/** Whether the bidder was checked in at the door, or has handed in bids in any round. */
export function hasCome({ checkedIn, rounds }: Auction, bidder: string): boolean {
  return checkedIn.has(bidder) || rounds.some(({ handedIn, sentBack }) => handedIn.has(bidder) || sentBack.has(bidder))
}

/** The bidders who name this bidder, by id or by name, as their representative. */
export function biddersRepresentedBy({ bidders }: Auction, { id, name }: Bidder): Bidder[] {
  return bidders.all.filter(
    ({ representedBy: representative }) =>
      representative !== undefined && (sameId(representative, id) || sameId(representative, name)),
  )
}
