// Synthetic files, each made after a fault that was reported in public of another program.
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { loadBidders, loadSetup } from '@main/service/inputs'
import { distance } from '@shared/building/geometry'
import { entryOf } from '@shared/import/tables/bid-rows'
import { firstRoundFrom, judgeFile, must, rectangle } from '../../support/auctions'
import { solids } from '../../support/cli'
import { fixture, sample, scratch } from '../../support/files'
import { ifcOf } from '../../support/ifc'

const file = (name) => fixture(`from-reports/${name}`)
const factsOf = ({ id, area, doors, windows }) => [
  id,
  Math.round(area * 10) / 10,
  doors.length,
  Math.round(windows.reduce((all, [a, b]) => all + distance(a, b), 0) / 100) / 10,
]
const lotsIn = ({ floors }) => floors.flatMap(({ lots }) => lots).map(factsOf)
const plain = (...ids) => ids.map((id) => [id, 40, 1, 3])
const any = expect.any(Number)

test.each([
  ['gross-area', plain('0.01', '0.02')],
  ['balcony', plain('0.01', '0.02'), '--common', 'Balkon'],
  ['split-level', plain('0.01', '0.02', '0.03')],
  ['round', [['0.01', 78.5, any, any]]],
  ['curtain-one-body', [['0.01', 40, 1, 5]]],
  ['names-latin1', plain('Café-1', 'Küche-2')],
  ['door-clearance', [['0.01', 40, 1, any]]],
  [
    'footprint-some',
    [
      ['0.01', 40, any, any],
      ['0.02', 30, any, any],
    ],
  ],
])('%s.ifc', { tags: 'slow' }, async (name, lots, ...flags) => {
  expect(lotsIn((await solids('ifc', file(`${name}.ifc`), ...flags)).json)).toEqual(lots)
})

const model = (rooms) => solids('ifc', scratch().write('model.ifc', ifcOf([{ name: 'BG', level: 0, rooms }])))

test('doubled spaces and sums of rooms are left out, and what else overlaps is named', async () => {
  const { json } = await model([
    ['1', 'Kantoor', rectangle(0, 0, 5, 8)],
    ['1a', 'Kantoor', rectangle(0, 0, 5, 8)],
    ['2', 'Kantoor', rectangle(5, 0, 5, 8)],
    ['V', 'Vleugel', rectangle(0, 0, 10, 8)],
    ['3', 'Atelier', rectangle(20, 0, 5, 8)],
    ['4', 'Atelier', rectangle(24, 0, 5, 8)],
  ])
  expect(lotsIn(json).map(([id]) => id)).toEqual(['1', '2', '3', '4'])
  expect(json.warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/Left out.*1a and V/),
    expect.stringMatching(/overlap.*3 with 4/),
  ])
})

test('edges a millimetre apart refuse no model', async () => {
  const rooms = Array.from({ length: 30 }, (_, i) => [
    `K${i}`,
    'Kantoor',
    [
      [5 * i, 0],
      [5 * i + 5.001, 0.0004 * (i % 3)],
      [5 * i + 4.9996, 8],
      [5 * i + 2, 8.001],
      [5 * i + 2.001, 8],
      [5 * i - 0.0007, 8],
    ],
  ])
  const { json } = await model(rooms)
  expect([lotsIn(json).map(([, area]) => area), json.warnings]).toEqual([Array(30).fill(40), []])
})

test('a packed model that was cut off is called incomplete', async () => {
  const packed = gzipSync(readFileSync(file('balcony.ifc')))
  const { json } = await solids('ifc', scratch().write('model.ifc.gz', packed.subarray(0, packed.length - 200)))
  expect(JSON.stringify(json.problems)).toMatch(/incomplete/)
})

const drawing = (name, ...flags) =>
  solids('dxf', file(`${name}.dxf`), '--layers', 'ROOMS', '--labels', 'NUMBERS', ...flags)
const TWO_ROOMS = [
  { id: '1.01', area: 40 },
  { id: '1.02', area: 48 },
]

test.each(['tag-invisible', 'tag-height', 'frozen-block'])('%s.dxf', async (name) => {
  expect((await drawing(name)).json.lots).toMatchObject(TWO_ROOMS)
})

test.each([
  ['inch-is-mm', 'mm', TWO_ROOMS],
  ['floors-in-a-row', 'm', Array(8).fill({ area: 72 })],
])('the unit of %s.dxf is judged by its rooms', async (name, unit, lots) => {
  expect(JSON.stringify((await drawing(name)).json)).toContain(`--unit ${unit}.`)
  expect((await drawing(name, '--unit', unit)).json.lots).toMatchObject(lots)
})

test('a quoted address with commas on its second line is one cell', async () => {
  const bidders = must(await loadBidders(file('bidders-address-lines.csv'), must(loadSetup(sample('setup.json')))))
  expect(bidders.map(({ address }) => address)).toEqual([
    'Gebouw De Proeftuin\nTeststraat 1, 1000 AA, Amsterdam',
    'Teststraat 2',
  ])
})

const cells = (...texts) =>
  `<Row>${texts.map((text) => `<Cell><Data ss:Type="String">${text}</Data></Cell>`).join('')}</Row>`
const FIRST = ['B0001', '3S02+3S03+3S09', '1428']
const SECOND = ['B0003', '4N03+4N07+4N08', '1228']
const XML = `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="Bids"><Table>${cells('bidder', 'lots', 'rent')}${cells(...FIRST)}${cells(...SECOND)}</Table></Worksheet></Workbook>`
const sampleRound = await firstRoundFrom(sample('setup.json'), sample('bidders.csv'))

test.each([
  ['HTML named .xls', () => file('web-export.xls')],
  ['XML named .xls', () => scratch().write('bids.xls', XML)],
  [
    'HTML with a heading, named characters and open cells',
    () =>
      scratch().write(
        'bids.xls',
        `<h1>Bids</h1><table><tr><td>bidder<td>lots<td>rent</tr>${[FIRST, SECOND].map(([id, lots, rent]) => `<tr><td>${id}<td>${lots}<td>&euro;&nbsp;${rent},00</tr>`).join('')}</table>`,
      ),
  ],
  ['a form’s questions', () => file('forms-header.csv')],
  [
    'a Dutch form’s questions',
    () =>
      scratch().write(
        'bids.csv',
        `Wat is uw biedernummer?;Op welke kavels biedt u?;Hoeveel biedt u per maand voor deze kavels?\n${FIRST.join(';')}\n${SECOND.join(';')}`,
      ),
  ],
])('%s gives its bids', async (_, path) => {
  const { bids } = entryOf(await judgeFile(sampleRound, path()), 'en')
  expect(bids.map(({ bidder, lots, rent }) => [bidder, lots.join('+'), String(rent / 100)])).toEqual([FIRST, SECOND])
})

test('a name that the font lacks is named when it is printed', { tags: 'slow' }, async () => {
  const { path, write } = scratch()
  const auction = path('a.solids')
  await solids('new', auction, '--setup', file('small-setup.json'), '--bidders', file('bidders-ethiopic.csv'))
  await solids('round', auction, write('bids.csv', 'bidder,lots,rent\nB1,A1,620\n'))
  const { json } = await solids('print', auction, 'contracts', '--out', path('contracts.pdf'))
  expect(JSON.stringify(json.warnings)).toMatch(/boxes.*B1/)
})
