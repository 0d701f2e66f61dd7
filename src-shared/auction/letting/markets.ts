import { setupUnder, type Market } from '@shared/allocation/market'
import { assertDefined } from '@shared/basics/assert'
import { groupBy, memoized } from '@shared/basics/lists'
import { bidOf, termsOf, type Bid, type BidTerms } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import { refuseAboveLimit, refuseRent } from '@shared/bids/bidding'
import { isRefusal, refusal, type Refusal } from '@shared/bids/refusal'
import { resolveBid } from '@shared/bids/resolve-bid'
import { buildingOf, type Building } from '@shared/building/building'
import { strandedBy } from '@shared/building/placeable'
import { isPlaceable } from '@shared/building/placeable-list'
import type { Occupied } from '@shared/building/setup'
import type { Space } from '@shared/building/space'
import { message } from '@shared/messages'
import { winsSeveral } from '../designs'
import { marketOf } from '../designs/market'
import { bidsOf, type Auction } from '../state'
import { lotteryOf } from '../state/lottery'
import { asOccupied, holderOf, holdingsOf, lastRound, lettingOf } from './letting'
import { shortfallsOf } from './limits'

function buildingWith(auction: Auction, moreOccupied: readonly Occupied[]): Building {
  const round = lastRound(auction)
  const setup = setupUnder(marketOf(auction, round), assertDefined(round.outcome).fallback)
  return buildingOf({
    ...setup,
    occupied: [...(setup.occupied ?? []), ...lettingOf(auction).holdings.map(asOccupied), ...moreOccupied],
  })
}

/** The building as the letting has left it: every held space is occupied, so no step can move a holder. */
export const buildingWithHoldings = memoized((auction: Auction): Building => buildingWith(auction, []))

function marketIn(auction: Auction, building: Building, bids: readonly BidTerms[], moved: boolean): Market {
  return {
    building,
    bidders: auction.bidders,
    ...lotteryOf(auction),
    bids: bids.map((terms) => bidOf(building, terms)),
    several: winsSeveral(building.setup),
    fallbacks: [],
    moved: moved
      ? shortfallsOf(auction, lettingOf(auction)).map(({ limit, used }) => ({ ...limit, amount: used }))
      : undefined,
  }
}

/** With `moved`, each limit that the present letting breaks is moved to what it reaches. */
export function offersMarket(auction: Auction, moved: boolean): Market {
  const { holdings, declined } = lettingOf(auction)
  const holders = new Set(holdings.map(holderOf))
  const heldLots = new Set(holdings.flatMap(({ space }) => space.lots))
  const bids = [...groupBy(bidsOf(lastRound(auction)), ({ bidder }) => bidder)].flatMap(([bidder, bidderBids]) => {
    const bidsOnFreeLots = bidderBids.filter(({ space }) => !space.lots.some((lot) => heldLots.has(lot)))
    const isOut =
      holders.has(bidder) ||
      declined.has(bidder) ||
      (bidderOf(auction, bidder).allOrNothing && bidsOnFreeLots.length < bidderBids.length)
    return isOut ? [] : bidsOnFreeLots.map(termsOf)
  })
  return marketIn(auction, buildingWithHoldings(auction), bids, moved)
}

/**
 * A market without bids for the lots that stay vacant once this bid is let. Any allocation of it shows that the letting
 * can be made.
 */
export function marketAfterLetting(
  auction: Auction,
  { bidder, lots, use, extras }: BidTerms,
  shaft: string,
  moved: boolean,
): Market {
  return marketIn(
    auction,
    buildingWith(auction, [{ lots, type: bidderOf(auction, bidder).type, use, shaft, extras }]),
    [],
    moved,
  )
}

/** What stays vacant on the floor of a valid space must still divide into valid spaces. */
export function refuseStranding(building: Building, space: Space): Refusal | null {
  if (isPlaceable(building, space)) return null
  return refusal('strands-lots', message('letting.strands', { lots: strandedBy(building, space).map(({ id }) => id) }))
}

/**
 * The checks of a direct letting that need no solver. The bid is resolved in the building with every held space
 * occupied.
 */
export function admitDirectly(auction: Auction, terms: BidTerms | Refusal): Bid | Refusal {
  const register = { building: buildingWithHoldings(auction), bidders: auction.bidders, excluded: auction.excluded }
  const bid = isRefusal(terms) ? terms : resolveBid(register, terms)
  if (isRefusal(bid)) return bid
  const { bidder } = bid
  if (lettingOf(auction).declined.has(bidder))
    return refusal('may-not-rent', message('letting.hasDeclined', { bidder }))
  if (holdingsOf(auction, bidder).length > 0)
    return refusal('may-not-rent', message('letting.holdsAlready', { bidder }))
  return (
    refuseRent(register, bid) ?? refuseAboveLimit(register, bid) ?? refuseStranding(register.building, bid.space) ?? bid
  )
}
