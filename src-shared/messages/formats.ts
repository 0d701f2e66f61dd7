import { lazy } from '../basics/lists'
import type { Area, Cents, Length } from '../basics/units'

export const LANGUAGES = ['en', 'nl'] as const
export type Language = (typeof LANGUAGES)[number]

/** The language for a locale such as `nl-BE` or `nl_NL.UTF-8`. */
export function languageOf(locale: string | undefined): Language {
  return /^nl/i.test(locale ?? '') ? 'nl' : 'en'
}

export interface Formats {
  readonly money: (cents: Cents) => string
  /** As one types it in a form: no sign and no grouping. */
  readonly amount: (cents: Cents) => string
  readonly area: (area: Area) => string
  readonly metres: (length: Length) => string
  readonly number: (value: number) => string
  /** `7th` or `7e`. */
  readonly ordinal: (place: number) => string
  readonly percent: (value: number) => string
  readonly list: (items: readonly string[]) => string
  readonly date: (iso: string) => string
  /** A date without a time, as YYYY-MM-DD. It is that day in every time zone. */
  readonly day: (date: string) => string
  readonly dateTime: (iso: string) => string
}

/** Each formatter is made when first used, since making them all would take a tenth of a command's start. */
function formatsOf(locale: string, ordinalEnding: (place: number) => string): Formats {
  const twoDecimals = { minimumFractionDigits: 2, maximumFractionDigits: 2 }
  const fixed = lazy(() => new Intl.NumberFormat(locale, twoDecimals))
  const ungrouped = lazy(() => new Intl.NumberFormat(locale, { ...twoDecimals, useGrouping: false }))
  const short = lazy(() => new Intl.NumberFormat(locale, { maximumFractionDigits: 2 }))
  const list = lazy(() => new Intl.ListFormat(locale))
  const date = lazy(() => new Intl.DateTimeFormat(locale, { dateStyle: 'long' }))
  const dateTime = lazy(() => new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'medium' }))
  return {
    money: (cents) => `€\u00a0${fixed().format(cents / 100)}`,
    amount: (cents) => ungrouped().format(cents / 100),
    area: (area) => `${fixed().format(area / 100)}\u00a0m²`,
    metres: (length) => `${fixed().format(length / 1000)}\u00a0m`,
    number: (value) => short().format(value),
    ordinal: (place) => `${place}${ordinalEnding(place)}`,
    percent: (value) => `${short().format(value)}%`,
    list: (items) => list().format(items),
    date: (iso) => date().format(new Date(iso)),
    day: (day) => date().format(new Date(`${day}T12:00`)),
    dateTime: (iso) => dateTime().format(new Date(iso)),
  }
}

function englishOrdinalEnding(place: number): string {
  const isTeen = Math.floor(place / 10) % 10 === 1
  return isTeen ? 'th' : (['th', 'st', 'nd', 'rd'][place % 10] ?? 'th')
}

const formats: Record<Language, Formats> = {
  en: formatsOf('en-GB', englishOrdinalEnding),
  nl: formatsOf('nl-NL', () => 'e'),
}

export function formatsFor(language: Language): Formats {
  return formats[language]
}
