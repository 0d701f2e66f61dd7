import { assertDefined } from '../basics/assert'
import { ZERO_CENTS } from '../basics/cents'
import { idKey } from '../basics/ids'
import { memoized } from '../basics/lists'
import { onePer, onePerRoundedDown, scaleDown, scaleUp, within, type Area } from '../basics/units'
import { bidOf, type Bid } from '../bids/bid'
import {
  allowsUse,
  amountFor,
  lotsAllow,
  servesUse,
  sizeBounds,
  usesOf,
  type Building,
  type Lot,
} from '../building/building'
import type { BidderType, Shaft } from '../building/setup'
import type { Space } from '../building/space'

/** What a limit counts. */
export type LimitSubject =
  | { readonly kind: 'share' | 'count'; readonly type: string }
  | { readonly kind: 'use'; readonly use: string }
  | { readonly kind: 'rescue'; readonly floor: string; readonly wing: string }
  | { readonly kind: 'shaft'; readonly shaft: string; readonly utility: string }

/** A bound on one sum over the allocation: an area, a number of spaces or persons, or a utility. */
export type Limit = LimitSubject & { readonly side: 'min' | 'max'; readonly amount: number }

/** Who takes a space: a bid with its bidder's type, or nobody. */
export interface Occupant {
  readonly space: Space
  readonly tenant: { readonly bid: Bid; readonly type: BidderType } | null
}

/** What one space adds to the sum that a limit bounds. */
export type Load = readonly [limit: Limit, amount: number]

export interface Limits {
  readonly all: readonly Limit[]
  /** What the occupied spaces use of each limit. */
  readonly occupied: ReadonlyMap<Limit, number>
  /** What an occupant on this shaft adds to each limit that it touches. */
  readonly loadsOf: (occupant: Occupant, shaft: Shaft) => Load[]
  /**
   * Bounds on the loads of a vacant valid space, which also hold when it is part of a larger vacant space: the least
   * that it adds to a maximum, and the most that it adds to a minimum.
   */
  readonly leastLoadsOf: (space: Space) => Load[]
}

export function isLimitMet(limit: Limit, used: number): boolean {
  return limit.side === 'min' ? used >= limit.amount : used <= limit.amount
}

export function shaftsOpenTo({ space, tenant }: Occupant): readonly Shaft[] {
  if (!tenant) return space.shafts
  const { shaft: namedShaft, use } = tenant.bid
  return space.shafts.filter((shaft) => servesUse(shaft, use) && (namedShaft === null || shaft === namedShaft))
}

/** The type to whose minimum share this vacant space counts, if any. */
export function typeCountingVacancy(building: Building, space: Space, shaft: Shaft): BidderType | undefined {
  const type = building.types.all.find(({ vacantCounts }) => vacantCounts)
  const suits =
    type &&
    within(space.area, sizeBounds(type)) &&
    usesOf(building, type).some((use) => servesUse(shaft, use) && allowsUse(space, use))
  return suits ? type : undefined
}

/** The type to whose minimum share this space may count, when it is vacant alone or together with another valid one. */
function typeThatMayCountVacancy(building: Building, space: Space): BidderType | undefined {
  const type = building.types.all.find(({ vacantCounts }) => vacantCounts)
  const mayGrow =
    type &&
    space.area + building.spaceArea.min <= sizeBounds(type).max &&
    // The other part may bring the daylight.
    usesOf(building, type).some((use) => lotsAllow(space.lots, use))
  return mayGrow || space.shafts.some((shaft) => typeCountingVacancy(building, space, shaft)) ? type : undefined
}

const wingOf = memoized((lot: Lot) => idKey(lot.plan.wing))

function areasByWing({ lots }: Space): Map<string, Area> {
  const areas = new Map<string, Area>()
  for (const lot of lots) areas.set(wingOf(lot), (areas.get(wingOf(lot)) ?? 0) + lot.area)
  return areas
}

/** Identifies a limit by its subject and side, whatever its amount. */
export function keyOfLimit(limit: LimitSubject & Pick<Limit, 'side'>): string {
  return JSON.stringify(limit, ['kind', 'side', 'type', 'use', 'floor', 'wing', 'shaft', 'utility'])
}

/** The spaces that are already let, for a building that passed its checks. */
export function occupiedSpaces(building: Building): (Occupant & { readonly shaft: Shaft })[] {
  return (building.setup.occupied ?? []).map(({ lots, type, use, shaft, extras = [] }) => {
    const bid = bidOf(building, {
      bidder: '',
      lots,
      rent: ZERO_CENTS,
      use,
      shaft,
      extras: extras.flatMap((id) => building.utilities.find(id)?.id ?? []),
    })
    return {
      space: bid.space,
      shaft: assertDefined(bid.shaft),
      tenant: { bid, type: assertDefined(building.types.find(type)) },
    }
  })
}

/**
 * The limits on an allocation. `fallback` lowers the quotas, and each limit in `moved` replaces
 * the one with the same subject and side.
 */
