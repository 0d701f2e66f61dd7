// A new user follows the screens, and reads no manual.
import { mkdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createRecord } from '@main/record/auction-file'
import { readSetup } from '@shared/import/setup-file'
import { must, rectangle, rowAuction, rowSetup } from '../support/auctions'
import { solids } from '../support/cli'
import { dxfOf, line, polyline, text } from '../support/dxf'
import { savedSetup } from '../support/editor'
import { sample, scratch } from '../support/files'
import { open } from '../support/open-app'
import { CREATED, EVENTS_UNTIL } from '../support/pressing/states'

const NAME = 'Voormalig Kantongerecht aan de Burgemeester van Nispen tot Sevenaerlaan'
const inView = (app, selector) => app.page.locator(selector).filter({ visible: true })

/** Four rooms along a corridor, with a stairwell on a layer of its own. */
const COURTHOUSE = dxfOf(6, [
  ...[0, 1, 2, 3].flatMap((i) => [
    polyline('Ruimten', rectangle(6 * i, 0, 6, 10)),
    text('Ruimtenummers', 6 * i + 3, 5, `0.0${i + 1}`),
    line('Deuren', 6 * i + 1, 10, 6 * i + 2, 10),
    line('Ramen', 6 * i + 1, 0, 6 * i + 5, 0),
  ]),
  polyline('Ruimten trappenhuis', rectangle(24, 0, 4, 10)),
])

test('from an architect’s file to a published round, by the button for the next step', async () => {
  const { folder, path, write } = scratch()
  mkdirSync(path('stick'))
  const app = await open({ locale: 'nl-NL', staysOnOverview: true })
  const next = (step) => app.press(`Verder: ${step}`)
  await app.press(/Nieuwe veiling/)
  await app.type('Map', folder)
  await app.button('stick').waitFor()
  await app.type('Bestandsnaam', NAME)
  await app.button(/^Verder/).waitFor()
  expect(await inView(app, 'button, input, select').count()).toBeLessThan(25)
  await app.look('way-1-overview')

  await next('Het gebouw tekenen')
  await app.choose(() => app.press(/DXF/), write('gerecht.dxf', COURTHOUSE))
  await app.press(/^4 kavels/)
  await app.sees('nog geen schacht')
  await app.go('Overzicht')
  await app.look('way-2-wrong')
  await app.press(/^Fout Het gebouw tekenen Er is nog geen schacht/)
  await app.press(/^Schacht/)
  for (const x of [6, 18]) await app.clickPlan(x, 10)
  await next('De regels instellen')
  await app.look('way-3-rules')
  await app.type('Kleinste aandeel: bedrijf', '')
  await app.type('Hoogste huur: sociale huur', '€ 932,93')

  await next('Bieders inschrijven')
  const bidders = 'bieder;naam;soort\nB1;Familie El Amrani;sociale huur\nB2;Mevrouw Wiśniewska;vrije sector'
  await app.choose(() => app.press('Importeren'), write('bieders.csv', bidders))
  await app.press(/^2 bieders/)
  await next('Het briefhoofd invullen')
  await app.field('Verhuurder').fill('Woningstichting De Goede Woning')
  await app.page.getByLabel(/^Adres/).fill('Dam 1')
  await app.field('Ingangsdatum').fill('2027-03-01')
  await app.press('Opslaan')
  await next('De biedpagina opslaan')
  await app.download(() => app.page.locator('.page-pane .primary').first().click())
  await next('De catalogus afdrukken')
  await next('De biedformulieren afdrukken')
  await next('Een reservestick kiezen')
  await app.type('Map', path('stick'))
  await app.sees('niets om te kiezen')
  await app.press('Deze map gebruiken')
  await next('Ronde 1')

  await app.press('Ronde 1 openen')
  await app.sees('kan nergens op bieden')
  await app.look('way-4-opening')
  await app.press('Ronde 1 openen')
  await app.choose(
    () => app.press('Importeren'),
    write('bod.csv', 'bieder;kavels;huur\nB1;0.01;900\nB2;0.03+0.04;1500'),
  )
  await app.press('2 biedingen vastleggen')
  await app.press('Ronde 1 sluiten')
  await app.press('Loting houden')
  await app.page.keyboard.type('3615243612\n')
  await app.press('Ronde 1 bekendmaken')
  await app.go('Overzicht')
  await app.button('Gedaan Ronde 1 Bekendgemaakt, met 2 winnaars.').waitFor()
  await app.look('way-5-published')
  const { floors, bidderTypes } = savedSetup(path(`${NAME}.solids`))
  expect(floors[0].common).toMatchObject([{ kind: 'stairs' }])
  expect(bidderTypes[0].maxRent).toBe(932.93)
})

