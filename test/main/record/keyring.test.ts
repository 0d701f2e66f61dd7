import { cpSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createKeyring } from '@main/record/keyring'
import { readRecord } from '@main/record/read'
import { createOpenFile } from '@main/service/open-file'
import { unlock } from '@main/service/privacy'
import { must } from '../../support/auctions'
import { fixture, scratch } from '../../support/files'

const PASSWORD = 'een vast wachtwoord'
const SEALED = fixture('version-3/password.solids')

const firstName = (auction) => auction.bidders.all[0].name

/** A window, and two files under the same password. */
function windowWith(startPassword) {
  const { path } = scratch()
  for (const name of ['a.solids', 'b.solids']) cpSync(SEALED, path(name))
  const nothing = async () => {}
  const window = createOpenFile(nothing, nothing, startPassword)
  const nameOnOpening = async (name) => {
    must(await window.open(path(name)))
    return firstName(window.current().auction())
  }
  return { window, nameOnOpening }
}

test('a password opens a record only for the keyring that has it', () => {
  expect(firstName(must(readRecord(SEALED, createKeyring(PASSWORD))).auction)).toBe('Pia')
  expect(firstName(must(readRecord(SEALED, createKeyring())).auction)).toBe('')
})

test('a typed password also opens the next file, and is forgotten on closing', async () => {
  const { window, nameOnOpening } = windowWith(undefined)
  expect(await nameOnOpening('a.solids')).toBe('')
  must(unlock(window.current(), PASSWORD))
  expect(await nameOnOpening('b.solids')).toBe('Pia')
  await window.close()
  expect(await nameOnOpening('a.solids')).toBe('')
  await window.close()
})

test('the password that the program started with outlasts closing', async () => {
  const { window, nameOnOpening } = windowWith(PASSWORD)
  await nameOnOpening('a.solids')
  await window.close()
  expect(await nameOnOpening('a.solids')).toBe('Pia')
  await window.close()
})
