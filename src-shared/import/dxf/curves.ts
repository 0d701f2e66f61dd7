import { assertDefined } from '@shared/basics/assert'
import { distance, leftOf, pointAt, shifted, wallsOf, type Point } from '@shared/building/geometry'

/** The angle that one straight piece of a room's curve spans. At 2° a piece, a circle loses 0.02% of its area. */
export const FINE_ANGLE = Math.PI / 90
/** The same angle for curves that are only looked at. */
export const COARSE_ANGLE = Math.PI / 12
export const FULL_TURN = 2 * Math.PI

export function rotated([x, y]: Point, angle: number): Point {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)]
}

function sweep(angle: number, step: number, at: (part: number) => Point): Point[] {
  const pieces = Math.max(1, Math.ceil(Math.abs(angle) / step)) || 1
  return Array.from({ length: pieces + 1 }, (_, i) => at((angle * i) / pieces))
}

export function centreOf(from: Point, to: Point, bulge: number): Point {
  return shifted(pointAt([from, to], 0.5), leftOf([from, to]), distance(from, to) / 2 / Math.tan(2 * Math.atan(bulge)))
}

/** A bulge below this is rounding noise, and its centre lies too far off to reckon with. */
export function isArc(from: Point, to: Point, bulge: number): boolean {
  return Math.abs(bulge) > 1e-9 && distance(from, to) > 0
}

/**
 * The points of a polyline's piece, without its end. A bulge is the tangent of a quarter of the arc's angle, positive
 * counter-clockwise.
 */
export function bulgePoints(from: Point, to: Point, bulge: number, step: number): Point[] {
  if (!isArc(from, to, bulge)) return [from]
  const angle = 4 * Math.atan(bulge)
  const centre = centreOf(from, to, bulge)
  return sweep(angle, step, (part) => shifted(centre, rotated(shifted(from, centre, -1), part))).slice(0, -1)
}

/** The points of an ellipse between two angles. A negative ratio of the axes makes it run clockwise. */
export function ellipse(centre: Point, axis: Point, ratio: number, from: number, to: number, step: number): Point[] {
  const angle = (((to - from) % FULL_TURN) + FULL_TURN) % FULL_TURN
  const at = (part: number): Point =>
    shifted(shifted(centre, axis, Math.cos(from + part)), [-axis[1], axis[0]], ratio * Math.sin(from + part))
  return sweep(angle > FULL_TURN - 1e-6 || angle < 1e-6 ? FULL_TURN : angle, step, at)
}

/** A rational B-spline, by de Boor's algorithm. */
export function spline(
  controls: readonly Point[],
  weights: readonly number[],
  knots: readonly number[],
  degree: number,
  step: number,
): Point[] {
  if (degree < 1 || degree > 25 || knots.length !== controls.length + degree + 1) return []
  const knot = (i: number): number => knots[i] ?? 0
  const at = (span: number, t: number): Point => {
    const mixed = controls
      .slice(span - degree, span + 1)
      .map(([x, y], i) => [x, y, 1].map((value) => value * (weights[span - degree + i] ?? 1)))
    for (let round = 1; round <= degree; round++) {
      for (let j = degree; j >= round; j--) {
        const from = knot(span - degree + j)
        const to = knot(span + 1 + j - round)
        const part = (t - from) / (to - from)
        mixed[j] = assertDefined(mixed[j]).map((value, axis) => (1 - part) * (mixed[j - 1]?.[axis] ?? 0) + part * value)
      }
    }
    const [x = 0, y = 0, weight = 1] = mixed[degree] ?? []
    return [x / weight, y / weight]
  }
  const quarter = degree === 1 ? step : Math.PI / 2
  return controls.flatMap((_, span) =>
    span < degree || knot(span + 1) <= knot(span)
      ? []
      : sweep(quarter, step, (part) => at(span, knot(span) + (part / quarter) * (knot(span + 1) - knot(span)))),
  )
}

/** A smooth curve through these points. A file that gives only such points leaves the exact curve to its reader. */
export function smoothCurveThrough(points: readonly Point[], closed: boolean, step: number): Point[] {
  const ring = closed ? wallsOf(points).map(([corner]) => corner) : points
  const point = (i: number): Point =>
    assertDefined(closed ? ring.at(i % ring.length) : ring[Math.max(0, Math.min(ring.length - 1, i))])
  return ring.slice(closed ? 0 : 1).flatMap((_, i) => {
    const a = point(i)
    const b = point(i + 1)
    const handle = (anchor: Point, before: Point, after: Point): Point =>
      shifted(
        anchor,
        shifted(after, before, -1),
        distance(a, b) / 3 / (distance(before, anchor) + distance(anchor, after) || 1),
      )
    return spline([a, handle(a, point(i - 1), b), handle(b, point(i + 2), a), b], [], [0, 0, 0, 0, 1, 1, 1, 1], 3, step)
  })
}
