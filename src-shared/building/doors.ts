import type { Length } from '../basics/units'
import type { Lot } from './building'
import { contains, counterClockwise, leftOf, nearestOn, nearestWall, shifted, type Point } from './geometry'
import type { CommonArea } from './setup'
import type { Space } from './space'

export interface Door {
  readonly lot: Lot
  readonly at: Point
  /** The common area on its other side, where one is drawn. */
  readonly opensOn?: CommonArea
}

/** What a door opens on is looked for this far outside its lot, which is past any wall. */
const DOORSTEP: Length = 600

/** The doors by which one enters a space. A door between two of its own lots is none. */
export function doorsOf({ lots, floor }: Space): Door[] {
  return lots.flatMap((lot) =>
    lot.plan.doors.flatMap((door) => {
      const wall = nearestWall(counterClockwise(lot.outline), door)
      const at = nearestOn(wall, door)
      const doorstep = shifted(at, leftOf(wall), -DOORSTEP)
      if (lots.some(({ outline }) => contains(outline, doorstep))) return []
      return { lot, at, opensOn: floor.plan.common?.find(({ outline }) => contains(outline, doorstep)) }
    }),
  )
}
