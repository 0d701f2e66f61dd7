import { truncateSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { loadSetup } from '@main/service/inputs'
import { faultsOf } from '@shared/building/setup-faults'
import { must, rectangle } from '../../support/auctions'
import { solids } from '../../support/cli'
import { scratch } from '../../support/files'
import { ifcOf, storeyOf } from '../../support/ifc'
import { zipOf } from '../../support/zip'

const STOREYS = [storeyOf('Eerste', 3, 100), storeyOf('Begane grond', 0, 1), { name: 'Dak', level: 6 }]
const read = (content, ...flags) => solids('ifc', scratch().write('model.ifc', content), ...flags)
const metresOf = (windows) =>
  Math.round(windows.reduce((all, [a, b]) => all + Math.hypot(a[0] - b[0], a[1] - b[1]), 0) / 100) / 10

test.each([
  ['IFC4 in millimetres', ifcOf(STOREYS)],
  ['IFC2X3 in feet, zipped', await zipOf({ 'a/model.ifc': ifcOf(STOREYS, { schema: 'IFC2X3', unit: 'ft' }) })],
  ['metres on the national grid, gzipped', gzipSync(ifcOf(STOREYS, { unit: 'm', origin: [121_995, 487_321] }))],
])('%s gives floors of lots, with the doors and windows that count', async (_, content) => {
  const { json } = await read(content, '--common', 'gang')
  expect(json.floors.map(({ name }) => name)).toEqual(['Begane grond', 'Eerste'])
  expect(
    json.floors[1].lots.map(({ id, area, doors, windows }) => [id, area, doors.length, metresOf(windows)]),
  ).toEqual([
    ['100', 47, 1, 4],
    ['101', 48, 1, 5.2],
    ['102', 48, 1, 4.6],
  ])
  expect([json.wallGap, json.warnings]).toEqual([200, []])
})

test('writes a setup with north, in which a room round another does not overlap it', async () => {
  const rooms = [
    ['1', 'Zaal', rectangle(0, 0, 20, 20), rectangle(5, 5, 6, 6)],
    ['1', 'Kern', rectangle(5.1, 5.1, 5.8, 5.8)],
  ]
  const out = scratch().path('setup.json')
  const { json } = await read(
    ifcOf([{ name: 'BG', level: 0, rooms }], { north: [1, 1] }),
    '--out',
    out,
    '--common',
    'Zolder',
  )
  expect(json).toMatchObject({
    floors: [
      {
        lots: [
          { id: '1', area: 364 },
          { id: '1_2', area: 33.64 },
        ],
      },
    ],
    warnings: [{ code: 'no-such-room' }],
  })
  const setup = must(loadSetup(out))
  expect([setup.north, [...faultsOf(setup)]]).toEqual([45, []])
})

test.each([
  ['a model without rooms', ifcOf([{ name: 'BG', level: 0, doors: [[0, 0, 1, 0.2]] }]), 'Ask the architect'],
  ['a model cut short', ifcOf(STOREYS).slice(0, 3000), 'incomplete'],
  ['another file', '%PDF-1.4', 'not an IFC model'],
  ['a zip of two', await zipOf({ 'a.ifc': '1', 'b.ifc': '2' }), '2 IFC models'],
])('refuses %s', async (_, content, cause) => {
  expect(await read(content)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
})

test('refuses a model past the limit without reading it', async () => {
  const path = scratch().write('large.ifc', '')
  truncateSync(path, 301_000_000)
  expect(await solids('ifc', path)).toMatchObject({ status: 2, stderr: expect.stringContaining('300 MB') })
})
