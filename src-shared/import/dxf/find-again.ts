// A drawing with only walls has no rooms to compare with its last version, so they are looked for where they were.
import { assertDefined } from '@shared/basics/assert'
import { minBy } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import { boxOf, contains, outlineOf, shifted, thicknessOf, type Outline, type Point } from '@shared/building/geometry'
import { overlappingPairs } from '@shared/building/overlap'
import type { TakenRoom } from '@shared/building/setup'
import { spotIn } from '@shared/plan/spots'
import type { Room } from '../rooms/storey'
import { THICKEST_WALL, type RoomFinder } from './room-around'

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

function roomsInPlacesOf(roomAround: RoomFinder, oldRooms: readonly TakenRoom[], knownRooms: readonly Room[]): Room[] {
  const found: Room[] = []
  for (const point of oldRooms.flatMap(({ outline }) => probesIn(outline))) {
    const others = [...knownRooms, ...found]
    const room = others.some(({ outline }) => contains(outline, point)) ? null : roomAround(point)
    if (!room || thicknessOf(room.outline) <= THICKEST_WALL || overlappingPairs(others, [room], 0.5).length > 0)
      continue
    const [[predecessor] = []] = overlappingPairs(oldRooms, [room], 0.5)
    if (predecessor) found.push({ ...room, earlierRole: predecessor.role })
  }
  return found
}

/** How far a plan may have moved: to another origin of map coordinates, or so that one corner meets that of the walls. */
function likelyShifts(oldRooms: readonly TakenRoom[], walls: readonly Outline[]): Point[] {
  const oldCorners = outlineOf(boxOf(oldRooms.flatMap(({ outline }) => outline)))
  const byCorner = outlineOf(boxOf(walls.flat())).map((corner, i) => shifted(corner, assertDefined(oldCorners[i]), -1))
  const [x, y] = assertDefined(byCorner[0])
  return [[Math.round(x / KILOMETRE) * KILOMETRE, Math.round(y / KILOMETRE) * KILOMETRE], ...byCorner]
}

/**
 * The rooms that the walls now enclose where the last version had rooms without outlines. In a drawing that has
 * outlines, the `drawnRooms`, a room whose outline has gone was removed, and is not looked for.
 */
export function roomsFoundAgain(
  { walls, roomAround }: { readonly walls: readonly Outline[]; readonly roomAround: RoomFinder },
  lastRooms: readonly TakenRoom[],
  drawnRooms: readonly Room[],
): Room[] {
  const oldRooms = lastRooms.filter(({ isWalled }) => isWalled || drawnRooms.length === 0)
  if (oldRooms.length === 0 || walls.length === 0) return []
  const foundAt = (by: Point): Room[] => {
    const moved = oldRooms.map((room) => ({ ...room, outline: room.outline.map((corner) => shifted(corner, by)) }))
    return roomsInPlacesOf(roomAround, moved, drawnRooms)
  }
  const inPlace = foundAt([0, 0])
  if (drawnRooms.length > 0 || inPlace.length > oldRooms.length / 2) return inPlace
  const oldAreas = new Set(oldRooms.map(({ area }) => area))
  const unchangedCount = (rooms: readonly Room[]): number => rooms.filter(({ area }) => oldAreas.has(area)).length
  return minBy([inPlace, ...likelyShifts(oldRooms, walls).map(foundAt)], (rooms) => -unchangedCount(rooms)) ?? inPlace
}
