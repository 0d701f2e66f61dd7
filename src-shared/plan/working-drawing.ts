// A floor for those who draw it, with every door, shaft and id.
import type { Length } from '../basics/units'
import type { Floor, Lot } from '../building/building'
import { distance, pointAt, wallsOf, type Point, type Segment } from '../building/geometry'
import type { Setup, Shaft } from '../building/setup'
import { kindIndexOf } from '../building/shaft-kinds'
import type { Words } from '../messages'
import {
  commonName,
  groundMarks,
  lotWallMarks,
  openingMarks,
  SHAFT_SIDE,
  shaftsOn,
  shortLines,
  squareAt,
} from './floor-marks'
import type { Mark, Spot } from './marks'
import { COMMON_FILLS, INK, PAPER, shaftFill, SOFT_INK } from './palette'
import { spotIn } from './spots'

/** The first kind of shaft is a square, and the others have their corners cut, so that grey tells them apart too. */
export function shaftMarks({ id, at }: Shaft, kindIndex: number, fill = shaftFill(kindIndex)): Mark[] {
  // The square holds two characters, and grows wider for a third or fourth.
  const width = SHAFT_SIDE * Math.min(2, Math.max(1, id.length / 2))
  const square = squareAt(at, SHAFT_SIDE).map(([x, y]): Point => [at[0] + ((x - at[0]) * width) / SHAFT_SIDE, y])
  const cutEnds = (side: Segment): Point[] => {
    const cut = (0.29 * SHAFT_SIDE) / distance(...side)
    return [pointAt(side, cut), pointAt(side, 1 - cut)]
  }
  const ring = kindIndex > 0 ? wallsOf(square).flatMap(cutEnds) : square
  return [
    { kind: 'area', rings: [ring], fill, stroke: PAPER, width: 1 },
    { kind: 'label', at, width, height: SHAFT_SIDE, lines: [id], colour: PAPER },
  ]
}

/** The part of a spot above or below a shaft that stands in the middle of it. */
function clearOf(spot: Spot, { at: [x, y] }: Shaft): Spot {
  const across = x - spot.at[0]
  const up = y - spot.at[1]
  const isInside = (off: number, size: Length, reach: Length): boolean =>
    Math.abs(off) < Math.min((size - SHAFT_SIDE) / 2, reach)
  if (!isInside(across, spot.width, 2.5 * SHAFT_SIDE) || !isInside(up, spot.height, 1.5 * SHAFT_SIDE)) return spot
  const height = (spot.height - SHAFT_SIDE) / 2 + Math.abs(up)
  return { ...spot, height, at: [spot.at[0], y + ((up > 0 ? -1 : 1) * (SHAFT_SIDE + height)) / 2] }
}

export function workingDrawing(
  setup: Setup,
  floor: Floor,
  lotFill: (lot: Lot) => string | undefined,
  lotLines: (lot: Lot) => readonly string[],
  { say }: Words,
): Mark[] {
  return [
    ...groundMarks(floor, lotFill),
    ...(floor.plan.common ?? []).map((area): Mark => ({
      kind: 'label',
      faint: true,
      ...spotIn(area.outline),
      lines: shortLines(say(commonName(area))),
      halo: COMMON_FILLS[area.kind],
      colour: SOFT_INK,
    })),
    ...lotWallMarks(floor.lots, SOFT_INK),
    ...floor.lots.flatMap((lot) => openingMarks(lot)),
    ...shaftsOn(floor).flatMap((shaft) => shaftMarks(shaft, kindIndexOf(setup, shaft))),
    ...floor.lots.map((lot): Mark => ({
      kind: 'label',
      ...lot.shafts.reduce(clearOf, spotIn(lot.outline)),
      lines: lotLines(lot),
      colour: INK,
    })),
  ]
}
