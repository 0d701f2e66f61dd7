import { assertDefined } from '../basics/assert'
import { minBy, memoized } from '../basics/lists'
import type { Length } from '../basics/units'
import {
  along,
  boxOf,
  contains,
  counterClockwise,
  distance,
  distanceTo,
  isInBox,
  leftOf,
  nearestOn,
  pointAt,
  rounded,
  shifted,
  turn,
  wallsOf,
  type Outline,
  type Point,
  type Segment,
} from '../building/geometry'
import { facingPart } from '../building/neighbours'
import type { LotPlan } from '../building/setup'
import { ON_WALL, SHORTEST_WINDOW } from './openings'

/** Whether one of these outlines lies behind a stretch of wall, which runs counter-clockwise round its own room. */
export function facesAnother(part: Segment, others: readonly Outline[]): boolean {
  const behind = [30, 200, 400, 550].map((depth) => shifted(pointAt(part, 0.5), leftOf(part), -depth))
  return others.some((outline) =>
    behind.some((point) => isInBox(boxOfOutline(outline), point) && contains(outline, point)),
  )
}

const boxOfOutline = memoized((outline: Outline) => boxOf(outline))

/** For each lot, the stretches of its outside walls that run along a line, at most `reach` away. */
function wallsAlong(lots: readonly LotPlan[], [a, b]: Segment, reach: Length): Segment[][] {
  return lots.map((lot) => {
    const others = lots.flatMap((other) => (other === lot ? [] : [other.outline]))
    return wallsOf(counterClockwise(lot.outline)).flatMap((wall) => {
      const part = facingPart(wall, [a, b], reach) ?? facingPart(wall, [b, a], reach)
      // A line far inside the lot, or beyond it, is about another wall.
      const isBefore = part && turn(...wall, nearestOn([a, b], pointAt(part, 0.5))) / distance(...wall) < IN_FACADE
      return isBefore && distance(...part) >= SHORTEST_WINDOW && !facesAnother(part, others) ? [part] : []
    })
  })
}

const IN_FACADE: Length = 600

const HALF_A_CORRIDOR: Length = 2500

const NARROWEST_DOOR: Length = 900

function isCovered(part: Segment, points: readonly Point[]): boolean {
  return points.some((point) => distanceTo(part, point) <= ON_WALL)
}

/** Gives each lot on a façade a window, as far as the line goes. It takes the place of the windows that were there. */
export function withWindowsAlong(lots: readonly LotPlan[], line: Segment): LotPlan[] {
  return wallsAlong(lots, line, IN_FACADE).map((parts, i) => {
    const lot = assertDefined(lots[i])
    const windows = parts.reduce((windowsSoFar, part) => {
      const overlapping = windowsSoFar
        .filter((window) => isCovered(part, window) || isCovered(window, part))
        .filter((window) => facingPart(part, window, ON_WALL) ?? facingPart(part, [window[1], window[0]], ON_WALL))
      const ends = [part, ...overlapping]
        .flat()
        .sort((a, b) => along(part, a) - along(part, b))
        .map(rounded)
      return [
        ...windowsSoFar.filter((window) => !overlapping.includes(window)),
        [assertDefined(ends[0]), assertDefined(ends.at(-1))] as const,
      ]
    }, lot.windows)
    return parts.length > 0 ? { ...lot, windows } : lot
  })
}

/** Gives each lot on a corridor one door onto it, unless it has one there. */
export function withDoorsAlong(lots: readonly LotPlan[], line: Segment): LotPlan[] {
  return wallsAlong(lots, line, HALF_A_CORRIDOR).map((parts, i) => {
    const lot = assertDefined(lots[i])
    const widest = minBy(parts, (part) => -distance(...part), -NARROWEST_DOOR)
    return widest && !parts.some((part) => isCovered(part, lot.doors))
      ? { ...lot, doors: [...lot.doors, rounded(pointAt(widest, 0.5))] }
      : lot
  })
}
