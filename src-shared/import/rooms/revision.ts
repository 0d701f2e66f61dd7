// A new version of the architect's file is compared with the last one. What the architect changed is taken over, and
// what staff did stays.
import { idKey } from '@shared/basics/ids'
import { groupBy } from '@shared/basics/lists'
import { lotArea } from '@shared/building/building'
import { shifted, type Point } from '@shared/building/geometry'
import type { LotPlan, Setup, TakenRoom } from '@shared/building/setup'
import { withCommon } from '@shared/drawing/common'
import { addFloor } from '@shared/drawing/floors'
import { changeLots, floorOf, withFloor } from '@shared/drawing/lots'
import { tidiedOutline } from '@shared/drawing/split-merge'
import { withUnusedIds, withImportedFloors, withRole, type ImportedFloor } from './into-setup'
import { groupsByPlace, groupsOf } from './lot-groups'
import { driftOf, successorsOf } from './matching'
import { commonChangesOf, revisedCommon, type CommonChange } from './revised-common'
import { absorbersOf, newLot, revisedLots, withFittingsOf, withRulesOf, type FloorInSetup } from './revised-lots'

/** A new lot has no `before`, and a removed lot has no `after`. */
export interface LotChange {
  readonly before?: LotPlan
  readonly after?: LotPlan
  /** The id of the lot that a removed lot has become part of. */
  readonly partOf?: string
}

/** What a revision does to one floor. */
export interface FloorChanges {
  readonly id: string
  readonly changes: readonly LotChange[]
  readonly common: readonly CommonChange[]
}

function movedFloor({ name, rooms, underlay }: ImportedFloor, by: Point): ImportedFloor {
  const move = (point: Point): Point => shifted(point, by, -1)
  return {
    name,
    underlay: underlay && { ...underlay, at: move(underlay.at) },
    rooms: rooms.map((room) => ({
      ...room,
      outline: room.outline.map(move),
      doors: room.doors.map(move),
      windows: room.windows.map(([a, b]) => [move(a), move(b)] as const),
    })),
  }
}

/** Whether anything differs that staff or bidders can see. */
function isChanged({ before, after }: LotChange): boolean {
  const facts = (lot: LotPlan): string =>
    JSON.stringify([
      lot.id,
      tidiedOutline(lot.outline),
      lotArea(lot),
      lot.doors.map(String).sort(),
      lot.windows.map((ends) => ends.map(String).sort().join()).sort(),
    ])
  return !before || !after || facts(before) !== facts(after)
}

