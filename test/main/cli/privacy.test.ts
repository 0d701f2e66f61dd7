// A marked name is planted in every field that can hold one, and every byte that the app wrote is searched for it.
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { createRecord, openRecord } from '@main/record/auction-file'
import { readRecord } from '@main/record/read'
import { fingerprintOf } from '@shared/auction/state/events'
import { bidder, bidsCsv, must, rowSetup } from '../../support/auctions'
import { useCheapPasswords } from '../../support/cheap-passwords'
import { dyingAt, solidsWith } from '../../support/cli'
import { fixture, keepForReview, scratch } from '../../support/files'
import { readPdf } from '../../support/pdf'

const PASSWORD = 'één geheim woord'
const LIST = `bidder,name,type,address,email,represented_by,phone,contact
B1,Wanda Winnaar,home,Winnaarsweg 1,winnaar@example.org,Lodewijk Merkteken,020 111,Nog Een Merkteken
B2,Lodewijk Merkteken,home,Merktekenlaan 2,merkteken@example.org,Oom Merkteken,Merkteken 020 222,Wanda Winnaar
B3,Nog Een Merkteken,home,,,,,
`

function filesWith(folder, pattern) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((each) => each.isFile())
  return files
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((path) => pattern.test(readFileSync(path, 'utf8')))
    .map((path) => relative(folder, path))
    .sort()
}

/** The app writes only in `folder`. What staff give it lies in `inputs`. */
function laptop(env = {}) {
  useCheapPasswords()
  const { folder, path } = scratch()
  const inputs = scratch()
  mkdirSync(path('stick'))
  const runWith = (variables) => solidsWith({ SOLIDS_DATA: path('data'), ...variables })
  return {
    folder,
    path,
    inputs,
    as: runWith,
    run: runWith(env),
    file: path('day.solids'),
    marked: (pattern = /merkteken/i) => filesWith(folder, pattern),
  }
}

function append(file, ...events) {
  const open = must(openRecord(file))
  must(open.append(events))
  open.close()
}

async function playedAuction(env = {}, envOfRounds = env) {
  const day = laptop(env)
  const { file, inputs, run } = day
  const setup = inputs.write('setup.json', rowSetup(2, { auction: { rounds: 2, activityRule: 'none' } }))
  await run(
    'new',
    file,
    '--setup',
    setup,
    '--bidders',
    inputs.write('list.csv', LIST),
    '--keep',
    'phone,contact',
    '--backup',
    day.path('stick'),
  )
  const runRound = day.as(envOfRounds)
  const bids = inputs.write('van Merkteken.csv', bidsCsv('B1,A+B,900', 'B2,A,300', 'Merkteken,A,1'))
  await runRound('round', file, bids, '--skip-refused')
  await runRound(
    'amend',
    file,
    '--bidder',
    'B2',
    '--lots',
    'A',
    '--rent',
    '310',
    '--reason',
    'Merkteken belde Wanda Winnaar',
  )
  await runRound(
    'amend',
    file,
    '--bidder',
    'B1',
    '--lots',
    'A+B',
    '--rent',
    '910',
    '--reason',
    'Verwisseld met merkteken',
  )
  await runRound('amend', file, '--bidder', 'B1', '--lots', 'A+B', '--rent', '920', '--reason', 'Tikfout')
  await runRound('round', file, inputs.write('2.csv', bidsCsv('B2,A,320')))
  return day
}

test(
  'erasing leaves no trace in any copy, changes no fingerprint, and is finished when a stick returns',
  { tags: 'slow' },
  async () => {
    const { file, path, run, marked: filesMarked } = await playedAuction()
    const removedBidder = bidder('B4', { name: 'Weg Merkteken', note: 'Merkteken' })
    append(file, { type: 'bidders-registered', bidders: [removedBidder] }, { type: 'bidder-removed', bidder: 'B4' })
    mkdirSync(path('other'))
    append(file, { type: 'backup-folder-set', folder: path('other') })
    mkdirSync(path('data/rehearsals'), { recursive: true })
    const rehearsal = { of: file, seed: 's', crowd: { bidders: 4, types: [] } }
    must(
      createRecord(path('data/rehearsals/r.solids'), { type: 'created', setup: rowSetup(), rehearsal }, [
        { type: 'bidders-registered', bidders: [removedBidder] },
      ]),
    )
    writeFileSync(`${file}.half-written.txt`, 'Merkteken')
    const before = (await run('verify', file)).json
    renameSync(path('stick'), path('away'))

    const { json } = await run(
      'forget',
      file,
      '--losers',
      '--reason',
      'Op verzoek van lodewijk merkteken, MERKTEKEN@example.org',
    )
    expect(json).toMatchObject({
      forgotten: ['B2', 'B3', 'B4'],
      warnings: [expect.stringContaining('stick is not there'), expect.any(String)],
    })
    expect(json.copies).toContain(path('data/rehearsals/r.solids'))
    expect(filesMarked()).toEqual(['backup', 'round-1', 'round-2'].map((name) => `away/day-${name}.solids`))
    renameSync(path('away'), path('stick'))
    expect((await run('forget', file, '--losers', '--reason', 'Again')).json.forgotten).toEqual([])
    expect(filesMarked()).toEqual([])
    expect(readdirSync(path('stick'))).toHaveLength(3)
    expect(filesMarked(/Winnaarsweg.*020 111/)).toHaveLength(7)
    expect((await run('verify', file)).json).toEqual(before)
    expect((await run('verify', path('stick/day-backup.solids'))).json).toEqual({
      ...before,
      areDetailsInDoubt: true,
      notes: [expect.stringContaining('followed a later erasure'), expect.stringContaining('details are missing')],
    })

    await run('print', file, 'report', '--out', path('report.pdf'))
    expect((await readPdf(path('report.pdf'))).text).toMatch(
      /Tikfout.*B2, B3,? and B4 were erased\. Reason: Op verzoek van \[…\]/,
    )
  },
)

