// Which way a building stands, and which way its windows look.
import { groupBy, memoized, minBy, sum } from '../basics/lists'
import type { Length } from '../basics/units'
import type { Building, Floor, Lot } from './building'
import { lotBehind } from './doors'
import {
  boxOf,
  counterClockwise,
  distance,
  leftOf,
  nearestWall,
  pointAt,
  wallsOf,
  type Box,
  type Point,
  type Segment,
} from './geometry'
import type { Space } from './space'

export const COMPASS_POINTS = [
  'north',
  'northEast',
  'east',
  'southEast',
  'south',
  'southWest',
  'west',
  'northWest',
] as const

const DEGREES = 180 / Math.PI

/** Rounding makes a quarter turn exact. */
const rounded = (ratio: number): number => Math.round(ratio * 1e12) / 1e12

/** A point, turned counter-clockwise round the origin. */
export function turned(point: Point, degrees: number): Point {
  if (degrees === 0) return point
  const [x, y] = point
  const sine = rounded(Math.sin(degrees / DEGREES))
  const cosine = rounded(Math.cos(degrees / DEGREES))
  return [x * cosine - y * sine, x * sine + y * cosine]
}

/** The box round some points, once they are turned. */
export function turnedBox(points: readonly Point[], degrees: number): Box {
  return boxOf(points.map((point) => turned(point, degrees)))
}

/** How far a wall is off level or upright, in degrees counter-clockwise from −45 to 45. */
function tiltOfWall([a, b]: Segment): number {
  return ((Math.atan2(b[1] - a[1], b[0] - a[0]) * DEGREES + 405) % 90) - 45
}

/** The tilt that most of a floor's walls have, by length. A floor without one, such as a round one, has none. */
export const tiltOf = memoized(({ lots }: Floor): number => {
  const lengthOf = (walls: readonly Segment[]): Length => sum(walls, (wall) => distance(...wall))
  const walls = lots.flatMap(({ outline }) => wallsOf(outline))
  const commonest =
    minBy(groupBy(walls, (wall) => Math.round(tiltOfWall(wall))).values(), (alike) => -lengthOf(alike)) ?? []
  const longest = minBy(commonest, (wall) => -distance(...wall))
  const tilt = longest && lengthOf(commonest) > lengthOf(walls) / 2 ? tiltOfWall(longest) : 0
  return Math.abs(tilt) < 0.5 ? 0 : tilt
})

/** A lot's windows, each with the bearing that it looks out on, in degrees clockwise from the top of the drawing. */
const windowsOf = memoized((lot: Lot) =>
  lot.plan.windows.map((window) => {
    const middle = pointAt(window, 0.5)
    const [x, y] = leftOf(nearestWall(counterClockwise(lot.outline), middle))
    return {
      window,
      bearing: Math.atan2(-x, -y) * DEGREES,
      length: distance(...window),
      facedLot: lotBehind(lot, middle),
    }
  }),
)

/** The windows of a space, without those between two of its own lots. */
export function outerWindowsOf({ lots }: Space): { window: Segment; bearing: number; length: Length }[] {
  return lots.flatMap(windowsOf).filter(({ facedLot }) => !facedLot || !lots.includes(facedLot))
}

/** The length of a space's windows on each side that has any. The sides go clockwise from north. */
export function windowsFacing<Side>(
  building: Building,
  space: Space,
  sides: readonly Side[],
): { side: Side; length: Length }[] {
  const indexOf = (bearing: number): number =>
    Math.round(((bearing - (building.setup.north ?? 0) + 720) * sides.length) / 360) % sides.length
  const windows = groupBy(outerWindowsOf(space), ({ bearing }) => indexOf(bearing))
  return sides.flatMap((side, i) => {
    const onSide = windows.get(i)
    return onSide ? { side, length: sum(onSide, ({ length }) => length) } : []
  })
}
