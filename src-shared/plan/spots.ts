import polylabel from 'polylabel'
import { assertDefined } from '../basics/assert'
import { minBy, memoized } from '../basics/lists'
import type { Length } from '../basics/units'
import {
  boxOf,
  contains,
  distance,
  distanceTo,
  nearestWall,
  wallsOf,
  type Outline,
  type Point,
} from '../building/geometry'
import type { Spot } from './marks'

/** The stretch of the outline's inside that holds the point, from west to east. */
function stretch(outline: Outline, [x, y]: Point): [west: number, east: number] {
  const crossings = wallsOf(outline)
    .filter(([a, b]) => a[1] > y !== b[1] > y)
    .map(([a, b]) => a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]))
  const before = crossings.filter((at) => at <= x)
  const after = crossings.filter((at) => at >= x)
  return before.length > 0 && after.length > 0 ? [Math.max(...before), Math.min(...after)] : [x, x]
}

/** A label is about so many times as wide as it is high. */
const LABEL_SHAPE = 2
/** A label may cross walls as short as those round a column. */
const NOTCH: Length = 700

/** The middle of an outline, unless a label has clearly more room elsewhere. */
function roomiest(outline: Outline, middle: Point): Point {
  const squeezed = outline.map(([x, y]): [number, number] => [x / LABEL_SHAPE, y])
  const pole = polylabel([squeezed], 100)
  const at: Point = [middle[0] / LABEL_SHAPE, middle[1]]
  const room = contains(outline, middle) ? distanceTo(nearestWall(squeezed, at), at) : 0
  return room > 0.8 * pole.distance ? middle : [(pole[0] ?? 0) * LABEL_SHAPE, pole[1] ?? 0]
}

/** The height of the highest box of this width, with its middle here, that no wall enters. */
function heightAt(outline: Outline, [x, y]: Point, width: number): number {
  const from = x - width / 2 + 1
  const to = x + width / 2 - 1
  const long = wallsOf(outline).filter((wall) => distance(...wall) > NOTCH)
  const gaps = (long.length > 3 ? long : wallsOf(outline)).flatMap(([a, b]) => {
    const ends = [Math.max(from, Math.min(a[0], b[0])), Math.min(to, Math.max(a[0], b[0]))] as const
    if (ends[0] > ends[1]) return []
    const [one = 0, other = 0] =
      a[0] === b[0] ? [a[1] - y, b[1] - y] : ends.map((at) => a[1] + ((b[1] - a[1]) * (at - a[0])) / (b[0] - a[0]) - y)
    return one * other <= 0 ? 0 : Math.min(Math.abs(one), Math.abs(other))
  })
  return gaps.length > 0 ? 2 * Math.min(...gaps) : 0
}

/** A roomy box inside an outline. */
export const spotIn = memoized((outline: Outline): Spot => {
  const { left, right, bottom, top } = boxOf(outline)
  const middle: Point = [(left + right) / 2, (bottom + top) / 2]
  const [x, y] = outline.length <= 4 && contains(outline, middle) ? middle : roomiest(outline, middle)
  const [west, east] = stretch(outline, [x, y])
  const boxes = [(west + east) / 2, x].flatMap((across) =>
    [1, 0.85, 0.7, 0.5].map((part): Spot => {
      const width = 2 * part * Math.min(across - west, east - across)
      return { at: [across, y], width, height: heightAt(outline, [across, y], width) }
    }),
  )
  return assertDefined(minBy(boxes, ({ width, height }) => -Math.min(width / LABEL_SHAPE, height)))
})

/** Where the name of a room goes that may have several parts, or holes. */
export const middleOf = memoized((rings: readonly Outline[]): Point => {
  if (rings.length === 1) return spotIn(assertDefined(rings[0])).at
  const [x = 0, y = 0] = polylabel(
    rings.map((ring) => ring.map((corner): [number, number] => [...corner])),
    100,
  )
  return [x, y]
})
