// Where a suggested door may come: on a corridor, stairs, an entrance or the outside, and never into another room.
import { memoized, minBy } from '../basics/lists'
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
  shifted,
  turn,
  wallsOf,
  type Outline,
  type Point,
  type Segment,
} from '../building/geometry'
import type { CommonArea, FloorPlan, LotPlan } from '../building/setup'
import { storeyNamed } from '../building/storeys'
import { ON_WALL } from './openings'
import { facesAnother } from './outside-walls'

/** What a door needs of a wall, with its frame. */
export const DOOR_ROOM: Length = 1000
/** A wall whose line passes this near to a door is taken to open on the same way. */
const IN_LINE: Length = 300
/** Farther than any building reaches. */
const HORIZON: Length = 1_000_000
const PASSAGE_KINDS: readonly CommonArea['kind'][] = ['corridor', 'stairs', 'entrance', 'outdoor']
/** The places to try along a wall, as parts of its length. */
const PLACES = [0.5, 0.2, 0.8]

const surroundingsOf = memoized(({ lots, common = [], lastImport }: FloorPlan) => {
  const outlinesOf = (rooms: readonly { outline: Outline }[]): Outline[] => rooms.map(({ outline }) => outline)
  const leftOutRooms = lastImport?.rooms.filter(({ role }) => role === 'none') ?? []
  return {
    passages: outlinesOf(common.filter(({ kind }) => PASSAGE_KINDS.includes(kind))),
    rooms: outlinesOf([...lots, ...common.filter(({ kind }) => !PASSAGE_KINDS.includes(kind))]),
    leftOutRooms: outlinesOf(leftOutRooms),
  }
})

/** What lies behind a door at this point of a wall that runs counter-clockwise. `unknown` is a gap within the building. */
function behind(floor: FloorPlan, wall: Segment, at: Point): 'passage' | 'room' | 'outside' | 'unknown' {
  const { passages, rooms, leftOutRooms } = surroundingsOf(floor)
  const halfDoor = (0.45 * DOOR_ROOM) / distance(...wall)
  const stretchAround = (part: number): Segment => [pointAt(wall, part - 0.01), pointAt(wall, part + 0.01)]
  const stretches = [-halfDoor, 0, halfDoor].map((offset) => stretchAround(along(wall, at) + offset))
  if (stretches.every((stretch) => facesAnother(stretch, passages))) return 'passage'
  if (stretches.some((stretch) => facesAnother(stretch, [...rooms, ...passages, ...leftOutRooms]))) return 'room'
  const view: Segment = [shifted(at, leftOf(wall), -ON_WALL), shifted(at, leftOf(wall), -HORIZON)]
  const isBlocked = [...rooms, ...passages, ...leftOutRooms].flatMap(wallsOf).some((other) => crosses(view, other))
  return isBlocked ? 'unknown' : 'outside'
}

function crosses(a: Segment, b: Segment): boolean {
  return turn(...a, b[0]) * turn(...a, b[1]) <= 0 && turn(...b, a[0]) * turn(...b, a[1]) < 0
}

/** Whether a door of the floor lies in line with this wall, and opens on the same kind of place. */
function hasDoorInLine(floor: FloorPlan, wall: Segment, place: ReturnType<typeof behind>): boolean {
  return floor.lots.some(({ doors, outline }) =>
    doors
      .filter((door) => Math.abs(turn(...wall, door)) <= IN_LINE * distance(...wall))
      .some((door) => {
        const doorWall = nearestWall(counterClockwise(outline), door)
        const facesSameWay = distance(leftOf(doorWall), leftOf(wall)) < 0.1
        return facesSameWay && behind(floor, doorWall, nearestOn(doorWall, door)) === place
      }),
  )
}

/** How good a place for a door is, from 0 up; undefined where no door may come. */
function rankOfSpot(floor: FloorPlan, wall: Segment, at: Point): number | undefined {
  const place = behind(floor, wall, at)
  if (place === 'passage') return 0
  if (place === 'room') return undefined
  // Where the passages are drawn, a gap between rooms is none of them.
  if (place === 'unknown' && surroundingsOf(floor).passages.length > 0) return undefined
  if (hasDoorInLine(floor, wall, place)) return 1
  return place === 'outside' && storeyNamed(floor.name) === 0 ? 2 : undefined
}

/** The best place for one more door of a lot. Above the ground floor, the outside counts only beside other doors. */
export function spotForDoor(floor: FloorPlan, lot: LotPlan): { at: Point; wall: Segment } | undefined {
  const isFree = (at: Point): boolean =>
    lot.doors.every((door) => distance(door, at) >= DOOR_ROOM) &&
    lot.windows.every((window) => distanceTo(window, at) > DOOR_ROOM / 2)
  const spots = wallsOf(counterClockwise(lot.outline)).flatMap((wall) =>
    PLACES.filter((part) => Math.min(part, 1 - part) * distance(...wall) >= DOOR_ROOM / 2).flatMap((part) => {
      const at = rounded(pointAt(wall, part))
      const rank = isFree(at) ? rankOfSpot(floor, wall, at) : undefined
      return rank === undefined ? [] : { at, wall, rank }
    }),
  )
  return minBy(spots, ({ rank }) => rank)
}
