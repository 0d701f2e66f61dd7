import { compareText, memoized, sum } from '../basics/lists'
import { ok, type Result } from '../messages/result'
import type { Building, Floor, Lot } from './building'
import { floorLayouts, layoutsOf, spaceAt, type FloorLayout } from './layout'
import { spaceFault, spaceOf, type Space } from './space'

/** All lots of a floor, where they are a valid space. */
export function wholeFloorOf(building: Building, floor: Floor): Space | null {
  if (floor.lots.length === 0) return null
  const whole = spaceOf(building, floor.lots)
  return spaceFault(building, whole) ? null : whole
}

export const byKey = (a: Space, b: Space): number => compareText(a.key, b.key)

/** Every valid space that is free, by floor and then by key, for a building that passed its checks. */
export const spacesOf = memoized((building: Building): readonly Space[] =>
  [...floorLayouts(building).values()].flatMap((floorLayout) => {
    const spaces = new Set(floorLayout.layout.sets.map((set) => spaceAt(building, floorLayout, set)))
    const whole = wholeFloorOf(building, floorLayout.floor)
    if (whole) spaces.add(whole)
    return [...spaces].sort(byKey)
  }),
)

export function countSpaces(building: Building): Result<number> {
  const floors = layoutsOf(building)
  if (!floors.ok) return floors
  const count = ({ floor, lots, layout }: FloorLayout): number => {
    const isListed = layout.sets.some(({ length }) => length === lots.length)
    return layout.sets.length + Number(!isListed && wholeFloorOf(building, floor) !== null)
  }
  return ok(sum(floors.value.values(), count))
}

export function validSpaces(building: Building): Result<readonly Space[]> {
  const floors = layoutsOf(building)
  if (!floors.ok) return floors
  return ok(spacesOf(building))
}

export function unlettableLots(building: Building, spaces: readonly Space[]): Lot[] {
  const lotsInSpaces = new Set<Lot>()
  for (const { lots } of spaces) for (const lot of lots) lotsInSpaces.add(lot)
  return building.freeLots.filter((lot) => !lotsInSpaces.has(lot))
}
