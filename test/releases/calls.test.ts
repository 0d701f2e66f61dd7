// A program that calls the browser host as a release's window did keeps working. A release may only add to the answers.
import { copyFileSync, readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { callerOf } from '../support/calls'
import { serve } from '../support/cli'
import { fixture, readJson, scratch } from '../support/files'

let host
let call
beforeAll(async () => {
  host = await serve(['serve', '--port', '0'])
  call = await callerOf(host.address)
})
afterAll(() => host.stop())

const head = async () => (await call('session', '')).entries.at(-1).hash
const record = async (...events) => call('record', await head(), events)
const done = { ok: true, value: [] }

test('the browser host answers the calls of the first release', async () => {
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

test('the browser host answers the calls that were released with version 3', async () => {
  const path = scratch().path('a.solids')
  copyFileSync(fixture('version-3/leases.solids'), path)
  const text = (pattern) => ({ ok: true, value: expect.stringMatching(pattern) })
  const reach = { ok: true, value: { copies: [], beyond: [{ key: expect.any(String) }] } }
  const ZIP_IN_BASE64 = /^UEsD/

  expect(await call('openAuction', path)).toEqual(done)
  expect(await call('exampleLease', 'nl')).toEqual(text(ZIP_IN_BASE64))
  const template = readFileSync(fixture('version-3/inputs/lease.docx'), 'base64')
  expect(await call('addTemplate', 'shop', 'winkel.docx', template)).toMatchObject({ ok: true })
  expect(await call('leases', { bidder: 'V1', language: 'nl' })).toMatchObject({
    value: { files: [{ name: 'V1', base64: expect.stringMatching(ZIP_IN_BASE64) }], warnings: expect.any(Array) },
  })
  expect(await call('printout', { kind: 'summary', language: 'en' })).toEqual(
    text(/^<!doctype html>.*Voormalige Ambachtsschool/s),
  )
  expect(await call('bidderPage', false)).toEqual(text(/^<!doctype html>/))
  expect(await call('study', 'allotment', { setup: readJson(fixture('version-3/inputs/setup.json')) })).toMatchObject({
    value: { spaces: 12, placeable: 12 },
  })
  expect(await call('anonymousRecord')).toEqual(text(/"anonymous":true/))
  expect(await call('reachOfDetails')).toMatchObject(reach)
  expect(await call('eraseDetails', await head(), ['K1'], 'Op verzoek')).toMatchObject(reach)
  expect(await call('setPassword', await head(), 'een vast wachtwoord', false)).toMatchObject(reach)
  await call('closeAuction')
  await call('openAuction', path)
  expect(await call('session', '')).toMatchObject({ password: 'needed', backup: null, conflict: null })
  expect(await call('unlock', 'een vast wachtwoord')).toEqual({ ok: true })
  expect(await call('session', '')).toMatchObject({ password: 'given' })
})
