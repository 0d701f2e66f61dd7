// A new version of the architect's file is held against the last one. What the architect changed is taken, and what staff did stays.
import { assertDefined } from '@shared/basics/assert'
import { idKey } from '@shared/basics/ids'
import { groupBy, least, linkedGroups, sum, unique } from '@shared/basics/lists'
import { fromHundredths } from '@shared/basics/units'
import { lotArea } from '@shared/building/building'
import { areaOf, distanceTo, nearestWall, shifted, type Outline, type Point } from '@shared/building/geometry'
import type { CommonArea, LotPlan, Setup, TakenRoom } from '@shared/building/setup'
import { withCommon } from '@shared/drawing/common'
import { addFloor } from '@shared/drawing/floors'
import { changeLots, floorOf, relinked, shaftsTouching, withFloor, type Picked } from '@shared/drawing/lots'
import { reseat } from '@shared/drawing/openings'
import { mergeLots, tidied } from '@shared/drawing/split-merge'
import { spotIn } from '@shared/plan/spots'
import { commonFrom, idFrom, lotFrom, namedAmong, withImportedFloors, withRole, type ImportedFloor } from './into-setup'
import { driftOf, overlapping, successorsOf } from './matching'
import { filedOpenings, ownOpenings, reshaped } from './reshape'

type OnFloor = Omit<Picked, 'lots'>

/** A lot that came has no `before`, and one that went no `after`. */
export interface LotChange {
  readonly before?: LotPlan
  readonly after?: LotPlan
}

/** Some lots, the rooms that they were made of if that is known, and what those have become. */
interface Group {
  readonly lots: readonly LotPlan[]
  readonly was?: readonly TakenRoom[]
  readonly now: readonly TakenRoom[]
}

const factsOf = ({ id, outline, area, doors, windows }: TakenRoom | LotPlan): string =>
  JSON.stringify([id, outline, area, doors, windows])

function inGroups<Room extends TakenRoom>(
  lots: readonly LotPlan[],
  rooms: readonly Room[],
  pairs: [LotPlan, Room][],
): { lots: LotPlan[]; rooms: Room[] }[] {
  return linkedGroups<LotPlan | Room>([...lots, ...rooms], pairs).map((all) => ({
    lots: lots.filter((lot) => all.includes(lot)),
    rooms: rooms.filter((room) => all.includes(room)),
  }))
}

/** Where it is unknown what the lots were made of. */
function groupsByPlace(lots: readonly LotPlan[], fresh: readonly TakenRoom[]): Group[] {
  const matched = [...successorsOf(lots, fresh)]
  const isMatched = (each: LotPlan | TakenRoom): boolean => matched.some((pair) => pair.includes(each))
  const others = overlapping(lots, fresh, 0.6).filter((pair) => !pair.every(isMatched))
  return inGroups(lots, fresh, [...matched, ...others]).map(({ lots: own, rooms }) => ({ lots: own, now: rooms }))
}

function groupsOf(lots: readonly LotPlan[], old: readonly TakenRoom[], fresh: readonly TakenRoom[]): Group[] {
  const successors = successorsOf(old, fresh)
  // A lot that staff drew has no room, and a room that they deleted no lot. Both stay so.
  const kept = inGroups(lots, old, overlapping(lots, old, 0.5)).filter(
    (group) => group.lots.length > 0 && group.rooms.length > 0,
  )
  const known = new Set(successors.values())
  const came = new Set(fresh.filter((room) => !known.has(room)))
  const followed = kept.map(({ lots: own, rooms }): Group => {
    // What the architect cuts from a room that staff merged stays in that lot.
    const cut = own.length < rooms.length ? overlapping(own, [...came], 0.5).map(([, room]) => room) : []
    for (const room of cut) came.delete(room)
    return { lots: own, was: rooms, now: [...rooms.flatMap((room) => successors.get(room) ?? []), ...unique(cut)] }
  })
  const drawn = lots.filter((lot) => !kept.some((group) => group.lots.includes(lot)))
  return [
    // A file that has none of the old rooms is another part of the floor.
    ...(successors.size > 0 ? followed : []),
    ...groupsByPlace(drawn, [...came]).filter(({ now }) => now.length > 0),
  ]
}

