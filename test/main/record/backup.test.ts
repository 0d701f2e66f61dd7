import {
  appendFileSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { openRecord } from '@main/record/auction-file'
import { withBackup } from '@main/record/copies/backup'
import { readRecord } from '@main/record/read'
import { restore } from '@main/record/copies/recovery'
import { createOpenFile } from '@main/service/open-file'
import { openingOf } from '@shared/auction/opening'
import { bidsCsv, must, rowAuction, terms } from '../../support/auctions'
import { solids, start } from '../../support/cli'

async function backedUp(prepare = (stick) => stick) {
  const { file, path } = await rowAuction()
  const stick = path('stick')
  mkdirSync(stick)
  prepare(stick)
  const open = withBackup(must(openRecord(file)))
  onTestFinished(open.close)
  must(open.append([{ type: 'backup-folder-set', folder: stick }, openingOf(open.auction())]))
  const { file: copy } = await open.flush()
  const bid = (rent) => must(open.append([{ type: 'bids-entered', bids: [terms('P', 'A', rent)] }]))
  const isUpToDate = (path = copy) => readFileSync(path, 'utf8') === readFileSync(file, 'utf8')
  return { file, stick, open, copy, bid, isLevel: isUpToDate }
}

test('a bid reaches the backup by itself, after the clerk has his answer', async () => {
  const { bid, isLevel: isUpToDate } = await backedUp()
  bid(10)
  expect(isUpToDate()).toBe(false)
  await expect.poll(() => isUpToDate(), { timeout: 20_000 }).toBe(true)
})

test('a stick that is pulled is noticed without a step, and catches up when it is back', async () => {
  const { open, stick, bid, isLevel: isUpToDate } = await backedUp()
  const { at } = open.backup()
  renameSync(stick, `${stick}-out`)
  await expect.poll(() => open.backup().problem, { timeout: 20_000 }).not.toBeNull()
  bid(10)
  expect(await open.flush()).toMatchObject({ at, problem: { key: 'problem.at' } })
  renameSync(`${stick}-out`, stick)
  await expect.poll(() => open.backup().problem, { timeout: 20_000 }).toBeNull()
  expect(isUpToDate()).toBe(true)
})

test('a copy that was cut short is completed; one that holds anything else is left, and another is begun', async () => {
  const { open, copy, bid, isLevel: isUpToDate } = await backedUp()
  truncateSync(copy, 700)
  bid(10)
  await open.flush()
  expect(isUpToDate()).toBe(true)
  appendFileSync(copy, 'written by another laptop')
  const foreign = readFileSync(copy, 'utf8')
  bid(20)
  const { file } = await open.flush()
  expect(file).toBe(copy.replace('.solids', '-2.solids'))
  expect(isUpToDate(file)).toBe(true)
  expect(readFileSync(copy, 'utf8')).toBe(foreign)
})

test('the backup of another auction with the same name is not touched', async () => {
  const { copy: first } = await backedUp()
  const name = first.split(/[\\/]/).at(-1)
  const { stick, isLevel: isUpToDate } = await backedUp((folder) => {
    writeFileSync(join(folder, name), readFileSync(first))
    return folder
  })
  expect(readFileSync(join(stick, name))).toEqual(readFileSync(first))
  expect(readdirSync(stick)).toHaveLength(2)
  expect(isUpToDate()).toBe(true)
})

test('a stick that is chosen late gets each round as it was published', async () => {
  const { file, path, round } = await rowAuction()
  await round('P,A,1')
  const afterFirst = readFileSync(file, 'utf8')
  await round('P,A,2')
  mkdirSync(path('stick'))
  const open = withBackup(must(openRecord(file)))
  onTestFinished(open.close)
  must(open.append([{ type: 'backup-folder-set', folder: path('stick') }]))
  const { file: copy } = await open.flush()
  expect(readdirSync(path('stick'))).toHaveLength(3)
  expect(readFileSync(copy.replace('-backup', '-round-1'), 'utf8')).toBe(afterFirst)
})

test(
  'a virus scanner that holds each file for a moment stops nothing; one that never lets go is named',
  { tags: 'slow' },
  async () => {
    const { path, write } = await rowAuction()
    const scanned = (times, ...args) => start(args, { HELD_FOR: times }, 'scanner.mjs').ended
    const file = path('scanned.solids')
    expect(
      await scanned('2', 'new', file, '--setup', path('setup.json'), '--bidders', path('bidders.csv')),
    ).toMatchObject({ status: 0 })
    expect(await scanned('2', 'round', file, write('1.csv', bidsCsv('P,A,7')))).toMatchObject({ status: 0 })
    expect((await solids('status', file)).json.results).toMatchObject([{ totalRent: 7 }])
    expect(readdirSync(path('')).filter((name) => name.startsWith('scanned'))).toEqual(['scanned.solids'])
    expect(await scanned('999', 'round', file, write('2.csv', bidsCsv('P,A,8')))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('scanned.solids'),
    })
  },
)

