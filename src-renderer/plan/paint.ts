import { assertDefined } from '@shared/basics/assert'
import type { Point } from '@shared/building/geometry'
import { LINE_HEIGHT, placeLabels, type PlacedLabel } from '@shared/plan/labels'
import { HATCH_PATHS, HATCH_TILE, type Hatch, type Mark, type Paint } from '@shared/plan/marks'
import { INK, PAPER } from '@shared/plan/palette'
import { toScreen, type View } from './view'

type Context = CanvasRenderingContext2D

const SMALLEST_TEXT = 8
export const HATCH_COLOUR = 'rgba(29, 39, 51, 0.2)'
const patterns = new Map<Hatch, CanvasPattern>()

function patternOf(context: Context, hatch: Hatch): CanvasPattern {
  if (!patterns.has(hatch)) {
    const tile = new OffscreenCanvas(HATCH_TILE, HATCH_TILE)
    Object.assign(assertDefined(tile.getContext('2d')), { strokeStyle: HATCH_COLOUR }).stroke(
      new Path2D(`M0 0${HATCH_PATHS[hatch]}`),
    )
    patterns.set(hatch, assertDefined(context.createPattern(tile, 'repeat')))
  }
  return assertDefined(patterns.get(hatch))
}

function trace(context: Context, view: View, points: readonly Point[]): void {
  points.forEach((point, i) => context[i === 0 ? 'moveTo' : 'lineTo'](...toScreen(view, point)))
}

function fillAndStroke(context: Context, { fill, hatch, stroke, width = 1, dashed }: Paint): void {
  for (const style of [fill, hatch && patternOf(context, hatch)]) {
    if (!style) continue
    context.fillStyle = style
    context.fill('evenodd')
  }
  if (!stroke) return
  context.strokeStyle = stroke
  context.lineWidth = width
  context.setLineDash(dashed ? [5, 4] : [])
  context.stroke()
}

function paintLabel(context: Context, { mark, lines, size: exactSize, at: [x, y], box, leader }: PlacedLabel): void {
  // Whole sizes keep the browser's cache of fonts small.
  const size = Math.floor(exactSize)
  if (leader) {
    context.beginPath()
    context.moveTo(x, y)
    context.arc(...leader, 1, 0, 2 * Math.PI)
    fillAndStroke(context, { stroke: INK })
    context.beginPath()
    context.roundRect(box.left, box.bottom, box.right - box.left, box.top - box.bottom, 2)
    fillAndStroke(context, { fill: PAPER, stroke: INK, width: 0.5 })
  }
  context.textAlign = mark.align ?? 'center'
  lines.forEach((line, i) => {
    const lineY = y + (i - (lines.length - 1) / 2) * size * LINE_HEIGHT
    context.font = `${i === 0 && !mark.faint ? 600 : 400} ${size}px "Inter Variable"`
    if (mark.halo) {
      context.setLineDash([])
      Object.assign(context, { strokeStyle: mark.halo, lineWidth: 4 }).strokeText(line, x, lineY)
    }
    context.fillStyle = mark.colour
    context.fillText(line, x, lineY)
  })
}

export function paintMarks(context: Context, view: View, marks: readonly Mark[]): void {
  context.lineJoin = 'round'
  context.textBaseline = 'middle'
  for (const mark of marks) {
    if (mark.kind === 'label') continue
    context.beginPath()
    if (mark.kind === 'line') trace(context, view, mark.points)
    else if (mark.kind === 'dot') context.arc(...toScreen(view, mark.at), mark.radius, 0, 2 * Math.PI)
    else {
      for (const ring of mark.rings) {
        trace(context, view, ring)
        context.closePath()
      }
    }
    fillAndStroke(context, mark)
  }
  const projection = { scale: view.scale, place: (point: Point) => toScreen(view, point), smallest: SMALLEST_TEXT }
  for (const label of placeLabels(marks, projection)) paintLabel(context, label)
}
