import type { Box, Point } from '@shared/building/geometry'
import type { Size } from '@shared/plan/arrangement'

/** Where the plan's origin is on the canvas, and the pixels per millimetre. North is up. */
export interface View {
  readonly x: number
  readonly y: number
  readonly scale: number
}

const MARGIN = 20
const MIN_SCALE = 1e-5
const MAX_SCALE = 2
const EMPTY_PLAN: Box = { left: 0, bottom: 0, right: 40_000, top: 25_000 }

export function toScreen({ x, y, scale }: View, point: Point): Point {
  return [x + point[0] * scale, y - point[1] * scale]
}

export function toPlan({ x, y, scale }: View, pixel: Point): Point {
  return [(pixel[0] - x) / scale, (y - pixel[1]) / scale]
}

function clampScale(scale: number): number {
  return Math.min(MAX_SCALE, Math.max(MIN_SCALE, scale))
}

export function fitViewTo(box: Box, { width, height }: Size): View {
  const { left, right, bottom, top } = box.right > box.left ? box : EMPTY_PLAN
  const scale = clampScale(Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (top - bottom)))
  return { scale, x: width / 2 - ((left + right) / 2) * scale, y: height / 2 + ((bottom + top) / 2) * scale }
}

/** Zooms so that the point under `pixel` stays where it is. */
export function zoomed(view: View, pixel: Point, factor: number): View {
  const scale = clampScale(view.scale * factor)
  const [x, y] = toPlan(view, pixel)
  return { scale, x: pixel[0] - x * scale, y: pixel[1] + y * scale }
}

export function panned(view: View, dx: number, dy: number): View {
  return { ...view, x: view.x + dx, y: view.y + dy }
}
