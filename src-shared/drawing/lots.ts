import { assertDefined } from '../basics/assert'
import { idKey, sameId } from '../basics/ids'
import { groupBy, unique } from '../basics/lists'
import type { Length } from '../basics/units'
import { commonPart } from '../building/clipping'
import { boxOf, contains, distanceTo, nearestWall, rounded, type Outline, type Point } from '../building/geometry'
import type { FloorPlan, LotPlan, RentCap, Setup, Shaft } from '../building/setup'
import { mayServe } from './buildings'
import { freeId, lotName } from './naming'

/** A floor of a setup, by its index. */
export interface OnFloor {
  readonly setup: Setup
  readonly floor: number
}

/** Some lots of a floor, by their indexes, since a draft may have the same id twice. */
export interface PickedLots extends OnFloor {
  readonly lots: readonly number[]
}

/** A shaft whose centre is this near to a lot touches it. */
const SHAFT_REACH: Length = 800

export function floorOf({ setup, floor }: OnFloor): FloorPlan {
  return assertDefined(setup.floors[floor], 'a floor')
}

export function lotsOf(picked: PickedLots): LotPlan[] {
  return picked.lots.flatMap((at) => floorOf(picked).lots[at] ?? [])
}

export function withFloor(picked: OnFloor, changes: Partial<FloorPlan>): Setup {
  const { setup, floor } = picked
  return { ...setup, floors: setup.floors.with(floor, { ...floorOf(picked), ...changes }) }
}

/**
 * The caps after an edit of lots. A cap lapses where a lot of its space is deleted, or merged with a lot outside that
 * space.
 */
function capsAfterEdit(
  caps: readonly RentCap[],
  oldLots: readonly LotPlan[],
  heirs: (id: string) => string[],
  remainingKeys: ReadonlySet<string>,
): RentCap[] {
  const heirsOf = new Map(oldLots.map(({ id }) => [idKey(id), heirs(id)]))
  const parents = groupBy(
    [...heirsOf].flatMap(([parent, ids]) => ids.map((id) => ({ parent, id }))),
    ({ id }) => idKey(id),
  )
  return caps.flatMap((cap) => {
    const keys = cap.lots.map(idKey)
    if (!keys.every((key) => heirsOf.has(key))) return cap
    const lots = unique(keys.flatMap((key) => heirsOf.get(key) ?? []))
    const comesOnlyFromCap = (id: string): boolean =>
      remainingKeys.has(idKey(id)) && parents.get(idKey(id))?.every(({ parent }) => keys.includes(parent)) === true
    return lots.every(comesOnlyFromCap) ? { ...cap, lots } : []
  })
}

/**
 * Replaces each picked lot by none, one or several. `heirOf` gives a lot's new id, for the pairs that were joined or
 * separated by hand.
 */
export function changeLots(
  picked: PickedLots,
  change: (lot: LotPlan, at: number) => LotPlan | LotPlan[],
  heirOf = (id: string): string => id,
): Setup {
  const floor = floorOf(picked)
  const chosen = new Set(picked.lots)
  const changed = floor.lots.map((lot, at) => [chosen.has(at) ? change(lot, at) : lot].flat())
  const lots = changed.flat()
  const remainingKeys = new Set(lots.map(({ id }) => idKey(id)))
  const pairsAfterEdit = (pairs: FloorPlan['joined']): FloorPlan['joined'] =>
    pairs
      ?.map(([a, b]) => [heirOf(a), heirOf(b)] as const)
      .filter(([a, b]) => !sameId(a, b) && remainingKeys.has(idKey(a)) && remainingKeys.has(idKey(b)))
  // The parts of an occupied lot stay occupied. A copy lies elsewhere, and is free.
  const heirs = (id: string): string[] => {
    const at = floor.lots.findIndex((lot) => sameId(lot.id, id))
    const oldLot = floor.lots[at]
    const parts = changed[at] ?? []
    if (!oldLot) return [id]
    return parts.length > 1
      ? parts.filter(({ outline }) => commonPart(outline, oldLot.outline).length > 0).map((part) => part.id)
      : [parts[0]?.id ?? heirOf(id)]
  }
  const oldKeys = new Set(floor.lots.map(({ id }) => idKey(id)))
  const isDeleted = (id: string): boolean => oldKeys.has(idKey(id)) && !remainingKeys.has(idKey(id))
  const occupied = picked.setup.occupied
    ?.map((space) => ({ ...space, lots: unique(space.lots.flatMap(heirs)).filter((id) => !isDeleted(id)) }))
    .filter((space) => space.lots.length > 0)
  const rentCaps = picked.setup.rentCaps && capsAfterEdit(picked.setup.rentCaps, floor.lots, heirs, remainingKeys)
  return withFloor(
    {
      ...picked,
      setup: {
        ...picked.setup,
        ...(occupied && { occupied }),
        ...(rentCaps && { rentCaps: rentCaps.length > 0 ? rentCaps : undefined }),
      },
    },
    {
      lots,
      ...(floor.joined && { joined: pairsAfterEdit(floor.joined) }),
      ...(floor.separated && { separated: pairsAfterEdit(floor.separated) }),
    },
  )
}

export function touches(outline: Outline, { at }: Shaft): boolean {
  return contains(outline, at) || distanceTo(nearestWall(outline, at), at) <= SHAFT_REACH
}

