import { copyFileSync, readFileSync, statSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { standingCode } from '@shared/auction/standing'
import { readCode } from '@shared/bids/bid-code'
import { spaceByIds } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { must, rowAuction, rowSetup, sampleAuction, sampleCodes } from '../support/auctions'
import { launch, openApp, openFirstRound } from '../support/browser'
import { solids } from '../support/cli'
import { keepForReview } from '../support/files'
import { photoOfPdf, readPdf } from '../support/pdf'
import { open, watched } from '../support/open-app'

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 }

/** Also throws where the page is wider than the screen. */
async function look(phone, name) {
  expect(await phone.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375)
  await phone.look(name, phone.page, true)
}
const tap = (phone, lot) => phone.page.getByRole('checkbox', { name: `${lot},` }).tap()

test('from a phone to the result: by a picture of the printed sheet, by the camera, and by 114 codes', async () => {
  const { file, path, write } = await sampleAuction()
  expect((await solids('page', file, '--out', path('page.html'))).json).toEqual({ file: path('page.html') })
  expect(statSync(path('page.html')).size).toBeLessThan(1_500_000)
  expect(readFileSync(path('page.html'), 'utf8')).not.toMatch(/B0001|Bidder 1\b|sample-2011/)

  const phone = await open.page(path('page.html'), PHONE)
  await look(phone, 'page-start')
  await phone.field('Your bidder id').fill('b0001')
  await phone.page.getByRole('radio', { name: /residential/ }).tap()
  await phone.press('Find a space')
  await phone.field('Floor').selectOption({ label: 'Floor 4' })
  await tap(phone, '4N03')
  await phone.sees('You cannot bid on this')
  await phone.sees('The nearest that you can bid on')
  await look(phone, 'page-not-valid')
  for (const lot of ['4N06', '4N07']) await tap(phone, lot)
  await phone.sees('You can bid on this')
  await phone.type(/^Your bid, in euros/, '100')
  await phone.sees('below this space’s reserve price')
  await phone.field(/^Your bid, in euros/).fill('1233')
  await look(phone, 'page-valid')
  await phone.press('Add to my bids')

  await phone.press('Add a space')
  await phone.field('On floor').selectOption({ label: 'Floor 4' })
  await phone.field('Windows facing').selectOption({ label: 'north' })
  await phone.type('At least', '135')
  await phone.type('Monthly budget', '820')
  const { building } = must(readRecord(file)).auction
  const second = numberOfSpace(building, spaceByIds(building, ['4N03', '4N07', '4N08']))
  await phone.press(new RegExp(`Space ${second}`))
  await phone.type(/^Your bid, in euros/, '1.228,00')
  await phone.page.reload()
  await phone.sees('My bids (2)')
  await look(phone, 'page-bids')
  await phone.press('Hand in my bids')
  await phone.sees('Bids of b0001 for round 1')
  await look(phone, 'page-hand-in')
  const saved = await phone.download(() => phone.press('Save as a file'))
  expect(must(readCode(building, readFileSync(saved.path, 'utf8'))).bids).toContainEqual(
    expect.objectContaining({ lots: ['4N03', '4N07', '4N08'], rent: 122_800 }),
  )
  const screen = await phone.page.getByRole('img', { name: 'Bid code' }).screenshot({ type: 'jpeg', quality: 60 })
  await phone.page.pdf({ path: path('sheet.pdf'), preferCSSPageSize: true })
  expect((await readPdf(path('sheet.pdf'))).pages).toEqual([expect.stringMatching(/1,233\.00.*1,228\.00.*Signature/)])
  keepForReview(path('sheet.pdf'))

  const camera = await launch([
    '--use-fake-device-for-media-stream',
    '--use-fake-ui-for-media-stream',
    `--use-file-for-fake-video-capture=${write('screen.mjpeg', screen)}`,
  ])
  onTestFinished(() => camera.close())
  const app = watched(await openApp(camera, { file }))
  await openFirstRound(app)
  await app.press('Desk')
  await app.choose(() => app.press('Photo'), write('sheet.jpg', await photoOfPdf(path('sheet.pdf'))))
  await app.sees('Bidder 1 · B0001')
  expect(await app.field('Rent, row 2').inputValue()).toBe('1228.00')
  await app.page.keyboard.press('Escape')
  await app.press('Camera')
  await app.press('Record 2 bids')
  await app.sees('Recorded for Bidder 1')

  await app.choose(() => app.press('Import bids'), write('codes.txt', (await sampleCodes()).join('\r\n')))
  await app.sees('To check 67')
  await app.press('Record 521 bids')
  await app.sees('Handed in: 114 of 114')
  await app.press('Close and solve')
  await app.sees('Proven the best', 180_000)
  expect(await app.text()).toContain('€ 54,348.56')
})

