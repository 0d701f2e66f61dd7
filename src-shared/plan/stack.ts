// One building in a picture: its floors above each other, seen at a slant.
import { assertDefined } from '../basics/assert'
import { minBy } from '../basics/lists'
import type { Floor } from '../building/building'
import { type Point } from '../building/geometry'
import { tiltOf, turned, turnedBox } from '../building/orientation'
import { sizeOf, TURN, type Size } from './arrangement'
import { cornersOf } from './floor-marks'
import { LINE_HEIGHT, textWidth } from './labels'

export interface Level {
  readonly floor: Floor
  readonly place: (point: Point) => Point
  /** The floor's name, cut short if need be; empty where the floors lie too close for each to have one. */
  readonly name: string
  /** Where the name ends. */
  readonly nameAt: Point
}

export interface Stack extends Size {
  /** From the bottom up. */
  readonly levels: readonly Level[]
  /** The thickness of a floor, in pixels. */
  readonly slab: number
  /** The area of a floor as it is drawn, in square pixels. */
  readonly floorArea: number
}

/** How far the back of a floor lies to the right, for each pixel that it lies higher. */
const SLANT = 0.9
/** A floor's depth is drawn at between these parts of its true size. */
const DEPTH = { least: 0.24, most: 0.55 }
/** A long, narrow floor is drawn at least this part of its length deep, or it would be a line. */
const LEAST_DEPTH = 0.07
/** From one floor to the next, in depths of a floor. */
const RISE = 1.25
const MOST_COLUMNS = 6
const LONGEST_NAME = 0.3

/** A name that is too long loses its middle, since floors are told apart by the number that their names end in. */
export function shortened(name: string, size: number, room: number): string {
  const [, start = name, end = ''] = /^(.+?)(\s\S{0,3}\d\S{0,2})$/su.exec(name) ?? []
  const letters = [...start]
  const text = (): string => (letters.length < [...start].length ? `${letters.join('').trimEnd()}…${end}` : name)
  while (letters.length > 1 && textWidth(text(), size) > room) letters.pop()
  return text()
}

/** A high building goes on in the next column. */
function columnsOf(floors: readonly Floor[], count: number): Floor[][] {
  const length = Math.ceil(floors.length / count)
  return Array.from({ length: Math.ceil(floors.length / length) }, (_, i) => floors.slice(i * length, (i + 1) * length))
}

/** A building's points, straightened, with its long side in front and its front left corner at the origin. */
function levelled(floors: readonly Floor[]): Size & { readonly move: (point: Point) => Point } {
  const tilt = tiltOf(assertDefined(floors[0]))
  const corners = cornersOf(floors, false)
  const straight = sizeOf(turnedBox(corners, -tilt))
  const angle = straight.height > TURN.ratio * straight.width ? -tilt - 90 : -tilt
  const box = turnedBox(corners, angle)
  const move = (point: Point): Point => {
    const [x, y] = turned(point, angle)
    return [x - box.left, y - box.bottom]
  }
  return { ...sizeOf(box), move }
}

function stackIn(columns: readonly Floor[][], frame: Size, textSize: number, nameOf: (floor: Floor) => string): Stack {
  const { width: length, height: depth, move } = levelled(columns.flat())
  const count = Math.max(...columns.map((column) => column.length))
  const longestName = Math.max(...columns.flat().map((floor) => textWidth(nameOf(floor), textSize)))
  const nameWidth = Math.min(longestName, (LONGEST_NAME * frame.width) / Math.sqrt(columns.length))
  const gap = Math.max(4, 0.75 * textSize)
  const room = Math.max(1, frame.width / columns.length - nameWidth - 2 * gap)
  const deepestInFrame = frame.height / (count * RISE)
  const squash = (part: number): number => Math.max(part, (LEAST_DEPTH * length) / depth)
  const scale = Math.min(
    room / (length + SLANT * depth * squash(DEPTH.least)),
    deepestInFrame / (depth * squash(DEPTH.least)),
  )
  const roomyScale = Math.min(scale, room / (length + SLANT * depth * squash(DEPTH.most)))
  const shownDepth = Math.min(deepestInFrame, roomyScale * depth * squash(DEPTH.most))
  const shownLength = Math.min(scale * length, room - SLANT * shownDepth)
  const rise = Math.min(frame.height / count, Math.max(RISE * shownDepth, textSize * LINE_HEIGHT))
  const columnWidth = nameWidth + 2 * gap + shownLength + SLANT * shownDepth
  const height = count * rise
  const slab = Math.min(0.4 * (rise - shownDepth), 0.012 * shownLength)
  const namedEvery = Math.max(1, Math.ceil((textSize * LINE_HEIGHT) / rise - 0.01))
  const levels = columns.flatMap((column, i) =>
    column.map((floor, storey): Level => {
      const left = (frame.width - columns.length * columnWidth) / 2 + i * columnWidth + nameWidth + 1.4 * gap
      const front = height - storey * rise - (rise - shownDepth + slab) / 2
      const place = (point: Point): Point => {
        const [x, y] = move(point)
        const back = (y / depth) * shownDepth
        return [left + (x / length) * shownLength + SLANT * back, front - back]
      }
      const name = storey % namedEvery === 0 ? shortened(nameOf(floor), textSize, nameWidth) : ''
      return { floor, place, name, nameAt: [left - gap / 2, front - shownDepth / 2] }
    }),
  )
  return { width: frame.width, height, levels, slab, floorArea: shownLength * shownDepth }
}

/** The floors of one building, in as many columns as draw them clearly largest. */
export function stackOf(
  floors: readonly Floor[],
  frame: Size,
  textSize: number,
  nameOf: (floor: Floor) => string,
): Stack {
  const stacks = Array.from({ length: MOST_COLUMNS }, (_, i) =>
    stackIn(columnsOf(floors, i + 1), frame, textSize, nameOf),
  )
  // One more column must gain a good deal, since a building in two halves is harder to read.
  return assertDefined(minBy(stacks.entries(), ([i, { floorArea }]) => -floorArea / (i + 1) ** 1.2))[1]
}