/** These as one lot; nothing where they do not hang together. */
function wholeOf(on: OnFloor, parts: readonly LotPlan[]): LotPlan | undefined {
  if (parts.length < 2) return parts[0]
  const setup = withFloor({ ...on, setup: { ...on.setup, occupied: undefined } }, { lots: [...parts] })
  const merged = mergeLots({ ...on, setup, lots: [...parts.keys()] })
  return merged.ok ? floorOf({ ...on, setup: merged.value }).lots[0] : undefined
}

/** What becomes of each lot of a group; null where its rooms can no longer be those lots. */
function revisedLots(on: OnFloor, { lots, was, now }: Group): (LotPlan | undefined)[] | null {
  if (was?.map(factsOf).join() === now.map(factsOf).join()) return [...lots]
  const asLots = (rooms: readonly TakenRoom[]): LotPlan[] => rooms.map((room, i) => lotFrom(room, String(i), ''))
  const before = wholeOf(on, was ? asLots(was) : lots)
  const after = wholeOf(on, asLots(now))
  if (!before || !after) return null
  // Where the last file is unknown, the doors or windows count as staff's own only if the new file has none.
  const filed = was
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
  const present = outlines.filter((outline) => outline !== undefined)
  const openings = filedOpenings(lots, filed, after)
  const seats = lots.length === 1 ? [openings] : reseat([{ ...openings, outline: after.outline }], present)
  const hasFiledArea = was !== undefined && sum(lots, lotArea) === lotArea(before) && before.area !== undefined
  const areaFor = (lot: LotPlan, outline: Outline): number | undefined => {
    if (lot.area !== undefined && !hasFiledArea) return lot.area
    return after.area && fromHundredths(Math.round((lotArea(after) * areaOf(outline)) / sum(present, areaOf)))
  }
  const [room, second] = now
  const followsNumber = lots.length === 1 && !second && lots[0]?.id === idFrom(was?.[0]?.id)
  return lots.map((lot, i) => {
    const outline = outlines[i]
    if (!outline) return undefined
    const own = ownOpenings(lot, filed, outline)
    const seat = assertDefined(seats[present.indexOf(outline)])
    const id = (followsNumber && idFrom(room?.id)) || lot.id
    const next = {
      ...lot,
      id,
      outline,
      area: areaFor(lot, outline),
      doors: [...seat.doors, ...own.doors],
      windows: [...seat.windows, ...own.windows],
    }
    return relinked(on, lot.outline, next)
  })
}

/** A new lot is like the old one in whose place it comes, and else in the wing of the nearest. */
function newLot(on: OnFloor, old: readonly LotPlan[], room: TakenRoom & { id: string }): LotPlan {
  const [[parent] = []] = overlapping(old, [room], 0.5)
  const middle = spotIn(room.outline).at
  const nearest = least(old, ({ outline }) => distanceTo(nearestWall(outline, middle), middle))
  const lot = lotFrom(room, room.id, (parent ?? nearest)?.wing ?? floorOf(on).wings[0]?.id ?? 'A')
  if (!parent) return { ...lot, shafts: shaftsTouching(on, room.outline) }
  return relinked(on, parent.outline, { ...parent, area: undefined, ...lot, shafts: parent.shafts })
}

function revisedCommon(
  common: readonly CommonArea[],
  old: readonly TakenRoom[],
  fresh: readonly TakenRoom[],
): CommonArea[] {
  const successors = successorsOf(old, fresh)
  const kept = common.flatMap((area) => {
    const room = old.find(({ outline }) => String(outline) === String(area.outline))
    if (!room) return area
    const next = successors.get(room)
    return next ? { ...area, outline: next.outline } : []
  })
  const known = new Set([...successors.values(), ...overlapping(kept, fresh, 0.9).map(([, room]) => room)])
  return [...kept, ...fresh.filter((room) => !known.has(room)).map(commonFrom)]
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
      tidied(lot.outline),
      lotArea(lot),
      lot.doors.map(String).sort(),
      lot.windows.map((ends) => ends.map(String).sort().join()).sort(),
    ])
  return !before || !after || facts(before) !== facts(after)
}

