import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { boxOf, distance } from '@shared/building/geometry'
import { readDxf } from '@shared/import/dxf/drawing'
import { floorsOn } from '@shared/import/dxf/floors'
import { roomFinder } from '@shared/import/dxf/room-around'
import { sheetOf } from '@shared/import/dxf/sheet'
import { withOpenings } from '@shared/import/rooms/furnish'
import { must, rectangle } from '../../support/auctions'
import { dxfOf, entity, insert, line, polyline, text } from '../../support/dxf'
import { fixture, readJson, sample } from '../../support/files'

const ROLES = { rooms: ['ROOMS'], labels: ['NUMBERS'], doors: ['DOORS'], windows: ['WINDOWS'] }
const sheet = (bytes, unit = 'mm', roles = ROLES) =>
  must(sheetOf(must(readDxf(Buffer.from(bytes))), roles, unit as 'mm'))
const found = ({ rooms, warnings }) => [rooms.map(({ area }) => area / 100), warnings.map(({ code }) => code)]
const inMetres = (entities, blocks = {}) => sheet(dxfOf(6, entities, blocks), 'm')
const room = polyline('ROOMS', rectangle(0, 0, 8, 5))

test.each([
  ['lw-vertex-ids', [40], []],
  ['invisible', [40], ['not-read']],
  ['hatch-only', [40, 40], []],
  ['spline', [40, expect.closeTo(55, -1)], ['fitted']],
  ['open-gap', [40, 40], []],
  ['loose-lines', [40], []],
  ['xref', [40], ['external']],
  ['hole', [36], ['inside']],
  ['doubled', [40], ['doubled']],
  ['bowtie', [], ['crossing']],
  ['rd-mm-origin-mark', [40, 40], []],
])('%s.dxf', (name, ...wanted) => {
  expect(found(sheet(readFileSync(fixture(`drawings/${name}.dxf`))))).toEqual(wanted)
})

test('a mirrored circle lies where it is seen', () => {
  expect(boxOf(sheet(readFileSync(fixture('drawings/ocs-circle.dxf'))).rooms[0].outline).right).toBe(-7000)
})

const edges = (...parts) => entity('HATCH', 'ROOMS', 91, 1, 92, 1, 93, parts.length, parts, 97, 0, 75, 0)
const weight = Math.SQRT1_2
test.each([
  [
    'a hatch of lines and an arc',
    [edges([72, 1, 10, 0, 20, -2, 11, 0, 21, 2], [72, 2, 10, 0, 20, 0, 40, 2, 50, 90, 51, 270, 73, 1])],
    [6.28],
    [],
  ],
  [
    'the same, clockwise',
    [edges([72, 1, 10, 0, 20, -2, 11, 0, 21, 2], [72, 2, 10, 0, 20, 0, 40, 2, 50, 270, 51, 450, 73, 0])],
    [6.28],
    [],
  ],
  [
    'a hatch over its own outline',
    [
      room,
      entity(
        'HATCH',
        'ROOMS',
        91,
        1,
        92,
        3,
        72,
        0,
        73,
        1,
        93,
        4,
        rectangle(0, 0, 8, 5)
          .reverse()
          .map(([x, y]) => [10, x, 20, y]),
        97,
        0,
        75,
        0,
      ),
    ],
    [40],
    ['doubled'],
  ],
  [
    'a quarter circle as a rational spline, closed by lines',
    [
      entity(
        'SPLINE',
        'ROOMS',
        71,
        2,
        [0, 0, 0, 1, 1, 1].map((knot) => [40, knot]),
        [1, weight, 1].map((each) => [41, each]),
        10,
        4,
        20,
        0,
        10,
        4,
        20,
        4,
        10,
        0,
        20,
        4,
      ),
      line('ROOMS', 0, 0, 4, 0),
      line('ROOMS', 0, 4, 0, 0),
    ],
    [expect.closeTo(4 * Math.PI, 1)],
    [],
  ],
  [
    'lines that cross, fall short, are doubled or stray',
    [
      line('ROOMS', -1, 0, 9, 0),
      line('ROOMS', -1, 5, 9, 5),
      line('ROOMS', 0, -1, 0, 6),
      line('ROOMS', 8, 0, 8, 5),
      line('ROOMS', 8, 5, 8, 0),
      line('ROOMS', 4, 0.004, 4, 4.996),
      line('ROOMS', 20, 0, 21, 0),
    ],
    [20, 20],
    ['open'],
  ],
  [
    'an outline with a spike',
    [
      polyline('ROOMS', [
        [0, 0],
        [8, 0],
        [9, 0],
        [8, 0],
        [8, 5],
        [0, 5],
      ]),
    ],
    [40],
    [],
  ],
  [
    'a contour round the rooms',
    [polyline('ROOMS', rectangle(-1, -1, 18, 7)), room, polyline('ROOMS', rectangle(8, 0, 8, 5))],
    [40, 40],
    ['contour'],
  ],
  [
    'a numbered room within a room',
    [room, polyline('ROOMS', rectangle(1, 1, 2, 2)), text('NUMBERS', 2, 2, '1.02'), text('NUMBERS', 6, 2, '1.01')],
    [36, 4],
    [],
  ],
  ['a region and a text', [room, entity('REGION', 'ROOMS'), text('ROOMS', 1, 1, 'x')], [40], ['not-read']],
  [
    '17,000 circles on another layer',
    [room, ...Array.from({ length: 17_000 }, (_, i) => entity('CIRCLE', 'PLANTS', 10, i, 20, 0, 40, 0.1))],
    [40],
    [],
  ],
])('%s', (_, entities, ...wanted) => {
  expect(found(inMetres(entities))).toEqual(wanted)
})

