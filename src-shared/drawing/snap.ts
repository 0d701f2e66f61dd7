import { minBy } from '../basics/lists'
import type { Length } from '../basics/units'
import {
  crossing,
  distance,
  distanceTo,
  nearestOn,
  rounded,
  shifted,
  wallsOf,
  type Outline,
  type Point,
  type Segment,
} from '../building/geometry'

export interface Snap {
  readonly at: Point
  readonly kind: 'corner' | 'wall' | 'angle' | 'grid' | 'free'
}

export const REACH_PIXELS = 8
const GRID_STEPS: readonly Length[] = [10, 50, 100, 500, 1000, 5000, 10_000, 100_000]
const ANGLE_STEP = Math.PI / 12

/** The finest round step that is at least `pixels` wide on the screen. `pixel` is the size of one pixel. */
export function gridStep(pixel: Length, pixels = 4): Length {
  return GRID_STEPS.find((step) => step >= pixels * pixel) ?? 1_000_000
}

export function toStep(value: number, step: number): number {
  return Math.round(value / step) * step
}

/** One millimetre from `from` toward `to`, at a multiple of 15°. */
export function headingOf(from: Point, to: Point): Point {
  const angle = toStep(Math.atan2(to[1] - from[1], to[0] - from[0]), ANGLE_STEP)
  return [Math.cos(angle), Math.sin(angle)]
}

/** Where a point near these outlines belongs. `from` is the start of the line being drawn, `pixel` a pixel's size. */
export function snap(point: Point, outlines: readonly Outline[], pixel: Length, from?: Point): Snap {
  const reach = REACH_PIXELS * pixel
  const corner = minBy(outlines.flat(), (each) => distance(each, point), reach)
  if (corner) return { at: corner, kind: 'corner' }

  const step = gridStep(pixel)
  const onGrid: Point = [toStep(point[0], step), toStep(point[1], step)]
  const ray: Segment | undefined = from && [from, shifted(from, headingOf(from, point), distance(from, point) + reach)]
  const onRay = ray && distanceTo(ray, point) <= reach ? ray : undefined
  const wall = minBy(outlines.flatMap(wallsOf), (each) => distanceTo(each, point), reach)
  if (wall) {
    const rayCrossing = onRay && crossing(onRay, wall)
    return {
      at: rounded(nearestOn(wall, rayCrossing && distance(rayCrossing, point) <= 2 * reach ? rayCrossing : onGrid)),
      kind: 'wall',
    }
  }
  if (!from || !onRay) return { at: rounded(onGrid), kind: 'grid' }
  return { at: rounded(shifted(from, headingOf(from, point), toStep(distance(from, point), step))), kind: 'angle' }
}
