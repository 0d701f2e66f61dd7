import { rentDue, type Placement } from '../allocation/check'
import { assertDefined } from '../basics/assert'
import { groupBy, sum } from '../basics/lists'
import type { Area, Cents } from '../basics/units'
import type { Building } from '../building/building'
import { reservePrice } from '../building/space'
import { message, type Phrase } from '../messages'

/** The rent that a part of the building brings in, beside its reserve price. */
export interface RentFigures {
  readonly name: Phrase
  readonly spaces: number
  /** The area of the spaces that are let. */
  readonly area: Area
  readonly rent: Cents
  readonly reserve: Cents
  readonly vacant: Area
}

/** A longer table would not leave room for the plans, so the floors of a tower share rows. */
const MOST_ROWS = 15

export function rentFigures(building: Building, name: Phrase, placements: readonly Placement[]): RentFigures {
  const letPlacements = placements.filter(({ tenant }) => tenant)
  return {
    name,
    spaces: letPlacements.length,
    area: sum(letPlacements, ({ space }) => space.area),
    rent: sum(letPlacements, rentDue),
    reserve: sum(letPlacements, ({ space }) => reservePrice(building, space)),
    vacant: sum(placements, ({ space, tenant }) => (tenant ? 0 : space.area)),
  }
}

export function rentByType(building: Building, placements: readonly Placement[]): RentFigures[] {
  return building.types.all.map(({ id }) =>
    rentFigures(
      building,
      building.labels.type(id),
      placements.filter(({ tenant }) => tenant?.type.id === id),
    ),
  )
}

export function rentByFloor(building: Building, placements: readonly Placement[]): RentFigures[] {
  const floors = building.floors.filter(({ lots }) => lots.length > 0)
  const floorsPerRow = Math.ceil(floors.length / MOST_ROWS)
  return [...groupBy(floors, (floor) => Math.floor(floors.indexOf(floor) / floorsPerRow)).values()].map((rowFloors) => {
    const from = assertDefined(rowFloors[0]).label
    const to = assertDefined(rowFloors.at(-1)).label
    const name = rowFloors.length > 1 ? message('board.floors', { from, to }) : from
    return rentFigures(
      building,
      name,
      placements.filter(({ space }) => rowFloors.includes(space.floor)),
    )
  })
}
