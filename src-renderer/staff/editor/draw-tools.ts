import type { Pointer, PointerHandlers } from '@renderer/plan/Canvas'
import { assertDefined } from '@shared/basics/assert'
import { least } from '@shared/basics/lists'
import {
  areaOf,
  boxOf,
  distance,
  isSimple,
  outlineOf,
  pointAt,
  rounded,
  samePoint,
  shifted,
  type Outline,
  type Point,
  type Segment,
} from '@shared/building/geometry'
import type { LotPlan } from '@shared/building/setup'
import { addLots, changeLots, floorOf, withFloor } from '@shared/drawing/lots'
import { doorNear, windowNear } from '@shared/drawing/openings'
import { withDoorsAlong, withWindowsAlong } from '@shared/drawing/outside-walls'
import { addShaft } from '@shared/drawing/shafts'
import { headingOf, type Snap } from '@shared/drawing/snap'
import { splitLots } from '@shared/drawing/split-merge'
import { message } from '@shared/messages'
import { ok } from '@shared/messages/result'
import { edit } from '../setup/draft'
import { notify } from '../state/notices'
import { AT_REST, editAndSelect, picked, useEditorState, type Tool } from './editor-state'
import { lotWithWallAt, snapped } from './hit'
import { scaleUnderlay } from './underlay'

type DrawTool = Exclude<Tool, 'select' | 'pan'>

const DRAG_PIXELS = 6
/** The press that began the shape, before snapping. It tells which side of a wall is meant. */
let first: Pointer | undefined

function addLot(outline: Outline): void {
  if (!isSimple(outline) || areaOf(outline) === 0) return notify('problem', message('draw.notALot'))
  const on = picked()
  const { lots, wings } = floorOf(on)
  const nearest = least(lots, (lot) =>
    Math.min(...lot.outline.map((corner) => distance(corner, assertDefined(outline[0])))),
  )
  if (wings.length === 0)
    return void editAndSelect(ok(addLots({ ...on, setup: withFloor(on, { wings: [{ id: 'A' }] }) }, [outline], 'A')))
  editAndSelect(ok(addLots(on, [outline], nearest?.wing ?? assertDefined(wings[0]).id)))
}

function onWall(at: Point, change: (lot: LotPlan) => LotPlan | null): void {
  const on = picked()
  const index = lotWithWallAt(on, { at, pixel: assertDefined(first).pixel })
  const changed = index === undefined ? null : change(assertDefined(floorOf(on).lots[index]))
  if (changed) edit(changeLots({ ...on, lots: [assertDefined(index)] }, () => changed))
  else notify('problem', message('draw.notOnWall'))
}

/** Changes every lot along a line, if that is at least `fewest` of them. */
function inBulk(
  change: (lots: readonly LotPlan[], line: Segment) => LotPlan[],
  line: Segment,
  fewest: number,
): boolean {
  const on = picked()
  const { lots } = floorOf(on)
  const changed = change(lots, line)
  return changed.filter((lot, i) => lot !== lots[i]).length >= fewest && edit(withFloor(on, { lots: changed }))
}

/** How many points each tool takes, and what it makes of them. */
const SHAPES: Record<
  DrawTool,
  { readonly points: number; readonly finish: (a: Point, b: Point, all: Outline) => void }
> = {
  rectangle: { points: 2, finish: (a, b) => addLot(outlineOf(boxOf([a, b]))) },
  polygon: { points: Infinity, finish: (_, __, all) => addLot(all) },
  split: { points: 2, finish: (a, b) => editAndSelect(splitLots(picked(), [a, b])) },
  door: {
    points: 2,
    finish: (a, b) =>
      samePoint(a, b)
        ? onWall(assertDefined(first).at, (lot) => ({ ...lot, doors: [...lot.doors, doorNear(lot, a)] }))
        : void (inBulk(withDoorsAlong, [a, b], 1) || notify('problem', message('draw.noneAlong'))),
  },
  window: {
    points: 2,
    finish: (a, b) =>
      inBulk(withWindowsAlong, [a, b], 2) ||
      onWall(shifted(pointAt([a, b], 0.5), shifted(assertDefined(first).at, a, -1), 0.1), (lot) => {
        const window = windowNear(lot, [a, b])
        return window && { ...lot, windows: [...lot.windows, window] }
      }),
  },
  shaft: {
    points: 1,
    finish: (a) => {
      const { setup } = picked()
      if (edit(addShaft(setup, a)))
        useEditorState.setState({ lots: [], part: { kind: 'shaft', index: setup.shafts.length } })
    },
  },
  scale: { points: 2, finish: (a, b) => void scaleUnderlay([a, b]) },
  align: {
    points: 2,
    finish: (a, b) => {
      const { underlay } = floorOf(picked())
      if (underlay)
        edit(withFloor(picked(), { underlay: { ...underlay, at: shifted(underlay.at, shifted(b, a, -1)) } }))
    },
  },
}

