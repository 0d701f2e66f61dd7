import { groupBy, least, sum, unique } from '../basics/lists'
import type { Cents } from '../basics/units'
import { typeOf, type Bid } from '../bids/bid'
import { bidderOf } from '../bids/bidder'
import type { Lot } from '../building/building'
import type { Shaft } from '../building/setup'
import { spaceFault, spaceOf, type Space } from '../building/space'
import { message, type Message } from '../messages'
import { describeLimit } from './describe'
import { holds, limitsOf, shaftsOpenTo, type Meter, type Occupant } from './limits'
import { ticketIn, vacantValue, type Lottery, type Market } from './market'
import type { Allocation, Outcome, Winner } from './outcome'

export interface Placement extends Occupant {
  readonly shaft: Shaft
  readonly pays?: Cents
}

export function rentDue({ tenant, pays }: Placement): Cents {
  return pays ?? tenant?.bid.rent ?? 0
}

export interface Totals {
  readonly objective: Cents
  readonly totalRent: Cents
  readonly lotterySum: number
}

export interface Checked extends Totals {
  readonly faults: readonly Message[]
  readonly placements: readonly Placement[]
  readonly meters: readonly Meter[]
}

export function occupantOf(market: Pick<Market, 'building' | 'bidders'>, bid: Bid): Occupant {
  return { space: bid.space, tenant: { bid, type: typeOf(market.building, bidderOf(market, bid.bidder)) } }
}

function place(market: Market, allocation: Allocation, faults: Message[]): Placement[] {
  const { building } = market
  const bids = groupBy(market.bids, (bid) => bid.bidder)
  const occupant = (item: Allocation['winners' | 'vacant'][number], space: Space): Occupant | Message => {
    const invalid = spaceFault(building, space)
    if (invalid || !('bidder' in item)) return invalid ?? { space, tenant: null }
    const bid = bids.get(item.bidder)?.find((own) => own.space === space && own.rent === item.rent)
    return bid ? occupantOf(market, bid) : message('check.noSuchBid', { bidder: item.bidder })
  }
  return [...allocation.winners, ...allocation.vacant].flatMap((item) => {
    const lots = item.lots.flatMap((id) => building.lots.find(id) ?? [])
    const found =
      lots.length === item.lots.length ? occupant(item, spaceOf(building, lots)) : message('check.unknownLot')
    const shaft = building.shafts.find(item.shaft)
    if ('space' in found && shaft && shaftsOpenTo(found).includes(shaft))
      return { ...found, shaft, pays: 'bidder' in item ? (item as Winner).pays : undefined }
    const problem = 'space' in found ? message('check.wrongShaft', { shaft: item.shaft }) : found
    faults.push(message('problem.at', { place: item.lots.join('+'), problem }))
    return []
  })
}

function* coverFaults(market: Market, placements: readonly Placement[]): Generator<Message> {
  const taken = groupBy<Lot, Lot>(
    placements.flatMap(({ space }) => space.lots),
    (lot) => lot,
  )
  for (const lot of market.building.freeLots) {
    const times = taken.get(lot)?.length ?? 0
    if (times !== 1) yield message('check.lotCover', { lot: lot.id, times })
  }
}

export function metersOf(market: Market, placements: readonly Placement[], fallback: number): Meter[] {
  const limits = limitsOf(market.building, market.fallbacks[fallback - 1], market.moved)
  const loads = groupBy(
    placements.flatMap((placement) => limits.loadsOf(placement, placement.shaft)),
    ([limit]) => limit,
  )
  const smallestLot = least(market.building.lots.all, ({ area }) => area)?.area ?? 0
  return limits.all.map((limit) => {
    const used = (limits.occupied.get(limit) ?? 0) + sum(loads.get(limit) ?? [], ([, amount]) => amount)
    const step = limit.kind === 'share' ? smallestLot : 1
    return { limit, used, tight: used > 0 && holds(limit, used) && Math.abs(limit.amount - used) < step }
  })
}

export function totalsOf(
  { building, ...lottery }: Pick<Market, 'building'> & Lottery,
  placements: readonly Placement[],
): Totals {
  const won = placements.flatMap(({ tenant }) => tenant?.bid ?? [])
  const totalRent = sum(won, (bid) => bid.rent)
  const kept = sum(placements, ({ space, tenant }) => (tenant ? 0 : vacantValue(building, space)))
  const lotterySum = sum(unique(won.map(({ bidder }) => bidder)), (bidder) => ticketIn(lottery, bidder))
  return { objective: totalRent + kept, totalRent, lotterySum }
}

/** Checks an allocation against every rule in whole numbers, and adds up its totals from the bids. */
export function checkAllocation(market: Market, allocation: Allocation, fallback: number): Checked {
  const faults: Message[] = []
  const placements = place(market, allocation, faults)
  faults.push(...coverFaults(market, placements))

  const won = placements.flatMap(({ tenant }) => tenant?.bid ?? [])
  const byWinner = groupBy(won, (bid) => bid.bidder)
  for (const [bidder, own] of byWinner) {
    const allowed = market.several ? own.length : 1
    const due = bidderOf(market, bidder).allOrNothing
      ? market.bids.filter((bid) => bid.bidder === bidder).length
      : allowed
    if (own.length !== due) faults.push(message('check.wins', { bidder, wins: own.length, due }))
  }
  const meters = metersOf(market, placements, fallback)
  for (const { limit, used } of meters) {
    if (!holds(limit, used)) faults.push(message('check.limit', { limit: describeLimit(market.building, limit) }))
  }

  return { faults, placements, meters, ...totalsOf(market, placements) }
}

export function sameTotals(a: Pick<Outcome, keyof Totals>, b: Pick<Outcome, keyof Totals>): boolean {
  return a.objective === b.objective && a.totalRent === b.totalRent && a.lotterySum === b.lotterySum
}

/** What is wrong with an outcome, short of solving again. */
export function outcomeFaults(market: Market, outcome: Outcome): Message[] {
  const { status, objective, bound, fallback } = outcome
  const wrong = [message('check.totals')]
  if (fallback > market.fallbacks.length) return wrong
  if (objective === null) return status === 'optimal' || outcome.winners.length > 0 ? wrong : []
  const checked = checkAllocation(market, outcome, fallback)
  const bounded = status === 'optimal' ? bound === objective : status === 'stopped' && (bound ?? objective) >= objective
  if (checked.faults.length > 0) return [...checked.faults]
  return bounded && sameTotals(checked, outcome) ? [] : wrong
}
