// No Safari runs here. Chromium stands in for it, less all that MDN's tables say iOS 15.0 lacks.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { standingCode } from '@shared/auction/standing'
import { readCode } from '@shared/bids/bid-code'
import { writeSavedList } from '@shared/bids/saved-list'
import { faultsInScript, features } from '../../.ci/old-phones'
import { bidsCsv, must } from '../support/auctions'
import { solids } from '../support/cli'
import { photoOfPdf } from '../support/pdf'
import { schoolAuction, schoolSetup } from '../support/school'
import { open } from '../support/open-app'

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true, locale: 'nl-NL' }

/** Playwright's own script in the page needs these. */
const NEEDED_TO_TEST = ['checkVisibility']

function takeAway(lacking) {
  for (const { owner, member } of lacking) {
    const global = owner === 'TypedArray' ? Object.getPrototypeOf(Int8Array) : globalThis[owner]
    if (!member) delete globalThis[owner]
    else
      for (const holder of [global, global?.prototype, owner === 'Window' && globalThis])
        if (holder) Reflect.deleteProperty(holder, member.replace(/_static$/, ''))
  }
}

async function oldPhone(path) {
  const phone = await open.page(path, PHONE)
  const lacking = features().filter(({ isOld, member }) => !isOld && !NEEDED_TO_TEST.includes(member))
  await phone.page.addInitScript(takeAway, lacking)
  await phone.page.reload()
  return phone
}

async function schoolInRound2() {
  const { file, path, write } = await schoolAuction(schoolSetup())
  await solids('round', file, write('1.csv', bidsCsv('H1,1.Z1,700', 'V1,1.Z1,650')))
  await solids('page', file, '--out', path('page.html'))
  return { file, path, write }
}

test('the build refuses what iOS 15 cannot run', () => {
  expect(
    faultsInScript('[].toSorted(); /(?<!a)b/.test(""); Object.groupBy([], String)', ['es.array.to-sorted']),
  ).toEqual([expect.stringContaining('lookbehind'), 'groupBy() without a polyfill'])
})

test('on an old phone a bidder loads a photo of his slip, bids, and gets his list back from a file', async () => {
  const { file, path, write } = await schoolInRound2()
  await solids('print', file, 'slips', '--bidder', 'V1', '--out', path('slip.pdf'))
  const phone = await oldPhone(path('page.html'))
  expect(await phone.page.evaluate('[typeof structuredClone, typeof Object.groupBy]')).toEqual([
    'undefined',
    'undefined',
  ])
  // The first time he cancels, of which such a phone tells nothing.
  const [chooser] = await Promise.all([
    phone.page.waitForEvent('filechooser'),
    phone.press('Maak een foto van de code'),
  ])
  expect(await chooser.element().evaluate((input) => input.isConnected)).toBe(true)
  await phone.choose(
    () => phone.press('Maak een foto van de code'),
    write('photo.jpg', await photoOfPdf(path('slip.pdf'))),
  )
  await phone.press('Alles met de kleinste stap verhogen')
  await phone.press('Ruimte erbij')
  await phone.page.getByRole('checkbox', { name: '0.N3,' }).tap()
  await phone.field(/^Uw bod/).fill('412,50')
  await phone.press('Op mijn lijst zetten')
  const kept = await phone.download(() => phone.press('Bewaren als bestand'))
  await phone.look('old-phone-bids', phone.page, true)
  await phone.page.evaluate('localStorage.clear()')
  await phone.page.reload()
  await phone.choose(() => phone.press('Een bewaarde lijst openen'), kept.path)
  await phone.press('Mijn biedingen inleveren')
  const { building } = must(readRecord(file)).auction
  expect(must(readCode(building, await phone.page.locator('.code-text').textContent()))).toMatchObject({
    bidder: 'V1',
    round: 2,
    bids: [
      { lots: ['1.Z1'], rent: 69_800, madeFrom: 65_000 },
      { lots: ['0.N3'], rent: 41_250 },
    ],
  })
})

test('a list comes back from its link, and replaces a newer one only when he says so', async () => {
  const { file, path } = await schoolInRound2()
  const site = createServer((_, response) =>
    response.setHeader('Content-Type', 'text/html').end(readFileSync(path('page.html'))),
  )
  await once(site.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => site.close().closeAllConnections())
  const { auction } = must(readRecord(file))
  const address = `http://127.0.0.1:${site.address().port}/`
  const phone = await open.site(`${address}#${standingCode(auction, 2, auction.bidders.find('V1'))}`, PHONE)
  const rent = phone.field(/^Verhogen naar/)
  await rent.fill('720')
  await phone.press('Bewaren als link')
  const link = await phone.field(/naar een notitie|in een notitie/).inputValue()
  await phone.look('kept-link', phone.page, true)
  await rent.fill('730')
  await phone.page.goto(link)
  await phone.press('Annuleren')
  expect(await rent.inputValue()).toBe('730')
  await rent.fill('9'.repeat(600))
  await phone.sees('Bewaar uw lijst')
  await phone.page.goto(link.slice(0, -20))
  await phone.sees('niet compleet')
  await phone.page.goto(link)
  await phone.press('Vervangen')
  await expect.poll(() => rent.inputValue()).toBe('720')
  expect(phone.requests.filter((url) => url.includes('solids-list'))).toEqual([])
})

test('an older list adds its spaces to a newer slip, also from a mail and under another name of the building', async () => {
  const { file, path, write } = await schoolInRound2()
  const { auction } = must(readRecord(file))
  const line = { lots: '0.N3', rent: '400', use: 'home', shaft: '', extras: '', isRaise: false }
  const kept = writeSavedList({
    of: ':Oude naam',
    bidder: 'V1',
    type: 'social',
    allOrNothing: false,
    round: 1,
    lines: [line],
  })
  const phone = await open.page(path('page.html'), PHONE)
  await phone.type('Of plak de code hier', standingCode(auction, 2, auction.bidders.find('V1')))
  await phone.press('Start')
  await phone.type('Of plak de code hier', `${kept} Verstuurd vanaf mijn iPhone`)
  await phone.press('Lijst openen')
  await phone.sees('Biedingen (2)')
  expect(await phone.text()).toMatch(/voor ronde 2.*€ 650,00 wint nu niet.*Begane grond/s)
  expect((await solids('round', file, write('lijst.txt', kept))).json.refused).toMatchObject([
    { message: expect.stringContaining('hands nothing in') },
  ])
})
