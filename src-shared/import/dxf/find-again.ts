// A drawing with only walls has no rooms to compare with its last version, so they are looked for where they were.
import { boxOf, contains, thicknessOf, type Outline, type Point } from '@shared/building/geometry'
import { overlappingPairs } from '@shared/building/overlap'
import type { TakenRoom } from '@shared/building/setup'
import { spotIn } from '@shared/plan/spots'
import type { Room } from '../rooms/storey'
import { THICKEST_WALL, type RoomFinder } from './room-around'

/** Not halves or thirds, since that is where an architect puts a new wall. */
const PROBE_FRACTIONS = [0.07, 0.23, 0.41, 0.59, 0.77, 0.93]

/** Points all over a room, so that each part is found where it has been divided. */
function probesIn(outline: Outline): Point[] {
  const { left, right, bottom, top } = boxOf(outline)
  const grid = PROBE_FRACTIONS.flatMap((x) =>
    PROBE_FRACTIONS.map((y): Point => [left + x * (right - left), bottom + y * (top - bottom)]),
  )
  return [spotIn(outline).at, ...grid].filter((point) => contains(outline, point))
}

/** The rooms that the walls now enclose in the places of `oldRooms`, but for the places of the `knownRooms`. */
export function roomsFoundAgain(
  roomAround: RoomFinder,
  oldRooms: readonly TakenRoom[],
  knownRooms: readonly Room[],
): Room[] {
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
