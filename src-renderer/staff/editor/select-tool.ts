import { MousePointer2 } from 'lucide-react'
import type { Pointer } from '@renderer/plan/Canvas'
import { assertDefined } from '@shared/basics/assert'
import { least } from '@shared/basics/lists'
import {
  boxOf,
  distance,
  leftOf,
  nearestOn,
  outlineOf,
  rounded,
  shifted,
  turn,
  type Point,
} from '@shared/building/geometry'
import { changeCommon } from '@shared/drawing/common'
import { changeLots, floorOf, lotsOf, transformLots, type Picked } from '@shared/drawing/lots'
import { doorNear, windowNear } from '@shared/drawing/openings'
import { moveShaft } from '@shared/drawing/shafts'
import { gridStep, REACH_PIXELS, toStep } from '@shared/drawing/snap'
import { changeCorners, moveCorner, pushWalls, runOf, wallAt, type Handle } from '@shared/drawing/walls'
import { edit } from '../setup/draft'
import { AT_REST, cancelGesture, picked, useEditorState, type Drag, type Part } from '../setup/editor-state'
import { cursorMarks, dashedMark, DRAFT_TINT } from './editor-marks'
import { hitAt, snapped, type Hit } from './hit'
import type { Tool } from './tool'

const DRAG_PIXELS = 3
const CURSORS: Record<Hit['kind'], string> = {
  lot: 'move',
  wall: 'all-scroll',
  corner: 'crosshair',
  shaft: 'pointer',
  common: 'move',
  doors: 'pointer',
  windows: 'pointer',
}

function snapAndShow(on: Picked, pointer: Pointer): Point {
  const cursor = snapped(on, pointer)
  useEditorState.setState({ cursor })
  return cursor.at
}

function dragLots(on: Picked, from: Pointer): Drag {
  // The lots are dragged by their corner that is nearest to the press, and that corner snaps.
  const corner = assertDefined(
    least(
      lotsOf(on).flatMap(({ outline }) => outline),
      (each) => distance(each, from.at),
    ),
  )
  return (pointer) => {
    const to = snapAndShow(on, { ...pointer, at: shifted(corner, shifted(pointer.at, from.at, -1)) })
    return transformLots(on, (point) => shifted(point, shifted(to, corner, -1)))
  }
}

function dragWall(on: Picked, handle: Handle): Drag {
  const run = runOf(on, handle)
  const { lots } = floorOf(on)
  const wall = wallAt(assertDefined(lots[handle.lot]).outline, handle.corner)
  const offset = (point: Point): number => turn(...wall, point) / distance(...wall)
  const corners = lots.flatMap(({ outline }, i) => (run.some(({ lot }) => lot === i) ? [] : outline))
  return ({ at, pixel, alt }) => {
    const near = corners.filter((corner) => distance(corner, at) < 3 * distance(...wall))
    const corner = alt ? undefined : least(near, (each) => Math.abs(offset(each) - offset(at)), REACH_PIXELS * pixel)
    const by = corner ? offset(corner) : toStep(offset(at), alt ? 1 : gridStep(pixel))
    const kind = corner ? 'corner' : 'grid'
    useEditorState.setState({
      cursor: { at: shifted(nearestOn(wall, at), leftOf(wall), by), kind: alt ? 'free' : kind },
    })
    return pushWalls(on, run, by)
  }
}

function dragCommon(on: Picked, index: number, from: Pointer): Drag {
  const area = assertDefined(floorOf(on).common?.[index])
  const corner = assertDefined(least(area.outline, (each) => distance(each, from.at)))
  const others = { ...on, setup: changeCommon(on, index, null) }
  return (pointer) => {
    const to = snapAndShow(others, { ...pointer, at: shifted(corner, shifted(pointer.at, from.at, -1)) })
    return changeCommon(on, index, {
      ...area,
      outline: area.outline.map((point) => rounded(shifted(point, shifted(to, corner, -1)))),
    })
  }
}

