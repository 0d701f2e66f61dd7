import { plus, ZERO_CENTS } from '../basics/cents'
import { groupBy, minBy, sum, unique } from '../basics/lists'
import type { Cents } from '../basics/units'
import { typeOf, type Bid } from '../bids/bid'
import { bidderOf } from '../bids/bidder'
import type { Lot } from '../building/building'
import type { Shaft } from '../building/setup'
import { spaceFault, spaceOf, type Space } from '../building/space'
import { message, type Message } from '../messages'
import { describeLimit } from './describe'
import { isLimitMet, limitsOf, shaftsOpenTo, type Meter, type Occupant } from './limits'
import { ticketIn, vacantValue, type Lottery, type Market } from './market'
import type { Allocation, Outcome, Winner } from './outcome'

/** A space of an allocation, let or vacant, with the shaft that it takes. */
export interface Placement extends Occupant {
  readonly shaft: Shaft
  /** The rent due, where that is not the rent that was bid. */
  readonly pays?: Cents
}

export function rentDue({ tenant, pays }: Placement): Cents {
  return pays ?? tenant?.bid.rent ?? ZERO_CENTS
}

export interface Totals {
  readonly objective: Cents
  readonly totalRent: Cents
  readonly lotterySum: number
}

/** An allocation with its spaces resolved, its limits measured and its totals added up. */
export interface CheckedAllocation extends Totals {
  readonly faults: readonly Message[]
  readonly placements: readonly Placement[]
  readonly meters: readonly Meter[]
}

export function occupantOf(market: Pick<Market, 'building' | 'bidders'>, bid: Bid): Occupant {
  return { space: bid.space, tenant: { bid, type: typeOf(market.building, bidderOf(market, bid.bidder)) } }
}

/** Resolves each winner and vacancy of an allocation. One that cannot be resolved is added to `faults` instead. */
function resolvePlacements(market: Market, allocation: Allocation, faults: Message[]): Placement[] {
  const { building } = market
  const bids = groupBy(market.bids, (winningBid) => winningBid.bidder)
  const occupant = (item: Allocation['winners' | 'vacant'][number], space: Space): Occupant | Message => {
    const invalid = spaceFault(building, space)
    if (invalid || !('bidder' in item)) return invalid ?? { space, tenant: null }
    const winningBid = bids.get(item.bidder)?.find((bid) => bid.space === space && bid.rent === item.rent)
    return winningBid ? occupantOf(market, winningBid) : message('check.noSuchBid', { bidder: item.bidder })
  }
  return [...allocation.winners, ...allocation.vacant].flatMap((item) => {
    const lots = item.lots.flatMap((id) => building.lots.find(id) ?? [])
    const resolved =
      lots.length === item.lots.length ? occupant(item, spaceOf(building, lots)) : message('check.unknownLot')
    const shaft = building.shafts.find(item.shaft)
    if ('space' in resolved && shaft && shaftsOpenTo(resolved).includes(shaft))
      return { ...resolved, shaft, pays: 'bidder' in item ? (item as Winner).pays : undefined }
    const problem = 'space' in resolved ? message('check.wrongShaft', { shaft: item.shaft }) : resolved
    faults.push(message('problem.at', { place: item.lots.join('+'), problem }))
    return []
  })
}

function* coverFaults(market: Market, placements: readonly Placement[]): Generator<Message> {
  const placementsByLot = groupBy<Lot, Lot>(
    placements.flatMap(({ space }) => space.lots),
    (lot) => lot,
  )
  for (const lot of market.building.freeLots) {
    const times = placementsByLot.get(lot)?.length ?? 0
    if (times !== 1) yield message('check.lotCover', { lot: lot.id, times })
  }
}

export function metersOf(market: Market, placements: readonly Placement[], fallback: number): Meter[] {
  const limits = limitsOf(market.building, market.fallbacks[fallback - 1], market.moved)
  const loads = groupBy(
    placements.flatMap((placement) => limits.loadsOf(placement, placement.shaft)),
    ([limit]) => limit,
  )
  const smallestLot = minBy(market.building.lots.all, ({ area }) => area)?.area ?? 0
  return limits.all.map((limit) => {
    const used = (limits.occupied.get(limit) ?? 0) + sum(loads.get(limit) ?? [], ([, amount]) => amount)
    const step = limit.kind === 'share' ? smallestLot : 1
    return { limit, used, tight: used > 0 && isLimitMet(limit, used) && Math.abs(limit.amount - used) < step }
  })
}

export function totalsOf(
  { building, ...lottery }: Pick<Market, 'building'> & Lottery,
  placements: readonly Placement[],
): Totals {
  const winningBids = placements.flatMap(({ tenant }) => tenant?.bid ?? [])
  const totalRent = sum(winningBids, (bid) => bid.rent)
  const vacancyValue = sum(placements, ({ space, tenant }) => (tenant ? ZERO_CENTS : vacantValue(building, space)))
  const lotterySum = sum(unique(winningBids.map(({ bidder }) => bidder)), (bidder) => ticketIn(lottery, bidder))
  return { objective: plus(totalRent, vacancyValue), totalRent, lotterySum }
}

/** Checks an allocation against every rule in whole numbers, and adds up its totals from the bids. */
export function checkAllocation(market: Market, allocation: Allocation, fallback: number): CheckedAllocation {
  const faults: Message[] = []
  const placements = resolvePlacements(market, allocation, faults)
  faults.push(...coverFaults(market, placements))

  const winningBids = placements.flatMap(({ tenant }) => tenant?.bid ?? [])
  const byWinner = groupBy(winningBids, (bid) => bid.bidder)
  for (const [bidder, wonBids] of byWinner) {
    const allowed = market.several ? wonBids.length : 1
    const due = bidderOf(market, bidder).allOrNothing
      ? market.bids.filter((bid) => bid.bidder === bidder).length
      : allowed
    if (wonBids.length !== due) faults.push(message('check.wins', { bidder, wins: wonBids.length, due }))
  }
  const meters = metersOf(market, placements, fallback)
  for (const { limit, used } of meters) {
    if (!isLimitMet(limit, used)) faults.push(message('check.limit', { limit: describeLimit(market.building, limit) }))
  }

  return { faults, placements, meters, ...totalsOf(market, placements) }
}

export function sameTotals(a: Pick<Outcome, keyof Totals>, b: Pick<Outcome, keyof Totals>): boolean {
  return a.objective === b.objective && a.totalRent === b.totalRent && a.lotterySum === b.lotterySum
}

/** What is wrong with an outcome, as far as that can be told without solving the round again. */
export function outcomeFaults(market: Market, outcome: Outcome): Message[] {
  const { status, objective, bound, fallback } = outcome
  const wrongTotals = [message('check.totals')]
  if (fallback > market.fallbacks.length) return wrongTotals
  if (objective === null) return status === 'optimal' || outcome.winners.length > 0 ? wrongTotals : []
  const checked = checkAllocation(market, outcome, fallback)
  const isBoundRight =
    status === 'optimal' ? bound === objective : status === 'stopped' && (bound ?? objective) >= objective
  if (checked.faults.length > 0) return [...checked.faults]
  return isBoundRight && sameTotals(checked, outcome) ? [] : wrongTotals
}