test('a block is found in any letter case, and one that holds itself stops only its own layer', () => {
  const blocks = {
    Kamer: polyline('0', rectangle(0, 0, 8, 5)),
    loop: [insert('0', 'loop', 1, 1), line('0', 0, 0, 1, 1)],
  }
  expect(found(inMetres([insert('ROOMS', 'KAMER', 0, 0), insert('OTHER', 'loop', 0, 0)], blocks))).toEqual([[40], []])
})

test('text is read in the code page that the header names', () => {
  const drawing = dxfOf(6, [room, text('NUMBERS', 1, 1, '\xa3\xf3d\x9f-1')]).replace(
    '$INSUNITS',
    '$DWGCODEPAGE\n3\nANSI_1250\n9\n$INSUNITS',
  )
  expect(sheet(Buffer.from(drawing, 'latin1'), 'm').rooms[0].id).toBe('Łódź-1')
})

test('the sample’s sheet gives the sample’s lots, doors and windows', () => {
  const { lots, strayDoors } = withOpenings(sheet(readFileSync(fixture('drawings/sample-building.dxf'))), () => true)
  const facts = ({ id, doors, windows }) => [
    id,
    doors.length,
    Math.round(windows.reduce((all, [a, b]) => all + distance(a, b), 0)),
  ]
  expect([lots.map(facts), strayDoors]).toEqual([
    readJson(sample('setup.json')).floors.flatMap((floor) => floor.lots.map(facts)),
    0,
  ])
})

test('plans without titles are stacked where their corners meet', () => {
  const plan = (x, count) =>
    Array.from({ length: count }, (_, i) => polyline('ROOMS', rectangle(x + 8 * i, 0, 8, 5 + i)))
  const floors = floorsOn(inMetres([...plan(0, 3), ...plan(70, 3).slice(1)]))
  expect(floors[1].rooms.map(({ outline }) => outline)).toEqual(floors[0].rooms.slice(1).map(({ outline }) => outline))
})

test('a click between walls with a doorway finds the room, and a click outside finds none', () => {
  const walls = [
    [
      [3000, 0],
      [0, 0],
      [0, 5000],
      [8000, 5000],
      [8000, 0],
      [3900, 0],
    ],
  ] as const
  expect([roomFinder(walls)([4000, 2500]).area, roomFinder(walls)([4000, -2500])]).toEqual([4000, null])
})

