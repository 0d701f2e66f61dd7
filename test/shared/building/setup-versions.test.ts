import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { versionWarnings } from '@shared/building/findings'
import { setupText, withVersion } from '@shared/building/setup'
import { readSetup } from '@shared/import/setup-file'
import { say } from '@shared/messages'
import { must, problemsOf, rowSetup } from '../../support/auctions'
import { fixture, readJson } from '../../support/files'

const read = (json) => readSetup(Buffer.from(JSON.stringify(json)))
const written = (setup) => JSON.parse(setupText(setup))

test.each(['version-2', 'version-4'])('the setup in %s is read and written whole', (folder) => {
  const path = fixture(`${folder}/setup.json`)
  expect(written(must(readSetup(readFileSync(path))))).toEqual(readJson(path))
})

test('version 1 keeps the later fields as any unknown ones, without effect, and says so', () => {
  const json = written(rowSetup())
  json.floors[0].building = 7
  json.floors[0].lots[0].note = 'anything'
  const setup = must(read(json))
  expect([setup.floors[0].building, setup.floors[0].lots[0].note]).toEqual([undefined, undefined])
  expect(written(setup)).toEqual(json)
  expect(versionWarnings(setup).map((text) => say('en', text))).toEqual([
    expect.stringMatching(/no effect: building and note/),
  ])
  expect(problemsOf(read({ ...json, version: 2 }))).toMatch(/building/)
})

test('version 2 does the same with the fields of version 3, and with names that look like them', () => {
  const json = written(rowSetup(4, { version: 2 }))
  Object.assign(json.auction, { ties: 'by height', tie: 1 })
  json.uses[0].windowPerM2 = 9
  const setup = must(read(json))
  expect({ ties: setup.auction.ties, window: setup.uses[0].windowPerM2 }).toEqual({})
  expect(written(setup)).toEqual(json)
})

test('a field that was without effect stays so when the setup gets a later version', () => {
  const json = written(rowSetup())
  json.floors[0].lots[0].reservePerM2 = 99
  const setup = must(read(json))
  const upgraded = must(read(written(withVersion({ ...setup, auction: { ...setup.auction, ties: 'queue' } }))))
  expect(upgraded.version).toBe(3)
  expect(upgraded.floors[0].lots[0].reservePerM2).toBeUndefined()
})

test('a setup becomes version 2 only when it uses something of it', () => {
  const setup = rowSetup()
  expect(withVersion(setup).version).toBe(1)
  expect(withVersion({ ...setup, floors: [{ ...setup.floors[0], building: 'Annex' }] }).version).toBe(2)
})
