// A program that was written against a release keeps working. Never change the answers; a release may only add to them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { serve, solids } from '../support/cli'
import { fixture, readJson, scratch } from '../support/files'

/** These hold sentences for people, which a release may word anew. */
const SENTENCES = ['message', 'reason', 'problems', 'notes']

function withAnyWording(value, isSentence = false) {
  if (Array.isArray(value)) return value.map((item) => withAnyWording(item, isSentence))
  if (typeof value === 'string' && isSentence) return expect.stringMatching(/\w/)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withAnyWording(item, SENTENCES.includes(key))]),
  )
}

test.each(['version-1', 'version-2'])('the commands give the answers that were released with %s', async (version) => {
  const folders = { KEPT: fixture(version), NEW: scratch().folder }
  const placed = (text) => text.replace(/^(KEPT|NEW)\b(.*)/, (_, name, rest) => join(folders[name], rest))
  for (const { command, status, json } of readJson(fixture(`${version}/answers.json`))) {
    const answer = await solids(...command.split(' ').map(placed))
    const released = JSON.parse(JSON.stringify(json), (_, value) => (typeof value === 'string' ? placed(value) : value))
    expect(answer, command).toMatchObject({ status, json: withAnyWording(released) })
  }
})

test('the exports have the columns and fields that were released', async () => {
  const { path } = scratch()
  const file = fixture('version-2/whole.solids')
  const rowsOf = (csv) => Papa.parse(readFileSync(csv, 'utf8'), { header: true, skipEmptyLines: true }).data
  await solids('export', file, 'rent-roll', '--out', path('roll.csv'), '--lang', 'en')
  expect(rowsOf(path('roll.csv'))).toMatchObject(rowsOf(fixture('version-2/rent-roll.csv')))
  await solids('export', file, 'next-setup', '--out', path('next.json'))
  expect(readJson(path('next.json'))).toMatchObject(readJson(fixture('version-2/next-setup.json')))
})

test('the browser host answers the calls of the first release', async ({ onTestFinished }) => {
  const host = await serve(['serve', '--port', '0'])
  onTestFinished(async () => void (await host.stop()))
  const { origin } = new URL(host.address)
  const cookie = (await fetch(host.address, { redirect: 'manual' })).headers.get('set-cookie').split(';')[0]
  const call = async (method, ...args) => {
    const body = JSON.stringify({ method, args })
    return (await (await fetch(`${origin}/call`, { method: 'POST', headers: { cookie, origin }, body })).json()).value
  }
  const record = async (...events) => call('record', (await call('session', '')).entries.at(-1).hash, events)
  const done = { ok: true, value: [] }
  const path = scratch().path('a.solids')
  const bid = (bidder, rent) => ({ bidder, lots: ['A'], rent, use: 'any', shaft: '', extras: [] })

  expect(await call('createAuction', path, readJson(fixture('version-1/setup.json')))).toEqual(done)
  expect(
    await record(
      {
        type: 'bidders-registered',
        bidders: ['P', 'Q'].map((id) => ({ id, name: '', type: 'home', allOrNothing: false })),
      },
      { type: 'round-opened', round: 1, seed: 'seed' },
      { type: 'bids-entered', bids: [bid('P', 500), bid('Q', 400)] },
      { type: 'round-closed', round: 1 },
    ),
  ).toEqual(done)
  expect(await call('solve', null)).toEqual(done)
  expect(await call('hall')).toMatchObject({ round: 1, stage: 'closed', result: null })
  expect(await call('study', 'why', { round: 1, bidder: 'Q', lots: ['A'] })).toMatchObject({
    value: { won: false, winningLevel: 500 },
  })
  expect(await call('verify')).toMatchObject({ value: { problems: [] } })
  await call('closeAuction')
  expect(await call('openAuction', path)).toEqual(done)
  expect(await call('session', '')).toMatchObject({ known: 0, viewOnly: null, work: null })
})
