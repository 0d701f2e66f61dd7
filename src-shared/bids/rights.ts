// What a bidder may bid. Slips and advice promise it, and `bidding.ts` refuses what goes beyond it.
import { assertDefined } from '../basics/assert'
import { highestOf, lowestOf, minus, NO_LIMIT, plus, ZERO_CENTS } from '../basics/cents'
import { sum } from '../basics/lists'
import type { Cents } from '../basics/units'
import type { Building } from '../building/building'
import { capOf, highestRentOf } from '../building/caps'
import { spaceByIds, type Space } from '../building/space'
import { message, type Message } from '../messages'
import type { AuctionRules, Use } from '../building/setup'
import { typeOf, type Bid } from './bid'
import type { SlipBid } from './bid-code'
import type { BidderProfile } from './bidder'

/** The traits of the auction's design that the bidder's page needs, since that page does not have the designs. */
export interface DesignRules {
  /** The design limits how many spaces a bidder bids on, and until which round he may add one. */
  readonly limitsSpaces: boolean
  /** Bids that are not raised freeze. */
  readonly freezes: boolean
  /** Every bidder can win several bids. */
  readonly winsSeveral: boolean
  /** A bidder can have a bid raised for him, up to a ceiling. */
  readonly takesCeilings: boolean
}

/** What holds for every bidder in a round. A bound that the design does not set is `Infinity`. */
export interface RoundRights extends Pick<DesignRules, 'winsSeveral' | 'takesCeilings'> {
  readonly round: number
  /** Whether a bid that is not raised freezes. It is false in the last round, where freezing costs nothing. */
  readonly freezes: boolean
  readonly lastRoundForNewSpaces: number
  readonly takesNewSpaces: boolean
  readonly maxSpaces: number
}

/** How high one bidder may bid. A cap comes from the building's rules, and a limit from his income or guarantee. */
export interface RentRights {
  /** The highest rent that the bidder's type may bid on any space. */
  readonly cap: Cents
  readonly limit: Cents
  /** The bidder can win several bids, so they count toward his limit together. */
  readonly isLimitShared: boolean
  /** What is left of a shared limit, negative once that was lowered below his bids. Any other limit leaves `Infinity`. */
  readonly room: Cents
  /** The lowest of the type's cap and the caps of this space. */
  readonly capByRules: (space: Space, use: Use) => Cents
  /** Whether a rent is the most that those allow. Nobody can raise such a bid, so freezing costs it nothing. */
  readonly isAtCap: (bid: Pick<Bid, 'space' | 'use' | 'rent'>) => boolean
  /** The most that his limit allows on a space where his bid stands at this rent, or at 0 for a new space. */
  readonly limitOn: (standingRent: Cents) => Cents
  /** The most that the caps and his limit allow on a space, leaving his other bids out of account. */
  readonly capOn: (space: Space, use: Use) => Cents
}

/** What the rules ask of a standing bid, and what they allow. Every amount is a rent, not a difference. */
export interface Raise {
  /** The least rent that the design asks for; null where it asks for no raise. */
  readonly least: Cents | null
  /** The most that the caps, the bidder's limit and his admission allow on this bid. */
  readonly cap: Cents
  /** `least` is more than `cap`. */
  readonly isAboveCap: boolean
  /** The lower of `least` and `cap`; null where no raise is asked, or none is possible. */
  readonly step: Cents | null
  /** The bid stands at the most that the rules allow, whatever the bidder's limit. */
  readonly isAtCap: boolean
  readonly freezesAt: (rent: Cents) => boolean
}

/** What one bidder may do in a round. */
export interface Rights extends RoundRights, RentRights {
  readonly isAdmitted: boolean
  /** How many spaces the bidder may add in this round, counting those that he has added in it already. */
  readonly spacesLeft: number
  readonly raiseOf: (bid: Pick<SlipBid, 'lots' | 'use' | 'rent' | 'least'>) => Raise
}

export function roundRightsOf(design: DesignRules, rules: AuctionRules, round: number): RoundRights {
  const lastRoundForNewSpaces = design.limitsSpaces ? rules.newSpacesUntilRound : Infinity
  return {
    round,
    winsSeveral: design.winsSeveral,
    takesCeilings: design.takesCeilings,
    freezes: design.freezes && round < rules.rounds,
    lastRoundForNewSpaces,
    takesNewSpaces: round <= lastRoundForNewSpaces,
    maxSpaces: design.limitsSpaces ? rules.maxSpacesPerBidder : Infinity,
  }
}

