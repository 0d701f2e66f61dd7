// What a drawing offers bidders, before anyone has bid.
import { assertDefined } from '../basics/assert'
import { groupBy, minBy } from '../basics/lists'
import { toHundredths, type Area } from '../basics/units'
import { message, type Message } from '../messages'
import { allowsUse, sizeBounds, usesOf, type Building, type Floor, type Lot } from './building'
import { ascending } from './layout'
import { placeableOn, placeableSpaces } from './placeable-list'
import type { BidderType } from './setup'
import type { Space } from './space'
import { reachesShaftFor, usesOpenTo } from './suitability'

/** The spaces that a type cannot bid on only because of their size, and the area of the one that misses by least. */
export interface RuledOut {
  readonly count: number
  readonly nearest: Area
}

/** The placeable spaces that one type of bidder can bid on. */
export interface TypeSupply {
  readonly id: string
  readonly spaces: number
  /** The number of spaces in each size class that `SIZE_STEPS` bounds, from small to large. */
  readonly bySize: readonly number[]
  readonly tooSmall?: RuledOut
  readonly tooLarge?: RuledOut
}

export interface Allotment {
  readonly spaces: number
  readonly placeable: number
  /** The groups of lots of which every placeable space holds all or none. */
  readonly inseparable: readonly (readonly string[])[]
  /** `mostShare` is the most that the type can get, in percent, counting the spaces that it already occupies. */
  readonly types: readonly (TypeSupply & { readonly mostShare: number })[]
  /** How many placeable spaces hold each free lot. */
  readonly spacesByLot: readonly (readonly [lot: string, count: number])[]
  /** The lots that few placeable spaces hold. */
  readonly rare: readonly string[]
  /** Groups of floors, by id, that have the same spaces. */
  readonly alike: readonly (readonly string[])[]
}

/** In m². */
export const SIZE_STEPS = [50, 75, 100, 150, 200] as const
/** A lot is rare where its number of spaces is at most this fraction of the median lot's. */
const RARE_PART = 0.25

function ruledOut(areas: readonly Area[], bound: Area): RuledOut | undefined {
  const nearest = minBy(areas, (area) => Math.abs(area - bound))
  return nearest === undefined ? undefined : { count: areas.length, nearest }
}

export function supplyFor(building: Building, type: BidderType): TypeSupply {
  const spaces = placeableSpaces(building)
  const openSpaces = spaces.filter((space) => usesOpenTo(building, type, space).length > 0)
  const uses = usesOf(building, type)
  const areas = spaces
    .filter((space) => uses.some((use) => allowsUse(space, use) && reachesShaftFor(space, use)))
    .map(({ area }) => area)
  const bySize = groupBy(openSpaces, ({ area }) => SIZE_STEPS.filter((step) => area >= toHundredths(step)).length)
  const { min, max } = sizeBounds(type)
  return {
    id: type.id,
    spaces: openSpaces.length,
    bySize: Array.from({ length: SIZE_STEPS.length + 1 }, (_, i) => bySize.get(i)?.length ?? 0),
    tooSmall: ruledOut(
      areas.filter((area) => area < min),
      min,
    ),
    tooLarge: ruledOut(
      areas.filter((area) => area > max),
      max,
    ),
  }
}

/** The size and the uses of each space of a floor, as a text that is equal for floors that offer the same. */
function signatureOf(building: Building, floor: Floor): string {
  const usesOn = (space: Space): string =>
    building.uses.all.map((use) => Number(allowsUse(space, use) && reachesShaftFor(space, use))).join('')
  return placeableOn(building, floor)
    .map((space) => `${space.area} ${usesOn(space)}`)
    .sort()
    .join()
}

export function judgeLots(building: Building): Pick<Allotment, 'inseparable' | 'spacesByLot' | 'rare' | 'alike'> {
  const spaceIndexesByLot = new Map(building.freeLots.map((lot): [Lot, number[]] => [lot, []]))
  for (const [i, { lots }] of placeableSpaces(building).entries())
    for (const lot of lots) spaceIndexesByLot.get(lot)?.push(i)
  const lotsInSomeSpace = [...spaceIndexesByLot].filter(([, indexes]) => indexes.length > 0)
  const spacesByLot = [...spaceIndexesByLot].map(([lot, { length }]) => [lot.id, length] as const)
  const median = spacesByLot.map(([, count]) => count).sort(ascending)[spacesByLot.length >> 1] ?? 0
  const groupsOfSeveral = <T>(groups: Map<unknown, T[]>): T[][] =>
    [...groups.values()].filter(({ length }) => length > 1)
  return {
    inseparable: groupsOfSeveral(groupBy(lotsInSomeSpace, ([, indexes]) => indexes.join())).map((group) =>
      group.map(([lot]) => lot.id),
    ),
    spacesByLot,
    rare: spacesByLot.filter(([, count]) => count <= RARE_PART * median).map(([id]) => id),
    alike: groupsOfSeveral(
      groupBy(
        building.floors.filter((floor) => placeableOn(building, floor).length > 0),
        (floor) => signatureOf(building, floor),
      ),
    ).map((group) => group.map(({ id }) => id)),
  }
}

export function sizeClassName(index: number): Message {
  const from = SIZE_STEPS[index - 1]
  const to = SIZE_STEPS[index]
  if (from === undefined) return message('size.below', { to: to ?? 0 })
  return to === undefined ? message('size.from', { from }) : message('size.between', { from, to })
}

/** Compares the most that a type can get with its quota, and says how many spaces its bounds on size rule out. */
export function typeVerdict(
  building: Building,
  supply: Allotment['types'][number],
): { isShort: boolean; texts: Message[] } {
  const type = assertDefined(building.types.find(supply.id))
  const { minShare: quota = 0 } = type
  const { mostShare: most, tooSmall, tooLarge } = supply
  const isShort = most < quota
  const { min, max } = sizeBounds(type)
  const quotaKey = isShort ? 'allotment.short' : 'allotment.enough'
  return {
    isShort,
    texts: [
      quota > 0 ? message(quotaKey, { most, quota }) : message('allotment.most', { most }),
      ...(tooSmall ? [message('allotment.tooSmall', { ...tooSmall, min })] : []),
      ...(tooLarge ? [message('allotment.tooLarge', { ...tooLarge, max })] : []),
    ],
  }
}
