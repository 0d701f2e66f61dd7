// Under the queue, the order of a bidder's list is his order of choice.
import { joinIds } from '@shared/basics/ids'
import type { SlipBid } from '@shared/bids/bid-code'
import { givesPreferences, type BidderProfile } from '@shared/bids/bidder'
import type { SheetLine } from '@shared/bids/desk-sheet'
import { inOrderOfChoice } from '@shared/bids/instructions'
import { spaceByIds } from '@shared/building/space'
import { building } from './page'

export function isOrdered(bidder: BidderProfile): boolean {
  return givesPreferences(building.setup, bidder)
}

/** The lots of the bids on a slip, in the order in which the auction takes them. */
export function orderOnSlip(bids: readonly SlipBid[]): string[] {
  const withSpaces = bids.map((bid) => ({ ...bid, space: spaceByIds(building, bid.lots) }))
  return inOrderOfChoice(withSpaces).map(({ lots }) => joinIds(lots))
}

/** The lines in this order of their lots. Those that it does not name come last. */
export function sortedAs<Line extends SheetLine>(order: readonly string[], lines: readonly Line[]): Line[] {
  const rankOf = ({ lots }: Line): number => (order.includes(lots) ? order.indexOf(lots) : order.length)
  return lines.toSorted((a, b) => rankOf(a) - rankOf(b))
}

export function isInOrderOfSlip(lines: readonly SheetLine[], bids: readonly SlipBid[]): boolean {
  const order = orderOnSlip(bids)
  return lines.every(({ lots }, i) => lots === order[i])
}
