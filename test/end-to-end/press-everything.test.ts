// Presses every button and menu item, in Dutch, on a small school with long names and a letterhead.
import { mkdirSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createRecord } from '@main/record/auction-file'
import { readRecord } from '@main/record/read'
import { replay } from '@shared/auction/evolve'
import { phaseOf } from '@shared/auction/phase'
import { standingCode } from '@shared/auction/standing'
import { must } from '../support/auctions'
import { goToRounds, launch } from '../support/browser'
import { callerOf } from '../support/calls'
import { useCheapPasswords } from '../support/cheap-passwords'
import { solids } from '../support/cli'
import { scratch } from '../support/files'
import { hostInThisProcess } from '../support/hosts'
import { fileFor, textFor } from '../support/pressing/answers'
import { pressEverything } from '../support/pressing/press-everything'
import { CREATED, EVENTS_UNTIL } from '../support/pressing/states'

const LAPTOP = { locale: 'nl-NL', viewport: { width: 1366, height: 768 }, fileFor, textFor }
const PHONE = { ...LAPTOP, viewport: { width: 360, height: 640 } }

let browser
beforeAll(async () => {
  browser = await launch(['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'])
})
afterAll(() => browser.close())

function recordOf(events, { folder = scratch(), created = CREATED } = {}) {
  must(createRecord(folder.path('school.solids'), created, events))
  return folder.path('school.solids')
}

/** Loads a page anew, with nothing left in the browser's storage. */
async function loadAfresh(page, address) {
  await page.goto('about:blank')
  const devTools = await page.context().newCDPSession(page)
  const origin = address.startsWith('file:') ? 'file://' : new URL(address).origin
  await devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb,local_storage' })
  await page.goto(address)
}

/** Runs in the page. The window's own file chooser must not lead out of the test's folder. */
function keepChooserIn(home) {
  const text = Response.prototype.text
  Response.prototype.text = async function () {
    const inHome = (_, value) =>
      value?.places ? { ...value, places: [home], parent: value.path === home ? null : value.parent } : value
    return JSON.stringify(JSON.parse(await text.call(this), inHome))
  }
}

/** `prepare(call)` opens an auction as it is to be walked, or leaves the start screen. */
async function pressInWindow(prepare) {
  useCheapPasswords()
  const home = scratch()
  mkdirSync(home.path('stick'))
  recordOf(EVENTS_UNTIL.preparing, { folder: home })
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, home.folder)
  const host = await hostInThisProcess()
  onTestFinished(() => host.stop().finally(vi.unstubAllEnvs))
  const call = await callerOf(host.address)

  let head = ''
  let auction
  const stateNow = async () => {
    const session = await call('session', head)
    if (!session) return { path: null }
    const events = session.entries.map(({ event }) => event)
    auction = replay(events, session.known > 0 ? auction : undefined)
    head = session.entries.at(-1)?.hash ?? head
    return { path: session.path, phase: phaseOf(auction) }
  }
  let start
  return pressEverything(browser, {
    ...LAPTOP,
    async restart(page, { mustLoad }) {
      if (!start) await page.addInitScript(keepChooserIn, home.folder)
      await prepare(call)
      start = await stateNow()
      if (mustLoad || !start.path) await loadAfresh(page, host.address)
      else await page.getByTitle(start.path).waitFor()
      await goToRounds(page)
    },
    hasLeft: async () => JSON.stringify(await stateNow()) !== JSON.stringify(start),
  })
}

async function pressOnPage(events, flags, device, hashOf = () => '') {
  const file = recordOf(events)
  const path = scratch().path('page.html')
  await solids('page', file, '--out', path, ...flags)
  const address = pathToFileURL(path).href + hashOf(must(readRecord(file)).auction)
  return pressEverything(browser, { ...device, restart: (page) => loadAfresh(page, address) })
}

const opening = (newRecord) => async (call) => must(await call('openAuction', newRecord()))

function expectNoFaults({ faults, pressed, missed }, leastPresses) {
  expect(faults).toEqual([])
  expect(missed.length, `Seen after edits, and not found again: ${missed.join(', ')}`).toBeLessThan(3)
  expect(pressed.length).toBeGreaterThanOrEqual(leastPresses)
}

describe('the window', { timeout: 600_000 }, () => {
  test.each(Object.keys(EVENTS_UNTIL))('in the phase %s', async (phase) => {
    expectNoFaults(await pressInWindow(opening(() => recordOf(EVENTS_UNTIL[phase]))), 10)
  })

  test('on the start screen', async () => {
    expectNoFaults(await pressInWindow((call) => call('closeAuction')), 10)
  })
})

describe('the bidder’s page, on a phone', () => {
  test('before round 1', async () => {
    expectNoFaults(await pressOnPage(EVENTS_UNTIL.preparing, [], PHONE), 15)
  })

  test('from the link on a slip', async () => {
    const link = (auction) => `#${standingCode(auction, 2, auction.bidders.find('B2'))}`
    expectNoFaults(await pressOnPage(EVENTS_UNTIL.published, [], PHONE, link), 15)
  })
})

test.each(['preparing', 'open'])('the desk copy, in the phase %s', async (phase) => {
  expectNoFaults(await pressOnPage(EVENTS_UNTIL[phase], ['--desk'], LAPTOP), 8)
})
