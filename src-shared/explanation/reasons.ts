import type { Totals } from '../allocation/check'
import type { Limit } from '../allocation/limits'
import type { Market } from '../allocation/market'
import type { Allocation, Outcome } from '../allocation/outcome'
import { assertDefined } from '../basics/assert'
import { minus, ZERO_CENTS } from '../basics/cents'
import { fromHundredths } from '../basics/units'
import { bidderOf } from '../bids/bidder'
import { isWholeFloor, shortSpaceName, spaceName } from '../bids/describe'
import { rentRightsOf } from '../bids/rights'
import type { Building } from '../building/building'
import { hasQueue } from '../building/setup'
import { spaceByIds } from '../building/space'
import { message, type Message } from '../messages'
import { winnersOnlyIn, type Blockers, type Explanation } from './explanation'
import { firstChoiceInWords, isPreferredToWin, queueReasons } from './queue-reasons'

/** Why a bid won or lost. It is said to the bidder, and names no other bidder and no other losing bid. */
export interface Reasons {
  /** What weighs most, in a sentence or two. */
  readonly cause: readonly Message[]
  readonly details: readonly Message[]
}

function limitInWords({ labels }: Building, limit: Limit): Message {
  switch (limit.kind) {
    case 'share':
    case 'count':
      return message(`why.quota.${limit.side}`, { type: labels.type(limit.type) })
    case 'use':
      return message('why.use', { use: labels.use(limit.use) })
    case 'rescue':
      return message('why.rescue', { floor: labels.floor(limit.floor), wing: limit.wing })
    case 'shaft':
      return message('why.shaft', { shaft: limit.shaft, utility: labels.utility(limit.utility) })
  }
}

function blockersInWords(building: Building, blockers: Blockers | null): Message[] {
  const { limits = [], unlettable = [] } = blockers ?? {}
  return [
    ...(unlettable.length > 0 ? [message('why.unlettable', { lots: unlettable })] : []),
    ...limits.map((limit) => limitInWords(building, limit)),
  ]
}

/** How the winning spaces overlap the bid's space, without naming their bidders. */
function rivalsInWords({ building }: Market, { winners }: Outcome, { lots, rent }: Explanation): Message {
  const [rival, ...others] = winners.filter((winner) => winner.lots.some((lot) => lots.includes(lot)))
  if (!rival) return message('why.knockOn')
  if (others.length > 0) return message('why.several', { count: others.length + 1 })
  const space = spaceByIds(building, rival.lots)
  if (!lots.every((lot) => rival.lots.includes(lot)))
    return message(rival.lots.every((lot) => lots.includes(lot)) ? 'why.part' : 'why.overlap')
  if (rival.lots.length === lots.length) return message(rival.rent > rent ? 'why.outbid' : 'why.fitsBetter')
  return isWholeFloor(space) ? message('why.wholeFloor') : message('why.larger', { area: space.area })
}

/** How far the best allocation with the bid is behind, and whom it would have moved. */
function shortfallInWords(
  { building }: Market,
  outcome: Outcome,
  forced: Allocation & Totals,
  lots: readonly string[],
): Message[] {
  const fall = minus(outcome.objective ?? ZERO_CENTS, forced.objective)
  const isAllRent = forced.objective === forced.totalRent && outcome.objective === outcome.totalRent
  const displacedWinners = winnersOnlyIn(outcome, forced)
  const displacedOnSpace = displacedWinners.filter((winner) => winner.lots.some((lot) => lots.includes(lot)))
  return [
    message(isAllRent ? 'why.falls' : 'why.objectiveFalls', { fall }),
    ...(displacedOnSpace.length > 0
      ? [
          message('why.displaces', {
            spaces: displacedOnSpace.map((winner) => shortSpaceName(building, spaceByIds(building, winner.lots))),
          }),
        ]
      : []),
    ...(displacedWinners.length > displacedOnSpace.length
      ? [message('why.elsewhere', { count: displacedWinners.length - displacedOnSpace.length })]
      : []),
  ]
}

/** Whether only the queue stands between this allocation and the result. */
function isTieInQueue(market: Market, outcome: Outcome, { objective, totalRent }: Totals): boolean {
  return hasQueue(market.building.setup) && outcome.objective === objective && outcome.totalRent === totalRent
}

