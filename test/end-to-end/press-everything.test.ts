// Presses every button and menu item, in Dutch, on a small school with long names and a letterhead.
import { mkdirSync, readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { createRecord } from '@main/record/auction-file'
import { replay } from '@shared/auction/evolve'
import { phaseOf } from '@shared/auction/phase'
import { must } from '../support/auctions'
import { launch } from '../support/browser'
import { callerOf } from '../support/calls'
import { serve, solids } from '../support/cli'
import { fixture, scratch } from '../support/files'
import { pressEverything } from '../support/pressing/press-everything'
import { CREATED, EVENTS_UNTIL, LEASE, LOGO, SETUP } from '../support/pressing/states'

let browser
beforeAll(
  async () => void (browser = await launch(['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'])),
)
afterAll(() => browser.close())

const inputs = scratch()
const FILES = {
  '.csv': inputs.write('lijst.csv', 'bieder;naam;soort;kavels;huur\nB2;Mevrouw Wiśniewska;social;1.N1;500\n'),
  '.dxf': fixture('drawings/hole.dxf'),
  '.json': inputs.write('gebouw.json', SETUP),
  '.docx': inputs.write('huurcontract.docx', LEASE),
  '.png': LOGO,
  'image/*': LOGO,
  '.txt': fixture('version-3/saved-list.txt'),
}
const fileFor = (types) => FILES[types.split(',')[0]]

const ANSWERS = [
  [/^Code of bieder/, 'B2\n'],
  [/^Uw biedernummer/, 'B2'],
  [/^Ruimte, rij 2/, '1.N2'],
  [/^(Huur|Uw bod|Verhogen naar)|per maand/, '720'],
]
/** Twelve dice also make an id, a reason and a password. */
const ANY_TEXT = '361524361524'
function textFor({ name, type, isInDialog }) {
  const answer = ANSWERS.find(([label]) => label.test(name))?.[1]
  if (answer || !isInDialog) return answer
  return { date: '2027-03-01', time: '23:59', text: ANY_TEXT, textarea: ANY_TEXT, password: ANY_TEXT }[type]
}

const LAPTOP = { locale: 'nl-NL', viewport: { width: 1366, height: 768 }, fileFor, textFor }

function recordOf(events, folder = scratch()) {
  must(createRecord(folder.path('school.solids'), CREATED, events))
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

async function pressInWindow(newRecord) {
  const home = scratch()
  mkdirSync(home.path('stick'))
  recordOf(EVENTS_UNTIL.preparing, home)
  const host = await serve(['serve', '--port', '0'], { HOME: home.folder, USERPROFILE: home.folder })
  onTestFinished(() => host.stop())
  const call = await callerOf(host.address)
  let head = ''
  let auction
  const stateNow = async () => {
    const session = await call('session', head)
    if (!session) return null
    auction = replay(
      session.entries.map(({ event }) => event),
      session.known > 0 ? auction : undefined,
    )
    head = session.entries.at(-1)?.hash ?? head
    return `${session.path} ${phaseOf(auction)}`
  }
  let firstState
  return pressEverything(browser, {
    ...LAPTOP,
    async restart(page, { mustLoad }) {
      if (firstState === undefined) await page.addInitScript(keepChooserIn, home.folder)
      const path = newRecord()
      await (path ? call('openAuction', path).then(must) : call('closeAuction'))
      firstState = await stateNow()
      if (mustLoad || !path) await loadAfresh(page, host.address)
      else await page.getByTitle(path).waitFor()
    },
    hasLeft: async () => (await stateNow()) !== firstState,
  })
}

function show(r) {
  process.stdout.write(JSON.stringify(r.stats) + ' pressed ' + r.pressed.length + '\n' + r.faults.join('\n') + '\n')
}

test.each(Object.keys(EVENTS_UNTIL))('the window, in the phase %s', { timeout: 900_000 }, async (phase) => {
  const r = await pressInWindow(() => recordOf(EVENTS_UNTIL[phase]))
  show(r)
  expect(r.faults.length).toEqual(0)
})
