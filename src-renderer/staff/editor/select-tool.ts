import { MousePointer2 } from 'lucide-react'
import type { Pointer } from '@renderer/plan/Canvas'
import { assertDefined } from '@shared/basics/assert'
import { minBy } from '@shared/basics/lists'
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
import { changeLots, floorOf, lotsOf, transformLots, type PickedLots } from '@shared/drawing/lots'
import { doorNear, windowNear } from '@shared/drawing/openings'
import { moveShaft } from '@shared/drawing/shafts'
import { gridStep, REACH_PIXELS, toStep } from '@shared/drawing/snap'
import { changeCorners, moveCorner, pushWalls, runOf, wallAt, type Handle } from '@shared/drawing/walls'
import { edit } from '../setup/draft'
import { NO_GESTURE, cancelGesture, picked, useEditorState, type Drag, type PlanElement } from '../setup/editor-state'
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

function snapAndShow(selection: PickedLots, pointer: Pointer): Point {
  const cursor = snapped(selection, pointer)
  useEditorState.setState({ cursor })
  return cursor.at
}

function dragLots(selection: PickedLots, from: Pointer): Drag {
  // The lots are dragged by their corner that is nearest to the press, and that corner snaps.
  const corner = assertDefined(
    minBy(
      lotsOf(selection).flatMap(({ outline }) => outline),
      (each) => distance(each, from.at),
    ),
  )
  return (pointer) => {
    const to = snapAndShow(selection, { ...pointer, at: shifted(corner, shifted(pointer.at, from.at, -1)) })
    return transformLots(selection, (point) => shifted(point, shifted(to, corner, -1)))
  }
}

function dragWall(selection: PickedLots, handle: Handle): Drag {
  const run = runOf(selection, handle)
  const { lots } = floorOf(selection)
  const wall = wallAt(assertDefined(lots[handle.lot]).outline, handle.corner)
  const offset = (point: Point): number => turn(...wall, point) / distance(...wall)
  const corners = lots.flatMap(({ outline }, i) => (run.some(({ lot }) => lot === i) ? [] : outline))
  return ({ at, pixel, alt }) => {
    const near = corners.filter((corner) => distance(corner, at) < 3 * distance(...wall))
    const corner = alt ? undefined : minBy(near, (each) => Math.abs(offset(each) - offset(at)), REACH_PIXELS * pixel)
    const by = corner ? offset(corner) : toStep(offset(at), alt ? 1 : gridStep(pixel))
    const kind = corner ? 'corner' : 'grid'
    useEditorState.setState({
      cursor: { at: shifted(nearestOn(wall, at), leftOf(wall), by), kind: alt ? 'free' : kind },
    })
    return pushWalls(selection, run, by)
  }
}

function dragCommon(selection: PickedLots, index: number, from: Pointer): Drag {
  const area = assertDefined(floorOf(selection).common?.[index])
  const corner = assertDefined(minBy(area.outline, (each) => distance(each, from.at)))
  const withoutArea = { ...selection, setup: changeCommon(selection, index, null) }
  return (pointer) => {
    const to = snapAndShow(withoutArea, { ...pointer, at: shifted(corner, shifted(pointer.at, from.at, -1)) })
    return changeCommon(selection, index, {
      ...area,
      outline: area.outline.map((point) => rounded(shifted(point, shifted(to, corner, -1)))),
    })
  }
}