function tieInWords(outcome: Outcome, forced: Totals): Reasons {
  const objectiveFall = minus(outcome.objective ?? ZERO_CENTS, forced.objective)
  const rentFall = minus(outcome.totalRent ?? ZERO_CENTS, forced.totalRent)
  const ticketFall = (outcome.lotterySum ?? 0) - forced.lotterySum
  if (([objectiveFall, rentFall, ticketFall].find(Boolean) ?? 0) < 0)
    return { cause: [message('why.unproven')], details: [] }
  if (rentFall > 0) return { cause: [message('why.lessRent', { fall: rentFall })], details: [] }
  if (ticketFall === 0) return { cause: [message('why.even')], details: [] }
  return {
    cause: [message('why.lottery')],
    details: [message('why.tickets', { with: forced.lotterySum, without: outcome.lotterySum ?? 0 })],
  }
}

/** Unless the allocation is public, the reasons give no spaces or amounts, which could reveal a winner's sealed bid. */
export function reasonsFor(
  market: Market,
  outcome: Outcome,
  explanation: Explanation,
  isAllocationPublic = true,
): Reasons {
  const { building } = market
  const { won, rent, winningLevel: level, forced, lots } = explanation
  if (won)
    return { cause: [message('why.won'), ...firstChoiceInWords(market, outcome, explanation.bidder)], details: [] }
  if (outcome.objective === null) return { cause: [message('outcome.infeasible')], details: [] }
  const [blocker, ...otherBlockers] = blockersInWords(building, explanation.blockers)
  const otherBlockerTexts = otherBlockers.map((other) => message('why.also', { other }))
  if (!forced || level === null)
    return {
      cause: [message('why.impossible'), ...(blocker ? [message('why.then', { blocker })] : [])],
      details: otherBlockerTexts,
    }

  const bidder = bidderOf(market, explanation.bidder)
  const bidderBids = market.bids.filter((each) => each.bidder === bidder.id)
  const bid = assertDefined(bidderBids.find(({ space }) => space === spaceByIds(building, lots)))
  if (isTieInQueue(market, outcome, forced)) return { cause: queueReasons(market, outcome, forced, bid), details: [] }

  const rights = rentRightsOf(building, bidder, bidderBids, market.several)
  const cap = rights.capByRules(bid.space, bid.use)
  const isBehind = outcome.objective > forced.objective
  const tie = isBehind ? undefined : tieInWords(outcome, forced)
  const otherWin = market.several ? undefined : outcome.winners.find((winner) => winner.bidder === bidder.id)
  const own = otherWin && spaceName(building, spaceByIds(building, otherWin.lots))
  const isPreferred = isBehind && isPreferredToWin(market, outcome, bid)
  const causes = [
    ...(own ? [message(isPreferred ? 'why.rentBeforeChoice' : 'why.ownBid', { own })] : []),
    ...(tie?.cause ?? []),
    ...(blocker ? [message(bidder.allOrNothing ? 'why.blockedTogether' : 'why.blocked', { blocker })] : []),
    ...(bidder.allOrNothing && !blocker ? [message('why.allOrNothing')] : []),
  ]
  const [
    cause = isAllocationPublic ? rivalsInWords(market, outcome, explanation) : message('why.fallsSome'),
    ...lesserCauses
  ] = causes
  // Somebody else's bid on these lots is what a bidder asks about who did not get an earlier choice.
  const showsRival = isPreferred && isAllocationPublic && !blocker && !otherWin?.lots.some((lot) => lots.includes(lot))
  const aboveCap = isAllocationPublic
    ? message('why.levelAboveCap', { level: Math.floor(fromHundredths(level)), cap })
    : message('why.aboveCap', { cap })
  const toWin = level === cap ? message('why.levelAtCap', { cap }) : message('why.level', { level })
  const inReach = level > rent && isAllocationPublic ? [toWin] : []
  // The limit itself is private, and is not named.
  const aboveLimit = level > rights.limitOn(bid.rent) ? [message('why.aboveLimit')] : []
  const levelTexts = level > cap ? [aboveCap] : [...inReach, ...aboveLimit]
  return {
    cause: [cause, ...(showsRival ? [rivalsInWords(market, outcome, explanation)] : []), ...levelTexts],
    details: [
      ...lesserCauses,
      ...otherBlockerTexts,
      ...(tie?.details ?? (isAllocationPublic ? shortfallInWords(market, outcome, forced, lots) : [])),
    ],
  }
}
