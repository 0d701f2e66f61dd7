import { memoized, unique } from '../basics/lists'
import type { Length } from '../basics/units'
import type { Floor, Lot } from '../building/building'
import {
  along,
  boxOf,
  distance,
  nearestWall,
  outlineOf,
  pointAt,
  shifted,
  thicknessOf,
  type Box,
  type Outline,
  type Point,
} from '../building/geometry'
import { freeLabel } from '../building/labels'
import type { CommonArea, Shaft } from '../building/setup'
import type { Space } from '../building/space'
import { united, unitedAcross } from '../building/uniting'
import { message, type Phrase, type Words } from '../messages'
import type { Mark, Paint, Spot } from './marks'
import { COMMON_FILLS, DOOR, INK, OCCUPIED_PAINT, PAPER, SOFT_INK, WALL, WINDOW } from './palette'
import { spotIn } from './spots'

export interface ShownSpace {
  readonly space: Space
  readonly paint: Paint
  /** Written in the space's largest lot, in place of that lot's own label. */
  readonly lines?: readonly string[]
}

/** What a screen or a document adds to the bare floor. */
export interface Overlay {
  readonly lotFill?: (lot: Lot) => string | undefined
  readonly lotLines: (lot: Lot) => readonly string[]
  readonly spaces?: readonly ShownSpace[]
  /** A lot that carries its space's caption shows that caption's first line, and its own lines below it. */
  readonly keepsLotLines?: boolean
  /** Every lot's first line is shown even where it does not fit, as every space's caption is. */
  readonly labelsEveryLot?: boolean
  /** Leaves out doors, windows and shafts, for a plan that is small or seen from afar. */
  readonly bare?: boolean
}

const DOOR_WIDTH: Length = 900
export const SHAFT_SIDE: Length = 1100

/** A hole that is thinner than this is a column in a wall between two lots. */
const COLUMN: Length = 400

/** One line round the lots, also where an architect drew the walls between them as gaps. */
function ringsAround(lots: readonly Lot[]): Outline[] {
  const gap = lots[0]?.floor.wallGap ?? 0
  const regions = gap > 1 ? unitedAcross(lots, gap) : united(lots.map(({ outline }) => outline))
  return regions.flatMap(([outer = [], ...holes]) => [outer, ...holes.filter((hole) => thicknessOf(hole) > COLUMN)])
}

export const ringsOf = memoized((space: Space): Outline[] => ringsAround(space.lots))

export function shaftsOn(floor: Floor): Shaft[] {
  return unique(floor.lots.flatMap((lot) => lot.shafts))
}

export function squareAt([x, y]: Point, side: Length): Outline {
  const half = side / 2
  return outlineOf({ left: x - half, bottom: y - half, right: x + half, top: y + half })
}

/** The box that holds these floors and their shafts. */
export function extentOf(floors: readonly Floor[]): Box {
  return boxOf(
    floors.flatMap((floor) => [
      ...[...floor.lots, ...(floor.plan.common ?? [])].flatMap(({ outline }) => outline),
      ...shaftsOn(floor).map(({ at }) => at),
    ]),
  )
}

export function doorMark(outline: Outline, door: Point, stroke = DOOR, width = 3.5): Mark {
  const wall = nearestWall(outline, door)
  const part = along(wall, door)
  const half = DOOR_WIDTH / 2 / distance(...wall)
  return { kind: 'line', points: [pointAt(wall, part - half), pointAt(wall, part + half)], stroke, width }
}

