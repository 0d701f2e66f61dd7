import type { Length } from '../basics/units'
import {
  counterClockwise,
  distance,
  distanceTo,
  leftOf,
  nearbyPairs,
  nearestOn,
  shifted,
  wallsOf,
  type Outline,
  type Region,
} from './geometry'
import { buffered, collectionOf, polygonOf, regionsOf } from './jsts'
import { facingPart } from './neighbours'

/** The union of outlines. A buffer of width 0 computes it, and lowers its precision by itself where it must. */
export function united(outlines: readonly Outline[]): Region[] {
  const polygons = outlines.filter(({ length }) => length > 2).map((outline) => polygonOf([outline]))
  return regionsOf(buffered(collectionOf(polygons), 0))
}

const SHORTEST_WALL: Length = 3

/** The strips of wall between two outlines that stand apart, each reaching a little into both. */
function wallsBetween(a: Outline, b: Outline, gap: Length): Outline[] {
  return wallsOf(counterClockwise(a)).flatMap((wall) =>
    wallsOf(counterClockwise(b)).flatMap((other) => {
      const part = facingPart(wall, other, gap)
      if (!part || distance(...part) < SHORTEST_WALL || part.every((end) => distanceTo(other, end) < 1e-6)) return []
      const near = part.map((end) => shifted(end, leftOf(wall), 0.3))
      const far = part.map((end) => shifted(nearestOn(other, end), leftOf(other), 0.3))
      return [[...near, ...far.reverse()]]
    }),
  )
}

/** The union of lots, including the walls between them that are at most `gap` thick. */
export function unitedAcross(lots: readonly { readonly outline: Outline }[], gap: Length): Region[] {
  const walls = nearbyPairs(lots, gap).flatMap(([a, b]) => wallsBetween(a.outline, b.outline, gap))
  return united([...lots.map(({ outline }) => outline), ...walls])
}
