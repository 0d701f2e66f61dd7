import { biddingRules, designOf } from '../auction/designs'
import type { Auction, Round } from '../auction/state'
import { incrementInWords } from '../bids/describe'
import { message, type Message } from '../messages'

/** What every bidder may and must do in the round after this one. */
export function nextRoundRules(auction: Auction, round: Round, mayAddSpaces = true): Message[] {
  if (designOf(auction).openEnded) return biddingRules(auction.building.setup.auction)
  const { rounds, newSpacesUntilRound, maxSpacesPerBidder, activityRule } = auction.building.setup.auction
  const next = round.number + 1
  const newSpaces = next < newSpacesUntilRound ? 'next.newSpaces' : 'next.lastNewSpaces'
  return [
    message('next.stands'),
    next > newSpacesUntilRound || !mayAddSpaces
      ? message('next.noNewSpaces')
      : message(newSpaces, { max: maxSpacesPerBidder }),
    ...(activityRule === 'raise-or-freeze' && next < rounds
      ? [message('next.raiseOrFreeze', incrementInWords(auction.building.setup.auction))]
      : []),
    ...(next === rounds ? [message('next.last')] : []),
  ]
}
