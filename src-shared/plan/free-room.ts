// Where a text can stand on a plan without touching anything. All is in pixels.
import { unique } from '../basics/lists'
import {
  boxOf,
  contains,
  distance,
  grownBox,
  leftOf,
  piecesOf,
  pointAt,
  sharedArea,
  shifted,
  wallsOf,
  type Box,
  type Outline,
  type Point,
  type Segment,
} from '../building/geometry'
import { clippedSegment } from './clip'
import { boxAround, type Projection } from './labels'
import type { Mark } from './marks'

/** What a text must keep clear of: a box, or a line of some thickness within that box. */
export interface Obstacle {
  readonly box: Box
  readonly line?: { readonly segment: Segment; readonly halfWidth: number }
}

/** The least gap between a text and an obstacle. */
const GAP = 1.5
/** So many places along each axis are tried for a text in a room, those nearest to its middle first. */
const MOST_PLACES = 24

export function symbolsIn(marks: readonly Mark[], { place }: Projection): Obstacle[] {
  return marks.flatMap((mark): Obstacle[] => {
    if (!('isSymbol' in mark) || !mark.isSymbol) return []
    if (mark.kind === 'area') return [{ box: boxOf(mark.rings.flat().map(place)) }]
    const halfWidth = (mark.width ?? 1) / 2
    return piecesOf(mark.points.map(place)).map((segment) => ({
      box: grownBox(boxOf(segment), halfWidth),
      line: { segment, halfWidth },
    }))
  })
}

function isClear(box: Box, obstacles: readonly Obstacle[]): boolean {
  const withGap = grownBox(box, GAP)
  const touches = ({ box: other, line }: Obstacle): boolean =>
    sharedArea(withGap, other) > 0 &&
    (!line || clippedSegment(line.segment, grownBox(withGap, line.halfWidth)) !== null)
  return !obstacles.some(touches)
}

/** The middle of a free block of this size inside the rings, as near to `wanted` as can be. It keeps `rim` from the walls. */
export function roomInside(
  rings: readonly Outline[],
  wanted: Point,
  block: Point,
  rim: number,
  allObstacles: readonly Obstacle[],
): Point | undefined {
  const bounds = boxOf(rings.flat())
  if (block[0] + 2 * rim > bounds.right - bounds.left || block[1] + 2 * rim > bounds.top - bounds.bottom)
    return undefined
  const walls = rings.flatMap(wallsOf)
  const obstacles = allObstacles.filter(({ box }) => sharedArea(box, bounds) > 0)
  const fits = (at: Point): boolean => {
    const box = boxAround(at, block)
    const isInside = rings.filter((ring) => contains(ring, at)).length % 2 === 1
    return isInside && !walls.some((wall) => clippedSegment(wall, grownBox(box, rim))) && isClear(box, obstacles)
  }
  if (fits(wanted)) return wanted

  // Where a block fits at all, it also fits when it is pushed toward `wanted` until it nearly touches something.
  const edges = [
    ...rings.flat(),
    ...obstacles.flatMap(({ box }): Point[] => [
      [box.left, box.bottom],
      [box.right, box.top],
    ]),
  ]
  const placesAlong = (axis: 0 | 1): number[] => {
    const reach = block[axis] / 2 + Math.max(rim, GAP) + 0.1
    const places = unique([wanted[axis], ...edges.flatMap((edge) => [edge[axis] - reach, edge[axis] + reach])])
    return places.sort((a, b) => Math.abs(a - wanted[axis]) - Math.abs(b - wanted[axis])).slice(0, MOST_PLACES)
  }
  const heights = placesAlong(1)
  const places = placesAlong(0).flatMap((x) => heights.map((y): Point => [x, y]))
  return places.sort((a, b) => distance(a, wanted) - distance(b, wanted)).find(fits)
}

const AROUND: readonly Point[] = [
  [0, 0],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
]

function roomAround(
  [x, y]: Point,
  [across, up]: Point,
  block: Point,
  obstacles: readonly Obstacle[],
): Point | undefined {
  return AROUND.map(([dx, dy]): Point => [x + dx * across, y + dy * up]).find((at) =>
    isClear(boxAround(at, block), obstacles),
  )
}

/** The middle of a free block that covers a point. */
export function roomOver(point: Point, block: Point, obstacles: readonly Obstacle[]): Point | undefined {
  return roomAround(point, [0.4 * block[0], 0.4 * block[1]], block, obstacles)
}

/** The middle of a free block right next to a box. */
export function roomBeside(
  { left, right, bottom, top }: Box,
  block: Point,
  obstacles: readonly Obstacle[],
): Point | undefined {
  const reach: Point = [(right - left + block[0]) / 2 + GAP + 0.1, (top - bottom + block[1]) / 2 + GAP + 0.1]
  return roomAround([(left + right) / 2, (bottom + top) / 2], reach, block, obstacles)
}

/** The middle of a free block along a wall, `rim` away from it: on its left in pixels, or else on its right. */
export function roomAlong(wall: Segment, block: Point, rim: number, obstacles: readonly Obstacle[]): Point | undefined {
  const normal = leftOf(wall)
  const reach = rim + (Math.abs(normal[0]) * block[0] + Math.abs(normal[1]) * block[1]) / 2
  return [1, -1]
    .flatMap((side) => [0.5, 0.38, 0.62, 0.26, 0.74].map((part) => shifted(pointAt(wall, part), normal, side * reach)))
    .find((at) => isClear(boxAround(at, block), obstacles))
}
