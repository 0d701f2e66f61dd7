import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { homedir } from 'node:os'
import { expect, test } from 'vitest'
import { rowAuction, rowSetup } from '../support/auctions'
import { giveReason, openFirstRound } from '../support/browser'
import { solids } from '../support/cli'
import { useApp } from '../support/use-app'

const open = useApp()

test('the laptop dies in an open round, and the auction goes on from the stick', async () => {
  const { path, bids } = await rowAuction()
  const file = path('day.solids')
  const stick = path('stick')
  mkdirSync(stick)
  await solids('new', file, '--setup', path('setup.json'), '--bidders', path('bidders.csv'), '--backup', stick)
  const app = await open({ file })
  await openFirstRound(app)
  await app.sees(/Backup \d\d:\d\d:\d\d/)
  renameSync(stick, path('pulled'))
  await app.sees('Nothing has reached the backup since')
  await app.choose(() => app.press('Import bids'), bids('P,A,100', 'Q,B,77', 'R,C,5'))
  await app.press('Record 3 bids')
  await app.sees('3 bids')
  await app.look('backup-gone')
  renameSync(path('pulled'), stick)
  await app.sees(/Backup \d\d:\d\d:\d\d/)
  await app.look('backup-back')

  const copy = path('stick/day-backup.solids')
  await app.crash(copy)
  await app.sees('This is a backup')
  expect(await app.button('Close and solve').isDisabled()).toBe(true)
  expect(readdirSync(stick)).toEqual(['day-backup.solids'])
  await app.look('backup-opened')
  await app.press('Go on from this backup…')
  expect(await app.field('Folder').inputValue()).toBe(homedir())
  await app.type('Folder', path(''))
  await app.button('day.solids').waitFor()
  await app.type(app.page.getByRole('dialog').getByRole('textbox').last(), 'second-laptop')
  await app.page.getByText('This is a backup').waitFor({ state: 'detached' })
  await app.press('Close and solve')
  await app.sees(/182\.00/)
  expect(readFileSync(copy)).toEqual(readFileSync(file))
  await app.press('Publish round 1')
  await app.sees('Round 1 is published')
  await app.call('closeAuction')

  // The old laptop starts after all, takes a bid without the stick, and then gets the stick back.
  renameSync(stick, path('pulled'))
  await app.crash(file)
  await app.choose(() => app.press('Import bids'), bids('R,D,9'))
  await app.press('Record 1 bid')
  await app.sees('4 bids')
  renameSync(path('pulled'), stick)
  await app.sees('went on in two places')
  expect(await app.button('Close and solve').isDisabled()).toBe(true)
  await app.press('NL')
  await app.look('copies-band')
  await app.press('Vergelijken en kiezen…')
  expect(await app.text()).toMatch(/Dit bestand.*Ronde 1 is open.*1 bod.*reservemap.*Ronde 1 is bekendgemaakt/s)
  await app.look('copies-choice')
  await app.press('Verder met dit bestand…')
  await app.field('Reden').fill('De reservelaptop was een proef')
  await app.press('Hier verdergaan')
  await app.sees(/Kopie \d\d:\d\d:\d\d/)
  expect((await solids('round', path('second-laptop.solids'), bids('P,A,200'))).status).toBe(2)
})

test('another file is opened only after asking, and the auction stays open if it fails', async () => {
  const { file, write } = await rowAuction()
  const other = await rowAuction(rowSetup(2, { name: 'The other one' }))
  const app = await open({ file })
  await openFirstRound(app)
  await app.call('askToOpen', other.file)
  await app.sees('which is open now')
  await app.look('open-other')
  await app.press('Cancel')
  await app.call('askToOpen', write('broken.solids', 'no auction'))
  await app.press('Close and open')
  await app.sees('broken.solids')
  expect((await app.call('session', '')).path).toBe(file)
  await app.call('askToOpen', other.file)
  await app.press('Close and open')
  await app.sees('The other one')
  expect(await app.text()).not.toContain('broken.solids')
})

