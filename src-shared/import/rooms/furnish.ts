import { assertDefined } from '@shared/basics/assert'
import { groupBy, minBy, sum } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import {
  along,
  counterClockwise,
  distance,
  distanceTo,
  nearbyPairs,
  pointAt,
  rounded,
  wallsOf,
  type Outline,
  type Point,
  type Segment,
} from '@shared/building/geometry'
import { areNeighbours, facingPart } from '@shared/building/neighbours'
import type { TakenRoom } from '@shared/building/setup'
import { facesAnother } from '@shared/drawing/outside-walls'
import { message } from '@shared/messages'
import { commonKindOf, isOutdoor } from './common-rooms'
import type { ImportWarning, Room, Storey } from './storey'

/** A room with the doors and windows that count for it. */
export interface ImportedLot extends Room {
  readonly doors: readonly Point[]
  readonly windows: readonly Segment[]
}

/** How far from a room's outline a door or window can be drawn, inside the wall. */
const IN_WALL: Length = 500
/** The second end of a door's swing is taken only where it lies this much nearer to a wall than the first. */
const SECOND_END_HANDICAP: Length = 150
const SHORTEST_OPENING: Length = 150

interface RoomWall {
  readonly room: Room
  readonly wall: Segment
  readonly outline: Outline
}

/** The part of a wall that a line runs along, in either direction. */
function alongside(wall: Segment, [a, b]: Segment): Segment | null {
  const part = facingPart(wall, [a, b], IN_WALL) ?? facingPart(wall, [b, a], IN_WALL)
  return part && distance(...part) >= Math.min(SHORTEST_OPENING, distance(...wall) / 2) ? part : null
}

/** Stretches of one wall, joined where they overlap or touch. */
function joinedAlong(wall: Segment, parts: readonly Segment[]): Segment[] {
  const joined: [Point, Point][] = []
  for (const [from, to] of parts.toSorted((a, b) => along(wall, a[0]) - along(wall, b[0]))) {
    const last = joined.at(-1)
    if (!last || (along(wall, from) - along(wall, last[1])) * distance(...wall) > 10) joined.push([from, to])
    else if (along(wall, to) > along(wall, last[1])) last[1] = to
  }
  return joined
}

/** For each item, the walls that come near it. */
function wallsNear<T>(
  walls: readonly RoomWall[],
  items: readonly T[],
  pointsOf: (item: T) => Outline,
): Map<T, RoomWall[]> {
  const near = new Map(items.map((item): [T, RoomWall[]] => [item, []]))
  const boxed = items.map((item) => ({ item, outline: pointsOf(item) }))
  for (const [a, b] of nearbyPairs<RoomWall | (typeof boxed)[number]>([...walls, ...boxed], IN_WALL)) {
    const [wall, other] = 'wall' in a ? [a, b] : [b, a]
    if ('wall' in wall && 'item' in other) near.get(other.item)?.push(wall)
  }
  return near
}

/**
 * Gives doors and windows to the rooms that are lots, by where they are. A door counts when its other side is no lot,
 * and a window when its other side is no room at all. A balcony is neither.
 */
