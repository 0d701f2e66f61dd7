import { memoized, sum } from '../basics/lists'
import { boundsOf, within, type Area } from '../basics/units'
import type { Building, Lot } from './building'
import { counterClockwise, leftOf, nearestWall, pointAt } from './geometry'
import { reservePrice, type Space } from './space'
import { usesOpenTo } from './suitability'

export const COMPASS = ['north', 'east', 'south', 'west'] as const
export type Direction = (typeof COMPASS)[number]

/** Areas are in m², and the budget in euros. An absent field does not narrow the search. */
export interface SpaceFilter {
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

export function spacesMatching(building: Building, spaces: readonly Space[], filter: SpaceFilter): Space[] {
  const area = boundsOf(filter.minArea, filter.maxArea)
  const price = boundsOf(0, filter.budget)
  const type = building.types.find(filter.type ?? '')
  return spaces.filter(
    (space) =>
      within(space.area, area) &&
      (filter.floor ?? space.floor.id) === space.floor.id &&
      within(reservePrice(building, space), price) &&
      (!filter.facing || directionsOf(building, space).includes(filter.facing)) &&
      (!type || usesOpenTo(building, type, space).length > 0),
  )
}

/** The spaces that share a lot with the wanted one and differ least from it in area, nearest first. */
export function nearestSpaces(spaces: readonly Space[], wanted: Space, count: number): Space[] {
  const shared = (space: Space): Area => sum(space.lots, (lot) => (wanted.lots.includes(lot) ? lot.area : 0))
  return (
    spaces
      .filter((space) => shared(space) > 0)
      // Losing a lot that the bidder chose counts double.
      .map((space) => ({ space, difference: space.area - shared(space) + 2 * (wanted.area - shared(space)) }))
      .sort((a, b) => a.difference - b.difference)
      .slice(0, count)
      .map(({ space }) => space)
  )
}
