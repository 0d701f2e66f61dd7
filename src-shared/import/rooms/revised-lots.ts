// What a new version of the architect's file makes of a lot: one that stays, is new, or takes in another.
import { assertDefined } from '@shared/basics/assert'
import { minBy, sum, unique } from '@shared/basics/lists'
import { fromHundredths } from '@shared/basics/units'
import { lotArea } from '@shared/building/building'
import { areaOf, distanceTo, nearestWall, type Outline, type Point } from '@shared/building/geometry'
import { overlappingPairs } from '@shared/building/overlap'
import type { LotPlan, Setup, TakenRoom } from '@shared/building/setup'
import { mergedRules } from '@shared/drawing/lot-rules'
import { floorOf, withShaftsUpdated, shaftsTouching, withFloor, type PickedLots } from '@shared/drawing/lots'
import { distributeOpenings, ON_WALL } from '@shared/drawing/openings'
import { mergeLots } from '@shared/drawing/split-merge'
import { spotIn } from '@shared/plan/spots'
import { idFrom, lotFrom } from './into-setup'
import type { LotGroup } from './lot-groups'
import { openingsFromFile, openingsByStaff, reshaped } from './reshape'

export type FloorInSetup = Omit<PickedLots, 'lots'>

const factsOf = ({ id, outline, area, doors, windows }: TakenRoom | LotPlan): string =>
  JSON.stringify([id, outline, area, doors, windows])

/** Merges these lots into one; undefined where they do not hang together. */
function mergedLotOf(on: FloorInSetup, parts: readonly LotPlan[]): LotPlan | undefined {
  if (parts.length < 2) return parts[0]
  const setup = withFloor({ ...on, setup: { ...on.setup, occupied: undefined } }, { lots: [...parts] })
  const merged = mergeLots({ ...on, setup, lots: [...parts.keys()] })
  return merged.ok ? floorOf({ ...on, setup: merged.value }).lots[0] : undefined
}

/** What becomes of each lot of a group; null where its rooms can no longer be those lots. */
export function revisedLots(on: FloorInSetup, { lots, oldRooms, newRooms }: LotGroup): (LotPlan | undefined)[] | null {
  if (oldRooms?.map(factsOf).join() === newRooms.map(factsOf).join()) return [...lots]
  const asLots = (rooms: readonly TakenRoom[]): LotPlan[] => rooms.map((room, i) => lotFrom(room, String(i), ''))
  const before = mergedLotOf(on, oldRooms ? asLots(oldRooms) : lots)
  const after = mergedLotOf(on, asLots(newRooms))
  if (!before || !after) return null
  // Where the last file is unknown, the doors or windows count as staff's own only if the new file has none.
  const fileOpenings = oldRooms
    ? before
    : {
        doors: after.doors.length > 0 ? lots.flatMap(({ doors }) => doors) : [],
        windows: after.windows.length > 0 ? lots.flatMap(({ windows }) => windows) : [],
      }
  const outlines = reshaped(
    lots.map(({ outline }) => outline),
    before.outline,
    after.outline,
  )
  const remainingOutlines = outlines.filter((outline) => outline !== undefined)
  const openings = openingsFromFile(lots, fileOpenings, after)
  const openingsByLot =
    lots.length === 1 ? [openings] : distributeOpenings([{ ...openings, outline: after.outline }], remainingOutlines)
  const hasFiledArea = oldRooms !== undefined && sum(lots, lotArea) === lotArea(before) && before.area !== undefined
  const areaFor = (lot: LotPlan, outline: Outline): number | undefined => {
    if (lot.area !== undefined && !hasFiledArea) return lot.area
    return after.area && fromHundredths(Math.round((lotArea(after) * areaOf(outline)) / sum(remainingOutlines, areaOf)))
  }
  const [room, second] = newRooms
  const followsNumber = lots.length === 1 && !second && lots[0]?.id === idFrom(oldRooms?.[0]?.id)
  return lots.map((lot, i) => {
    const outline = outlines[i]
    if (!outline) return undefined
    const staffOpenings = openingsByStaff(lot, fileOpenings, outline)
    const lotOpenings = assertDefined(openingsByLot[remainingOutlines.indexOf(outline)])
    const id = (followsNumber && idFrom(room?.id)) || lot.id
    const next = {
      ...lot,
      id,
      outline,
      area: areaFor(lot, outline),
      doors: [...lotOpenings.doors, ...staffOpenings.doors],
      windows: [...lotOpenings.windows, ...staffOpenings.windows],
    }
    return withShaftsUpdated(on, lot.outline, next)
  })
}

/** A new lot takes after the old lots in whose place it comes. Without such a lot, it gets the wing of the nearest. */
export function newLot(on: FloorInSetup, oldLots: readonly LotPlan[], room: TakenRoom & { id: string }): LotPlan {
  const parents = overlappingPairs(oldLots, [room], 0.5).map(([lot]) => lot)
  const [parent] = parents
  const middle = spotIn(room.outline).at
  const nearest = minBy(oldLots, ({ outline }) => distanceTo(nearestWall(outline, middle), middle))
  const lot = lotFrom(room, room.id, (parent ?? nearest)?.wing ?? floorOf(on).wings[0]?.id ?? 'A')
  if (!parent) return { ...lot, shafts: shaftsTouching(on, room.outline) }
  const child = withShaftsUpdated(on, parent.outline, { ...parent, area: undefined, ...lot, shafts: parent.shafts })
  return withRulesOf(on.setup, child, parents)
}

/** For each lot that goes because a wall has gone, the lot that now takes in its place. */
export function absorbersOf(goneLots: readonly LotPlan[], newLots: readonly LotPlan[]): Map<LotPlan, LotPlan> {
  // The pair with the largest overlap is set last, and so counts.
  return new Map(overlappingPairs(goneLots, newLots, 0.5).reverse())
}

/** A lot that takes in others gets their rules and notes, as when staff merge them. */
export function withRulesOf(setup: Setup, lot: LotPlan, parts: readonly LotPlan[]): LotPlan {
  return parts.length > 1 ? { ...lot, ...mergedRules(setup, parts) } : lot
}

/** Gives a lot the shafts of the lots that it takes in, and the doors and windows that staff drew on walls that stay. */
export function withFittingsOf(lot: LotPlan, absorbed: readonly LotPlan[], oldRooms: readonly TakenRoom[]): LotPlan {
  const inFile = { doors: oldRooms.flatMap(({ doors }) => doors), windows: oldRooms.flatMap(({ windows }) => windows) }
  const drawn = absorbed.map((each) => openingsByStaff(each, inFile, each.outline))
  const isOnWall = (point: Point): boolean => distanceTo(nearestWall(lot.outline, point), point) <= ON_WALL
  return {
    ...lot,
    shafts: unique([lot, ...absorbed].flatMap(({ shafts }) => shafts)),
    doors: [...lot.doors, ...drawn.flatMap(({ doors }) => doors.filter(isOnWall))],
    windows: [...lot.windows, ...drawn.flatMap(({ windows }) => windows.filter((ends) => ends.every(isOnWall)))],
  }
}
