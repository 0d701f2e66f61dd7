import type { Area, Length } from '@shared/basics/units'
import {
  boxOf,
  distance,
  shifted,
  type Outline,
  type Point,
  type Region,
  type Segment,
} from '@shared/building/geometry'
import { areaOfRegion } from '@shared/building/overlap'
import { MAX_COORDINATE, type CommonArea, type TakenRoom } from '@shared/building/setup'
import type { Message } from '@shared/messages'

/** A room of an architect's file, in millimetres. */
export interface Room {
  /** The room's number, if the file gives one. */
  readonly id?: string
  readonly name?: string
  readonly outline: Outline
  /** The area is less than that of the outline where columns stand in the room. */
  readonly area: Area
  /** The file says that the room is in the open air. */
  readonly isOutdoor?: boolean
  /** What kind of common area the room is, where something other than its name says so. */
  readonly kind?: CommonArea['kind']
  /** The file has no outline for the room, only walls round it. */
  readonly isWalled?: boolean
  /** What staff made of the room that the last version of the file had in this place. */
  readonly earlierRole?: TakenRoom['role']
}

export interface PlanText {
  readonly at: Point
  readonly text: string
  readonly height: Length
  /** The name of the attribute, where the text is an attribute of a block. */
  readonly tag?: string
}

/** Where a door may be. A swing in a drawing has two ends, and does not say for sure which is the closed door. */
export type DoorWays = readonly Segment[]

/** One floor as an architect's file has it. */
export interface Storey {
  readonly name?: string
  readonly rooms: readonly Room[]
  readonly doors: readonly DoorWays[]
  readonly windows: readonly Segment[]
  /** What else is drawn, for an underlay. */
  readonly lines: readonly Outline[]
  readonly notes: readonly PlanText[]
}

/** Something that gave no lot, or not quite the one that was drawn. */
export interface ImportWarning {
  readonly code: string
  readonly count: number
  readonly text: Message
}

export function roomOf(region: Region): Room {
  return { outline: region[0] ?? [], area: areaOfRegion(region) }
}

export function movedStorey(storey: Storey, by: Point): Storey {
  const move = (point: Point): Point => shifted(point, by)
  const moveSegment = ([a, b]: Segment): Segment => [move(a), move(b)]
  return {
    name: storey.name,
    rooms: storey.rooms.map((room) => ({ ...room, outline: room.outline.map(move) })),
    doors: storey.doors.map((ways) => ways.map(moveSegment)),
    windows: storey.windows.map(moveSegment),
    lines: storey.lines.map((line) => line.map(move)),
    notes: storey.notes.map((note) => ({ ...note, at: move(note.at) })),
  }
}

/** Nothing of one building lies this far from its middle. */
export const FARTHEST: Length = 4_000_000

export function middleOf(points: readonly Point[]): Point {
  const median = (axis: 0 | 1): Length =>
    Float64Array.from(points, (point) => point[axis]).sort()[points.length >> 1] ?? 0
  return [median(0), median(1)]
}

/** What to subtract from map coordinates: whole kilometres, so that floors from several files stay above each other. */
export function originFor(points: readonly Point[]): Point {
  const middle = middleOf(points)
  const { left, right, bottom, top } = boxOf(points.filter((point) => distance(point, middle) < FARTHEST))
  const isOutOfRange = [left, right, bottom, top].some(
    (side) => Number.isFinite(side) && Math.abs(side) > MAX_COORDINATE,
  )
  return isOutOfRange ? [Math.floor(left / 1e6) * 1e6, Math.floor(bottom / 1e6) * 1e6] : [0, 0]
}
