// What a drawing offers bidders, before anyone has bid.
import { assertDefined } from '../basics/assert'
import { groupBy, least } from '../basics/lists'
import { toHundredths, type Area } from '../basics/units'
import { message, type Message } from '../messages'
import { allowsUse, sizeBounds, usesOf, type Building, type Floor, type Lot } from './building'
import { ascending } from './layout'
import { placeableOn, placeableSpaces } from './placeable-list'
import type { BidderType } from './setup'
import type { Space } from './space'
import { reachesShaftFor, usesOpenTo } from './suitability'

/** Spaces that only their size keeps from a type, and the size of the one that comes nearest. */
export interface RuledOut {
  readonly count: number
  readonly nearest: Area
}

export interface Supply {
  readonly id: string
  readonly spaces: number
  /** How many are below each of the `SIZE_STEPS`, and last how many are larger. */
  readonly bySize: readonly number[]
  readonly tooSmall?: RuledOut
  readonly tooLarge?: RuledOut
}

export interface Allotment {
  readonly spaces: number
  readonly placeable: number
  readonly inseparable: readonly (readonly string[])[]
  /** `mostShare` is in percent, with the spaces that the type already occupies. */
  readonly types: readonly (Supply & { readonly mostShare: number })[]
  /** How many placeable spaces hold each free lot. */
  readonly spacesByLot: readonly (readonly [lot: string, count: number])[]
  readonly rare: readonly string[]
  /** Groups of floors, by id, that have the same spaces. */
  readonly alike: readonly (readonly string[])[]
}

/** In m². */
export const SIZE_STEPS = [50, 75, 100, 150, 200] as const
/** A lot is rare where it is in at most this part of the spaces that the median lot is in. */
const RARE_PART = 0.25

function ruledOut(areas: readonly Area[], bound: Area): RuledOut | undefined {
  const nearest = least(areas, (area) => Math.abs(area - bound))
  return nearest === undefined ? undefined : { count: areas.length, nearest }
}

export function supplyFor(building: Building, type: BidderType): Supply {
  const all = placeableSpaces(building)
  const open = all.filter((space) => usesOpenTo(building, type, space).length > 0)
  const uses = usesOf(building, type)
  const areas = all
    .filter((space) => uses.some((use) => allowsUse(space, use) && reachesShaftFor(space, use)))
    .map(({ area }) => area)
  const bySize = groupBy(open, ({ area }) => SIZE_STEPS.filter((step) => area >= toHundredths(step)).length)
  const { min, max } = sizeBounds(type)
  return {
    id: type.id,
    spaces: open.length,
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

/** The size and the uses of each space of a floor. */
function choiceOn(building: Building, floor: Floor): string {
  const usesOn = (space: Space): string =>
    building.uses.all.map((use) => Number(allowsUse(space, use) && reachesShaftFor(space, use))).join('')
  return placeableOn(building, floor)
    .map((space) => `${space.area} ${usesOn(space)}`)
    .sort()
    .join()
}

export function judgeLots(building: Building): Pick<Allotment, 'inseparable' | 'spacesByLot' | 'rare' | 'alike'> {
  const holders = new Map(building.freeLots.map((lot): [Lot, number[]] => [lot, []]))
  for (const [i, { lots }] of placeableSpaces(building).entries()) for (const lot of lots) holders.get(lot)?.push(i)
  const held = [...holders].filter(([, spaces]) => spaces.length > 0)
  const spacesByLot = [...holders].map(([lot, { length }]) => [lot.id, length] as const)
  const median = spacesByLot.map(([, count]) => count).sort(ascending)[spacesByLot.length >> 1] ?? 0
  const several = <T>(groups: Map<unknown, T[]>): T[][] => [...groups.values()].filter(({ length }) => length > 1)
  return {
    inseparable: several(groupBy(held, ([, spaces]) => spaces.join())).map((group) => group.map(([lot]) => lot.id)),
    spacesByLot,
    rare: spacesByLot.filter(([, count]) => count <= RARE_PART * median).map(([id]) => id),
    alike: several(
      groupBy(
        building.floors.filter((floor) => placeableOn(building, floor).length > 0),
        (floor) => choiceOn(building, floor),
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

/** The most that a type can get beside its quota, and what its bounds on size cost it. */
export function typeVerdict(
  building: Building,
  supply: Allotment['types'][number],
): { isShort: boolean; texts: Message[] } {
  const type = assertDefined(building.types.find(supply.id))
  const { minShare: quota = 0 } = type
  const { mostShare: most, tooSmall, tooLarge } = supply
  const isShort = most < quota
  const { min, max } = sizeBounds(type)
  const beside = isShort ? 'allotment.short' : 'allotment.enough'
  return {
    isShort,
    texts: [
      quota > 0 ? message(beside, { most, quota }) : message('allotment.most', { most }),
      ...(tooSmall ? [message('allotment.tooSmall', { ...tooSmall, min })] : []),
      ...(tooLarge ? [message('allotment.tooLarge', { ...tooLarge, max })] : []),
    ],
  }
}
