import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { roleCardOf, valueTo, wishesOnCard } from '@shared/auction/role-cards'
import { bidsOf } from '@shared/auction/state'
import { readCode, writeCode } from '@shared/bids/bid-code'
import { bidsCsv, must, problemsOf, rowAuction, rowSetup } from '../support/auctions'
import { solids } from '../support/cli'
import { keepForReview } from '../support/files'
import { readPdf } from '../support/pdf'
import { schoolAuction, schoolSetup } from '../support/school'
import { open } from '../support/open-app'

const textOf = async (path) => (await readPdf(path)).text

test('rules are compared, and a mock clock auction runs through the real screens, apart from the real record', async () => {
  const { file } = await rowAuction(rowSetup(6, { auction: { reservePerM2: 6 } }))
  const app = await open({ file })
  await app.go('Rules')
  await app.field(/^Show what researchers use/).check()
  await app.go('Simulation')
  await app.press('Add a variant')
  await app.field('Design').selectOption({ label: 'ALPS: prices, more room to bid' })
  await app.press('Simulate')
  await app.sees('Each column rests on 20 auctions', 60_000)
  expect(await app.text()).toMatch(/Efficiency, %[^]*A: \d[^]*B: \d/)
  await app.look('rehearsal-1')

  await app.go('Rules')
  await app.field('Design').selectOption({ label: 'Clock: rising prices' })
  await app.sees('bid exactly the prices')
  await app.look('rehearsal-2')
  await app.go('Rehearsal')
  await app.sees('Practise alone')
  const before = readFileSync(file)
  await app.press('Start a mock auction')
  await app.sees('nothing here is binding')
  await app.press('Let the robots bid')
  await app.press(/^Record \d+ bid/)
  await app.press('Close and solve')
  await app.press('Publish round 1')
  await app.press('Prices')
  await app.look('rehearsal-3')
  await app.press('Handout')
  const handout = await app.download(() => app.press('Save PDF'))
  expect(handout.name).toMatch(/^rehearsal-/)
  expect(await textOf(handout.path)).toMatch(/nothing here is binding[^]*Prices of the lots for round 2/)
  await app.press('Back to the real auction')
  await app.button('Rehearse').waitFor()
  expect(readFileSync(file)).toEqual(before)
})

test('a training evening: bidders play role cards beside robots, go on past a missed quota, and see what they earned', async () => {
  const setup = schoolSetup({ auction: { rounds: 2, newSpacesUntilRound: 2 } })
  // More than there are bidders of that type.
  setup.bidderTypes[1].minSpaces = 15
  const { file, write, path } = await schoolAuction(setup)
  const real = must(readRecord(file)).auction.building
  const codeFor = (building) => writeCode(building, { kind: 'sheet', bidder: 'H1', round: 1, bids: [] })
  const app = await open({ file, locale: 'nl-NL' })
  await app.go('Oefening')
  await app.press('De avond voorbereiden')
  await app.press('Rolkaarten')
  const cards = await app.download(() => app.press('PDF opslaan'))
  await app.look('training-cards')
  keepForReview(write('role-cards.pdf', readFileSync(cards.path)))
  const { pages } = await readPdf(cards.path)
  expect(pages).toHaveLength(5)
  expect(pages[0]).toMatch(/El Amrani[^]*U hebt nodig/)

  const mock = (await app.call('session', '')).path
  const { auction } = must(readRecord(mock))
  expect(readFileSync(mock, 'utf8')).not.toContain('Kinkerstraat')
  expect(readCode(auction.building, codeFor(auction.building)).ok).toBe(true)
  expect(problemsOf(readCode(real, codeFor(auction.building)))).toMatch(/edition/)
  expect(problemsOf(readCode(auction.building, codeFor(real)))).toMatch(/edition/)

  const player = auction.bidders.find('H2')
  const card = roleCardOf(auction, player)
  const [{ space }] = wishesOnCard(auction.building, player, card)
  const rent = valueTo(card, space) / 100 + 1000
  await app.go('Rondes')
  await app.choose(() => app.press('Importeren'), write('bids.csv', bidsCsv(`H2,${space.key},${rent.toFixed(2)}`)))
  await app.press(/^1 bod/)
  await app.press('Terug naar de echte veiling')
  await app.go('Oefening')
  await app.sees('De avond die is voorbereid op')
  await app.look('training-start')
  await app.press('Verdergaan')
  await app.press('Sluiten en berekenen')
  await app.sees('Niet aanwezig, dus een robot biedt voor hen: 4')
  await app.look('training-close')
  await app.page.getByRole('dialog').getByRole('button', { name: 'Sluiten en berekenen' }).click()
  await app.sees('Op de dag zelf zou de veiling hier worden afgelast')
  await app.press('Ingeleverd')
  await app.sees('Door een robot')
  await app.sees('5 van de 5')
  await app.look('training-quota')
  await app.press('Terug naar de echte veiling')
  await app.button('Oefenen').waitFor()
  const lastRound = await solids('round', mock, write('none.csv', bidsCsv()))
  expect(lastRound.json).toMatchObject({ round: 2, fallback: 1 })
  expect(bidsOf(must(readRecord(mock)).auction.rounds[0]).length).toBeGreaterThan(20)
  await solids('print', mock, 'earnings', '--out', path('earnings.pdf'))
  keepForReview(path('earnings.pdf'))
  const earned = await readPdf(path('earnings.pdf'))
  expect(earned.pages).toHaveLength(5)
  expect(earned.pages[1]).toContain(`: ${(-3500 / (card.target / 100)).toFixed(2).replace(/\.?0+$/, '')}`)
  expect(earned.pages[1]).toContain('you pay € 1,000.00 more than the space is worth to you')
})
