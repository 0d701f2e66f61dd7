import { assertDefined } from '../basics/assert'
import { minBy } from '../basics/lists'
import type { Length } from '../basics/units'
import { distance, distanceTo, wallsOf, type Outline } from './geometry'

/** An outline without spikes, and without the corners that lie within `tolerance` of a straight wall. */
export function turningCorners(outline: Outline, tolerance: Length): Outline {
  let corners = wallsOf(outline).map(([corner]) => corner)
  const offLine = (i: number): Length => {
    const before = assertDefined(corners.at(i - 1))
    const corner = assertDefined(corners[i])
    const after = assertDefined(corners[(i + 1) % corners.length])
    if (distance(before, after) === 0) return 0
    // A cut along a wall can leave a spike, of which one side runs back along the other.
    const spike = Math.min(distanceTo([before, corner], after), distanceTo([corner, after], before))
    return Math.min(spike, distanceTo([before, after], corner))
  }
  for (let i; corners.length > 3 && (i = minBy(corners.keys(), offLine, tolerance)) !== undefined;)
    corners = corners.toSpliced(i, 1)
  return corners
}