test('a bulge that is only rounding noise leaves the wall straight', () => {
  const corners = [
    [1.234, 0.567, 1.2e-16],
    [6.234, 0.567],
    [6.234, 4.567, -2.2e-16],
    [1.234, 4.567],
  ]
  expect(found(inMetres([polyline('ROOMS', corners)]))).toEqual([[20], []])
})

test.each([
  ['Begane grond 1:100', 'Eerste verdieping 1:100', 'Tweede verdieping 1:100'],
  ['Begane grond', '1e verdieping', 'Zolder'],
  ['Ground floor', 'Mezzanine', 'First floor'],
  ['Kelder -2', 'Kelder -1', 'Begane grond'],
  ['Level-0', 'Level-1', 'Level-2'],
  ['Level -1', 'Level 0', 'Level 1'],
])('plans titled %s, %s and %s are stacked in that order', (...titles) => {
  const plans = [0, 40, 80].map((x) => polyline('ROOMS', rectangle(x, 0, 8, 5)))
  const notes = [1, 2, 0].map((level, i) => ({ at: [40_000 * i, -2000], text: titles[level], height: 250 }))
  expect(floorsOn({ ...inMetres(plans), notes } as never).map(({ name }) => name)).toEqual(titles)
})

test.each([
  [['1.02 40 m2'], '1.02'],
  [['40,0', '1.03'], '1.03'],
  [['Kantoor 1.01', 'opp. 40,0 m²'], '1.01'],
  [['Unit 4'], 'Unit 4'],
  [['Hal', 'netto 40 m²'], 'Hal'],
])('a room with the texts %j is numbered %s', (texts, id) => {
  const { rooms, warnings } = inMetres([room, ...texts.map((words, i) => text('NUMBERS', 2, 3 - i, words))])
  expect([rooms.map((each) => each.id), warnings]).toEqual([[id], []])
})

test('a wall that stops short gives one room with two numbers, and a warning', () => {
  const walls = [
    [0, 0, 10, 0],
    [10, 0, 10, 5],
    [10, 5, 0, 5],
    [0, 5, 0, 0],
    [5, 0, 5, 4.98],
  ]
  const numbers = [text('NUMBERS', 2, 2, '1.01'), text('NUMBERS', 7, 2, '1.02')]
  const [areas, codes] = found(
    inMetres([...walls.map(([x, y, toX, toY]) => line('ROOMS', x, y, toX, toY)), ...numbers]),
  )
  expect([areas, codes]).toEqual([[50], expect.arrayContaining(['twoNumbers'])])
})

test('a frame round numbered rooms is no room itself', () => {
  const rooms = [0, 5].flatMap((x, i) => [
    polyline('ROOMS', rectangle(x, 0, 5, 5)),
    text('NUMBERS', x + 2, 2, `1.0${i}`),
  ])
  expect(found(inMetres([polyline('ROOMS', rectangle(-10, -10, 42, 30)), ...rooms]))).toEqual([[25, 25], ['contour']])
})

test('a door, a wide window and a closet are closed in the line of their walls', () => {
  const lines = [
    // The room is 4 × 3.5 m. Its window is 3 m wide, and the ends of the walls are left open.
    ...[0, -200].flatMap((y) => [
      [-200, y, 500, y],
      [3500, y, 4900, y],
    ]),
    ...[0, -200].map((x) => [x, -200, x, 3600]),
    ...[3500, 3600].flatMap((y) => [
      [-200, y, 200, y],
      [1100, y, 4900, y],
    ]),
    ...[4000, 4100].flatMap((x) => [
      [x, 0, x, 400],
      [x, 2600, x, 3500],
    ]),
    [4900, -200, 4900, 3600],
  ]
  const walls = lines.map((line) => [line.slice(0, 2), line.slice(2)]) as [number, number][][]
  expect([roomFinder(walls)([2000, 2000]).area, roomFinder(walls)([4500, 2000]).area]).toEqual([1400, 280])
})
