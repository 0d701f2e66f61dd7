import type { Pointer, PointerHandlers } from '@renderer/plan/Canvas'
import { assertDefined } from '@shared/basics/assert'
import { least } from '@shared/basics/lists'
import { boxOf, distance, leftOf, nearestOn, rounded, shifted, turn, type Point } from '@shared/building/geometry'
import type { Setup } from '@shared/building/setup'
import { changeLots, floorOf, lotsOf, transformLots, type Picked } from '@shared/drawing/lots'
import { doorNear, windowNear } from '@shared/drawing/openings'
import { moveShaft } from '@shared/drawing/shafts'
import { gridStep, REACH_PIXELS, toStep } from '@shared/drawing/snap'
import { changeCorners, moveCorner, pushWalls, runOf, wallAt, type Handle } from '@shared/drawing/walls'
import { edit } from '../setup/draft'
import { AT_REST, picked, useEditorState, type Part } from './editor-state'
import { hitAt, snapped, type Hit } from './hit'

/** What dragging to a pointer makes of the drawing; null keeps the last that was possible. */
type Drag = (pointer: Pointer) => Setup | null

const DRAG_PIXELS = 3
let held: { from: Pointer; drag: Drag; started: boolean } | null = null

function snapAndShow(on: Picked, pointer: Pointer): Point {
  const cursor = snapped(on, pointer)
  useEditorState.setState({ cursor })
  return cursor.at
}

function dragLots(on: Picked, from: Pointer): Drag {
  // The lots hang from their corner that is nearest to the grip, and that corner snaps.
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
    useEditorState.setState({
      cursor: { at: shifted(nearestOn(wall, at), leftOf(wall), by), kind: alt ? 'free' : corner ? 'corner' : 'grid' },
    })
    return pushWalls(on, run, by)
  }
}

function dragPart(on: Picked, part: Part, from: Pointer): Drag {
  if (part.kind === 'shaft')
    return (pointer) => moveShaft(on.setup, part.index, snapAndShow({ ...on, lots: [] }, pointer))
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
  const select = (chosen: readonly number[], part: Part | null = null): Picked => (
    useEditorState.setState({ lots: chosen, part }),
    picked()
  )
  if (!hit) return dragBox(select(pointer.shift ? lots : []), pointer)
  if (hit.kind === 'wall') return dragWall(select(lots.includes(hit.lot) ? lots : [hit.lot]), hit)
  if (hit.kind !== 'lot') return dragPart(select(hit.kind === 'corner' ? lots : [], hit), hit, pointer)
  if (!pointer.shift) return dragLots(select(lots.includes(hit.lot) ? lots : [hit.lot]), pointer)
  select(lots.includes(hit.lot) ? lots.filter((at) => at !== hit.lot) : [...lots, hit.lot])
  return () => null
}

export function dropDrag(): void {
  held = null
}

export const selectTool: PointerHandlers = {
  onDown: (pointer) => {
    held = { from: pointer, drag: grab(hitAt(picked(), pointer), pointer), started: false }
    return true
  },
  onMove: (pointer) => {
    if (!held || (!held.started && distance(held.from.at, pointer.at) < DRAG_PIXELS * pointer.pixel)) return
    held.started = true
    const preview = held.drag(pointer)
    if (preview) useEditorState.setState({ preview })
  },
  onUp: (pointer) => {
    const { preview } = useEditorState.getState()
    const hit = held && !held.started && !pointer.shift ? hitAt(picked(), pointer) : null
    if (held && preview) edit(preview)
    held = null
    useEditorState.setState({ ...AT_REST, ...(hit?.kind === 'lot' && { lots: [hit.lot] }) })
  },
  onDoubleClick: (pointer) => {
    const on = picked()
    const hit = hitAt(on, pointer)
    if (hit?.kind !== 'wall') return
    const wall = wallAt(assertDefined(floorOf(on).lots[hit.lot]).outline, hit.corner)
    const setup = changeCorners(on, hit, rounded(nearestOn(wall, pointer.at)))
    if (setup && edit(setup))
      useEditorState.setState({ lots: [hit.lot], part: { kind: 'corner', lot: hit.lot, index: hit.corner + 1 } })
  },
}
