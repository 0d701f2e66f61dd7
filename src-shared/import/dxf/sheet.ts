import { sameId } from '@shared/basics/ids'
import { groupBy, minBy, linkedGroups } from '@shared/basics/lists'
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
import { commonKindOfLayer } from '../rooms/common-rooms'
import { originFor, type DoorWays, type ImportWarning, type PlanText, type Room, type Storey } from '../rooms/storey'
import { COARSE_ANGLE, FINE_ANGLE } from './curves'
import type { Drawing } from './drawing'
import { contentOf, layersOf, mappedShape, ownNameOf, type LayerContent, type LayerRoles } from './layers'
import { roomsOf } from './rooms'
import type { DxfShape } from './shapes'
import { lengthOf, type Unit } from './units'

const NARROWEST_LEAF: Length = 400
const WIDEST_LEAF: Length = 1600

/** Each swing is one door. A cluster of lines without a swing is one door too, along its longest piece. */
function doorsOf(shapes: readonly DxfShape[]): DoorWays[] {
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
    const longest = minBy(pieces, (piece) => -distance(...piece), -NARROWEST_LEAF)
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
  /** The texts on the layers of room numbers. */
  readonly labels: readonly PlanText[]
  /** Converts the drawing's own coordinates to those of the sheet. */
  readonly place: (point: Point) => Point
}

export function pointsOf({ shapes }: LayerContent): Point[] {
  return shapes.flatMap(({ points }) => points)
}

function contentsByRole(
  drawing: Drawing,
  roles: LayerRoles,
): Result<Record<'rooms' | 'labels' | 'doors' | 'windows', LayerContent>> {
  const rooms = contentOf(drawing, roles.rooms, FINE_ANGLE)
  if (!rooms.ok) return rooms
  const labels = contentOf(drawing, roles.labels, COARSE_ANGLE)
  if (!labels.ok) return labels
  const doors = contentOf(drawing, roles.doors, COARSE_ANGLE)
  if (!doors.ok) return doors
  const windows = contentOf(drawing, roles.windows, COARSE_ANGLE)
  if (!windows.ok) return windows
  return ok({ rooms: rooms.value, labels: labels.value, doors: doors.value, windows: windows.value })
}

/**
 * Gives the rooms on a layer with a name such as Stairs that kind of common area. Where every layer has such a name, as
 * "Hall A" has, the names mean something else.
 */
function withKindsByLayer(
  rooms: readonly Room[],
  layers: readonly string[],
  roomsOnLayer: (layer: string) => readonly Room[],
): readonly Room[] {
  const commonLayers = layers.filter((layer) => commonKindOfLayer(ownNameOf(layer)))
  if (commonLayers.length === layers.length) return rooms
  const kindByOutline = new Map(
    commonLayers.flatMap((layer) =>
      roomsOnLayer(layer).map(({ outline }) => [String(outline), commonKindOfLayer(ownNameOf(layer))] as const),
    ),
  )
  return rooms.map((room) => {
    const kind = kindByOutline.get(String(room.outline))
    return kind ? { ...room, kind } : room
  })
}

/**
 * The rooms, doors and windows of a drawing, in millimetres. Where no layer has rooms, `fallbackPoints` say where the
 * drawing lies.
 */
export function sheetOf(
  drawing: Drawing,
  roles: LayerRoles,
  unit: Unit,
  fallbackPoints: readonly Point[] = [],
): Result<PlanSheet> {
  const contents = contentsByRole(drawing, roles)
  if (!contents.ok) return contents
  const { rooms, labels, doors, windows } = contents.value

  const scaled = ([x, y]: Point): Point => [x * lengthOf(unit), y * lengthOf(unit)]
  const anchors = (rooms.shapes.length > 0 ? pointsOf(rooms) : fallbackPoints).map(scaled)
  const origin = originFor(anchors)
  const place = (point: Point): Point => shifted(scaled(point), origin, -1)
  const inRange = ({ shapes }: LayerContent): DxfShape[] =>
    shapes
      .map((shape) => mappedShape(shape, place))
      .filter(({ points }) => points.flat().every((value) => Math.abs(value) <= MAX_COORDINATE))
  const shapes = inRange(rooms)
  const placedLabels = labels.notes.map((note) => ({ ...note, at: place(note.at) }))
  const roomsRead = roomsOf(shapes, placedLabels)
  if (!roomsRead.ok) return roomsRead

  const unreadTexts = roles.rooms.some((layer) => roles.labels.some((other) => sameId(layer, other)))
    ? []
    : rooms.notes.map(() => 'TEXT')
  const unreadKinds = [...groupBy([...rooms.unreadTypes, ...unreadTexts], (type) => type)].map(
    ([type, { length }]) => `${length} × ${type}`,
  )
  const farCount = rooms.shapes.length - shapes.length
  const unreadCount = rooms.unreadTypes.length + unreadTexts.length
  const references = [...rooms.references]
  const warnings = [
    ...roomsRead.value.warnings,
    { code: 'not-read', count: unreadCount, text: message('dxf.warning.notRead', { kinds: unreadKinds }) },
    { code: 'far', count: farCount, text: message('dxf.warning.far', { count: farCount }) },
    {
      code: 'external',
      count: references.length,
      text: message('dxf.warning.external', { names: references.slice(0, 10) }),
    },
  ].filter(({ count }) => count > 0)
  const roomsOnLayer = (layer: string): readonly Room[] => {
    const content = contentOf(drawing, [layer], FINE_ANGLE)
    const read = content.ok ? roomsOf(inRange(content.value), []) : content
    return read.ok ? read.value.rooms : []
  }
  const panes = inRange(windows).flatMap(({ points, closed }) => (closed ? wallsOf(points) : piecesOf(points)))
  return ok({
    rooms: withKindsByLayer(roomsRead.value.rooms, roles.rooms, roomsOnLayer),
    labels: placedLabels,
    doors: doorsOf(inRange(doors)),
    windows: panes,
    lines: [],
    notes: [],
    warnings,
    place,
  })
}

/** All that is drawn, for staff to look at. Layers that are too large to show are left out and named in `tooLarge`. */
export function backdropOf(drawing: Drawing): { layers: Map<string, LayerContent>; tooLarge: string[] } {
  const layers = new Map<string, LayerContent>()
  const tooLarge = [] as string[]
  let budget = 1_500_000
  for (const { id } of layersOf(drawing).sort((a, b) => a.outlines + a.lines - b.outlines - b.lines)) {
    const content = budget > 0 ? contentOf(drawing, [id], COARSE_ANGLE) : null
    budget -= content?.ok ? pointsOf(content.value).length : Infinity
    if (content?.ok && budget >= 0) layers.set(id, content.value)
    else tooLarge.push(id)
  }
  return { layers, tooLarge }
}
