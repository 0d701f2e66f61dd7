import { pointAt, type Box, type Outline, type Point, type Segment } from '../building/geometry'

/** For each side of a box, how far a point lies on its inner side. */
function depthsIn({ left, right, bottom, top }: Box): ((point: Point) => number)[] {
  return [([x]) => x - left, ([x]) => right - x, ([, y]) => y - bottom, ([, y]) => top - y]
}

/** The part of a segment that lies in a box; null where there is none. */
export function clippedSegment(segment: Segment, box: Box): Segment | null {
  let from = 0
  let to = 1
  for (const depthOf of depthsIn(box)) {
    const start = depthOf(segment[0])
    const end = depthOf(segment[1])
    if (start < 0 && end < 0) return null
    if (start < 0) from = Math.max(from, start / (start - end))
    if (end < 0) to = Math.min(to, start / (start - end))
  }
  return from < to ? [pointAt(segment, from), pointAt(segment, to)] : null
}

/** The part of a ring that lies in a box, by Sutherland and Hodgman. Pieces that fall apart stay joined along its edge. */
export function clippedRing(ring: Outline, box: Box): Outline {
  return depthsIn(box).reduce(
    (corners, depthOf) =>
      corners.flatMap((corner, i): Point[] => {
        const next = corners[(i + 1) % corners.length] ?? corner
        const start = depthOf(corner)
        const end = depthOf(next)
        const crossing = start * end < 0 ? [pointAt([corner, next], start / (start - end))] : []
        return start >= 0 ? [corner, ...crossing] : crossing
      }),
    ring,
  )
}
