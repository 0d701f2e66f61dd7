// Which rooms of a new version of the architect's file belong to which lots.
import { linkedGroups, unique } from '@shared/basics/lists'
import { overlappingPairs } from '@shared/building/overlap'
import type { LotPlan, TakenRoom } from '@shared/building/setup'
import { successorsOf } from './matching'

/** Some lots, the rooms of the old file that they were made of if those are known, and the rooms of the new file. */
export interface LotGroup {
  readonly lots: readonly LotPlan[]
  readonly oldRooms?: readonly TakenRoom[]
  readonly newRooms: readonly TakenRoom[]
}

function inGroups<Room extends TakenRoom>(
  lots: readonly LotPlan[],
  rooms: readonly Room[],
  pairs: [LotPlan, Room][],
): { lots: LotPlan[]; rooms: Room[] }[] {
  return linkedGroups<LotPlan | Room>([...lots, ...rooms], pairs).map((members) => ({
    lots: lots.filter((lot) => members.includes(lot)),
    rooms: rooms.filter((room) => members.includes(room)),
  }))
}

/** Groups lots with new rooms by place and number, for lots whose old rooms are unknown. */
export function groupsByPlace(lots: readonly LotPlan[], newRooms: readonly TakenRoom[]): LotGroup[] {
  const matched = [...successorsOf(lots, newRooms)]
  const isMatched = (each: LotPlan | TakenRoom): boolean => matched.some((pair) => pair.includes(each))
  const otherPairs = overlappingPairs(lots, newRooms, 0.6).filter((pair) => !pair.every(isMatched))
  return inGroups(lots, newRooms, [...matched, ...otherPairs]).map(({ lots: groupLots, rooms }) => ({
    lots: groupLots,
    newRooms: rooms,
  }))
}

export function groupsOf(
  lots: readonly LotPlan[],
  oldRooms: readonly TakenRoom[],
  newRooms: readonly TakenRoom[],
): LotGroup[] {
  const successors = successorsOf(oldRooms, newRooms)
  // A lot that staff drew has no room, and a room that staff deleted has no lot. The revision leaves both that way.
  const importedGroups = inGroups(lots, oldRooms, overlappingPairs(lots, oldRooms, 0.5)).filter(
    (group) => group.lots.length > 0 && group.rooms.length > 0,
  )
  const matchedRooms = new Set(successors.values())
  const addedRooms = new Set(newRooms.filter((room) => !matchedRooms.has(room)))
  const revisedGroups = importedGroups.map(({ lots: groupLots, rooms }): LotGroup => {
    // What the architect cuts from a room that staff merged stays in that lot.
    const cutOffRooms =
      groupLots.length < rooms.length ? overlappingPairs(groupLots, [...addedRooms], 0.5).map(([, room]) => room) : []
    for (const room of cutOffRooms) addedRooms.delete(room)
    return {
      lots: groupLots,
      oldRooms: rooms,
      newRooms: [...rooms.flatMap((room) => successors.get(room) ?? []), ...unique(cutOffRooms)],
    }
  })
  const lotsByStaff = lots.filter((lot) => !importedGroups.some((group) => group.lots.includes(lot)))
  return [
    // A file that has none of the old rooms is another part of the floor.
    ...(successors.size > 0 ? revisedGroups : []),
    ...groupsByPlace(lotsByStaff, [...addedRooms]).filter(({ newRooms }) => newRooms.length > 0),
  ]
}
