import { priceOfSpace } from '../allocation/outcome'
import { typeOf, type StandingBid } from '../auction/bid'
import { bidderOf, type Auction } from '../auction/state'
import { capOf } from '../building/building'
import { coalitionsOf } from '../explanation/coalitions'
import { placeKey, placeOf, type Level } from '../explanation/explanation'
import { memoized } from '../lists'
import { message, type Message } from '../messages'
import type { Findings } from './order'

const indexOf = memoized((levels: readonly Level[]) => ({
  byPlace: new Map(levels.map((level) => [placeKey(level), level])),
  coalitions: coalitionsOf(levels),
}))

/** What the rules let a slip say of a losing bid, beyond that it lost. */
export function guidanceFor(auction: Auction, { levels, prices }: Findings, bid: StandingBid): Message[] {
  if (prices) return [message('guidance.price', { price: priceOfSpace(prices, bid.space) })]
  const key = placeKey(placeOf(bid))
  const level = levels && indexOf(levels).byPlace.get(key)
  if (!levels || !level) return []
  if (level.winningLevel === null) return [message('guidance.never')]
  const { guidance } = auction.building.setup.auction
  const coalition = guidance === 'levels' ? undefined : indexOf(levels).coalitions.get(key)
  const suggested = bid.rent + (coalition?.part ?? 0)
  const mayBid = !bid.frozen && suggested <= capOf(typeOf(auction.building, bidderOf(auction, bid.bidder)))
  return [
    message('guidance.level', { level: level.winningLevel }),
    ...(level.deadnessLevel === null || level.deadnessLevel <= bid.rent
      ? []
      : [message('guidance.dead', { level: level.deadnessLevel })]),
    ...(coalition ? [message('guidance.coalition', coalition)] : []),
    ...(coalition && mayBid && guidance === 'suggestions' ? [message('guidance.suggestion', { rent: suggested })] : []),
  ]
}
