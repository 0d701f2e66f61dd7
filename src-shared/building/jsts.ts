// Converts outlines to and from the geometries of JSTS, whose own types say `any`.
import Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js'
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js'
import BufferOp from 'jsts/org/locationtech/jts/operation/buffer/BufferOp.js'
import BufferParameters from 'jsts/org/locationtech/jts/operation/buffer/BufferParameters.js'
import type { Length } from '../basics/units'
import type { Outline, Point, Region } from './geometry'

export interface Geometry {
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
export const lineOf = (points: readonly Point[]): Geometry =>
  factory.createLineString(coordinatesOf(points)) as Geometry
const ringOf = (outline: Outline): unknown =>
  factory.createLinearRing(coordinatesOf([...outline, ...outline.slice(0, 1)]))
export const polygonOf = ([outer = [], ...holes]: Region): Geometry =>
  factory.createPolygon(ringOf(outer), holes.map(ringOf)) as Geometry
export const collectionOf = (parts: Geometry[]): Geometry =>
  factory.createGeometryCollection(parts) as unknown as Geometry

export function regionsOf(geometry: Geometry): Region[] {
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

/** Grows or shrinks a shape with square ends and sharp corners, so that doing both gives the walls back. */
export function buffered(geometry: Geometry, by: Length): Geometry {
  const parameters = new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 3)
  return BufferOp.bufferOp(geometry, by, parameters) as Geometry
}