/** A floor after a new version of its storey, and what that changes. */
function revisedFloor(on: OnFloor, imported: ImportedFloor): { setup: Setup; changes: LotChange[] } {
  const plan = floorOf(on)
  // Staff may have moved all the lots, and the architect the plan on his sheet.
  const last = plan.lots.length > 0 ? plan.lastImport : undefined
  const old = last && movedFloor(last, driftOf(plan.lots, last.rooms)).rooms
  const { name, rooms, underlay } = movedFloor(imported, driftOf(old ?? plan.lots, imported.rooms))
  const fresh = withRole(rooms, 'lot')
  const isOtherPart = old !== undefined && successorsOf(withRole(old, 'lot'), fresh).size === 0
  const fates = new Map<LotPlan, LotPlan | undefined>()
  const came: TakenRoom[] = []
  for (const group of old ? groupsOf(plan.lots, withRole(old, 'lot'), fresh) : groupsByPlace(plan.lots, fresh)) {
    const next = group.lots.length > 0 ? revisedLots(on, group) : null
    if (!next) came.push(...group.now)
    group.lots.forEach((lot, i) => fates.set(lot, next?.[i]))
  }
  // A new number is taken only where it is free.
  const ids = groupBy(
    on.setup.floors.flatMap(({ lots }) => lots.flatMap((lot) => (fates.has(lot) ? (fates.get(lot) ?? []) : lot))),
    ({ id }) => idKey(id),
  )
  for (const [lot, next] of fates)
    if (next && (ids.get(idKey(next.id))?.length ?? 0) > 1) fates.set(lot, { ...next, id: lot.id })
  const changes = [...fates].map(([before, after]) => ({ before, after })).filter(isChanged)
  const heirs = new Map(changes.map(({ before, after }) => [idKey(before.id), after?.id]))
  const changed = changeLots(
    { ...on, lots: changes.map(({ before }) => plan.lots.indexOf(before)) },
    (lot) => fates.get(lot) ?? [],
    (id) => heirs.get(idKey(id)) ?? id,
  )
  const there = { ...on, setup: changed }
  const added = namedAmong(there, came).map((room) => newLot(there, plan.lots, room))
  const setup = withFloor(there, {
    lots: [...floorOf(there).lots, ...added],
    wings: plan.wings.length > 0 ? plan.wings : [{ id: 'A' }],
    underlay: underlay ?? plan.underlay,
    lastImport: isOtherPart ? last : { name, rooms: [...rooms] },
  })
  return {
    setup: withCommon(
      { ...on, setup },
      revisedCommon(plan.common ?? [], isOtherPart ? [] : withRole(old ?? [], 'common'), withRole(rooms, 'common')),
    ),
    changes: [...changes, ...added.map((after) => ({ after }))],
  }
}

/** `floors` has, for each storey, the floor that it revises; with null it becomes a new floor above the storey before. */
export function revised(
  setup: Setup,
  storeys: readonly ImportedFloor[],
  floors: readonly (number | null)[],
  nameOf: (id: string) => string,
): { setup: Setup; floors: { id: string; changes: LotChange[] }[] } {
  const ids = floors.map((at) => setup.floors[at ?? -1]?.id)
  let next = setup
  const results: { id: string; changes: LotChange[] }[] = []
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
      const { id, lots } = floorOf({ setup: next, floor })
      results.push({ id, changes: lots.map((after) => ({ after })) })
      continue
    }
    const result = revisedFloor({ setup: next, floor }, storey)
    next = result.setup
    results.push({ id: assertDefined(ids[i]), changes: result.changes })
  }
  return { setup: next, floors: results }
}
