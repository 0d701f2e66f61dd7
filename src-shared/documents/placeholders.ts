import { closest } from 'fastest-levenshtein'
import type { Auction } from '../auction/state'
import { idKey } from '../basics/ids'
import { unique } from '../basics/lists'
import { message, type Label, type Language, type Message } from '../messages'

/** The Dutch name of each placeholder, by its English name. Either name works in a text of either language. */
const PLACEHOLDERS = {
  tenant: 'huurder',
  tenant_address: 'adres_huurder',
  landlord: 'verhuurder',
  landlord_address: 'adres_verhuurder',
  building: 'gebouw',
  floor: 'verdieping',
  space_number: 'ruimtenummer',
  lots: 'kavels',
  area: 'oppervlakte',
  use: 'functie',
  rent: 'huur',
  service_charges: 'servicekosten',
  vat: 'btw',
  total: 'totaal',
  deposit: 'waarborgsom',
  start_date: 'ingangsdatum',
  answer_by: 'antwoorddatum',
  version: 'versie',
  shaft: 'schacht',
  connections: 'aansluitingen',
} as const

/** The placeholder for the plan. The plan is a picture, so only a Word file can hold it. */
export const PLAN: Label = { en: 'plan', nl: 'plattegrond' }

export type Placeholder = keyof typeof PLACEHOLDERS

export const PLACEHOLDER_NAMES = Object.keys(PLACEHOLDERS) as Placeholder[]

/** Whatever stands between braces, and any brace without its partner. The first group is the name. */
export const IN_BRACES = /\{+([^{}\n]{0,500})\}+|\{[\p{L}\p{N}_]*|(?<![\p{L}\p{N}_])[\p{L}\p{N}_]*\}/gu

/** The text for a name, or nothing where it is no placeholder. */
export type Filling = (name: string) => string | undefined

export function placeholderIn(language: Language, name: Placeholder): string {
  return `{${language === 'en' ? name : PLACEHOLDERS[name]}}`
}

/**
 * Word puts non-breaking spaces and invisible characters into what is typed or pasted, so a name is matched without
 * them.
 */
function keyOf(typed: string): string {
  return idKey(typed.replace(/\p{Cf}/gu, '').replace(/\s+/g, ' '))
}

export function isPlan(name: string): boolean {
  return Object.values(PLAN).includes(keyOf(name))
}

/** The headers of the columns that staff kept, which are placeholders too. */
export function keptHeaders({ bidders }: Auction): string[] {
  return unique(bidders.all.flatMap(({ kept = {} }) => Object.keys(kept)))
}

export function fillingOf(
  values: Readonly<Record<Placeholder, string>>,
  keptColumns: readonly (readonly [header: string, text: string])[],
): Filling {
  const entriesOf = (name: Placeholder): (readonly [string, string])[] =>
    [name, PLACEHOLDERS[name]].map((key) => [key, values[name]])
  // Of two with one name the later counts. A kept column could be named `space_number` before that was a placeholder.
  const texts = new Map([
    ...entriesOf('space_number'),
    ...keptColumns.map(([header, text]) => [keyOf(header), text] as const),
    ...PLACEHOLDER_NAMES.filter((name) => name !== 'space_number').flatMap(entriesOf),
  ])
  return (name) => texts.get(keyOf(name))
}

export function fillPlaceholders(text: string, filling: Filling): string {
  return text.replace(IN_BRACES, (match, name = '') => filling(name as string) ?? match)
}

const MOST_NAMED = 10

/** A message for each unknown placeholder in a text, with the nearest known one. `others` are further known names. */
export function unknownPlaceholders(text: string, others: readonly string[]): Message[] {
  const names = [...Object.entries(PLACEHOLDERS).flat(), ...others]
  const known = new Map(names.map((name) => [keyOf(name), name]))
  const unknown = [...text.matchAll(IN_BRACES)].filter(([, name]) => name === undefined || !known.has(keyOf(name)))
  return unique(unknown.map(([match]) => match))
    .slice(0, MOST_NAMED)
    .map((match) => {
      const nearest = known.get(closest(keyOf(match.replace(/[{}]/g, '')), [...known.keys()]))
      return /^[{}]+$/.test(match)
        ? message('placeholder.stray', { brace: match })
        : message('placeholder.unknown', { unknown: match, nearest: `{${nearest}}` })
    })
}
