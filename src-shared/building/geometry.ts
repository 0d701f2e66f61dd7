import { minBy, sum } from '../basics/lists'
import type { Area, Length } from '../basics/units'

/** Millimetres, y pointing north. */
export type Point = readonly [x: Length, y: Length]
export type Segment = readonly [from: Point, to: Point]
export type Outline = readonly Point[]
/** An outer ring followed by its holes. */
export type Region = readonly Outline[]

export interface Box {
  readonly left: Length
  readonly bottom: Length
  readonly right: Length
  readonly top: Length
}

const MM2_PER_AREA_UNIT = 10_000

export function distance(a: Point, b: Point): Length {
  return Math.hypot(b[0] - a[0], b[1] - a[1])
}

export function samePoint(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1]
}

/** Positive where `c` lies to the left of the line from `a` to `b`. */
export function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

/** How far along the segment the foot of a point lies: 0 at its start, 1 at its end. */
export function along([a, b]: Segment, point: Point): number {
  const dx = b[0] - a[0]
  const dy = b[1] - a[1]
  return ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy)
}

export function pointAt([a, b]: Segment, part: number): Point {
  return [a[0] + (b[0] - a[0]) * part, a[1] + (b[1] - a[1]) * part]
}

export function nearestOn(segment: Segment, point: Point): Point {
  return pointAt(segment, Math.min(1, Math.max(0, along(segment, point))))
}

export function distanceTo(segment: Segment, point: Point): Length {
  return distance(nearestOn(segment, point), point)
}

/** The walls of an outline. A repeated corner, such as a closing one, makes no wall. */
export function wallsOf(outline: Outline): Segment[] {
  return outline
    .map((corner, i): Segment => [corner, outline[(i + 1) % outline.length] ?? corner])
    .filter(([a, b]) => !samePoint(a, b))
}

/** The straight pieces of a line that is not closed. */
export function piecesOf(points: readonly Point[]): Segment[] {
  return points
    .slice(1)
    .map((to, i): Segment => [points[i] ?? to, to])
    .filter(([a, b]) => !samePoint(a, b))
}

export function grownBox({ left, bottom, right, top }: Box, by: Length): Box {
  return { left: left - by, bottom: bottom - by, right: right + by, top: top + by }
}

export function isInBox({ left, bottom, right, top }: Box, [x, y]: Point): boolean {
  return x >= left && x <= right && y >= bottom && y <= top
}

/** In mm², positive for a counter-clockwise outline. */
export function signedArea(outline: Outline): number {
  const [origin] = outline
  return origin ? sum(wallsOf(outline), ([a, b]) => turn(origin, a, b)) / 2 : 0
}

export function areaOf(outline: Outline): Area {
  return Math.round(Math.abs(signedArea(outline)) / MM2_PER_AREA_UNIT)
}

export function counterClockwise(outline: Outline): Outline {
  return signedArea(outline) < 0 ? outline.toReversed() : outline
}

export function boxOf(points: Iterable<Point>): Box {
  let left = Infinity
  let bottom = Infinity
  let right = -Infinity
  let top = -Infinity
  for (const [x, y] of points) {
    left = Math.min(left, x)
    right = Math.max(right, x)
    bottom = Math.min(bottom, y)
    top = Math.max(top, y)
  }
  return { left, bottom, right, top }
}

export function outlineOf({ left, bottom, right, top }: Box): Outline {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]
}

/** The pairs of items whose outlines' boxes lie at most `margin` apart. */
export function nearbyPairs<T extends { readonly outline: Outline }>(items: readonly T[], margin: Length): [T, T][] {
  const boxed = items.map((item) => ({ item, box: boxOf(item.outline) })).sort((a, b) => a.box.left - b.box.left)
  const pairs: [T, T][] = []
  boxed.forEach((a, i) => {
    for (let j = i + 1, b = boxed[j]; b && b.box.left <= a.box.right + margin; b = boxed[++j]) {
      if (b.box.bottom <= a.box.top + margin && a.box.bottom <= b.box.top + margin) pairs.push([a.item, b.item])
    }
  })
  return pairs
}

function liesOn(segment: Segment, point: Point): boolean {
  if (turn(...segment, point) !== 0) return false
  const part = along(segment, point)
  return part >= 0 && part <= 1
}

/** Whether two segments cross or touch. */
export function meet(p: Segment, q: Segment): boolean {
  const straddles = (s: Segment, t: Segment): boolean => Math.sign(turn(...s, t[0])) * Math.sign(turn(...s, t[1])) < 0
  return (straddles(p, q) && straddles(q, p)) || q.some((end) => liesOn(p, end)) || p.some((end) => liesOn(q, end))
}

/** Whether the outline encloses something and never crosses or touches itself. */
export function isSimple(outline: Outline): boolean {
  const walls = wallsOf(outline)
  if (walls.length < 3 || signedArea(outline) === 0) return false
  return walls.every((wall, i) => walls.slice(i + 2, i === 0 ? -1 : undefined).every((other) => !meet(wall, other)))
}

/** Whether a point lies inside an outline. For a point on a wall it may say either. */
export function contains(outline: Outline, point: Point): boolean {
  const crossedWalls = wallsOf(outline).filter(
    ([a, b]) => a[1] > point[1] !== b[1] > point[1] && turn(a, b, point) > 0 === b[1] > a[1],
  )
  return crossedWalls.length % 2 === 1
}

export function nearestWall(outline: Outline, point: Point): Segment {
  // An outline whose corners all coincide has no wall, and can still be in a draft.
  return minBy(wallsOf(outline), (wall) => distanceTo(wall, point)) ?? [point, shifted(point, [1, 0])]
}

export function rounded([x, y]: Point): Point {
  // Adding zero turns −0 into 0, which a file cannot tell apart.
  return [Math.round(x) + 0, Math.round(y) + 0]
}

export function shifted([x, y]: Point, [dx, dy]: Point, times = 1): Point {
  return [x + dx * times, y + dy * times]
}

/** One millimetre to the left of a segment's direction: inward, for a counter-clockwise outline. */
export function leftOf([a, b]: Segment): Point {
  const length = distance(a, b)
  return [(a[1] - b[1]) / length, (b[0] - a[0]) / length]
}

/** Where the lines through two segments cross; null where they are nearly parallel. */
export function crossing(p: Segment, q: Segment): Point | null {
  const before = turn(...q, p[0])
  const after = turn(...q, p[1])
  return Math.abs(before - after) < 0.05 * distance(...p) * distance(...q)
    ? null
    : pointAt(p, before / (before - after))
}

export function sharedArea(a: Box, b: Box): number {
  return (
    Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
    Math.max(0, Math.min(a.top, b.top) - Math.max(a.bottom, b.bottom))
  )
}

/** The mean width of a thin outline, in millimetres. */
export function thicknessOf(outline: Outline): number {
  return (2 * Math.abs(signedArea(outline))) / sum(wallsOf(outline), (wall) => distance(...wall))
}