test('a detail that was altered fails, and an auditor’s copy verifies without any', { tags: 'slow' }, async () => {
  const { file, path, run, inputs } = await playedAuction()
  const { fingerprints } = (await run('verify', file)).json
  const copy = inputs.path('auditor.solids')
  await run('export', file, 'anonymous-record', '--out', copy)
  expect(readFileSync(copy, 'utf8')).not.toMatch(/merkteken|winnaar|tikfout/i)
  expect((await run('verify', copy, '--fingerprint', fingerprints[0].fingerprint)).json).toMatchObject({
    ok: true,
    fingerprints,
  })
  expect((await run('sign', copy, '--bidder', 'B1')).status).toBe(2)
  expect((await run('export', file, 'anonymous-record', '--out', path('stick/day-backup.solids'))).status).toBe(2)
  expect(
    (await run('verify', inputs.write('altered.solids', readFileSync(file, 'utf8').replace('Wanda', 'Wendy')))).status,
  ).toBe(5)

  await run('print', file, 'dossier', '--bidder', 'B2', '--out', path('dossier.pdf'), '--lang', 'nl')
  keepForReview(path('dossier.pdf'))
  const { text } = await readPdf(path('dossier.pdf'))
  expect(text).toMatch(/Lodewijk Merkteken.*Oom Merkteken.*020 222.*320,00.*Merkteken belde \[…\]/)
  expect(text).not.toMatch(/Wanda|Winnaar|\bB[13]\b|9[012]0,00/)
})

test(
  'under a password nothing is in plain text, the day goes on without it, and losing it costs only the names',
  { tags: 'slow' },
  async () => {
    const {
      file,
      path,
      run,
      as: runWith,
      marked: filesMarked,
      inputs,
    } = await playedAuction({ SOLIDS_PASSWORD: PASSWORD }, {})
    const runWithoutPassword = runWith({})
    const anything = /merkteken|winnaar|tikfout|geheim/i
    expect(filesMarked(anything)).toEqual([])
    expect((await runWithoutPassword('verify', file)).json).toMatchObject({
      ok: true,
      notes: [expect.stringMatching(/not checked/)],
    })
    const exportRentRoll = (runCommand) => runCommand('export', file, 'rent-roll', '--out', inputs.path('roll.csv'))
    for (const refused of [
      await exportRentRoll(runWith({ SOLIDS_PASSWORD: 'wrong' })),
      await runWithoutPassword('print', file, 'contracts', '--out', path('c.pdf')),
    ])
      expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('password hides') })

    expect((await runWith({ SOLIDS_NEW_PASSWORD: 'een ander geheim' })('password', file)).status).toBe(2)
    await runWith({ SOLIDS_PASSWORD: PASSWORD.normalize('NFD'), SOLIDS_NEW_PASSWORD: 'een ander geheim' })(
      'password',
      file,
    )
    expect((await exportRentRoll(run)).status).toBe(2)
    expect((await exportRentRoll(runWith({ SOLIDS_PASSWORD: 'een ander geheim' }))).status).toBe(0)

    await runWith({ SOLIDS_NEW_PASSWORD: 'het derde geheim' })(
      'password',
      file,
      '--lost',
      '--bidders',
      inputs.path('list.csv'),
    )
    const runWithThirdPassword = runWith({ SOLIDS_PASSWORD: 'het derde geheim' })
    await runWithThirdPassword('export', path('stick/day-backup.solids'), 'rent-roll', '--out', inputs.path('roll.csv'))
    expect(readFileSync(inputs.path('roll.csv'), 'utf8')).toMatch(/Wanda Winnaar.*920/)
    expect(filesMarked(anything)).toEqual([])
    expect(readdirSync(path('stick'))).toHaveLength(3)
    expect((await runWithThirdPassword('verify', file)).json.ok).toBe(true)
  },
)

