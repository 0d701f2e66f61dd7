import { idKey } from '@shared/basics/ids'
import { fromHundredths, type Area } from '@shared/basics/units'
import { areaOf } from '@shared/building/geometry'
import type { CommonArea, LotPlan, Setup, TakenRoom, Underlay } from '@shared/building/setup'
import { withSuggestedWings } from '@shared/drawing/bulk'
import { withCommon } from '@shared/drawing/common'
import { addFloor } from '@shared/drawing/floors'
import { floorOf, shaftsTouching, withFloor, type Picked } from '@shared/drawing/lots'
import { lotName } from '@shared/drawing/naming'
import type { Room } from './storey'

export interface ImportedFloor {
  readonly name?: string
  readonly rooms: readonly TakenRoom[]
  readonly underlay?: Underlay
}

/** A room's number as an id: without the signs that bids put between ids. */
export function idFrom(number = ''): string {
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

/** Less than this between a room's area and its outline's is rounding, and no column. */
const ROUNDING_AREA: Area = 2

/** Only where columns stand in it does a lot get a surveyed area. */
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
export function namedAmong(on: Omit<Picked, 'lots'>, rooms: readonly TakenRoom[]): (TakenRoom & { id: string })[] {
  const { id: floor, wings } = floorOf(on)
  const taken = new Set(on.setup.floors.flatMap((each) => each.lots.map(({ id }) => idKey(id))))
  return withIds(rooms, taken, (n) => lotName(floor, wings[0]?.id ?? 'A', n))
}

function withLots(setup: Setup, floor: number, { name, rooms, underlay }: ImportedFloor): Setup {
  const on = { setup, floor }
  const plan = floorOf(on)
  const [wing = { id: 'A' }] = plan.wings
  const added = namedAmong(on, withRole(rooms, 'lot')).map((room) => ({
    ...lotFrom(room, room.id, wing.id),
    shafts: shaftsTouching(on, room.outline),
  }))
  const filled = withFloor(on, {
    wings: plan.wings.length > 0 ? plan.wings : [wing],
    lots: [...plan.lots, ...added],
    underlay: underlay ?? plan.underlay,
    // Of a floor that is put together from several files, the first is kept. The others' lots pass for staff's own.
    lastImport: (plan.lots.length > 0 && plan.lastImport) || { name, rooms: [...rooms] },
  })
  const next = withCommon({ setup: filled, floor }, [
    ...(plan.common ?? []),
    ...withRole(rooms, 'common').map(commonFrom),
  ])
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
    const made = floor === at ? before : addFloor(before, floor - 1, false, nameOf, floor)
    const isNew = floorOf({ setup: made, floor }).lots.length === 0
    const named = isNew && imported.name ? { name: imported.name.slice(0, 200), label: undefined } : {}
    return withLots(
      withFloor({ setup: made, floor }, { ...named, ...(floor !== at && { wings: [] }) }),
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
  const begun = withFloor({ setup: addFloor(setup, floor - 1, false, nameOf, floor), floor }, { building, wings: [] })
  const named = floors.map((each, level) => ({ ...each, name: each.name ?? nameOf(String(level)) }))
  return withImportedFloors(begun, floor, named, nameOf)
}
