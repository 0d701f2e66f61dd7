import { idKey } from '@shared/basics/ids'
import { groupBy, least, memoized } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import { areaOf, boxOf, rounded, wallsOf, type Box, type Outline, type Point } from '@shared/building/geometry'
import { MAX_COORDINATE } from '@shared/building/setup'
import type { Drawing } from './drawing'

const UNITS = {
  mm: { code: 4, length: 1 },
  cm: { code: 5, length: 10 },
  m: { code: 6, length: 1000 },
  in: { code: 1, length: 25.4 },
  ft: { code: 2, length: 304.8 },
}

export type Unit = keyof typeof UNITS
export const UNIT_NAMES = Object.keys(UNITS) as Unit[]

const [SMALLEST_BUILDING, USUAL_BUILDING, LARGEST_BUILDING]: [Length, Length, Length] = [5_000, 40_000, 1_000_000]

const extentOf = memoized(({ strokes }: Drawing): Box => boxOf(strokes.flatMap(({ points }) => points)))

export function declaredUnit({ unitCode }: Drawing): Unit | undefined {
  return UNIT_NAMES.find((unit) => UNITS[unit].code === unitCode)
}

export function sizeIn(drawing: Drawing, unit: Unit): { width: Length; height: Length } {
  const { left, right, bottom, top } = extentOf(drawing)
  return { width: (right - left) * UNITS[unit].length, height: (top - bottom) * UNITS[unit].length }
}

function spanIn(drawing: Drawing, unit: Unit): Length {
  return Math.max(...Object.values(sizeIn(drawing, unit)))
}

export function isPlausible(drawing: Drawing, unit: Unit): boolean {
  return spanIn(drawing, unit) >= SMALLEST_BUILDING && spanIn(drawing, unit) <= LARGEST_BUILDING
}

/** The declared unit if that makes the drawing the size of a building; else the unit that does so best. */
export function likelyUnit(drawing: Drawing): Unit {
  const declared = declaredUnit(drawing)
  if (declared && isPlausible(drawing, declared)) return declared
  return least(UNIT_NAMES, (unit) => Math.abs(Math.log(spanIn(drawing, unit) / USUAL_BUILDING))) ?? 'mm'
}

/** Each layer that holds anything, with its number of closed outlines. */
export function layersOf({ strokes }: Drawing): { id: string; outlines: number }[] {
  return [...groupBy(strokes, ({ layer }) => idKey(layer)).values()].map((own) => ({
    id: own[0]?.layer ?? '',
    outlines: own.filter(({ closed }) => closed).length,
  }))
}

/** To millimetres. A drawing in map coordinates is moved to the origin by whole kilometres, so that its floors stay aligned. */
export function placerOf(drawing: Drawing, unit: Unit): (point: Point) => Point {
  const { length } = UNITS[unit]
  const { left, right, bottom, top } = extentOf(drawing)
  const far = [left, right, bottom, top].some((side) => Math.abs(side) * length > MAX_COORDINATE)
  const origin = (side: number): Length => (far ? Math.floor((side * length) / 1e6) * 1e6 : 0)
  return ([x, y]) => rounded([x * length - origin(left), y * length - origin(bottom)])
}

/** The closed outlines of these layers that enclose anything. */
export function outlinesOn(drawing: Drawing, layers: readonly string[], unit: Unit): Outline[] {
  const [wanted, place] = [new Set(layers.map(idKey)), placerOf(drawing, unit)]
  return drawing.strokes
    .filter(({ layer, closed }) => closed && wanted.has(idKey(layer)))
    .map(({ points }) => wallsOf(points.map(place)).map(([corner]) => corner))
    .filter((outline) => areaOf(outline) > 0)
}