/** What the window says on opening a file, and whether it is only to look at. */
async function onOpening(path) {
  const window = createOpenFile(
    async () => {},
    () => {},
  )
  const notices = must(await window.open(path))
  const seen = { notices, isViewOnly: window.current().viewOnly !== null, entries: window.current().entries().length }
  await window.close()
  return seen
}

test('a backup that a torn write ended points to the one that went on', async () => {
  const { open, copy, bid } = await backedUp()
  appendFileSync(copy, Buffer.alloc(150))
  bid(10)
  const { file: next } = await open.flush()
  expect((await onOpening(copy)).notices).toContainEqual({ key: 'backup.laterBeside', values: { file: next } })
  expect((await onOpening(next)).notices).toEqual([])
})

test('a file that is behind its backup takes no entry, whatever the copy is called, until staff choose it', async () => {
  const { file, open, copy, bid } = await backedUp()
  const older = readFileSync(file)
  bid(10)
  bid(20)
  await open.flush()
  open.close()
  writeFileSync(file, older)
  const other = copy.replace('-backup', ' of Tuesday')
  renameSync(copy, other)
  const bids = join(dirname(file), 'bids.csv')
  writeFileSync(bids, bidsCsv('Q,B,5'))
  const refused = await solids('round', file, bids)
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/P bids €.20.00.*2 steps more.*--go-on/s) })
  expect((await solids('page', file, '--desk', '--out', `${file}.html`)).status).toBe(2)
  expect((await solids('status', file)).stderr).toContain('went on elsewhere')
  expect((await solids('round', file, bids, '--round', '3', '--go-on', 'A trial')).status).toBe(2)
  renameSync(dirname(copy), `${dirname(copy)}-out`)
  expect((await solids('round', file, bids)).status).toBe(2)
  renameSync(`${dirname(copy)}-out`, dirname(copy))
  expect(readFileSync(file)).toEqual(older)
  expect(readdirSync(dirname(copy))).toEqual([basename(other)])

  expect((await solids('round', file, bids, '--go-on', 'The other was a trial')).json.totalRent).toBe(5)
  expect((await solids('round', file, bids)).json.round).toBe(2)
  expect((await solids('verify', file)).json.ok).toBe(true)
  expect(await solids('round', other, bids)).toMatchObject({ status: 2, stderr: expect.stringContaining('two places') })
})

test('a backup in the auction’s own folder gets a warning', async () => {
  const { path, folder } = await rowAuction()
  const made = await solids(
    'new',
    path('b.solids'),
    '--setup',
    path('setup.json'),
    '--bidders',
    path('bidders.csv'),
    '--backup',
    folder,
  )
  expect(made).toMatchObject({ status: 0, stderr: expect.stringContaining('own folder') })
})

test('a backup that is damaged near its end opens, and goes on, up to the damage', async () => {
  const { file, open, copy, bid } = await backedUp()
  const intactBytes = readFileSync(file)
  bid(10)
  bid(20)
  await open.flush()
  open.close()
  writeFileSync(copy, readFileSync(copy).fill(0, intactBytes.length + 20, intactBytes.length + 60))
  expect(await onOpening(copy)).toMatchObject({ isViewOnly: true, notices: [{ key: 'backup.damaged' }] })
  must(restore(copy, file.replace('.solids', '-again.solids')))
  const restored = must(readRecord(file.replace('.solids', '-again.solids')))
  expect(restored.bytes.subarray(0, intactBytes.length)).toEqual(intactBytes)
  expect(restored.auction.rounds[0].book.size).toBe(0)
})

test('a copy of a round is told from an auction that staff named like one', async () => {
  const { file, path, round } = await rowAuction()
  await round('P,A,1')
  copyFileSync(file, path('own-round-1.solids'))
  mkdirSync(path('stick'))
  const open = withBackup(must(openRecord(file)))
  must(open.append([{ type: 'backup-folder-set', folder: path('stick') }]))
  const { file: copy } = await open.flush()
  open.close()
  copyFileSync(file, path('other-round-1.solids'))
  const files = [copy.replace('-backup', '-round-1'), path('own-round-1.solids'), path('other-round-1.solids')]
  const seen = []
  for (const each of files) seen.push((await onOpening(each)).isViewOnly)
  expect(seen).toEqual([true, false, false])
})

test('on a laptop where the stick has another name, the backup goes on to that stick', async () => {
  const { file, open, stick, copy } = await backedUp()
  open.close()
  renameSync(stick, `${stick}-e`)
  const restored = file.replace('.solids', '-again.solids')
  must(restore(join(`${stick}-e`, basename(copy)), restored))
  expect(must(readRecord(restored)).auction.backupFolder).toBe(`${stick}-e`)
  expect((await solids('verify', restored)).json.ok).toBe(true)
})
