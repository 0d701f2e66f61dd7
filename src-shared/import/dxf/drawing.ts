import * as Dxf from 'dxf-parser'
import DxfParser from 'dxf-parser'
import { distance, leftOf, pointAt, shifted, type Point } from '@shared/building/geometry'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { readText } from '../text'

/** A line of a drawing, in the drawing's own unit, with its arcs made of short straight pieces. */
export interface Stroke {
  readonly layer: string
  readonly points: readonly Point[]
  readonly closed: boolean
}

export interface Drawing {
  /** The header's `$INSUNITS`. */
  readonly unitCode: number
  readonly strokes: readonly Stroke[]
}

const MAX_POINTS = 3_000_000
const MAX_BLOCK_DEPTH = 20
/** At 2° a piece, a circle loses 0.02% of its area. */
const ARC_STEP = Math.PI / 90
const FULL_TURN = 2 * Math.PI

type Transform = (point: Point) => Point
type Line = Omit<Stroke, 'layer'>

function turned([x, y]: Point, angle: number): Point {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)]
}

function sweep(angle: number, at: (part: number) => Point): Point[] {
  const pieces = Math.max(1, Math.ceil(Math.abs(angle) / ARC_STEP))
  return Array.from({ length: pieces + 1 }, (_, i) => at((angle * i) / pieces))
}

/** A bulge is the tangent of a quarter of the arc's angle, positive where the arc runs counter-clockwise. */
function bulging(from: Point, to: Point, bulge = 0): Point[] {
  if (!bulge || distance(from, to) === 0) return [from]
  const angle = 4 * Math.atan(bulge)
  const centre = shifted(pointAt([from, to], 0.5), leftOf([from, to]), distance(from, to) / 2 / Math.tan(angle / 2))
  return sweep(angle, (part) => shifted(centre, turned(shifted(from, centre, -1), part))).slice(0, -1)
}

function polyline(vertices: readonly { x: number; y: number; bulge?: number }[], closed: boolean): Line {
  const points = vertices.flatMap(({ x, y, bulge }, i) => {
    const next = vertices[i + 1] ?? (closed ? vertices[0] : undefined)
    return next ? bulging([x, y], [next.x, next.y], bulge) : [[x, y] as const]
  })
  const [first, last] = [points[0], points.at(-1)]
  return { points, closed: closed || (points.length > 3 && !!first && !!last && distance(first, last) < 1e-6) }
}

function ellipse({ x, y }: Dxf.IPoint, axis: Point, ratio: number, from = 0, to = FULL_TURN): Line {
  const angle = (((to - from) % FULL_TURN) + FULL_TURN) % FULL_TURN || FULL_TURN
  const at = (part: number): Point =>
    shifted(shifted([x, y], axis, Math.cos(from + part)), [-axis[1], axis[0]], ratio * Math.sin(from + part))
  const whole = angle > FULL_TURN - 1e-6 || angle < 1e-6
  return { points: sweep(whole ? FULL_TURN : angle, at), closed: whole }
}

function lineOf(entity: Dxf.IEntity): Line | null {
  switch (entity.type) {
    case 'LINE':
      return polyline((entity as Dxf.ILineEntity).vertices, false)
    case 'LWPOLYLINE':
    case 'POLYLINE': {
      const { vertices, shape, isPolyfaceMesh, is3dPolygonMesh } = entity as Dxf.IPolylineEntity
      return isPolyfaceMesh || is3dPolygonMesh
        ? null
        : polyline(
            vertices.filter((vertex) => !vertex.splineControlPoint),
            shape,
          )
    }
    case 'ARC':
    case 'CIRCLE': {
      const { center, radius, startAngle, endAngle } = entity as Dxf.IArcEntity
      return ellipse(center, [radius, 0], 1, startAngle, endAngle)
    }
    case 'ELLIPSE': {
      const { center, majorAxisEndPoint: axis, axisRatio, startAngle, endAngle } = entity as Dxf.IEllipseEntity
      return ellipse(center, [axis.x, axis.y], axisRatio, startAngle, endAngle)
    }
    default:
      return null
  }
}

/** What was mirrored in CAD is stored as seen from below. */
function facing(entity: Dxf.IEntity, outer: Transform): Transform {
  const { extrusionDirection, extrusionDirectionZ = extrusionDirection?.z ?? 1 } = entity as Partial<
    Dxf.IPolylineEntity & Dxf.ILwpolylineEntity
  >
  return extrusionDirectionZ < 0 && entity.type !== 'LINE' ? ([x, y]) => outer([-x, y]) : outer
}

function* copiesOf(insert: Partial<Dxf.IInsertEntity>, base: Partial<Dxf.IPoint> = {}): Generator<Transform> {
  const {
    position,
    xScale = 1,
    yScale = 1,
    rotation = 0,
    columnCount,
    rowCount,
    columnSpacing = 0,
    rowSpacing = 0,
  } = insert
  for (let row = 0; row < (rowCount || 1); row++) {
    for (let column = 0; column < (columnCount || 1); column++) {
      yield ([x, y]) => {
        const local: Point = [
          (x - (base.x ?? 0)) * xScale + column * columnSpacing,
          (y - (base.y ?? 0)) * yScale + row * rowSpacing,
        ]
        return shifted([position?.x ?? 0, position?.y ?? 0], turned(local, (rotation * Math.PI) / 180))
      }
    }
  }
}

/** Null where the drawing passes a limit. */
function strokesOf({ entities = [], blocks = {} }: Partial<Dxf.IDxf>): Stroke[] | null {
  const strokes: Stroke[] = []
  let budget = MAX_POINTS
  const visit = (entity: Dxf.IEntity, outer: Transform, inherited: string, depth: number): boolean => {
    if (--budget < 0 || depth > MAX_BLOCK_DEPTH) return false
    // Inside a block, layer 0 stands for the layer on which the block is placed.
    const layer =
      !entity.layer || entity.layer === '0'
        ? inherited
        : entity.layer.replace(/\\U\+([0-9a-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    const transform = facing(entity, outer)
    if (entity.type === 'INSERT') {
      const block = blocks[(entity as Dxf.IInsertEntity).name]
      for (const place of copiesOf(entity, block?.position)) {
        if (
          --budget < 0 ||
          !(block?.entities ?? []).every((inner) => visit(inner, (point) => transform(place(point)), layer, depth + 1))
        )
          return false
      }
    }
    const line = lineOf(entity)
    budget -= line?.points.length ?? 0
    const points = line?.points.map(transform)
    if (line && points?.every(([x, y]) => Number.isFinite(x + y))) strokes.push({ layer, points, closed: line.closed })
    return true
  }
  return entities.every((entity) => entity.inPaperSpace || visit(entity, (point) => point, '0', 0)) ? strokes : null
}

export function readDxf(bytes: Uint8Array): Result<Drawing> {
  if (/^(AutoCAD Binary DXF|AC10\d\d)/.test(String.fromCharCode(...bytes.subarray(0, 20))))
    return fail(message('dxf.binary'))
  const text = readText(bytes)
  if (!text.ok) return text
  try {
    const parsed = new DxfParser().parseSync(text.value.trim().replace(/[ \t]+$/gm, ''))
    const strokes = strokesOf(parsed ?? {})
    if (!strokes) return fail(message('dxf.tooLarge', { limit: MAX_POINTS }))
    return strokes.length > 0
      ? ok({ unitCode: Number(parsed?.header?.$INSUNITS ?? 0), strokes })
      : fail(message('dxf.noLines'))
  } catch {
    return fail(message('dxf.unreadable'))
  }
}
