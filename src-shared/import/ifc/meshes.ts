import type { IfcAPI } from 'web-ifc'
import { minBy, sum } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import {
  along,
  boxOf,
  distance,
  leftOf,
  pointAt,
  rounded,
  shifted,
  signedArea,
  thicknessOf,
  turn,
  wallsOf,
  type Outline,
  type Point,
  type Region,
  type Segment,
} from '@shared/building/geometry'
import { roomOf } from '../rooms/storey'
import { coverOf } from '../rooms/topology'

/** An element as seen from above, in millimetres. */
export interface Solid {
  readonly triangles: readonly Outline[]
  readonly low: Length
  readonly high: Length
  readonly hasGlass: boolean
}

/** web-ifc gives metres, with y up and z toward the south. Null for an element without a body. */
export function solidOf(api: IfcAPI, model: number, id: number): Solid | null {
  const { geometries } = api.GetFlatMesh(model, id)
  const triangles: Outline[] = []
  let low = Infinity
  let high = -Infinity
  let hasGlass = false
  for (let i = 0; i < geometries.size(); i++) {
    const { geometryExpressID, flatTransformation: matrix, color } = geometries.get(i)
    const geometry = api.GetGeometry(model, geometryExpressID)
    const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize())
    const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize())
    const pointOf = (index: number): Point => {
      const vertex = [...vertices.subarray(6 * index, 6 * index + 3), 1]
      const [x = 0, y = 0, z = 0] = [0, 1, 2].map(
        (row) => 1000 * sum(vertex.entries(), ([column, value]) => value * (matrix[4 * column + row] ?? 0)),
      )
      low = Math.min(low, y)
      high = Math.max(high, y)
      return [x, -z]
    }
    for (let at = 0; at < indices.length; at += 3) triangles.push([...indices.subarray(at, at + 3)].map(pointOf))
    hasGlass ||= color.w < 1
    geometry.delete()
  }
  return triangles.length > 0 ? { triangles, low, high, hasGlass } : null
}

/** The regions that a solid covers as seen from above, the largest first. */
export function footprintOf({ triangles }: Solid): Region[] {
  const flatTriangles = triangles
    .map((triangle) => triangle.map(rounded))
    .filter((triangle) => Math.abs(signedArea(triangle)) > 1 && thicknessOf(triangle) > 0.5)
  return coverOf(flatTriangles).sort((a, b) => roomOf(b).area - roomOf(a).area)
}

/** The line along a door or window: the length of the narrowest box round it. */
export function axisOf({ triangles }: Solid): Segment | null {
  const points = [...new Map(triangles.flat().map((point) => [String(rounded(point)), point])).values()]
  const edges = triangles.flatMap(wallsOf).filter((edge) => distance(...edge) > 50)
  const headings = new Map(edges.map((edge) => [Math.round(Math.atan2(...leftOf(edge)) * 100), edge]))
  const boxes = [...headings.values()].map((edge) => ({
    edge,
    ...boxOf(
      points.map((point): Point => [along(edge, point) * distance(...edge), turn(...edge, point) / distance(...edge)]),
    ),
  }))
  const box = minBy(boxes, ({ top, bottom }) => top - bottom)
  if (!box) return null
  const end = (length: Length): Point =>
    shifted(pointAt(box.edge, length / distance(...box.edge)), leftOf(box.edge), (box.top + box.bottom) / 2)
  return [end(box.left), end(box.right)]
}
