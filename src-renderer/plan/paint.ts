import { assertDefined } from '@shared/basics/assert'
import type { Point } from '@shared/building/geometry'
import { fitLabels, LINE_HEIGHT, sizeAtZoom, type PlacedLabel, type Projection } from '@shared/plan/labels'
import { HATCH_PATHS, HATCH_TILE, type Hatch, type Mark, type Paint } from '@shared/plan/marks'
import { placeNames } from '@shared/plan/names'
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

function paintLabel(
  context: Context,
  { lines, size: exactSize, at, colour, halo, align, isBold, isUpright }: PlacedLabel,
): void {
  // Whole sizes keep the browser's cache of fonts small.
  const size = Math.floor(exactSize)
  context.save()
  context.translate(...at)
  if (isUpright) context.rotate(-Math.PI / 2)
  context.textAlign = align ?? 'center'
  lines.forEach((line, i) => {
    const y = (i - (lines.length - 1) / 2) * size * LINE_HEIGHT
    context.font = `${i === 0 && isBold ? 600 : 400} ${size}px "Inter Variable"`
    if (halo) {
      context.setLineDash([])
      Object.assign(context, { strokeStyle: halo, lineWidth: 4 }).strokeText(line, 0, y)
    }
    context.fillStyle = colour
    context.fillText(line, 0, y)
  })
  context.restore()
}

/** Names keep their places while a plan is panned, so they are placed again only when the scale changes. */
const lastNames = new WeakMap<readonly Mark[], { scale: number; labels: readonly PlacedLabel[] }>()

function projectionAt(scale: number): Projection {
  return { scale, place: (point) => toScreen({ x: 0, y: 0, scale }, point) }
}

/** The names of a reader's plan on the canvas, with the plan's origin at the canvas's. */
export function namesOnCanvas(marks: readonly Mark[], scale: number): readonly PlacedLabel[] {
  const last = lastNames.get(marks)
  if (last?.scale === scale) return last.labels
  const main = Math.floor(sizeAtZoom(scale, SMALLEST_TEXT - 1))
  const { labels } = placeNames(marks, projectionAt(scale), { main, minor: Math.max(SMALLEST_TEXT, main - 2) }, false)
  lastNames.set(marks, { scale, labels })
  return labels
}

export function paintMarks(context: Context, view: View, marks: readonly Mark[]): void {
  context.lineJoin = 'round'
  context.textBaseline = 'middle'
  for (const mark of marks) {
    if (mark.kind === 'label' || mark.kind === 'name' || mark.kind === 'measure') continue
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
  const labels = fitLabels(marks, projectionAt(view.scale), SMALLEST_TEXT)
  const hasNames = marks.some(({ kind }) => kind === 'name')
  context.save()
  context.translate(view.x, view.y)
  for (const label of [...labels, ...(hasNames ? namesOnCanvas(marks, view.scale) : [])]) paintLabel(context, label)
  context.restore()
}
