// Where a suggested door may come: on a corridor, stairs, an entrance or the outside, and never into another room.
import { memoized, minBy, unique } from '../basics/lists'
import type { Length } from '../basics/units'
import {
  along,
  counterClockwise,
  distance,
  distanceTo,
  leftOf,
  meet,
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
const PASSAGE_KINDS: readonly CommonArea['kind'][] = ['corridor', 'stairs', 'entrance']
/** The places to try along a wall, as parts of its length. */
const PLACES = [0.5, 0.2, 0.8]

const surroundingsOf = memoized(({ lots, common = [], lastImport }: FloorPlan) => {
  const outlinesOf = (rooms: readonly { outline: Outline }[]): Outline[] => rooms.map(({ outline }) => outline)
  const leftOutRooms = lastImport?.rooms.filter(({ role }) => role === 'none') ?? []
  return {
    passages: outlinesOf(common.filter(({ kind }) => PASSAGE_KINDS.includes(kind))),
    outdoorAreas: outlinesOf(common.filter(({ kind }) => kind === 'outdoor')),
    everything: outlinesOf([...lots, ...common, ...leftOutRooms]),
  }
})

/** An outline is that of an outdoor area, such as a gallery or a balcony. `unknown` is a gap within the building. */
type PlaceBehindDoor = 'passage' | 'room' | 'outside' | 'unknown' | Outline

/** What a door at this point would open on. The wall runs counter-clockwise round its lot. */
function placeBehind(floor: FloorPlan, wall: Segment, at: Point): PlaceBehindDoor {
  const { passages, outdoorAreas, everything } = surroundingsOf(floor)
  const halfDoor = (0.45 * DOOR_ROOM) / distance(...wall)
  const stretchAround = (part: number): Segment => [pointAt(wall, part - 0.01), pointAt(wall, part + 0.01)]
  const stretches = [-halfDoor, 0, halfDoor].map((offset) => stretchAround(along(wall, at) + offset))
  const opensOn = (outlines: readonly Outline[]): boolean => stretches.every((each) => facesAnother(each, outlines))
  if (opensOn(passages)) return 'passage'
  const outdoorArea = outdoorAreas.find((outline) => opensOn([outline]))
  if (outdoorArea) return outdoorArea
  if (stretches.some((stretch) => facesAnother(stretch, everything))) return 'room'
  const view: Segment = [shifted(at, leftOf(wall), -ON_WALL), shifted(at, leftOf(wall), -HORIZON)]
  return everything.flatMap(wallsOf).some((other) => meet(view, other)) ? 'unknown' : 'outside'
}

const doorsOn = memoized((floor: FloorPlan) =>
  floor.lots.flatMap((lot) =>
    lot.doors.map((at) => {
      const wall = nearestWall(counterClockwise(lot.outline), at)
      return { lot, at, wall, place: placeBehind(floor, wall, nearestOn(wall, at)) }
    }),
  ),
)

/** Whether doors show that this place is a way in, though it is not drawn as a passage. */
function isUsedAsWay(floor: FloorPlan, wall: Segment, place: PlaceBehindDoor): boolean {
  const doors = doorsOn(floor).filter((door) => door.place === place)
  // A balcony serves one lot, or two.
  if (typeof place !== 'string') return unique(doors.map(({ lot }) => lot)).length > 2
  const isInLine = (door: (typeof doors)[number]): boolean =>
    Math.abs(turn(...wall, door.at)) <= IN_LINE * distance(...wall) && distance(leftOf(door.wall), leftOf(wall)) < 0.1
  return surroundingsOf(floor).passages.length === 0 && doors.some(isInLine)
}

/** How good a place for a door is, from 0 up; undefined where no door may come. */
function rankOfSpot(floor: FloorPlan, wall: Segment, at: Point): number | undefined {
  const place = placeBehind(floor, wall, at)
  if (place === 'passage') return 0
  if (place === 'room') return undefined
  if (isUsedAsWay(floor, wall, place)) return 1
  return place !== 'unknown' && storeyNamed(floor.name) === 0 ? 2 : undefined
}

/** The best place for one more door of a lot. */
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