function dragPart(on: Picked, part: Part, from: Pointer): Drag {
  if (part.kind === 'shaft')
    return (pointer) => moveShaft(on.setup, part.index, snapAndShow({ ...on, lots: [] }, pointer))
  if (part.kind === 'common') return dragCommon(on, part.index, from)
  const own = { ...on, lots: [part.lot] }
  const lot = assertDefined(lotsOf(own)[0])
  if (part.kind === 'corner')
    return (pointer) => moveCorner(on, assertDefined(lot.outline[part.index]), snapAndShow(own, pointer))
  if (part.kind === 'doors')
    return ({ at }) => changeLots(own, () => ({ ...lot, doors: lot.doors.with(part.index, doorNear(lot, at)) }))
  const window = assertDefined(lot.windows[part.index])
  // Gripped at an end, a window stretches; elsewhere it slides.
  const gripped = window.findIndex(
    (end) => distance(end, from.at) < Math.min(REACH_PIXELS * from.pixel, distance(...window) / 3),
  )
  return ({ at }) => {
    const moved = (end: 0 | 1): Point =>
      gripped < 0 || gripped === end ? shifted(window[end], shifted(at, from.at, -1)) : window[end]
    const next = windowNear(lot, [moved(0), moved(1)])
    return next && changeLots(own, () => ({ ...lot, windows: lot.windows.with(part.index, next) }))
  }
}

function dragBox(on: Picked, from: Pointer): Drag {
  return ({ at }) => {
    const box = boxOf([from.at, at])
    const isInside = ([x, y]: Point): boolean => x >= box.left && x <= box.right && y >= box.bottom && y <= box.top
    const lots = floorOf(on).lots.flatMap(({ outline }, i) => (outline.every(isInside) || on.lots.includes(i) ? i : []))
    useEditorState.setState({ lots, points: [from.at, at] })
    return null
  }
}

function grab(hit: Hit | null, pointer: Pointer): Drag {
  const { lots } = picked()
  const select = (chosen: readonly number[], part: Part | null = null): Picked => {
    useEditorState.setState({ lots: chosen, part })
    return picked()
  }
  if (!hit) return dragBox(select(pointer.shift ? lots : []), pointer)
  if (hit.kind === 'wall') return dragWall(select(lots.includes(hit.lot) ? lots : [hit.lot]), hit)
  if (hit.kind !== 'lot') return dragPart(select(hit.kind === 'corner' ? lots : [], hit), hit, pointer)
  if (!pointer.shift) return dragLots(select(lots.includes(hit.lot) ? lots : [hit.lot]), pointer)
  select(lots.includes(hit.lot) ? lots.filter((at) => at !== hit.lot) : [...lots, hit.lot])
  return () => null
}

const pointer: Tool['pointer'] = {
  onDown: (from) => {
    const drag = grab(hitAt(picked(), from), from)
    useEditorState.setState({ gesture: { from, drag } })
    return true
  },
  onMove: (to) => {
    const { gesture } = useEditorState.getState()
    if (!gesture) return useEditorState.setState({ over: hitAt(picked(), to)?.kind ?? null })
    if (!gesture.hasMoved && distance(gesture.from.at, to.at) < DRAG_PIXELS * to.pixel) return
    const preview = gesture.drag?.(to)
    useEditorState.setState({ gesture: { ...gesture, hasMoved: true }, ...(preview && { preview }) })
  },
  onUp: (at) => {
    const { gesture, preview } = useEditorState.getState()
    const hit = gesture && !gesture.hasMoved && !at.shift ? hitAt(picked(), at) : null
    if (preview) edit(preview)
    useEditorState.setState({ ...AT_REST, ...(hit?.kind === 'lot' && { lots: [hit.lot] }) })
  },
  onDoubleClick: (press) => {
    const on = picked()
    const hit = hitAt(on, press)
    if (hit?.kind !== 'wall') return
    const wall = wallAt(assertDefined(floorOf(on).lots[hit.lot]).outline, hit.corner)
    const setup = changeCorners(on, hit, rounded(nearestOn(wall, press.at)))
    if (setup && edit(setup))
      useEditorState.setState({ lots: [hit.lot], part: { kind: 'corner', lot: hit.lot, index: hit.corner + 1 } })
  },
}

export const selectTool: Tool = {
  button: { icon: MousePointer2, keys: ['V'] },
  keepsSelection: true,
  cursor: ({ over }) => (over ? CURSORS[over] : undefined),
  pointer,
  preview: ({ points, cursor }, pixel, words) => [
    ...(points.length > 1 ? [dashedMark(outlineOf(boxOf(points)), DRAFT_TINT)] : []),
    ...cursorMarks(cursor, '', pixel, words),
  ],
  cancel: cancelGesture,
}
