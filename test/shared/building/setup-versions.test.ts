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

test('a setup of version 2 is read and written whole', () => {
  const path = fixture('version-2/setup.json')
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

test('a setup becomes version 2 only when it uses something of it', () => {
  const setup = rowSetup()
  expect(withVersion(setup).version).toBe(1)
  expect(withVersion({ ...setup, floors: [{ ...setup.floors[0], building: 'Annex' }] }).version).toBe(2)
})
