// The parts of a floor that the working drawing and the readers' plans both show.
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
  type Segment,
} from '../building/geometry'
import { freeLabel } from '../building/labels'
import { tiltOf, turned } from '../building/orientation'
import type { CommonArea, Shaft } from '../building/setup'
import type { Space } from '../building/space'
import { united, unitedAcross } from '../building/uniting'
import { message, type Phrase } from '../messages'
import type { Mark } from './marks'
import { COMMON_FILLS, DOOR, OCCUPIED_PAINT, PAPER, SOFT_INK, WALL, WINDOW } from './palette'
import { spotIn } from './spots'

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

/** The corners of these floors' rooms, and their shafts. */
export function cornersOf(floors: readonly Floor[], hasShafts: boolean): Point[] {
  return floors.flatMap((floor) => [
    ...[...floor.lots, ...(floor.plan.common ?? [])].flatMap(({ outline }) => outline),
    ...(hasShafts ? shaftsOn(floor).flatMap(({ at }) => squareAt(at, SHAFT_SIDE)) : []),
  ])
}

export function doorMark(outline: Outline, door: Point, stroke = DOOR, width = 3.5): Mark {
  const wall = nearestWall(outline, door)
  const part = along(wall, door)
  const half = DOOR_WIDTH / 2 / distance(...wall)
  return {
    kind: 'line',
    points: [pointAt(wall, part - half), pointAt(wall, part + half)],
    stroke,
    width,
    isSymbol: true,
  }
}

export function windowMark(points: Segment, width = 2.5): Mark {
  return { kind: 'line', points, stroke: WINDOW, width, isSymbol: true }
}

/** A lot's windows and doors, but for those that `isShown` leaves out by where they are. */
export function openingMarks({ plan, outline }: Lot, isShown: (at: Point) => boolean = () => true): Mark[] {
  return [
    ...plan.windows.filter((window) => isShown(pointAt(window, 0.5))).map((window) => windowMark(window)),
    ...plan.doors.filter(isShown).map((door) => doorMark(outline, door)),
  ]
}

export function commonName({ kind, label }: CommonArea): Phrase {
  return freeLabel(label) ?? message(`common.${kind}`)
}

/** A name in lines of at most 16 letters, where its words allow that. */
export function shortLines(name: string): string[] {
  return name.match(/\S.{0,15}(?=\s|$)|\S+/g) ?? []
}

const TREADS = 7
const LONGEST_SYMBOL: Length = 2400

/** A lift has its cross and stairs their treads. In a long room they stand at one end, which leaves the other for a name. */
export function symbolMarks({ kind, outline }: Pick<CommonArea, 'kind' | 'outline'>, tilt = 0): Mark[] {
  if (kind !== 'lift' && kind !== 'stairs') return []
  const spot = spotIn(tilt === 0 ? outline : outline.map((corner) => turned(corner, -tilt)))
  const isWide = spot.width > spot.height
  const width = Math.min(spot.width, LONGEST_SYMBOL)
  const height = Math.min(spot.height, LONGEST_SYMBOL)
  const middle = shifted(spot.at, isWide ? [(width - spot.width) / 2, 0] : [0, (spot.height - height) / 2])
  const place = (x: number, y: number): Point => turned(shifted(middle, [0.42 * width * x, 0.42 * height * y]), tilt)
  const tread = (step: number): Point[] =>
    isWide ? [place(step, -1), place(step, 1)] : [place(-1, step), place(1, step)]
  const lines =
    kind === 'lift'
      ? [-1, 1].map((side) => [place(-1, side), place(1, -side)])
      : Array.from({ length: TREADS - 2 }, (_, i) => tread((2 * (i + 1)) / (TREADS - 1) - 1))
  const paint = { stroke: SOFT_INK, width: 0.6 }
  return [
    { kind: 'area', rings: [[place(-1, -1), place(1, -1), place(1, 1), place(-1, 1)]], ...paint, isSymbol: true },
    ...lines.map((points): Mark => ({ kind: 'line', points, ...paint })),
  ]
}

/** The common areas, the lots and the occupied spaces, filled, without the lots' walls. */
export function groundMarks(floor: Floor, lotFill?: (lot: Lot) => string | undefined): Mark[] {
  const common = floor.plan.common ?? []
  return [
    ...common.map(({ kind, outline }): Mark => ({
      kind: 'area',
      rings: [outline],
      fill: COMMON_FILLS[kind],
      stroke: WALL,
      width: 0.6,
    })),
    ...common.flatMap((area) => symbolMarks(area, tiltOf(floor))),
    ...floor.lots.map((lot): Mark => ({ kind: 'area', rings: [lot.outline], fill: lotFill?.(lot) ?? PAPER })),
    ...floor.occupied.map((lots): Mark => ({ kind: 'area', rings: ringsAround(lots), ...OCCUPIED_PAINT })),
  ]
}

export function lotWallMarks(lots: readonly Lot[], stroke: string): Mark[] {
  return lots.map(({ outline }) => ({ kind: 'area', rings: [outline], stroke, width: 0.8 }))
}

/** The box that holds these floors and their shafts. */
export function extentOf(floors: readonly Floor[]): Box {
  return boxOf(cornersOf(floors, true))
}
