import { addCommon } from '@shared/drawing/common'
import { numberedAfterSplit } from '@shared/drawing/numbering'
import { edit } from '../setup/draft'
import { shapeTool, snapToLots, type ShapeToolSpec } from './shape-tool'
import { Footprints, Pentagon, Scissors, Square } from 'lucide-react'
import { assertDefined } from '@shared/basics/assert'
import { minBy } from '@shared/basics/lists'
import {
  areaOf,
  boxOf,
  distance,
  isSimple,
  outlineOf,
  piecesOf,
  shifted,
  wallsOf,
  type Outline,
  type Point,
} from '@shared/building/geometry'
import { addLots, floorOf, withFloor } from '@shared/drawing/lots'
import type { Snap } from '@shared/drawing/snap'
import { splitLots } from '@shared/drawing/split-merge'
import { message } from '@shared/messages'
import { ok } from '@shared/messages/result'
import { editAndSelect, picked, selectLastCommon } from '../setup/editor-state'
import { notify } from '../state/notices'
import { lotDraftMarks } from './editor-marks'

function addLot(outline: Outline): void {
  if (!isSimple(outline) || areaOf(outline) === 0) return notify('problem', message('draw.notALot'))
  const selection = picked()
  const { lots, wings } = floorOf(selection)
  const nearest = minBy(lots, (lot) =>
    Math.min(...lot.outline.map((corner) => distance(corner, assertDefined(outline[0])))),
  )
  if (wings.length === 0)
    return void editAndSelect(
      ok(addLots({ ...selection, setup: withFloor(selection, { wings: [{ id: 'A' }] }) }, [outline], 'A')),
    )
  editAndSelect(ok(addLots(selection, [outline], nearest?.wing ?? assertDefined(wings[0]).id)))
}

const RECTANGLE: Omit<ShapeToolSpec, 'finish'> = {
  points: 2,
  snap: (pointer) => snapToLots(pointer),
  typedPoint: (from, toward, [width, depth]) =>
    shifted(from, [toward[0] < from[0] ? -width : width, toward[1] < from[1] ? -depth : depth]),
  preview: (points, pixel, words) => {
    const outline = outlineOf(boxOf(points))
    return lotDraftMarks(outline, wallsOf(outline), pixel, words)
  },
}

export const rectangleTool = shapeTool({
  ...RECTANGLE,
  button: { icon: Square, keys: ['R'] },
  finish: ({ line }) => addLot(outlineOf(boxOf(line))),
})

export const commonTool = shapeTool({
  ...RECTANGLE,
  button: { icon: Footprints, keys: ['C'] },
  finish: ({ line }) => {
    const selection = picked()
    const outline = outlineOf(boxOf(line))
    if (areaOf(outline) > 0) edit(addCommon(selection, [outline]), selectLastCommon)
  },
})

export const polygonTool = shapeTool({
  button: { icon: Pentagon, keys: ['P'] },
  points: Infinity,
  snap: (pointer, points) => snapToLots(pointer, points.at(-1), points.length > 2 ? [points.slice(0, 1)] : []),
  preview: (points, pixel, words) => lotDraftMarks(points, piecesOf(points), pixel, words),
  finish: ({ points }) => addLot(points),
})

/** A cut that is within some 4° of an axis was meant to lie along it, whichever corner its end snapped to. */
function alignedToAxis([x, y]: Point, end: Snap): Snap {
  const across = Math.abs(end.at[0] - x)
  const up = Math.abs(end.at[1] - y)
  if (Math.min(across, up) === 0 || Math.min(across, up) > 0.07 * Math.max(across, up)) return end
  return { kind: 'free', at: across < up ? [x, end.at[1]] : [end.at[0], y] }
}

export const splitTool = shapeTool({
  button: { icon: Scissors, keys: ['X'] },
  points: 2,
  snap: (pointer, [from]) => {
    const end = snapToLots(pointer, from)
    return from && !pointer.alt ? alignedToAxis(from, end) : end
  },
  finish: ({ line }) => {
    const split = splitLots(picked(), line)
    editAndSelect(split.ok ? ok(numberedAfterSplit(picked(), split.value)) : split)
  },
})
