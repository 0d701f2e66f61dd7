// The ids that the program gives to lots.
import { assertDefined } from '../basics/assert'
import { idKey } from '../basics/ids'
import { compareText, groupBy, sum, unique } from '../basics/lists'
import { boxOf } from '../building/geometry'
import { overlappingPairs } from '../building/overlap'
import type { FloorPlan, LotPlan, Setup } from '../building/setup'
import { floorOf, lotNamer, renameLots, withFloor, type OnFloor } from './lots'
import { isLotName, lotName, safeForSheets } from './naming'

/** Row by row, from the top left. */
function inReadingOrder(lots: readonly LotPlan[]): LotPlan[] {
  const boxed = lots.map((lot) => ({ lot, ...boxOf(lot.outline) }))
  const rowHeight = sum(boxed, ({ top, bottom }) => top - bottom) / boxed.length / 2
  let rowTop = Infinity
  const rows = groupBy(
    boxed.toSorted((a, b) => b.top - a.top),
    ({ top }) => (rowTop = rowTop - top > rowHeight ? top : rowTop),
  )
  return [...rows.values()].flatMap((row) => row.sort((a, b) => a.left - b.left).map(({ lot }) => lot))
}

const withIds = (on: OnFloor, ids: ReadonlyMap<LotPlan, string>): Setup =>
  renameLots({ ...on, lots: [...floorOf(on).lots.keys()] }, ids)

const lotsByWing = ({ lots }: FloorPlan): Map<string, LotPlan[]> => groupBy(lots, ({ wing }) => wing)

/** Numbers the lots of a floor anew, or those of some wings: wing by wing, and in each row by row from the top left. */
export function renumber(on: OnFloor, wings?: readonly string[]): Setup {
  const floor = floorOf(on)
  const stays = ({ wing }: LotPlan): boolean => wings?.includes(wing) === false
  const name = lotNamer(withFloor(on, { lots: floor.lots.filter(stays) }), floor.id)
  const ordered = [...lotsByWing(floor).values()].flatMap(inReadingOrder).filter((lot) => !stays(lot))
  return withIds(on, new Map(ordered.map((lot) => [lot, name(lot.wing)])))
}

/** Whether nobody knows a wing's lots by their ids yet: those are the program's, and without doors nothing is to let. */
function isSketch(on: OnFloor, wingLots: readonly LotPlan[]): boolean {
  const { occupied = [], rentCaps = [] } = on.setup
  const knownKeys = new Set([...occupied, ...rentCaps].flatMap(({ lots }) => lots.map(idKey)))
  return wingLots.every(
    ({ id, wing, doors }) => doors.length === 0 && isLotName(id, floorOf(on).id, wing) && !knownKeys.has(idKey(id)),
  )
}

/** Deals out the ids of each lot's pieces from the left, where those ids are the program's. */
function withPiecesInOrder(before: OnFloor, after: OnFloor): Setup {
  const { id: floor, lots } = floorOf(before)
  const cutLots = lots.filter((lot) => !floorOf(after).lots.includes(lot) && isLotName(lot.id, floor, lot.wing))
  const piecesByLot = groupBy(overlappingPairs(cutLots, floorOf(after).lots, 0.5), ([lot]) => lot)
  const ids = [...piecesByLot.values()].flatMap((pairs) => {
    const pieces = inReadingOrder(pairs.map(([, piece]) => piece))
    const sortedIds = pieces.map(({ id }) => id).sort((a, b) => a.length - b.length || compareText(a, b))
    return pieces.map((piece, i) => [piece, assertDefined(sortedIds[i])] as const)
  })
  return withIds(after, new Map(ids))
}

/** The setup after a cut. A sketch is numbered anew; elsewhere every lot that was not cut keeps its id. */
export function numberedAfterSplit(before: OnFloor, after: Setup): Setup {
  const ordered = { ...before, setup: withPiecesInOrder(before, { ...before, setup: after }) }
  const wingsAfter = lotsByWing(floorOf(ordered))
  const sketches = [...lotsByWing(floorOf(before))]
    .filter(([wing, lots]) => lots.length !== wingsAfter.get(wing)?.length && isSketch(before, lots))
    .map(([wing]) => wing)
  return renumber(ordered, sketches)
}

/** An id in three parts, of which the middle one may be the floor: `K` `2` `.14`, or `` `2` `03` for room 203. */
function partsOf(id: string): [before: string, floor: string, after: string] | undefined {
  const [, before = '', floor, after = ''] = /^(\D*)(\d+?)(\d\d(?:\D.*)?|\D.*)$/.exec(id) ?? []
  return floor === undefined ? undefined : [before, floor, after]
}

/** Each way to number a copy like its original, the best first, for the ids that the program did not give. */
function* waysToNumber(ids: readonly string[], copy: FloorPlan): Generator<(id: string, wing: string) => string> {
  const [floor, otherFloor] = unique(ids.map((id) => partsOf(id)?.[1] ?? ''))
  if (floor && otherFloor === undefined) {
    for (let number = Number(floor) + 1; number < Number(floor) + 200; number++)
      yield (id) => partsOf(id)?.with(1, String(number).padStart(floor.length, '0')).join('') ?? id
  }
  yield (id, wing) => (/^\d+$/.test(id) ? lotName(copy.id, wing, Number(id)) : safeForSheets(copy.id + id))
}

/** Numbers the lots of a copied floor like those of its original: 1N07 gives 2N07, and room 203 gives 303. */
export function numberedLike(on: OnFloor, original: FloorPlan): Setup {
  const copy = floorOf(on)
  const takenKeys = new Set(
    on.setup.floors.flatMap((floor) => (floor === copy ? [] : floor.lots.map(({ id }) => idKey(id)))),
  )
  const idByProgram = ({ id, wing }: LotPlan): string | undefined =>
    isLotName(id, original.id, wing)
      ? lotName(copy.id, wing, Number(id.slice(lotName(original.id, wing, 0).length - 2)))
      : undefined
  const otherIds = copy.lots.filter((lot) => !idByProgram(lot)).map(({ id }) => id)
  for (const idFor of waysToNumber(otherIds, copy)) {
    const ids = new Map(copy.lots.map((lot) => [lot, idByProgram(lot) ?? idFor(lot.id, lot.wing)]))
    const freeKeys = unique([...ids.values()].map(idKey)).filter((key) => !takenKeys.has(key))
    if (freeKeys.length === ids.size) return withIds(on, ids)
  }
  return renumber(on)
}
