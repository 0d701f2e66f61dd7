import { intersection, union, type Geom } from 'polyclip-ts'
import { sum } from '../basics/lists'
import type { Length } from '../basics/units'
import {
  counterClockwise,
  distance,
  distanceTo,
  leftOf,
  nearbyPairs,
  nearestOn,
  shifted,
  signedArea,
  wallsOf,
  type Outline,
  type Point,
} from './geometry'
import { facingPart } from './neighbours'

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

const SHORTEST_WALL: Length = 3

/** The strips of wall between two outlines that stand apart, each reaching a little into both. */
function wallsBetween(a: Outline, b: Outline, gap: Length): Outline[] {
  return wallsOf(counterClockwise(a)).flatMap((wall) =>
    wallsOf(counterClockwise(b)).flatMap((other) => {
      const part = facingPart(wall, other, gap)
      if (!part || distance(...part) < SHORTEST_WALL || part.every((end) => distanceTo(other, end) < 1e-6)) return []
      const [near, far] = [
        part.map((end) => shifted(end, leftOf(wall), 0.3)),
        part.map((end) => shifted(nearestOn(other, end), leftOf(other), 0.3)),
      ]
      return [[...near, ...far.reverse()]]
    }),
  )
}

/** These lots as one, with the walls of at most `gap` between them. */
export function unitedAcross(lots: readonly { readonly outline: Outline }[], gap: Length): Region[] {
  const walls = nearbyPairs(lots, gap).flatMap(([a, b]) => wallsBetween(a.outline, b.outline, gap))
  return united([...lots.map(({ outline }) => outline), ...walls])
}
