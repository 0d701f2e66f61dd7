// Finds the names and details of erased bidders in other bidders' details and in staff's free texts.
import { idKey } from '../basics/ids'
import { unique } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { detailsOf, kindOfBidderField, WITHHELD, type BidderDetail } from './state/personal-fields'

/** Texts to take out of another text. */
export interface NamesToCut {
  /** Whole details, the longest first. */
  readonly values: readonly string[]
  /** Single words of names. */
  readonly words: readonly string[]
}

/** The texts by which erased bidders could be recognised, less those that a remaining bidder has too. */
export interface NamesToErase {
  /** For another bidder's details, since anyone may share a surname: whole names, addresses, emails and numbers. */
  readonly whole: NamesToCut
  /** For staff's free texts: also their surnames, and each word of their names and their representatives' names. */
  readonly inAnyForm: NamesToCut
}

const WORD = /[\p{L}\p{M}\p{N}]+/gu
const SHORT_WORD_OR_NUMBER = /^(\p{N}.*|\p{Ll}{3})$/u
const TITLE =
  /^(bidder|bieder|tenant|huurder|mevrouw|mevr|meneer|mijnheer|heer|dhr|mrs|miss|familie|family|fam|stichting)$/i
/** A number, a word such as "van" or "the", and a title identify nobody. */
const isCommonWord = (word: string): boolean => SHORT_WORD_OR_NUMBER.test(word) || TITLE.test(word)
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

const isLongEnough = (text: string): boolean => text.length >= SHORTEST_NAME
const isNumber = (text: string): boolean => !/\p{L}/u.test(text) && digitsOf(text).length >= LEAST_DIGITS
const keyOfValue = (text: string): string =>
  isNumber(text) ? lastDigitsOf(text).join('') : idKey(withPlainSpaces(text))
const withPlainSpaces = (text: string): string => text.replace(/\s+/g, ' ')

/** Each text in both ways that a computer may spell its accents. */
function longestFirst(texts: readonly string[]): string[] {
  const spellings = texts.map(withPlainSpaces).flatMap((text) => [text.normalize('NFC'), text.normalize('NFD')])
  return unique(spellings).sort((a, b) => b.length - a.length)
}

/** Of the kept columns only a long number or an email address points to one person. */
function isIdentifying({ field, text }: BidderDetail): boolean {
  const kind = kindOfBidderField(field)
  return kind === 'identity' || (kind === 'columns' && (digitsOf(text).length >= LEAST_DIGITS || text.includes('@')))
}

function identifyingTextsOf(bidders: readonly Bidder[]): string[] {
  return bidders.flatMap((bidder) => detailsOf(bidder).filter(isIdentifying)).map(({ text }) => text.trim())
}

const surnamesIn = (text: string): string[] => (text.match(PREFIXED_SURNAME) ?? []).map((surname) => surname.trim())
const wordsIn = (text: string): string[] => text.match(WORD) ?? []

export function namesToEraseOf(erased: readonly Bidder[], others: readonly Bidder[]): NamesToErase {
  const otherValues = new Set(identifyingTextsOf(others).map(keyOfValue))
  const values = identifyingTextsOf(erased).filter((text) => isLongEnough(text) && !otherValues.has(keyOfValue(text)))
  const whole = { values: longestFirst(values), words: [] }

  const otherNames = others.flatMap(({ name, representedBy }) => [name, redactNames(representedBy ?? '', whole)])
  const otherNameParts = new Set(otherNames.flatMap((name) => [...surnamesIn(name), ...wordsIn(name)]).map(idKey))
  const isTheirsAlone = (text: string): boolean => isLongEnough(text) && !otherNameParts.has(idKey(text))
  const surnames = erased.flatMap(({ name }) => surnamesIn(name)).filter(isTheirsAlone)
  const words = erased
    .flatMap(({ name, representedBy }) => wordsIn(`${name} ${representedBy ?? ''}`))
    .filter((word) => isTheirsAlone(word) && !isCommonWord(word))
  return { whole, inAnyForm: { values: longestFirst([...values, ...surnames]), words: unique(words) } }
}

/** The last nine digits, which are a phone number without its country code or leading zero. */
const lastDigitsOf = (number: string): string[] => digitsOf(number).slice(-9)

/** A phone or company number is found however its digits are grouped. */
function patternOf(value: string): RegExp {
  const mostPrefixDigits = digitsOf(value).length > 9 ? 5 : 0
  const body = isNumber(value)
    ? `\\+?(?:\\d${DIGIT_SEPARATOR}){0,${mostPrefixDigits}}${lastDigitsOf(value).join(DIGIT_SEPARATOR)}`
    : value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(' ', '\\s+')
  return new RegExp(`(?<![\\p{L}\\p{N}])${body}(?![\\p{L}\\p{N}])`, /^\p{L}+$/u.test(value) ? 'gu' : 'giu')
}

function wordKey(word: string): string {
  const plain = withoutAccents(word)
  return plain.length < SHORTEST_IN_ANY_CASE ? plain : plain.toLowerCase()
}

export function redactNames(text: string, { values, words }: NamesToCut): string {
  if (text === '') return text
  const lowerCaseText = withPlainSpaces(text).toLowerCase()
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
