// What a bidder is shown of one space, on every paper that shows it.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { exampleLease } from '@main/word/example'
import { packWordFile } from '@main/word/word-file'
import { buildingOf } from '@shared/building/building'
import { spaceByIds } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { shapeOf } from '@shared/building/space-search'
import { fillingOf } from '@shared/documents/placeholders'
import { placeFacts } from '@shared/listing/facts'
import { largePlanOf } from '@shared/listing/sheet-plans'
import { wordsFor } from '@shared/messages'
import { gridSetup, must, rowSetup } from '../../support/auctions'
import { solids } from '../../support/cli'
import { keepForReview } from '../../support/files'
import { leasesOf, print } from '../../support/papers'
import { readPdf } from '../../support/pdf'
import { append, letSchool, SCHOOL_STATIONERY, schoolAuction, schoolSetup } from '../../support/school'
import { readWord, unzip } from '../../support/word'

function numberIn(file, lots) {
  const { building } = must(readRecord(file)).auction
  return numberOfSpace(building, spaceByIds(building, lots.split('+')))
}

function factsOf(setup, lots) {
  const building = buildingOf(setup)
  const facts = placeFacts(building, spaceByIds(building, lots.split('+')), wordsFor('en'))
  return Object.fromEntries(facts.map(([name, lines]) => [name, lines.join(' ').replace(/\s/g, ' ')]))
}

test('a sheet has the sizes, the sun, the way in, the least rent and the charges, on one page', async () => {
  const { file, path } = await schoolAuction(schoolSetup())
  const number = numberIn(file, '1.Z1+1.Z2')
  const printed = await solids(
    'print',
    file,
    'space',
    '--space',
    `#${number}`,
    '--lang',
    'nl',
    '--out',
    path('space.pdf'),
  )
  expect(printed.json).toEqual({ file: path('space.pdf'), warnings: [] })
  keepForReview(path('space.pdf'))
  const { pages } = await readPdf(path('space.pdf'))
  expect(pages).toHaveLength(1)
  for (const text of [
    `Verdieping 1, ruimte ${number}`,
    '12,00 m 12,00 m 8,00 m 8,00 m',
    '€ 576,00 per maand',
    'Met € 81,60 servicekosten is dat € 657,60 per maand',
    'Met € 110,40 servicekosten en € 144,14 btw is dat € 830,54 per maand',
    'Sociale huur: wonen, tot € 900,00',
    '8,00 m op het zuiden, met bijna de hele dag zon',
    '2 deuren vanaf de gang',
  ])
    expect(pages[0]).toContain(text)
})

test('a sheet without a number, or with a wrong one, is refused', async () => {
  const { file, path } = await schoolAuction(schoolSetup())
  const answerTo = (...flags) => solids('print', file, 'space', ...flags, '--out', path('space.pdf'))
  expect(await answerTo()).toMatchObject({ status: 2, stderr: expect.stringContaining('--space') })
  expect((await solids('print', file, 'catalogue', '--space', '1007', '--out', path('space.pdf'))).status).toBe(2)
  for (const number of ['1008', '', '1e3', '-1007', 'NaN'])
    expect(await answerTo('--space', number)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`the number “${number}”`),
    })
})

test('the sun follows the north arrow, and a space without windows says so', () => {
  const setup = schoolSetup()
  expect(factsOf({ ...setup, north: 90 }, '0.Z1').Windows).toContain('4.00 m facing east, with sun in the morning')
  expect(factsOf({ ...setup, north: 45 }, '0.N1').Windows).toContain('facing north-west')
  setup.floors[0].lots[0].windows = []
  expect(factsOf(setup, '0.Z1').Windows).toBe('No windows. This space gets no daylight.')
})

test('a door between two lots of a space is no way in', () => {
  const setup = schoolSetup()
  setup.floors[0].lots[0].doors.push([6000, 4000])
  expect(factsOf(setup, '0.Z1+0.Z2')['Way in']).toBe('2 doors from the corridor.')
  expect(factsOf(setup, '0.Z1')['Way in']).toBe('1 door from the corridor and 1 other door.')
})

test.each([
  ['L1+L2+L4+L5', 'square'],
  ['L1+L2+L3', 'long'],
  ['L1+L2+L4', 'angled'],
])('the shape of %s is %s', (lots, shape) => {
  expect(shapeOf(spaceByIds(buildingOf(gridSetup(3, 2)), lots.split('+')))).toBe(shape)
})

test('the catalogue gives a type with few spaces a plan of each, and one with many a table', async () => {
  const setup = schoolSetup()
  setup.bidderTypes[0].maxArea = 50
  const { text } = await print((await schoolAuction(setup)).file, 'catalogue', {}, 'school-catalogue')
  const [, social, , commercial] = text.split('Spaces to choose from')
  expect(social.match(/8\.00 m 8\.00 m.*?Space \d+ 48\.00 m²/g)).toHaveLength(36)
  expect(commercial).toContain('Space Lots Windows facing Area Least rent')
})