/** A floor after a new version of its storey, and what that changes. */
function revisedFloor(on: FloorInSetup, imported: ImportedFloor): { setup: Setup; floor: FloorChanges } {
  const plan = floorOf(on)
  // Staff may have moved all the lots, and the architect may have moved the plan on the sheet.
  const lastImport = plan.lots.length > 0 ? plan.lastImport : undefined
  const oldRooms = lastImport && movedFloor(lastImport, driftOf(plan.lots, lastImport.rooms)).rooms
  const { name, rooms, underlay } = movedFloor(imported, driftOf(oldRooms ?? plan.lots, imported.rooms))
  const newRooms = withRole(rooms, 'lot')
  const isOtherPart = oldRooms !== undefined && successorsOf(withRole(oldRooms, 'lot'), newRooms).size === 0
  const successorOf = new Map<LotPlan, LotPlan | undefined>()
  const addedRooms: TakenRoom[] = []
  for (const group of oldRooms
    ? groupsOf(plan.lots, withRole(oldRooms, 'lot'), newRooms)
    : groupsByPlace(plan.lots, newRooms)) {
    const next = group.lots.length > 0 ? revisedLots(on, group) : null
    if (!next) addedRooms.push(...group.newRooms)
    group.lots.forEach((lot, i) => successorOf.set(lot, next?.[i]))
  }
  // A new number is taken only where it is free.
  const ids = groupBy(
    on.setup.floors.flatMap(({ lots }) =>
      lots.flatMap((lot) => (successorOf.has(lot) ? (successorOf.get(lot) ?? []) : lot)),
    ),
    ({ id }) => idKey(id),
  )
  for (const [lot, next] of successorOf)
    if (next && (ids.get(idKey(next.id))?.length ?? 0) > 1) successorOf.set(lot, { ...next, id: lot.id })
  const goneLots = [...successorOf].flatMap(([lot, next]) => (next ? [] : lot))
  const absorberOf = absorbersOf(
    goneLots,
    [...successorOf.values()].filter((next) => next !== undefined),
  )
  for (const [lot, next] of successorOf) {
    const absorbed = goneLots.filter((gone) => absorberOf.get(gone) === next)
    if (!next || absorbed.length === 0) continue
    successorOf.set(lot, withRulesOf(on.setup, withFittingsOf(next, absorbed, oldRooms ?? []), [lot, ...absorbed]))
  }
  const changes = [...successorOf]
    .map(([before, after]) => ({ before, after, partOf: absorberOf.get(before)?.id }))
    .filter(isChanged)
  const newIdOf = new Map(changes.map(({ before, after, partOf }) => [idKey(before.id), after?.id ?? partOf]))
  const changed = changeLots(
    { ...on, lots: changes.map(({ before }) => plan.lots.indexOf(before)) },
    (lot) => successorOf.get(lot) ?? [],
    (id) => newIdOf.get(idKey(id)) ?? id,
  )
  const onChangedFloor = { ...on, setup: changed }
  const added = withUnusedIds(onChangedFloor, addedRooms).map((room) => newLot(onChangedFloor, plan.lots, room))
  const setup = withFloor(onChangedFloor, {
    lots: [...floorOf(onChangedFloor).lots, ...added],
    wings: plan.wings.length > 0 ? plan.wings : [{ id: 'A' }],
    underlay: underlay ?? plan.underlay,
    lastImport: isOtherPart ? lastImport : { name, rooms: [...rooms] },
  })
  const oldCommon = plan.common ?? []
  const common = revisedCommon(
    oldCommon,
    isOtherPart ? [] : withRole(oldRooms ?? [], 'common'),
    withRole(rooms, 'common'),
  )
  return {
    setup: withCommon({ ...on, setup }, common),
    floor: {
      id: plan.id,
      changes: [...changes, ...added.map((after) => ({ after }))],
      common: commonChangesOf(oldCommon, common),
    },
  }
}

/**
 * Revises a setup by a new version of the architect's file. `floors` has the floor that each storey revises; a storey
 * with null becomes a new floor above the storey before it.
 */
export function revised(
  setup: Setup,
  storeys: readonly ImportedFloor[],
  floors: readonly (number | null)[],
  nameOf: (id: string) => string,
): { setup: Setup; floors: FloorChanges[] } {
  const ids = floors.map((at) => setup.floors[at ?? -1]?.id)
  let next = setup
  const results: FloorChanges[] = []
  const placeOf = (id: string | undefined): number => next.floors.findIndex((floor) => floor.id === id)
  for (const [i, storey] of storeys.entries()) {
    let floor = placeOf(ids[i])
    if (floor < 0) {
      const below = placeOf(results.at(-1)?.id)
      const above = placeOf(ids.slice(i).find(Boolean))
      floor = below >= 0 ? below + 1 : above
      if (floor < 0) floor = next.floors.length
      next = addFloor(next, below >= 0 ? below : Math.min(floor, next.floors.length - 1), false, nameOf, floor)
      next = withImportedFloors(withFloor({ setup: next, floor }, { wings: [] }), floor, [storey], nameOf)
      const { id, lots, common = [] } = floorOf({ setup: next, floor })
      results.push({ id, changes: lots.map((after) => ({ after })), common: commonChangesOf([], common) })
      continue
    }
    const result = revisedFloor({ setup: next, floor }, storey)
    next = result.setup
    results.push(result.floor)
  }
  return { setup: next, floors: results }
}
