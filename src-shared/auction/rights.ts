import { assertDefined } from '../basics/assert'
import type { Cents } from '../basics/units'
import { withLaterBids, termsOf, type StandingBid } from '../bids/bid'
import { bidderOf } from '../bids/bidder'
import { openCeilingOf, rentsAfterCeilings } from '../bids/instructions'
import { rightsOf, roundRightsOf, type DesignRules, type Raise, type Rights, type RoundRights } from '../bids/rights'
import type { Setup } from '../building/setup'
import { askedWithinCap, earlierBook, isFreezingBelowCap, rentToKeepAlive } from './activity'
import { designOf, hasSetting, takesCeilings, winsSeveral } from './designs'
import { biddingRound } from './phase'
import { bidsOf, type Auction, type Round } from './state'
import { bookAfter } from './state/amendments'
import { wins } from './state/round-facts'

export function designRulesOf({ auction: rules }: Setup): DesignRules {
  return {
    winsSeveral: winsSeveral({ auction: rules }),
    takesCeilings: takesCeilings({ auction: rules }),
    limitsSpaces: hasSetting(rules, 'maxSpacesPerBidder'),
    freezes: hasSetting(rules, 'activityRule') && rules.activityRule === 'raise-or-freeze',
  }
}

export function roundRightsIn({ building: { setup } }: Auction, round: number): RoundRights {
  return roundRightsOf(designRulesOf(setup), setup.auction, round)
}

/** What a bidder may do in the round with this number: one that has opened, or the next. */
export function rightsIn(auction: Auction, round: number, bidder: string): Rights {
  const previous = auction.rounds[round - 2]
  const previousBids =
    previous && !designOf(auction).startsAfresh ? bookAfter(auction, previous).get(bidder) : undefined
  const carriedBids = previousBids?.filter((bid) => previous && (designOf(auction).keepsLosers || wins(previous, bid)))
  const bidderBids = withLaterBids(
    earlierBook(auction, round).get(bidder),
    auction.rounds[round - 1]?.book.get(bidder) ?? carriedBids ?? [],
  )
  return rightsOf(auction.building, roundRightsIn(auction, round), bidderOf(auction, bidder), bidderBids)
}

/** The least raise of a bid that the design asks for after a round, as a rent; null where it asks none. */
export function leastRentAfter(auction: Auction, round: Round, bid: StandingBid): Cents | null {
  const { keepsAlive, ask, keepsLosers } = designOf(auction)
  if (keepsAlive) return askedWithinCap(auction, bid, keepsAlive(auction, round, bid))
  return ask?.(auction, round, bid.space, keepsLosers ? bid : undefined) ?? null
}

/** What the rules ask of a bid, and allow, in the round after this one. */
export function raiseAfter(auction: Auction, round: Round, bid: StandingBid): Raise {
  const least = leastRentAfter(auction, round, bid)
  return rightsIn(auction, round.number + 1, bid.bidder).raiseOf({ ...termsOf(bid), least })
}

/** The bids that their ceilings will raise to all that the round after this one asks of them. */
export function bidsKeptAliveByCeiling(auction: Auction, round: Round, bidder: string): StandingBid[] {
  const bids = bookAfter(auction, round).get(bidder) ?? []
  if (!bids.some(openCeilingOf)) return []
  const raisable = bids.map((bid) => ({ ...bid, ...raiseAfter(auction, round, bid) }))
  const rents = rentsAfterCeilings(raisable, rightsIn(auction, round.number + 1, bidder).room)
  return bids.filter((_, i) => assertDefined(rents[i]) >= (raisable[i]?.least ?? Infinity))
}

/** The raise that keeps a standing bid from freezing: in the open round, or else in the next. */
export function raiseToKeepAlive(auction: Auction, bid: StandingBid): Raise {
  const rights = rightsIn(auction, biddingRound(auction), bid.bidder)
  return rights.raiseOf({ ...termsOf(bid), least: rights.freezes ? rentToKeepAlive(auction, bid) : null })
}

/** Whether the bid freezes below its cap if the round closes now, with a round still to come in which that matters. */
export function isAboutToFreeze(auction: Auction, round: Round, bid: StandingBid): boolean {
  return isFreezingBelowCap(auction, round, bid) && roundRightsIn(auction, round.number).freezes
}

export function bidsAboutToFreeze(auction: Auction, round: Round): StandingBid[] {
  return bidsOf(round).filter((bid) => isAboutToFreeze(auction, round, bid))
}
