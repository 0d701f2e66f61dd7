import { expect, test } from 'vitest'
import { catalogue } from '@shared/messages/catalogue'

const all = Object.entries(catalogue)
const keysWhere = (wrong) => all.filter(([, texts]) => wrong(...texts)).map(([key]) => key)

test('no text takes a bidder for a man, or a thing for a woman', () => {
  expect(
    keysWhere((en, nl) => /\b(he|his|him)\b/i.test(en) || /\b(hij|hem|haar|zijn (bod|biedingen))\b/i.test(nl)),
  ).toEqual([])
})

test('both languages of a text take the same values', () => {
  const names = (text) => [...new Set(text.match(/(?<=\{)\w+/g))].sort().join()
  expect(keysWhere((en, nl) => names(en) !== names(nl))).toEqual([])
})
