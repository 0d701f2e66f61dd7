// The papers with which an auction ends: the awards, the closing letters, and the outcomes for a mail merge.
import { readFileSync } from 'node:fs'
import ExcelJS from 'exceljs'
import { expect, test } from 'vitest'
import { createRecord } from '@main/record/auction-file'
import { bidder, bidsCsv, must } from '../../support/auctions'
import { solids } from '../../support/cli'
import { scratch } from '../../support/files'
import { print } from '../../support/papers'
import { queueSchoolAfterRoundOne } from '../../support/queue-school'
import { append, letSchool, schoolAuction, schoolSetup } from '../../support/school'

test('the minutes name the winners, and mark those for whom the queue decided', async () => {
  const { file } = await queueSchoolAfterRoundOne({ rounds: 1, newSpacesUntilRound: 1 })
  const [, awards] = (await print(file, 'minutes', { language: 'nl' }, 'awards')).pages
  expect(awards).toContain(
    '3 ruimtes gaan naar deze bieders, voor samen € 3.300,00 per maand. Bij 2 toewijzingen besliste',
  )
  expect(awards).toMatch(/W1 Bakkerij \{huur\} & Zn <b> \d+ 0.Z1 \+ 0.Z2 96,00 m² € 1.500,00 S2 /)
  expect(awards).toMatch(/S2 Familie El Amrani.* 1.Z1 48,00 m² € 900,00 wachtrij S1 .* 1.Z2 48,00 m² € 900,00 wachtrij/)
})

test('after the last round a loser’s slip is a letter, which knows of a later offer', async () => {
  const { file } = await letSchool()
  const letter = async () => (await print(file, 'slips', { bidder: 'V1' }, 'closing-letter')).text
  const first = await letter()
  expect(first).toMatch(
    /Da Costakade 7, Amsterdam Beste Mevrouw Wiśniewska, .*Helaas.*€ 650,00.*Tekent een winnaar niet.*De Goede Woning/,
  )
  expect(first).not.toMatch(/Handtekening|servicekosten|Verliezend/)
  expect((await print(file, 'slips', { bidder: 'H1' })).text).toContain('U hebt gewonnen')

  append(file, { type: 'offer-declined', bidder: 'H1', reason: 'Te duur' })
  await solids('offers', file)
  const second = await letter()
  expect(second).toContain('hebben wij u een ruimte aangeboden')
  expect(second).not.toContain('Tekent een winnaar niet')
})

test('before the last round a loser’s slip is no closing letter', async () => {
  const { file } = await queueSchoolAfterRoundOne()
  expect((await print(file, 'slips', { bidder: 'S4' })).text).not.toContain('has ended')
})

test('the outcomes have a row for each bidder, as the letting stands', async () => {
  const { file, path, write } = await letSchool()
  const exportTo = (name, ...flags) => solids('export', file, 'outcomes', '--out', path(name), ...flags)
  expect((await exportTo('outcomes.csv')).json).toEqual({ file: path('outcomes.csv') })
  const rows = () => readFileSync(path('outcomes.csv'), 'utf8')
  expect(rows()).toContain('Bidder,Name,Address,E-mail,Language,Type,Outcome,Space number,Floor,Lots,Area,Use,Rent')
  expect(rows()).toMatch(
    /H2,Anne O’Connor,"Overtoom 301, Amsterdam",,en,residential,won,\d+,Floor 2,2.N1\+2.N2,96.00,home,1450.50/,
  )
  expect(rows()).toContain('nl,social,not won,,,,,,')

  append(
    file,
    { type: 'offer-declined', bidder: 'H1', reason: 'Te duur' },
    { type: 'bidders-registered', bidders: [bidder('N1', { name: '=1+1', type: 'social' })] },
  )
  await solids('offers', file)
  expect((await exportTo('outcomes.csv', '--lang', 'nl')).status).toBe(0)
  expect(rows()).toContain("'=1+1")
  await exportTo('outcomes.xlsx', '--lang', 'nl')
  const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(path('outcomes.xlsx'))).worksheets
  const outcomes = sheet
    .getSheetValues()
    .slice(2)
    .map((row) => [row[1], `${row[7]} ${row[13] || ''}`.trim()])
  expect(Object.fromEntries(outcomes)).toEqual({
    H1: 'afgezien',
    H2: 'gewonnen 1450.5',
    W1: 'gewonnen 2000',
    K1: 'gewonnen 1200',
    V1: 'later aanbod 650',
    N1: 'geen bod',
  })
  write('other.csv', 'naam\nPia\n')
  expect((await exportTo('other.csv')).status).toBe(2)
})

test('there are no outcomes before the auction has ended', async () => {
  const { file, path } = await schoolAuction(schoolSetup())
  expect((await solids('export', file, 'outcomes', '--out', path('outcomes.csv'))).status).toBe(2)
})

test('beside a long name no id, heading or fingerprint is broken, and a footer drops whole words', async () => {
  const { path, write } = scratch()
  const file = path('long.solids')
  const name =
    'Vereniging van Kunstenaars en Ambachtslieden in het voormalige schoolgebouw aan de Van Oldenbarneveldtstraat '.repeat(
      3,
    )
  const setup = schoolSetup({ floors: 13, length: 4, auction: { rounds: 1, newSpacesUntilRound: 1 } })
  for (const floor of setup.floors) floor.name = `Hoofdgebouw noordzijde, ${floor.id}e verdieping boven het souterrain`
  const bidders = ['B109', 'NL-2027-0042'].map((id) => bidder(id, { name, type: 'social' }))
  must(createRecord(file, { type: 'created', setup }, [{ type: 'bidders-registered', bidders }]))
  await solids('round', file, write('bids.csv', bidsCsv('B109,1.Z1,700', 'NL-2027-0042,1.Z2,700')))

  const { text } = await print(file, 'report', { language: 'nl' }, 'long-report')
  // Each is in the round's table, in that of the letting, and among the tickets.
  expect(text.match(/B109 Vereniging/g)).toHaveLength(3)
  expect(text.match(/NL-2027-0042 Vereniging/g)).toHaveLength(3)
  const [slip] = (await print(file, 'slips', { language: 'nl' }, 'long-slips')).pages
  expect(slip).toMatch(/in het voormalige… · B109/)
  expect(slip).toMatch(/(\w{4}-){3}\w{4}/)
  const catalogue = await print(file, 'catalogue', { language: 'nl' }, 'long-catalogue')
  expect(catalogue.text).toContain('Ruimte Verdieping Kavels Ramen op Oppervlakte Laagste huur')
})
