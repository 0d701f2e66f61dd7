// The little that we need of JSTS, whose own types say `any`.
import ArrayList from 'jsts/java/util/ArrayList.js'
import Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js'
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js'
import PrecisionModel from 'jsts/org/locationtech/jts/geom/PrecisionModel.js'
import GeometryNoder from 'jsts/org/locationtech/jts/noding/snapround/GeometryNoder.js'
import BufferOp from 'jsts/org/locationtech/jts/operation/buffer/BufferOp.js'
import BufferParameters from 'jsts/org/locationtech/jts/operation/buffer/BufferParameters.js'
import OverlayOp from 'jsts/org/locationtech/jts/operation/overlay/OverlayOp.js'
import Polygonizer from 'jsts/org/locationtech/jts/operation/polygonize/Polygonizer.js'
import DouglasPeuckerSimplifier from 'jsts/org/locationtech/jts/simplify/DouglasPeuckerSimplifier.js'
import type { Length } from '@shared/basics/units'
import type { Region } from '@shared/building/clipping'
import { piecesOf, rounded, wallsOf, type Outline, type Point } from '@shared/building/geometry'
import { MAX_CORNERS } from '@shared/building/setup'

interface Geometry {
  getCoordinates(): { x: number; y: number }[]
  getNumGeometries(): number
  getGeometryN(at: number): Geometry
  getGeometryType(): string
  getExteriorRing(): Geometry
  getNumInteriorRing(): number
  getInteriorRingN(at: number): Geometry
  isEmpty(): boolean
}

const factory = new GeometryFactory()
const coordinatesOf = (points: readonly Point[]): Coordinate[] => points.map(([x, y]) => new Coordinate(x, y))
const lineOf = (points: readonly Point[]): Geometry => factory.createLineString(coordinatesOf(points)) as Geometry
const ringOf = (outline: Outline): unknown =>
  factory.createLinearRing(coordinatesOf([...outline, ...outline.slice(0, 1)]))
const polygonOf = ([outer = [], ...holes]: Region): Geometry =>
  factory.createPolygon(ringOf(outer), holes.map(ringOf)) as Geometry
const collectionOf = (parts: Geometry[]): Geometry => factory.createGeometryCollection(parts) as unknown as Geometry

function regionsOf(geometry: Geometry): Region[] {
  const outlineIn = (ring: Geometry): Outline =>
    ring
      .getCoordinates()
      .slice(0, -1)
      .map(({ x, y }) => [x, y])
  return Array.from({ length: geometry.getNumGeometries() }, (_, i) => geometry.getGeometryN(i))
    .filter((part) => part.getGeometryType() === 'Polygon' && !part.isEmpty())
    .map((part) =>
      [
        part.getExteriorRing(),
        ...Array.from({ length: part.getNumInteriorRing() }, (_, i) => part.getInteriorRingN(i)),
      ].map(outlineIn),
    )
}

/** With square ends and sharp corners, so that growing and shrinking again gives the walls back. */
function buffered(geometry: Geometry, by: Length): Geometry {
  const parameters = new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 3)
  return BufferOp.bufferOp(geometry, by, parameters) as Geometry
}

/** Every area that these lines enclose. Where they cross or touch is settled to the millimetre. */
export function facesOf(lines: readonly (readonly Point[])[]): Region[] {
  if (lines.length === 0) return []
  const list = new ArrayList(undefined)
  for (const line of lines) list.add(lineOf(line.map(rounded)))
  const noded = new GeometryNoder(new PrecisionModel(1)).node(list) as unknown as { toArray(): Geometry[] }
  // Lines that were drawn twice must count once.
  const pieces = noded.toArray().flatMap((line) => piecesOf(line.getCoordinates().map(({ x, y }): Point => [x, y])))
  const distinct = new Map(pieces.map((piece) => [piece.map(String).sort().join(' '), piece]))
  const polygonizer = new Polygonizer()
  for (const piece of distinct.values()) polygonizer.add(lineOf(piece))
  return (polygonizer.getPolygons().toArray() as Geometry[]).flatMap(regionsOf)
}

/** What these outlines cover together. Cracks of a millimetre between them are closed. */
export function coverOf(outlines: readonly Outline[]): Region[] {
  return regionsOf(buffered(buffered(collectionOf(outlines.map((outline) => polygonOf([outline]))), 1), -1))
}

export function aroundLines(lines: readonly (readonly Point[])[], by: Length): Region[] {
  return regionsOf(buffered(collectionOf(lines.map(lineOf)), by))
}

export function grown(outline: Outline, by: Length): Outline {
  return regionsOf(buffered(polygonOf([outline]), by))[0]?.[0] ?? outline
}

export function without(region: Region, cut: Region): Region[] {
  return regionsOf(OverlayOp.difference(polygonOf(region), polygonOf(cut)) as Geometry)
}

/** In whole millimetres, without corners that are none, and with no more than a lot may have. */
export function simplified(outline: Outline): Outline {
  for (let tolerance = 0.8; ; tolerance *= 2) {
    const [[ring = outline] = []] = regionsOf(
      DouglasPeuckerSimplifier.simplify(polygonOf([outline]), tolerance) as Geometry,
    )
    if (ring.length <= MAX_CORNERS || tolerance > 1000) return wallsOf(ring.map(rounded)).map(([corner]) => corner)
  }
}
