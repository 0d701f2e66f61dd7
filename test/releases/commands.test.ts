// A program that was written against a release keeps working. Never change the answers; a release may only add to them.
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { WITHHELD } from '@shared/auction/state/personal-fields'
import { solids, solidsWith } from '../support/cli'
import { fixture, readJson, scratch } from '../support/files'

/** These hold sentences for people, which a release may word anew. */
const SENTENCES = ['message', 'reason', 'problems', 'notes', 'warnings']

function withAnyWording(value, isSentence = false) {
  if (Array.isArray(value)) return value.map((item) => withAnyWording(item, isSentence))
  if (typeof value === 'string' && isSentence && value !== WITHHELD) return expect.stringMatching(/\w/)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withAnyWording(item, SENTENCES.includes(key))]),
  )
}

/** As in a shell, a word such as `SOLIDS_PASSWORD=secret` sets a variable for that command. */
const isVariable = (word) => word.startsWith('SOLIDS_')

test.each(['version-1', 'version-2', 'version-3', 'version-4'])(
  'the commands give the answers of %s',
  async (version) => {
    const folders = { KEPT: fixture(version), NEW: scratch().folder }
    mkdirSync(join(folders.NEW, 'stick'))
    const placed = (text) => text.replace(/^(KEPT|NEW)\b(.*)/, (_, name, rest) => join(folders[name], rest))
    for (const { command, status, json } of readJson(fixture(`${version}/answers.json`))) {
      const words = command.split(' ').map(placed)
      const env = Object.fromEntries(words.filter(isVariable).map((word) => word.split('=')))
      const answer = await solidsWith(env)(...words.filter((word) => !isVariable(word)))
      const released = JSON.parse(JSON.stringify(json), (_, value) =>
        typeof value === 'string' ? placed(value) : value,
      )
      expect(answer, command).toMatchObject({ status, json: withAnyWording(released) })
    }
  },
)

const rowsOf = (csv) => Papa.parse(readFileSync(csv, 'utf8'), { header: true, skipEmptyLines: true }).data

test('the exports have the columns and fields that were released', async () => {
  const { path } = scratch()
  const file = fixture('version-2/whole.solids')
  await solids('export', file, 'rent-roll', '--out', path('roll.csv'), '--lang', 'en')
  expect(rowsOf(path('roll.csv'))).toMatchObject(rowsOf(fixture('version-2/rent-roll.csv')))
  await solids('export', file, 'next-setup', '--out', path('next.json'))
  expect(readJson(path('next.json'))).toMatchObject(readJson(fixture('version-2/next-setup.json')))
})

test('the rent roll has the charges and details that were released with version 3', async () => {
  const roll = scratch().path('roll.csv')
  const unlocked = solidsWith({ SOLIDS_PASSWORD: 'tweede-wachtwoord' })
  await unlocked('export', fixture('version-3/whole.solids'), 'rent-roll', '--out', roll, '--lang', 'en')
  expect(rowsOf(roll)).toMatchObject(rowsOf(fixture('version-3/rent-roll.csv')))
})
