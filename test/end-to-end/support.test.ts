import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader'
import { rowAuction } from '../support/auctions'
import { openFirstRound } from '../support/browser'
import { keepForReview, scratch } from '../support/files'
import { photoOfPdf } from '../support/pdf'
import { letSchool } from '../support/school'
import { open } from '../support/open-app'

const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm')
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(readFileSync(wasm)).buffer } })

test('a report for support shows what it saves: a fault of the window by its source, and nothing of the auction', async () => {
  const { file } = await letSchool()
  const app = await open({ file, locale: 'nl-NL' })
  await app.go('Geschiedenis')
  // The window's own code then throws, with a name in its message.
  await app.page.evaluate('window.open = () => { throw new TypeError("El Amrani") }')
  await app.press('Zaalscherm openen')
  await app.sees('Er ging iets mis in het programma')
  expect(app.errors.splice(0)).toEqual([expect.stringContaining('El Amrani')])
  await app.page.keyboard.press('F1')
  await app.press('Rapport voor ondersteuning opslaan')
  const shown = await app.page.locator('.support-report').textContent()
  await app.look('support-report')
  expect(readFileSync((await app.download(() => app.press('Opslaan'))).path, 'utf8')).toBe(shown)
  expect(shown).toMatch(/36 lots, 5 bidders[^]*origin=window TypeError\s+at src-renderer\/staff\/parts\/hall\.ts:\d+/)
  expect(shown).not.toMatch(/Amrani|Ambacht|school|1450|127\.0/)
})

test('the laptop’s check names a wrong keyboard layout, and reads its own test page back', async () => {
  const app = await open({ locale: 'nl-NL' })
  const { keyboard } = app.page
  await app.press('Deze laptop controleren')
  const codeIn = async (picture) => (await readBarcodes(picture))[0].text
  const onScreen = await codeIn(await app.page.getByRole('img', { name: 'Testcode' }).screenshot())
  await keyboard.type(`${onScreen.replace(/[YZ]/g, (letter) => (letter === 'Y' ? 'Z' : 'Y'))}\n`)
  await app.sees('Duits of Zwitsers')
  await app.look('scanner-layout')
  await keyboard.type(onScreen)
  await app.sees('sluit niet af met Enter')
  await keyboard.type(`${onScreen}\n`)
  await app.sees('Van het scherm gelezen')

  const paper = await app.printed(() => app.press('Testpagina afdrukken'))
  keepForReview(scratch().write('test-page.pdf', readFileSync(paper.path)))
  expect(paper.pages).toHaveLength(1)
  await app.page.bringToFront()
  await keyboard.type(`${await codeIn(await photoOfPdf(paper.path))}\n`)
  await app.sees('Van papier gelezen')
  await app.press('Controle starten')
  await app.sees('Deze laptop is klaar, met scanner en printer', 90_000)
  await app.look('scanner-passed')
})

test('the hall’s clock runs on while the staff’s window stands still, as under a print dialog', async () => {
  const { file } = await rowAuction()
  const app = await open({ file })
  await openFirstRound(app)
  const { entries } = await app.call('session', '')
  await app.call('record', entries.at(-1).hash, [
    { type: 'countdown-set', endsAt: new Date(Date.now() + 600_000).toISOString() },
  ])
  const [hall] = await Promise.all([app.page.context().waitForEvent('page'), app.press('Open the hall display')])
  const before = await hall.getByRole('timer').innerText()
  await app.press('Open the hall display')
  await app.sees('open already')

  const staff = await app.page.context().newCDPSession(app.page)
  await staff.send('Debugger.enable')
  const paused = new Promise((done) => staff.once('Debugger.paused', done))
  await staff.send('Runtime.evaluate', { expression: 'setTimeout(() => { debugger })' })
  await paused
  const first = await hall.getByRole('timer').innerText()
  await expect.poll(() => hall.getByRole('timer').innerText()).not.toBeOneOf([before, first])
  await staff.send('Debugger.resume')
})
