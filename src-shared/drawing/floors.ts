import { sameId } from '../basics/ids'
import { unique } from '../basics/lists'
import { labelOf } from '../building/labels'
import type { FloorPlan, Setup } from '../building/setup'
import type { Label } from '../messages'
import { inOneBuilding, mayServe } from './buildings'
import { changeLots, floorOf, shaftsTouching, withFloor, type OnFloor } from './lots'
import { freeId } from './naming'
import { numberedLike } from './numbering'

/** The index just above the top floor of this floor's building. */
export function topAbove(setup: Setup, floor: number): number {
  return setup.floors.findLastIndex((each) => inOneBuilding(each, floorOf({ setup, floor }))) + 1
}

/** The original's rooms under the copy's numbers, so that a drawing of the copy can be held against them. */
function lastImportOfCopy({ lastImport, lots }: FloorPlan, copy: FloorPlan): FloorPlan['lastImport'] {
  const idInCopy = new Map<string | undefined, string | undefined>(lots.map(({ id }, i) => [id, copy.lots[i]?.id]))
  return lastImport && { rooms: lastImport.rooms.map((room) => ({ ...room, id: idInCopy.get(room.id) })) }
}

/** Adds a copy of a floor, or an empty one with the same wings: on top of its building, unless a place is given. */
export function addFloor(
  setup: Setup,
  from: number,
  isCopy: boolean,
  nameOf: (id: string) => string,
  at = topAbove(setup, from),
): Setup {
  // A gap that a removed floor left is not filled, since the new floor lies elsewhere.
  const highest = Math.max(0, ...setup.floors.map((floor) => (/^\d{1,4}$/.test(floor.id) ? Number(floor.id) : 0)))
  const id = freeId(setup.floors, (n) => String(highest + n))
  const source = floorOf({ setup, floor: from })
  const floor: FloorPlan = {
    ...(isCopy ? source : { wings: source.wings, lots: [], building: source.building }),
    id,
    name: nameOf(id),
    label: undefined,
    lastImport: undefined,
  }
  // Only the floors are taken over: what is let or capped stays with the original.
  const { floors } = numberedLike(
    { setup: { ...setup, floors: setup.floors.toSpliced(at, 0, floor) }, floor: at },
    source,
  )
  const numbered = { setup: { ...setup, floors }, floor: at }
  return isCopy ? withFloor(numbered, { lastImport: lastImportOfCopy(source, floorOf(numbered)) }) : numbered.setup
}

/**
 * Moves a floor to another building. Its lots lose the shafts of the old building, and gain those of the new one that
 * they touch.
 */
export function withBuilding(on: OnFloor, building: string): Setup {
  const setup = withFloor(on, { building })
  const floor = floorOf({ ...on, setup })
  const stays = (id: string): boolean =>
    setup.shafts.some((shaft) => sameId(shaft.id, id) && mayServe(setup, shaft, floor))
  const moved = { ...on, setup, lots: [...floor.lots.keys()] }
  return changeLots(moved, (lot) => ({
    ...lot,
    shafts: unique([...lot.shafts.filter(stays), ...shaftsTouching(moved, lot.outline)]),
  }))
}

/** Removes a floor, and with it the highest rents and the tenancies of its lots. */
export function removeFloor(on: OnFloor): Setup {
  const emptied = changeLots({ ...on, lots: [...floorOf(on).lots.keys()] }, () => [])
  return { ...emptied, floors: emptied.floors.toSpliced(on.floor, 1) }
}

export function moveFloor(setup: Setup, from: number, to: number): Setup {
  return { ...setup, floors: setup.floors.toSpliced(from, 1).toSpliced(to, 0, floorOf({ setup, floor: from })) }
}

/** The next floor down in the same building. */
export function floorBelow(on: OnFloor): FloorPlan | undefined {
  return on.setup.floors.slice(0, on.floor).findLast((floor) => inOneBuilding(floor, floorOf(on)))
}

/** What the other floors of its building are called. */
export function otherFloorNames(on: OnFloor): Label[] {
  const others = on.setup.floors.toSpliced(on.floor, 1).filter((floor) => inOneBuilding(floor, floorOf(on)))
  return others.map(({ name, label }) => labelOf('floor', name, label))
}
