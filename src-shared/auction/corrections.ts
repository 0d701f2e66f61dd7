// A correction in the open round undoes one step. The stored events take back all that the round did to a bid, so what
// staff ask for is recorded as the events that have this effect.
import { assertDefined } from '../basics/assert'
import { minus, plus } from '../basics/cents'
import type { Cents } from '../basics/units'
import { bidKey, identityOf, standingOn, termsOf, type Bid, type BidIdentity } from '../bids/bid'
import { instructionsOf } from '../bids/instructions'
import { spaceByIds } from '../building/space'
import { enterBids, strikeBid, withoutRepeats } from './round-changes'
import { currentRound, type Auction } from './state'
import type { AuctionEvent, EventOf } from './state/events'
import { applyIfValid } from './validation'

/** The bid after each step that the open round took on it, the standing one last. */
export function stepsInOpenRound(auction: Auction, { bidder, lots }: BidIdentity): Bid[] {
  const round = currentRound(auction)
  if (!round || round.closed || !lots.every((id) => auction.building.lots.find(id))) return []
  const space = spaceByIds(auction.building, lots)
  const openingBid = standingOn(round.openingBook, bidder, space)
  const taken = round.taken.filter(
    (bid) => bid.bidder === bidder && bid.space === space && bid.rent >= (openingBid?.rent ?? 0),
  )
  return withoutRepeats(taken, openingBid)
}

/** The bid as it stands again once the last step on it is undone; undefined where it then goes. */
export function returningBid(auction: Auction, bid: Bid): Bid | undefined {
  const openingBid = standingOn(assertDefined(currentRound(auction)).openingBook, bid.bidder, bid.space)
  return stepsInOpenRound(auction, identityOf(bid)).at(-2) ?? openingBid
}

/** The auction that a corrected bid is judged in. */
export function withoutLastStep(auction: Auction, place: BidIdentity): Auction {
  const earlierSteps = stepsInOpenRound(auction, place).slice(0, -1)
  return enterBids(strikeBid(auction, place.bidder, place.lots), { bids: earlierSteps.map(termsOf) })
}

function asOneStep(auction: Auction, event: AuctionEvent): AuctionEvent[] {
  if (event.type !== 'bid-struck' && event.type !== 'bid-corrected') return [event]
  const earlierStep = stepsInOpenRound(auction, event).at(-2)
  if (!earlierStep) return [event]
  const { bidder, lots, reason } = event
  const back = { type: 'bid-corrected', bidder, lots, bid: termsOf(earlierStep), reason } as const
  if (event.type === 'bid-struck') return [back]
  const keepsEarlierStep = bidKey(event.bid) === bidKey(identityOf(earlierStep)) && event.bid.rent >= earlierStep.rent
  if (!keepsEarlierStep) return [back, { type: 'bids-entered', bids: [event.bid] }]
  return [{ ...event, bid: { ...instructionsOf(earlierStep), ...event.bid } }]
}

/** The events to record for these, of which each strike and each correction undoes only the last step on its bid. */
export function stepByStep(auction: Auction, events: readonly AuctionEvent[]): readonly AuctionEvent[] {
  if (!events.some(({ type }) => type === 'bid-struck' || type === 'bid-corrected')) return events
  let soFar = auction
  return events.flatMap((event) => {
    const steps = asOneStep(soFar, event)
    const next = applyIfValid(soFar, steps)
    // The record refuses all of them where one is not allowed.
    if (next.ok) soFar = next.value
    return steps
  })
}

export interface RaiseAnew {
  readonly rent: Cents
  /** The amendment, between undoing the raise and entering it again. */
  readonly events: readonly EventOf<'bid-struck' | 'bid-amended' | 'bids-entered'>[]
}

/**
 * Where a bid was raised in the open round on the amount that this amendment mends: the same rise on the right amount.
 * Null where there is no such raise, or the rules would refuse the new one.
 */
export function raiseAnew(auction: Auction, bid: Bid, amendment: EventOf<'bid-amended'>): RaiseAnew | null {
  const steps = stepsInOpenRound(auction, identityOf(bid))
  const raised = steps.at(-1)
  if (!raised || raised.rent === bid.rent || amendment.rent === null) return null
  const rent = plus(amendment.rent, minus(raised.rent, bid.rent))
  const events: RaiseAnew['events'] = [
    ...steps.map(() => ({ type: 'bid-struck' as const, ...identityOf(bid), reason: amendment.reason })),
    amendment,
    { type: 'bids-entered', bids: [{ ...termsOf(raised), rent }] },
  ]
  return applyIfValid(auction, stepByStep(auction, events)).ok ? { rent, events } : null
}
