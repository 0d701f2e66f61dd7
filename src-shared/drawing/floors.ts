import type { FloorPlan, Setup } from '../building/setup'
import { floorOf, renumber } from './lots'
import { freeId } from './naming'

/** Puts a floor above floor `below`: a copy of it, or an empty one with the same wings. */
export function addFloor(setup: Setup, below: number, copy: boolean, nameOf: (id: string) => string): Setup {
  const id = freeId(setup.floors, String)
  const source = floorOf({ setup, floor: below })
  const floor: FloorPlan = {
    ...(copy ? source : { wings: source.wings, lots: [] }),
    id,
    name: nameOf(id),
    label: undefined,
  }
  return renumber({ setup: { ...setup, floors: setup.floors.toSpliced(below + 1, 0, floor) }, floor: below + 1 })
}

export function moveFloor(setup: Setup, from: number, to: number): Setup {
  return { ...setup, floors: setup.floors.toSpliced(from, 1).toSpliced(to, 0, floorOf({ setup, floor: from })) }
}