function dragElement(selection: PickedLots, element: PlanElement, from: Pointer): Drag {
  if (element.kind === 'shaft')
    return (pointer) => moveShaft(selection.setup, element.index, snapAndShow({ ...selection, lots: [] }, pointer))
  if (element.kind === 'common') return dragCommon(selection, element.index, from)
  const lotSelection = { ...selection, lots: [element.lot] }
  const lot = assertDefined(lotsOf(lotSelection)[0])
  if (element.kind === 'corner')
    return (pointer) =>
      moveCorner(selection, assertDefined(lot.outline[element.index]), snapAndShow(lotSelection, pointer))
  if (element.kind === 'doors')
    return ({ at }) =>
      changeLots(lotSelection, () => ({ ...lot, doors: lot.doors.with(element.index, doorNear(lot, at)) }))
  const window = assertDefined(lot.windows[element.index])
  // Gripped at an end, a window stretches; elsewhere it slides.
  const grippedEnd = window.findIndex(
    (end) => distance(end, from.at) < Math.min(REACH_PIXELS * from.pixel, distance(...window) / 3),
  )
  return ({ at }) => {
    const moved = (end: 0 | 1): Point =>
      grippedEnd < 0 || grippedEnd === end ? shifted(window[end], shifted(at, from.at, -1)) : window[end]
    const next = windowNear(lot, [moved(0), moved(1)])
    return next && changeLots(lotSelection, () => ({ ...lot, windows: lot.windows.with(element.index, next) }))
  }
}

function dragBox(selection: PickedLots, from: Pointer): Drag {
  return ({ at }) => {
    const box = boxOf([from.at, at])
    const isInside = ([x, y]: Point): boolean => x >= box.left && x <= box.right && y >= box.bottom && y <= box.top
    const lots = floorOf(selection).lots.flatMap(({ outline }, i) =>
      outline.every(isInside) || selection.lots.includes(i) ? i : [],
    )
    useEditorState.setState({ lots, points: [from.at, at] })
    return null
  }
}

function grab(hit: Hit | null, pointer: Pointer): Drag {
  const { lots } = picked()
  const select = (chosen: readonly number[], element: PlanElement | null = null): PickedLots => {
    useEditorState.setState({ lots: chosen, element })
    return picked()
  }
  if (!hit) return dragBox(select(pointer.shift ? lots : []), pointer)
  if (hit.kind === 'wall') return dragWall(select(lots.includes(hit.lot) ? lots : [hit.lot]), hit)
  if (hit.kind !== 'lot') return dragElement(select(hit.kind === 'corner' ? lots : [], hit), hit, pointer)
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
    if (!gesture) return useEditorState.setState({ hoveredKind: hitAt(picked(), to)?.kind ?? null })
    if (!gesture.hasMoved && distance(gesture.from.at, to.at) < DRAG_PIXELS * to.pixel) return
    const preview = gesture.drag?.(to)
    useEditorState.setState({ gesture: { ...gesture, hasMoved: true }, ...(preview && { preview }) })
  },
  onUp: (at) => {
    const { gesture, preview } = useEditorState.getState()
    const hit = gesture && !gesture.hasMoved && !at.shift ? hitAt(picked(), at) : null
    if (preview) edit(preview)
    useEditorState.setState({ ...NO_GESTURE, ...(hit?.kind === 'lot' && { lots: [hit.lot] }) })
  },
  onDoubleClick: (press) => {
    const selection = picked()
    const hit = hitAt(selection, press)
    if (hit?.kind !== 'wall') return
    const wall = wallAt(assertDefined(floorOf(selection).lots[hit.lot]).outline, hit.corner)
    const setup = changeCorners(selection, hit, rounded(nearestOn(wall, press.at)))
    const element = { kind: 'corner', lot: hit.lot, index: hit.corner + 1 } as const
    if (setup) edit(setup, () => useEditorState.setState({ lots: [hit.lot], element }))
  },
}

export const selectTool: Tool = {
  button: { icon: MousePointer2, keys: ['V'] },
  keepsSelection: true,
  cursor: ({ hoveredKind }) => (hoveredKind ? CURSORS[hoveredKind] : undefined),
  pointer,
  preview: ({ points, cursor }, pixel, words) => [
    ...(points.length > 1 ? [dashedMark(outlineOf(boxOf(points)), DRAFT_TINT)] : []),
    ...cursorMarks(cursor, '', pixel, words),
  ],
  cancel: cancelGesture,
}
