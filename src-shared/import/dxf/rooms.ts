import { assertDefined } from '@shared/basics/assert'
import { least, linkedGroups, sum } from '@shared/basics/lists'
import type { Area, Length } from '@shared/basics/units'
import {
  areaOf,
  boxOf,
  contains,
  distance,
  distanceTo,
  grownBox,
  isInBox,
  isSimple,
  nearbyPairs,
  nearestWall,
  piecesOf,
  pointAt,
  rounded,
  thicknessOf,
  wallsOf,
  type Outline,
  type Point,
  type Region,
} from '@shared/building/geometry'
import { MAX_CORNERS, MAX_LOTS } from '@shared/building/setup'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { spotIn } from '@shared/plan/spots'
import { openedRound } from '../rooms/holes'
import { roomOf, type ImportWarning, type Note, type Room } from '../rooms/storey'
import { facesOf, simplified } from '../rooms/topology'
import { hasTwoNumbers, labelled } from './room-labels'
import type { Shape } from './shapes'

/** Ends that are this near each other were meant to meet. */
export const HAIRLINE: Length = 10
/** What loose lines enclose and is thinner than this is the inside of a wall. */
const THINNEST_ROOM: Length = 350
export const MAX_LOOSE_PIECES = 50_000
type Trouble = 'doubled' | 'crossing' | 'open' | 'inside' | 'contour' | 'fitted' | 'twoNumbers'

function isNearlyClosed({ points, closed }: Shape): boolean {
  return closed || (points.length > 3 && distance(assertDefined(points[0]), assertDefined(points.at(-1))) <= HAIRLINE)
}

function cornersOf({ points, closed }: Shape): Outline {
  return wallsOf((closed ? points : points.slice(0, -1)).map(rounded)).map(([corner]) => corner)
}

/** An outline that only touches itself, as one with a spike does, still has one inside. One that crosses itself has not. */
function mended(corners: Outline): Region | null {
  const outline = corners.length > MAX_CORNERS ? simplified(corners) : corners
  const isFaithful = (area: Area): boolean => area > 0 && Math.abs(area - areaOf(corners)) <= 0.005 * area
  if (isSimple(outline)) return isFaithful(areaOf(outline)) ? [outline] : null
  const face =
    corners.length > 2
      ? least(facesOf([[...corners, ...corners.slice(0, 1)]]), (each) => -roomOf(each).area)
      : undefined
  return face && isFaithful(roomOf(face).area) ? face : null
}

/** What loose lines enclose. Each is made a hairline longer, so that it reaches the next. */
function looseFaces(shapes: readonly Shape[]): Outline[] {
  const ends = shapes
    .flatMap(({ points }) => [points[0], points.at(-1)])
    .map((end) => ({ outline: [assertDefined(end)] }))
  const met = new Map(
    linkedGroups(ends, nearbyPairs(ends, HAIRLINE)).flatMap((group) =>
      group.map(({ outline: [end] }) => [end, group.length > 1 ? group[0]?.outline[0] : undefined] as const),
    ),
  )
  const reaching = (end: Point, before: Point): Point[] => {
    const joint = met.get(end)
    return [joint ?? pointAt([before, end], 1 + HAIRLINE / (distance(before, end) || Infinity))]
  }
  const lines = shapes.map(({ points }) => {
    const at = (i: number): Point => assertDefined(points.at(i))
    return [...reaching(at(0), at(1)), ...points.slice(1, -1), ...reaching(at(-1), at(-2))]
  })
  return facesOf(lines)
    .map(([outer = []]) => simplified(outer))
    .filter((outline) => isSimple(outline) && thicknessOf(outline) >= THINNEST_ROOM)
}

function isNear(outline: Outline, point: Point): boolean {
  return distanceTo(nearestWall(outline, point), point) <= 2 * HAIRLINE
}

function liesWithin(inner: Outline, outer: Outline): boolean {
  const box = grownBox(boxOf(outer), 2 * HAIRLINE)
  return (
    inner.every((corner) => isInBox(box, corner)) &&
    inner.every((corner) => contains(outer, corner) || isNear(outer, corner)) &&
    contains(outer, spotIn(inner).at)
  )
}