export function finishShape(): void {
  const { tool, points } = useEditorState.getState()
  const [a, b = a] = points
  useEditorState.setState(AT_REST)
  if (a && b) SHAPES[tool as DrawTool].finish(a, b, points)
}

function addPoint(point: Point): void {
  const { tool, points } = useEditorState.getState()
  if (points.length > 0 && samePoint(point, assertDefined(points.at(-1)))) return
  const closes = points.length > 2 && samePoint(point, assertDefined(points[0]))
  useEditorState.setState({ typed: '', points: closes ? points : [...points, point] })
  if (closes || points.length + 1 >= SHAPES[tool as DrawTool].points) finishShape()
}

/** Takes a typed size in metres: `5x8` for a rectangle, else a length in the pointer's direction. */
export function enterTyped(): void {
  const { tool, points, typed, cursor } = useEditorState.getState()
  const from = assertDefined(points.at(-1))
  const [first = NaN, second = first] = typed.split(/[x*]/).map((part) => Number(part.replace(',', '.')) * 1000)
  const toward = cursor && !samePoint(cursor.at, from) ? cursor.at : shifted(from, [1, 0])
  const side = (axis: 0 | 1): number => (toward[axis] < from[axis] ? -1 : 1)
  if (!(first > 0 && second > 0)) return useEditorState.setState({ typed: '' })
  addPoint(
    rounded(
      tool === 'rectangle'
        ? shifted(from, [first * side(0), second * side(1)])
        : shifted(from, headingOf(from, toward), first),
    ),
  )
}

/** A cut that is within some 4° of an axis was meant to lie along it, whichever corner its end snapped to. */
function squared([x, y]: Point, end: Snap): Snap {
  const [across, up] = [Math.abs(end.at[0] - x), Math.abs(end.at[1] - y)]
  if (Math.min(across, up) === 0 || Math.min(across, up) > 0.07 * Math.max(across, up)) return end
  return { kind: 'free', at: across < up ? [x, end.at[1]] : [end.at[0], y] }
}

function aim(pointer: Pointer): Point {
  const { tool, points } = useEditorState.getState()
  // Points on a picture have nothing to snap to.
  const free = tool === 'scale' || (tool === 'align' && points.length === 0)
  const from = tool === 'rectangle' || tool === 'align' ? undefined : points.at(-1)
  const cursor = snapped(
    { ...picked(), lots: [] },
    { ...pointer, alt: pointer.alt || free },
    from,
    tool === 'polygon' && points.length > 2 ? [points.slice(0, 1)] : [],
  )
  const shown = tool === 'split' && from && !pointer.alt ? squared(from, cursor) : cursor
  useEditorState.setState({ cursor: shown })
  return shown.at
}

/** A shape is drawn by clicks, or by dragging from its first point to its second. */
export const drawTool: PointerHandlers = {
  onDown: (pointer) => {
    if (useEditorState.getState().points.length === 0) first = pointer
    addPoint(aim(pointer))
    return true
  },
  onMove: (pointer) => void aim(pointer),
  onUp: (pointer) => {
    const { tool, points } = useEditorState.getState()
    if (points.length !== 1) return
    if (distance(assertDefined(first).at, pointer.at) > DRAG_PIXELS * pointer.pixel) addPoint(aim(pointer))
    else if (tool === 'door') finishShape()
  },
  onDoubleClick: () => (useEditorState.getState().points.length > 2 ? finishShape() : undefined),
}
