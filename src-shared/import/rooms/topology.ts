import ArrayList from 'jsts/java/util/ArrayList.js'
import PrecisionModel from 'jsts/org/locationtech/jts/geom/PrecisionModel.js'
import GeometryNoder from 'jsts/org/locationtech/jts/noding/snapround/GeometryNoder.js'
import Polygonizer from 'jsts/org/locationtech/jts/operation/polygonize/Polygonizer.js'
import DouglasPeuckerSimplifier from 'jsts/org/locationtech/jts/simplify/DouglasPeuckerSimplifier.js'
import type { Length } from '@shared/basics/units'
import { piecesOf, rounded, wallsOf, type Outline, type Point, type Region } from '@shared/building/geometry'
import { buffered, collectionOf, lineOf, polygonOf, regionsOf, type Geometry } from '@shared/building/jsts'
import { MAX_CORNERS } from '@shared/building/setup'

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

/**
 * An outline in whole millimetres, without corners on a straight line, and with no more corners than a lot may have.
 */
export function simplified(outline: Outline): Outline {
  for (let tolerance = 0.8; ; tolerance *= 2) {
    const [[ring = outline] = []] = regionsOf(
      DouglasPeuckerSimplifier.simplify(polygonOf([outline]), tolerance) as Geometry,
    )
    if (ring.length <= MAX_CORNERS || tolerance > 1000) return wallsOf(ring.map(rounded)).map(([corner]) => corner)
  }
}
