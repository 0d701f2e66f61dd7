import { sum } from '../basics/lists'
import type { Area } from '../basics/units'
import { commonPart } from './clipping'
import { areaOf, boxOf, nearbyPairs, sharedArea, signedArea, type Outline, type Region } from './geometry'

interface Outlined {
  readonly outline: Outline
}

export function areaOfRegion([outer = [], ...holes]: Region): Area {
  return Math.round((Math.abs(signedArea(outer)) - sum(holes, (hole) => Math.abs(signedArea(hole)))) / 10_000)
}

/** The area that two outlines share. */
export function overlapOf(a: Outline, b: Outline): Area {
  return sharedArea(boxOf(a), boxOf(b)) > 0 ? sum(commonPart(a, b), areaOfRegion) : 0
}

/** The pairs of an old and a new room that share at least this part of the smaller room, the largest overlap first. */
export function overlappingPairs<A extends Outlined, B extends Outlined>(
  oldRooms: readonly A[],
  newRooms: readonly B[],
  part: number,
): [A, B][] {
  const oldSet = new Set<Outlined>(oldRooms)
  return nearbyPairs<A | B>([...oldRooms, ...newRooms], 0)
    .filter(([a, b]) => oldSet.has(a) !== oldSet.has(b))
    .map(([a, b]) => (oldSet.has(a) ? [a, b] : [b, a]) as [A, B])
    .map((pair) => ({ pair, shared: overlapOf(pair[0].outline, pair[1].outline) }))
    .filter(({ pair, shared }) => shared >= part * Math.min(...pair.map(({ outline }) => areaOf(outline))))
    .sort((a, b) => b.shared - a.shared)
    .map(({ pair }) => pair)
}
