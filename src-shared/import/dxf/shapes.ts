import { distance, type Point } from '@shared/building/geometry'
import type { PlanText } from '../rooms/storey'
import { bulgePoints, centreOf, ellipse, FULL_TURN, isArc, spline, smoothCurveThrough } from './curves'
import { numberIn, pointIn, runsOf, textIn, type Entity } from './drawing'

/** A line of a drawing, with its curves made of short straight pieces. */
export interface DxfShape {
  readonly points: readonly Point[]
  readonly closed: boolean
  /** The shape is a guess at a curve of which the file gives only some points. */
  readonly fitted?: boolean
  /** The centre and the two ends of each arc in the shape. */
  readonly arcs?: readonly (readonly [centre: Point, from: Point, to: Point])[]
}

type Tagged = Pick<Entity, 'tags'>

const RADIANS = Math.PI / 180

function hasFlag(entity: Tagged, code: number, flag: number): boolean {
  return (numberIn(entity, code) & flag) !== 0
}

function shapeThrough(points: readonly Point[]): DxfShape {
  const first = points[0]
  const last = points.at(-1)
  return { points, closed: points.length > 3 && !!first && !!last && distance(first, last) < 1e-6 }
}

function polyline(vertices: readonly Tagged[], closed: boolean, step: number): DxfShape {
  const pieces = vertices.map((vertex, i) => {
    const next = vertices[i + 1] ?? (closed ? vertices[0] : undefined)
    return { from: pointIn(vertex, 10), to: pointIn(next ?? vertex, 10), bulge: next ? numberIn(vertex, 42) : 0 }
  })
  const shape = shapeThrough(pieces.flatMap(({ from, to, bulge }) => bulgePoints(from, to, bulge, step)))
  const arcs = pieces.flatMap(({ from, to, bulge }) =>
    isArc(from, to, bulge) ? [[centreOf(from, to, bulge), from, to] as const] : [],
  )
  return { ...shape, closed: closed || shape.closed, arcs }
}

function splineOf(
  { tags }: Tagged,
  codes: { degree: number; weight: number },
  closed: boolean,
  step: number,
): DxfShape {
  const values = (wantedCode: number): number[] =>
    tags.flatMap(([code, value]) => (code === wantedCode ? Number(value) : []))
  const points = (code: number): Point[] => runsOf(tags, code).map((run) => pointIn(run, code))
  if (points(10).length > 0)
    return shapeThrough(spline(points(10), values(codes.weight), values(40), numberIn({ tags }, codes.degree), step))
  return {
    ...shapeThrough(smoothCurveThrough(points(11), closed || shapeThrough(points(11)).closed, step)),
    fitted: true,
  }
}

/** An edge that runs clockwise has its angles mirrored. */
function hatchEdge(edge: Tagged, step: number): readonly Point[] {
  const kind = numberIn(edge, 72)
  if (kind === 1) return [pointIn(edge, 10), pointIn(edge, 11)]
  if (kind === 4) return splineOf(edge, { degree: 94, weight: 42 }, false, step).points
  const [axis, ratio] = kind === 2 ? [[numberIn(edge, 40), 0] as const, 1] : [pointIn(edge, 11), numberIn(edge, 40)]
  const parameter = (code: number): number =>
    Math.atan2(Math.sin(numberIn(edge, code) * RADIANS) / ratio, Math.cos(numberIn(edge, code) * RADIANS))
  return ellipse(pointIn(edge, 10), axis, numberIn(edge, 73, 1) ? ratio : -ratio, parameter(50), parameter(51), step)
}

function hatch({ tags }: Tagged, step: number): DxfShape[] {
  const end = tags.findIndex(([code]) => code === 75)
  const isRoundText = (path: Tagged): boolean => hasFlag(path, 92, 8)
  return runsOf(tags.slice(0, end < 0 ? undefined : end), 92)
    .filter((path) => !isRoundText(path))
    .map((path) =>
      hasFlag(path, 92, 2)
        ? polyline(runsOf(path.tags, 10), true, step)
        : { points: runsOf(path.tags, 72).flatMap((edge) => hatchEdge(edge, step)), closed: true },
    )
}

