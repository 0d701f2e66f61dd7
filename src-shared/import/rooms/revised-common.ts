import { overlappingPairs } from '@shared/building/overlap'
import type { CommonArea, TakenRoom } from '@shared/building/setup'
import { tidiedOutline } from '@shared/drawing/split-merge'
import { commonFrom } from './into-setup'
import { successorsOf } from './matching'

/** A new area has no `before`, and a removed area has no `after`. */
export interface CommonChange {
  readonly before?: CommonArea
  readonly after?: CommonArea
}

/** The common areas of a floor after a new version of its storey. Those that staff drew stay. */
export function revisedCommon(
  common: readonly CommonArea[],
  oldRooms: readonly TakenRoom[],
  newRooms: readonly TakenRoom[],
): CommonArea[] {
  const successors = successorsOf(oldRooms, newRooms)
  const remainingAreas = common.flatMap((area) => {
    const room = oldRooms.find(({ outline }) => String(outline) === String(area.outline))
    if (!room) return area
    const next = successors.get(room)
    return next ? { ...area, outline: next.outline } : []
  })
  const matchedRooms = new Set([
    ...successors.values(),
    ...overlappingPairs(remainingAreas, newRooms, 0.9).map(([, room]) => room),
  ])
  return [...remainingAreas, ...newRooms.filter((room) => !matchedRooms.has(room)).map(commonFrom)]
}

export function commonChangesOf(oldAreas: readonly CommonArea[], newAreas: readonly CommonArea[]): CommonChange[] {
  // Copies, since an area that stays is the same object on both sides.
  const successors = successorsOf(
    oldAreas.map((area) => ({ outline: area.outline, area })),
    newAreas.map((area) => ({ outline: area.outline, area })),
  )
  const areaAfter = new Map([...successors].map(([before, after]) => [before.area, after.area]))
  const shapeOf = (area: CommonArea | undefined): string => String(area && tidiedOutline(area.outline))
  const matchedAreas = new Set(areaAfter.values())
  return [
    ...oldAreas
      .map((before) => ({ before, after: areaAfter.get(before) }))
      .filter(({ before, after }) => shapeOf(before) !== shapeOf(after)),
    ...newAreas.filter((area) => !matchedAreas.has(area)).map((after) => ({ after })),
  ]
}
