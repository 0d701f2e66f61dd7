// How a floor is laid on a page so that it fills its frame: straightened, turned, and cut into strips if it is long.
import { assertDefined } from '../basics/assert'
import { minBy, sum } from '../basics/lists'
import {
  boxOf,
  grownBox,
  isInBox,
  outlineOf,
  piecesOf,
  pointAt,
  shifted,
  signedArea,
  wallsOf,
  type Box,
  type Outline,
  type Point,
  type Segment,
} from '../building/geometry'
import { turned, turnedBox } from '../building/orientation'
import { clippedRing, clippedSegment } from './clip'
import type { Mark } from './marks'
import { SOFT_INK } from './palette'

export interface Size {
  readonly width: number
  readonly height: number
}

/** What is to be shown, in the building's own coordinates. */
export interface Subject {
  readonly corners: readonly Point[]
  /** In degrees counter-clockwise. It is taken out. */
  readonly tilt: number
  /** The corners of each lot or space that a cut should not run through. */
  readonly wholes: readonly (readonly Point[])[]
  /** How much of what lies round the corners is shown, in millimetres. */
  readonly margin?: number
}

interface Strip {
  readonly box: Box
  readonly offset: Point
}

export interface Arrangement {
  /** In degrees counter-clockwise. The strips are cut from the turned plan. */
  readonly angle: number
  readonly strips: readonly Strip[]
  readonly extent: Box
}

/** A plan is turned only if it is this many times as long as wide, and comes out so much larger. */
export const TURN = { ratio: 1.8, gain: 1.25 }
const CUT = { ratio: 3, gain: 1.4 }
const MOST_STRIPS = 8
/** Between two strips, as a part of their breadth. */
const STRIP_GAP = 0.4

export function sizeOf({ left, right, bottom, top }: Box): Size {
  return { width: right - left, height: top - bottom }
}

/** The pixels per millimetre at which a plan of this size just fits in a frame. */
export function scaleToFit(plan: Size, frame: Size): number {
  return Math.min(frame.width / plan.width, frame.height / plan.height)
}

function transposed({ width, height }: Size): Size {
  return { width: height, height: width }
}

function ratioOf({ width, height }: Size): number {
  return Math.max(width / height, height / width)
}

/** In how many strips, one below the other, a plan that is wider than high is best shown. */
function stripCount(plan: Size, frame: Size): number {
  const scaleWith = (count: number): number =>
    scaleToFit({ width: plan.width / count, height: plan.height * (count + STRIP_GAP * (count - 1)) }, frame)
  const counts = Array.from({ length: MOST_STRIPS }, (_, i) => i + 1)
  const best = assertDefined(minBy(counts, (count) => -scaleWith(count)))
  return ratioOf(plan) >= CUT.ratio && scaleWith(best) >= CUT.gain * scaleWith(1) ? best : 1
}

/** The places of the cuts between `from` and `to`: at nearly even steps, and through as few of the spans as can be. */
function cutsIn(from: number, to: number, count: number, spans: readonly Point[]): number[] {
  const step = (to - from) / count
  const crossings = (at: number): number => sum(spans, ([start, end]) => Number(start < at - 1 && at + 1 < end))
  return Array.from({ length: count - 1 }, (_, i) => {
    const even = from + (i + 1) * step
    const near = [even, ...spans.flat().filter((at) => Math.abs(at - even) < step / 4)]
    return assertDefined(minBy(near, (at) => crossings(at) + Math.abs(at - even) / step))
  })
}

/** Strips follow each other as lines do: from the top down, or if they stand upright from left to right. */
function stripsOf(box: Box, frame: Size, wholes: readonly Box[]): Strip[] {
  const size = sizeOf(box)
  if (size.width >= size.height) {
    const cuts = cutsIn(
      box.left,
      box.right,
      stripCount(size, frame),
      wholes.map(({ left, right }) => [left, right]),
    )
    return [box.left, ...cuts].map((left, i) => ({
      box: { ...box, left, right: cuts[i] ?? box.right },
      offset: [box.left - left, -i * (1 + STRIP_GAP) * size.height],
    }))
  }
  const count = stripCount(transposed(size), transposed(frame))
  const cuts = cutsIn(
    box.top,
    box.bottom,
    count,
    wholes.map(({ bottom, top }) => [bottom, top]),
  )
  return [box.top, ...cuts].map((top, i) => ({
    box: { ...box, top, bottom: cuts[i] ?? box.bottom },
    offset: [i * (1 + STRIP_GAP) * size.width, box.top - top],
  }))
}

/** A line along each side of each cut. It sticks out, since a wall may lie under it. */
function cutLines(strips: readonly Strip[]): Point[][] {
  return strips.flatMap(({ box, offset }, i) =>
    [strips[i - 1], strips[i + 1]].flatMap((neighbour) => {
      if (!neighbour) return []
      const [from, to] = outlineOf(box).filter((corner) => isInBox(neighbour.box, corner)) as [Point, Point]
      return [[-STRIP_GAP / 4, 1 + STRIP_GAP / 4].map((part) => shifted(pointAt([from, to], part), offset))]
    }),
  )
}

