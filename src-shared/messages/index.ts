import { asCents } from '../basics/cents'
import type { Area, Cents, Length } from '../basics/units'
import { catalogue } from './catalogue'
import { formatsFor, type Formats, type Language } from './formats'

export { formatsFor, LANGUAGES, languageOf, type Formats, type Language } from './formats'

export type MessageKey = keyof typeof catalogue

/** A text as data, so that it can be stored, sent, and shown in either language. */
export interface Message {
  readonly key: MessageKey
  readonly values?: Readonly<Record<string, MessageValue>>
}

/** A name that staff gave in both languages. */
export type Label = Readonly<Record<Language, string>>

/** Anything that reads differently in each language. */
export type Phrase = Message | Label

type MessageValue = string | number | Phrase | readonly (string | Phrase)[]

interface Units {
  readonly money: Cents
  readonly area: Area
  readonly metres: Length
}

/** `{name}` takes text or a message, `{name:money}` a number in that format, `{name|lot|lots}` a count. */
type Placeholder<P extends string> = P extends `${infer Name}|${string}`
  ? Record<Name, number>
  : P extends `${infer Name}:list`
    ? Record<Name, readonly (string | Phrase)[]>
    : P extends `${infer Name}:${infer Format}`
      ? Record<Name, Format extends keyof Units ? Units[Format] : number>
      : Record<P, string | number | Phrase>

type Placeholders<S extends string> = S extends `${string}{${infer P}}${infer Rest}`
  ? Placeholder<P> & Placeholders<Rest>
  : unknown

type ValuesOf<K extends MessageKey> = Placeholders<(typeof catalogue)[K][0]>
type Arguments<K extends MessageKey> = unknown extends ValuesOf<K> ? [] : [values: ValuesOf<K>]

export function message<K extends MessageKey>(key: K, ...[values]: Arguments<K>): Message {
  return values ? { key, values: values } : { key }
}

const LONGEST_QUOTED_TEXT = 300

export function say(language: Language, phrase: Phrase): string {
  if (!('key' in phrase)) return phrase[language]
  const { key, values = {} } = phrase
  const formats = formatsFor(language)
  const template = catalogue[key][language === 'en' ? 0 : 1]
  return template.replace(/\{(\w+)(?::(\w+)|\|([^|]*)\|([^}]*))?\}/g, (...match: (string | undefined)[]) => {
    const [, name = '', format, singular, plural] = match
    const value = values[name] ?? ''
    if (typeof value === 'string') {
      // A reason has a limit of its own, and a notary must be able to read all of it.
      return value.length > LONGEST_QUOTED_TEXT && name !== 'reason' ? `${value.slice(0, LONGEST_QUOTED_TEXT)}…` : value
    }
    if (typeof value === 'object') {
      if (!('length' in value)) return say(language, value)
      return formats.list(value.map((item) => (typeof item === 'string' ? item : say(language, item))))
    }
    if (singular !== undefined) return `${formats.number(value)} ${value === 1 ? singular : (plural ?? '')}`
    // `message` has held the value to the unit that its placeholder names.
    if (format === 'money') return formats.money(asCents(value))
    return format ? formats[format as 'area' | 'number' | 'ordinal' | 'percent' | 'metres'](value) : String(value)
  })
}

export type Translate = <K extends MessageKey>(key: K, ...values: Arguments<K>) => string

export function translator(language: Language): Translate {
  return (key, ...values) => say(language, message(key, ...values))
}

/** Everything that it takes to write in one language. */
export interface Words extends Formats {
  readonly language: Language
  readonly t: Translate
  readonly say: (text: Phrase) => string
}

function wordsOf(language: Language): Words {
  return { ...formatsFor(language), language, t: translator(language), say: (text) => say(language, text) }
}

const words: Record<Language, Words> = { en: wordsOf('en'), nl: wordsOf('nl') }

export function wordsFor(language: Language): Words {
  return words[language]
}
