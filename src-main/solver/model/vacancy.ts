import { vacantValue } from '@shared/allocation/market'
import { memoized } from '@shared/basics/lists'
import type { Lot } from '@shared/building/building'
import { indivisibleSets } from '@shared/building/indivisible'
import { floorLayouts, spaceAt, type FloorLayout, type LotSet } from '@shared/building/layout'
import type { Space } from '@shared/building/space'
import { spacesOf, wholeFloorOf } from '@shared/building/valid-spaces'
import { columnOf, type Model, type RowIndex, type Variable } from '.'

/** Models that differ only in their bounds and variables share their limits, and so the variables of each vacant space. */
const vacancyCacheOf = memoized<RowIndex['limits'], Record<'exact' | 'relaxed', Map<Space, Variable[]>>>(() => ({
  exact: new Map(),
  relaxed: new Map(),
}))

function vacancyOn(rows: RowIndex, space: Space, kind: 'exact' | 'relaxed'): Variable[] {
  const { building, limits } = rows
  const cache = vacancyCacheOf(limits)[kind]
  const variables =
    cache.get(space) ??
    (kind === 'exact' ? space.shafts : [null]).map((shaft): Variable => {
      const loads = shaft ? limits.loadsOf({ space, tenant: null }, shaft) : limits.leastLoadsOf(space)
      const { rows: columnRows, amounts } = columnOf(rows, space, loads)
      return {
        rows: columnRows,
        amounts,
        space,
        tenant: null,
        kind,
        shaft,
        objective: vacantValue(building, space),
        ticket: 0,
      }
    })
  cache.set(space, variables)
  return variables
}

/** A variable for each shaft of a vacant space. */
export function exactVacancy(rows: RowIndex, space: Space): Variable[] {
  return vacancyOn(rows, space, 'exact')
}

/** Every variable of the papers' plain model. */
export function plainVariables(model: Model): Variable[] {
  const spaces = spacesOf(model.building).filter(({ lots }) => lots.every((lot) => model.vacantLots.has(lot)))
  return [...model.variables, ...spaces.flatMap((space) => exactVacancy(model, space))]
}

/** Makes a test of whether `accepts` holds for every lot of a set. */
function everyLotTest({ lots }: FloorLayout, accepts: (lot: Lot) => boolean): (set: LotSet) => boolean {
  const isAccepted = lots.map(accepts)
  return (set) => set.every((position) => isAccepted[position])
}

/** The connected valid spaces within these lots, on each floor that has any. */
export function setsWithin(model: RowIndex, lots: ReadonlySet<Lot>): { floor: FloorLayout; sets: LotSet[] }[] {
  return [...floorLayouts(model.building).values()]
    .filter((floor) => floor.lots.some((lot) => lots.has(lot)))
    .map((floor) => ({ floor, sets: floor.layout.sets.filter(everyLotTest(floor, (lot) => lots.has(lot))) }))
}

/**
 * The model's vacancy, relaxed. A vacant space that holds none of the `exactLots` has no variable of its own: its
 * indivisible parts stand for it, and together they ask no more of any limit and are worth no less. So every
 * allocation is still there, and the bound holds.
 */
export function relaxedVacancy(model: Model, exactLots: ReadonlySet<Lot>): Variable[] {
  const { building, vacantLots } = model
  return [...floorLayouts(building).values()].flatMap((floorLayout) => {
    const mayBeVacant = everyLotTest(floorLayout, (lot) => vacantLots.has(lot))
    const isRelaxed = everyLotTest(floorLayout, (lot) => !exactLots.has(lot))
    const relaxedSets = indivisibleSets(floorLayout.layout).filter((set) => mayBeVacant(set) && isRelaxed(set))
    const hasExact = floorLayout.lots.some((lot) => exactLots.has(lot) && vacantLots.has(lot))
    const exactSets = hasExact ? floorLayout.layout.sets.filter((set) => !isRelaxed(set) && mayBeVacant(set)) : []
    const spaces = new Set(exactSets.map((set) => spaceAt(building, floorLayout, set)))
    const wholeFloor = floorLayout.lots.every((lot) => vacantLots.has(lot)) && wholeFloorOf(building, floorLayout.floor)
    if (wholeFloor) spaces.add(wholeFloor)
    return [
      ...relaxedSets.flatMap((set) => vacancyOn(model, spaceAt(building, floorLayout, set), 'relaxed')),
      ...[...spaces].flatMap((space) => exactVacancy(model, space)),
    ]
  })
}