/** `bidderBids` are the bids of this bidder that can win, and `winsSeveral` is the trait of the design. */
export function rentRightsOf(
  building: Building,
  bidder: BidderProfile,
  bidderBids: readonly Pick<SlipBid, 'rent'>[] = [],
  winsSeveral = false,
): RentRights {
  const type = typeOf(building, bidder)
  const { limit = NO_LIMIT, allOrNothing } = bidder
  const isLimitShared = allOrNothing || winsSeveral
  const room = isLimitShared
    ? minus(
        limit,
        sum(bidderBids, ({ rent }) => rent),
      )
    : NO_LIMIT
  const capByRules = (space: Space, use: Use): Cents => capOf(building, type, space, use)
  return {
    cap: highestRentOf(type),
    limit,
    isLimitShared,
    room,
    capByRules,
    isAtCap: ({ space, use, rent }) => rent >= capByRules(space, use),
    limitOn: (standingRent) => lowestOf(limit, plus(standingRent, room)),
    capOn: (space, use) => lowestOf(capByRules(space, use), limit),
  }
}

/** The rule that keeps a bidder with these bids from bidding on one more space; null where none does. */
export function ruleAgainstNewSpace(
  { round, takesNewSpaces, maxSpaces }: RoundRights,
  { allOrNothing }: BidderProfile,
  bidderBids: readonly Pick<SlipBid, 'since'>[],
): 'new-space-too-late' | 'too-many-spaces' | 'all-or-nothing' | null {
  if (!takesNewSpaces) return 'new-space-too-late'
  if (bidderBids.length >= maxSpaces) return 'too-many-spaces'
  return allOrNothing && bidderBids.some(({ since }) => since < round) ? 'all-or-nothing' : null
}

export function rightsOf(
  building: Building,
  roundRights: RoundRights,
  bidder: BidderProfile,
  bidderBids: readonly Pick<SlipBid, 'rent' | 'since'>[],
): Rights {
  const rentRights = rentRightsOf(building, bidder, bidderBids, roundRights.winsSeveral)
  const isAdmitted = bidder.admitted !== false
  const earlierBids = bidderBids.filter(({ since }) => since < roundRights.round)
  const mayAddSpaces = isAdmitted && ruleAgainstNewSpace(roundRights, bidder, earlierBids) === null
  return {
    ...roundRights,
    ...rentRights,
    isAdmitted,
    spacesLeft: mayAddSpaces ? roundRights.maxSpaces - earlierBids.length : 0,
    raiseOf: ({ lots, use: useId, rent, least }) => {
      const space = spaceByIds(building, lots)
      const use = assertDefined(building.uses.find(useId))
      const cap = lowestOf(rentRights.capOn(space, use), isAdmitted ? highestOf(rent, rentRights.limitOn(rent)) : rent)
      const reachable = lowestOf(least ?? ZERO_CENTS, cap)
      return {
        least,
        cap,
        isAboveCap: least !== null && least > cap,
        step: reachable > rent ? reachable : null,
        isAtCap: rentRights.isAtCap({ space, use, rent }),
        freezesAt: (offered) => roundRights.freezes && least !== null && offered < least,
      }
    },
  }
}

/** The cap and the limit that hold for all of a bidder's bids, as his slip, form and page state them. */
export function boundsInWords({ isAdmitted, cap, limit, isLimitShared }: Rights): Message[] {
  if (!isAdmitted) return [message('slip.notAdmitted')]
  const hasLimit = limit < (isLimitShared ? Infinity : cap)
  return [
    ...(cap < Infinity && cap <= limit ? [message('slip.cap', { cap })] : []),
    ...(hasLimit ? [message(isLimitShared ? 'slip.limitTogether' : 'slip.limit', { limit })] : []),
  ]
}

/** A bidder's rights from the bids on his slip, for a page that does not have the record. */
export function rightsOnSlip(
  building: Building,
  design: DesignRules,
  round: number,
  bidder: BidderProfile,
  bids: readonly SlipBid[],
): Rights {
  return rightsOf(building, roundRightsOf(design, building.setup.auction, round), bidder, bids)
}
