import type { Directory } from '../basics/ids'
import { capOf, type Building } from '../building/building'
import type { AuctionRules } from '../building/setup'
import { reservePrice } from '../building/space'
import { message } from '../messages'
import { sameTerms, typeOf, type Bid, type Book, type StandingBid } from './bid'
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
  /** The bids that staff took out as errors. Only the auction's laptop knows them. */
  readonly mistaken?: readonly Bid[]
  /** How many bids the round has taken so far. */
  readonly entered: number
  /** The design's own rule. */
  readonly refuse: (offer: Offer) => Refusal | null
}

/** A well-formed bid that is not a mere repeat, and what stands before it. */
export interface Offer {
  readonly bid: Bid
  /** The bidder's standing bids, and the one on this space. */
  readonly own: readonly StandingBid[]
  readonly standing: StandingBid | undefined
  /** How many bids the round has taken so far. */
  readonly entered: number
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
  const cap = capOf(type)
  if (bid.rent > cap)
    return refusal('above-cap', message('bid.aboveCap', { cap, type: bidding.building.labels.type(type.id) }))
  const reserve = reservePrice(bidding.building, bid.space)
  return bid.rent < reserve ? refusal('below-reserve', message('bid.belowReserve', { reserve })) : null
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
    refuseRaise(bidding, offer) ??
    refuseRent(bidding, offer.bid) ??
    bidding.refuse(offer) ??
    refuseAllOrNothing(bidding, offer)
  )
}
