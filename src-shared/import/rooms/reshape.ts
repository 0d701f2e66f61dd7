import { assertDefined } from '@shared/basics/assert'
import { minBy, sum } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import { commonPart, regionMinus } from '@shared/building/clipping'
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
import { tidiedOutline } from '@shared/drawing/split-merge'
import { wallAt } from '@shared/drawing/walls'

/** How far a point lies to the left of the line through a segment. */
function offsetFrom(line: Segment, point: Point): Length {
  const [x, y] = shifted(point, line[0], -1)
  const [leftX, leftY] = leftOf(line)
  return x * leftX + y * leftY
}

/** The corners of the new outline in the order of the old outline's corners, where both have as many. */
function alignedWith(oldOutline: Outline, newOutline: Outline): Outline | undefined {
  const rotations = newOutline.map((_, i) => [...newOutline.slice(i), ...newOutline.slice(0, i)])
  const totalDistance = (corners: Outline): Length =>
    sum(corners.entries(), ([i, corner]) => distance(corner, assertDefined(oldOutline[i])))
  return oldOutline.length === newOutline.length ? minBy(rotations, totalDistance) : undefined
}

/** Moves the outer walls of the pieces to where the new outline has them. The cuts between the pieces stay. */
function withOuterWallsMoved(
  pieces: readonly Outline[],
  oldOutline: Outline,
  newOutline: Outline,
): Outline[] | undefined {
  const corners = alignedWith(oldOutline, newOutline)
  if (!corners) return undefined
  const moved = (point: Point): Point => {
    const corner = minBy(oldOutline.keys(), (i) => distance(assertDefined(oldOutline[i]), point), ON_WALL)
    if (corner !== undefined) return assertDefined(corners[corner])
    const wall = minBy(oldOutline.keys(), (i) => distanceTo(wallAt(oldOutline, i), point), ON_WALL)
    return wall === undefined ? point : rounded(nearestOn(wallAt(corners, wall), point))
  }
  const next = pieces.map((piece) => piece.map(moved))
  const areaGained = sum(next, areaOf) - sum(pieces, areaOf)
  return next.every(isSimple) && Math.abs(areaGained - (areaOf(newOutline) - areaOf(oldOutline))) <= 2 * pieces.length
    ? next
    : undefined
}

/**
 * Reshapes a lot of which staff have moved walls. Only the walls that are still in line with the architect's follow the
 * new outline.
 */
function withStaffWallsKept(lotOutline: Outline, oldOutline: Outline, newOutline: Outline): Outline | undefined {
  const corners = alignedWith(oldOutline, newOutline)
  if (!corners) return undefined
  const moved = (point: Point): Point => {
    const walls = [...oldOutline.keys()]
      .filter((i) => Math.abs(offsetFrom(wallAt(oldOutline, i), point)) <= ON_WALL)
      .sort((a, b) => distanceTo(wallAt(oldOutline, a), point) - distanceTo(wallAt(oldOutline, b), point))
    const [first] = walls
    if (first === undefined) return point
    const line = wallAt(corners, first)
    const corner = walls.map((i) => crossing(line, wallAt(corners, i))).find((each) => each !== null)
    return rounded(corner ?? shifted(point, leftOf(line), -offsetFrom(line, point)))
  }
  const next = lotOutline.map(moved)
  return isSimple(next) ? next : undefined
}

/**
 * Clips each piece to the new outline, and gives each area that the outline has gained to the piece that borders it
 * most.
 */
function byClipping(pieces: readonly Outline[], oldOutline: Outline, newOutline: Outline): (Outline | undefined)[] {
  const largest = (regions: readonly Region[]): Outline | undefined =>
    minBy(regions, ([outer = []]) => -areaOf(outer))?.[0]
  const next = pieces.map((piece) => largest(commonPart(piece, newOutline)))
  for (const [gain = []] of regionMinus([newOutline], [oldOutline])) {
    const at = minBy(next.keys(), (i) => -sharedWall(next[i] ?? [], gain, ON_WALL), -1)
    if (at !== undefined)
      next[at] = largest(unitedAcross([{ outline: assertDefined(next[at]) }, { outline: gain }], ON_WALL))
  }
  return next
    .map((piece) => piece && tidiedOutline(piece))
    .map((piece) => (piece && isSimple(piece) && areaOf(piece) > 0 ? piece : undefined))
}

/**
 * Fits the lots that staff made of some rooms to the new outline of those rooms. A lot of which nothing is left gives
 * undefined.
 */
export function reshaped(pieces: readonly Outline[], before: Outline, after: Outline): (Outline | undefined)[] {
  const oldOutline = tidiedOutline(before)
  const newOutline = tidiedOutline(after)
  if (String(oldOutline) === String(newOutline)) return [...pieces]
  const [only, second] = pieces
  if (only && !second)
    return [
      (String(tidiedOutline(only)) !== String(oldOutline) && withStaffWallsKept(only, oldOutline, newOutline)) || after,
    ]
  return withOuterWallsMoved(pieces, oldOutline, newOutline) ?? byClipping(pieces, oldOutline, newOutline)
}

const isSameDoor = (a: Point, b: Point): boolean => distance(a, b) <= ON_WALL
const isWithin = (part: Segment, whole: Segment): boolean => part.every((end) => distanceTo(whole, end) <= ON_WALL)

/** The doors and windows of a lot that did not come from the file, on the walls of its new outline. */
export function openingsByStaff(lot: LotPlan, fileOpenings: Openings, outline: Outline): Openings {
  const next = { ...lot, outline }
  const doors = lot.doors.filter((door) => !fileOpenings.doors.some((other) => isSameDoor(door, other)))
  const windows = lot.windows.filter((window) => !fileOpenings.windows.some((other) => isWithin(window, other)))
  if (outline === lot.outline) return { doors, windows }
  return {
    doors: doors.map((door) => doorNear(next, door)),
    windows: windows.map((window) => windowNear(next, window)).filter((window) => window !== null),
  }
}

/** The doors and windows of the new file, less those that the old file had too and that staff took away. */
export function openingsFromFile(lots: readonly LotPlan[], oldOpenings: Openings, newOpenings: Openings): Openings {
  const removedDoors = oldOpenings.doors.filter(
    (door) => !lots.some((lot) => lot.doors.some((lotDoor) => isSameDoor(door, lotDoor))),
  )
  const removedWindows = oldOpenings.windows.filter(
    (window) => !lots.some((lot) => lot.windows.some((lotWindow) => isWithin(lotWindow, window))),
  )
  return {
    doors: newOpenings.doors.filter((door) => !removedDoors.some((removed) => isSameDoor(door, removed))),
    windows: newOpenings.windows.filter((window) => !removedWindows.some((removed) => isWithin(window, removed))),
  }
}
