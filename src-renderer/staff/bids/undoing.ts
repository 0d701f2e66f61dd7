import { returningRent } from '@shared/auction/corrections'
import type { Auction } from '@shared/auction/state'
import type { Bid } from '@shared/bids/bid'
import { message, type Message } from '@shared/messages'

/** What stands once the open round's last step on this bid is undone. */
export function describeUndoing(auction: Auction, bid: Bid): Message {
  const rent = returningRent(auction, bid)
  const { bidder, space } = bid
  return rent === undefined
    ? message('strike.goes', { bidder, lots: space.key })
    : message('strike.returns', { bidder, rent })
}
