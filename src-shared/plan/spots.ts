import polylabel from 'polylabel'
import { memoized } from '../basics/lists'
import { boxOf, contains, distanceTo, nearestWall, wallsOf, type Outline, type Point } from '../building/geometry'
import type { Spot } from './marks'

/** The stretch of the outline's inside that holds `point`, along one axis. */
function stretch(outline: Outline, point: Point, axis: 0 | 1): [from: number, to: number] {
  const across = axis === 0 ? 1 : 0
  const crossings = wallsOf(outline)
    .filter(([a, b]) => a[across] > point[across] !== b[across] > point[across])
    .map(([a, b]) => a[axis] + ((b[axis] - a[axis]) * (point[across] - a[across])) / (b[across] - a[across]))
  const [before, after] = [crossings.filter((at) => at <= point[axis]), crossings.filter((at) => at >= point[axis])]
  return before.length > 0 && after.length > 0 ? [Math.max(...before), Math.min(...after)] : [point[axis], point[axis]]
}

/** A label is about so many times as wide as it is high. */
const LABEL_SHAPE = 2

/** The middle, unless there is clearly more room elsewhere. */
function roomiest(outline: Outline, middle: Point): Point {
  const squeezed = outline.map(([x, y]): [number, number] => [x / LABEL_SHAPE, y])
  const pole = polylabel([squeezed], 100)
  const at: Point = [middle[0] / LABEL_SHAPE, middle[1]]
  const room = contains(outline, middle) ? distanceTo(nearestWall(squeezed, at), at) : 0
  return room > 0.8 * pole.distance ? middle : [(pole[0] ?? 0) * LABEL_SHAPE, pole[1] ?? 0]
}

/** A roomy place inside an outline. */
export const spotIn = memoized((outline: Outline): Spot => {
  const { left, right, bottom, top } = boxOf(outline)
  const middle: Point = [(left + right) / 2, (bottom + top) / 2]
  const [x, y] = outline.length <= 4 && contains(outline, middle) ? middle : roomiest(outline, middle)
  const [west, east] = stretch(outline, [x, y], 0)
  const heightAt = (across: number): number =>
    2 * Math.min(...stretch(outline, [across, y], 1).map((at) => Math.abs(at - y)))
  const centre = (west + east) / 2
  // The middle of an L-shaped lot may lie in its narrow leg.
  return heightAt(centre) > 0.75 * heightAt(x)
    ? { at: [centre, y], width: east - west, height: Math.min(heightAt(centre), heightAt(x)) }
    : { at: [x, y], width: 2 * Math.min(x - west, east - x), height: heightAt(x) }
})
