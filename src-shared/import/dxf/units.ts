import { least } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import { boxOf, distance, type Box, type Point } from '@shared/building/geometry'
import { middleOf } from '../rooms/storey'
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

export function lengthOf(unit: Unit): Length {
  return UNITS[unit].length
}

export function declaredUnit({ unitCode }: Drawing): Unit | undefined {
  return UNIT_NAMES.find((unit) => UNITS[unit].code === unitCode)
}

/** The box round these points, without the stray ones that lie a hundred times as far out as most. */
export function extentAround(points: readonly Point[]): Box {
  const middle = middleOf(points)
  const usual =
    Float64Array.from(points, (point) => distance(point, middle)).sort()[Math.floor(points.length * 0.6)] ?? 0
  return boxOf(points.filter((point) => distance(point, middle) <= 100 * usual))
}

export function sizeIn({ left, right, bottom, top }: Box, unit: Unit): { width: Length; height: Length } {
  return { width: Math.max(0, right - left) * lengthOf(unit), height: Math.max(0, top - bottom) * lengthOf(unit) }
}

function spanIn(extent: Box, unit: Unit): Length {
  return Math.max(...Object.values(sizeIn(extent, unit)))
}

export function isPlausible(extent: Box, unit: Unit): boolean {
  return spanIn(extent, unit) >= SMALLEST_BUILDING && spanIn(extent, unit) <= LARGEST_BUILDING
}

/** The declared unit if that makes the extent the size of a building; else the unit that does so best. */
export function likelyUnit(extent: Box, declared: Unit | undefined): Unit {
  if (declared && isPlausible(extent, declared)) return declared
  return least(UNIT_NAMES, (unit) => Math.abs(Math.log(spanIn(extent, unit) / USUAL_BUILDING))) ?? 'mm'
}
