import { groupBy, sum } from '@shared/basics/lists'
import type { Area } from '@shared/basics/units'
import { areaOf, nearbyPairs } from '@shared/building/geometry'
import { overlapOf } from '@shared/building/overlap'
import type { Room } from './storey'

/** A room lies within another room where this part of its area does. */
const NEARLY_ALL = 0.9
/** Rooms that are drawn to the middle of their walls may overlap this much. */
const SLIGHT_OVERLAP: Area = 50

export interface SeparatedRooms {
  readonly rooms: Room[]
  /** Doubles, and spaces that only sum up other rooms. */
  readonly dropped: Room[]
  readonly overlapping: [Room, Room][]
}

/**
 * Separates the rooms of a storey from the spaces that lie over them. `isSummary` says whether the file marks a space
 * as one that sums up others.
 */
export function withoutCovers(allRooms: readonly Room[], isSummary: (room: Room) => boolean): SeparatedRooms {
  const size = ({ outline }: Room): Area => areaOf(outline)
  const pairs = nearbyPairs(allRooms, 0)
    .map((pair) => pair.sort((a, b) => size(b) - size(a) || allRooms.indexOf(a) - allRooms.indexOf(b)))
    .map(([large, small]) => ({ large, small, shared: overlapOf(large.outline, small.outline) }))
    .filter(({ shared }) => shared > SLIGHT_OVERLAP)
  const dropped = new Set(
    allRooms.filter(
      (room) =>
        isSummary(room) &&
        pairs.some(
          ({ large, small }) => (large === room && !isSummary(small)) || (small === room && !isSummary(large)),
        ),
    ),
  )
  const remainingPairs = (): typeof pairs =>
    pairs.filter(({ large, small }) => !dropped.has(large) && !dropped.has(small))
  for (const { large, small, shared } of remainingPairs()) {
    if (shared >= 0.97 * size(large) && !dropped.has(large)) dropped.add(large.id || !small.id ? small : large)
  }
  const pairsByOuterRoom = groupBy(
    remainingPairs().filter(({ small, shared }) => shared >= NEARLY_ALL * size(small)),
    ({ large }) => large,
  )
  for (const [large, inner] of pairsByOuterRoom) {
    if (inner.length > 1 && sum(inner, ({ shared }) => shared) > size(large) / 2) dropped.add(large)
  }
  return {
    rooms: allRooms.filter((room) => !dropped.has(room)),
    dropped: [...dropped],
    overlapping: remainingPairs().map(({ large, small }) => [large, small]),
  }
}
