import { memoized, unique } from '@shared/basics/lists'
import type { Building } from '@shared/building/building'
import { divisionsOf } from '@shared/building/divisions'
import type { Space } from '@shared/building/space'

/** Every way to divide the whole building, as the paths from node 0 to the last node. Each step is a space. */
export interface Graph {
  readonly nodes: number
  /** By step. The steps into a node come before those out of it. */
  readonly from: Int32Array
  readonly to: Int32Array
  readonly space: Int32Array
  /** The spaces that are in some division. */
  readonly numberOf: ReadonlyMap<Space, number>
  /** Lots are numbered too. */
  readonly lotsOf: readonly (readonly number[])[]
  readonly spacesWith: readonly (readonly number[])[]
}

/** Null where a floor cannot be divided, or can be in too many ways. */
export const graphOf = memoized((building: Building): Graph | null => {
  const floors = divisionsOf(building)
  if (floors.length === 0 || floors.length < building.floors.filter(({ freeLots }) => freeLots.length > 0).length)
    return null
  let nodes = 1
  // A floor's divisions lead from its last set to its set 0, and are walked backward here: from nothing to all its lots.
  const steps = floors.flatMap((floor) => {
    const first = nodes - 1
    nodes += floor.sets - 1
    return floor.steps.map(({ from, to, part }) => ({ from: first + to, to: first + from, part }))
  })
  const spaces = unique(steps.map(({ part }) => part))
  const numberOf = new Map(spaces.map((space, i) => [space, i]))
  const lotNumbers = new Map(building.freeLots.map((lot, i) => [lot, i]))
  const lotsOf = spaces.map(({ lots }) => lots.map((lot) => lotNumbers.get(lot)!).sort((a, b) => a - b))
  const spacesWith = building.freeLots.map((): number[] => [])
  lotsOf.forEach((lots, space) => lots.forEach((lot) => spacesWith[lot]!.push(space)))
  return {
    nodes,
    from: Int32Array.from(steps, ({ from }) => from),
    to: Int32Array.from(steps, ({ to }) => to),
    space: Int32Array.from(steps, ({ part }) => numberOf.get(part)!),
    numberOf,
    lotsOf,
    spacesWith,
  }
})
