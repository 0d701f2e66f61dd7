import { joinIds } from '../basics/ids'
import type { Cents } from '../basics/units'
import { standingOn, type Bid, type StandingBid } from '../bids/bid'
import { refuseAboveLimit, refuseRent } from '../bids/bidding'
import { spaceName } from '../bids/describe'
import { unknownLot } from '../bids/unknown-ids'
import { spaceByIds, type Space } from '../building/space'
import { message, type Message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { bookAtOpening, competingBook } from './activity'
import { designOf, winsSeveral } from './designs'
import { phaseOf, type Phase } from './phase'
import { currentRound, lastClosedRound, type Auction, type Round } from './state'
import { amendmentsFor, amountsOf, bookAfter } from './state/amendments'
import type { EventOf } from './state/events'

export const AMENDABLE_IN: readonly Phase[] = ['open', 'published']

/**
 * The bid as it stood after the last closed round, if it can be amended now. A change in the open round is corrected,
 * not amended.
 */
export function findAmendableBid(auction: Auction, bidder: string, space: Space): StandingBid | undefined {
  const round = currentRound(auction)
  const closedRound = lastClosedRound(auction)
  if (!round || !closedRound || !AMENDABLE_IN.includes(phaseOf(auction))) return undefined
  if (designOf(auction).startsAfresh) return standingOn(bookAfter(auction, closedRound), bidder, space)
  return standingOn(round.closed ? bookAtOpening(auction) : round.openingBook, bidder, space)
}

/** The rent that undoing a bid's last raise brings back; undefined where it was never raised. */
export function rentBeforeRaise(auction: Auction, bid: Bid): Cents | undefined {
  return amountsOf(auction, bid).at(-2)?.rent
}

function bidToAmend(auction: Auction, bidder: string, lots: readonly string[]): Result<StandingBid> {
  const { building } = auction
  const unknownLotId = lots.find((id) => !building.lots.find(id))
  if (unknownLotId !== undefined) return fail(unknownLot(building, unknownLotId))
  const space = spaceByIds(building, lots)
  const bid = findAmendableBid(auction, bidder, space)
  if (bid) return ok(bid)
  const isOfThisRound = standingOn(competingBook(auction), bidder, space)
  return fail(
    isOfThisRound ? message('amend.ofThisRound') : message('amend.noSuchBid', { bidder, lots: joinIds(lots) }),
  )
}

export function unfreezingFaults(auction: Auction, { bidder, lots }: EventOf<'bid-unfrozen'>): Message[] {
  const bid = bidToAmend(auction, bidder, lots)
  if (!bid.ok) return [...bid.problems]
  return bid.value.frozen ? [] : [message('amend.notFrozen')]
}

export function amendmentFaults(
  auction: Auction,
  { bidder, lots, rent, was, undoesRaise }: EventOf<'bid-amended'>,
): Message[] {
  const { building } = auction
  const found = bidToAmend(auction, bidder, lots)
  if (!found.ok) return [...found.problems]
  const bid = found.value
  if (was !== undefined && was !== bid.rent) return [message('record.stale')]
  if (undoesRaise && rent !== rentBeforeRaise(auction, bid)) return [message('amend.noRaise')]
  if (rent === bid.rent) return [message('amend.same', { rent })]
  if (rent === null) return []
  const amendedBid = { ...bid, rent }
  const bidderBids = competingBook(auction).get(bidder)
  // A bid that stands above a limit that was lowered since can still be mended downward.
  const aboveLimit =
    rent > bid.rent ? refuseAboveLimit(auction, amendedBid, bidderBids, winsSeveral(building.setup)) : null
  const refused = refuseRent(auction, amendedBid) ?? aboveLimit
  return refused ? [refused.reason] : []
}

/** What a bidder must be told of the amendments that followed a round, to all his bids or to one. */
export function amendmentsInWords(auction: Auction, round: Round, bidder: string, onlySpace?: Space): Message[] {
  return amendmentsFor(auction, round.number + 1).flatMap(({ rent, unfreezes, ...place }) => {
    const amendedSpace = spaceByIds(auction.building, place.lots)
    if (place.bidder !== bidder || amendedSpace !== (onlySpace ?? amendedSpace)) return []
    const space = spaceName(auction.building, amendedSpace)
    if (unfreezes)
      return standingOn(bookAfter(auction, round), bidder, amendedSpace) ? message('slip.unfrozen', { space }) : []
    return rent === null ? message('slip.struck', { space }) : message('slip.amended', { space, rent })
  })
}
