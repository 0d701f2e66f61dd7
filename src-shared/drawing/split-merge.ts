import { sameId } from '../basics/ids'
import { minBy, sum, unique } from '../basics/lists'
import { fromHundredths, type Length } from '../basics/units'
import { lotArea, wallGapOf } from '../building/building'
import { commonPart } from '../building/clipping'
import { turningCorners } from '../building/corners'
import {
  areaOf,
  boxOf,
  contains,
  counterClockwise,
  distance,
  isSimple,
  leftOf,
  pointAt,
  rounded,
  shifted,
  thicknessOf,
  wallsOf,
  type Outline,
  type Segment,
} from '../building/geometry'
import type { LotPlan, Setup } from '../building/setup'
import { unitedAcross } from '../building/uniting'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { mergedRules } from './lot-rules'
import { changeLots, floorOf, lotsOf, lotNamer, withShaftsUpdated, type OnFloor, type PickedLots } from './lots'
import { distributeOpenings } from './openings'

/** Rounding to millimetres moves a corner less than this. */
const ROUNDING: Length = 1.5

/** A cut that would leave a thinner piece has only grazed the lot. */
const THINNEST_PIECE: Length = 50

/** An outline in whole millimetres, counter-clockwise from the west, without spikes or corners on a straight wall. */
export function tidiedOutline(ring: Outline): Outline {
  const corners = turningCorners(counterClockwise(ring).map(rounded), ROUNDING / 2)
  const { left } = boxOf(corners)
  const first = minBy(corners.keys(), (i) => (corners[i]?.[0] === left ? corners[i][1] : Infinity)) ?? 0
  return [...corners.slice(first), ...corners.slice(0, first)]
}

/** The pieces on both sides of the line through a segment, the largest first. */
function piecesBeside(outline: Outline, line: Segment): Outline[] {
  const { left, right, bottom, top } = boxOf(outline)
  const reach = 2 * (distance([left, bottom], [right, top]) + distance(line[0], [left, bottom]))
  const from = pointAt(line, -reach / distance(...line))
  const to = pointAt(line, reach / distance(...line))
  return [reach, -reach]
    .flatMap((side) =>
      commonPart(outline, [from, to, shifted(to, leftOf(line), side), shifted(from, leftOf(line), side)]),
    )
    .filter(([ring = []]) => thicknessOf(ring) > ROUNDING)
    .map(([ring = []]) => tidiedOutline(ring))
    .sort((a, b) => areaOf(b) - areaOf(a) || boxOf(a).left - boxOf(b).left)
}

function isCrossed(outline: Outline, line: Segment): boolean {
  const side = leftOf(line)
  return (
    commonPart(outline, [...line, shifted(line[1], side, 0.01), shifted(line[0], side, 0.01)]).some(
      ([ring = []]) => sum(wallsOf(ring), (wall) => distance(...wall)) > 10 * ROUNDING,
    ) || contains(outline, line[0])
  )
}

/** Cuts right through every lot that the line enters. The largest piece keeps the id; a surveyed area is shared out. */
export function splitLots(on: OnFloor, line: Segment): Result<Setup> {
  const floor = floorOf(on)
  const name = lotNamer(on.setup, floor.id)
  const split = (lot: LotPlan): LotPlan[] => {
    const pieces =
      distance(...line) > 0 && isSimple(lot.outline) && isCrossed(lot.outline, line)
        ? piecesBeside(lot.outline, line)
        : []
    if (pieces.length < 2 || pieces.some((piece) => !isSimple(piece) || thicknessOf(piece) < THINNEST_PIECE))
      return [lot]
    const openings = distributeOpenings([lot], pieces)
    const shares = pieces.map((piece) => Math.max(1, Math.round((lotArea(lot) * areaOf(piece)) / sum(pieces, areaOf))))
    shares[0] = lotArea(lot) - sum(shares.slice(1), (share) => share)
    return pieces.map((outline, i) =>
      withShaftsUpdated(on, lot.outline, {
        ...lot,
        ...openings[i],
        ...(lot.area !== undefined && { area: fromHundredths(shares[i] ?? 0) }),
        id: i === 0 ? lot.id : name(lot.wing, lot.id),
        outline,
      }),
    )
  }
  const setup = changeLots({ ...on, lots: [...floor.lots.keys()] }, split)
  return floorOf({ ...on, setup }).lots.length > floor.lots.length ? ok(setup) : fail(message('draw.nothingSplit'))
}

/** Makes one lot of several, with the first one's id. The wall between rooms that stand apart becomes part of it. */
export function mergeLots(picked: PickedLots): Result<Setup> {
  const lots = lotsOf(picked)
  const [first] = lots
  const gap = Math.max(wallGapOf(picked.setup), ROUNDING)
  const [[ring = [], ...holes] = [], ...others] = unitedAcross(lots, gap)
  const outline = tidiedOutline(ring)
  if (!first || others.length > 0 || !isSimple(outline)) return fail(message('draw.mergeApart'))
  if (holes.some((hole) => thicknessOf(hole) > gap)) return fail(message('draw.mergeHole'))
  const merged: LotPlan = {
    ...first,
    ...distributeOpenings(lots, [outline])[0],
    ...mergedRules(picked.setup, lots),
    ...(lots.some(({ area }) => area !== undefined) && { area: fromHundredths(sum(lots, lotArea)) }),
    outline,
    shafts: unique(lots.flatMap(({ shafts }) => shafts)),
  }
  const heirOf = (id: string): string => (lots.some((lot) => sameId(lot.id, id)) ? first.id : id)
  return ok(changeLots(picked, (lot) => (lot === first ? merged : []), heirOf))
}
