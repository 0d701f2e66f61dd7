// Finds erased bidders in what others' details and staff's free texts say.
import { idKey } from '../basics/ids'
import { unique } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { WITHHELD } from './personal-details'

/** What would give some bidders away: a whole name, another whole detail, or one word of a name. */
export interface Traces {
  /** Only those that no other bidder has too. */
  readonly names: readonly string[]
  readonly values: readonly string[]
  readonly words: readonly string[]
}

const WORD = /[\p{L}\p{M}\p{N}]+/gu
/** A number, a word such as "van" or "the", and what anyone here is called. */
const TELLS_NOTHING = /^(\p{N}.*|\p{Ll}{3}|[Bb]idder|[Bb]ieder|[Tt]enant|[Hh]uurder)$/u
/** Such as "de Wit" or "van der Berg". */
const PREFIXED_SURNAME = /(?: \p{Ll}{2,3})+ \p{Lu}\p{L}+/gu
const GAP = '[ .()-]{0,2}'
const SHORTEST_TRACE = 3
/** A year or a postcode has fewer, and is shared by many. */
const LEAST_DIGITS = 6
/** A shorter word of a name must have its capital, or "Goede Huur BV" would take every "huur" with it. */
const SHORTEST_IN_ANY_CASE = 7

const digitsOf = (text: string): string[] => text.match(/\d/g) ?? []
const withoutAccents = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '')

export function tracesOf(erased: readonly Bidder[], others: readonly Bidder[]): Traces {
  const isTrace = (text: string | undefined): text is string => (text?.length ?? 0) >= SHORTEST_TRACE
  const shared = new Set(others.map(({ name }) => idKey(name)))
  const values = erased.flatMap(({ name, address, email, kept = {} }) => [
    name,
    address,
    email,
    ...(name.match(PREFIXED_SURNAME) ?? []).map((surname) => surname.trim()),
    ...Object.values(kept).filter((text) => digitsOf(text).length >= LEAST_DIGITS || text.includes('@')),
  ])
  const words = erased.flatMap(({ name, representedBy }) => `${name} ${representedBy ?? ''}`.match(WORD) ?? [])
  return {
    names: unique(erased.map(({ name }) => name).filter((name) => isTrace(name) && !shared.has(idKey(name)))),
    values: unique(values.filter(isTrace)).sort((a, b) => b.length - a.length),
    words: unique(words.filter((word) => isTrace(word) && !TELLS_NOTHING.test(word))),
  }
}

/** Without the code of a country or the zero before it, a phone number is these last digits. */
const coreOf = (number: string): string[] => digitsOf(number).slice(-9)

/** A phone or company number is found however its digits are grouped. */
function patternOf(value: string): RegExp {
  const isNumber = !/\p{L}/u.test(value) && digitsOf(value).length >= LEAST_DIGITS
  const body = isNumber
    ? `\\+?(?:\\d${GAP}){0,${digitsOf(value).length > 9 ? 5 : 0}}${coreOf(value).join(GAP)}`
    : value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  return new RegExp(`(?<![\\p{L}\\p{N}])${body}(?![\\p{L}\\p{N}])`, /^\p{L}+$/u.test(value) ? 'gu' : 'giu')
}

function wordKey(word: string): string {
  const plain = withoutAccents(word)
  return plain.length < SHORTEST_IN_ANY_CASE ? plain : plain.toLowerCase()
}

export function withoutTraces(text: string, { values, words }: Omit<Traces, 'names'>): string {
  const lower = text.toLowerCase()
  const digits = digitsOf(text).join('')
  const mayBeIn = (value: string): boolean =>
    /\p{L}/u.test(value) ? lower.includes(value.toLowerCase()) : digits.includes(coreOf(value).join(''))
  const rest = values.filter(mayBeIn).reduce((left, value) => left.replace(patternOf(value), WITHHELD), text)
  // A word with an accent is no common one, so that counts in any case too.
  const accented = new Set(words.filter((word) => /[^ -~]/.test(word)).map(idKey))
  const named = new Set(words.map(wordKey))
  return rest.replace(WORD, (word) => (named.has(wordKey(word)) || accented.has(idKey(word)) ? WITHHELD : word))
}

export function mentions(text: string, traces: Omit<Traces, 'names'>): boolean {
  return withoutTraces(text, traces) !== text
}
