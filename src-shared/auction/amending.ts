import { joinIds } from '../basics/ids'
import type { Cents } from '../basics/units'
import { standingOn, type Bid, type StandingBid } from '../bids/bid'
import { refuseAboveLimit, refuseRent } from '../bids/bidding'
import { spaceName } from '../bids/describe'
import { unknownLot } from '../bids/unknown-ids'
import { spaceByIds, type Space } from '../building/space'
import { message, type Message } from '../messages'
import { bookAtOpening, competingBook } from './activity'
import { designOf, winsSeveral } from './designs'
import { phaseOf, type Phase } from './phase'
import { currentRound, lastClosed, type Auction, type Round } from './state'
import { amendmentsFor, amountsOf, bookAfter } from './state/amendments'
import type { EventOf } from './state/events'

export const AMENDABLE_IN: readonly Phase[] = ['open', 'published']

/** A bid as it stood after the last closed round, if it can be amended now. What the open round did to it is corrected instead. */
export function amendable(auction: Auction, bidder: string, space: Space): StandingBid | undefined {
  const round = currentRound(auction)
  const closed = lastClosed(auction)
  if (!round || !closed || !AMENDABLE_IN.includes(phaseOf(auction))) return undefined
  if (designOf(auction).startsAfresh) return standingOn(bookAfter(auction, closed), bidder, space)
  return standingOn(round.closed ? bookAtOpening(auction) : round.before, bidder, space)
}

/** What undoing a bid's last raise brings back; nothing where it was never raised. */
export function rentBeforeRaise(auction: Auction, bid: Bid): Cents | undefined {
  return amountsOf(auction, bid).at(-2)?.rent
}

export function amendmentFaults(
  auction: Auction,
  { bidder, lots, rent, was, undoesRaise }: EventOf<'bid-amended'>,
): Message[] {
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
  if (was !== undefined && was !== bid.rent) return [message('record.stale')]
  if (undoesRaise && rent !== rentBeforeRaise(auction, bid)) return [message('amend.noRaise')]
  if (rent === bid.rent) return [message('amend.same', { rent })]
  if (rent === null) return []
  const mended = { ...bid, rent }
  const own = competingBook(auction).get(bidder)
  // A bid that stands above a limit that was lowered since can still be mended downward.
  const aboveLimit = rent > bid.rent ? refuseAboveLimit(auction, mended, own, winsSeveral(building.setup)) : null
  const refused = refuseRent(auction, mended) ?? aboveLimit
  return refused ? [refused.reason] : []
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
