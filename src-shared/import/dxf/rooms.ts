import { assertDefined } from '@shared/basics/assert'
import { minBy, linkedGroups, sum } from '@shared/basics/lists'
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
import { withSlitsTo } from '../rooms/holes'
import { roomOf, type ImportWarning, type PlanText, type Room } from '../rooms/storey'
import { facesOf, simplified } from '../rooms/topology'
import { hasTwoNumbers, labelled, textsIn } from './room-labels'
import type { DxfShape } from './shapes'

/** Ends that are this near each other were meant to meet. */
export const HAIRLINE: Length = 10
/** An area between loose lines that is thinner than this is the inside of a wall. */
const THINNEST_ROOM: Length = 350
export const MAX_LOOSE_PIECES = 50_000
type RoomWarningCode = 'doubled' | 'crossing' | 'open' | 'inside' | 'contour' | 'fitted' | 'twoNumbers'

function isNearlyClosed({ points, closed }: DxfShape): boolean {
  return closed || (points.length > 3 && distance(assertDefined(points[0]), assertDefined(points.at(-1))) <= HAIRLINE)
}

function cornersOf({ points, closed }: DxfShape): Outline {
  return wallsOf((closed ? points : points.slice(0, -1)).map(rounded)).map(([corner]) => corner)
}

/**
 * The region inside an outline. An outline that only touches itself, as at a spike, has one; an outline that crosses
 * itself gives null.
 */
function regionInside(corners: Outline): Region | null {
  const outline = corners.length > MAX_CORNERS ? simplified(corners) : corners
  const isFaithful = (area: Area): boolean => area > 0 && Math.abs(area - areaOf(corners)) <= 0.005 * area
  if (isSimple(outline)) return isFaithful(areaOf(outline)) ? [outline] : null
  const face =
    corners.length > 2
      ? minBy(facesOf([[...corners, ...corners.slice(0, 1)]]), (each) => -roomOf(each).area)
      : undefined
  return face && isFaithful(roomOf(face).area) ? face : null
}

/** The areas that loose lines enclose. Each line is made a hairline longer, so that it reaches the next. */
function looseFaces(shapes: readonly DxfShape[]): Outline[] {
  const ends = shapes
    .flatMap(({ points }) => [points[0], points.at(-1)])
    .map((end) => ({ outline: [assertDefined(end)] }))
  const jointOf = new Map(
    linkedGroups(ends, nearbyPairs(ends, HAIRLINE)).flatMap((group) =>
      group.map(({ outline: [end] }) => [end, group.length > 1 ? group[0]?.outline[0] : undefined] as const),
    ),
  )
  const extendedEnd = (end: Point, before: Point): Point[] => {
    const joint = jointOf.get(end)
    return [joint ?? pointAt([before, end], 1 + HAIRLINE / (distance(before, end) || Infinity))]
  }
  const lines = shapes.map(({ points }) => {
    const at = (i: number): Point => assertDefined(points.at(i))
    return [...extendedEnd(at(0), at(1)), ...points.slice(1, -1), ...extendedEnd(at(-1), at(-2))]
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

/** The rooms that these lines make, in millimetres, with warnings about the lines that gave no room. */
export function roomsOf(
  shapes: readonly DxfShape[],
  labels: readonly PlanText[],
): Result<{ rooms: Room[]; warnings: ImportWarning[] }> {
  const counts = new Map<RoomWarningCode, number>()
  const countWarning = (code: RoomWarningCode, count = 1): unknown =>
    count > 0 && counts.set(code, (counts.get(code) ?? 0) + count)
  const closed = shapes.filter(isNearlyClosed)
  const loose = shapes.filter((shape) => !isNearlyClosed(shape))
  if (closed.length > 4 * MAX_LOTS) return fail(message('setup.tooManyLots', { count: closed.length, limit: MAX_LOTS }))
  if (sum(loose, ({ points }) => points.length - 1) > MAX_LOOSE_PIECES)
    return fail(message('dxf.tooManyLines', { limit: MAX_LOOSE_PIECES }))

  const regions = closed.flatMap((shape) => {
    const region = regionInside(cornersOf(shape))
    if (!region || shape.fitted) countWarning(region ? 'fitted' : 'crossing')
    return region ? [region] : []
  })
  const faces = looseFaces(loose)
  const boxes = faces.map((face) => grownBox(boxOf(face), 2 * HAIRLINE))
  const isUsed = ({ points }: DxfShape): boolean =>
    piecesOf(points)
      .map((piece) => pointAt(piece, 0.5))
      .some((middle) => faces.some((face, i) => isInBox(assertDefined(boxes[i]), middle) && isNear(face, middle)))
  countWarning('open', loose.filter((shape) => !isUsed(shape)).length)

  const allRooms = [...regions, ...faces.map((face) => [face])].map(roomOf)
  const dropped = new Set<Room>()
  const roomsInside = new Map<Room, Room[]>()
  for (const pair of nearbyPairs(allRooms, 0)) {
    const [outer, inner] = pair.sort(
      (a, b) => areaOf(b.outline) - areaOf(a.outline) || allRooms.indexOf(a) - allRooms.indexOf(b),
    )
    if (!liesWithin(inner.outline, outer.outline)) continue
    if (areaOf(inner.outline) >= 0.99 * areaOf(outer.outline)) dropped.add(inner)
    else roomsInside.set(outer, [...(roomsInside.get(outer) ?? []), inner])
  }
  countWarning('doubled', dropped.size)
  const childrenOf = (room: Room): Room[] => {
    const within = (roomsInside.get(room) ?? []).filter((each) => !dropped.has(each))
    return within.filter((each) => !within.some((other) => roomsInside.get(other)?.includes(each)))
  }
  const notesIn = (room: Room): PlanText[] => textsIn(room, labels)

  const finishedRooms = new Map<Room, Room>()
  for (const room of allRooms.toSorted((a, b) => b.area - a.area).filter((each) => !dropped.has(each))) {
    if (dropped.has(room)) continue
    const children = childrenOf(room)
    const childrenArea = sum(children, ({ outline }) => areaOf(outline))
    const roomNotes = notesIn(room).filter(({ at }) => !children.some(({ outline }) => contains(outline, at)))
    const isFrame = roomNotes.length === 0 && children.filter((child) => notesIn(child).length > 0).length > 1
    if (children.length > 1 && (childrenArea > room.area / 2 || isFrame)) {
      countWarning('contour')
      continue
    }
    countWarning('twoNumbers', Number(hasTwoNumbers(room, roomNotes)))
    // An inner outline with its own label is a room within a room. Any other is a column or a shaft.
    const innerRooms = children.filter((child) => roomNotes.length > 0 && notesIn(child).length > 0)
    const columns = children.filter((child) => !innerRooms.includes(child))
    for (const column of columns) for (const each of [column, ...(roomsInside.get(column) ?? [])]) dropped.add(each)
    countWarning('inside', columns.length)
    finishedRooms.set(
      room,
      labelled(
        {
          outline: withSlitsTo(
            room.outline,
            innerRooms.map(({ outline }) => outline),
          ),
          area: room.area - childrenArea,
        },
        roomNotes.length > 0 ? roomNotes : notesIn(room),
      ),
    )
  }
  const warnings = [...counts].map(([code, count]) => ({
    code,
    count,
    text: message(`dxf.warning.${code}`, { count }),
  }))
  return ok({ rooms: allRooms.flatMap((room) => finishedRooms.get(room) ?? []), warnings })
}
