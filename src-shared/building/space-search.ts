import { memoized, sum } from '../basics/lists'
import { boundsOf, within, type Area } from '../basics/units'
import type { Building, Lot } from './building'
import { boxOf, outlineOf, signedArea } from './geometry'
import { tiltOf, turnedBox, windowsFacing } from './orientation'
import { reservePrice, type Space } from './space'
import { usesOpenTo } from './suitability'

export const COMPASS = ['north', 'east', 'south', 'west'] as const
export type Direction = (typeof COMPASS)[number]

export const SHAPES = ['square', 'long', 'angled'] as const
type SpaceShape = (typeof SHAPES)[number]

/** Areas are in m², and the budget in euros. An absent field does not narrow the search. */
export interface SpaceFilter {
  readonly minArea?: number
  readonly maxArea?: number
  readonly floor?: string
  readonly facing?: Direction
  readonly shape?: SpaceShape
  readonly type?: string
  readonly budget?: number
}

export function directionsOf(building: Building, space: Space): Direction[] {
  return windowsFacing(building, space, COMPASS).map(({ side }) => side)
}

/** The box round a lot once its floor is straightened, and the area of its outline in mm². */
const drawnLot = memoized(({ outline, floor }: Lot) => ({
  corners: outlineOf(turnedBox(outline, -tiltOf(floor))),
  area: Math.abs(signedArea(outline)),
}))

/** A rectangle fills this much of the box round it, since walls and columns take a little. */
const RECTANGLE_FILL = 0.88
const LONGEST_SQUARE = 1.5

export function shapeOf({ lots }: Space): SpaceShape {
  const { left, right, bottom, top } = boxOf(lots.flatMap((lot) => drawnLot(lot).corners))
  const width = right - left
  const depth = top - bottom
  if (sum(lots, (lot) => drawnLot(lot).area) < RECTANGLE_FILL * width * depth) return 'angled'
  return Math.max(width / depth, depth / width) <= LONGEST_SQUARE ? 'square' : 'long'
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
      (!filter.shape || shapeOf(space) === filter.shape) &&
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
