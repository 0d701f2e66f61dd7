import { assertDefined } from '../basics/assert'
import { joinIds } from '../basics/ids'
import { compareText, memoized, sum } from '../basics/lists'
import { onePer, priceOf, priceOfParts, type Area, type Cents } from '../basics/units'
import { message, type Message } from '../messages'
import { reserveRateOf, windowShortage, type Building, type Floor, type Lot } from './building'
import { freeLabel } from './labels'
import type { Shaft } from './setup'

/** A set of lots. Whether it is a valid space is for {@link spaceFault} to say. */
export interface Space {
  /** The lot ids in order, joined with `+`. */
  readonly key: string
  readonly lots: readonly Lot[]
  readonly floor: Floor
  readonly area: Area
  readonly shafts: readonly Shaft[]
}

const knownSpaces = memoized<Building, Map<string, Space>>(() => new Map())

const byId = (a: { id: string }, b: { id: string }): number => compareText(a.id, b.id)

/** Lots often come in order already, and a building can have a quarter of a million spaces. */
function inOrder<T extends { id: string }>(items: readonly T[]): T[] {
  const isInOrder = items.every((item, i) => i === 0 || (items[i - 1] as T).id <= item.id)
  return isInOrder ? [...items] : items.toSorted(byId)
}

function shaftsOf(lots: readonly Lot[]): Shaft[] {
  const shafts: Shaft[] = []
  for (const lot of lots) for (const shaft of lot.shafts) if (!shafts.includes(shaft)) shafts.push(shaft)
  return inOrder(shafts)
}

/** The same lots of a building always give the same object. */
export function spaceOf(building: Building, members: readonly Lot[]): Space {
  const lots = inOrder(members)
  const key = joinIds(lots.map((lot) => lot.id))
  const spacesByKey = knownSpaces(building)
  let space = spacesByKey.get(key)
  if (!space) {
    space = {
      key,
      lots,
      floor: assertDefined(lots[0], 'a lot').floor,
      area: sum(lots, (lot) => lot.area),
      shafts: shaftsOf(lots),
    }
    spacesByKey.set(key, space)
  }
  return space
}

/** The space of these lots. It throws on an unknown id. */
export function spaceByIds(building: Building, ids: readonly string[]): Space {
  return spaceOf(
    building,
    ids.map((id) => assertDefined(building.lots.find(id), `lot ${id}`)),
  )
}

export function lotIds(space: Space): string[] {
  return space.lots.map((lot) => lot.id)
}

export function reservePrice(building: Building, { area, lots }: Space): Cents {
  if (lots.every(({ plan }) => plan.reservePerM2 === undefined))
    return priceOf(area, building.setup.auction.reservePerM2)
  return priceOfParts(lots.map((lot) => [lot.area, reserveRateOf(building, lot)]))
}

export function doorsNeeded(building: Building, area: Area): number {
  return onePer(area, building.setup.spaceRules.areaPerDoor)
}

/** Splits lots into groups that are each connected. */
export function connectedParts(lots: readonly Lot[]): Lot[][] {
  const unvisited = new Set(lots)
  const parts: Lot[][] = []
  for (const first of unvisited) {
    const part = [first]
    unvisited.delete(first)
    for (const lot of part) for (const next of lot.neighbours()) if (unvisited.delete(next)) part.push(next)
    parts.push(part)
  }
  return parts
}

export function occupiedFault({ lots }: Space): Message | null {
  const occupiedLot = lots.find(({ isOccupied }) => isOccupied)
  return occupiedLot ? message('space.occupied', { lot: occupiedLot.id }) : null
}

/** The first rule that keeps these lots from being a valid space; null where they are one. */
export function spaceFault(building: Building, space: Space): Message | null {
  return occupiedFault(space) ?? spaceRuleFault(building, space)
}

/** As {@link spaceFault}, whether the lots are occupied or not. */
export function spaceRuleFault(building: Building, { lots, floor, area, shafts }: Space): Message | null {
  const repeatedLot = lots.find((lot, i) => lot === lots[i + 1])
  if (repeatedLot) return message('space.lotTwice', { lot: repeatedLot.id })
  if (lots.some((lot) => lot.floor !== floor)) return message('space.severalFloors')
  const { min, max } = building.spaceArea
  if (!(building.setup.spaceRules.wholeFloor && lots.length === floor.lots.length)) {
    const apart = connectedParts(lots)
      .slice(1)
      .flat()
      .map((lot) => lot.id)
    if (apart.length > 0) return message('space.notConnected', { apart, first: assertDefined(lots[0]).id })
    if (area > max) return message('space.tooLarge', { area, max })
  }
  if (area < min) return message('space.tooSmall', { area, min })
  const doors = sum(lots, (lot) => lot.plan.doors.length)
  const needed = doorsNeeded(building, area)
  if (doors < needed) return message('space.tooFewDoors', { doors, needed })
  const shortage = windowShortage({ lots, area }, building.setup.spaceRules.windowPerM2)
  if (shortage) return message('space.tooDark', shortage)
  return shafts.length === 0 ? message('space.noShaft') : null
}

/** The ids of a space's lots, with spaces round each `+` so that a line can break there. */
export function lotsText({ lots }: Space): string {
  return lots.map(({ id }) => id).join(' + ')
}

/** Sorts items by the floor of their space, and then by its lots. */
export function sortedByFloorAndLots<T extends { readonly space: Space }>(
  { floors }: Building,
  items: readonly T[],
): T[] {
  return items.toSorted(
    (a, b) => floors.indexOf(a.space.floor) - floors.indexOf(b.space.floor) || compareText(a.space.key, b.space.key),
  )
}

/** What staff wrote for bidders about these lots. */
export function notesOn({ lots }: Pick<Space, 'lots'>): Message[] {
  return lots.flatMap(({ id, plan }) => {
    const note = freeLabel(plan.note)
    return note ? message('lot.noted', { lot: id, note }) : []
  })
}
