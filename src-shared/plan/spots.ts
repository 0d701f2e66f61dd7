import polylabel from 'polylabel'
import { memoized } from '../basics/lists'
import { boxOf, contains, wallsOf, type Outline, type Point } from '../building/geometry'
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

/** A roomy place inside an outline. */
export const spotIn = memoized((outline: Outline): Spot => {
  const { left, right, bottom, top } = boxOf(outline)
  const middle: Point = [(left + right) / 2, (bottom + top) / 2]
  const [x = 0, y = 0] =
    outline.length <= 4 && contains(outline, middle) ? middle : polylabel([outline.map((corner) => [...corner])], 100)
  const [west, east] = stretch(outline, [x, y], 0)
  const [south, north] = stretch(outline, [x, y], 1)
  const centred: Point = [(west + east) / 2, y]
  return { at: centred, width: east - west, height: 2 * Math.min(y - south, north - y) }
})
