import { rentDue, type Placement } from '../allocation/check'
import { assertDefined } from '../basics/assert'
import { groupBy, sum } from '../basics/lists'
import type { Area, Cents } from '../basics/units'
import type { Building } from '../building/building'
import { reservePrice } from '../building/space'
import { message, type Phrase } from '../messages'

/** What a part of the building brings, beside the least that it could have. */
export interface RentFigures {
  readonly name: Phrase
  readonly spaces: number
  /** Of the spaces that are let. */
  readonly area: Area
  readonly rent: Cents
  readonly reserve: Cents
  readonly vacant: Area
}

/** A longer table would not leave room for the plans, so the floors of a tower share rows. */
const MOST_ROWS = 15

export function rentFigures(building: Building, name: Phrase, placements: readonly Placement[]): RentFigures {
  const held = placements.filter(({ tenant }) => tenant)
  return {
    name,
    spaces: held.length,
    area: sum(held, ({ space }) => space.area),
    rent: sum(held, rentDue),
    reserve: sum(held, ({ space }) => reservePrice(building, space)),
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
  const together = Math.ceil(floors.length / MOST_ROWS)
  return [...groupBy(floors, (floor) => Math.floor(floors.indexOf(floor) / together)).values()].map((own) => {
    const from = assertDefined(own[0]).label
    const to = assertDefined(own.at(-1)).label
    const name = own.length > 1 ? message('board.floors', { from, to }) : from
    return rentFigures(
      building,
      name,
      placements.filter(({ space }) => own.includes(space.floor)),
    )
  })
}