test('in Dutch, a slip’s code loads the standing bids, from a photo and as a link', async () => {
  const { file, round, path, write } = await rowAuction()
  const app = await open({ file })
  await app.go('Documents')
  await app.press(/^Bidder’s page/)
  await app.type('Its address on your website', 'https://example.org/solid11.html')
  copyFileSync((await app.download(() => app.press('Save the bidder’s page'))).path, path('page.html'))
  await app.look('page-pane')
  await app.go('Rules')
  await app.type('Reserve price', '1')
  await app.sees('replace what bidders have: Bidder’s page')
  await app.look('outdated')
  await app.type('Reserve price', '0')
  await app.press('Close this auction')
  await app.sees('Try the sample')

  await round('P,A,1000', 'P,B,400', 'R,A+B,6000')
  await solids('print', file, 'slips', '--bidder', 'P', '--out', path('slip.pdf'))
  const phone = await open.page(path('page.html'), { ...PHONE, locale: 'nl-NL' })
  await phone.choose(
    () => phone.press('Maak een foto van de code'),
    write('slip.jpg', await photoOfPdf(path('slip.pdf'))),
  )
  await phone.sees('Uw biedingen voor ronde 2')
  await phone.sees('Onder € 1.050,00 bevriest dit bod')
  await phone.field(/^Verhogen naar/).fill('390')
  await phone.sees('€ 400,00')
  await look(phone, 'page-round-2')
  await phone.field(/^Verhogen naar/).fill('')
  await phone.press('Alles met de kleinste stap verhogen')
  await phone.press('Mijn biedingen inleveren')
  await phone.page.getByText('De code als tekst').click()
  const code = await phone.page.locator('code').innerText()
  expect(code).toMatch(/^[A-Z0-9]+$/)

  const { auction } = must(readRecord(file))
  const link = standingCode(auction, 2, auction.bidders.find('R'))
  expect(link).toMatch(/^https:\/\/example\.org\/solid11\.html#SOLID1/)
  const laptop = await open.page(path('page.html'))
  await laptop.look('page-laptop-start')
  await laptop.page.goto(pathToFileURL(path('page.html')).href + new URL(link).hash)
  await laptop.sees('Your bid of € 6,000.00 wins for now')
  expect(laptop.page.url()).not.toContain('#')
  await laptop.press('Find')
  await laptop.look('page-laptop-find')

  expect((await solids('round', file, write('codes.txt', code))).json).toMatchObject({
    round: 2,
    frozenBids: 0,
    refused: [],
  })
  expect(
    must(readRecord(file))
      .auction.rounds[1].book.get('P')
      .map(({ rent }) => rent),
  ).toEqual([105000, 45000])
})

test('two bidders share a phone; Back, the search and an edited rent are kept; handing in warns', async () => {
  const { file, round, path } = await rowAuction(rowSetup(4, { auction: { reservePerM2: 10 } }))
  await solids('page', file, '--out', path('page.html'))
  const phone = await open.page(path('page.html'), { ...PHONE, locale: 'nl-NL' })
  const load = async (id, number) => {
    const { auction } = must(readRecord(file))
    await phone.press('Start')
    await phone.type('Of plak de code hier', standingCode(auction, number, auction.bidders.find(id)))
  }
  await load('P', 1)
  await phone.type(/^Budget|budget/, '1.200')
  await phone.sees('7 ruimtes')
  await tap(phone, 'A')
  await phone.type(/^Uw bod/, '89950')
  await phone.press('Mijn biedingen inleveren')
  await phone.sees('Kijk dit na voordat u inlevert')
  await phone.page.goBack()
  await phone.field(/^Uw bod/).fill('1100')
  await phone.page.goBack()
  await phone.sees('7 ruimtes')

  await load('Q', 1)
  expect(await phone.text()).not.toContain('Mijn biedingen (')
  await round('P,A,1000', 'P,B,600', 'R,A+B,2500')
  await load('P', 2)
  expect(
    await phone.page
      .getByLabel(/^Verhogen naar/)
      .first()
      .inputValue(),
  ).toBe('1100')
  await look(phone, 'page-two-lists')
  await phone.press('Mijn biedingen inleveren')
  await phone.sees('Onder € 650,00 bevriest dit bod')
  await look(phone, 'page-last-look')
  await phone.field('Van wie is de lijst').selectOption({ label: 'Lijst van Q' })
  await phone.sees('Uw lijst is nog leeg')

  await phone.press('Start')
  await phone.choose(() => phone.press('Maak een foto van de code'), path('setup.json'))
  await phone.sees('geen code')
  const { y } = await phone.page.getByText('geen code').boundingBox()
  expect(y).toBeLessThan(PHONE.viewport.height - 100)
})
