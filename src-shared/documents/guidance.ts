import { priceOfSpace } from '../allocation/outcome'
import { designOf } from '../auction/designs'
import type { Auction, Round } from '../auction/state'
import { ZERO_CENTS } from '../basics/cents'
import { bidKey, identityOf, type StandingBid } from '../bids/bid'
import { capOfBid } from '../bids/bidding'
import { coalitionsOf } from '../explanation/coalitions'
import { message, type Message } from '../messages'
import type { SolverFindings } from './request'

/** What the rules let a slip say of a losing bid, beyond that it lost. */
export type Guide = (bid: StandingBid) => Message[]

export function guideFor(auction: Auction, round: Round, { levels = [], prices }: SolverFindings): Guide {
  // A design with prices of its own prints those, and a second price would only confuse.
  if (prices && !designOf(auction).prices)
    return (bid) => [message('guidance.price', { price: priceOfSpace(prices, bid.space) })]
  const { guidance } = auction.building.setup.auction
  const levelByBid = new Map(levels.map((level) => [bidKey(level), level]))
  const coalitions = coalitionsOf(auction, round, guidance === 'levels' ? [] : levels)
  return (bid) => {
    const key = bidKey(identityOf(bid))
    const level = levelByBid.get(key)
    const coalition = coalitions.get(key)
    if (!level) return []
    if (level.winningLevel === null) return [message('guidance.never')]
    const deadnessLevel = level.deadnessLevel ?? ZERO_CENTS
    return [
      message(level.winningLevel === capOfBid(auction, bid) ? 'guidance.levelAtCap' : 'guidance.level', {
        level: level.winningLevel,
      }),
      ...(deadnessLevel > bid.rent ? [message('guidance.dead', { level: deadnessLevel })] : []),
      ...(coalition ? [message('guidance.coalition', { size: coalition.size, raise: coalition.raise })] : []),
      ...(coalition?.suggested && guidance === 'suggestions'
        ? [message('guidance.suggestion', { rent: coalition.suggested })]
        : []),
    ]
  }
}
