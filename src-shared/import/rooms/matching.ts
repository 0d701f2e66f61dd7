import { idKey, sameId } from '@shared/basics/ids'
import { groupBy, minBy } from '@shared/basics/lists'
import { areaOf, boxOf, shifted, type Outline, type Point } from '@shared/building/geometry'
import { overlapOf, overlappingPairs } from '@shared/building/overlap'
import type { FloorPlan, Setup } from '@shared/building/setup'
import { inOneBuilding } from '@shared/drawing/buildings'
import { floorOf } from '@shared/drawing/lots'
import { tidiedOutline } from '@shared/drawing/split-merge'
import { idFrom } from './into-setup'

interface NumberedRoom {
  readonly id?: string
  readonly outline: Outline
}

interface NamedStorey {
  readonly name?: string
  readonly rooms: readonly NumberedRoom[]
}

const numberOf = ({ id }: NumberedRoom): string => idKey(idFrom(id))

/** Pairs the old and new rooms by the numbers that occur exactly once on each side. */
function byNumber<A extends NumberedRoom, B extends NumberedRoom>(
  oldRooms: readonly A[],
  newRooms: readonly B[],
): [A, B][] {
  const oldByNumber = groupBy(oldRooms, numberOf)
  return [...groupBy(newRooms, numberOf)].flatMap(([number, [one, twin]]): [A, B][] => {
    const [match, second] = oldByNumber.get(number) ?? []
    return number !== '' && one && match && !twin && !second ? [[match, one]] : []
  })
}

const shapeOf = (outline: Outline, by: Point = [0, 0]): string =>
  String(tidiedOutline(outline.map((point) => shifted(point, by))))

/** The pairs that have the very same outline, once the old rooms are shifted by `by`. */
function inSamePlace<A extends NumberedRoom, B extends NumberedRoom>(
  oldRooms: readonly A[],
  newRooms: readonly B[],
  by?: Point,
): [A, B][] {
  const oldByShape = new Map(oldRooms.map((room) => [shapeOf(room.outline, by), room]))
  return newRooms.flatMap((room): [A, B][] => {
    const match = oldByShape.get(shapeOf(room.outline))
    return match ? [[match, room]] : []
  })
}

/** The new room that each old room has become. An architect may number anew, so a match by number alone counts last. */
export function successorsOf<A extends NumberedRoom, B extends NumberedRoom>(
  oldRooms: readonly A[],
  newRooms: readonly B[],
): Map<A, B> {
  const numbered = byNumber(oldRooms, newRooms)
  const pairs = [
    ...inSamePlace(oldRooms, newRooms),
    ...numbered.filter(
      ([a, b]) => overlapOf(a.outline, b.outline) > Math.min(areaOf(a.outline), areaOf(b.outline)) / 4,
    ),
    ...overlappingPairs(oldRooms, newRooms, 0.5),
    ...numbered,
  ]
  const successors = new Map<A, B>()
  const matchedRooms = new Set<B>()
  for (const [a, b] of pairs) {
    if (successors.has(a) || matchedRooms.has(b)) continue
    successors.set(a, b)
    matchedRooms.add(b)
  }
  return successors
}

const MOST_ALIKE = 200

/** How far a whole plan has been moved, if that puts more rooms exactly in their places. */
export function driftOf(oldRooms: readonly NumberedRoom[], newRooms: readonly NumberedRoom[]): Point {
  const cornerOf = ({ outline }: NumberedRoom): Point => [boxOf(outline).left, boxOf(outline).bottom]
  const formOf = (room: NumberedRoom): string => shapeOf(room.outline, shifted([0, 0], cornerOf(room), -1))
  const numbered = byNumber(oldRooms, newRooms)
  const forms = groupBy(oldRooms, formOf)
  // Rooms with different numbers are different rooms. A room without a number may be any room of the same form.
  const alike = (room: NumberedRoom): NumberedRoom[] =>
    (forms.get(formOf(room)) ?? []).filter((each) => !numberOf(each) || !numberOf(room)).slice(0, MOST_ALIKE)
  const pairs =
    numbered.length > 0 ? numbered : newRooms.flatMap((room) => alike(room).map((each) => [each, room] as const))
  const drifts = pairs.map(([a, b]) => shifted(cornerOf(b), cornerOf(a), -1))
  const [drift = [0, 0]] = minBy(groupBy(drifts, String).values(), ({ length }) => -length) ?? []
  // In a row of like rooms a part of the plan fits anywhere, so a plan without numbers counts as moved only where most
  // rooms are off their old places.
  const isPlausible =
    numbered.length > 0 ||
    overlappingPairs(oldRooms, newRooms, 0.5).length < Math.min(oldRooms.length, newRooms.length) / 2
  const fitsToExceed = numbered.length > 0 ? 1 : oldRooms.length / 2
  const fitsAfterDrift = inSamePlace(oldRooms, newRooms, drift).length
  return isPlausible && fitsAfterDrift > Math.max(1, fitsToExceed, inSamePlace(oldRooms, newRooms).length)
    ? drift
    : [0, 0]
}

/** For each imported storey the floor that it is a new version of, or null. `shown` is the floor in the editor. */
export function floorsFor(setup: Setup, storeys: readonly NamedStorey[], shown: number): (number | null)[] {
  const likeness = ({ name, rooms }: NamedStorey, floor: FloorPlan): number => {
    const oldRooms: readonly NumberedRoom[] = floor.lastImport?.rooms ?? floor.lots
    const oldNumbers = new Set(oldRooms.map(numberOf))
    const numbers = rooms.map(numberOf).filter(Boolean)
    const isNamesake =
      name !== undefined && [floor.lastImport?.name ?? '', floor.name].some((each) => sameId(each, name))
    const score =
      (2 * numbers.filter((number) => oldNumbers.has(number)).length) / Math.max(1, numbers.length) + Number(isNamesake)
    // Two buildings may have the same numbers and names.
    const isInView = inOneBuilding(floor, floorOf({ setup, floor: shown }))
    return score < 1 ? 0 : score + inSamePlace(oldRooms, rooms).length / rooms.length + Number(isInView) / 2
  }
  const pairs = storeys.flatMap((storey, i) =>
    setup.floors.map((floor, at) => ({ i, at, score: likeness(storey, floor) })),
  )
  const floorByStorey = storeys.map((): number | null => null)
  for (const { i, at } of pairs.filter(({ score }) => score >= 1).sort((a, b) => b.score - a.score)) {
    if (floorByStorey[i] === null && !floorByStorey.includes(at)) floorByStorey[i] = at
  }
  const floorsInView = [...setup.floors.keys()].filter((floor) =>
    inOneBuilding(floorOf({ setup, floor }), floorOf({ setup, floor: shown })),
  )
  const byPlace = storeys.length === floorsInView.length ? floorsInView : []
  return floorByStorey.map((at, i) => {
    const guess = storeys.length === 1 ? shown : byPlace[i]
    return at ?? (guess === undefined || floorByStorey.includes(guess) ? null : guess)
  })
}