/** Some entities are stored in a plane of their own, which for a mirrored one faces down. */
export function planeOf(entity: Entity): (point: Point) => Point {
  const x = numberIn(entity, 210)
  const y = numberIn(entity, 220)
  const z = numberIn(entity, 230, 1)
  const isWorld =
    ['LINE', 'ELLIPSE', 'SPLINE', 'MTEXT', '3DFACE'].includes(entity.type) ||
    (entity.type === 'POLYLINE' && hasFlag(entity, 70, 8))
  if (isWorld || (z > 0 && Math.hypot(x, y) < 1e-9)) return (point) => point
  // DXF's arbitrary axis algorithm, seen from above.
  const across = Math.max(Math.abs(x), Math.abs(y)) < 1 / 64 ? [z, 0, -x] : [-y, x, 0]
  const [ax = 0, ay = 0, az = 0] = across.map((each) => each / Math.hypot(...across))
  const length = Math.hypot(x, y, z)
  return ([u, v]) => [u * ax + (v * (y * az - z * ay)) / length, u * ay + (v * (z * ax - x * az)) / length]
}

/** The lines of an entity, in its own plane. `step` is the angle that one straight piece of a curve may span. */
export function shapesOf(entity: Entity, step: number): DxfShape[] {
  const centre = pointIn(entity, 10)
  switch (entity.type) {
    case 'LINE':
      return [shapeThrough([centre, pointIn(entity, 11)])]
    case 'LWPOLYLINE':
      return [polyline(runsOf(entity.tags, 10), hasFlag(entity, 70, 1), step)]
    case 'POLYLINE': {
      const vertices = entity.parts.filter((part) => part.type === 'VERTEX' && !hasFlag(part, 70, 16))
      return hasFlag(entity, 70, 16 | 64) ? [] : [polyline(vertices, hasFlag(entity, 70, 1), step)]
    }
    case 'CIRCLE':
    case 'ARC': {
      const points = ellipse(
        centre,
        [numberIn(entity, 40), 0],
        1,
        numberIn(entity, 50) * RADIANS,
        numberIn(entity, 51) * RADIANS,
        step,
      )
      return [{ ...shapeThrough(points), arcs: [[centre, points[0] ?? centre, points.at(-1) ?? centre]] }]
    }
    case 'ELLIPSE': {
      const ratio = numberIn(entity, 40) * Math.sign(numberIn(entity, 230, 1))
      return [
        shapeThrough(
          ellipse(centre, pointIn(entity, 11), ratio, numberIn(entity, 41), numberIn(entity, 42, FULL_TURN), step),
        ),
      ]
    }
    case 'SPLINE':
      return [splineOf(entity, { degree: 71, weight: 41 }, hasFlag(entity, 70, 1), step)]
    case 'HATCH':
      return hatch(entity, step)
    default:
      return []
  }
}

/** What a text says, without its formatting. Null for any other entity. */
export function noteOf(entity: Entity): PlanText | null {
  if (!['TEXT', 'MTEXT', 'ATTRIB'].includes(entity.type)) return null
  const isAligned =
    entity.type !== 'MTEXT' &&
    textIn(entity, 11) !== '' &&
    (numberIn(entity, 72) || numberIn(entity, entity.type === 'TEXT' ? 73 : 74))
  const raw =
    entity.type === 'MTEXT'
      ? entity.tags.flatMap(([code, value]) => (code === 3 || code === 1 ? value : [])).join('')
      : textIn(entity, 1)
  const unformatted = (formatCode: string, stacked?: string): string =>
    stacked?.replace(/[\^#]/, '/').replace(/\/ ?$/, '') ??
    { '\\P': '\n', '\\~': ' ', '\\\\': '\\', '\\{': '{', '\\}': '}' }[formatCode] ??
    ''
  const text =
    entity.type === 'MTEXT'
      ? raw.replace(/\\S([^;]*);|\\[ACcFfHQTWp][^;]*;|\\.|[{}]/g, unformatted)
      : raw.replace(/%%[uok]/gi, '')
  const tag = entity.type === 'ATTRIB' ? textIn(entity, 2) : undefined
  return { at: pointIn(entity, isAligned ? 11 : 10), text: text.trim(), height: numberIn(entity, 40), tag }
}