/** The rooms that these lines make, in millimetres, and how much of them gave none. */
export function roomsOf(
  shapes: readonly Shape[],
  labels: readonly Note[],
): Result<{ rooms: Room[]; warnings: ImportWarning[] }> {
  const counts = new Map<Trouble, number>()
  const note = (trouble: Trouble, count = 1): unknown =>
    count > 0 && counts.set(trouble, (counts.get(trouble) ?? 0) + count)
  const closed = shapes.filter(isNearlyClosed)
  const loose = shapes.filter((shape) => !isNearlyClosed(shape))
  if (closed.length > 4 * MAX_LOTS) return fail(message('setup.tooManyLots', { count: closed.length, limit: MAX_LOTS }))
  if (sum(loose, ({ points }) => points.length - 1) > MAX_LOOSE_PIECES)
    return fail(message('dxf.tooManyLines', { limit: MAX_LOOSE_PIECES }))

  const regions = closed.flatMap((shape) => {
    const region = mended(cornersOf(shape))
    if (!region || shape.fitted) note(region ? 'fitted' : 'crossing')
    return region ? [region] : []
  })
  const faces = looseFaces(loose)
  const boxes = faces.map((face) => grownBox(boxOf(face), 2 * HAIRLINE))
  const isUsed = ({ points }: Shape): boolean =>
    piecesOf(points)
      .map((piece) => pointAt(piece, 0.5))
      .some((middle) => faces.some((face, i) => isInBox(assertDefined(boxes[i]), middle) && isNear(face, middle)))
  note('open', loose.filter((shape) => !isUsed(shape)).length)

  const all = [...regions, ...faces.map((face) => [face])].map(roomOf)
  const dropped = new Set<Room>()
  const inside = new Map<Room, Room[]>()
  for (const pair of nearbyPairs(all, 0)) {
    const [outer, inner] = pair.sort((a, b) => areaOf(b.outline) - areaOf(a.outline) || all.indexOf(a) - all.indexOf(b))
    if (!liesWithin(inner.outline, outer.outline)) continue
    if (areaOf(inner.outline) >= 0.99 * areaOf(outer.outline)) dropped.add(inner)
    else inside.set(outer, [...(inside.get(outer) ?? []), inner])
  }
  note('doubled', dropped.size)
  const childrenOf = (room: Room): Room[] => {
    const within = (inside.get(room) ?? []).filter((each) => !dropped.has(each))
    return within.filter((each) => !within.some((other) => inside.get(other)?.includes(each)))
  }
  const notesIn = (room: Room): Note[] => {
    const box = boxOf(room.outline)
    return labels.filter(({ at }) => isInBox(box, at) && contains(room.outline, at))
  }

  const changed = new Map<Room, Room>()
  for (const room of all.toSorted((a, b) => b.area - a.area).filter((each) => !dropped.has(each))) {
    if (dropped.has(room)) continue
    const children = childrenOf(room)
    const taken = sum(children, ({ outline }) => areaOf(outline))
    const own = notesIn(room).filter(({ at }) => !children.some(({ outline }) => contains(outline, at)))
    const isFrame = own.length === 0 && children.filter((child) => notesIn(child).length > 0).length > 1
    if (children.length > 1 && (taken > room.area / 2 || isFrame)) {
      note('contour')
      continue
    }
    note('twoNumbers', Number(hasTwoNumbers(room, own)))
    // What has a number of its own is a room within a room. Anything else is a column or a shaft.
    const others = children.filter((child) => own.length > 0 && notesIn(child).length > 0)
    const columns = children.filter((child) => !others.includes(child))
    for (const column of columns) for (const each of [column, ...(inside.get(column) ?? [])]) dropped.add(each)
    note('inside', columns.length)
    changed.set(
      room,
      labelled(
        {
          outline: openedRound(
            room.outline,
            others.map(({ outline }) => outline),
          ),
          area: room.area - taken,
        },
        own.length > 0 ? own : notesIn(room),
      ),
    )
  }
  const warnings = [...counts].map(([code, count]) => ({
    code,
    count,
    text: message(`dxf.warning.${code}`, { count }),
  }))
  return ok({ rooms: all.flatMap((room) => changed.get(room) ?? []), warnings })
}
