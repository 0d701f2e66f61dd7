import { assertDefined } from '../basics/assert'
import { standingOn, type Bid, type StandingBid } from '../bids/bid'
import { openCeilingOf } from '../bids/instructions'
import { suspicionOf } from '../bids/suspect-amounts'
import { message, type Message } from '../messages'
import { designOf } from './designs'
import { desksStillOut } from './desks'
import { evolve } from './evolve'
import { biddingRound } from './phase'
import { raiseToKeepAlive } from './rights'
import { currentRound, type Auction } from './state'
import { amountsOf } from './state/amendments'
import type { AuctionEvent, EventOf } from './state/events'
import { isShownFrozen } from './state/round-facts'

export interface AmendmentWarning {
  readonly code:
    | 'unusual-rent'
    | 'below-earlier'
    | 'stays-frozen'
    | 'stays-raised'
    | 'overtakes-raise'
    | 'must-bid'
    | 'has-ceiling'
    | 'desk-out'
    | 'prices'
  readonly reason: Message
}

/** Warns where, after this event, the bid must still be raised in the open round to escape freezing. */
export function mustRaiseWarning(auction: Auction, bid: Bid, event: AuctionEvent): Message | false {
  const auctionAfter = evolve(auction, event)
  const round = assertDefined(currentRound(auctionAfter))
  const openBid = round.closed ? undefined : standingOn(round.book, bid.bidder, bid.space)
  if (!openBid) return false
  const { least, isAboveCap } = raiseToKeepAlive(auctionAfter, openBid)
  return (
    least !== null &&
    (isAboveCap ? message('amend.freezesAnyway') : message('amend.mustBid', { bidder: bid.bidder, least }))
  )
}

type Candidate = readonly [AmendmentWarning['code'], Message | null | false | undefined]

function warningsAmong(candidates: readonly Candidate[]): AmendmentWarning[] {
  return candidates.flatMap(([code, reason]) => (reason ? { code, reason } : []))
}

/** What staff should know before they amend a bid in this way. */
export function amendmentWarnings(
  auction: Auction,
  bid: StandingBid,
  event: EventOf<'bid-amended' | 'bid-unfrozen'>,
): AmendmentWarning[] {
  const desk = desksStillOut(auction, biddingRound(auction)).length > 0 && message('amend.deskOut')
  if (event.type === 'bid-unfrozen')
    return warningsAmong([
      ['must-bid', mustRaiseWarning(auction, bid, event)],
      ['desk-out', desk],
    ])
  const { rent, undoesRaise } = event
  const round = assertDefined(currentRound(auction))
  const prices = designOf(auction).prices && message('amend.prices')
  const openBid = round.closed ? undefined : standingOn(round.book, bid.bidder, bid.space)
  const openRent = openBid?.rent
  const ceiling = openCeilingOf({ ...(openBid ?? bid), rent: rent ?? bid.rent })
  const amounts = amountsOf(auction, bid)
  const earlierAmount = amounts.findLast((each) => each.round < assertDefined(amounts.at(-1)).round)
  const candidates: Candidate[] =
    rent === null
      ? [['below-earlier', earlierAmount && message('amend.strikesEarlier', { ...earlierAmount })]]
      : [
          ['unusual-rent', rent > bid.rent && suspicionOf(auction.building, { ...bid, rent }, bid, null)],
          [
            'below-earlier',
            !undoesRaise &&
              earlierAmount &&
              rent < earlierAmount.rent &&
              message('amend.belowEarlier', { ...earlierAmount }),
          ],
          ['stays-frozen', isShownFrozen(auction, { ...bid, rent }) && message('amend.staysFrozen')],
          [
            'stays-raised',
            openRent !== undefined &&
              openRent !== bid.rent &&
              openRent > rent &&
              message('amend.staysRaised', { rent: openRent }),
          ],
          [
            'overtakes-raise',
            openRent !== undefined &&
              openRent !== bid.rent &&
              openRent <= rent &&
              message('amend.overtakes', { rent: openRent }),
          ],
          ['must-bid', mustRaiseWarning(auction, bid, event)],
          ['has-ceiling', ceiling && !bid.frozen && message('amend.hasCeiling', { ceiling })],
        ]
  return warningsAmong([...candidates, ['desk-out', desk], ['prices', prices]])
}

/** Whether a warning still holds where the raise of the open round is made anew on the amended rent. */
export function holdsAfterRaiseAnew({ code }: AmendmentWarning): boolean {
  return code !== 'stays-raised' && code !== 'overtakes-raise' && code !== 'must-bid'
}
