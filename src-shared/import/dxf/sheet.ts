import { sameId } from '@shared/basics/ids'
import { groupBy, least, linkedGroups } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import {
  distance,
  distanceTo,
  nearbyPairs,
  piecesOf,
  pointAt,
  shifted,
  wallsOf,
  type Point,
  type Segment,
} from '@shared/building/geometry'
import { MAX_COORDINATE } from '@shared/building/setup'
import { message } from '@shared/messages'
import { ok, type Result } from '@shared/messages/result'
import { originFor, type DoorWays, type ImportWarning, type Storey } from '../rooms/storey'
import { COARSE, FINE } from './curves'
import type { Drawing } from './drawing'
import { contentOf, layersOf, mappedShape, type Content, type Roles } from './layers'
import { roomsOf } from './rooms'
import type { Shape } from './shapes'
import { lengthOf, type Unit } from './units'

const NARROWEST_LEAF: Length = 400
const WIDEST_LEAF: Length = 1600

/** A swing is one door. So is a heap of lines without a swing, along its longest piece. */
function doorsOf(shapes: readonly Shape[]): DoorWays[] {
  const boxed = shapes.map((shape) => ({ shape, outline: shape.points }))
  return linkedGroups(boxed, nearbyPairs(boxed, 20)).flatMap((group) => {
    const pieces = group.flatMap(({ shape }) => (shape.closed ? wallsOf(shape.points) : piecesOf(shape.points)))
    const swings = group
      .flatMap(({ shape }) => shape.arcs ?? [])
      .filter(
        ([centre, from, to]) =>
          distance(centre, from) >= NARROWEST_LEAF &&
          distance(centre, from) <= WIDEST_LEAF &&
          distance(from, to) > 0.3 * distance(centre, from),
      )
    const longest = least(pieces, (piece) => -distance(...piece), -NARROWEST_LEAF)
    if (swings.length === 0) return longest ? [[longest]] : []
    // The leaf is drawn open, so the end that has no line to the hinge is the one in the wall.
    const isDrawn = (way: Segment): number => Number(pieces.some((piece) => distanceTo(piece, pointAt(way, 0.5)) < 60))
    return swings.map(([centre, ...ends]) =>
      ends.map((end): Segment => [centre, end]).sort((a, b) => isDrawn(a) - isDrawn(b)),
    )
  })
}

export interface PlanSheet extends Storey {
  readonly warnings: readonly ImportWarning[]
  /** From the drawing's own coordinates to those of the sheet. */
  readonly place: (point: Point) => Point
}

export function pointsOf({ shapes }: Content): Point[] {
  return shapes.flatMap(({ points }) => points)
}

/** The rooms, doors and windows of a drawing, in millimetres. Where no layer has rooms, `otherwise` says where it lies. */
export function sheetOf(
  drawing: Drawing,
  roles: Roles,
  unit: Unit,
  otherwise: readonly Point[] = [],
): Result<PlanSheet> {
  const read = [
    contentOf(drawing, roles.rooms, FINE),
    ...[roles.labels, roles.doors, roles.windows].map((layers) => contentOf(drawing, layers, COARSE)),
  ]
  const failed = read.find((each) => !each.ok)
  if (failed) return failed
  const [rooms, labels, doors, windows] = read.flatMap((each) => (each.ok ? each.value : [])) as [
    Content,
    Content,
    Content,
    Content,
  ]

  const scaled = ([x, y]: Point): Point => [x * lengthOf(unit), y * lengthOf(unit)]
  const anchors = (rooms.shapes.length > 0 ? pointsOf(rooms) : otherwise).map(scaled)
  const origin = originFor(anchors)
  const place = (point: Point): Point => shifted(scaled(point), origin, -1)
  const inRange = ({ shapes }: Content): Shape[] =>
    shapes
      .map((shape) => mappedShape(shape, place))
      .filter(({ points }) => points.flat().every((value) => Math.abs(value) <= MAX_COORDINATE))
  const shapes = inRange(rooms)
  const found = roomsOf(
    shapes,
    labels.notes.map((note) => ({ ...note, at: place(note.at) })),
  )
  if (!found.ok) return found

  const unread = roles.rooms.some((layer) => roles.labels.some((other) => sameId(layer, other)))
    ? []
    : rooms.notes.map(() => 'TEXT')
  const others = [...groupBy([...rooms.others, ...unread], (type) => type)].map(
    ([type, { length }]) => `${length} × ${type}`,
  )
  const far = rooms.shapes.length - shapes.length
  const skipped = rooms.others.length + unread.length
  const references = [...rooms.references]
  const warnings = [
    ...found.value.warnings,
    { code: 'not-read', count: skipped, text: message('dxf.warning.notRead', { kinds: others }) },
    { code: 'far', count: far, text: message('dxf.warning.far', { count: far }) },
    {
      code: 'external',
      count: references.length,
      text: message('dxf.warning.external', { names: references.slice(0, 10) }),
    },
  ].filter(({ count }) => count > 0)
  const panes = inRange(windows).flatMap(({ points, closed }) => (closed ? wallsOf(points) : piecesOf(points)))
  return ok({
    rooms: found.value.rooms,
    doors: doorsOf(inRange(doors)),
    windows: panes,
    lines: [],
    notes: [],
    warnings,
    place,
  })
}

/** All that is drawn, to look at. A layer that is too large for that is named and left out. */
export function backdropOf(drawing: Drawing): { layers: Map<string, Content>; tooLarge: string[] } {
  const layers = new Map<string, Content>()
  const tooLarge = [] as string[]
  let budget = 1_500_000
  for (const { id } of layersOf(drawing).sort((a, b) => a.outlines + a.lines - b.outlines - b.lines)) {
    const content = budget > 0 ? contentOf(drawing, [id], COARSE) : null
    budget -= content?.ok ? pointsOf(content.value).length : Infinity
    if (content?.ok && budget >= 0) layers.set(id, content.value)
    else tooLarge.push(id)
  }
  return { layers, tooLarge }
}