test('a space has one name on the handout, the slip, the contract and its annex, the minutes and the report', async () => {
  const { file } = await letSchool()
  const number = numberIn(file, '2.N1+2.N2')
  expect((await print(file, 'handout')).text).toContain(`${number} € 1,450.50 96.00 m²`)
  expect((await print(file, 'slips', { bidder: 'H2' })).text).toContain(`You have won: Floor 2, space ${number}`)
  const { pages } = await print(file, 'contracts', { bidder: 'H2' }, 'school-contract')
  expect(pages[0]).toContain(`Floor 2, space ${number} (96.00 m²)`)
  expect(pages.at(-1)).toMatch(new RegExp(`space ${number} .*12.00 m.*Monthly rent € 1,450.50.*facing north`))
  expect(pages.at(-1)).not.toContain('Least rent')
  for (const kind of ['minutes', 'report'])
    expect((await print(file, kind)).text).toContain(`Connor ${number} 2.N1 + 2.N2`)
})

test('a kept column goes before the placeholder for the number, which the built-in texts then do without', async () => {
  const filling = fillingOf({ space_number: '1007', rent: '€ 700' }, [
    ['Ruimtenummer', 'Berging 14'],
    ['huur', 'niets'],
  ])
  expect(['ruimtenummer', 'space_number', 'huur'].map(filling)).toEqual(['Berging 14', '1007', '€ 700'])
  const textOf = async (headers) => (await readWord(await packWordFile(exampleLease('nl', headers)))).text
  expect(await textOf([])).toContain('Ruimte {ruimtenummer}')
  expect((await textOf(['Ruimtenummer'])).match(/\{ruimtenummer\}/gi)).toEqual(['{Ruimtenummer}'])
})

test('a window between two lots of a space gives no daylight, and a drawing without windows claims no darkness', () => {
  const setup = schoolSetup()
  setup.floors[0].lots[0].windows.push([
    [6000, 1000],
    [6000, 3000],
  ])
  expect(factsOf(setup, '0.Z1+0.Z2').Windows).not.toContain('east')
  for (const lot of setup.floors.flatMap(({ lots }) => lots)) lot.windows = []
  expect(factsOf({ ...setup }, '0.Z1').Windows).toBe('No windows are on the drawing of this building.')
})

test('a facade with piers is measured as a whole', () => {
  const piers = [0, 3000, 6000].flatMap((x) => [
    [x, 0],
    [x + 2600, 0],
    [x + 2600, 300],
    [x + 3000, 300],
  ])
  const setup = rowSetup(1)
  setup.floors[0].lots[0].outline = [...piers, [9000, 5000], [0, 5000]]
  const { labels } = largePlanOf(spaceByIds(buildingOf(setup), ['A']), [], 657, 330, wordsFor('en'))
  expect(labels.filter(({ rank }) => rank === 'measure').map(({ lines }) => parseFloat(lines[0]))).toEqual([9, 5])
})

test('an offer, a contract and a lease that were issued before there were sheets keep the plan of the floor', async () => {
  const { file, path } = await letSchool()
  append(file, { type: 'offer-declined', bidder: 'H1', reason: 'Te duur' })
  await solids('offers', file)
  await solids('leases', file, '--example', path('example.docx'))
  const added = {
    type: 'template-added',
    id: 'lease',
    name: 'lease.docx',
    data: readFileSync(path('example.docx'), 'base64'),
  }
  append(
    file,
    added,
    { type: 'stationery-saved', stationery: { ...SCHOOL_STATIONERY, leases: [{ template: 'lease' }] } },
    { type: 'offer-letters-issued', bidders: ['V1'] },
    { type: 'contracts-issued', texts: [{ language: 'nl', clauses: 'De kavels {kavels}.', bidders: ['V1'] }] },
    { type: 'leases-issued', leases: [{ bidder: 'V1', language: 'nl', template: 'lease' }] },
  )
  const papers = async () => {
    const { files } = await leasesOf(must(readRecord(file)), { bidder: 'V1', language: 'nl' })
    return {
      offer: (await print(file, 'offers', { bidder: 'V1' }, 'offer-before-sheets')).text,
      contract: (await print(file, 'contracts', { bidder: 'V1' }, 'contract-before-sheets')).text,
      pictureTitle: /descr="([^"]*)"/.exec(
        new TextDecoder().decode((await unzip(files[0].bytes))['word/document.xml']),
      )[1],
    }
  }
  const issued = await papers()
  expect(issued.contract).toContain('Verdieping 1 1.Z1 (48,00 m²)')
  expect(issued.offer + issued.contract).not.toContain('zon')
  expect(issued.pictureTitle).toBe('Verdieping 1')

  append(file, { type: 'terms-set', bidder: 'V1', reason: 'Nieuwe versie' })
  for (const renewed of [await papers(), await papers()])
    expect(renewed).toEqual({
      offer: expect.stringContaining('de hele dag zon'),
      contract: expect.stringContaining('de hele dag zon'),
      pictureTitle: expect.stringMatching(/Verdieping 1, ruimte \d+/),
    })
})
