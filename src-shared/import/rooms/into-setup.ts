import { idKey } from '@shared/basics/ids'
import { fromHundredths, type Area } from '@shared/basics/units'
import { areaOf } from '@shared/building/geometry'
import type { CommonArea, LotPlan, Setup, TakenRoom, Underlay } from '@shared/building/setup'
import { withSuggestedWings } from '@shared/drawing/bulk'
import { withCommon } from '@shared/drawing/common'
import { addFloor } from '@shared/drawing/floors'
import { floorOf, shaftsTouching, withFloor, type PickedLots } from '@shared/drawing/lots'
import { lotName } from '@shared/drawing/naming'
import type { Room } from './storey'

export interface ImportedFloor {
  readonly name?: string
  readonly rooms: readonly TakenRoom[]
  readonly underlay?: Underlay
}

/** Makes a room's number fit for a lot's id, without the signs that bids put between ids. */
export function idFrom(number = ''): string {
  return number
    .replace(/[+,;#]/g, '-')
    .replace(/\s+/g, '-')
    .slice(0, 90)
}

/**
 * Gives each lot a unique id, and adds the id to `takenKeys`. The id is the room's number, with `_2`, `_3`… where that
 * is taken. A room without a number gets an id from `fallbackId`.
 */
export function withIds<T extends Room>(
  lots: readonly T[],
  takenKeys: Set<string>,
  fallbackId: (n: number) => string,
): (T & { id: string })[] {
  let count = 0
  const numbers = new Set(lots.map(({ id }) => idKey(idFrom(id))))
  return lots.map((lot) => {
    const number = idFrom(lot.id)
    let id = number
    for (let n = 2; id === '' || takenKeys.has(idKey(id)) || (id !== number && numbers.has(idKey(id))); n++)
      id = number ? `${number}_${n}` : fallbackId(++count)
    takenKeys.add(idKey(id))
    return { ...lot, id }
  })
}

/** A smaller difference between a room's area and its outline's comes from rounding, and not from a column. */
const ROUNDING_AREA: Area = 2

/** A lot gets a surveyed area only where columns stand in its room. */
export function lotFrom({ outline, area, doors, windows }: TakenRoom, id: string, wing: string): LotPlan {
  const surveyed = Math.abs(area - areaOf(outline)) > ROUNDING_AREA ? { area: fromHundredths(area) } : {}
  return { id, wing, outline, ...surveyed, doors: [...doors], windows: [...windows], shafts: [] }
}

export function commonFrom({ kind = 'other', name, outline }: TakenRoom): CommonArea {
  return { kind, outline, ...(kind === 'other' && name && { label: { en: name, nl: name } }) }
}

export const withRole = (rooms: readonly TakenRoom[], role: TakenRoom['role']): TakenRoom[] =>
  rooms.filter((room) => room.role === role)

/** These rooms, each with an id that no lot has. */
export function withUnusedIds(
  on: Omit<PickedLots, 'lots'>,
  rooms: readonly TakenRoom[],
): (TakenRoom & { id: string })[] {
  const { id: floor, wings } = floorOf(on)
  const takenKeys = new Set(on.setup.floors.flatMap((each) => each.lots.map(({ id }) => idKey(id))))
  return withIds(rooms, takenKeys, (n) => lotName(floor, wings[0]?.id ?? 'A', n))
}

function withLots(setup: Setup, floor: number, { name, rooms, underlay }: ImportedFloor): Setup {
  const on = { setup, floor }
  const plan = floorOf(on)
  const [wing = { id: 'A' }] = plan.wings
  const added = withUnusedIds(on, withRole(rooms, 'lot')).map((room) => ({
    ...lotFrom(room, room.id, wing.id),
    shafts: shaftsTouching(on, room.outline),
  }))
  const withLotsAdded = withFloor(on, {
    wings: plan.wings.length > 0 ? plan.wings : [wing],
    lots: [...plan.lots, ...added],
    underlay: underlay ?? plan.underlay,
    // Where a floor is put together from several files, only the first is remembered. The lots of the other files count
    // as drawn by staff.
    lastImport: (plan.lots.length > 0 && plan.lastImport) || { name, rooms: [...rooms] },
  })
  const next = withCommon({ setup: withLotsAdded, floor }, [
    ...(plan.common ?? []),
    ...withRole(rooms, 'common').map(commonFrom),
  ])
  return plan.lots.length === 0 && plan.wings.length <= 1 ? withSuggestedWings({ setup: next, floor }) : next
}

/** A single imported floor is added to floor `at`. Several floors go above it, or start with it where it is empty. */
export function withImportedFloors(
  setup: Setup,
  at: number,
  floors: readonly ImportedFloor[],
  nameOf: (id: string) => string,
): Setup {
  const first = floors.length === 1 || floorOf({ setup, floor: at }).lots.length === 0 ? at : at + 1
  return floors.reduce((before, imported, i) => {
    const floor = first + i
    const withRoomForFloor = floor === at ? before : addFloor(before, floor - 1, false, nameOf, floor)
    const isNew = floorOf({ setup: withRoomForFloor, floor }).lots.length === 0
    const naming = isNew && imported.name ? { name: imported.name.slice(0, 200), label: undefined } : {}
    return withLots(
      withFloor({ setup: withRoomForFloor, floor }, { ...naming, ...(floor !== at && { wings: [] }) }),
      floor,
      imported,
    )
  }, setup)
}

/** The floors become a building of their own, after the others. */
export function withImportedBuilding(
  setup: Setup,
  building: string,
  floors: readonly ImportedFloor[],
  nameOf: (id: string) => string,
): Setup {
  const floor = setup.floors.length
  const withFirstFloor = withFloor(
    { setup: addFloor(setup, floor - 1, false, nameOf, floor), floor },
    { building, wings: [] },
  )
  const namedFloors = floors.map((each, level) => ({ ...each, name: each.name ?? nameOf(String(level)) }))
  return withImportedFloors(withFirstFloor, floor, namedFloors, nameOf)
}