export function arrangementOf({ corners, tilt, wholes, margin = 0 }: Subject, frame: Size): Arrangement {
  const straight = sizeOf(turnedBox(corners, -tilt))
  const gain = scaleToFit(transposed(straight), frame) / scaleToFit(straight, frame)
  const angle = ratioOf(straight) >= TURN.ratio && gain >= TURN.gain ? -tilt - 90 : -tilt
  const box = grownBox(turnedBox(corners, angle), margin)
  const strips = stripsOf(
    box,
    frame,
    wholes.map((whole) => turnedBox(whole, angle)),
  )
  const stripCorners = strips.flatMap((strip) => outlineOf(strip.box).map((corner) => shifted(corner, strip.offset)))
  const extent = boxOf([...stripCorners, ...cutLines(strips).flat()])
  return { angle, strips, extent }
}

/** In mm². A smaller piece of a ring is only the edge of a room that ends at a cut. */
const SLIVER = 100_000

const areaOfRing = (ring: Outline | undefined): number => Math.abs(signedArea(ring ?? []))

/** The pieces of some rings, on each strip that has any. */
export function arrangedRings(rings: readonly Outline[], { angle, strips }: Arrangement): Outline[][] {
  const turnedRings = rings.map((ring) => ring.map((corner) => turned(corner, angle)))
  return strips
    .map(({ box, offset }) =>
      turnedRings
        .map((ring) => clippedRing(ring, grownBox(box, 1)).map((corner) => shifted(corner, offset)))
        .filter((ring) => areaOfRing(ring) > SLIVER),
    )
    .filter((pieces) => pieces.length > 0)
}

function arrangedSegment([a, b]: Segment, { angle, strips }: Arrangement): Segment[] {
  return strips.flatMap(({ box, offset }): Segment[] => {
    const piece = clippedSegment([turned(a, angle), turned(b, angle)], grownBox(box, 1))
    return piece ? [[shifted(piece[0], offset), shifted(piece[1], offset)]] : []
  })
}

function arrangedArea(mark: Extract<Mark, { kind: 'area' }>, arrangement: Arrangement): Mark[] {
  const { rings, fill, hatch, stroke, width, dashed, isSymbol } = mark
  const corners = rings.flat().map((corner) => turned(corner, arrangement.angle))
  const isWhole = arrangement.strips.some(({ box }) => corners.every((corner) => isInBox(grownBox(box, 1), corner)))
  const pieces = arrangedRings(rings, arrangement)
  if (isWhole) return pieces.map((piece) => ({ ...mark, rings: piece }))
  // A cut is no wall, so it gets no line.
  const walls = stroke ? rings.flatMap(wallsOf).flatMap((wall) => arrangedSegment(wall, arrangement)) : []
  return [
    ...pieces.map((piece): Mark => ({ kind: 'area', rings: piece, fill, hatch, isSymbol })),
    ...walls.map((points): Mark => ({ kind: 'line', points, stroke, width, dashed })),
  ]
}

function arrangedMark(mark: Mark, arrangement: Arrangement): Mark[] {
  switch (mark.kind) {
    case 'area':
      return arrangedArea(mark, arrangement)
    case 'line':
      return piecesOf(mark.points).flatMap((piece) =>
        arrangedSegment(piece, arrangement).map((points) => ({ ...mark, points })),
      )
    case 'name': {
      const [largest, ...rest] = arrangedRings(mark.rings, arrangement).sort(
        ([a], [b]) => areaOfRing(b) - areaOfRing(a),
      )
      // The other pieces of a space that is cut repeat its name, in the small type of a common room.
      const repeats = rest.map((rings): Mark => ({
        kind: 'name',
        rank: 'room',
        rings,
        wordings: mark.wordings.slice(-1),
      }))
      return largest ? [{ ...mark, rings: largest }, ...(mark.rank === 'space' ? repeats : [])] : []
    }
    case 'measure':
      return arrangedSegment(mark.wall, arrangement)
        .slice(0, 1)
        .map((wall) => ({ ...mark, wall }))
    case 'dot':
    case 'label':
      throw new TypeError('A working drawing is not arranged')
  }
}

/** The marks of a reader's plan where they are shown, in millimetres. What lies outside the strips is cut off. */
export function arrangedMarks(marks: readonly Mark[], arrangement: Arrangement): Mark[] {
  const cuts = cutLines(arrangement.strips).map((points): Mark => ({
    kind: 'line',
    points,
    stroke: SOFT_INK,
    width: 1.5,
    dashed: true,
  }))
  return [...marks.flatMap((mark) => arrangedMark(mark, arrangement)), ...cuts]
}

/** The point of the building that is shown at a point of the arranged plan, if any. */
export function pointShownAt(shown: Point, { angle, strips }: Arrangement): Point | undefined {
  const strip = strips.find(({ box, offset }) => isInBox(box, shifted(shown, offset, -1)))
  return strip && turned(shifted(shown, strip.offset, -1), -angle)
}
