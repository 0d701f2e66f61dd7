const pairs = (...items) => items.flat(Infinity).join('\n')

/** Each corner is [x, y] or [x, y, bulge]. */
export const polyline = (layer, corners, more = []) =>
  pairs(
    0,
    'LWPOLYLINE',
    8,
    layer,
    90,
    corners.length,
    70,
    1,
    corners.map(([x, y, bulge]) => [10, x, 20, y, bulge ? [42, bulge] : []]),
    more,
  )

export const oldPolyline = (layer, corners) =>
  pairs(
    0,
    'POLYLINE',
    8,
    layer,
    66,
    1,
    70,
    0,
    [...corners, corners[0]].map(([x, y]) => [0, 'VERTEX', 8, layer, 10, x, 20, y]),
    0,
    'SEQEND',
  )

export const entity = (type, layer, ...tags) => pairs(0, type, 8, layer, tags)
export const line = (layer, x, y, toX, toY) => entity('LINE', layer, 10, x, 20, y, 11, toX, 21, toY)
export const text = (layer, x, y, words) => entity('TEXT', layer, 10, x, 20, y, 40, 0.25, 1, words)
export const insert = (layer, name, x, y, more = []) => pairs(0, 'INSERT', 8, layer, 2, name, 10, x, 20, y, more)

export function dxfOf(unitCode, entities, blocks = {}) {
  const section = (name, content) => [0, 'SECTION', 2, name, content, 0, 'ENDSEC']
  const defined = Object.entries(blocks).map(([name, inner]) => [0, 'BLOCK', 2, name, 10, 0, 20, 0, inner, 0, 'ENDBLK'])
  return `${pairs(section('HEADER', [9, '$INSUNITS', 70, unitCode]), section('BLOCKS', defined), section('ENTITIES', entities), 0, 'EOF')}\n`
}
