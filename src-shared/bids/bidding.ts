import { minus, plus, ZERO_CENTS } from '../basics/cents'
import type { Directory } from '../basics/ids'
import type { Cents } from '../basics/units'
import type { Building } from '../building/building'
import { hasQueue } from '../building/setup'
import { reservePrice } from '../building/space'
import { message } from '../messages'
import { withLaterBids, sameTerms, standingOn, typeOf, type Bid, type Book, type StandingBid } from './bid'
import { bidderOf, type Bidder } from './bidder'
import { spaceName } from './describe'
import { changedInstructions } from './instructions'
import { refusal, type Refusal } from './refusal'
import { rentRightsOf, ruleAgainstNewSpace, type RoundRights } from './rights'

/** Who may bid, and on what. */
export interface Register {
  readonly building: Building
  readonly bidders: Directory<Bidder>
  readonly excluded: ReadonlySet<string>
}

/** All that a bid is judged against. */
export interface Bidding extends Register {
  readonly round: number
  readonly book: Book
  /** The bids as the round opened with them, after any amendment. */
  readonly openingBook: Book
  /** The bids that staff took out as errors. */
  readonly mistaken?: readonly Bid[]
  /** The bid is judged at a second desk, whose copy of the record may be out of date. */
  readonly isCopy?: boolean
  /** The bids that were amended or corrected for this round, at the old amounts that slips may still show. */
  readonly outdated?: readonly Bid[]
  /** How many bids the round has taken so far. */
  readonly enteredCount: number
  /** Where each round starts afresh: the bids of the rounds before, which can still win. */
  readonly earlierBook?: Book
  readonly roundRights: RoundRights
  /** The rule that only this design has, if any. */
  readonly refuseByDesign?: (incoming: IncomingBid) => Refusal | null
}

/** A well-formed bid that does not merely repeat a standing one, with what its bidder has bid so far. */
export interface IncomingBid {
  readonly bid: Bid
  readonly bidderBids: readonly StandingBid[]
  /** The bidder's standing bid on the same space. */
  readonly standing: StandingBid | undefined
  readonly madeFrom?: Cents
  /** How many bids the round has taken so far. */
  readonly enteredCount: number
}

/** The most that the rules allow on a bid, whatever its bidder's limit. */
export function capOfBid(register: Pick<Register, 'building' | 'bidders'>, { bidder, space, use }: Bid): Cents {
  return rentRightsOf(register.building, bidderOf(register, bidder)).capByRules(space, use)
}

export function isAtCap(register: Pick<Register, 'building' | 'bidders'>, bid: Bid): boolean {
  return rentRightsOf(register.building, bidderOf(register, bid.bidder)).isAtCap(bid)
}

/** A raise on top of an amount that the record no longer has is not what the bidder meant. */
function refuseStale({ openingBook, isCopy }: Bidding, { bid, madeFrom }: IncomingBid): Refusal | null {
  const rent = standingOn(openingBook, bid.bidder, bid.space)?.rent
  if (madeFrom === undefined || madeFrom === rent) return null
  if (isCopy) return refusal('stale-amount', message('bid.staleAtCopy', { madeFrom }))
  const reason =
    rent === undefined ? message('bid.staleStruck', { madeFrom }) : message('bid.stale', { madeFrom, rent })
  return refusal('stale-amount', reason)
}

function refuseRaise(bidding: Bidding, { bid, standing }: IncomingBid): Refusal | null {
  if (!standing) return null
  const { labels } = bidding.building
  if (!sameTerms(bid, standing)) {
    const { use, shaft, extras } = standing
    const terms = {
      use: labels.use(use.id),
      shaft: shaft?.id ?? message('word.anyShaft'),
      extras: extras.length > 0 ? extras.map(labels.utility) : [message('word.none')],
    }
    return refusal('terms-changed', message('bid.termsChanged', terms))
  }
  if (bid.rent < standing.rent) return refusal('lowered', message('bid.lowered', { standing: standing.rent }))
  if (!standing.frozen) return null
  return refusal(
    'frozen',
    message(isAtCap(bidding, standing) ? 'bid.atCap' : 'bid.frozen', { standing: standing.rent }),
  )
}

