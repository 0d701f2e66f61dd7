// Errors of the desk and erasures, in Dutch, on the small school with long names.
import { expect, test } from 'vitest'
import { createRecord } from '@main/record/auction-file'
import { readRecord } from '@main/record/read'
import { writeCode } from '@shared/bids/bid-code'
import { bidder, must, terms } from '../support/auctions'
import { solids } from '../support/cli'
import { scratch } from '../support/files'
import { open } from '../support/open-app'
import { CREATED, EVENTS_UNTIL, SETUP } from '../support/pressing/states'
import { append } from '../support/school'

const home = (id, lots, rent) => terms(id, lots, rent, { use: 'home' })
const entered = (...bids) => ({ type: 'bids-entered', bids })
const REASON = 'Tikfout aan de balie'

function school(events, auction = {}) {
  const files = scratch()
  const file = files.path('school.solids')
  must(createRecord(file, { ...CREATED, setup: { ...SETUP, auction: { ...SETUP.auction, ...auction } } }, events))
  const rents = (id) =>
    must(readRecord(file))
      .auction.rounds.at(-1)
      .book.get(id)
      .map(({ rent }) => rent / 100)
  return { ...files, file, rents }
}

/** Round 3 of 5 is open. B1 wins, B2 lost twice and is frozen, and B4 has two losing bids. */
async function schoolInRoundThree() {
  const b4 = bidder('B4', { name: 'De heer en mevrouw Van Nispen tot Sevenaer-Ruijs de Beerenbrouck', type: 'social' })
  const day = school([...EVENTS_UNTIL.preparing, { type: 'bidders-registered', bidders: [b4] }], { rounds: 5 })
  const round = (rows, ...flags) =>
    solids('round', day.file, day.write('b.csv', `bieder,kavels,huur,functie\n${rows.join('\n')}`), ...flags)
  await round(
    ['B1,1.Z1,700,', 'B2,1.Z1,650,', 'B3,0.Z1+0.Z2,3000,shop', 'B4,0.Z1,600,', 'B4,0.Z2,300,'],
    '--draw',
    '3615243612',
  )
  await round(['B4,0.Z1,648,', 'B4,0.Z2,348,'])
  append(day.file, { type: 'round-opened', round: 3 })
  return day
}

async function inDialog(app, action) {
  await app.field('Reden').fill(REASON)
  await app.look(`mending-${String(action).replace(/\W+/g, '-')}`)
  await app.press(action)
  await app.page.getByRole('dialog').waitFor({ state: 'detached' })
}

test('a correction undoes one step, a frozen bid is freed, and a raise on a typing error is made anew', async () => {
  const { file, rents, write } = await schoolInRoundThree()
  append(file, entered(home('B1', '1.Z1', 750)), entered(home('B1', '1.Z1', 800)))
  const app = await open({ file, locale: 'nl-NL' })
  const select = (text) => app.page.getByRole('row').filter({ hasText: text }).first().click()
  await app.press(/^Biedingen/)
  await select('B2')
  await app.press('Herstellen…')
  await app.page.getByText('bevriezing opheffen').first().click()
  await app.sees(/B2 moet nu .*698,00/)
  await inDialog(app, 'Bevriezing opheffen')

  await select('B1')
  await app.press(/^Verbeteren/)
  await app.field('Bieder').fill('B2')
  await app.sees(/het bod van B1 gaat terug naar €.750,00/)
  await inDialog(app, /vastleggen/)
  expect({ B1: rents('B1'), B2: rents('B2') }).toEqual({ B1: [750], B2: [800] })

  const { building } = must(readRecord(file)).auction
  const raises = [
    { ...home('B4', '0.Z1', 696), madeFrom: 64_800 },
    { ...home('B4', '0.Z2', 388), madeFrom: 34_000 },
  ]
  await app.choose(
    () => app.press('Importeren'),
    write('codes.txt', writeCode(building, { kind: 'sheet', round: 3, bidder: 'B4', bids: raises })),
  )
  await app.press(/^1 bod vastleggen/)
  await app.press(/^Sluiten en/)
  await app.sees('nog te redden')
  expect(await app.text()).toMatch(/nog te redden zijn: 1.*Van Nispen.*0\.Z2.*396,00.*niet teruggekomen: 1/s)
  await app.look('mending-last-call')
  await app.press('Annuleren')

  await select('696,00')
  await app.press('Herstellen…')
  await app.field(/^De juiste huur/).fill('620')
  expect(await app.field(/opnieuw doen .*668,00 in plaats van €.696,00/).isChecked()).toBe(true)
  await inDialog(app, 'Bod herstellen')
  expect(rents('B4')).toEqual([668, 348])
})

test('erasing shows what it cuts from others, the list does not bring the erased back, and a date needs its century', async () => {
  const { file, write } = school(EVENTS_UNTIL.finished)
  const b1 = must(readRecord(file)).auction.bidders.find('B1')
  const note = 'Rolstoel, dus graag dicht bij de lift. Buurvrouw van mevrouw Wiśniewska-Vanderstraeten, die ook biedt.'
  append(file, {
    type: 'bidders-registered',
    bidders: [{ ...b1, note, representedBy: 'Piet Vanderstraeten' }],
    reason: 'Balie',
  })
  const app = await open({ file, locale: 'nl-NL' })
  await app.go('Verhuur')
  await app.press('Persoonsgegevens wissen…')
  await app.sees('Buurvrouw van […], die ook biedt.')
  await inDialog(app, '1 bieder voorgoed wissen')
  expect(must(readRecord(file)).auction.bidders.find('B1')).toMatchObject({
    note: 'Rolstoel, dus graag dicht bij de lift. Buurvrouw van […], die ook biedt.',
    representedBy: 'Piet Vanderstraeten',
  })

  await app.go('Bieders')
  const list = write(
    'lijst.csv',
    'bieder;naam;soort;adres\nB2;Mevrouw Wiśniewska;social;Kade 1\nB3;;commercial;Dam 2\n',
  )
  await app.choose(() => app.press(/^Importeren/), list)
  await app.sees('U hebt deze bieder gewist')
  await inDialog(app, '1 bieder inschrijven')
  expect(must(readRecord(file)).auction.bidders.find('B2')).toMatchObject({ name: '', isErased: true })

  await app.go('Documenten')
  await app.press('Briefhoofd en teksten')
  await app.field('Ingangsdatum').fill('0027-04-01')
  await app.sees('Deze datum valt in het jaar 27')
  await app.look('mending-date')
})

test('a second desk that was not wiped offers nothing of another auction file of the same building', async () => {
  const [trial, real] = [1, 2].map(() => school(EVENTS_UNTIL.preparing))
  const copyOf = async ({ file, path }, name) => (await solids('page', file, '--desk', '--out', path(name))).json.file
  const desk = await open.page(await copyOf(trial, 'a.html'), { locale: 'nl-NL' })
  await desk.type(/^Code of bieder/, 'B2')
  await desk.field('Ruimte, rij 1').fill('1.N2')
  await desk.type('Huur, rij 1', '720')
  await desk.sees(/1 van de 3/)
  await desk.page.goto(`file://${await copyOf(real, 'b.html')}`)
  await desk.sees(/0 van de 3/)
  await desk.page.goto(`file://${await copyOf(trial, 'c.html')}`)
  await desk.sees(/1 van de 3/)
  expect(await desk.text()).toMatch(/kopie 2/i)
})
