// What the random days meet too seldom, or cannot reach: files of the first releases, forged files, and the commands.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { expect, onTestFinished, test } from 'vitest'
import { openRecord } from '@main/record/auction-file'
import { withBackup } from '@main/record/copies/backup'
import { restore } from '@main/record/copies/recovery'
import { createKeyring } from '@main/record/keyring'
import { readRecord } from '@main/record/read'
import { erase } from '@main/service/privacy'
import { say } from '@shared/messages'
import { bidsCsv, must, rowSetup } from '../../support/auctions'
import { useCheapPasswords } from '../../support/cheap-passwords'
import { solids, solidsWith } from '../../support/cli'
import { faultyDisk } from '../../support/faulty-disk'
import { fixture, scratch } from '../../support/files'
import { append } from '../../support/school'

const PASSWORD = 'een lang geheim'
const withPassword = solidsWith({ SOLIDS_PASSWORD: PASSWORD })
const LIST = `bidder,name,type,represented_by,partner
P,Pia Bakker,home,Piet de Jong,Els de Jong (ex)
Q,Els de Jong,home,,
`

/** Two of three rounds are played, and the stick has three copies. */
async function played(run = solids) {
  const files = scratch()
  const { path, write } = files
  const file = path('day.solids')
  mkdirSync(path('stick'))
  const inputs = ['--setup', write('setup.json', rowSetup()), '--bidders', write('list.csv', LIST), '--keep', 'partner']
  await run('new', file, ...inputs, '--backup', path('stick'))
  const round = (...rows) => solids('round', file, write('bids.csv', bidsCsv(...rows)))
  await round('P,A,100', 'Q,A,50')
  await round('P,A,200')
  const onStick = () => readdirSync(path('stick')).map((name) => [name, readFileSync(path(`stick/${name}`), 'utf8')])
  const withoutStick = async (act) => {
    renameSync(path('stick'), path('away'))
    await act()
    renameSync(path('away'), path('stick'))
  }
  return { ...files, file, round, onStick, withoutStick }
}

function changeLetterAfter(file, start) {
  const text = readFileSync(file, 'utf8')
  const at = text.indexOf(start) + start.length + 10
  writeFileSync(file, `${text.slice(0, at)}${text[at] === 'a' ? 'b' : 'a'}${text.slice(at + 1)}`)
}

/** A released file under a password, whose salt is changed after its backup was made. `before` is that backup. */
async function releasedWithChangedSalt() {
  const { path } = scratch()
  const file = path('day.solids')
  copyFileSync(fixture('version-3/password.solids'), file)
  mkdirSync(path('stick'))
  append(file, { type: 'backup-folder-set', folder: path('stick') })
  await solids('sign', file, '--bidder', 'P')
  const before = readFileSync(path('stick/day-backup.solids'), 'utf8')
  changeLetterAfter(file, '"salt":"')
  return { path, file, before }
}

test('damage to sealed details stays out of the sound backups, which take the next round all the same', async () => {
  useCheapPasswords()
  const { file, path, round } = await played(withPassword)
  changeLetterAfter(file, '"details":"')
  expect(await round('P,A,300')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/day-backup.solids has the same steps/),
  })
  expect((await withPassword('status', file)).status).toBe(5)
  for (const [name, roundsClosed] of [
    ['round-1', 1],
    ['round-2', 2],
    ['backup', 3],
  ])
    expect((await withPassword('status', path(`stick/day-${name}.solids`))).json).toMatchObject({ roundsClosed })
})

test('a changed salt makes the file damaged, and reaches no copy', async () => {
  useCheapPasswords()
  const { file, round, onStick } = await played(withPassword)
  const before = onStick()
  changeLetterAfter(file, '"salt":"')
  expect(await round('P,A,300')).toMatchObject({ status: 5, stderr: expect.stringContaining('not the one that') })
  expect(onStick()).toEqual(before)
})

test('in a released file, whose chain lacks the key, a changed salt is not taken for a lost password', async () => {
  const { path, file, before } = await releasedWithChangedSalt()
  expect(await solids('password', file, '--lost', '--remove')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Try it on the backup .*day-backup.solids/),
  })
  expect(readFileSync(path('stick/day-backup.solids'), 'utf8')).toBe(before)
})

test('a record that has lost details without an erasure takes them from no copy', async () => {
  useCheapPasswords()
  const { file, path } = await played()
  writeFileSync(file, readFileSync(file, 'utf8').replace(/"details":.*/, '"details":{}}'))
  await solidsWith({ SOLIDS_NEW_PASSWORD: PASSWORD })('password', file)
  expect(must(readRecord(path('stick/day-backup.solids'))).auction.bidders.find('P').name).toBe('Pia Bakker')
})

test('a round’s copy follows an erasure and a password, keeps what was not cut, and can be gone on from', async () => {
  useCheapPasswords()
  const { file, path, round, onStick } = await played()
  const forget = (...more) => solids('forget', file, '--bidder', 'Q', '--reason', 'Asked', ...more)
  const cuts = [{ bidder: 'P', place: 'partner', text: '[…] (ex)' }]
  const before = onStick()
  expect((await forget('--dry-run')).json).toEqual({ forgotten: ['Q'], copies: [], cuts })
  expect(onStick()).toEqual(before)
  expect(await forget()).toMatchObject({
    json: { cuts },
    stderr: expect.stringContaining('P, partner becomes: […] (ex)'),
  })
  await solidsWith({ SOLIDS_NEW_PASSWORD: PASSWORD })('password', file)
  expect((await round('P,A,300')).stderr).not.toContain('same steps')
  expect(onStick()).toHaveLength(4)

  must(restore(path('stick/day-round-1.solids'), path('again.solids')))
  expect((await withPassword('verify', path('again.solids'))).json.ok).toBe(true)
  expect(must(readRecord(path('again.solids'), createKeyring(PASSWORD))).auction.bidders.all).toMatchObject([
    { name: 'Pia Bakker', representedBy: 'Piet de Jong', kept: { partner: '[…] (ex)' } },
    { name: '' },
  ])
})

