import { vacantValue } from '@shared/allocation/market'
import { memoized } from '@shared/basics/lists'
import type { Lot } from '@shared/building/building'
import { indivisibleSets } from '@shared/building/indivisible'
import { floorLayouts, spaceAt, type FloorLayout, type LotSet } from '@shared/building/layout'
import type { Space } from '@shared/building/space'
import { spacesOf, wholeFloorOf } from '@shared/building/valid-spaces'
import { columnOf, type Model, type Rows, type Variable } from '.'

/** Models that differ only in their bounds and variables share their limits, and so the variables of each vacant space. */
const known = memoized<Rows['limits'], Record<'exact' | 'relaxed', Map<Space, Variable[]>>>(() => ({
  exact: new Map(),
  relaxed: new Map(),
}))

function vacancyOn(rows: Rows, space: Space, kind: 'exact' | 'relaxed'): Variable[] {
  const { building, limits } = rows
  const made = known(limits)[kind]
  const variables =
    made.get(space) ??
    (kind === 'exact' ? space.shafts : [null]).map((shaft): Variable => {
      const loads = shaft ? limits.loadsOf({ space, tenant: null }, shaft) : limits.leastLoadsOf(space)
      const { rows: own, amounts } = columnOf(rows, space, loads)
      return {
        rows: own,
        amounts,
        space,
        tenant: null,
        kind,
        shaft,
        objective: vacantValue(building, space),
        ticket: 0,
      }
    })
  made.set(space, variables)
  return variables
}

/** A variable for each shaft of a vacant space. */
export function exactVacancy(rows: Rows, space: Space): Variable[] {
  return vacancyOn(rows, space, 'exact')
}

/** Every variable of the papers' plain model. */
export function plainVariables(model: Model): Variable[] {
  const spaces = spacesOf(model.building).filter(({ lots }) => lots.every((lot) => model.vacantLots.has(lot)))
  return [...model.variables, ...spaces.flatMap((space) => exactVacancy(model, space))]
}

/** Tells whether all lots of a set are among these. */
function testOf({ lots }: FloorLayout, among: (lot: Lot) => boolean): (set: LotSet) => boolean {
  const isAmong = lots.map(among)
  return (set) => set.every((position) => isAmong[position])
}

/** The connected valid spaces within these lots, on each floor that has any. */
export function setsWithin(model: Rows, lots: ReadonlySet<Lot>): { floor: FloorLayout; sets: LotSet[] }[] {
  return [...floorLayouts(model.building).values()]
    .filter((floor) => floor.lots.some((lot) => lots.has(lot)))
    .map((floor) => ({ floor, sets: floor.layout.sets.filter(testOf(floor, (lot) => lots.has(lot))) }))
}

/**
 * The model's vacancy, relaxed. A vacant space that holds none of the `exactLots` has no variable of its own: its
 * indivisible parts stand for it, and together they ask no more of any limit and are worth no less. So every
 * allocation is still there, and the bound holds.
 */
export function relaxedVacancy(model: Model, exactLots: ReadonlySet<Lot>): Variable[] {
  const { building, vacantLots } = model
  return [...floorLayouts(building).values()].flatMap((own) => {
    const mayBeVacant = testOf(own, (lot) => vacantLots.has(lot))
    const isRelaxed = testOf(own, (lot) => !exactLots.has(lot))
    const relaxed = indivisibleSets(own.layout).filter((set) => mayBeVacant(set) && isRelaxed(set))
    const hasExact = own.lots.some((lot) => exactLots.has(lot) && vacantLots.has(lot))
    const exact = hasExact ? own.layout.sets.filter((set) => !isRelaxed(set) && mayBeVacant(set)) : []
    const spaces = new Set(exact.map((set) => spaceAt(building, own, set)))
    const whole = own.lots.every((lot) => vacantLots.has(lot)) && wholeFloorOf(building, own.floor)
    if (whole) spaces.add(whole)
    return [
      ...relaxed.flatMap((set) => vacancyOn(model, spaceAt(building, own, set), 'relaxed')),
      ...[...spaces].flatMap((space) => exactVacancy(model, space)),
    ]
  })
}
