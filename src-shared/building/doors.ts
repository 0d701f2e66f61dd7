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

/** What a wall looks out on is looked for this far outside its lot, which is past the thickest wall. */
const DOORSTEP: Length = 600

/** The point just outside a lot, at a door or a window. */
function outsideOf({ outline }: Lot, opening: Point): Point {
  const wall = nearestWall(counterClockwise(outline), opening)
  return shifted(nearestOn(wall, opening), leftOf(wall), -DOORSTEP)
}

/** The lot on the other side of a door or a window, if any. */
export function lotBehind(lot: Lot, opening: Point): Lot | undefined {
  const outside = outsideOf(lot, opening)
  return lot.floor.lots.find(({ outline }) => contains(outline, outside))
}

/** Whether a door or a window of a lot leads out of the space, and not to another of its lots. */
export function leadsOutOf({ lots }: Space, lot: Lot, opening: Point): boolean {
  const outside = outsideOf(lot, opening)
  return !lots.some(({ outline }) => contains(outline, outside))
}

/** The doors by which one enters a space. */
export function doorsOf(space: Space): Door[] {
  return space.lots.flatMap((lot) =>
    lot.plan.doors
      .filter((door) => leadsOutOf(space, lot, door))
      .map((at) => ({
        lot,
        at,
        opensOn: space.floor.plan.common?.find(({ outline }) => contains(outline, outsideOf(lot, at))),
      })),
  )
}
