import type { Directory } from '../basics/ids'
import { sum } from '../basics/lists'
import type { Cents } from '../basics/units'
import type { Building } from '../building/building'
import { capOf, highestRentOf } from '../building/caps'
import type { AuctionRules } from '../building/setup'
import { reservePrice } from '../building/space'
import { message } from '../messages'
import { onTopOf, sameTerms, standingOn, typeOf, type Bid, type Book, type StandingBid } from './bid'
import { bidderOf, type Bidder } from './bidder'
import { refusal, type Refusal } from './refusal'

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
  readonly before: Book
  /** The bids that staff took out as errors. */
  readonly mistaken?: readonly Bid[]
  /** It is judged by a copy of the record, which may be the one that is out of date. */
  readonly isCopy?: boolean
  /** The bids that were mended for this round, as slips may still show them. */
  readonly outdated?: readonly Bid[]
  /** How many bids the round has taken so far. */
  readonly entered: number
  /** Where each round starts afresh: the bids of the rounds before, which can still win. */
  readonly earlier?: Book
  /** The design lets every bidder win several bids. */
  readonly winsSeveral: boolean
  /** The design's own rule. */
  readonly refuse: (offer: Offer) => Refusal | null
}

/** A well-formed bid that is not a mere repeat, and what stands before it. */
export interface Offer {
  readonly bid: Bid
  /** The bidder's standing bids, and the one on this space. */
  readonly own: readonly StandingBid[]
  readonly standing: StandingBid | undefined
  readonly madeFrom?: Cents
  /** How many bids the round has taken so far. */
  readonly entered: number
}

/** A raise on top of an amount that the record no longer has is not what the bidder meant. */
function refuseStale({ before, isCopy }: Bidding, { bid, madeFrom }: Offer): Refusal | null {
  const rent = standingOn(before, bid.bidder, bid.space)?.rent
  if (madeFrom === undefined || madeFrom === rent) return null
  if (isCopy) return refusal('stale-amount', message('bid.staleAtCopy', { madeFrom }))
  const reason =
    rent === undefined ? message('bid.staleStruck', { madeFrom }) : message('bid.stale', { madeFrom, rent })
  return refusal('stale-amount', reason)
}

function refuseRaise({ building: { labels } }: Bidding, { bid, standing }: Offer): Refusal | null {
  if (!standing) return null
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
  return standing.frozen ? refusal('frozen', message('bid.frozen', { standing: standing.rent })) : null
}

/** The cap and the reserve price. */
export function refuseRent(bidding: Register, bid: Bid): Refusal | null {
  const type = typeOf(bidding.building, bidderOf(bidding, bid.bidder))
  const cap = capOf(bidding.building, type, bid.space, bid.use)
  if (bid.rent > cap) {
    const whose = cap < highestRentOf(type) ? 'bid.aboveSpaceCap' : 'bid.aboveCap'
    return refusal('above-cap', message(whose, { cap, type: bidding.building.labels.type(type.id) }))
  }
  const reserve = reservePrice(bidding.building, bid.space)
  return bid.rent < reserve ? refusal('below-reserve', message('bid.belowReserve', { reserve })) : null
}

/** `own` are his standing bids. They count with this one where he can win several, as `winsSeveral` says of everybody. */
export function refuseAboveLimit(
  register: Register,
  bid: Bid,
  own: readonly Bid[] = [],
  winsSeveral = false,
): Refusal | null {
  const { limit = Infinity, allOrNothing } = bidderOf(register, bid.bidder)
  const others = allOrNothing || winsSeveral ? own.filter(({ space }) => space !== bid.space) : []
  const total = bid.rent + sum(others, ({ rent }) => rent)
  if (total <= limit) return null
  return refusal(
    'above-limit',
    message(others.length > 0 ? 'bid.togetherAboveLimit' : 'bid.aboveLimit', { limit, total }),
  )
}

function refuseAllOrNothing(bidding: Bidding, { bid, own, standing }: Offer): Refusal | null {
  if (standing || !bidderOf(bidding, bid.bidder).allOrNothing) return null
  const round = bidding.round
  if (own.some(({ since }) => since < round)) return refusal('all-or-nothing', message('bid.allOrNothingLate'))
  const other = own.find(({ space }) => space.lots.some((lot) => bid.space.lots.includes(lot)))
  return other ? refusal('all-or-nothing', message('bid.allOrNothingOverlap', { other: other.space.key })) : null
}

/** The anchor rule, and the limit on a bidder's spaces. */
export function refuseNewSpace(rules: AuctionRules, round: number, { own, standing }: Offer): Refusal | null {
  const { newSpacesUntilRound: last, maxSpacesPerBidder: max } = rules
  if (standing) return null
  if (round > last) return refusal('new-space-too-late', message('bid.tooLate', { last }))
  return own.length >= max ? refusal('too-many-spaces', message('bid.tooManySpaces', { max })) : null
}

/** What every design refuses, with the design's own rule at its place in the order of the codes. */
export function refuseOffer(bidding: Bidding, offer: Offer): Refusal | null {
  return (
    refuseStale(bidding, offer) ??
    refuseRaise(bidding, offer) ??
    refuseRent(bidding, offer.bid) ??
    refuseAboveLimit(
      bidding,
      offer.bid,
      onTopOf(bidding.earlier?.get(offer.bid.bidder), offer.own),
      bidding.winsSeveral,
    ) ??
    bidding.refuse(offer) ??
    refuseAllOrNothing(bidding, offer)
  )
}
