import { readFileSync } from 'node:fs'
import ExcelJS from 'exceljs'
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { standingCode } from '@shared/auction/standing'
import { bidsCsv, must, rowSetup } from '../support/auctions'
import { solids } from '../support/cli'
import { save, savedSetup } from '../support/editor'
import { keepForReview, scratch } from '../support/files'
import { readPdf } from '../support/pdf'
import { open } from '../support/open-app'

const use = (id, bidderTypes) => ({ id, bidderTypes, shaftKind: 'any', areaPerPerson: 10, needsPerM2: {} })
const BIDDERS = `bieder;naam;soort;limiet;toegelaten;gemachtigde;Telefoon;BSN
P;Zoë van den Berg-Oudendijk tot Westerflier;home;€ 1.237,50;;;020 123;111
Q;Quinn;home;;nee;;;222
R;Restaurant De Vergulde Lepel;firm;;ja;P;;333
S;Sam;home;;;;;444
`

async function school(more = {}, ofLots = {}) {
  const files = scratch()
  const setup = rowSetup(4, {
    version: 2,
    uses: [use('flat', ['home', 'firm']), use('cafe', ['firm'])],
    auction: { reservePerM2: 6 },
    ...more,
  })
  setup.floors[0].lots = setup.floors[0].lots.map((lot) => ({ ...lot, ...ofLots[lot.id] }))
  const file = files.path('school.solids')
  const create = (...flags) =>
    solids(
      'new',
      file,
      '--setup',
      files.write('setup.json', setup),
      '--bidders',
      files.write('bidders.csv', BIDDERS),
      ...flags,
    )
  return { ...files, file, create }
}

test('staff paint uses and reserve prices, and fill in highest rents', async () => {
  const { file, create, path } = await school()
  await create()
  const app = await open({ file })
  await app.go('Building')
  await app.clickPlan(2.5, 5)
  await app.page.getByText('Uses and reserve price', { exact: true }).click()
  await app.field('cafe').click()
  await app.type('Reserve price', '8.5')
  await app.look('lot-rules')
  await app.go('Rules')
  await app.press(/^No space has a highest rent/)
  const book = await new ExcelJS.Workbook().xlsx.readFile(
    (await app.download(() => app.press(/^Export the spaces/))).path,
  )
  book.worksheets[0].eachRow((row) => {
    if (row.getCell(1).value === 'B+C') row.getCell(2).value = 932.93
  })
  await book.xlsx.writeFile(path('caps.xlsx'))
  await app.choose(() => app.press(/^Import the filled/), path('caps.xlsx'))
  await app.sees('932.93')
  expect(await app.text()).not.toMatch(/not read/)
  await app.look('caps-import')
  await app.press('Take 1 highest rent')
  await app.press('Type one…')
  await app.field('Space').fill('D')
  await app.field('Euros a month').fill('400')
  await app.field('Use').selectOption({ label: 'flat' })
  await app.press('Add')
  await save(app)
  await app.look('caps')
  const { floors, rentCaps } = savedSetup(file)
  expect([floors[0].lots[0], rentCaps]).toMatchObject([
    { uses: ['flat'], reservePerM2: 8.5 },
    [
      { lots: ['B', 'C'], maxRent: 932.93 },
      { lots: ['D'], maxRent: 400, uses: ['flat'] },
    ],
  ])
})

test('a column is kept only when ticked, and the door tells who is present from who never came', async () => {
  const { file, create, write } = await school()
  await create()
  const app = await open({ file })
  await app.go('Bidders')
  await app.choose(() => app.press('Import'), write('again.csv', BIDDERS))
  await app.field('Telefoon').click()
  await app.look('bidders-import')
  await app.press('Register 1 bidder')
  await app.sees('Telefoon: 020 123')
  expect(readFileSync(file, 'utf8')).not.toContain('BSN')
  await app.press('Edit')
  await app.look('bidder-form')
  await app.press('Cancel')

  await app.go('Rounds')
  await app.menu('More', /Check bidders in/)
  const { auction } = must(readRecord(file))
  await app.page.keyboard.type(`${standingCode(auction, 1, auction.bidders.find('P'))}\n`)
  await app.sees('1 of 4 checked in')
  await app.look('door')
  await app.press(/^Also as representative of Restaurant/)
  await app.sees('2 of 4 checked in')
  await app.page.getByRole('row', { name: /Sam/ }).getByRole('button').click()
  await app.sees('3 of 4 checked in')
  await app.page.keyboard.type(`${standingCode(auction, 1, auction.bidders.find('P'))}\n`)
  await app.sees('was checked in before')
  await app.page.getByRole('row', { name: /Sam/ }).getByRole('button').click()
  await app.sees('2 of 4 checked in')
  await app.press('Close')
  await app.press('Open round 1')
  await app.sees('are fixed')
  await app.press('Open round 1')
  await app.press('Close and solve')
  await app.sees('Never came')
  expect(await app.text()).toMatch(
    /Present, and not handed in: 2.*Zoë.*Restaurant.*represented by P.*Never came: 1.*Sam/s,
  )
  await app.look('last-call')
})

test('a bidder learns the rules while choosing, and his limit is on his own paper only', async () => {
  const rentCaps = [{ lots: ['D'], maxRent: 400, uses: ['flat'] }]
  const { file, create, write, path } = await school({ rentCaps }, { A: { uses: ['cafe'] }, B: { reservePerM2: 20 } })
  expect((await create('--keep', 'fax')).json.problems).toEqual([
    expect.stringMatching(/no column “fax”.*Telefoon and BSN/),
  ])
  expect((await create('--keep', 'telefoon')).json.warnings).toMatchObject([
    { message: expect.stringContaining('BSN') },
  ])
  const bids = write('bids.csv', `${bidsCsv('P,D,399', 'P,B+C,1300', 'Q,C,400', 'S,D,400', 'S,A,400')}`)
  const { refused } = (await solids('round', file, bids, '--skip-refused')).json
  expect(refused.map(({ code }) => code)).toEqual(['above-limit', 'not-admitted', 'use-not-allowed'])
  const printed = {}
  for (const kind of ['catalogue', 'handout', 'slips']) {
    await solids('print', file, kind, '--out', path(`own-${kind}.pdf`), '--lang', 'nl')
    printed[kind] = (await readPdf(path(`own-${kind}.pdf`))).text
    keepForReview(path(`own-${kind}.pdf`))
  }
  await solids('page', file, '--out', path('page.html'))
  expect(printed.slips).toMatch(/hoogste huur van deze ruimte is € 400,00.*Uw limiet is € 1.237,50/)
  expect(printed.catalogue).toMatch(/Op A alleen: cafe.*Op B is de bodemprijs € 20,00.*Hoogste huur € 400,00/)
  expect(printed.catalogue + printed.handout + readFileSync(path('page.html'), 'utf8')).not.toMatch(
    /1\.?237[.,]5|123750/,
  )

  const { auction } = must(readRecord(file))
  const bidder = await open.page(path('page.html'))
  await bidder.page.goto(`${bidder.page.url()}#${standingCode(auction, 2, auction.bidders.find('P'))}`)
  await bidder.page.reload()
  await bidder.press(/Find$/)
  await bidder.sees('Your limit is € 1,237.50')
  await bidder.sees('4 spaces to bid on')
  await bidder.look('own-rules-page')
})
