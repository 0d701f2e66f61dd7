// Finds the names and details of erased bidders in other bidders' details and in staff's free texts.
import { idKey } from '../basics/ids'
import { unique } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { WITHHELD } from './personal-details'

/** The texts by which erased bidders could be recognised. */
export interface NamesToErase {
  /** Whole names, except those that a remaining bidder has too. */
  readonly names: readonly string[]
  /** Whole details, the longest first: names, surnames with their prefix, addresses, emails and long numbers. */
  readonly values: readonly string[]
  /** The single words of their names and of their representatives' names. */
  readonly words: readonly string[]
}

const WORD = /[\p{L}\p{M}\p{N}]+/gu
/** Words that identify nobody: a number, a word such as "van" or "the", and "bidder" or "tenant". */
const COMMON_WORD = /^(\p{N}.*|\p{Ll}{3}|[Bb]idder|[Bb]ieder|[Tt]enant|[Hh]uurder)$/u
/** Such as "de Wit" or "van der Berg". */
const PREFIXED_SURNAME = /(?: \p{Ll}{2,3})+ \p{Lu}\p{L}+/gu
const DIGIT_SEPARATOR = '[ .()-]{0,2}'
const SHORTEST_NAME = 3
/** A number with fewer digits, such as a year or a postcode, is shared by many. */
const LEAST_DIGITS = 6
/** A shorter word of a name must have its capital, or "Goede Huur BV" would take every "huur" with it. */
const SHORTEST_IN_ANY_CASE = 7

const digitsOf = (text: string): string[] => text.match(/\d/g) ?? []
const withoutAccents = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '')

export function namesToEraseOf(erased: readonly Bidder[], others: readonly Bidder[]): NamesToErase {
  const isLongEnough = (text: string | undefined): text is string => (text?.length ?? 0) >= SHORTEST_NAME
  const otherNames = new Set(others.map(({ name }) => idKey(name)))
  const values = erased.flatMap(({ name, address, email, kept: keptColumns = {} }) => [
    name,
    address,
    email,
    ...(name.match(PREFIXED_SURNAME) ?? []).map((surname) => surname.trim()),
    ...Object.values(keptColumns).filter((text) => digitsOf(text).length >= LEAST_DIGITS || text.includes('@')),
  ])
  const words = erased.flatMap(({ name, representedBy }) => `${name} ${representedBy ?? ''}`.match(WORD) ?? [])
  return {
    names: unique(erased.map(({ name }) => name).filter((name) => isLongEnough(name) && !otherNames.has(idKey(name)))),
    values: unique(values.filter(isLongEnough)).sort((a, b) => b.length - a.length),
    words: unique(words.filter((word) => isLongEnough(word) && !COMMON_WORD.test(word))),
  }
}

/** The last nine digits, which are a phone number without its country code or leading zero. */
const lastDigitsOf = (number: string): string[] => digitsOf(number).slice(-9)

/** A phone or company number is found however its digits are grouped. */
function patternOf(value: string): RegExp {
  const isNumber = !/\p{L}/u.test(value) && digitsOf(value).length >= LEAST_DIGITS
  const mostPrefixDigits = digitsOf(value).length > 9 ? 5 : 0
  const body = isNumber
    ? `\\+?(?:\\d${DIGIT_SEPARATOR}){0,${mostPrefixDigits}}${lastDigitsOf(value).join(DIGIT_SEPARATOR)}`
    : value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  return new RegExp(`(?<![\\p{L}\\p{N}])${body}(?![\\p{L}\\p{N}])`, /^\p{L}+$/u.test(value) ? 'gu' : 'giu')
}

function wordKey(word: string): string {
  const plain = withoutAccents(word)
  return plain.length < SHORTEST_IN_ANY_CASE ? plain : plain.toLowerCase()
}

export function redactNames(text: string, { values, words }: Omit<NamesToErase, 'names'>): string {
  const lowerCaseText = text.toLowerCase()
  const digits = digitsOf(text).join('')
  const mayOccur = (value: string): boolean =>
    /\p{L}/u.test(value) ? lowerCaseText.includes(value.toLowerCase()) : digits.includes(lastDigitsOf(value).join(''))
  const withoutValues = values
    .filter(mayOccur)
    .reduce((redacted, value) => redacted.replace(patternOf(value), WITHHELD), text)
  // A word with an accent is no common word, so it is found in upper and lower case, however short it is.
  const accentedWords = new Set(words.filter((word) => /[^ -~]/.test(word)).map(idKey))
  const nameWords = new Set(words.map(wordKey))
  return withoutValues.replace(WORD, (word) =>
    nameWords.has(wordKey(word)) || accentedWords.has(idKey(word)) ? WITHHELD : word,
  )
}

export function mentions(text: string, namesToErase: Omit<NamesToErase, 'names'>): boolean {
  return redactNames(text, namesToErase) !== text
}
