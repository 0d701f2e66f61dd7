import { assertDefined } from '@shared/basics/assert'
import { lazy, minBy } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import {
  along,
  areaOf,
  boxOf,
  contains,
  crossing,
  distance,
  distanceTo,
  grownBox,
  isSimple,
  nearbyPairs,
  piecesOf,
  sharedArea,
  shifted,
  type Outline,
  type Point,
  type Region,
  type Segment,
} from '@shared/building/geometry'
import { tidiedOutline } from '@shared/drawing/split-merge'
import { roomOf, type Room } from '../rooms/storey'
import { aroundLines, facesOf, grown, simplified } from '../rooms/topology'
import { HAIRLINE, MAX_LOOSE_PIECES } from './rooms'

export const THICKEST_WALL: Length = 600
/** Walls count up to this far from a point. */
const REACH: Length = 40_000
/** The points in one square of this size are held against the same walls. */
const CELL: Length = 30_000
/** The widest opening between two ends of one wall, and the widest door between an end and a wall across it. */
const WIDEST = { opening: 5500, door: 1400 }
/** The pens that are tried, in this order. Each is half as wide as the widest opening that it bridges. */
const PEN_RADII: readonly Length[] = [550, 1000, 200]

const directionOf = (from: Point, to: Point): Point => shifted([0, 0], shifted(to, from, -1), 1 / distance(from, to))

/**
 * Whether a wall ends at the second point of this piece: the piece meets nothing there, or the wall's line turns back
 * after crossing the wall's thickness.
 */
function isEnd(piece: Segment, others: readonly Segment[]): boolean {
  const [from, end] = piece
  const touching = (point: Point, except: Segment): Segment[] =>
    others.filter((other) => other !== except && distanceTo(other, point) <= HAIRLINE)
  const farEnd = ([a, b]: Segment, nearbyPieces: Point): Point =>
    distance(a, nearbyPieces) > distance(b, nearbyPieces) ? a : b
  const [cap, second] = touching(end, piece)
  if (!cap) return true
  if (
    second ||
    distance(...cap) > THICKEST_WALL ||
    along(piece, farEnd(cap, end)) * distance(...piece) > distance(...piece) + 2 * HAIRLINE
  )
    return false
  const corner = farEnd(cap, end)
  return touching(corner, cap).some(
    (back) => distance(directionOf(corner, farEnd(back, corner)), directionOf(end, from)) < 0.1,
  )
}

/** The lines that close the openings, each in the line of its wall. */
function closingLines(pieces: readonly Segment[]): Segment[] {
  const boxed = pieces.map((piece) => ({ piece, outline: piece }))
  const nearbyPieces = new Map(pieces.map((piece) => [piece, [] as Segment[]]))
  for (const [a, b] of nearbyPairs(boxed, THICKEST_WALL + HAIRLINE)) {
    nearbyPieces.get(a.piece)?.push(b.piece)
    nearbyPieces.get(b.piece)?.push(a.piece)
  }
  const ends = pieces.flatMap((piece) =>
    [piece, [piece[1], piece[0]] as const].filter((way) => isEnd(way, nearbyPieces.get(piece) ?? [])),
  )
  return ends.flatMap(([from, end]): Segment[] => {
    const heading = directionOf(from, end)
    const ray: Segment = [shifted(end, heading, 2 * HAIRLINE), shifted(end, heading, WIDEST.opening)]
    const facing = ends
      .filter(([start, tip]) => distanceTo(ray, tip) <= HAIRLINE && distance(directionOf(tip, start), heading) < 0.1)
      .map(([, tip]) => tip)
    const inLine = pieces.flat().filter((point) => distanceTo(ray, point) <= HAIRLINE)
    const across = pieces.flatMap((piece) => {
      const point = crossing(ray, piece)
      return point && [ray, piece].every((each) => distanceTo(each, point) <= HAIRLINE) ? [point] : []
    })
    const hit = minBy([...facing, ...inLine, ...across], (point) => distance(end, point))
    const isOpening =
      hit && (distance(end, hit) <= WIDEST.door || facing.some((tip) => distance(tip, hit) <= 2 * HAIRLINE))
    return isOpening ? [[end, hit]] : []
  })
}

function lengthened([a, b]: Segment): Segment {
  return [shifted(a, directionOf(b, a), HAIRLINE), shifted(b, directionOf(a, b), HAIRLINE)]
}

/** The rooms between some walls: as their lines enclose them, and as they stay blank when drawn with each thick pen. */
interface Enclosures {
  readonly faces: readonly Region[]
  readonly blanksByPen: readonly (() => Outline[])[]
}

function enclosuresOf(pieces: readonly Segment[]): Enclosures {
  const blanksFor = (radius: Length): Outline[] =>
    aroundLines(pieces, radius)
      .flatMap(([, ...innerRings]) => innerRings)
      .map((hole) => grown(hole, radius))
  return {
    faces: facesOf([...pieces, ...closingLines(pieces)].map(lengthened)),
    blanksByPen: PEN_RADII.map((radius) => lazy(() => blanksFor(radius))),
  }
}

/** For walls whose lines do not meet. */
function roughlyAround({ blanksByPen }: Enclosures, point: Point): Outline | undefined {
  for (const blanks of blanksByPen) {
    const room = minBy(
      blanks().filter((blank) => contains(blank, point)),
      areaOf,
    )
    if (room && isSimple(simplified(room))) return simplified(room)
  }
  return undefined
}

function roomIn(enclosures: Enclosures, point: Point): Room | null {
  const face = minBy(
    enclosures.faces.filter(([outer = []]) => contains(outer, point)),
    ([outer = []]) => areaOf(outer),
  )
  const exact = face && tidiedOutline(simplified(assertDefined(face[0])))
  const rough = roughlyAround(enclosures, point)
  // A face that is far larger than the rough room is several rooms, with an opening between them that was not found.
  if (exact && isSimple(exact) && areaOf(exact) <= 1.5 * (rough ? areaOf(rough) : Infinity))
    return roomOf([exact, ...face.slice(1)])
  return rough ? roomOf([rough]) : null
}

/** Gives the room round a point, or null where the walls do not enclose it. */
export type RoomFinder = (point: Point) => Room | null

/** Finds rooms between walls that have openings for doors. Points that lie near each other share the work. */
export function roomFinder(walls: readonly Outline[]): RoomFinder {
  const enclosuresByCell = new Map<string, Enclosures>()
  const enclosuresAround = (middle: Point): Enclosures => {
    const reach = grownBox(boxOf([middle]), REACH + CELL / 2)
    const pieces = walls
      .flatMap(piecesOf)
      .filter((piece) => distance(...piece) > HAIRLINE && sharedArea(grownBox(boxOf(piece), 1), reach) > 0)
    return enclosuresOf(pieces.slice(0, MAX_LOOSE_PIECES))
  }
  return (point) => {
    const middle: Point = [Math.round(point[0] / CELL) * CELL, Math.round(point[1] / CELL) * CELL]
    const enclosures = enclosuresByCell.get(String(middle)) ?? enclosuresAround(middle)
    enclosuresByCell.set(String(middle), enclosures)
    return roomIn(enclosures, point)
  }
}
