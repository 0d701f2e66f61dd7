// The small changes of a drawing that are worth trying on simulated bidders.
import { assertDefined } from '../basics/assert'
import { idKey } from '../basics/ids'
import { groupBy, minBy } from '../basics/lists'
import type { Length } from '../basics/units'
import type { Building, Floor, Lot } from '../building/building'
import {
  counterClockwise,
  distance,
  distanceTo,
  leftOf,
  nearestWall,
  pointAt,
  rounded,
  shifted,
  turn,
  wallsOf,
  type Point,
  type Segment,
} from '../building/geometry'
import type { FloorPlan, LotPlan, Setup } from '../building/setup'
import { doorsNeeded } from '../building/space'
import { message, type Message } from '../messages'
import { floorOf, withFloor, type OnFloor } from './lots'
import { ON_WALL } from './openings'
import { facesAnother } from './outside-walls'
import { withAmount } from './references'
import { mergeLots, splitLots } from './split-merge'

export type SmallChange =
  | { readonly kind: 'door' | 'split' | 'merge'; readonly floor: number; readonly lots: readonly string[] }
  | { readonly kind: 'shaft'; readonly shaft: string; readonly utility: string; readonly capacity: number }

const DOOR_ROOM: Length = 1000
/** A wall whose line passes this near to a door of any lot is taken to be on the same corridor. */
const IN_LINE: Length = 300

/** A place for one more door: on a wall that has a door, lies in line with one, or is on a corridor; else on a blind outside wall. */
function spotForDoor({ lots, common = [] }: FloorPlan, lot: LotPlan): { at: Point; wall: Segment } | undefined {
  const others = lots.filter((other) => other !== lot).map(({ outline }) => outline)
  const passages = common.filter(({ kind }) => kind !== 'lift' && kind !== 'other').map(({ outline }) => outline)
  const doors = lots.flatMap((each) => each.doors)
  const spots = wallsOf(counterClockwise(lot.outline)).flatMap((wall) => {
    const length = distance(...wall)
    const isOnWay = doors.some((door) => Math.abs(turn(...wall, door)) <= IN_LINE * length)
    const isBlind = !lot.windows.some((window) => distanceTo(wall, pointAt(window, 0.5)) <= ON_WALL)
    return (length >= DOOR_ROOM ? [0.5, 0.2, 0.8] : []).flatMap((part) => {
      const at = rounded(pointAt(wall, part))
      const stretch: Segment = [pointAt(wall, part - 0.01), pointAt(wall, part + 0.01)]
      const isTaken =
        lot.doors.some((door) => distance(door, at) < DOOR_ROOM) ||
        lot.windows.some((window) => distanceTo(window, at) <= ON_WALL)
      const rank = [facesAnother(stretch, passages), isOnWay, isBlind].indexOf(true)
      return isTaken || rank < 0 || facesAnother(stretch, others) ? [] : { at, wall, rank }
    })
  })
  return minBy(spots, ({ rank }) => rank)
}

function withDoors(on: OnFloor, needsOne: (lot: LotPlan) => boolean): Setup | null {
  const floor = floorOf(on)
  const lots = floor.lots.map((lot) => {
    const spot = needsOne(lot) && spotForDoor(floor, lot)
    return spot ? { ...lot, doors: [...lot.doors, spot.at] } : lot
  })
  return lots.some((lot, i) => lot !== floor.lots[i]) ? withFloor(on, { lots }) : null
}

/** Cuts a lot in two from the middle of its wall on the corridor, and gives a half without a door one. */
function withSplit(on: OnFloor, lot: LotPlan): Setup | null {
  const [door] = lot.doors
  const wall = door ? nearestWall(counterClockwise(lot.outline), door) : spotForDoor(floorOf(on), lot)?.wall
  if (!wall) return null
  const inside = (depth: Length): Point => shifted(pointAt(wall, 0.5), leftOf(wall), depth)
  const split = splitLots(on, [inside(100), inside(200)])
  if (!split.ok) return null
  const oldLots = new Set(floorOf(on).lots)
  return (
    withDoors({ ...on, setup: split.value }, (each) => !oldLots.has(each) && each.doors.length === 0) ?? split.value
  )
}

/** The setup with a change drawn in; null where it cannot be drawn. */
export function withChange(setup: Setup, change: SmallChange): Setup | null {
  if (change.kind === 'shaft') {
    const { shaft: id, utility, capacity } = change
    const shafts = setup.shafts.map((shaft) =>
      shaft.id === id ? { ...shaft, capacity: withAmount(shaft.capacity, utility, capacity) } : shaft,
    )
    return { ...setup, shafts }
  }
  const on = { setup, floor: change.floor }
  const isNamed = ({ id }: LotPlan): boolean => change.lots.includes(id)
  const { lots } = floorOf(on)
  if (change.kind === 'door') return withDoors(on, isNamed)
  if (change.kind === 'split')
    return lots
      .filter(isNamed)
      .reduce<Setup | null>((next, lot) => next && withSplit({ ...on, setup: next }, lot), setup)
  const merged = mergeLots({ ...on, lots: lots.flatMap((lot, i) => (isNamed(lot) ? i : [])) })
  return merged.ok ? merged.value : null
}

/**
 * The changes to try on a floor: a door or a split, for one lot or for all such lots of a wing, and a merge of two lots
 * that are each too small.
 */
export function changesOn(building: Building, floor: Floor): SmallChange[] {
  const at = building.floors.indexOf(floor)
  const idsOf = (lots: readonly Lot[]): string[] => lots.map(({ id }) => id)
  const singlyAndByWing = (kind: 'door' | 'split', lots: readonly Lot[]): SmallChange[] => {
    const wings = [...groupBy(lots, ({ plan }) => idKey(plan.wing)).values()].filter(({ length }) => length > 1)
    return [...wings, ...lots.map((lot) => [lot])].map((group) => ({ kind, floor: at, lots: idsOf(group) }))
  }
  const { min } = building.spaceArea
  const lacksDoor = (lot: Lot): boolean => lot.plan.doors.length < doorsNeeded(building, lot.area)
  const smallLots = floor.freeLots.filter(({ area }) => area < min)
  return [
    ...singlyAndByWing(
      'door',
      floor.freeLots.filter((lot) => lacksDoor(lot) && spotForDoor(floor.plan, lot.plan)),
    ),
    ...floor.freeLots
      .filter((lot) => !lacksDoor(lot) && lot.plan.doors.length < doorsNeeded(building, 2 * lot.area))
      .map((lot): SmallChange => ({ kind: 'door', floor: at, lots: [lot.id] })),
    ...singlyAndByWing(
      'split',
      floor.freeLots.filter(({ area }) => area >= 2 * min),
    ),
    ...smallLots.flatMap((lot, i) =>
      smallLots
        .slice(i + 1)
        .filter((other) => lot.neighbours().has(other))
        .map((other): SmallChange => ({ kind: 'merge', floor: at, lots: idsOf([lot, other]) })),
    ),
  ]
}

export function describeChange({ labels, floors }: Building, change: SmallChange): Message {
  if (change.kind === 'shaft')
    return message('change.shaft', {
      ...change,
      utility: labels.utility(change.utility),
      unit: labels.unit(change.utility),
    })
  const values = { lots: change.lots, floor: assertDefined(floors[change.floor]).label }
  if (change.kind === 'merge') return message('change.merge', values)
  return message(change.lots.length > 1 ? `change.${change.kind}s` : `change.${change.kind}`, values)
}
