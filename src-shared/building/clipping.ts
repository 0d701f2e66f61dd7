import OverlayOp from 'jsts/org/locationtech/jts/operation/overlay/OverlayOp.js'
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js'
import type { Length } from '../basics/units'
import type { Outline, Region } from './geometry'
import { buffered, polygonOf, regionsOf, type Geometry } from './jsts'

/** Mends an outline that crosses or touches itself, which an overlay would refuse. */
function validPolygonOf(region: Region): Geometry {
  const polygon = polygonOf(region)
  return IsValidOp.isValid(polygon) ? polygon : buffered(polygon, 0)
}

/** Edges that all but coincide can defeat an overlay. It is then tried with the corners on ever coarser grids, in millimetres. */
const GRIDS: readonly Length[] = [0, 0.001, 0.1, 1, 5]

function overlay(a: Region, b: Region, operation: (a: Geometry, b: Geometry) => unknown): Region[] {
  const onGrid = (region: Region, grid: Length): Region =>
    grid === 0 ? region : region.map((ring) => ring.map(([x, y]) => [x - (x % grid), y - (y % grid)]))
  let failure: unknown
  for (const grid of GRIDS) {
    try {
      return regionsOf(operation(validPolygonOf(onGrid(a, grid)), validPolygonOf(onGrid(b, grid))) as Geometry)
    } catch (error) {
      failure = error
    }
  }
  throw failure
}

export function commonPart(a: Outline, b: Outline): Region[] {
  return a.length > 2 && b.length > 2 ? overlay([a], [b], (x, y) => OverlayOp.intersection(x, y)) : []
}

export function regionMinus(region: Region, cut: Region): Region[] {
  return overlay(region, cut, (x, y) => OverlayOp.difference(x, y))
}