export function shaftsTouching(on: OnFloor, outline: Outline): string[] {
  return on.setup.shafts
    .filter((shaft) => touches(outline, shaft) && mayServe(on.setup, shaft, floorOf(on)))
    .map(({ id }) => id)
}

/** Hands out ids for new lots on a floor. */
export function lotNamer(setup: Setup, floor: string): (wing: string, cutFrom?: string) => string {
  const taken: { id: string }[] = setup.floors.flatMap(({ lots }) => lots)
  return (wing, cutFrom) => {
    // A piece of a room that the architect numbered keeps that number: 203 gives 203A, and 2.03 gives 2.03A.
    const room = cutFrom?.match(/^(\d+|\D?\d+[.-]\d+)[A-Z]?$/)?.[1]
    const id = freeId(taken, (n) => (room && n <= 26 ? room + String.fromCharCode(64 + n) : lotName(floor, wing, n)))
    taken.push({ id })
    return id
  }
}

export function addLots(picked: OnFloor, outlines: readonly Outline[], wing: string): Setup {
  const floor = floorOf(picked)
  const name = lotNamer(picked.setup, floor.id)
  const added = outlines.map((outline) => ({
    id: name(wing),
    wing,
    outline,
    doors: [],
    windows: [],
    shafts: shaftsTouching(picked, outline),
  }))
  return withFloor(picked, { lots: [...floor.lots, ...added] })
}

/**
 * Updates the shafts of a lot whose outline changed: it loses those that it no longer touches, and gains those that it
 * now does.
 */
export function withShaftsUpdated(on: OnFloor, oldOutline: Outline, lot: LotPlan): LotPlan {
  const touchedBefore = shaftsTouching(on, oldOutline)
  const touchedNow = shaftsTouching(on, lot.outline)
  const has = (ids: readonly string[], id: string): boolean => ids.some((other) => sameId(id, other))
  const keptShafts = lot.shafts.filter((id) => has(touchedNow, id) || !has(touchedBefore, id))
  return {
    ...lot,
    shafts: [...keptShafts, ...touchedNow.filter((id) => !has(touchedBefore, id) && !has(keptShafts, id))],
  }
}

function transformedLot(on: PickedLots, lot: LotPlan, move: (point: Point) => Point): LotPlan {
  const to = (point: Point): Point => rounded(move(point))
  return withShaftsUpdated(on, lot.outline, {
    ...lot,
    outline: lot.outline.map(to),
    doors: lot.doors.map(to),
    windows: lot.windows.map(([a, b]) => [to(a), to(b)]),
  })
}

/** Moves the picked lots with their doors and windows. */
export function transformLots(picked: PickedLots, move: (point: Point) => Point): Setup {
  return changeLots(picked, (lot) => transformedLot(picked, lot, move))
}

export function boxOfPicked(picked: PickedLots): ReturnType<typeof boxOf> {
  return boxOf(lotsOf(picked).flatMap(({ outline }) => outline))
}

export function mirrorLots(picked: PickedLots, axis: 'sideways' | 'upsideDown'): Setup {
  const { left, right, bottom, top } = boxOfPicked(picked)
  return transformLots(picked, ([x, y]) => (axis === 'sideways' ? [left + right - x, y] : [x, bottom + top - y]))
}

/** The copies stand right beside the originals. */
export function duplicateLots(picked: PickedLots): Setup {
  const { left, right } = boxOfPicked(picked)
  const floor = floorOf(picked)
  const name = lotNamer(picked.setup, floor.id)
  const copies = lotsOf(picked).map((lot) => ({
    ...transformedLot(picked, lot, ([x, y]) => [x + right - left, y]),
    id: name(lot.wing),
  }))
  return withFloor(picked, { lots: [...floor.lots, ...copies] })
}

export function renameLots(picked: PickedLots, names: ReadonlyMap<LotPlan, string>): Setup {
  const heirs = new Map([...names].map(([lot, id]) => [idKey(lot.id), id]))
  return changeLots(
    picked,
    (lot) => ({ ...lot, id: names.get(lot) ?? lot.id }),
    (id) => heirs.get(idKey(id)) ?? id,
  )
}

export type Bond = 'drawn' | 'joined' | 'separated'

function isPair(pair: readonly string[], lots: readonly LotPlan[]): boolean {
  return lots.every(({ id }) => pair.some((other) => sameId(id, other)))
}

export function bondOf(picked: PickedLots): Bond {
  return (
    (['joined', 'separated'] as const).find((bond) =>
      floorOf(picked)[bond]?.some((pair) => isPair(pair, lotsOf(picked))),
    ) ?? 'drawn'
  )
}

/** Makes two lots neighbours, or not, whatever the drawing says. */
export function withBond(picked: PickedLots, bond: Bond): Setup {
  const [a, b] = lotsOf(picked)
  const pairs = (kind: 'joined' | 'separated'): FloorPlan['joined'] => [
    ...(floorOf(picked)[kind] ?? []).filter((pair) => !isPair(pair, lotsOf(picked))),
    ...(a && b && kind === bond ? [[a.id, b.id] as const] : []),
  ]
  return withFloor(picked, { joined: pairs('joined'), separated: pairs('separated') })
}
