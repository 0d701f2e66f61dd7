import type { Pointer } from '@renderer/plan/Canvas'
import { assertDefined } from '@shared/basics/assert'
import type { Length } from '@shared/basics/units'
import {
  distance,
  rounded,
  samePoint,
  shifted,
  type Outline,
  type Point,
  type Segment,
} from '@shared/building/geometry'
import { headingOf, type Snap } from '@shared/drawing/snap'
import type { Words } from '@shared/messages'
import type { Mark } from '@shared/plan/marks'
import { cancelGesture, picked, useEditorState } from '../setup/editor-state'
import { cursorMarks, lineMarks } from './editor-marks'
import { snapped } from './hit'
import type { Tool } from './tool'

/** What `shapeTool` needs to make a tool that collects some points, and then edits the drawing with them. */
export interface ShapeToolSpec extends Pick<Tool, 'button'> {
  readonly points: number
  /** A click without a drag is enough, as if both points were the same. */
  readonly endsOnClick?: boolean
  /** Where the next point goes. By default it snaps to the lots, and to the directions from the last point. */
  readonly snap?: (pointer: Pointer, points: Outline) => Snap
  /** Where a typed size puts the next point. By default that is a length in the pointer's direction. */
  readonly typedPoint?: (from: Point, toward: Point, size: Point) => Point
  /** The shape up to the pointer. By default it is a dashed line. */
  readonly preview?: (points: Outline, pixel: Length, words: Words) => Mark[]
  readonly finish: (drawn: DrawnShape) => void
}

export interface DrawnShape {
  /** The first two points. */
  readonly line: Segment
  readonly points: Outline
  /** The first press, before snapping. */
  readonly from: Pointer
}

const DRAG_PIXELS = 6

/** Snaps to all lots, whatever is selected. */
export function snapToLots(pointer: Pointer, from?: Point, more?: readonly Outline[]): Snap {
  return snapped({ ...picked(), lots: [] }, pointer, from, more)
}

function finish(shape: ShapeToolSpec): void {
  const { points, gesture } = useEditorState.getState()
  const [a, b = a] = points
  cancelGesture()
  if (a && b && gesture) shape.finish({ line: [a, b], points, from: gesture.from })
}

function addPoint(shape: ShapeToolSpec, point: Point): void {
  const { points } = useEditorState.getState()
  if (points.length > 0 && samePoint(point, assertDefined(points.at(-1)))) return
  const closes = points.length > 2 && samePoint(point, assertDefined(points[0]))
  useEditorState.setState({ typed: '', points: closes ? points : [...points, point] })
  if (closes || points.length + 1 >= shape.points) finish(shape)
}

/** Takes a typed size in metres, such as `5` or `5x8`. */
function enterTyped(shape: ShapeToolSpec): void {
  const { points, typed, cursor } = useEditorState.getState()
  const from = assertDefined(points.at(-1))
  const [first = NaN, second = first] = typed.split(/[x*]/).map((part) => Number(part.replace(',', '.')) * 1000)
  const toward = cursor && !samePoint(cursor.at, from) ? cursor.at : shifted(from, [1, 0])
  if (!(first > 0 && second > 0)) return useEditorState.setState({ typed: '' })
  const point = shape.typedPoint?.(from, toward, [first, second]) ?? shifted(from, headingOf(from, toward), first)
  addPoint(shape, rounded(point))
}

function snapCursor(shape: ShapeToolSpec, pointer: Pointer): Point {
  const { points } = useEditorState.getState()
  const cursor = shape.snap?.(pointer, points) ?? snapToLots(pointer, points.at(-1))
  useEditorState.setState({ cursor })
  return cursor.at
}

function takeKey(shape: ShapeToolSpec, key: string): boolean {
  const { points, typed } = useEditorState.getState()
  if (points.length === 0) return false
  if (/^[\d.,]$/.test(key) || (typed !== '' && /^[x*]$/.test(key))) useEditorState.setState({ typed: typed + key })
  else if (key === 'Backspace')
    useEditorState.setState(typed ? { typed: typed.slice(0, -1) } : { points: points.slice(0, -1) })
  else if (key === 'Enter' && typed) enterTyped(shape)
  else if (key === 'Enter') finish(shape)
  else return false
  return true
}

/** A shape is drawn by clicks, or by dragging from its first point to its second. */
export function shapeTool(shape: ShapeToolSpec): Tool {
  const { button, preview = lineMarks } = shape
  return {
    button: button && { ...button, isNamed: true },
    cursor: () => 'crosshair',
    pointer: {
      onDown: (pointer) => {
        if (useEditorState.getState().points.length === 0) useEditorState.setState({ gesture: { from: pointer } })
        addPoint(shape, snapCursor(shape, pointer))
        return true
      },
      onMove: (pointer) => void snapCursor(shape, pointer),
      onUp: (pointer) => {
        const { points, gesture } = useEditorState.getState()
        if (!gesture || points.length !== 1) return
        if (distance(gesture.from.at, pointer.at) > DRAG_PIXELS * pointer.pixel)
          addPoint(shape, snapCursor(shape, pointer))
        else if (shape.endsOnClick) finish(shape)
      },
      onDoubleClick: () => {
        if (useEditorState.getState().points.length > 2) finish(shape)
      },
    },
    onKey: (key) => takeKey(shape, key),
    preview: ({ points, cursor, typed }, pixel, words) => {
      const all = cursor ? [...points, cursor.at] : points
      return [...(all.length > 1 ? preview(all, pixel, words) : []), ...cursorMarks(cursor, typed, pixel, words)]
    },
    cancel: cancelGesture,
  }
}
