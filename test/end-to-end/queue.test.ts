// Choices, priorities and ceilings, in Dutch, on the small school with long names.
import { copyFileSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openingOf } from '@shared/auction/opening'
import { standingCode } from '@shared/auction/standing'
import { writeSavedList } from '@shared/bids/saved-list'
import { bidWorkbook } from '@shared/export/bid-workbook'
import { judgeFile } from '../support/auctions'
import { solids } from '../support/cli'
import { open } from '../support/open-app'
import { queueSchoolAfterRoundOne } from '../support/queue-school'
import { append } from '../support/school'

const DUTCH = { locale: 'nl-NL' }
const PHONE = { ...DUTCH, viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 }

async function schoolInRoundTwo() {
  const school = await queueSchoolAfterRoundOne()
  append(school.file, openingOf(school.auction()))
  return school
}

async function takeSheet(desk, bidder) {
  await desk.type('Code of bieder', bidder)
  await desk.page.getByRole('form').waitFor()
}

async function recordSheet(desk) {
  await desk.press(/vastleggen$/)
  await desk.field('Code of bieder').waitFor()
}

test('a bidder orders his bids and sets a ceiling on his phone, and a second code puts the order back', async () => {
  const { file, path, auction, standing } = await schoolInRoundTwo()
  await solids('page', file, '--out', path('page.html'))
  const phone = await open.page(path('page.html'), PHONE)
  await phone.page.goto(`${phone.page.url()}#${standingCode(auction(), 2, auction().bidders.find('S4'))}`)
  await phone.sees('2e keus')
  const card = (n) => phone.page.locator('.cards > section').nth(n)
  await card(1).getByRole('button', { name: 'Omhoog' }).tap()
  expect(await card(0).innerText()).toMatch(/1e keus.*550,00/s)
  await card(0).getByText('Verhoog dit bod voor mij').tap()
  await card(0)
    .getByLabel(/^Plafond/)
    .fill('800')
  expect(await card(0).innerText()).not.toContain('bevriest')
  expect(await card(1).innerText()).toContain('bevriest')
  await phone.page.reload()
  await phone.sees('2e keus')
  await phone.look('queue-page-bids', phone.page, true)
  const codeOnPhone = async () => {
    await phone.press('Mijn biedingen inleveren')
    await phone.look('queue-page-hand-in', phone.page, true)
    return readFileSync((await phone.download(() => phone.press('Opslaan als bestand'))).path, 'utf8').trim()
  }

  const app = await open({ file, ...DUTCH })
  await app.press('Balie')
  await takeSheet(app, await codeOnPhone())
  await app.look('queue-desk-code')
  await recordSheet(app)
  expect(standing('S4')).toMatchObject([
    { rent: 600, preference: 2 },
    { rent: 550, preference: 1, ceiling: 800 },
  ])

  await phone.press(/^Biedingen \(/)
  await card(0).getByRole('button', { name: 'Omlaag' }).tap()
  await takeSheet(app, await codeOnPhone())
  await recordSheet(app)
  expect(standing('S4')).toMatchObject([{ preference: 1 }, { preference: 2, ceiling: 800 }])

  // She empties the ceiling, and goes on with her saved list on another device.
  await phone.press(/^Biedingen \(/)
  await card(1)
    .getByLabel(/^Plafond/)
    .fill('')
  const savedList = await phone.download(() => phone.press('Bewaren als bestand'))
  const laptop = await open.page(path('page.html'), { locale: 'en-GB' })
  await laptop.choose(() => laptop.press('Open a list that you kept'), savedList.path)
  await laptop.press('Hand in my bids')
  expect(await laptop.text()).toMatch(/preference 1.*preference 2\s+no ceiling/s)

  await phone.page.goto(`${phone.page.url().split('#')[0]}#${standingCode(auction(), 2, auction().bidders.find('S3'))}`)
  await phone.sees('U biedt het hoogste bedrag dat mag')
  expect(await phone.page.locator('.cards').innerText()).not.toMatch(/bevr|verho/i)
  await phone.look('queue-page-at-cap', phone.page, true)
})

test('after round 1, one new bid on a page without the slip does not become the first choice', async () => {
  const { file, path, write, auction } = await schoolInRoundTwo()
  await solids('page', file, '--out', path('page.html'))
  const line = { lots: '1.N1', rent: '900', use: 'home', shaft: '', extras: '', isRaise: false }
  const list = {
    of: `:${auction().building.setup.name}`,
    bidder: 'S1',
    type: 'social',
    allOrNothing: false,
    round: 2,
    lines: [line],
  }
  const page = await open.page(path('page.html'))
  await page.choose(() => page.press('Open a list that you kept'), write('list.txt', writeSavedList(list)))
  await page.press('Hand in my bids')
  await page.sees('Bids of S1 for round 2')
  expect(await page.text()).not.toContain('preference')
})

test('both desks and the workbook take preferences and ceilings, and a wrong one is struck', async () => {
  const { file, path, write, auction, standing } = await schoolInRoundTwo()
  const app = await open({ file, ...DUTCH })
  copyFileSync((await app.download(() => app.menu('Meer', /tweede balie/))).path, path('desk.html'))
  await app.press('Balie')
  await takeSheet(app, 'S1')
  expect(await app.field('Plafond, rij 1').count()).toBe(0)
  await app.field('Voorkeur, rij 1').fill('1')
  await app.sees('Een ander bod heeft ook voorkeur 1')
  await app.look('queue-desk-at-cap')
  await app.field('Voorkeur, rij 2').fill('2')
  await recordSheet(app)
  expect(standing('S1')).toMatchObject([{ preference: 1 }, { preference: 2 }])

  const desk = await open.page(path('desk.html'), DUTCH)
  await takeSheet(desk, 'S4')
  await desk.press('Plafond opgeven…')
  await desk.field('Plafond, rij 1').fill('950')
  await desk.sees(/plafond van €.950,00 is te hoog/)
  await desk.field('Ruimte, rij 3').fill('1.N1')
  await desk.field('Huur, rij 3').fill('500')
  await desk.field('Voorkeur, rij 3').fill('3')
  await desk.look('queue-second-desk')
  await desk.page.setViewportSize({ width: 375, height: 667 })
  await desk.look('queue-second-desk-375', desk.page, true)
  await desk.field('Plafond, rij 1').fill('850')
  await recordSheet(desk)
  const codes = await desk.download(() => desk.press(/^Balie sluiten/))
  await app.choose(() => app.press('Importeren'), codes.path)
  await app.sees(/Blijft €.600,00 \(plafond €.850,00\)/)
  await app.look('queue-import')
  await app.press('2 biedingen vastleggen')
  await app.page.getByRole('dialog').waitFor({ state: 'detached' })
  expect(standing('S4')).toMatchObject([{ ceiling: 850 }, {}, { lots: '1.N1', preference: 3 }])

  const workbook = await bidWorkbook(auction(), 'nl', auction().bidders.find('S4'))
  const { verdicts, file: read } = await judgeFile(
    auction(),
    write('S4.xlsx', Buffer.from(await workbook.arrayBuffer())),
  )
  expect(read.warnings).toEqual([])
  expect(verdicts).toMatchObject([1, 2, 3].map((preference) => ({ outcome: 'unchanged', bid: { preference } })))
  expect(verdicts[0].bid.ceiling).toBe(85_000)

  await app.press('Balie verlaten')
  await app.page.getByRole('row').filter({ hasText: 'S4' }).first().click()
  await app.press(/^Schrappen/)
  await app.sees(/blijft €.600,00, met de voorkeur en het plafond van daarvoor/)
  await app.field('Reden').fill('Verkeerde bieder')
  await app.look('queue-strike')
  await app.press('Bod schrappen')
  await app.page.getByRole('dialog').waitFor({ state: 'detached' })
  expect(standing('S4')[0]).toMatchObject({ rent: 600, preference: 1, ceiling: undefined })
})

test('staff close a round on a ceiling, see the queue, and mend a priority before they publish', async () => {
  const { file, standing } = await schoolInRoundTwo()
  const app = await open({ file, ...DUTCH })
  await app.press('Ingeleverd')
  await app.sees('Via plafond')
  await app.look('queue-handed-in')
  await app.press('Sluiten en berekenen')
  await app.sees('Ingeleverd via een plafond')
  expect(await app.text()).toContain('S4')
  expect(await app.text()).not.toContain('S3')
  await app.look('queue-close')
  await app.press('Sluiten en berekenen')
  await app.button('Ronde 2 bekendmaken').waitFor()
  expect(standing('W2')).toMatchObject([{ rent: 1346, frozen: false }])
  await app.press('Wachtrij')
  const firstInQueue = () => app.page.getByRole('row').nth(1).innerText()
  expect(await firstInQueue()).toMatch(/S1.*1e van 4.*voorrang 84.*1e keus/s)
  await app.look('queue-tab')

  await app.go('Bieders')
  await app.page.getByRole('row').filter({ hasText: 'S3' }).first().click()
  await app.look('queue-bidder')
  await app.press('Wijzigen')
  await app.field('Voorrang').fill('120')
  await app.field('Reden').fill('Wachttijd verkeerd overgenomen')
  await app.sees('Die vervalt')
  await app.look('queue-priority')
  await app.press('Opslaan')
  await app.page.getByRole('dialog').waitFor({ state: 'detached' })
  await app.go('Rondes')
  await app.press('Berekenen')
  await app.button('Ronde 2 bekendmaken').waitFor()
  await app.press('Wachtrij')
  expect(await firstInQueue()).toMatch(/S3.*voorrang 120.*1e keus/s)
})
