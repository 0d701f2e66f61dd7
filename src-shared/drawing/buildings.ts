import { sameId } from '../basics/ids'
import { unique } from '../basics/lists'
import type { FloorPlan, Setup, Shaft } from '../building/setup'

export function inOneBuilding(a: Pick<FloorPlan, 'building'>, b: Pick<FloorPlan, 'building'>): boolean {
  return sameId(a.building ?? '', b.building ?? '')
}

export function buildingsOf({ floors }: Setup): string[] {
  return unique(floors.flatMap(({ building }) => building ?? []))
}

/** A shaft serves one building: that of the lots which reach it. One that none reaches yet can serve any. */
export function mayServe({ floors }: Setup, shaft: Shaft, floor: Pick<FloorPlan, 'building'>): boolean {
  const otherBuildingsFloors = floors.filter((each) => !inOneBuilding(each, floor))
  return !otherBuildingsFloors.some(({ lots }) => lots.some((lot) => lot.shafts.some((id) => sameId(id, shaft.id))))
}

/**
 * Renames a building on all its floors. With `undefined` for the old name, it names the floors that have no building.
 */
export function withBuildingRenamed(setup: Setup, oldName: string | undefined, building: string): Setup {
  return {
    ...setup,
    floors: setup.floors.map((floor) => (inOneBuilding(floor, { building: oldName }) ? { ...floor, building } : floor)),
  }
}
