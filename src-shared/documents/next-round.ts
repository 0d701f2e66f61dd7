import { biddingRules, designOf } from '../auction/designs'
import { designRulesOf } from '../auction/rights'
import type { Auction } from '../auction/state'
import { incrementInWords } from '../bids/describe'
import type { RoundRights } from '../bids/rights'
import { hasCaps } from '../building/caps'
import type { Setup } from '../building/setup'
import { message, type Message } from '../messages'

/** Where bids freeze and some have a cap, a text for all bidders must say that those need not be raised. */
export function capRules(setup: Setup): Message[] {
  return hasCaps(setup) && designRulesOf(setup).freezes && setup.auction.rounds > 1 ? [message('words.atCap')] : []
}

/** What bidders may and must do in a round after the first. One whose bids are all at the cap is told nothing of raising. */
export function nextRoundRules(
  auction: Auction,
  rights: RoundRights,
  { mayAddSpaces = rights.takesNewSpaces, isAtCap = false } = {},
): Message[] {
  const rules = auction.building.setup.auction
  if (designOf(auction).openEnded) return biddingRules(auction.building.setup)
  const newSpaces = rights.round === rights.lastRoundForNewSpaces ? 'next.lastNewSpaces' : 'next.newSpaces'
  return [
    message(isAtCap ? 'next.standsAtCap' : 'next.stands'),
    mayAddSpaces ? message(newSpaces, { max: rights.maxSpaces }) : message('next.noNewSpaces'),
    ...(rights.freezes && !isAtCap ? [message('next.raiseOrFreeze', incrementInWords(rules))] : []),
    ...(rights.round === rules.rounds ? [message('next.last')] : []),
  ]
}