test('a text that a name was cut from cannot be altered either', async () => {
  const { file } = await played()
  await solids('forget', file, '--bidder', 'Q', '--reason', 'Asked')
  writeFileSync(file, readFileSync(file, 'utf8').replace('[…] (ex)', '[…] (ux)'))
  expect((await solids('verify', file)).status).toBe(5)
})

test('a folder that hangs or throws raises the alarm, is named by an erasure, and is used again afterwards', async () => {
  const disk = faultyDisk()
  onTestFinished(disk.restore)
  const { file, path } = await played()
  const open = withBackup(must(openRecord(file)))
  onTestFinished(open.close)
  await open.flush()
  disk.throwsIn = path('stick')
  expect(say('en', (await open.flush()).problem)).toContain('A fault of the program')
  disk.throwsIn = undefined
  disk.hangsIn = path('stick')
  const report = must(await erase(open, ['Q'], 'Asked'))
  expect(report.unreachableCopies).toContainEqual({ kind: 'folder-away', folder: path('stick') })
  expect(open.backup().problem.key).toBe('backup.slow')
  disk.wake()
  await disk.quiet()
  expect(open.backup().problem).toBeNull()
  expect(readFileSync(path('stick/day-backup.solids'))).toEqual(readFileSync(file))
})

const namesIn = (file, password = undefined) =>
  must(readRecord(file, createKeyring(password))).auction.bidders.all.map(({ name }) => name)

test('a stick that missed an erasure waits for the password, and never passes for erased', async () => {
  useCheapPasswords()
  const { file, path, round, onStick, withoutStick } = await played(withPassword)
  await withoutStick(() => withPassword('forget', file, '--bidder', 'Q', '--reason', 'Asked'))
  const [[, before]] = onStick()
  expect((await round('P,A,300')).stderr).toContain('day-backup.solids still has the personal details from before')
  expect(Object.fromEntries(onStick())['day-backup.solids']).toBe(before)
  expect(onStick().map(([name]) => name.slice(4, -7))).toEqual(['backup-2', 'backup', 'round-1', 'round-2', 'round-3'])
  await withPassword('sign', file, '--bidder', 'P')
  for (const [name] of onStick()) expect(namesIn(path(`stick/${name}`), PASSWORD)).toEqual(['Pia Bakker', ''])
})

test('a lost password takes nothing from a copy that was not under it, but a later erasure does', async () => {
  useCheapPasswords()
  const { file, path, withoutStick } = await played()
  await withoutStick(() => solidsWith({ SOLIDS_NEW_PASSWORD: PASSWORD })('password', file))
  await solids('password', file, '--lost', '--remove')
  expect(namesIn(path('stick/day-backup.solids'))).toEqual(['Pia Bakker', 'Els de Jong'])
  await solids('forget', file, '--bidder', 'Q', '--reason', 'Asked')
  expect(namesIn(path('stick/day-backup.solids'))).toEqual(['Pia Bakker', ''])
})

test('a sealed copy outlives a password that only seemed lost while its stick was away', async () => {
  const { path, file, before } = await releasedWithChangedSalt()
  renameSync(path('stick'), path('away'))
  expect((await solids('password', file, '--lost', '--remove')).status).toBe(0)
  renameSync(path('away'), path('stick'))
  expect((await solids('forget', file, '--losers', '--reason', 'Time')).stderr).toContain('day-backup.solids still has')
  expect(readFileSync(path('stick/day-backup.solids'), 'utf8')).toBe(before)
})

test('the list brings back neither the erased nor their names in others’ details, and what must stay is named', async () => {
  useCheapPasswords()
  const { file, path } = await played(withPassword)
  const pia = must(readRecord(file, createKeyring(PASSWORD))).auction.bidders.find('P')
  const open = must(openRecord(file, createKeyring(PASSWORD)))
  must(
    open.append([{ type: 'bidders-registered', bidders: [{ ...pia, address: 'p/a Els de Jong' }], reason: 'Moved' }]),
  )
  open.close()
  copyFileSync(file, path('day.bak'))
  expect((await withPassword('forget', file, '--bidder', 'Q', '--reason', 'Asked')).stderr).toMatch(
    /P, Address: Names someone who is erased, and stays.*day.bak holds this auction too/s,
  )
  await solids('password', file, '--lost', '--remove', '--bidders', path('list.csv'), '--keep', 'partner')
  const { bidders } = must(readRecord(file)).auction
  expect(bidders.find('P')).toMatchObject({ name: 'Pia Bakker', kept: { partner: '[…] (ex)' } })
  expect(bidders.find('Q')).toMatchObject({ name: '', isErased: true })
})

test('after a crash another stick in the same place does not say that the auction stayed here', async () => {
  const { file, path } = await played()
  writeFileSync(`${file}.lock`, JSON.stringify({ pid: 2 ** 30, host: hostname(), token: '' }))
  renameSync(path('stick'), path('away'))
  mkdirSync(path('stick'))
  const open = withBackup(must(openRecord(file)))
  onTestFinished(open.close)
  await open.flush()
  expect({ isAsked: open.mayHaveGoneOn(), written: readdirSync(path('stick')) }).toEqual({ isAsked: true, written: [] })
  open.denyGoneOn()
  expect((await open.flush()).file).toBe(path('stick/day-backup.solids'))
})
