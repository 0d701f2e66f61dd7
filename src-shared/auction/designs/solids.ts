import { plus } from '@shared/basics/cents'
import { incrementInWords } from '@shared/bids/describe'
import type { BiddingRule } from '@shared/bids/page-data'
import type { AuctionRules } from '@shared/building/setup'
import { message } from '@shared/messages'
import { winnersOf } from '../state'
import { incrementOn } from './asking'
import type { Design } from './design'

function rulesInWords(rules: AuctionRules): BiddingRule[] {
  const { rounds, newSpacesUntilRound: last, maxSpacesPerBidder: max, activityRule } = rules
  const freezing: BiddingRule = { ...message('next.raiseOrFreeze', incrementInWords(rules)), isAboutFreezing: true }
  return [
    message('words.rounds', { rounds }),
    message('words.several', { max }),
    ...(last < rounds ? [message('words.anchor', { last })] : []),
    ...(activityRule === 'raise-or-freeze' && rounds > 1 ? [freezing] : []),
    ...(rounds > 1 ? [message('words.ceiling')] : []),
  ]
}

const stepAfter: NonNullable<Design['stepAfter']> = (auction, after, bid) =>
  bid.frozen || winnersOf(after).has(bid.bidder) ? null : plus(bid.rent, incrementOn(auction, bid.space))

/** Sealed bids at first price over a fixed number of rounds, with an anchor rule and an activity rule. */
export const solids: Design = {
  bidding: 'xor',
  keepsLosers: true,
  openEnded: false,
  settings: ['rounds', 'incrementPerM2', 'activityRule', 'newSpacesUntilRound', 'maxSpacesPerBidder', 'ties'],
  keepsAlive: (auction, after, bid) =>
    auction.building.setup.auction.activityRule === 'none' ? null : stepAfter(auction, after, bid),
  stepAfter,
  isLast: () => false,
  rules: rulesInWords,
}
