import { assertDefined } from '../basics/assert'
import { joinIds } from '../basics/ids'
import type { Cents } from '../basics/units'
import { standingOn, type StandingBid } from '../bids/bid'
import { refuseRent } from '../bids/bidding'
import { spaceName } from '../bids/describe'
import { suspicionOf } from '../bids/suspect-amounts'
import { unknownLot } from '../bids/unknown-ids'
import { spaceByIds, type Space } from '../building/space'
import { message, type Message } from '../messages'
import { bookAtOpening, competingBook } from './activity'
import { designOf } from './designs'
import { phaseOf, type Phase } from './phase'
import { currentRound, lastClosed, type Auction, type Round } from './state'
import { amendmentsFor, bookAfter } from './state/amendments'
import type { EventOf } from './state/events'

export const AMENDABLE_IN: readonly Phase[] = ['open', 'published']

/** A bid as it stood after the last closed round, if it can be amended now. What the open round did to it is corrected instead. */
export function amendable(auction: Auction, bidder: string, space: Space): StandingBid | undefined {
  const [round, closed] = [currentRound(auction), lastClosed(auction)]
  if (!round || !closed || !AMENDABLE_IN.includes(phaseOf(auction))) return undefined
  const book = designOf(auction).startsAfresh
    ? bookAfter(auction, closed)
    : round.closed
      ? bookAtOpening(auction)
      : round.before
  return standingOn(book, bidder, space)
}

/** What staff should know before they amend a bid to this rent. */
export function amendmentWarnings(auction: Auction, bid: StandingBid, rent: Cents | null): Message[] {
  const round = assertDefined(currentRound(auction))
  const now = round.closed ? undefined : standingOn(round.book, bid.bidder, bid.space)?.rent
  return [
    ...(bid.frozen && rent !== null ? [message('amend.staysFrozen')] : []),
    ...(now !== undefined && now !== bid.rent && rent !== null && now > rent
      ? [message('amend.staysRaised', { rent: now })]
      : []),
    ...(designOf(auction).prices ? [message('amend.prices')] : []),
  ]
}

export function amendmentFaults(auction: Auction, { bidder, lots, rent }: EventOf<'bid-amended'>): Message[] {
  const { building } = auction
  const unknown = lots.find((id) => !building.lots.find(id))
  if (unknown !== undefined) return [unknownLot(building, unknown)]
  const space = spaceByIds(building, lots)
  const bid = amendable(auction, bidder, space)
  if (!bid)
    return [
      standingOn(competingBook(auction), bidder, space)
        ? message('amend.ofThisRound')
        : message('amend.noSuchBid', { bidder, lots: joinIds(lots) }),
    ]
  if (rent === bid.rent) return [message('amend.same', { rent })]
  const refused = rent === null ? null : refuseRent(auction, { ...bid, rent })
  return refused ? [refused.reason] : []
}

/** An amendment can be mistyped too. */
export function suspectAmendment({ building }: Auction, bid: StandingBid, rent: Cents | null): Message | null {
  return rent !== null && rent > bid.rent ? suspicionOf(building, { ...bid, rent }, bid, null) : null
}

/** What a bidder must be told of the amendments that followed a round, to all his bids or to one. */
export function amendmentsInWords(auction: Auction, round: Round, bidder: string, only?: Space): Message[] {
  return amendmentsFor(auction, round.number + 1).flatMap(({ rent, ...place }) => {
    const own = spaceByIds(auction.building, place.lots)
    if (place.bidder !== bidder || own !== (only ?? own)) return []
    const space = spaceName(auction.building, own)
    return rent === null ? message('slip.struck', { space }) : message('slip.amended', { space, rent })
  })
}
