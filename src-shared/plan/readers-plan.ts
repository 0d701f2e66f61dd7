// A floor for everyone who does not draw it: walls, windows, the way in, and one name for each space.
import { assertDefined } from '../basics/assert'
import type { Floor, Lot } from '../building/building'
import { leadsOutOf } from '../building/doors'
import type { Outline } from '../building/geometry'
import { tiltOf } from '../building/orientation'
import type { Shaft } from '../building/setup'
import type { Space } from '../building/space'
import type { Words } from '../messages'
import type { Subject } from './arrangement'
import {
  commonName,
  cornersOf,
  groundMarks,
  lotWallMarks,
  openingMarks,
  ringsOf,
  SHAFT_SIDE,
  shaftsOn,
  shortLines,
  squareAt,
} from './floor-marks'
import type { Mark, NameMark, Paint } from './marks'
import { INK, PAPER, SOFT_INK, WALL } from './palette'

export interface ShownSpace {
  readonly space: Space
  readonly paint: Paint
  /**
   * Its name first. The first two lines are listed beside the plan where they do not fit; any others are dropped. With
   * this field, even an empty one, the space is drawn as one room.
   */
  readonly lines?: readonly string[]
}

/** What a screen or a document adds to the bare floor. */
export interface Overlay {
  readonly lotFill?: (lot: Lot) => string | undefined
  /** A lot's first line is listed beside the plan where it does not fit. */
  readonly lotLines?: (lot: Lot) => readonly string[]
  readonly spaces?: readonly ShownSpace[]
  /** For whoever chooses a shaft. */
  readonly hasShafts?: boolean
  /** Leaves out doors, windows and the names of common rooms, for a plan that only shows where something is. */
  readonly isBare?: boolean
}

function nameMarks(
  rank: NameMark['rank'],
  rings: readonly Outline[],
  lines: readonly string[],
  neededCount: number,
): Mark[] {
  const wordings = lines.map((_, i) => lines.slice(0, lines.length - i))
  return lines.length > 0 ? [{ kind: 'name', rank, rings, wordings, needed: lines.slice(0, neededCount) }] : []
}

/** A room whose own name does not fit goes by its kind. */
export function roomNameMarks({ plan }: Floor, { t, say }: Words): Mark[] {
  return (plan.common ?? []).map((area) => {
    const name = say(commonName(area))
    const kindWordings = area.kind === 'other' ? [] : [[t(`common.${area.kind}`)]]
    return { kind: 'name', rank: 'room', rings: [area.outline], wordings: [[name], shortLines(name), ...kindWordings] }
  })
}

export function shaftSymbolMarks({ id, at }: Shaft, side = SHAFT_SIDE): Mark[] {
  const rings = [squareAt(at, side)]
  return [
    { kind: 'area', rings, fill: INK, stroke: PAPER, width: 1, isSymbol: true },
    { kind: 'name', rank: 'shaft', rings, wordings: [[id]] },
  ]
}

function spacesOn(floor: Floor, { spaces = [] }: Overlay): ShownSpace[] {
  return spaces.filter(({ space }) => space.floor === floor)
}

export function readersPlan(floor: Floor, overlay: Overlay, words: Words): Mark[] {
  const { lotFill, lotLines, hasShafts, isBare } = overlay
  const spaces = spacesOn(floor, overlay)
  const wholeRooms = new Map(
    spaces.flatMap(({ space, lines }) => (lines ? space.lots.map((lot) => [lot, space] as const) : [])),
  )
  const openingsOf = (lot: Lot): Mark[] => {
    const space = wholeRooms.get(lot)
    return openingMarks(lot, space && ((at) => leadsOutOf(space, lot, at)))
  }
  return [
    ...groundMarks(floor, lotFill),
    ...spaces.map(({ space, paint: { fill, hatch } }): Mark => ({ kind: 'area', rings: ringsOf(space), fill, hatch })),
    ...lotWallMarks(
      floor.lots.filter((lot) => !wholeRooms.has(lot)),
      wholeRooms.size > 0 || isBare ? WALL : SOFT_INK,
    ),
    ...spaces.map(({ space, paint: { stroke = INK, width = 1.8, dashed } }): Mark => ({
      kind: 'area',
      rings: ringsOf(space),
      stroke,
      width,
      dashed,
    })),
    ...(isBare ? [] : [...floor.lots.flatMap(openingsOf), ...roomNameMarks(floor, words)]),
    ...(hasShafts ? shaftsOn(floor).flatMap((shaft) => shaftSymbolMarks(shaft)) : []),
    ...spaces.flatMap(({ space, lines = [] }) => nameMarks('space', ringsOf(space), lines, 2)),
    ...floor.lots.flatMap((lot) => nameMarks('lot', [lot.outline], lotLines?.(lot) ?? [], 1)),
  ]
}

/** A floor as a subject to arrange. Floors that are shown together with `others` are all turned and cut alike. */
export function subjectOf(floor: Floor, overlay: Overlay, others: readonly Floor[] = [floor]): Subject {
  // A space without a name may be one that is being picked, and the plan must not move under the reader's finger.
  const namedSpaces = spacesOn(floor, overlay).filter(({ lines }) => lines)
  return {
    corners: cornersOf(others, overlay.hasShafts === true),
    tilt: tiltOf(assertDefined(others[0])),
    wholes: [...floor.lots.map(({ outline }) => outline), ...namedSpaces.map(({ space }) => ringsOf(space).flat())],
  }
}
