import { assertDefined } from '../basics/assert'
import { sameId } from '../basics/ids'
import { amountFor } from '../building/building'
import type { Point } from '../building/geometry'
import type { LotPlan, Setup, Shaft } from '../building/setup'
import { STARTING_CAPACITY } from '../building/starting-setup'
import { inOneBuilding, mayServe } from './buildings'
import { floorOf, touches } from './lots'
import { freeId } from './naming'

export function reaches(lot: LotPlan, shaft: Shaft): boolean {
  return lot.shafts.some((id) => sameId(id, shaft.id))
}

export function linked(lot: LotPlan, shaft: Shaft, isLinked: boolean): LotPlan {
  if (reaches(lot, shaft) === isLinked) return lot
  return { ...lot, shafts: isLinked ? [...lot.shafts, shaft.id] : lot.shafts.filter((id) => !sameId(id, shaft.id)) }
}

/** Links a shaft to the lots in this floor's building for which `should` says so, and to no others there. */
export function linkShaft(setup: Setup, at: number, shaft: Shaft, should: (lot: LotPlan) => boolean): Setup {
  const startFloor = floorOf({ setup, floor: at })
  return {
    ...setup,
    floors: setup.floors.map((floor) =>
      inOneBuilding(floor, startFloor)
        ? { ...floor, lots: floor.lots.map((lot) => linked(lot, shaft, should(lot))) }
        : floor,
    ),
  }
}

/** A shaft like the last one, linked to the lots that it touches on every floor of this floor's building. */
export function addShaft(setup: Setup, at: Point, floor = 0): Setup {
  const last = setup.shafts.at(-1)
  const capacity =
    last?.capacity ?? Object.fromEntries(setup.utilities.map(({ id }) => [id, amountFor(STARTING_CAPACITY, id) ?? 0]))
  const shaft = {
    id: freeId(setup.shafts, (n) => `S${n}`),
    kind: last?.kind ?? setup.uses[0]?.shaftKind ?? 'S',
    at,
    capacity,
  }
  return linkShaft({ ...setup, shafts: [...setup.shafts, shaft] }, floor, shaft, (lot) => touches(lot.outline, shaft))
}

/** Moves a shaft, and links it to the lots that it then touches. A link that was made or broken by hand stays so. */
export function moveShaft(setup: Setup, index: number, at: Point): Setup {
  const oldShaft = assertDefined(setup.shafts[index])
  const shaft = { ...oldShaft, at }
  const floor = Math.max(
    0,
    setup.floors.findIndex((each) => mayServe(setup, oldShaft, each)),
  )
  return linkShaft({ ...setup, shafts: setup.shafts.with(index, shaft) }, floor, shaft, (lot) => {
    const touchesNow = touches(lot.outline, shaft)
    return touchesNow === touches(lot.outline, oldShaft) ? reaches(lot, oldShaft) : touchesNow
  })
}
