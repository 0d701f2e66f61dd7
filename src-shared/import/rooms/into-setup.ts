import { idKey } from '@shared/basics/ids'
import { fromHundredths } from '@shared/basics/units'
import { areaOf } from '@shared/building/geometry'
import type { LotPlan, Setup, Underlay } from '@shared/building/setup'
import { withSuggestedWings } from '@shared/drawing/bulk'
import { addFloor } from '@shared/drawing/floors'
import { floorOf, shaftsTouching, withFloor } from '@shared/drawing/lots'
import { lotName } from '@shared/drawing/naming'
import type { ImportedLot } from './furnish'
import type { Room } from './storey'

export interface ImportedFloor {
  readonly name?: string
  readonly lots: readonly ImportedLot[]
  readonly underlay?: Underlay
}

/** A room's number as an id: without the signs that bids put between ids. */
function idFrom(number = ''): string {
  return number
    .replace(/[+,;#]/g, '-')
    .replace(/\s+/g, '-')
    .slice(0, 90)
}

/** Each lot with an id that no other has: its room's number if that is free, else that with a letter, else `otherwise`. */
export function withIds<T extends Room>(
  lots: readonly T[],
  taken: Set<string>,
  otherwise: (n: number) => string,
): (T & { id: string })[] {
  let count = 0
  const numbers = new Set(lots.map(({ id }) => idKey(idFrom(id))))
  return lots.map((lot) => {
    const number = idFrom(lot.id)
    let id = number
    for (let n = 2; id === '' || taken.has(idKey(id)) || (id !== number && numbers.has(idKey(id))); n++)
      id = number ? `${number}_${n}` : otherwise(++count)
    taken.add(idKey(id))
    return { ...lot, id }
  })
}

function withLots(setup: Setup, floor: number, { lots, underlay }: ImportedFloor): Setup {
  const on = { setup, floor }
  const plan = floorOf(on)
  const [wing = { id: 'A' }] = plan.wings
  const taken = new Set(setup.floors.flatMap((each) => each.lots.map(({ id }) => idKey(id))))
  const added = withIds(lots, taken, (n) => lotName(plan.id, wing.id, n)).map(
    ({ id, outline, area, doors, windows }): LotPlan => ({
      id,
      wing: wing.id,
      outline,
      ...(area !== areaOf(outline) && { area: fromHundredths(area) }),
      doors: [...doors],
      windows: [...windows],
      shafts: shaftsTouching(setup, outline),
    }),
  )
  const next = withFloor(on, {
    wings: plan.wings.length > 0 ? plan.wings : [wing],
    lots: [...plan.lots, ...added],
    underlay: underlay ?? plan.underlay,
  })
  return plan.lots.length === 0 && plan.wings.length <= 1 ? withSuggestedWings({ setup: next, floor }) : next
}

/** One floor adds to floor `at`. Several go above it, or start with it where it is empty. */
export function withImportedFloors(
  setup: Setup,
  at: number,
  floors: readonly ImportedFloor[],
  nameOf: (id: string) => string,
): Setup {
  const first = floors.length === 1 || floorOf({ setup, floor: at }).lots.length === 0 ? at : at + 1
  return floors.reduce((before, imported, i) => {
    const floor = first + i
    const made = floor === at ? before : addFloor(before, floor - 1, false, nameOf)
    const isNew = floorOf({ setup: made, floor }).lots.length === 0
    const named = isNew && imported.name ? { name: imported.name.slice(0, 200), label: undefined } : {}
    return withLots(
      withFloor({ setup: made, floor }, { ...named, ...(floor !== at && { wings: [] }) }),
      floor,
      imported,
    )
  }, setup)
}
