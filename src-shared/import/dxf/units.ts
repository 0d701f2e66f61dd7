import { minBy, sum } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import { boxOf, distance, signedArea, type Box, type Point } from '@shared/building/geometry'
import { middleOf } from '../rooms/storey'
import type { DxfShape } from './shapes'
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

/** In millimetres: the leaf of a door, the side of a square as large as a room, and the span of a building. */
const SIZES = {
  door: { least: 550, usual: 880, most: 1400, weight: 4 },
  room: { least: 1200, usual: 6000, most: 45_000, weight: 1 },
  building: { least: 5_000, usual: 40_000, most: 1_000_000, weight: 1 },
}

/**
 * What counts against inches and feet. A hall in metres measures the same as a room in feet, and most drawings here are
 * metric, so only the doors can outweigh this.
 */
const IMPERIAL_PENALTY = 1.25

/**
 * The usual sizes in a drawing, in its own unit. A sheet may hold many floors, so its span counts only where it has no
 * rooms or doors.
 */
export type Sizes = Partial<Record<keyof typeof SIZES, number>>

export function lengthOf(unit: Unit): Length {
  return UNITS[unit].length
}

export function declaredUnit({ unitCode }: Drawing): Unit | undefined {
  return UNIT_NAMES.find((unit) => UNITS[unit].code === unitCode)
}

/** The box round these points, without the stray ones that lie a hundred times as far out as most. */
export function extentAround(points: readonly Point[]): Box {
  const middle = middleOf(points)
  const usualDistance =
    Float64Array.from(points, (point) => distance(point, middle)).sort()[Math.floor(points.length * 0.6)] ?? 0
  return boxOf(points.filter((point) => distance(point, middle) <= 100 * usualDistance))
}

export function sizeIn({ left, right, bottom, top }: Box, unit: Unit): { width: Length; height: Length } {
  return { width: Math.max(0, right - left) * lengthOf(unit), height: Math.max(0, top - bottom) * lengthOf(unit) }
}

function median(values: readonly number[]): number | undefined {
  return Float64Array.from(values).sort()[values.length >> 1]
}

export function sizesOf(rooms: readonly DxfShape[], doors: readonly DxfShape[], extent: Box): Sizes {
  const sides = rooms
    .filter(({ closed }) => closed)
    .map(({ points }) => Math.sqrt(Math.abs(signedArea(points))))
    .filter(Boolean)
  const largest = sides.toSorted((a, b) => b - a).slice(0, Math.ceil(sides.length / 2))
  const swings = doors
    .flatMap(({ arcs = [] }) => arcs)
    .filter(([centre, from, to]) => distance(from, to) > distance(centre, from))
  // Only the larger half of the outlines counts, since the rest may be columns.
  const room = median(largest)
  const door = median(swings.map(([centre, from]) => distance(centre, from)))
  const span = Math.max(...Object.values(sizeIn(extent, 'mm')))
  return room === undefined && door === undefined ? { building: span || undefined } : { room, door }
}

function measuresOf(sizes: Sizes, unit: Unit): ((typeof SIZES)['door'] & { length: Length })[] {
  return (['door', 'room', 'building'] as const).flatMap((kind) => {
    const size = sizes[kind]
    return size === undefined ? [] : { ...SIZES[kind], length: size * lengthOf(unit) }
  })
}

export function isPlausible(sizes: Sizes, unit: Unit): boolean {
  return measuresOf(sizes, unit).every(({ length, least: min, most }) => length >= min && length <= most)
}

/** The declared unit if that gives rooms and doors their usual sizes; else the unit that does so best, by preference a metric one. */
export function likelyUnit(sizes: Sizes, declared: Unit | undefined): Unit {
  if (declared && isPlausible(sizes, declared)) return declared
  const oddness = (unit: Unit): number =>
    sum(measuresOf(sizes, unit), ({ length, usual, weight }) => weight * Math.abs(Math.log(length / usual))) +
    (unit === 'in' || unit === 'ft' ? IMPERIAL_PENALTY : 0)
  return minBy(UNIT_NAMES, oddness) ?? 'mm'
}
