import { amendmentsInWords } from '../auction/amending'
import { hasAllAtCap } from '../auction/attendance'
import { designOf, winsSeveral } from '../auction/designs'
import { holderOf, holdingsOf, lettingOf } from '../auction/letting/letting'
import { hasNextRound, phaseOf } from '../auction/phase'
import { raiseAfter, rightsIn } from '../auction/rights'
import { winnersOf, type Auction, type Round } from '../auction/state'
import { bookAfter } from '../auction/state/amendments'
import { standingOn } from '../bids/bid'
import { spaceName } from '../bids/describe'
import { spaceByIds, type Space } from '../building/space'
import { message, type Message } from '../messages'
import type { Explanation } from './explanation'

/**
 * Advice that follows from the letting after the last round; undefined where the letting changes nothing for this bid.
 */
function adviceInLetting(auction: Auction, bidder: string, space: Space): Message | undefined {
  const { holdings, signed, declined } = lettingOf(auction)
  if (declined.has(bidder)) return message('advice.declined')
  if (auction.excluded.has(bidder)) return message('advice.excluded')
  const bidderHoldings = holdingsOf(auction, bidder)
  const [firstHolding] = bidderHoldings
  if (firstHolding && firstHolding.by !== 'auction')
    return message(signed.has(bidder) ? 'advice.hasSigned' : 'advice.hasOffer', {
      spaces: bidderHoldings.map((each) => spaceName(auction.building, each.space)),
    })
  const isLet = holdings.some(
    (each) => signed.has(holderOf(each)) && each.space.lots.some((lot) => space.lots.includes(lot)),
  )
  return isLet && !firstHolding ? message('advice.isLet') : undefined
}

/** What the bidder can do now about a bid that lost. */
export function adviceFor(
  auction: Auction,
  round: Round,
  { bidder: id, lots, won, winningLevel }: Explanation,
): Message[] {
  const { building } = auction
  const space = spaceByIds(building, lots)
  const nextRound = round.number + 1
  const amendments = amendmentsInWords(auction, round, id, space)
  const bid = standingOn(bookAfter(auction, round), id, space)
  const winsAnother = winnersOf(round).has(id) && !winsSeveral(building.setup)
  const lettingAdvice = phaseOf(auction) === 'finished' ? adviceInLetting(auction, id, space) : undefined
  if (lettingAdvice) return [...amendments, lettingAdvice]
  if (won || !bid || auction.cancelled || round.outcome?.objective === null) return amendments
  if (auction.rounds[round.number]?.closed) return [...amendments, message('advice.past')]
  if (!hasNextRound(auction, round))
    return winnersOf(round).has(id) ? [] : [message(winningLevel === null ? 'advice.ended' : 'advice.mayBeOffered')]

  const { spacesLeft, freezes } = rightsIn(auction, nextRound, id)
  const { least, cap, isAboveCap, isAtCap } = raiseAfter(auction, round, bid)
  const otherBids = hasAllAtCap(auction, round, id) ? [] : [message('advice.otherBids')]
  const alternatives = spacesLeft > 0 ? [message('advice.otherSpace', { round: nextRound })] : otherBids
  const advice = (): Message[] => {
    if (winsAnother) return [message('advice.nothing')]
    if (winningLevel === null) return [...(isAtCap ? [] : [message('advice.noUse')]), ...alternatives]
    if (isAtCap) return [message('advice.atCap'), ...alternatives]
    if (bid.frozen) return [message('advice.frozen'), ...alternatives]
    if (winningLevel > cap || bid.rent >= cap) return [message('advice.outOfReach'), ...alternatives]
    if (least === null || isAboveCap) return [message('advice.raise', { round: nextRound })]
    if (freezes) return [message('advice.raise', { round: nextRound }), message('advice.keepAlive', { least })]
    return [
      designOf(auction).keepsAlive
        ? message('advice.raise', { round: nextRound })
        : message('advice.bidAgain', { round: nextRound, least }),
    ]
  }
  return [...amendments, ...advice()]
}
