import { assertDefined } from '../basics/assert'
import { sum } from '../basics/lists'
import type { Cents } from '../basics/units'
import type { Building } from '../building/building'
import { capOf, highestRentOf } from '../building/caps'
import { spaceByIds, type Space } from '../building/space'
import { message, type Message } from '../messages'
import type { AuctionRules, Use } from '../building/setup'
import { typeOf } from './bid'
import type { SlipBid } from './bid-code'
import type { BidderProfile } from './bidder'

/** What the design makes of the rules, as far as a page without the designs must know. */
export interface DesignRules {
  /** It limits how many spaces a bidder bids on, and until which round he adds one. */
  readonly limitsSpaces: boolean
  /** Bids that are not raised freeze. */
  readonly freezes: boolean
  /** Every bidder can win several bids. */
  readonly winsSeveral: boolean
}

/** What holds for every bidder in a round. */
export interface RoundRights extends Pick<DesignRules, 'winsSeveral'> {
  readonly round: number
  /** Whether a bid that is not raised is worse off for it. After the last round that no longer matters. */
  readonly freezes: boolean
  readonly takesNewSpaces: boolean
  /** No later round will take one. */
  readonly isLastForNewSpaces: boolean
  readonly maxSpaces: number
}

/** What the rules ask of a standing bid, and what they allow. */
export interface Raise {
  /** The least raise that the design asks for, as a rent; null where it asks none. */
  readonly least: Cents | null
  /** The most that he may bid here, by the caps, his limit and his admission. */
  readonly cap: Cents
  /** The least raise is more than he may bid. */
  readonly isAboveCap: boolean
  /** The least raise, or as near to it as he may go; null where none is asked, or none is possible. */
  readonly step: Cents | null
  readonly freezesAt: (rent: Cents) => boolean
}

/** What one bidder may do in a round. Slips, advice, both desks and his own page all go by this. */
export interface Rights extends RoundRights {
  readonly isAdmitted: boolean
  /** The highest rent that his type may bid. */
  readonly cap: Cents
  readonly limit: Cents
  /** All his bids count toward his limit together. */
  readonly isLimitShared: boolean
  /** What they may then still rise by in all. */
  readonly room: Cents
  /** The most that he may bid on a space, whatever his other bids. */
  readonly capOn: (space: Space, use: Use) => Cents
  /** How many spaces he may add to those that he came into the round with. */
  readonly spacesLeft: number
  readonly raiseOf: (bid: Pick<SlipBid, 'lots' | 'use' | 'rent' | 'least'>) => Raise
}

export function roundRightsOf(design: DesignRules, rules: AuctionRules, round: number): RoundRights {
  const lastForNewSpaces = design.limitsSpaces ? rules.newSpacesUntilRound : Infinity
  return {
    round,
    winsSeveral: design.winsSeveral,
    freezes: design.freezes && round < rules.rounds,
    takesNewSpaces: round <= lastForNewSpaces,
    isLastForNewSpaces: round === lastForNewSpaces,
    maxSpaces: design.limitsSpaces ? rules.maxSpacesPerBidder : Infinity,
  }
}

/** `own` are his bids as they stand. */
export function rightsOf(
  building: Building,
  ofRound: RoundRights,
  bidder: BidderProfile,
  own: readonly Pick<SlipBid, 'rent' | 'since'>[],
): Rights {
  const type = typeOf(building, bidder)
  const { limit = Infinity, allOrNothing } = bidder
  const isAdmitted = bidder.admitted !== false
  const held = own.filter(({ since }) => since < ofRound.round).length
  const mayAdd = isAdmitted && ofRound.takesNewSpaces && !(allOrNothing && held > 0)
  const isLimitShared = allOrNothing || ofRound.winsSeveral
  const room = isLimitShared ? limit - sum(own, ({ rent }) => rent) : Infinity
  const capOn = (space: Space, use: Use): Cents => Math.min(capOf(building, type, space, use), limit)
  return {
    ...ofRound,
    isAdmitted,
    cap: highestRentOf(type),
    limit,
    isLimitShared,
    room,
    capOn,
    spacesLeft: mayAdd ? Math.max(0, ofRound.maxSpaces - held) : 0,
    raiseOf: ({ lots, use, rent, least }) => {
      const ofSpace = capOn(spaceByIds(building, lots), assertDefined(building.uses.find(use)))
      const cap = Math.min(ofSpace, rent + (isAdmitted ? Math.max(0, room) : 0))
      const reachable = Math.min(least ?? 0, cap)
      return {
        least,
        cap,
        isAboveCap: least !== null && least > cap,
        step: reachable > rent ? reachable : null,
        freezesAt: (offered) => ofRound.freezes && least !== null && offered < least,
      }
    },
  }
}

/** What holds for all his bids, as his own paper and page say it. */
export function boundsInWords({ isAdmitted, cap, limit, isLimitShared }: Rights): Message[] {
  if (!isAdmitted) return [message('slip.notAdmitted')]
  const hasLimit = limit < (isLimitShared ? Infinity : cap)
  return [
    ...(cap < Infinity && cap <= limit ? [message('slip.cap', { cap })] : []),
    ...(hasLimit ? [message(isLimitShared ? 'slip.limitTogether' : 'slip.limit', { limit })] : []),
  ]
}

/** For a page that knows his bids as his slip has them. */
export function rightsOnSlip(
  building: Building,
  design: DesignRules,
  round: number,
  bidder: BidderProfile,
  bids: readonly SlipBid[],
): Rights {
  return rightsOf(building, roundRightsOf(design, building.setup.auction, round), bidder, bids)
}
