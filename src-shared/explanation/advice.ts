import { amendmentsInWords } from '../auction/amending'
import { designOf, winsSeveral } from '../auction/designs'
import { hasNextRound } from '../auction/phase'
import { leastRentAfter } from '../auction/standing'
import { winnersOf, type Auction, type Round } from '../auction/state'
import { bookAfter } from '../auction/state/amendments'
import { standingOn, typeOf } from '../bids/bid'
import { bidderOf, type Bidder } from '../bids/bidder'
import { capOf } from '../building/building'
import { spaceByIds } from '../building/space'
import { message, type Message } from '../messages'
import type { Explanation } from './explanation'

/** Whether a bidder may bid on another space in the round after this one. */
export function mayAddSpace(auction: Auction, round: Round, bidder: Bidder): boolean {
  const { newSpacesUntilRound, maxSpacesPerBidder } = auction.building.setup.auction
  const held = bookAfter(auction, round).get(bidder.id)?.length ?? 0
  if (bidder.allOrNothing && held > 0) return false
  return designOf(auction).openEnded === true || (round.number < newSpacesUntilRound && held < maxSpacesPerBidder)
}

/** What the bidder can do now about a bid that lost. */
export function adviceFor(
  auction: Auction,
  round: Round,
  { bidder: id, lots, won, winningLevel }: Explanation,
): Message[] {
  const { building } = auction
  const [bidder, space, next] = [bidderOf(auction, id), spaceByIds(building, lots), round.number + 1]
  const amended = amendmentsInWords(auction, round, id, space)
  const bid = standingOn(bookAfter(auction, round), id, space)
  const winsAnother = winnersOf(round).has(id) && !winsSeveral(building.setup)
  if (won || !bid || auction.cancelled || round.outcome?.objective === null) return amended
  if (auction.rounds[round.number]?.closed) return [...amended, message('advice.past')]
  if (!hasNextRound(auction, round))
    return winsAnother ? [] : [message(winningLevel === null ? 'advice.ended' : 'advice.mayBeOffered')]

  const cap = capOf(typeOf(building, bidder))
  const otherwise = mayAddSpace(auction, round, bidder)
    ? message('advice.otherSpace', { round: next })
    : message('advice.otherBids')
  const least = leastRentAfter(auction, round, bid)
  const advice = (): Message[] => {
    if (winsAnother) return [message('advice.nothing')]
    if (winningLevel === null) return [message('advice.noUse'), otherwise]
    if (bid.frozen) return [message('advice.frozen'), otherwise]
    if (winningLevel > cap || bid.rent >= cap) return [message('advice.outOfReach'), otherwise]
    if (least === null || least > cap) return [message('advice.raise', { round: next })]
    const freezes = designOf(auction).keepsAlive && next < building.setup.auction.rounds
    if (freezes) return [message('advice.raise', { round: next }), message('advice.keepAlive', { least })]
    return [
      designOf(auction).keepsAlive
        ? message('advice.raise', { round: next })
        : message('advice.bidAgain', { round: next, least }),
    ]
  }
  return [...amended, ...advice()]
}
