import { intersection, union, type Geom } from 'polyclip-ts'
import { sum } from '../basics/lists'
import { distance, signedArea, wallsOf, type Outline, type Point } from './geometry'

/** An outer ring followed by its holes. */
export type Region = readonly Outline[]

function geomOf(outline: Outline): Geom {
  return [outline.map(([x, y]): [number, number] => [x, y])]
}

function regionsOf(polygons: Point[][][]): Region[] {
  return polygons.map((rings) => rings.map((ring) => ring.slice(0, -1)))
}

export function commonPart(a: Outline, b: Outline): Region[] {
  return regionsOf(intersection(geomOf(a), geomOf(b)))
}

export function united([first, ...rest]: readonly Outline[]): Region[] {
  return first ? regionsOf(union(geomOf(first), ...rest.map(geomOf))) : []
}

/** The mean width of a thin outline, in millimetres. */
export function thicknessOf(outline: Outline): number {
  return (2 * Math.abs(signedArea(outline))) / sum(wallsOf(outline), (wall) => distance(...wall))
}
