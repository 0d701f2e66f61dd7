import { sum } from '@shared/basics/lists'
import type { Building } from '@shared/building/building'
import { floorLayouts } from '@shared/building/layout'

/** With more valid spaces than this, the plain model takes HiGHS minutes and gigabytes. */
const MOST_SPACES_FOR_PLAIN = 15_000

export function connectedSpacesIn(building: Building): number {
  return sum(floorLayouts(building).values(), ({ layout }) => layout.sets.length)
}

export function fitsPlainModel(building: Building): boolean {
  return connectedSpacesIn(building) <= MOST_SPACES_FOR_PLAIN
}
