// What a bidder is shown of one space, on every paper that shows it.
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { buildingOf } from '@shared/building/building'
import { spaceByIds } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { shapeOf } from '@shared/building/space-search'
import { fillingOf } from '@shared/documents/placeholders'
import { placeFacts } from '@shared/listing/facts'
import { wordsFor } from '@shared/messages'
import { gridSetup, must } from '../../support/auctions'
import { solids } from '../../support/cli'
import { keepForReview } from '../../support/files'
import { print } from '../../support/papers'
import { readPdf } from '../../support/pdf'
import { letSchool, schoolAuction, schoolSetup } from '../../support/school'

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
    '8,00 m op het zuiden, met zon op het grootste deel van de dag',
    '2 deuren vanaf de gang',
  ])
    expect(pages[0]).toContain(text)
})

test('a sheet without a number, or with a wrong one, is refused', async () => {
  const { file, path } = await schoolAuction(schoolSetup())
  const answerTo = (...flags) => solids('print', file, 'space', ...flags, '--out', path('space.pdf'))
  expect(await answerTo()).toMatchObject({ status: 2, stderr: expect.stringContaining('--space') })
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
  expect(factsOf(setup, '0.Z1')['Way in']).toBe('1 door from the corridor and 1 door.')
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
  expect(pages[0]).toContain(`Connor space ${number} in`)
  expect(pages.at(-1)).toMatch(new RegExp(`space ${number} .*12.00 m.*Monthly rent € 1,450.50.*facing north`))
  expect(pages.at(-1)).not.toContain('Least rent')
  for (const kind of ['minutes', 'report'])
    expect((await print(file, kind)).text).toContain(`Connor ${number} 2.N1 + 2.N2`)
})

test('a kept column named “Ruimte” still fills its own placeholder', () => {
  const filling = fillingOf({ space: '1007', rent: '€ 700' }, [
    ['Ruimte', 'Atelier'],
    ['huur', 'niets'],
  ])
  expect({ ruimte: filling('ruimte'), space: filling('space'), huur: filling('huur') }).toEqual({
    ruimte: 'Atelier',
    space: '1007',
    huur: '€ 700',
  })
})
