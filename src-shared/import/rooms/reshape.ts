import { assertDefined } from '@shared/basics/assert'
import { least, sum } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import { commonPart, without } from '@shared/building/clipping'
import {
  areaOf,
  crossing,
  distance,
  distanceTo,
  isSimple,
  leftOf,
  nearestOn,
  rounded,
  shifted,
  type Outline,
  type Point,
  type Region,
  type Segment,
} from '@shared/building/geometry'
import { sharedWall } from '@shared/building/neighbours'
import type { LotPlan } from '@shared/building/setup'
import { unitedAcross } from '@shared/building/uniting'
import { doorNear, ON_WALL, windowNear, type Openings } from '@shared/drawing/openings'
import { tidied } from '@shared/drawing/split-merge'
import { wallAt } from '@shared/drawing/walls'

/** How far a point lies to the left of the line through a segment. */
function offsetFrom(line: Segment, point: Point): Length {
  const [x, y] = shifted(point, line[0], -1)
  const [leftX, leftY] = leftOf(line)
  return x * leftX + y * leftY
}

/** The corners of `now` in the order of those of `was`, where both have as many. */
function alignedWith(was: Outline, now: Outline): Outline | undefined {
  const turns = now.map((_, i) => [...now.slice(i), ...now.slice(0, i)])
  const apart = (corners: Outline): Length =>
    sum(corners.entries(), ([i, corner]) => distance(corner, assertDefined(was[i])))
  return was.length === now.length ? least(turns, apart) : undefined
}

/** Each piece with its outer walls where the whole now has them, and its cuts where they were. */
function followingWalls(pieces: readonly Outline[], was: Outline, now: Outline): Outline[] | undefined {
  const corners = alignedWith(was, now)
  if (!corners) return undefined
  const moved = (point: Point): Point => {
    const corner = least(was.keys(), (i) => distance(assertDefined(was[i]), point), ON_WALL)
    if (corner !== undefined) return assertDefined(corners[corner])
    const wall = least(was.keys(), (i) => distanceTo(wallAt(was, i), point), ON_WALL)
    return wall === undefined ? point : rounded(nearestOn(wallAt(corners, wall), point))
  }
  const next = pieces.map((piece) => piece.map(moved))
  const grown = sum(next, areaOf) - sum(pieces, areaOf)
  return next.every(isSimple) && Math.abs(grown - (areaOf(now) - areaOf(was))) <= 2 * pieces.length ? next : undefined
}

/** A lot whose walls staff have moved. Those that are still in the line of the architect's follow these. */
function withOwnWalls(own: Outline, was: Outline, now: Outline): Outline | undefined {
  const corners = alignedWith(was, now)
  if (!corners) return undefined
  const moved = (point: Point): Point => {
    const walls = [...was.keys()]
      .filter((i) => Math.abs(offsetFrom(wallAt(was, i), point)) <= ON_WALL)
      .sort((a, b) => distanceTo(wallAt(was, a), point) - distanceTo(wallAt(was, b), point))
    const [first] = walls
    if (first === undefined) return point
    const line = wallAt(corners, first)
    const corner = walls.map((i) => crossing(line, wallAt(corners, i))).find((each) => each !== null)
    return rounded(corner ?? shifted(point, leftOf(line), -offsetFrom(line, point)))
  }
  const next = own.map(moved)
  return isSimple(next) ? next : undefined
}

/** Each piece cut back to the whole, and what the whole has gained given to the piece that borders it most. */
function byClipping(pieces: readonly Outline[], was: Outline, now: Outline): (Outline | undefined)[] {
  const largest = (regions: readonly Region[]): Outline | undefined =>
    least(regions, ([outer = []]) => -areaOf(outer))?.[0]
  const next = pieces.map((piece) => largest(commonPart(piece, now)))
  for (const [gain = []] of without([now], [was])) {
    const at = least(next.keys(), (i) => -sharedWall(next[i] ?? [], gain, ON_WALL), -1)
    if (at !== undefined)
      next[at] = largest(unitedAcross([{ outline: assertDefined(next[at]) }, { outline: gain }], ON_WALL))
  }
  return next
    .map((piece) => piece && tidied(piece))
    .map((piece) => (piece && isSimple(piece) && areaOf(piece) > 0 ? piece : undefined))
}

/** The lots that staff made of some rooms, in the new shape of those rooms. A lot that has no room left has none. */
export function reshaped(pieces: readonly Outline[], before: Outline, after: Outline): (Outline | undefined)[] {
  const was = tidied(before)
  const now = tidied(after)
  if (String(was) === String(now)) return [...pieces]
  const [only, second] = pieces
  if (only && !second) return [(String(tidied(only)) !== String(was) && withOwnWalls(only, was, now)) || after]
  return followingWalls(pieces, was, now) ?? byClipping(pieces, was, now)
}

const isSameDoor = (a: Point, b: Point): boolean => distance(a, b) <= ON_WALL
const isWithin = (part: Segment, whole: Segment): boolean => part.every((end) => distanceTo(whole, end) <= ON_WALL)

/** The doors and windows of a lot that did not come from the file, on the walls of its new outline. */
export function ownOpenings(lot: LotPlan, filed: Openings, outline: Outline): Openings {
  const next = { ...lot, outline }
  const doors = lot.doors.filter((door) => !filed.doors.some((other) => isSameDoor(door, other)))
  const windows = lot.windows.filter((window) => !filed.windows.some((other) => isWithin(window, other)))
  if (outline === lot.outline) return { doors, windows }
  return {
    doors: doors.map((door) => doorNear(next, door)),
    windows: windows.map((window) => windowNear(next, window)).filter((window) => window !== null),
  }
}

/** The doors and windows of the new file, less those that it had before and staff took away. */
export function filedOpenings(lots: readonly LotPlan[], was: Openings, now: Openings): Openings {
  const doors = was.doors.filter((door) => !lots.some((lot) => lot.doors.some((own) => isSameDoor(door, own))))
  const windows = was.windows.filter((window) => !lots.some((lot) => lot.windows.some((own) => isWithin(own, window))))
  return {
    doors: now.doors.filter((door) => !doors.some((gone) => isSameDoor(door, gone))),
    windows: now.windows.filter((window) => !windows.some((gone) => isWithin(window, gone))),
  }
}
