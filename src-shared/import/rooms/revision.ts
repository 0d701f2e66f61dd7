// A new version of the architect's file is compared with the last one. What the architect changed is taken over, and
// what staff did stays.
import { assertDefined } from '@shared/basics/assert'
import { idKey } from '@shared/basics/ids'
import { groupBy, minBy, linkedGroups, sum, unique } from '@shared/basics/lists'
import { fromHundredths } from '@shared/basics/units'
import { lotArea } from '@shared/building/building'
import { areaOf, distanceTo, nearestWall, shifted, type Outline, type Point } from '@shared/building/geometry'
import { overlappingPairs } from '@shared/building/overlap'
import type { LotPlan, Setup, TakenRoom } from '@shared/building/setup'
import { withCommon } from '@shared/drawing/common'
import { addFloor } from '@shared/drawing/floors'
import { mergedRules } from '@shared/drawing/lot-rules'
import {
  changeLots,
  floorOf,
  withShaftsUpdated,
  shaftsTouching,
  withFloor,
  type PickedLots,
} from '@shared/drawing/lots'
import { distributeOpenings, ON_WALL } from '@shared/drawing/openings'
import { mergeLots, tidiedOutline } from '@shared/drawing/split-merge'
import { spotIn } from '@shared/plan/spots'
import { idFrom, lotFrom, withUnusedIds, withImportedFloors, withRole, type ImportedFloor } from './into-setup'
import { driftOf, successorsOf } from './matching'
import { openingsFromFile, openingsByStaff, reshaped } from './reshape'
import { commonChangesOf, revisedCommon, type CommonChange } from './revised-common'

type FloorInSetup = Omit<PickedLots, 'lots'>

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

/** Some lots, the rooms of the old file that they were made of if those are known, and the rooms of the new file. */
interface LotGroup {
  readonly lots: readonly LotPlan[]
  readonly oldRooms?: readonly TakenRoom[]
  readonly newRooms: readonly TakenRoom[]
}

const factsOf = ({ id, outline, area, doors, windows }: TakenRoom | LotPlan): string =>
  JSON.stringify([id, outline, area, doors, windows])

function inGroups<Room extends TakenRoom>(
  lots: readonly LotPlan[],
  rooms: readonly Room[],
  pairs: [LotPlan, Room][],
): { lots: LotPlan[]; rooms: Room[] }[] {
  return linkedGroups<LotPlan | Room>([...lots, ...rooms], pairs).map((members) => ({
    lots: lots.filter((lot) => members.includes(lot)),
    rooms: rooms.filter((room) => members.includes(room)),
  }))
}

/** Groups lots with new rooms by place and number, for lots whose old rooms are unknown. */
function groupsByPlace(lots: readonly LotPlan[], newRooms: readonly TakenRoom[]): LotGroup[] {
  const matched = [...successorsOf(lots, newRooms)]
  const isMatched = (each: LotPlan | TakenRoom): boolean => matched.some((pair) => pair.includes(each))
  const otherPairs = overlappingPairs(lots, newRooms, 0.6).filter((pair) => !pair.every(isMatched))
  return inGroups(lots, newRooms, [...matched, ...otherPairs]).map(({ lots: groupLots, rooms }) => ({
    lots: groupLots,
    newRooms: rooms,
  }))
}

function groupsOf(
  lots: readonly LotPlan[],
  oldRooms: readonly TakenRoom[],
  newRooms: readonly TakenRoom[],
): LotGroup[] {
  const successors = successorsOf(oldRooms, newRooms)
  // A lot that staff drew has no room, and a room that staff deleted has no lot. The revision leaves both that way.
  const importedGroups = inGroups(lots, oldRooms, overlappingPairs(lots, oldRooms, 0.5)).filter(
    (group) => group.lots.length > 0 && group.rooms.length > 0,
  )
  const matchedRooms = new Set(successors.values())
  const addedRooms = new Set(newRooms.filter((room) => !matchedRooms.has(room)))
  const revisedGroups = importedGroups.map(({ lots: groupLots, rooms }): LotGroup => {
    // What the architect cuts from a room that staff merged stays in that lot.
    const cutOffRooms =
      groupLots.length < rooms.length ? overlappingPairs(groupLots, [...addedRooms], 0.5).map(([, room]) => room) : []
    for (const room of cutOffRooms) addedRooms.delete(room)
    return {
      lots: groupLots,
      oldRooms: rooms,
      newRooms: [...rooms.flatMap((room) => successors.get(room) ?? []), ...unique(cutOffRooms)],
    }
  })
  const lotsByStaff = lots.filter((lot) => !importedGroups.some((group) => group.lots.includes(lot)))
  return [
    // A file that has none of the old rooms is another part of the floor.
    ...(successors.size > 0 ? revisedGroups : []),
    ...groupsByPlace(lotsByStaff, [...addedRooms]).filter(({ newRooms }) => newRooms.length > 0),
  ]
}

/** Merges these lots into one; undefined where they do not hang together. */
function mergedLotOf(on: FloorInSetup, parts: readonly LotPlan[]): LotPlan | undefined {
  if (parts.length < 2) return parts[0]
  const setup = withFloor({ ...on, setup: { ...on.setup, occupied: undefined } }, { lots: [...parts] })
  const merged = mergeLots({ ...on, setup, lots: [...parts.keys()] })
  return merged.ok ? floorOf({ ...on, setup: merged.value }).lots[0] : undefined
}

