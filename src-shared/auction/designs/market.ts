import { checkAllocation, type CheckedAllocation } from '@shared/allocation/check'
import type { Fallback } from '@shared/allocation/limits'
import type { Market } from '@shared/allocation/market'
import { assertDefined } from '@shared/basics/assert'
import { message, type Message } from '@shared/messages'
import { bidsOf, roundBefore, type Auction, type Round } from '../state'
import { lotteryOf } from '../state/lottery'
import { enteredIn } from '../state/round-facts'
import { designOf, hasSetting, winsSeveral } from '.'

function fallbacksOf({ building, rehearsal }: Auction, round: Round): readonly Fallback[] {
  const ownFallbacks = round.number === 1 ? building.setup.auction.firstRoundFallbacks : []
  // A practice round goes on without the quotas. The first releases ended there, and what they recorded stands.
  return rehearsal && round.outcome?.status !== 'infeasible' ? [...ownFallbacks, 'no-quotas'] : ownFallbacks
}

export function marketOf(auction: Auction, round: Round): Market {
  const { building, bidders } = auction
  const entered = designOf(auction).priceRule && new Set(enteredIn(round))
  const fresh = entered && bidsOf(round).flatMap((bid, i) => (entered.has(bid) ? i : []))
  return {
    fresh,
    building,
    bidders,
    bids: bidsOf(round),
    ...lotteryOf(auction),
    queue: round.queue,
    fallbacks: fallbacksOf(auction, round),
    previous: roundBefore(auction, round)?.outcome,
    several: winsSeveral(building.setup),
  }
}

/** A round's allocation with its bids, spaces and meters; null where it has none. */
export function checkedAllocationOf(auction: Auction, round: Round): CheckedAllocation | null {
  const { outcome } = round
  return outcome && outcome.objective !== null
    ? checkAllocation(marketOf(auction, round), outcome, outcome.fallback)
    : null
}

/** The announcement of a fallback; null where the rules' own shares were met. */
export function describeFallback(auction: Auction, round: Round): Message | null {
  const { fallback, status } = assertDefined(round.outcome)
  const shares = marketOf(auction, round).fallbacks[fallback - 1]
  if (!shares || status === 'infeasible') return null
  if (shares === 'no-quotas') return message('fallback.practice', { round: round.number })
  const lowered = Object.entries(shares).map(([type, share]) =>
    message('fallback.share', { type: auction.building.labels.type(type), share }),
  )
  const announcement = message('fallback.used', { fallback, lowered })
  const rules = auction.building.setup.auction
  return hasSetting(rules, 'rounds') && rules.rounds > 1
    ? message('fallback.thenFull', { used: announcement })
    : announcement
}
