import { rectangle } from './auctions'
/**
 * A model of our own. Each storey has `rooms` ([number, name, outline, ...holes]) and `doors` and `windows`
 * ([x, y, width, depth]), all in metres. It is written in `unit`, and has no space boundaries.
 */
export function ifcOf(storeys, { schema = 'IFC4', unit = 'mm', north = [0, 1], origin = [0, 0] } = {}) {
  const lines = []
  const add = (type, ...values) => `#${lines.push(`#${lines.length + 1}=IFC${type}(${values.join(',')});`)}`
  const list = (items) => `(${items.join(',')})`
  const real = (value) => value.toFixed(6)
  const length = (metres) => real(metres / { mm: 0.001, m: 1, ft: 0.3048 }[unit])
  const root = (name = undefined) => [
    `'${String(lines.length).padStart(22, '0')}'`,
    '$',
    name === undefined ? '$' : `'${name}'`,
    '$',
  ]
  const point = (coordinates) => add('CARTESIANPOINT', list(coordinates.map(length)))
  const axes = (at) => add('AXIS2PLACEMENT3D', point(at), '$', '$')

  const metre = add('SIUNIT', '*', '.LENGTHUNIT.', unit === 'mm' ? '.MILLI.' : '$', '.METRE.')
  const foot = () =>
    add(
      'CONVERSIONBASEDUNIT',
      add('DIMENSIONALEXPONENTS', 1, 0, 0, 0, 0, 0, 0),
      '.LENGTHUNIT.',
      "'FOOT'",
      add('MEASUREWITHUNIT', 'IFCRATIOMEASURE(0.3048)', metre),
    )
  const context = add(
    'GEOMETRICREPRESENTATIONCONTEXT',
    '$',
    "'Model'",
    3,
    '1.E-05',
    axes([0, 0, 0]),
    add('DIRECTION', list(north.map(real))),
  )
  add(
    'PROJECT',
    ...root('Test'),
    '$',
    '$',
    '$',
    list([context]),
    add('UNITASSIGNMENT', list([unit === 'ft' ? foot() : metre])),
  )
  const up = add('DIRECTION', '(0.,0.,1.)')
  const curve = (outline) => add('POLYLINE', list([...outline, outline[0]].map(point)))
  const body = ([outline, ...holes], low, height) => {
    const profile =
      holes.length > 0
        ? add('ARBITRARYPROFILEDEFWITHVOIDS', '.AREA.', '$', curve(outline), list(holes.map(curve)))
        : add('ARBITRARYCLOSEDPROFILEDEF', '.AREA.', '$', curve(outline))
    const solid = add('EXTRUDEDAREASOLID', profile, axes([0, 0, low]), up, length(height))
    return add(
      'PRODUCTDEFINITIONSHAPE',
      '$',
      '$',
      list([add('SHAPEREPRESENTATION', context, "'Body'", "'SweptSolid'", list([solid]))]),
    )
  }
  const later = schema === 'IFC4' ? ['$', '$', '$'] : []
  for (const { name, level, rooms = [], doors = [], windows = [] } of storeys) {
    const place = add('LOCALPLACEMENT', '$', axes([...origin, level]))
    const storey = add('BUILDINGSTOREY', ...root(name), '$', place, '$', '$', '.ELEMENT.', length(level))
    const spaces = rooms.map(([number, long, ...rings]) =>
      add('SPACE', ...root(number), '$', place, body(rings, 0, 2.8), `'${long}'`, '.ELEMENT.', '.INTERNAL.', '$'),
    )
    if (spaces.length > 0) add('RELAGGREGATES', ...root(), storey, list(spaces))
    for (const [type, boxes, low] of [
      ['DOOR', doors, 0],
      ['WINDOW', windows, 0.9],
    ] as const)
      for (const box of boxes)
        add(type, ...root(), '$', place, body([rectangle(...(box as [0, 0, 0, 0]))], low, 1.8), '$', '$', '$', ...later)
  }
  const header = `FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('${schema}'));`
  return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`
}

/** Three rooms of 6 × 8 m on a corridor, with walls of 200 mm. The first has a column, and a door to the second. */
export const storeyOf = (name, level, first) => ({
  name,
  level,
  rooms: [
    [`${first}`, 'Kantoor', rectangle(0, 0, 6, 8), rectangle(2, 2, 1, 1)],
    [`${first + 1}`, 'Kantoor', rectangle(6.2, 0, 6, 8)],
    [`${first + 2}`, 'Atelier', rectangle(12.4, 0, 6, 8)],
    [`${first + 9}`, 'Gang', rectangle(0, 8.2, 18.4, 2)],
  ],
  doors: [
    [1, 8, 0.9, 0.2],
    [8, 8, 0.9, 0.2],
    [14, 8, 0.9, 0.2],
    [6, 4, 0.2, 0.9],
  ],
  windows: [
    [1, -0.25, 4, 0.1],
    [7, -0.25, 10, 0.1],
    [3, 8.05, 2, 0.1],
  ],
})
