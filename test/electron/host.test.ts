// The built host under Node, against a stand-in. That shows its wiring, and nothing of how Electron itself behaves.
import { mkdirSync, readFileSync, renameSync } from 'node:fs'
import { homedir } from 'node:os'
import { expect, test } from 'vitest'
import { bidsCsv, rowAuction } from '../support/auctions'
import { openFirstRound } from '../support/browser'
import { savedSetup } from '../support/editor'
import { sharedBrowser } from '../support/open-app'
import { readPdf } from '../support/pdf'
import { append } from '../support/school'
import { startHost } from './host'

test('a round through the preload’s bridge, with its hall, its handout and its backup', async () => {
  const { file, path, write } = await rowAuction()
  mkdirSync(path('stick'))
  const { app, call, chosen, dialogs, nextLoad, pages, ended } = await startHost(await sharedBrowser())
  chosen.push(file, path('stick'))
  await app.press(/Open an auction/)
  await app.go('History')
  // The stand-in has no Documents folder, as where that is redirected.
  expect(dialogs[0].defaultPath).toBe(homedir())
  await app.press('Choose a backup folder')
  await app.go('Rounds')
  await openFirstRound(app)
  expect(await call('keepsAwake')).toBe(true)
  await app.choose(() => app.press('Import bids'), write('bids.csv', bidsCsv('P,A+B,700', 'Q,A,300')))
  await app.press('Record 2 bids')
  await app.press('Close and solve')
  await app.press(/^Close/)
  await app.press('Publish round 1')

  const [hall] = await Promise.all([nextLoad(), app.press('Open the hall display')])
  await hall
    .getByText(/700\.00 a month/)
    .first()
    .waitFor()
  await app.press('Open the hall display')
  await hall.evaluate('window.beforeCrash = true')
  await Promise.all([nextLoad(), call('crash', pages.indexOf(hall))])
  await hall
    .getByText(/700\.00 a month/)
    .first()
    .waitFor()
  expect([await hall.evaluate('window.beforeCrash'), pages.filter(Boolean).length]).toEqual([undefined, 2])
  expect(await call('open', 0, 'solids://app/index.html')).toEqual({ action: 'deny' })

  await app.press('Handout')
  const handout = await app.download(() => app.press('Save PDF'))
  expect((await readPdf(handout.path)).text).toContain('700.00')
  await app.go('Rounds')
  await app.press('Open round 2')
  await app.sees('Round 2 is open')
  await call('close', 0)
  expect(await ended).toEqual([0, null])
  expect(readFileSync(path('stick/row-backup.solids'), 'utf8')).toBe(readFileSync(file, 'utf8'))
  expect(app.errors).toEqual([])
})

test('a save that fails is told, one that is cancelled is not, and another page gets no answer', async () => {
  const { app, call } = await startHost(await sharedBrowser())
  await app.sees('Try the sample')
  await call('download', 'cancelled.pdf', 'done', 'cancelled')
  await call('download', 'full.pdf', 'done', 'interrupted')
  await call('download', 'pulled.pdf', 'updated', 'interrupted')
  await app.sees('pulled.pdf was not saved')
  expect((await app.text()).match(/\w+\.pdf/g)).toEqual(['full.pdf', 'pulled.pdf'])
  await expect(call('invoke', 'solids://other/', 'call', 'about', [])).rejects.toThrow('Not our window')
})

async function withUnsavedName() {
  const { file, path } = await rowAuction()
  mkdirSync(path('stick'))
  append(file, { type: 'backup-folder-set', folder: path('stick') })
  const host = await startHost(await sharedBrowser(), file)
  await host.app.press('Building')
  await host.app.field('Name of the floor').fill('Souterrain')
  return { ...host, file, path }
}

test('closing saves the drawing, with what is still being typed, and waits for its backup', async () => {
  const { call, ended, path } = await withUnsavedName()
  await call('close', 0)
  await ended
  expect(savedSetup(path('stick/row-backup.solids')).floors[0].name).toBe('Souterrain')
})

test('where the drawing cannot be saved, closing says so once', async () => {
  const { app, call, ended, file } = await withUnsavedName()
  renameSync(file, `${file}.away`)
  await call('close', 0)
  await app.sees('the window stays open')
  await expect.poll(() => Promise.race([call('close', 0), ended])).toEqual([0, null])
})
