// Whoever holds the file can write it anew. `verify` must then not call it the record that the hall saw.
import { copyFileSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { rowAuction } from '../../support/auctions'
import { useCheapPasswords } from '../../support/cheap-passwords'
import { run, solids, solidsWith } from '../../support/cli'
import { fixture, scratch } from '../../support/files'
import { forgedCopy } from '../../support/forging'

/** A forged copy, in which a losing bid is lower too. */
const forged = (file, change) =>
  forgedCopy(file, (...entry) => JSON.parse(JSON.stringify(change(...entry)).replace('"rent":50,', '"rent":40,')))

async function played() {
  const { file, round } = await rowAuction()
  await round('P,A,100', 'Q,A,50')
  return { file, ...(await solids('status', file)).json }
}

test('the seal starts with the fingerprint, and both are proven by the record that had them', async () => {
  const { file, fingerprint, seal } = await played()
  expect(seal).toMatch(new RegExp(`^${fingerprint}(-[0-9A-F]{4}){4}$`))
  for (const code of [fingerprint, seal, seal.replaceAll('-', '').toLowerCase()])
    expect((await solids('verify', file, '--fingerprint', code)).json).toMatchObject({
      ok: true,
      fingerprintProven: true,
      seals: [{ round: 1, seal }],
    })
  expect((await solids('verify', file, '--fingerprint', `${fingerprint}-0000-0000-0000-0000`)).status).toBe(5)
})

test('an old fingerprint on one entry, or in a file that was never converted, makes the record damaged', async () => {
  const { file, fingerprint } = await played()
  for (const change of [
    (entry, was, isLast) => (isLast ? { ...entry, was } : entry),
    (entry, was) => ({ ...entry, was }),
  ])
    expect(await solids('verify', forged(file, change), '--fingerprint', fingerprint)).toMatchObject({
      status: 5,
      json: { problems: [expect.stringContaining('no conversion gave it')] },
    })
})

test('a record that passes for converted proves no fingerprint, says so first, and has no seal', async () => {
  const { file, fingerprint, seal } = await played()
  const converted = forged(file, (entry, was) => ({ ...entry, key: undefined, was }))
  expect((await solids('verify', converted, '--fingerprint', fingerprint)).json).toMatchObject({
    ok: true,
    fingerprintProven: false,
    seals: [],
  })
  expect((await run(['verify', converted, '--fingerprint', fingerprint])).stdout).toMatch(
    /^The fingerprint \S+ is not proven/,
  )
  expect((await solids('verify', converted, '--fingerprint', seal)).status).toBe(5)
})

const withoutDetails = (file) => readFileSync(file, 'utf8').replace(/"details":.*/g, '"details":{}}')
const stripped = (file) => scratch().write('stripped.solids', withoutDetails(file).replace(/,"key":\{.*?\}/, ''))

test('stripping the key is damage, and stripping the details gets a note', async () => {
  useCheapPasswords()
  const { file, round } = await rowAuction()
  expect((await solids('verify', stripped(file))).json).toMatchObject({
    ok: true,
    notes: [expect.stringContaining('missing from 1 entry, first from entry 2')],
  })
  expect((await run(['verify', stripped(file)])).stdout).not.toContain('The record is sound')
  await solidsWith({ SOLIDS_NEW_PASSWORD: 'een lang geheim' })('password', file)
  await round('P,A,100')
  expect((await solids('verify', stripped(file))).status).toBe(5)

  copyFileSync(fixture('version-3/password.solids'), file)
  expect((await solids('verify', stripped(file))).status).toBe(5)
})
