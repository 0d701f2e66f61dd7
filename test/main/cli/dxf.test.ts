import { expect, test } from 'vitest'
import { rectangle } from '../../support/auctions'
import { solids } from '../../support/cli'
import { dxfOf, insert, oldPolyline, polyline } from '../../support/dxf'
import { scratch } from '../../support/files'

const read = (text, ...flags) => solids('dxf', scratch().write('plan.dxf', text), '--layers', 'rooms', ...flags)
const room = rectangle(0, 0, 4, 5)

test('takes old and new polylines, arcs, mirrored outlines and nested blocks', async () => {
  const entities = [
    polyline('Rooms', room),
    oldPolyline('Rooms', rectangle(10, 0, 3, 3)),
    polyline('Rooms', [
      [20, 0],
      [24, 0, 1],
      [24, 4],
      [20, 4],
    ]),
    polyline('Rooms', room, [210, 0, 220, 0, 230, -1]),
    insert('Rooms', 'outer', 30, 0, [41, 2, 42, 2, 50, 90]),
    polyline('Walls', room),
  ]
  const { json } = await read(
    dxfOf(6, entities, { outer: insert('0', 'inner', 1, 0), inner: polyline('0', rectangle(0, 0, 1, 2)) }),
  )
  expect(json.lots.map(({ area }) => area)).toEqual([20, 9, 22.28, 20, 8])
  expect(json.lots[1].outline).toEqual(rectangle(10000, 0, 3000, 3000))
  expect(json.lots[3].outline).toContainEqual([-4000, 5000])
  expect(json.lots[4].outline).toEqual([
    [30000, 2000],
    [30000, 4000],
    [26000, 4000],
    [26000, 2000],
  ])
})

test('never guesses a unit, and doubts an odd one', async () => {
  const plan = [polyline('Rooms', rectangle(0, 0, 40, 20))]
  expect(await read(dxfOf(0, plan))).toMatchObject({ status: 2, stderr: expect.stringContaining('suggests m.') })
  expect((await read(dxfOf(0, plan), '--unit', 'ft')).json.lots[0].area).toBe(74.32)
  expect((await read(dxfOf(5, plan))).stderr).toContain('suggests --unit m')
})

test('brings a drawing in map coordinates to the origin', async () => {
  const { json } = await read(dxfOf(6, [polyline('Rooms', rectangle(121_010, 487_020, 4, 5))]))
  expect(json.lots).toMatchObject([{ outline: rectangle(10000, 20000, 4000, 5000), area: 20 }])
})

test.each([
  ['another layer', dxfOf(6, [polyline('Walls', room)]), 'Walls (1)'],
  ['a file cut short', dxfOf(6, [polyline('Rooms', room)]).slice(0, -40), 'not a whole DXF'],
  [
    'a block that holds itself',
    dxfOf(6, [insert('Rooms', 'a', 0, 0)], { a: [insert('0', 'a', 1, 1), polyline('0', room)] }),
    'contain themselves',
  ],
  ['a DWG', 'AC1032\0\0\0', 'DWG'],
])('refuses %s', async (_, text, cause) => {
  expect(await read(text)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
})
