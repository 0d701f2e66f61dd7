import { metersOf } from '@shared/allocation/check'
import { describeLimit, describeMeter } from '@shared/allocation/describe'
import { isLimitMet, typeCountingVacancy, type Meter } from '@shared/allocation/limits'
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

/** How much the letting uses of each limit of the last round. */
export function lettingMeters(auction: Auction, { holdings, vacant }: Letting): Meter[] {
  const round = lastRound(auction)
  return metersOf(marketOf(auction, round), [...holdings, ...vacant], assertDefined(round.outcome).fallback)
}

/** The limits that the letting breaks, each with what it reaches. */
export function shortfallsOf(auction: Auction, letting: Letting): Meter[] {
  return lettingMeters(auction, letting).filter(({ limit, used }) => !isLimitMet(limit, used))
}

export function describeShortfall(building: Building, meter: Meter): Message {
  return message('problem.at', { place: describeLimit(building, meter.limit), problem: describeMeter(building, meter) })
}

/**
 * The spaces that are kept vacant for the type whose share counts vacancies; null where that type has its share without
 * them.
 */
export function vacancyKeptForQuota(
  auction: Auction,
  letting: Letting,
): { type: BidderType; lacking: Area; spaces: { space: Space; isNeeded: boolean }[] } | null {
  const { building } = auction
  const type = building.types.all.find(({ vacantCounts }) => vacantCounts)
  const meter = lettingMeters(auction, letting).find(
    ({ limit }) => limit.kind === 'share' && limit.side === 'min' && limit.type === type?.id,
  )
  if (!type || !meter) return null
  const countedVacancies = letting.vacant.filter(({ space, shaft }) => typeCountingVacancy(building, space, shaft))
  const spareArea = meter.used - meter.limit.amount
  const lacking = sum(countedVacancies, ({ space }) => space.area) - spareArea
  return lacking > 0
    ? { type, lacking, spaces: countedVacancies.map(({ space }) => ({ space, isNeeded: space.area > spareArea })) }
    : null
}