export function withOpenings(
  { rooms, doors, windows }: Storey,
  isLot: (room: Room) => boolean,
): { lots: ImportedLot[]; strayDoors: number } {
  const lots = rooms.filter(isLot)
  const walls = rooms.flatMap((room) =>
    wallsOf(counterClockwise(room.outline)).map((wall): RoomWall => ({ room, wall, outline: wall })),
  )
  const doorParts = new Map<RoomWall, Segment[]>()
  const windowParts = new Map<RoomWall, Segment[]>()
  const add = (parts: typeof doorParts, wall: RoomWall, part: Segment): unknown =>
    parts.set(wall, [...(parts.get(wall) ?? []), part])
  const indoorOutlines = (exceptRoom: Room, among: readonly Room[]): Outline[] =>
    among.flatMap((room) => (room === exceptRoom || isOutdoor(room) ? [] : [room.outline]))

  let strayDoors = 0
  for (const [ways, near] of wallsNear(walls, doors, (each) => each.flat())) {
    const fits = ways.flatMap((way, rank) =>
      near.flatMap((wall) => {
        const part = alongside(wall.wall, way)
        const off = distanceTo(wall.wall, pointAt(way, 0.5)) + Math.min(rank, 1) * SECOND_END_HANDICAP
        return part && distance(...part) > distance(...way) / 2 ? { way, wall, part, off } : []
      }),
    )
    const best = minBy(fits, ({ off }) => off)
    if (!best) strayDoors++
    // A door in the wall between two rooms belongs to both rooms.
    const sides = fits.filter(({ way }) => way === best?.way)
    for (const [, roomFits] of groupBy(sides, ({ wall }) => wall.room)) {
      const { wall, part } = assertDefined(minBy(roomFits, ({ off }) => off))
      if (isLot(wall.room) && !facesAnother(part, indoorOutlines(wall.room, lots))) add(doorParts, wall, part)
    }
  }
  for (const [window, near] of wallsNear(walls, windows, (each) => each)) {
    for (const wall of near.filter(({ room }) => isLot(room))) {
      const part = alongside(wall.wall, window)
      if (part) add(windowParts, wall, part)
    }
  }

  const byRoom = groupBy(walls, ({ room }) => room)
  const stretches = (room: Room, parts: typeof doorParts): Segment[] =>
    (byRoom.get(room) ?? []).flatMap((wall) => joinedAlong(wall.wall, parts.get(wall) ?? []))
  return {
    strayDoors,
    lots: lots.map((room) => ({
      ...room,
      doors: stretches(room, doorParts).map((part) => rounded(pointAt(part, 0.5))),
      windows: stretches(room, windowParts)
        .filter((part) => !facesAnother(part, indoorOutlines(room, rooms)))
        .map(([a, b]): Segment => [rounded(a), rounded(b)]),
    })),
  }
}

export function strayDoorsWarning(count: number): ImportWarning[] {
  return count > 0 ? [{ code: 'stray-doors', count, text: message('lots.strayDoors', { count }) }] : []
}

const WALL_GAPS: readonly Length[] = [1, 50, 100, 150, 200, 250, 300, 350, 400, 450, 500]

export function neighbourPairs(floors: readonly (readonly Room[])[], gap: Length, minSharedWall: Length): number {
  return sum(
    floors,
    (rooms) =>
      nearbyPairs(rooms, gap).filter(([a, b]) => areNeighbours(a.outline, b.outline, gap, minSharedWall)).length,
  )
}

/** The thinnest wall gap under which nearly all rooms that stand wall to wall are neighbours. */
export function suggestedWallGap(floors: readonly (readonly Room[])[], minSharedWall: Length): Length {
  const mostPairs = neighbourPairs(floors, Math.max(...WALL_GAPS), minSharedWall)
  return WALL_GAPS.find((gap) => neighbourPairs(floors, gap, minSharedWall) >= 0.97 * mostPairs) ?? 1
}

/** Every room of a storey, with the role that staff gave it. */
export function takenRooms(
  storey: Storey,
  roleOf: (room: Room) => TakenRoom['role'],
): { rooms: TakenRoom[]; strayDoors: number } {
  const { lots, strayDoors } = withOpenings(storey, (room) => roleOf(room) === 'lot')
  const byOutline = new Map(lots.map((lot) => [lot.outline, lot]))
  const rooms = storey.rooms.map((room): TakenRoom => {
    const { id, name, isWalled, outline, area } = room
    const role = roleOf(room)
    const { doors = [], windows = [] } = byOutline.get(outline) ?? {}
    const kind = role === 'common' ? (commonKindOf(room) ?? 'other') : undefined
    return { id, name, role, kind, isWalled, outline: outline.map(rounded), area, doors, windows }
  })
  return { rooms, strayDoors }
}
