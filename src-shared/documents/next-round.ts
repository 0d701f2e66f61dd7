import { biddingRules, designOf } from '../auction/designs'
import type { Auction } from '../auction/state'
import { incrementInWords } from '../bids/describe'
import type { RoundRights } from '../bids/rights'
import { message, type Message } from '../messages'

/** What every bidder may and must do in a round after the first. */
export function nextRoundRules(auction: Auction, rights: RoundRights, mayAddSpaces = rights.takesNewSpaces): Message[] {
  const rules = auction.building.setup.auction
  if (designOf(auction).openEnded) return biddingRules(rules)
  const newSpaces = rights.round === rights.lastRoundForNewSpaces ? 'next.lastNewSpaces' : 'next.newSpaces'
  return [
    message('next.stands'),
    mayAddSpaces ? message(newSpaces, { max: rights.maxSpaces }) : message('next.noNewSpaces'),
    ...(rights.freezes ? [message('next.raiseOrFreeze', incrementInWords(rules))] : []),
    ...(rights.round === rules.rounds ? [message('next.last')] : []),
  ]
}
