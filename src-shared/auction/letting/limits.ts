import { metersOf } from '@shared/allocation/check'
import { describeLimit, describeMeter } from '@shared/allocation/describe'
import { holds, keptFor, type Meter } from '@shared/allocation/limits'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import type { Area } from '@shared/basics/units'
import type { Building } from '@shared/building/building'
import type { BidderType } from '@shared/building/setup'
import type { Space } from '@shared/building/space'
import { message, type Message } from '@shared/messages'
import { marketOf } from '../designs/market'
import type { Auction } from '../state'
import { lastRound, type Letting } from './letting'

/** How the letting stands to each limit of the last round. */
export function lettingMeters(auction: Auction, { holdings, vacant }: Letting): Meter[] {
  const round = lastRound(auction)
  return metersOf(marketOf(auction, round), [...holdings, ...vacant], assertDefined(round.outcome).fallback)
}

/** The limits that the letting breaks, each with what it reaches. */
export function shortfallsOf(auction: Auction, letting: Letting): Meter[] {
  return lettingMeters(auction, letting).filter(({ limit, used }) => !holds(limit, used))
}

export function describeShortfall(building: Building, meter: Meter): Message {
  return message('problem.at', { place: describeLimit(building, meter.limit), problem: describeMeter(building, meter) })
}

/** What is kept vacant for the type whose share counts vacant spaces; null where that type has its share already. */
export function keptVacant(
  auction: Auction,
  letting: Letting,
): { type: BidderType; lacking: Area; spaces: { space: Space; isNeeded: boolean }[] } | null {
  const { building } = auction
  const type = building.types.all.find(({ vacantCounts }) => vacantCounts)
  const meter = lettingMeters(auction, letting).find(
    ({ limit }) => limit.kind === 'share' && limit.side === 'min' && limit.type === type?.id,
  )
  if (!type || !meter) return null
  const kept = letting.vacant.filter(({ space, shaft }) => keptFor(building, space, shaft))
  const spare = meter.used - meter.limit.amount
  const lacking = sum(kept, ({ space }) => space.area) - spare
  return lacking > 0
    ? { type, lacking, spaces: kept.map(({ space }) => ({ space, isNeeded: space.area > spare })) }
    : null
}
