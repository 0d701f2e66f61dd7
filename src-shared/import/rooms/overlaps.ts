import { groupBy, sum } from '@shared/basics/lists'
import type { Area } from '@shared/basics/units'
import { commonPart } from '@shared/building/clipping'
import { areaOf, boxOf, nearbyPairs, sharedArea, type Outline } from '@shared/building/geometry'
import { roomOf, type Room } from './storey'

/** In hundredths of a m². */
export function overlapOf(a: Outline, b: Outline): Area {
  return sharedArea(boxOf(a), boxOf(b)) > 0 ? sum(commonPart(a, b), (region) => roomOf(region).area) : 0
}

/** A room that has this part of its area in another lies in that. */
const NEARLY_ALL = 0.9
/** Rooms that are drawn to the middle of their walls may overlap this much. */
const SLIGHT: Area = 50

export interface Sorted {
  readonly rooms: Room[]
  /** Doubles, and spaces that only sum up other rooms. */
  readonly dropped: Room[]
  readonly overlapping: [Room, Room][]
}

/** Tells the rooms of a storey from the spaces that lie over them. `isSum` says that the file calls a space such. */
export function withoutCovers(all: readonly Room[], isSum: (room: Room) => boolean): Sorted {
  const size = ({ outline }: Room): Area => areaOf(outline)
  const pairs = nearbyPairs(all, 0)
    .map((pair) => pair.sort((a, b) => size(b) - size(a) || all.indexOf(a) - all.indexOf(b)))
    .map(([large, small]) => ({ large, small, shared: overlapOf(large.outline, small.outline) }))
    .filter(({ shared }) => shared > SLIGHT)
  const dropped = new Set(
    all.filter(
      (room) =>
        isSum(room) &&
        pairs.some(({ large, small }) => (large === room && !isSum(small)) || (small === room && !isSum(large))),
    ),
  )
  const standing = (): typeof pairs => pairs.filter(({ large, small }) => !dropped.has(large) && !dropped.has(small))
  for (const { large, small, shared } of standing()) {
    if (shared >= 0.97 * size(large) && !dropped.has(large)) dropped.add(large.id || !small.id ? small : large)
  }
  const within = groupBy(
    standing().filter(({ small, shared }) => shared >= NEARLY_ALL * size(small)),
    ({ large }) => large,
  )
  for (const [large, inner] of within) {
    if (inner.length > 1 && sum(inner, ({ shared }) => shared) > size(large) / 2) dropped.add(large)
  }
  return {
    rooms: all.filter((room) => !dropped.has(room)),
    dropped: [...dropped],
    overlapping: standing().map(({ large, small }) => [large, small]),
  }
}