export function limitsOf(building: Building, fallback: Fallback = {}, moved: readonly Limit[] = []): Limits {
  const movedAmounts = new Map(moved.map((each) => [keyOfLimit(each), each.amount]))
  const all: Limit[] = []
  const limit = (subject: LimitSubject, side: Limit['side'], amount: number | undefined): Limit | undefined => {
    if (amount === undefined || (side === 'min' && amount === 0)) return undefined
    all.push({
      ...subject,
      side,
      amount: (moved.length > 0 ? movedAmounts.get(keyOfLimit({ ...subject, side })) : undefined) ?? amount,
    })
    return all.at(-1)
  }
  const byType = new Map(
    building.types.all.map((type) => {
      const share = { kind: 'share', type: type.id } as const
      const count = { kind: 'count', type: type.id } as const
      const { minShare = 0, minSpaces } = quotasUnder(fallback, type)
      const maxArea = type.maxShare === undefined ? undefined : scaleDown(building.area, type.maxShare, 100)
      const limits = {
        minShare: limit(share, 'min', scaleUp(building.area, minShare, 100)),
        maxShare: limit(share, 'max', maxArea),
        minSpaces: limit(count, 'min', minSpaces),
        maxSpaces: limit(count, 'max', type.maxSpaces),
      }
      return [type, limits]
    }),
  )
  const byUse = new Map(
    building.uses.all.map((use) => [use, limit({ kind: 'use', use: use.id }, 'max', use.maxSpaces)]),
  )
  const byWing = new Map(
    building.floors.map((floor) => [
      floor,
      new Map(
        floor.plan.wings.map(({ id, rescueCapacity }) => [
          idKey(id),
          limit({ kind: 'rescue', floor: floor.id, wing: id }, 'max', rescueCapacity),
        ]),
      ),
    ]),
  )
  const byShaft = new Map(
    building.shafts.all.map((shaft) => [
      shaft,
      building.utilities.all.map(({ id }) =>
        limit({ kind: 'shaft', shaft: shaft.id, utility: id }, 'max', Math.floor(amountFor(shaft.capacity, id) ?? 0)),
      ),
    ]),
  )

  const loadsOf = ({ space, tenant }: Occupant, shaft: Shaft): Load[] => {
    const loads: Load[] = []
    const add = (to: Limit | undefined, amount: number): void => {
      if (to && amount > 0) loads.push([to, amount])
    }
    const type = tenant?.type ?? typeCountingVacancy(building, space, shaft)
    const quotas = type && byType.get(type)
    add(quotas?.minShare, space.area)
    if (tenant) {
      add(quotas?.maxShare, space.area)
      add(quotas?.minSpaces, 1)
      add(quotas?.maxSpaces, 1)
      add(byUse.get(tenant.bid.use), 1)
    }
    const { areaPerPerson, needsPerM2 } = tenant?.bid.use ?? building.setup.vacant
    for (const [wing, area] of areasByWing(space)) add(byWing.get(space.floor)?.get(wing), onePer(area, areaPerPerson))
    building.utilities.all.forEach(({ id }, i) => {
      const rate = amountFor(needsPerM2, id)
      const extra = tenant?.bid.extras.includes(id) ? 1 : 0
      add(byShaft.get(shaft)?.[i], (rate ? scaleUp(space.area, rate, 100) : 0) + extra)
    })
    return loads
  }
  const leastLoadsOf = (space: Space): Load[] => {
    const type = typeThatMayCountVacancy(building, space)
    const share = type && byType.get(type)?.minShare
    const loads: Load[] = share ? [[share, space.area]] : []
    for (const [wing, area] of areasByWing(space)) {
      const rescue = byWing.get(space.floor)?.get(wing)
      const persons = onePerRoundedDown(area, building.setup.vacant.areaPerPerson)
      if (rescue && persons > 0) loads.push([rescue, persons])
    }
    return loads
  }
  const occupied = new Map<Limit, number>()
  for (const [to, amount] of occupiedSpaces(building).flatMap((each) => loadsOf(each, each.shaft)))
    occupied.set(to, (occupied.get(to) ?? 0) + amount)
  return { all, occupied, loadsOf, leastLoadsOf }
}

/** How much of a limit an allocation uses. */
export interface Meter {
  readonly limit: Limit
  readonly used: number
  /** The limit is reached: exactly, or for a share to within the area of the smallest lot. */
  readonly tight: boolean
}

/** Minimum shares in percent, by bidder type. */
export type Shares = Readonly<Record<string, number>>

/** Lower minimum shares for the types that it names, or no least share or number of spaces for any type. */
export type Fallback = Shares | 'no-quotas'

/** A type's quotas under a fallback. */
export function quotasUnder(fallback: Fallback, type: BidderType): Pick<BidderType, 'minShare' | 'minSpaces'> {
  if (fallback === 'no-quotas') return { minShare: undefined, minSpaces: undefined }
  return { minShare: amountFor(fallback, type.id) ?? type.minShare, minSpaces: type.minSpaces }
}

/** Leaves out the meters of utilities that a shaft does not have and that nobody uses. */
export function metersWorthShowing(meters: readonly Meter[]): Meter[] {
  return meters.filter(({ limit, used }) => limit.kind !== 'shaft' || limit.amount > 0 || used > 0)
}
