import { describeLimit } from '../allocation/describe'
import type { Market } from '../allocation/market'
import type { Outcome } from '../allocation/outcome'
import { joinIds } from '../basics/ids'
import { typeOf } from '../bids/bid'
import { bidderOf } from '../bids/bidder'
import { capOf, type Building } from '../building/building'
import { message, type Message } from '../messages'
import { winnersOnlyIn, type Blockers, type Explanation } from './explanation'

function describeBlockers(building: Building, { limits, unlettable }: Blockers): Message[] {
  return [
    ...(unlettable.length > 0 ? [message('why.unlettable', { lots: unlettable })] : []),
    ...limits.map((limit) => message('why.limit', { limit: describeLimit(building, limit) })),
  ]
}

function describeLoss(
  market: Market,
  outcome: Outcome,
  { bidder, lots, forced }: Explanation,
  open: boolean,
): Message[] {
  const { objective, totalRent, lotterySum } = outcome
  if (!forced || objective === null) return []
  const own = outcome.winners.filter((winner) => winner.bidder === bidder).map((winner) => joinIds(winner.lots))
  const ownFirst = own.length > 0 && !market.several ? [message('why.ownBid', { own })] : []
  const fall = objective - forced.objective
  if (fall > 0 && !open) return [...ownFirst, message('why.fallsSome')]
  if (fall > 0) {
    const lost = winnersOnlyIn(outcome, forced)
    const spaces = lost
      .filter((winner) => winner.lots.some((lot) => lots.includes(lot)))
      .map((winner) => joinIds(winner.lots))
    const more = lost.length > spaces.length ? [message('why.more', { count: lost.length - spaces.length })] : []
    const displaced =
      spaces.length > 0
        ? message('why.displaces', { spaces: [...spaces, ...more] })
        : message('why.displacesCount', { count: lost.length })
    return [
      ...ownFirst,
      message(forced.objective === forced.totalRent && objective === totalRent ? 'why.falls' : 'why.objectiveFalls', {
        fall,
      }),
      ...(lost.length > 0 ? [displaced] : []),
    ]
  }
  const [rentFall, ticketFall] = [(totalRent ?? 0) - forced.totalRent, (lotterySum ?? 0) - forced.lotterySum]
  if ((fall || rentFall || ticketFall) < 0) return [message('why.unproven')]
  if (rentFall > 0) return [...ownFirst, message('why.lessRent', { fall: rentFall })]
  if (ticketFall > 0)
    return [...ownFirst, message('why.lottery', { with: forced.lotterySum, without: lotterySum ?? 0 })]
  return [...ownFirst, message('why.even')]
}

/**
 * Why a bid won or lost, in sentences that name no other bidder and no other losing bid.
 * Unless `open`, they give neither spaces nor amounts, from which a winner's sealed bid could be told.
 */
export function reasonsFor(market: Market, outcome: Outcome, explanation: Explanation, open = true): Message[] {
  const { building } = market
  const { won, rent, winningLevel, forced, blockers } = explanation
  if (won) return [message('why.won')]
  if (outcome.objective === null) return [message('outcome.infeasible')]
  const causes = blockers ? describeBlockers(building, blockers) : []
  if (!forced || winningLevel === null) return [message('why.impossible', { causes })]
  const bidder = bidderOf(market, explanation.bidder)
  const cap = capOf(typeOf(building, bidder))
  return [
    ...(blockers ? [message('why.blocked', { causes })] : []),
    ...(bidder.allOrNothing ? [message('why.allOrNothing')] : []),
    ...describeLoss(market, outcome, explanation, open),
    ...(winningLevel > rent && open ? [message('why.level', { level: winningLevel })] : []),
    ...(winningLevel > cap ? [message('why.aboveCap', { cap })] : []),
  ]
}
