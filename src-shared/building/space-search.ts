import { usesOpenTo } from '../bids/resolve-bid'
import { memoized } from '../basics/lists'
import { boundsOf, within } from '../basics/units'
import type { Building, Lot } from './building'
import { counterClockwise, leftOf, nearestWall, pointAt } from './geometry'
import { reservePrice, type Space } from './space'

export const COMPASS = ['north', 'east', 'south', 'west'] as const
export type Direction = (typeof COMPASS)[number]

/** In m² and euros. What is left out does not narrow the search. */
export interface Wishes {
  readonly minArea?: number
  readonly maxArea?: number
  readonly floor?: string
  readonly facing?: Direction
  readonly type?: string
  readonly budget?: number
}

/** The bearings that a lot's windows look out on, in degrees clockwise from the top of the drawing. */
const bearingsOf = memoized(({ outline, plan }: Lot): number[] =>
  plan.windows.map((window) => {
    const [x, y] = leftOf(nearestWall(counterClockwise(outline), pointAt(window, 0.5)))
    return (Math.atan2(-x, -y) * 180) / Math.PI
  }),
)

export function directionsOf(building: Building, space: Space): Direction[] {
  const quarters = space.lots
    .flatMap(bearingsOf)
    .map((bearing) => Math.round((bearing - (building.setup.north ?? 0) + 720) / 90) % 4)
  return COMPASS.filter((_, quarter) => quarters.includes(quarter))
}

export function matching(building: Building, spaces: readonly Space[], wishes: Wishes): Space[] {
  const [area, price] = [boundsOf(wishes.minArea, wishes.maxArea), boundsOf(0, wishes.budget)]
  const type = building.types.find(wishes.type ?? '')
  return spaces.filter(
    (space) =>
      within(space.area, area) &&
      (wishes.floor ?? space.floor.id) === space.floor.id &&
      within(reservePrice(building, space), price) &&
      (!wishes.facing || directionsOf(building, space).includes(wishes.facing)) &&
      (!type || usesOpenTo(building, type, space).length > 0),
  )
}