test('the hall sees the fingerprint and then the dice; a winner is renamed only with a reason', async () => {
  const { file, bids } = await rowAuction(rowSetup(4, { auction: { lottery: 'public', rounds: 1 } }))
  const app = await open({ file })
  await openFirstRound(app)
  await app.choose(() => app.press('Import bids'), bids('P,A,100', 'Q,A,100', 'R,C,5'))
  await app.press('Record 3 bids')
  await app.press('Close round 1')
  await app.sees('waits for the public draw')
  const [hall] = await Promise.all([app.page.waitForEvent('popup'), app.press('Open the hall display')])
  const fingerprint = await hall.locator('code').innerText()
  await app.call('record', (await app.call('session', '')).entries.at(-1).hash, [
    { type: 'backup-folder-set', folder: null },
  ])
  await app.press('Hold the draw')
  await app.sees(fingerprint)
  await app.field('The dice').fill('3615243617')
  expect(await app.button('Record and solve').isDisabled()).toBe(true)
  await app.field('The dice').fill('3615243612')
  await app.look('draw')
  await app.press('Record and solve')
  await hall.getByRole('img', { name: '3 6 1 5 2 4 3 6 1 2' }).waitFor()
  expect(await hall.locator('code').innerText()).toBe(fingerprint)
  await app.look('hall-draw', hall)
  await app.button('Publish round 1').waitFor()
  await app.menu('More', /^Reopen/)
  await giveReason(app, 'A bid was missed', /^Reopen/)
  await app.choose(() => app.press('Import bids'), bids('R,D,100'))
  await app.press('Record 1 bid')
  await app.press('Close and solve')
  await hall.getByText(`bids were changed. The dice stand. Before the throw the code was ${fingerprint}`).waitFor()
  expect(await hall.locator('code').innerText()).not.toBe(fingerprint)
  await app.look('hall-reopened', hall)
  await app.press('Publish round 1')

  await app.press('Bidders')
  await app.page.getByText('Rui').first().click()
  await app.press(/^Edit|^Change/)
  await app.field('Name').fill('Rui Costa')
  expect(await app.button('Save').isDisabled()).toBe(true)
  await app.look('bidder-reason')
  await giveReason(app, 'Surname was missing', 'Save')
  await app.press('History')
  await app.sees('from “Rui” to “Rui Costa”')
  await app.press('Verify the record')
  await app.sees('The record is sound')
  await app.look('verified')
  expect((await solids('verify', file, '--fingerprint', fingerprint)).json.ok).toBe(true)
})

test('staff check their laptop from the start screen, and find the licences', async () => {
  const app = await open()
  await app.look('start')
  await app.press('Check this laptop')
  await app.press('Start the check')
  await app.sees('This laptop is ready', 90_000)
  await app.look('self-check')
  await app.press('Close')
  const { path } = await rowAuction()
  mkdirSync(path('stick'))
  expect(await app.call('selfCheck', path('stick'))).toMatchObject({ backup: { ok: true } })
  expect(readdirSync(path('stick'))).toEqual([])
  expect(await app.call('selfCheck', path('no stick'))).toMatchObject({ solver: { ok: true }, backup: { ok: false } })

  await app.press('About')
  await app.page.getByText('@fontsource/source-serif-4').click()
  expect(await app.page.locator('details[open]').innerText()).toMatch(/SIL OPEN FONT LICENSE/i)
  await app.look('about')
  const names = (await app.call('about')).licences.map(({ name }) => name)
  expect(names).toEqual(
    expect.arrayContaining([
      'highs',
      'react',
      'konva',
      'zxing-wasm',
      '@e965/xlsx',
      '@fontsource-variable/inter',
      'commander',
    ]),
  )
})

test('the backup goes to the folder that was typed, however slowly it answers, and never to the one before', async () => {
  const { file, path } = await rowAuction()
  const app = await open({ file })
  await openFirstRound(app)
  await app.press('No backup')
  await app.type('Folder', path('stick'))
  await app.sees('There is no such file or folder')
  expect(await app.button('Use this folder').isDisabled()).toBe(true)
  await app.look('chooser-no-folder')

  mkdirSync(path('stick'))
  let answer
  const pressed = new Promise((resolve) => (answer = resolve))
  await app.page.route('**/call', (route) => pressed.then(() => route.continue()))
  await app.type('Folder', path('stick'))
  await app.press('Use this folder')
  answer()
  await app.sees(/Backup \d\d:\d\d:\d\d/)
  expect(readdirSync(path('stick'))).toEqual(['row-backup.solids'])
})
