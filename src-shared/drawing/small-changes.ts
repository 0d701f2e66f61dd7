// The small changes of a drawing that are worth trying on simulated bidders.
import { assertDefined } from '../basics/assert'
import { idKey } from '../basics/ids'
import { groupBy } from '../basics/lists'
import type { Building, Floor, Lot } from '../building/building'
import {
  counterClockwise,
  distance,
  leftOf,
  nearestWall,
  pointAt,
  shifted,
  turn,
  type Segment,
} from '../building/geometry'
import type { LotPlan, Setup } from '../building/setup'
import { doorsNeeded } from '../building/space'
import { message, type Message } from '../messages'
import { DOOR_ROOM, spotForDoor } from './door-spots'
import { floorOf, withFloor, type OnFloor } from './lots'
import { withAmount } from './references'
import { reaches } from './shafts'
import { mergeLots, splitLots } from './split-merge'

export type SmallChange =
  | { readonly kind: 'door' | 'split' | 'merge'; readonly floor: number; readonly lots: readonly string[] }
  | { readonly kind: 'shaft'; readonly shaft: string; readonly utility: string; readonly capacity: number }

/** The places to try a cut along a wall, as parts of its length. */
const CUTS = [0.5, 0.45, 0.55, 0.4, 0.6, 0.35, 0.65]

function withDoors(on: OnFloor, needsOne: (lot: LotPlan) => boolean): Setup | null {
  const floor = floorOf(on)
  const lots = floor.lots.map((lot) => {
    const spot = needsOne(lot) && spotForDoor(floor, lot)
    return spot ? { ...lot, doors: [...lot.doors, spot.at] } : lot
  })
  return lots.some((lot, i) => lot !== floor.lots[i]) ? withFloor(on, { lots }) : null
}

/**
 * Cuts a lot in two, square to its wall on the corridor and clear of its doors, and gives a half without a door one.
 * Null where a half can have none.
 */
function withSplit(on: OnFloor, lot: LotPlan): Setup | null {
  const [door] = lot.doors
  const wall = door ? nearestWall(counterClockwise(lot.outline), door) : spotForDoor(floorOf(on), lot)?.wall
  if (!wall) return null
  const cutAt = (part: number): Segment => [
    shifted(pointAt(wall, part), leftOf(wall), 100),
    shifted(pointAt(wall, part), leftOf(wall), 200),
  ]
  const isClear = (cut: Segment): boolean =>
    lot.doors.every((each) => Math.abs(turn(...cut, each)) / distance(...cut) >= DOOR_ROOM / 2)
  const cut = CUTS.map(cutAt).find(isClear)
  const split = cut && splitLots(on, cut)
  if (!split?.ok) return null
  const oldLots = new Set(floorOf(on).lots)
  const lacksDoor = (each: LotPlan): boolean => !oldLots.has(each) && each.doors.length === 0
  const setup = withDoors({ ...on, setup: split.value }, lacksDoor) ?? split.value
  return floorOf({ ...on, setup }).lots.some(lacksDoor) ? null : setup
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

/** The ids of the lots that are new or different after a change, or that reach its shaft. */
export function lotsChangedBy(setup: Setup, change: SmallChange): string[] {
  if (change.kind === 'shaft') {
    const shaft = assertDefined(setup.shafts.find(({ id }) => id === change.shaft))
    return setup.floors.flatMap(({ lots }) => lots.filter((lot) => reaches(lot, shaft)).map(({ id }) => id))
  }
  const shapeOf = ({ outline, doors }: LotPlan): string => JSON.stringify([outline, doors])
  const oldShapes = new Set(floorOf({ setup, floor: change.floor }).lots.map(shapeOf))
  const { lots } = floorOf({ setup: withChange(setup, change) ?? setup, floor: change.floor })
  return lots.flatMap((lot) => (oldShapes.has(shapeOf(lot)) ? [] : lot.id))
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
      .filter((lot) => spotForDoor(floor.plan, lot.plan))
      .map((lot): SmallChange => ({ kind: 'door', floor: at, lots: [lot.id] })),
    ...singlyAndByWing(
      'split',
      floor.freeLots.filter(
        ({ area, plan }) => area >= 2 * min && withSplit({ setup: building.setup, floor: at }, plan),
      ),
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
