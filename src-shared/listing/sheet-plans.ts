import type { Shaft } from '../building/setup'
import type { Space } from '../building/space'
import type { Words } from '../messages'
import { layOutFloor } from '../plan/FloorDrawing'
import type { PlanLayout } from '../plan/layout'
import { OWN_PAINT } from '../plan/palette'
import type { Overlay } from '../plan/readers-plan'
import { layOutSpace } from '../plan/space-plan'

const LARGE_TEXT = [{ main: 12, minor: 10 }]
const SMALL_TEXT = [{ main: 8, minor: 8 }]

export function overlayMarking(space: Space): Overlay {
  return { spaces: [{ space, paint: OWN_PAINT, lines: [] }], isBare: true }
}

/** The plan that a sheet opens with. */
export function largePlanOf(
  space: Space,
  shafts: readonly Shaft[],
  width: number,
  height: number,
  words: Words,
): PlanLayout {
  return layOutSpace(space, shafts, { width, height, textSizes: LARGE_TEXT }, words)
}

/** The plan on a card. */
export function smallPlanOf(space: Space, width: number, height: number, words: Words): PlanLayout {
  return layOutSpace(space, [], { width, height, textSizes: SMALL_TEXT, isThumbnail: true }, words)
}

/** The space's floor, with the space marked. */
export function placePlanOf(space: Space, width: number, height: number, words: Words): PlanLayout {
  return layOutFloor(space.floor, overlayMarking(space), words, { width, height, isThumbnail: true })
}
