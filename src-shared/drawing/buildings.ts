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
  const others = floors.filter((each) => !inOneBuilding(each, floor))
  return !others.some(({ lots }) => lots.some((lot) => lot.shafts.some((id) => sameId(id, shaft.id))))
}

/** Gives the floors of one building another name; with `undefined`, those that have none. */
export function withBuildingRenamed(setup: Setup, old: string | undefined, building: string): Setup {
  return {
    ...setup,
    floors: setup.floors.map((floor) => (inOneBuilding(floor, { building: old }) ? { ...floor, building } : floor)),
  }
}
