import { expect, test } from 'vitest'
import { readTypedNumber } from '@shared/bids/typed-number'
import { LANGUAGES, say } from '@shared/messages'

const read = (typed, form, language) => {
  const result = readTypedNumber(typed, form, language)
  return result.ok ? result.value : say('en', result.problems[0])
}

test.each([
  ['€ 12,50', { unit: '€/m²' }, 12.5],
  ['€12.50 per m2', { unit: '€/m²' }, 12.5],
  ['12,-', { unit: '€/m²' }, 12],
  ['EUR 1.237,50', { unit: '€' }, 1237.5],
  ['1 100', { unit: 'm²' }, 1100],
  ['60 m2', { unit: 'm²' }, 60],
  ['30%', { unit: '%' }, 30],
  [',06', { unit: 'm/m²' }, 0.06],
  ['0.065', { unit: 'm/m²' }, 0.065],
  ['0,06 m/m²', { unit: 'm/m²' }, 0.06],
  ['4.200', { takesThousands: true }, 4200],
  ['40 persons', { unit: 'persons', whole: true }, 40],
  ['-12,5°', { unit: '°', min: -360 }, -12.5],
])('%s is read alike in both languages', (typed, form, number) => {
  expect(LANGUAGES.map((language) => read(typed, form, language))).toEqual([number, number])
})

test('three decimals go by the language, and the other sign is asked about', () => {
  expect(read('6,125', { unit: 'm' }, 'nl')).toBe(6.125)
  expect(read('6.125', { unit: 'm' }, 'en')).toBe(6.125)
  expect(read('6.125', { unit: 'm' }, 'nl')).toBe('“6.125” can be read in two ways. Type 6125 or 6,125.')
})

test('thousands of euros go by the language, and a third decimal is not taken for them', () => {
  expect(read('1.100', { unit: '€' }, 'nl')).toBe(1100)
  expect(read('1,100', { unit: '€' }, 'en')).toBe(1100)
  expect(read('932,935', { unit: '€' }, 'nl')).toMatch(/two ways. Type 932935, or/)
})

test.each([
  ['30%', { unit: '€' }, /Type a number/],
  ['€ 30', { unit: '%' }, /Type a number/],
  ['1€2', { unit: '€' }, /Type a number/],
  ['', {}, /needs a number/],
  ['1,5', { whole: true }, /whole number/],
  ['-1', {}, /at least 0/],
  ['115%', { unit: '%', max: 100 }, /at most 100/],
])('“%s” is refused', (typed, form, reason) => {
  expect(read(typed, form, 'nl')).toMatch(reason)
})
