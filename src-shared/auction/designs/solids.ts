import type { AuctionRules } from '@shared/building/setup'
import { message, type Message } from '@shared/messages'
import { refusal, type Refusal } from '@shared/bids/refusal'
import { winnersOf, type Auction } from '../state'
import { incrementInWords, incrementOn } from './asking'
import type { Design, Offer } from './design'
import { refusing } from './refusals'

function refuseNewSpace(auction: Auction, { own, standing }: Offer): Refusal | null {
  const { newSpacesUntilRound: last, maxSpacesPerBidder: max } = auction.building.setup.auction
  if (standing) return null
  if (auction.rounds.length > last) return refusal('new-space-too-late', message('bid.tooLate', { last }))
  return own.length >= max ? refusal('too-many-spaces', message('bid.tooManySpaces', { max })) : null
}

function rules(set: AuctionRules): Message[] {
  const { rounds, newSpacesUntilRound: last, maxSpacesPerBidder: max, activityRule } = set
  return [
    message('words.rounds', { rounds }),
    message('words.several', { max }),
    ...(last < rounds ? [message('words.anchor', { last })] : []),
    ...(activityRule === 'raise-or-freeze' && rounds > 1 ? [message('next.raiseOrFreeze', incrementInWords(set))] : []),
  ]
}

/** Sealed bids at first price over a fixed number of rounds, with an anchor rule and an activity rule. */
export const solids: Design = {
  bidding: 'xor',
  keepsLosers: true,
  openEnded: false,
  refuse: refusing(refuseNewSpace),
  keepsAlive: (auction, after, bid) => {
    const isSafe =
      auction.building.setup.auction.activityRule === 'none' || bid.frozen || winnersOf(after).has(bid.bidder)
    return isSafe ? null : bid.rent + incrementOn(auction, bid.space)
  },
  isLast: () => false,
  rules,
}
