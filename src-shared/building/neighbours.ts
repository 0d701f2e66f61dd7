import { sum } from '../basics/lists'
import type { Length } from '../basics/units'
import { along, counterClockwise, distance, pointAt, turn, wallsOf, type Outline, type Segment } from './geometry'

/** Walls that meet at more than about 6° form a corner; they do not run along each other. */
const MAX_SINE = 0.1
/** Absorbs the floating-point error in the length of a tilted wall, far below a millimetre. */
export const LENGTH_NOISE: Length = 1e-6

/** The part of `wall` that `other` faces at most `gap` away. Both run counter-clockwise round their lots. */
export function facingPart(wall: Segment, other: Segment, gap: Length): Segment | null {
  const length = distance(...wall)
  const start = along(wall, other[1]) * length
  const end = along(wall, other[0]) * length
  if (end <= start) return null
  const startOffset = turn(...wall, other[1]) / length
  const endOffset = turn(...wall, other[0]) / length
  const reach = gap + LENGTH_NOISE
  let from = Math.max(0, start)
  let to = Math.min(length, end)
  if (Math.max(Math.abs(startOffset), Math.abs(endOffset)) > reach) {
    if (startOffset === endOffset) return null
    const reachedAt = (offset: Length): Length =>
      start + ((offset - startOffset) * (end - start)) / (endOffset - startOffset)
    from = Math.max(from, Math.min(reachedAt(-reach), reachedAt(reach)))
    to = Math.min(to, Math.max(reachedAt(-reach), reachedAt(reach)))
  }
  const parallel = Math.abs(endOffset - startOffset) <= MAX_SINE * distance(...other)
  return parallel && to > from ? [pointAt(wall, from / length), pointAt(wall, to / length)] : null
}

function facingLength(wall: Segment, other: Segment, gap: Length): Length {
  const part = facingPart(wall, other, gap)
  return part ? distance(...part) : 0
}

/** The total length over which two outlines run along each other, at most `gap` apart. */
export function sharedWall(a: Outline, b: Outline, gap: Length): Length {
  const wallsA = wallsOf(counterClockwise(a))
  const wallsB = wallsOf(counterClockwise(b))
  const measure = (walls: Segment[], others: Segment[]): Length =>
    sum(walls, (wall) => sum(others, (other) => facingLength(wall, other, gap)))
  return Math.max(measure(wallsA, wallsB), measure(wallsB, wallsA))
}

export function areNeighbours(a: Outline, b: Outline, gap: Length, minSharedWall: Length): boolean {
  // Even where no minimum is set, a corner is not enough: less than a millimetre is no wall.
  return sharedWall(a, b, gap) + LENGTH_NOISE >= Math.max(minSharedWall, 1)
}
