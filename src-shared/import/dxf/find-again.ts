// A drawing with only walls has no rooms to compare with its last version, so they are looked for where they were.
import { assertDefined } from '@shared/basics/assert'
import { minBy } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import { boxOf, contains, outlineOf, shifted, thicknessOf, type Outline, type Point } from '@shared/building/geometry'
import { overlappingPairs } from '@shared/building/overlap'
import type { TakenRoom } from '@shared/building/setup'
import { spotIn } from '@shared/plan/spots'
import { driftOf } from '../rooms/matching'
import type { Room } from '../rooms/storey'
import { THICKEST_WALL, type RoomFinder } from './room-around'

export type OldRoom = Pick<TakenRoom, 'id' | 'role' | 'isWalled' | 'outline' | 'area'>

/** Not halves or thirds, since that is where an architect puts a new wall. */
const PROBE_FRACTIONS = [0.07, 0.23, 0.41, 0.59, 0.77, 0.93]

const KILOMETRE: Length = 1_000_000

/** Points all over a room, so that each part is found where it has been divided. */
function probesIn(outline: Outline): Point[] {
  const { left, right, bottom, top } = boxOf(outline)
  const grid = PROBE_FRACTIONS.flatMap((x) =>
    PROBE_FRACTIONS.map((y): Point => [left + x * (right - left), bottom + y * (top - bottom)]),
  )
  return [spotIn(outline).at, ...grid].filter((point) => contains(outline, point))
}

/** A room that was found, and the room of the last version in whose place it is. */
type Find = readonly [room: Room, predecessor: OldRoom]

function roomsInPlacesOf(roomAround: RoomFinder, oldRooms: readonly OldRoom[], drawnRooms: readonly Room[]): Find[] {
  const finds: Find[] = []
  for (const point of oldRooms.flatMap(({ outline }) => probesIn(outline))) {
    const others = [...drawnRooms, ...finds.map(([room]) => room)]
    const room = others.some(({ outline }) => contains(outline, point)) ? null : roomAround(point)
    if (!room || thicknessOf(room.outline) <= THICKEST_WALL || overlappingPairs(others, [room], 0.5).length > 0)
      continue
    const [[predecessor] = []] = overlappingPairs(oldRooms, [room], 0.5)
    if (predecessor) finds.push([room, predecessor])
  }
  return finds
}

/** How far a plan may have moved: to another origin of map coordinates, or so that one corner meets that of the walls. */
function likelyShifts(oldRooms: readonly OldRoom[], walls: readonly Outline[]): Point[] {
  const oldCorners = outlineOf(boxOf(oldRooms.flatMap(({ outline }) => outline)))
  const byCorner = outlineOf(boxOf(walls.flat())).map((corner, i) => shifted(corner, assertDefined(oldCorners[i]), -1))
  const [x, y] = assertDefined(byCorner[0])
  return [[Math.round(x / KILOMETRE) * KILOMETRE, Math.round(y / KILOMETRE) * KILOMETRE], ...byCorner]
}

/** The walls of a storey. `roomAround` gives a room with its number, where the drawing has one. */
interface WalledPlan {
  readonly walls: readonly Outline[]
  readonly roomAround: RoomFinder
}

const keptNumbers = (finds: readonly Find[]): number =>
  finds.filter(([{ id }, predecessor]) => id !== undefined && id === predecessor.id).length

const keptAreas = (finds: readonly Find[]): number =>
  finds.filter(([{ area }, predecessor]) => area === predecessor.area).length

function findsIn(
  { walls, roomAround }: WalledPlan,
  lastRooms: readonly OldRoom[],
  drawnRooms: readonly Room[],
): Find[] {
  const oldRooms = roomsToLookFor(lastRooms, drawnRooms)
  if (oldRooms.length === 0 || walls.length === 0) return []
  const foundAt = (by: Point): Find[] => {
    const moved = oldRooms.map((room) => ({ ...room, outline: room.outline.map((corner) => shifted(corner, by)) }))
    return roomsInPlacesOf(roomAround, moved, drawnRooms)
  }
  const inPlace = foundAt(driftOf(lastRooms, drawnRooms))
  const half = oldRooms.length / 2
  const hasNumbers = inPlace.some(([room, predecessor]) => room.id && predecessor.id)
  if ((hasNumbers ? keptNumbers(inPlace) : inPlace.length) > half) return inPlace
  const tries = [inPlace, ...likelyShifts(lastRooms, walls).map(foundAt)]
  const byNumbers = minBy(tries, (finds) => -keptNumbers(finds), -half)
  // In a row of like rooms any shift finds like areas, so those decide only where little is found in place.
  return byNumbers ?? (inPlace.length > half ? inPlace : assertDefined(minBy(tries, (finds) => -keptAreas(finds))))
}

/** In a drawing that has outlines, the `drawnRooms`, a room whose outline has gone was removed by the architect. */
export function roomsToLookFor(lastRooms: readonly OldRoom[], drawnRooms: readonly Room[]): OldRoom[] {
  return lastRooms.filter(({ isWalled }) => isWalled || drawnRooms.length === 0)
}

/** The rooms that the walls now enclose where the last version had rooms without outlines. */
export function roomsFoundAgain(plan: WalledPlan, lastRooms: readonly OldRoom[], drawnRooms: readonly Room[]): Room[] {
  return findsIn(plan, lastRooms, drawnRooms).map(([room, { role }]) => ({ ...room, earlierRole: role }))
}
