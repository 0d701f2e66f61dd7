import { returningBid } from '@shared/auction/corrections'
import type { Auction } from '@shared/auction/state'
import type { Bid } from '@shared/bids/bid'
import { changedInstructions, hasInstructions } from '@shared/bids/instructions'
import { message, type Message } from '@shared/messages'

/** What stands once the open round's last step on this bid is undone. */
export function describeUndoing(auction: Auction, bid: Bid): Message {
  const returning = returningBid(auction, bid)
  const { bidder, space } = bid
  if (!returning) return message('strike.goes', { bidder, lots: space.key })
  const { rent } = returning
  if (!hasInstructions(changedInstructions(returning, bid))) return message('strike.returns', { bidder, rent })
  return message(rent === bid.rent ? 'strike.instructionsReturn' : 'strike.returnsWithInstructions', { bidder, rent })
}
