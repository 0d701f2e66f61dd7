import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { lastOfLog, log } from '@main/system/log'
import { rowAuction, rowSetup } from '../../support/auctions'
import { callerOf } from '../../support/calls'
import { serve, solidsWith, start } from '../../support/cli'
import { fixture, scratch } from '../../support/files'

const logIn = (folder) => readFileSync(join(folder, 'logs', 'solids.log'), 'utf8')

test('commands are logged by their names and problems, without a name, an amount or a path', async () => {
  const { file, path, bids } = await rowAuction(rowSetup(), ['Merk1,Piet Merkteken,home,no'])
  const run = solidsWith({ SOLIDS_DATA: path('data') })
  await run('round', file, bids('Merk1,A,1234.56'))
  await run('decline', file, '--bidder', 'Merk1', '--reason', 'Merkteken is ziek')
  await run('status', path('Merkteken.solids'))
  await run('Merkteken')
  const log = logIn(path('data'))
  expect(log).toMatch(/recorded types=round-solved[^]*command name=round status=0[^]*name=decline status=2/)
  expect(log).toContain('refused name=status problems=disk.missing')
  expect(log).not.toMatch(/Merk|1234\.?56|test-/)
})

test('an error that nothing catches is logged, and the app goes on', async ({ onTestFinished }) => {
  const { folder } = scratch()
  const host = await serve(['serve', '--port', '0'], { SOLIDS_DATA: folder }, 'stray-error.mjs')
  onTestFinished(async () => void (await host.stop()))
  const call = await callerOf(host.address)
  expect(await call('supportReport')).toContain('fault origin=uncaught RangeError')
  expect(logIn(folder)).not.toMatch(/Merkteken|1234\.56/)
})

test('a fault in the service or in a worker is logged with its place in the source', async ({ onTestFinished }) => {
  const { folder } = scratch()
  const host = await serve(['serve', (await rowAuction()).file, '--port', '0'], { SOLIDS_DATA: folder })
  onTestFinished(async () => void (await host.stop()))
  const call = await callerOf(host.address)
  await expect(call('Merkteken')).rejects.toThrow()
  expect(await call('study', 'allotment', { setup: {} })).toMatchObject({ ok: false })
  expect(logIn(folder)).toMatch(/origin=service Error\s+at src-main\/service\/dispatcher\.ts:\d+/)
  expect(logIn(folder)).toMatch(/origin=worker TypeError[^]*at src-main\/studies\/allotment\.ts:\d+/)
  expect(logIn(folder)).not.toContain('Merkteken')
})

test('the log rotates, and one that cannot be written stops nothing', async () => {
  const { folder, write } = scratch()
  vi.stubEnv('SOLIDS_DATA', folder)
  for (let ms = 0; ms < 3000; ms++) log({ event: 'call', name: 'long'.repeat(100), ms })
  const sizes = readdirSync(join(folder, 'logs')).map((name) => statSync(join(folder, 'logs', name)).size)
  expect(sizes).toHaveLength(2)
  expect(Math.max(...sizes)).toBeLessThan(501_000)
  expect(lastOfLog(1)).toEqual([expect.stringContaining('ms=2999')])
  vi.unstubAllEnvs()
  const ended = await start(['spaces', fixture('version-1/setup.json'), '--json'], { SOLIDS_DATA: write('a file', '') })
    .ended
  expect([ended.status, ended.stderr, JSON.parse(ended.stdout).spaces.length]).toEqual([0, '', 10])
})