/** Refuses a rent above the bid's cap, or below the reserve price. */
export function refuseRent(register: Register, bid: Bid): Refusal | null {
  const { building } = register
  const bidder = bidderOf(register, bid.bidder)
  const rights = rentRightsOf(building, bidder)
  const cap = rights.capByRules(bid.space, bid.use)
  if (bid.rent > cap) {
    const type = building.labels.type(typeOf(building, bidder).id)
    return refusal('above-cap', message(cap < rights.cap ? 'bid.aboveSpaceCap' : 'bid.aboveCap', { cap, type }))
  }
  const reserve = reservePrice(building, bid.space)
  return bid.rent < reserve ? refusal('below-reserve', message('bid.belowReserve', { reserve })) : null
}

/** The bid takes the place of the one on its space among `bidderBids`. `winsSeveral` is the trait of the design. */
export function refuseAboveLimit(
  register: Register,
  bid: Bid,
  bidderBids: readonly Bid[] = [],
  winsSeveral = false,
): Refusal | null {
  const bidder = bidderOf(register, bid.bidder)
  const { limit, isLimitShared, limitOn } = rentRightsOf(register.building, bidder, bidderBids, winsSeveral)
  const standing = bidderBids.find(({ space }) => space === bid.space)
  const excess = minus(bid.rent, limitOn(standing?.rent ?? ZERO_CENTS))
  if (excess <= 0) return null
  const countsOtherBids = isLimitShared && bidderBids.some((other) => other !== standing)
  const amounts = { limit, total: plus(limit, excess) }
  return refusal('above-limit', message(countsOtherBids ? 'bid.togetherAboveLimit' : 'bid.aboveLimit', amounts))
}

/** Refuses a new preference or ceiling. A ceiling is no bid yet, so the bidder's other bids do not count against it. */
export function refuseInstructions(bidding: Bidding, bid: Bid, standing: Bid | undefined): Refusal | null {
  const { preference, ceiling } = changedInstructions(standing, bid)
  if (preference && !hasQueue(bidding.building.setup)) return refusal('unreadable', message('preference.noQueue'))
  if (!ceiling) return null
  if (!bidding.roundRights.takesCeilings) return refusal('unreadable', message('ceiling.notInDesign'))
  const atCeiling = { ...bid, rent: ceiling }
  const refused = refuseRent(bidding, atCeiling) ?? refuseAboveLimit(bidding, atCeiling)
  return refused && { ...refused, reason: message('ceiling.refused', { ceiling, problem: refused.reason }) }
}

function refuseNewSpace(bidding: Bidding, { bid, bidderBids, standing }: IncomingBid): Refusal | null {
  if (standing) return null
  const { roundRights } = bidding
  const rule = ruleAgainstNewSpace(roundRights, bidderOf(bidding, bid.bidder), bidderBids)
  switch (rule) {
    case 'new-space-too-late':
      return refusal(rule, message('bid.tooLate', { last: roundRights.lastRoundForNewSpaces }))
    case 'too-many-spaces':
      return refusal(rule, message('bid.tooManySpaces', { max: roundRights.maxSpaces }))
    case 'all-or-nothing':
      return refusal(rule, message('bid.allOrNothingLate'))
    case null:
      return null
  }
}

/** An all-or-nothing bidder could never win two spaces that share a lot. */
function refuseOverlap(bidding: Bidding, { bid, bidderBids, standing }: IncomingBid): Refusal | null {
  if (standing || !bidderOf(bidding, bid.bidder).allOrNothing) return null
  const other = bidderBids.find(({ space }) => space.lots.some((lot) => bid.space.lots.includes(lot)))
  if (!other) return null
  return refusal(
    'all-or-nothing',
    message('bid.allOrNothingOverlap', { other: spaceName(bidding.building, other.space) }),
  )
}

/** The first refusal that applies, in the order of the documented table of codes. */
export function refuseIncomingBid(bidding: Bidding, incoming: IncomingBid): Refusal | null {
  const competingBids = withLaterBids(bidding.earlierBook?.get(incoming.bid.bidder), incoming.bidderBids)
  const instructionRefusal = refuseInstructions(bidding, incoming.bid, incoming.standing)
  return (
    refuseStale(bidding, incoming) ??
    refuseRaise(bidding, incoming) ??
    refuseRent(bidding, incoming.bid) ??
    (instructionRefusal?.code === 'above-limit' ? null : instructionRefusal) ??
    refuseAboveLimit(bidding, incoming.bid, competingBids, bidding.roundRights.winsSeveral) ??
    instructionRefusal ??
    bidding.refuseByDesign?.(incoming) ??
    refuseNewSpace(bidding, incoming) ??
    refuseOverlap(bidding, incoming)
  )
}
