import { idKey, sameId } from '@shared/basics/ids'
import { groupBy, least } from '@shared/basics/lists'
import { areaOf, boxOf, nearbyPairs, shifted, type Outline, type Point } from '@shared/building/geometry'
import type { FloorPlan, Setup } from '@shared/building/setup'
import { inOneBuilding } from '@shared/drawing/buildings'
import { floorOf } from '@shared/drawing/lots'
import { tidied } from '@shared/drawing/split-merge'
import { idFrom, type ImportedFloor } from './into-setup'
import { overlapOf } from './overlaps'

interface Numbered {
  readonly id?: string
  readonly outline: Outline
}

const numberOf = ({ id }: Numbered): string => idKey(idFrom(id))

/** The pairs with a number that each side has once. */
function byNumber<A extends Numbered, B extends Numbered>(old: readonly A[], fresh: readonly B[]): [A, B][] {
  const olds = groupBy(old, numberOf)
  return [...groupBy(fresh, numberOf)].flatMap(([number, [one, twin]]): [A, B][] => {
    const [match, second] = olds.get(number) ?? []
    return number !== '' && one && match && !twin && !second ? [[match, one]] : []
  })
}

/** The pairs that share at least this part of the smaller one, the best first. */
export function overlapping<A extends Numbered, B extends Numbered>(
  old: readonly A[],
  fresh: readonly B[],
  part: number,
): [A, B][] {
  const olds = new Set<Numbered>(old)
  return nearbyPairs<A | B>([...old, ...fresh], 0)
    .filter(([a, b]) => olds.has(a) !== olds.has(b))
    .map(([a, b]) => (olds.has(a) ? [a, b] : [b, a]) as [A, B])
    .map((pair) => ({ pair, shared: overlapOf(pair[0].outline, pair[1].outline) }))
    .filter(({ pair, shared }) => shared >= part * Math.min(...pair.map(({ outline }) => areaOf(outline))))
    .sort((a, b) => b.shared - a.shared)
    .map(({ pair }) => pair)
}

const shapeOf = (outline: Outline, by: Point = [0, 0]): string =>
  String(tidied(outline.map((point) => shifted(point, by))))

/** The pairs that have the very same outline, once the old ones are moved by this. */
function inSamePlace<A extends Numbered, B extends Numbered>(
  old: readonly A[],
  fresh: readonly B[],
  by?: Point,
): [A, B][] {
  const olds = new Map(old.map((room) => [shapeOf(room.outline, by), room]))
  return fresh.flatMap((room): [A, B][] => {
    const match = olds.get(shapeOf(room.outline))
    return match ? [[match, room]] : []
  })
}

/** For each old room the one that it has become. An architect may number anew, so a number alone counts last. */
export function successorsOf<A extends Numbered, B extends Numbered>(
  old: readonly A[],
  fresh: readonly B[],
): Map<A, B> {
  const numbered = byNumber(old, fresh)
  const pairs = [
    ...inSamePlace(old, fresh),
    ...numbered.filter(
      ([a, b]) => overlapOf(a.outline, b.outline) > Math.min(areaOf(a.outline), areaOf(b.outline)) / 4,
    ),
    ...overlapping(old, fresh, 0.5),
    ...numbered,
  ]
  const found = new Map<A, B>()
  const taken = new Set<B>()
  for (const [a, b] of pairs) {
    if (found.has(a) || taken.has(b)) continue
    found.set(a, b)
    taken.add(b)
  }
  return found
}

const MOST_ALIKE = 200

/** How far a whole plan has been moved, if that puts more rooms exactly in their places. */
export function driftOf(old: readonly Numbered[], fresh: readonly Numbered[]): Point {
  const cornerOf = ({ outline }: Numbered): Point => [boxOf(outline).left, boxOf(outline).bottom]
  const formOf = (room: Numbered): string => shapeOf(room.outline, shifted([0, 0], cornerOf(room), -1))
  const numbered = byNumber(old, fresh)
  const forms = groupBy(old, formOf)
  // Other numbers mean other rooms. Without any, each room may be any of the same form.
  const alike = (room: Numbered): Numbered[] =>
    (forms.get(formOf(room)) ?? []).filter((each) => !numberOf(each) || !numberOf(room)).slice(0, MOST_ALIKE)
  const pairs =
    numbered.length > 0 ? numbered : fresh.flatMap((room) => alike(room).map((each) => [each, room] as const))
  const drifts = pairs.map(([a, b]) => shifted(cornerOf(b), cornerOf(a), -1))
  const [drift = [0, 0]] = least(groupBy(drifts, String).values(), ({ length }) => -length) ?? []
  // In a row of like rooms a part fits anywhere, so a plan without numbers has moved only if it is off its old place.
  const isPlausible =
    numbered.length > 0 || overlapping(old, fresh, 0.5).length < Math.min(old.length, fresh.length) / 2
  const needed = numbered.length > 0 ? 1 : old.length / 2
  const fitting = inSamePlace(old, fresh, drift).length
  return isPlausible && fitting > Math.max(1, needed, inSamePlace(old, fresh).length) ? drift : [0, 0]
}

/** For each imported storey the floor that it is a new version of, or null. `shown` is the floor in the editor. */
export function floorsFor(setup: Setup, storeys: readonly ImportedFloor[], shown: number): (number | null)[] {
  const likeness = ({ name, rooms }: ImportedFloor, floor: FloorPlan): number => {
    const old: readonly Numbered[] = floor.lastImport?.rooms ?? floor.lots
    const known = new Set(old.map(numberOf))
    const numbers = rooms.map(numberOf).filter(Boolean)
    const isNamesake =
      name !== undefined && [floor.lastImport?.name ?? '', floor.name].some((each) => sameId(each, name))
    const score =
      (2 * numbers.filter((number) => known.has(number)).length) / Math.max(1, numbers.length) + Number(isNamesake)
    // Two buildings may have the same numbers and names.
    const isInView = inOneBuilding(floor, floorOf({ setup, floor: shown }))
    return score < 1 ? 0 : score + inSamePlace(old, rooms).length / rooms.length + Number(isInView) / 2
  }
  const pairs = storeys.flatMap((storey, i) =>
    setup.floors.map((floor, at) => ({ i, at, score: likeness(storey, floor) })),
  )
  const found = storeys.map((): number | null => null)
  for (const { i, at } of pairs.filter(({ score }) => score >= 1).sort((a, b) => b.score - a.score)) {
    if (found[i] === null && !found.includes(at)) found[i] = at
  }
  const own = [...setup.floors.keys()].filter((floor) =>
    inOneBuilding(floorOf({ setup, floor }), floorOf({ setup, floor: shown })),
  )
  const byPlace = storeys.length === own.length ? own : []
  return found.map((at, i) => {
    const guess = storeys.length === 1 ? shown : byPlace[i]
    return at ?? (guess === undefined || found.includes(guess) ? null : guess)
  })
}