test(
  'a released file is converted with its copies, also one that went its own way, and keeps its fingerprints',
  { tags: 'slow' },
  async () => {
    const { file, path, run, marked: filesMarked } = laptop()
    cpSync(fixture('version-2/whole.solids'), file)
    const id = 'B9'
    append(
      file,
      { type: 'backup-folder-set', folder: path('stick') },
      { type: 'bidders-registered', bidders: [bidder(id, { name: 'Merkteken' })] },
    )
    const other = path('stick/day-backup-2.solids')
    cpSync(file, other)
    append(other, { type: 'bidders-registered', bidders: [bidder(id, { name: 'Merkteken', email: 'm@example.org' })] })
    cpSync(file, path('stick/day-backup.solids'))
    append(file, { type: 'erasure-planned', date: '2027-01-01' })
    expect(readFileSync(file, 'utf8')).toMatch(/^[^\n]*"version":[12]\}/)
    const old = fingerprintOf(must(readRecord(file)).entries.at(-1).hash)
    const { fingerprints } = (await run('verify', file)).json

    const forget = (...more) => run('forget', file, '--bidder', 'b9', '--reason', 'Asked', ...more)
    expect((await forget()).status).toBe(2)
    expect((await forget('--go-on', 'This laptop was used')).json.forgotten).toEqual([id])
    expect(filesMarked()).toEqual([])
    expect((await run('verify', file, '--fingerprint', old)).json).toMatchObject({
      ok: true,
      fingerprints,
      notes: expect.arrayContaining([expect.stringContaining('carried over')]),
    })
    expect((await run('verify', other)).json.ok).toBe(true)
    expect((await forget()).status).toBe(0)
  },
)

test(
  'a kill at any moment of erasing leaves the old file or the new, and the next try finishes',
  { tags: 'slow' },
  async () => {
    const { folder, file, path, run, marked: filesMarked } = await playedAuction()
    const snapshot = scratch().path('kept')
    cpSync(folder, snapshot, { recursive: true })
    const args = ['forget', file, '--losers', '--reason', 'Time']
    const states = new Set()
    for (let at = 1; ; at += 2) {
      cpSync(snapshot, folder, { recursive: true })
      const { wasKilled } = await dyingAt(at, 0.5, args, { SOLIDS_DATA: path('data') })
      if (!wasKilled) break
      const { bidders } = must(readRecord(file)).auction
      states.add(`${bidders.find('B2').name}, ${bidders.find('B2').isErased}`)
      for (const name of ['backup', 'round-1', 'round-2']) must(readRecord(path(`stick/day-${name}.solids`)))
      expect((await run(...args)).status).toBe(0)
      expect(filesMarked()).toEqual([])
    }
    expect([...states]).toEqual(['Lodewijk Merkteken, undefined', ', true'])
  },
)

test('ids that look like names get a warning, and the losers are known only at the end', async () => {
  const { file, run, inputs } = laptop()
  const list = inputs.write('list.csv', 'bidder,type\nB1,home\njan.devries,home\np@example.org,home\n')
  const { json } = await run('new', file, '--setup', inputs.write('setup.json', rowSetup()), '--bidders', list)
  expect(json.warnings).toMatchObject([
    { code: 'personal-id', message: expect.stringMatching(/jan.devries and p@example.org/) },
  ])
  expect((await run('forget', file, '--losers', '--reason', 'Too early')).status).toBe(2)
})

test(
  'an old file never puts erased names back in a copy, and destroys nothing that only a copy has',
  { tags: 'slow' },
  async () => {
    const { file, path, as: runWith, marked: filesMarked, inputs } = await playedAuction()
    const run = runWith({})
    const old = inputs.path('old.solids')
    cpSync(file, old)
    await run('forget', file, '--losers', '--reason', 'Time')
    const damaged = readFileSync(path('stick/day-round-1.solids'), 'utf8').replace('"created"', '"creatad"')
    writeFileSync(path('stick/day-round-1-2.solids'), damaged)
    const { stderr } = await runWith({ SOLIDS_NEW_PASSWORD: PASSWORD })('password', old, '--go-on', 'Mistake')
    expect(stderr).toMatch(/erase them again.*day-round-1-2.solids still has/s)
    await runWith({ SOLIDS_PASSWORD: PASSWORD })('password', old, '--remove')
    expect(filesMarked().filter((name) => !name.startsWith('stick/old-'))).toEqual([])

    const copies = ['day-backup', 'day-round-1-2'].map((name) => path(`stick/${name}.solids`))
    const before = copies.map((each) => readFileSync(each, 'utf8'))
    await runWith({ SOLIDS_NEW_PASSWORD: 'weer een geheim' })('password', old)
    await run('password', old, '--lost', '--remove')
    expect(copies.map((each) => readFileSync(each, 'utf8'))).toEqual(before)
    expect(before[1]).toBe(damaged)
  },
)