test('the next step passes nothing that staff have not seen, and proposes nothing twice', async () => {
  const { file } = await rowAuction()
  const app = await open({ file, staysOnOverview: true })
  await app.press(/Print the bid forms$/)
  await app.press('Next: Fill in the letterhead')
  await app.field('Landlord').fill('De Goede Woning')
  await app.go('Overview')
  await app.press('Next: Save the bidder’s page')
  await app.sees('not saved yet')
  await app.look('unsaved-letterhead')
  await app.download(() => app.press(/^Save the/))
  await app.press('Next: Print the catalogue')
  await app.press('Next: Choose a backup stick')
  await app.press('Cancel')
  await app.button('Next: Round 1').waitFor()
  await app.reload()
  await app.button('Next: Round 1').waitFor()

  await app.go('Rules')
  await app.type('Reserve price', '7')
  await app.button('Next: Save the bidder’s page').waitFor()
  await app.go('Rounds')
  await app.press('Open round 1')
  await app.sees('are fixed')
  expect(await app.text()).toMatch(/Bidder’s page/)
})

test.each([
  ['preparing', 'Overview Building Rules Bidders Documents', 'Bidder’s page'],
  ['published', 'Overview Rounds Bidders Explain Documents', 'Receipts'],
  ['finished', 'Overview Letting Bidders Explain Documents', 'Offer letters'],
])('in the phase %s there are five tabs, and its own documents come first', async (phase, tabs, firstDocument) => {
  const file = scratch().path('school.solids')
  must(createRecord(file, CREATED, EVENTS_UNTIL[phase]))
  const app = await open({ file, staysOnOverview: true })
  await app.sees('Click a step')
  expect((await inView(app, 'header .tabs > button').allInnerTexts()).join(' ')).toBe(tabs)
  await app.go('Documents')
  expect(await app.page.locator('.documents strong').first().innerText()).toBe(firstDocument)
})

test('after a cancelled auction the next step is to erase, and then none is left', async () => {
  const file = scratch().path('school.solids')
  must(createRecord(file, CREATED, EVENTS_UNTIL.cancelled))
  const app = await open({ file, staysOnOverview: true })
  await app.press(/^Next: Erase the details/)
  await app.page.getByRole('dialog').waitFor()
  await app.call('closeAuction')
  await solids('forget', file, '--losers', '--reason', 'Cancelled')
  const again = await open({ file, staysOnOverview: true })
  await again.sees('No step is left to do')
  await again.look('way-cancelled')
  expect(await again.button(/^Next/).count()).toBe(0)
})

test('the building can be looked at after round 1 has opened, and not changed', async () => {
  const file = scratch().path('school.solids')
  must(createRecord(file, CREATED, EVENTS_UNTIL.open))
  const app = await open({ file })
  await app.go('Building')
  await app.clickPlan(3, 4)
  await app.sees('Lot 0.Z1')
  await app.page.keyboard.press('Delete')
  await app.look('building-fixed')
  expect(await inView(app, 'main :is(input, select):enabled').count()).toBe(0)
  expect(await app.page.getByText('4 lots').count()).toBe(2)
})

test('the rules of five uses have at most 60 fields in view, and each screen has the same count of spaces', async () => {
  const { path, write } = scratch()
  const setup = must(readSetup(readFileSync(sample('setup.json'))))
  const narrowed = { ...setup, bidderTypes: setup.bidderTypes.map((type) => ({ maxArea: 200, ...type })) }
  await solids('new', path('a.solids'), '--setup', write('setup.json', narrowed), '--bidders', sample('bidders.csv'))
  const app = await open({ file: path('a.solids') })
  const counts = []
  for (const screen of ['Rounds', 'Spaces', 'Overview', 'Building', 'Rules']) {
    await app.go(screen)
    await app.sees('spaces to bid on')
    counts.push(Number(/(\d+) spaces to bid on/.exec(await app.text())[1]))
  }
  expect(new Set(counts).size).toBe(1)
  // Of the 674 placeable spaces, nobody may bid on those above 200 m².
  expect(counts[0]).toBeLessThan(674)
  expect(await inView(app, '.rules :is(input, select)').count()).toBeLessThanOrEqual(60)
  expect(await app.text()).not.toMatch(/Design|Advice on losing/)
})

test('an auction that has advice on its slips shows that without the setting', async () => {
  const { file } = await rowAuction(rowSetup(4, { auction: { guidance: 'levels' } }))
  const app = await open({ file })
  await app.go('Rules')
  expect(await app.field('Advice on losing bids').isVisible()).toBe(true)
})