/** What becomes of each lot of a group; null where its rooms can no longer be those lots. */
function revisedLots(on: FloorInSetup, { lots, oldRooms, newRooms }: LotGroup): (LotPlan | undefined)[] | null {
  if (oldRooms?.map(factsOf).join() === newRooms.map(factsOf).join()) return [...lots]
  const asLots = (rooms: readonly TakenRoom[]): LotPlan[] => rooms.map((room, i) => lotFrom(room, String(i), ''))
  const before = mergedLotOf(on, oldRooms ? asLots(oldRooms) : lots)
  const after = mergedLotOf(on, asLots(newRooms))
  if (!before || !after) return null
  // Where the last file is unknown, the doors or windows count as staff's own only if the new file has none.
  const fileOpenings = oldRooms
    ? before
    : {
        doors: after.doors.length > 0 ? lots.flatMap(({ doors }) => doors) : [],
        windows: after.windows.length > 0 ? lots.flatMap(({ windows }) => windows) : [],
      }
  const outlines = reshaped(
    lots.map(({ outline }) => outline),
    before.outline,
    after.outline,
  )
  const remainingOutlines = outlines.filter((outline) => outline !== undefined)
  const openings = openingsFromFile(lots, fileOpenings, after)
  const openingsByLot =
    lots.length === 1 ? [openings] : distributeOpenings([{ ...openings, outline: after.outline }], remainingOutlines)
  const hasFiledArea = oldRooms !== undefined && sum(lots, lotArea) === lotArea(before) && before.area !== undefined
  const areaFor = (lot: LotPlan, outline: Outline): number | undefined => {
    if (lot.area !== undefined && !hasFiledArea) return lot.area
    return after.area && fromHundredths(Math.round((lotArea(after) * areaOf(outline)) / sum(remainingOutlines, areaOf)))
  }
  const [room, second] = newRooms
  const followsNumber = lots.length === 1 && !second && lots[0]?.id === idFrom(oldRooms?.[0]?.id)
  return lots.map((lot, i) => {
    const outline = outlines[i]
    if (!outline) return undefined
    const staffOpenings = openingsByStaff(lot, fileOpenings, outline)
    const lotOpenings = assertDefined(openingsByLot[remainingOutlines.indexOf(outline)])
    const id = (followsNumber && idFrom(room?.id)) || lot.id
    const next = {
      ...lot,
      id,
      outline,
      area: areaFor(lot, outline),
      doors: [...lotOpenings.doors, ...staffOpenings.doors],
      windows: [...lotOpenings.windows, ...staffOpenings.windows],
    }
    return withShaftsUpdated(on, lot.outline, next)
  })
}

/** A new lot takes after the old lots in whose place it comes. Without such a lot, it gets the wing of the nearest. */
function newLot(on: FloorInSetup, oldLots: readonly LotPlan[], room: TakenRoom & { id: string }): LotPlan {
  const parents = overlappingPairs(oldLots, [room], 0.5).map(([lot]) => lot)
  const [parent] = parents
  const middle = spotIn(room.outline).at
  const nearest = minBy(oldLots, ({ outline }) => distanceTo(nearestWall(outline, middle), middle))
  const lot = lotFrom(room, room.id, (parent ?? nearest)?.wing ?? floorOf(on).wings[0]?.id ?? 'A')
  if (!parent) return { ...lot, shafts: shaftsTouching(on, room.outline) }
  const child = withShaftsUpdated(on, parent.outline, { ...parent, area: undefined, ...lot, shafts: parent.shafts })
  return withRulesOf(on.setup, child, parents)
}

/** For each lot that goes because a wall has gone, the lot that now takes in its place. */
function absorbersOf(goneLots: readonly LotPlan[], newLots: readonly LotPlan[]): Map<LotPlan, LotPlan> {
  // The pair with the largest overlap is set last, and so counts.
  return new Map(overlappingPairs(goneLots, newLots, 0.5).reverse())
}

/** A lot that takes in others gets their rules and notes, as when staff merge them. */
function withRulesOf(setup: Setup, lot: LotPlan, parts: readonly LotPlan[]): LotPlan {
  return parts.length > 1 ? { ...lot, ...mergedRules(setup, parts) } : lot
}

/** Gives a lot the shafts of the lots that it takes in, and the doors and windows that staff drew on walls that stay. */
function withFittingsOf(lot: LotPlan, absorbed: readonly LotPlan[], oldRooms: readonly TakenRoom[]): LotPlan {
  const inFile = { doors: oldRooms.flatMap(({ doors }) => doors), windows: oldRooms.flatMap(({ windows }) => windows) }
  const drawn = absorbed.map((each) => openingsByStaff(each, inFile, each.outline))
  const isOnWall = (point: Point): boolean => distanceTo(nearestWall(lot.outline, point), point) <= ON_WALL
  return {
    ...lot,
    shafts: unique([lot, ...absorbed].flatMap(({ shafts }) => shafts)),
    doors: [...lot.doors, ...drawn.flatMap(({ doors }) => doors.filter(isOnWall))],
    windows: [...lot.windows, ...drawn.flatMap(({ windows }) => windows.filter((ends) => ends.every(isOnWall)))],
  }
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