export function shaftMarks({ id, at }: Shaft, fill = INK): Mark[] {
  // The square holds two characters, and grows wider for a third or fourth.
  const width = SHAFT_SIDE * Math.min(2, Math.max(1, id.length / 2))
  const ring = squareAt(at, SHAFT_SIDE).map(([x, y]): Point => [at[0] + ((x - at[0]) * width) / SHAFT_SIDE, y])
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

export function commonName({ kind, label }: CommonArea): Phrase {
  return freeLabel(label) ?? message(`common.${kind}`)
}

const SHORT_LINE = /\S.{0,15}(?=\s|$)|\S+/g
const TREADS = 7

/** A lift has its cross and stairs their treads, which still show where a name no longer fits. */
function symbolMarks({ kind, outline }: CommonArea): Mark[] {
  if (kind !== 'lift' && kind !== 'stairs') return []
  const { at, width, height } = spotIn(outline)
  const place = (x: number, y: number): Point => shifted(at, [0.45 * width * x, 0.45 * height * y])
  const tread = (step: number): Point[] =>
    width > height ? [place(step, -1), place(step, 1)] : [place(-1, step), place(1, step)]
  const lines =
    kind === 'lift'
      ? [-1, 1].map((side) => [place(-1, side), place(1, -side)])
      : Array.from({ length: TREADS }, (_, i) => tread((2 * i) / (TREADS - 1) - 1))
  return lines.map((points) => ({ kind: 'line', points, stroke: WALL, width: 0.6 }))
}

export function floorMarks(
  floor: Floor,
  { lotFill, lotLines, spaces = [], keepsLotLines, labelsEveryLot, bare }: Overlay,
  { say }: Pick<Words, 'say'>,
): Mark[] {
  const floorSpaces = spaces.filter(({ space }) => space.floor === floor)
  const captions = new Map(
    floorSpaces.flatMap(({ space, lines }) =>
      lines ? [[space.lots.reduce((a, b) => (b.area > a.area ? b : a)), { lines, space }] as const] : [],
    ),
  )
  const common = floor.plan.common ?? []
  return [
    ...common.map(({ kind, outline }): Mark => ({
      kind: 'area',
      rings: [outline],
      fill: COMMON_FILLS[kind],
      stroke: WALL,
      width: 0.6,
      isGround: true,
    })),
    ...common.flatMap(symbolMarks),
    ...common.map((area): Mark => ({
      kind: 'label',
      faint: true,
      ...spotIn(area.outline),
      lines: say(commonName(area)).match(SHORT_LINE) ?? [],
      halo: COMMON_FILLS[area.kind],
      colour: SOFT_INK,
    })),
    ...floor.lots.map((lot): Mark => ({ kind: 'area', rings: [lot.outline], fill: lotFill?.(lot) ?? PAPER })),
    ...floor.occupied.map((lots): Mark => ({
      kind: 'area',
      rings: ringsAround(lots),
      ...OCCUPIED_PAINT,
    })),
    ...floorSpaces.map(({ space, paint }): Mark => ({
      kind: 'area',
      rings: ringsOf(space),
      fill: paint.fill,
      hatch: paint.hatch,
    })),
    ...floor.lots.map((lot): Mark => ({
      kind: 'area',
      rings: [lot.outline],
      stroke: floorSpaces.length > 0 ? WALL : SOFT_INK,
      width: 0.8,
    })),
    ...floorSpaces.map(({ space, paint: { stroke = INK, width = 1.8, dashed } }): Mark => ({
      kind: 'area',
      rings: ringsOf(space),
      stroke,
      width,
      dashed,
    })),
    ...(bare ? [] : floor.lots).flatMap(({ plan, outline }): Mark[] => [
      ...plan.windows.map((points): Mark => ({ kind: 'line', points, stroke: WINDOW, width: 2.5 })),
      ...plan.doors.map((door) => doorMark(outline, door)),
    ]),
    ...(bare ? [] : shaftsOn(floor)).flatMap((shaft) => shaftMarks(shaft)),
    ...floor.lots.map((lot): Mark => {
      const { lines, space } = captions.get(lot) ?? {}
      const [ring, hole] = space && space.lots.length > 1 ? ringsOf(space) : []
      const faint = !lines && captions.size > 0
      const caption = lines && keepsLotLines ? [...lines.slice(0, 1), ...lotLines(lot)] : lines
      return {
        kind: 'label',
        faint,
        needed: lines !== undefined || labelsEveryLot,
        wider: ring && !hole ? spotIn(ring) : undefined,
        ...(bare ? [] : lot.shafts).reduce(clearOf, spotIn(lot.outline)),
        lines: caption ?? lotLines(lot),
        colour: faint ? SOFT_INK : INK,
      }
    }),
  ]
}
