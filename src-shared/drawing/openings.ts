import { minBy } from '../basics/lists'
import type { Length } from '../basics/units'
import {
  along,
  counterClockwise,
  distance,
  distanceTo,
  leftOf,
  nearestOn,
  nearestWall,
  pointAt,
  rounded,
  turn,
  wallsOf,
  type Outline,
  type Point,
  type Segment,
} from '../building/geometry'
import { facingPart } from '../building/neighbours'
import type { LotPlan } from '../building/setup'

/** A door or window this near to a wall sits on it. */
export const ON_WALL: Length = 20
export const SHORTEST_WINDOW: Length = 50

export type Openings = Pick<LotPlan, 'doors' | 'windows'>

function isOn(wall: Segment, ...points: Point[]): boolean {
  return points.every((point) => distanceTo(wall, point) <= ON_WALL)
}

/** Whether one wall lies in line with another, with its lot on the same side. */
function continues(a: Segment, b: Segment): boolean {
  const [short, long] = distance(...a) < distance(...b) ? [a, b] : [b, a]
  const inLine = short.every((end) => Math.abs(turn(...long, end)) <= ON_WALL * distance(...long))
  return inLine && distance(leftOf(a), leftOf(b)) < 0.2
}

/**
 * Shares out the doors and windows of some lots over the outlines that replace those lots. Each opening stays where it
 * is, on its own side of its wall, and a window across a new corner is cut there. An opening whose wall is gone is
 * dropped, and one that was never on a wall goes to the nearest outline.
 */
export function distributeOpenings(
  lots: readonly (Openings & { readonly outline: Outline })[],
  outlines: readonly Outline[],
): Openings[] {
  const seats = outlines.map((outline): Openings & { outline: Outline; walls: Segment[] } => ({
    outline,
    walls: wallsOf(counterClockwise(outline)),
    doors: [],
    windows: [],
  }))
  const nearest = (point: Point): (typeof seats)[number] | undefined =>
    minBy(seats, ({ outline }) => distanceTo(nearestWall(outline, point), point))
  for (const { outline, doors, windows } of lots) {
    for (const door of doors) {
      const oldWall = nearestWall(counterClockwise(outline), door)
      const seat = isOn(oldWall, door)
        ? minBy(
            seats,
            ({ walls }) =>
              Math.min(...walls.filter((wall) => continues(wall, oldWall)).map((wall) => distanceTo(wall, door))),
            ON_WALL,
          )
        : nearest(door)
      seat?.doors.push(door)
    }
    for (const window of windows) {
      const middle = pointAt(window, 0.5)
      const oldWall = nearestWall(counterClockwise(outline), middle)
      if (!isOn(oldWall, middle) || distance(...window) === 0) {
        nearest(middle)?.windows.push(window)
        continue
      }
      const forward: Segment = along(oldWall, window[0]) < along(oldWall, window[1]) ? window : [window[1], window[0]]
      for (const seat of seats) {
        for (const [from, to] of seat.walls.filter((wall) => continues(wall, oldWall))) {
          const part = facingPart(forward, [to, from], ON_WALL)
          if (part && distance(...part) >= SHORTEST_WINDOW) seat.windows.push([rounded(part[0]), rounded(part[1])])
        }
      }
    }
  }
  return seats.map(({ doors, windows }) => ({ doors, windows }))
}

/** A lot whose corners have moved, with each door and window as far along its wall as before. */
export function withCorners(lot: LotPlan, outline: Outline, follows: (wall: number) => boolean = () => true): LotPlan {
  const wallAt = (corners: Outline, i: number): Segment => [
    corners[i] as Point,
    corners[(i + 1) % corners.length] as Point,
  ]
  const carry = (anchor: Point, point: Point): Point => {
    const i = minBy(lot.outline.keys(), (at) => distanceTo(wallAt(lot.outline, at), anchor), ON_WALL)
    return i === undefined || !follows(i)
      ? point
      : rounded(pointAt(wallAt(outline, i), along(wallAt(lot.outline, i), point)))
  }
  return {
    ...lot,
    outline,
    doors: lot.doors.map((door) => carry(door, door)),
    windows: lot.windows.map((window) => [
      carry(pointAt(window, 0.5), window[0]),
      carry(pointAt(window, 0.5), window[1]),
    ]),
  }
}

export function doorNear(lot: LotPlan, point: Point): Point {
  return rounded(nearestOn(nearestWall(lot.outline, point), point))
}

/** The part of the nearest wall that lies between two points; null where that is next to nothing. */
export function windowNear(lot: LotPlan, [from, to]: Segment): Segment | null {
  const wall = nearestWall(lot.outline, pointAt([from, to], 0.5))
  const window: Segment = [rounded(nearestOn(wall, from)), rounded(nearestOn(wall, to))]
  return distance(...window) >= SHORTEST_WINDOW ? window : null
}
