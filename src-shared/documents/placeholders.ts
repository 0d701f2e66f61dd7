import { closest } from 'fastest-levenshtein'
import type { Auction } from '../auction/state'
import { idKey } from '../basics/ids'
import { unique } from '../basics/lists'
import { message, type Label, type Language, type Message } from '../messages'

/** Each in English and in Dutch. Either name works in either text. */
const PLACEHOLDERS = {
  tenant: 'huurder',
  tenant_address: 'adres_huurder',
  landlord: 'verhuurder',
  landlord_address: 'adres_verhuurder',
  building: 'gebouw',
  floor: 'verdieping',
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

/** It is a picture, so only a Word file can hold it. */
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

/** Word puts spaces that do not break, and signs that do not show, into what is typed or pasted. */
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
  kept: readonly (readonly [header: string, text: string])[],
): Filling {
  const texts = new Map([
    ...kept.map(([header, text]) => [keyOf(header), text] as const),
    ...PLACEHOLDER_NAMES.flatMap((name) => [name, PLACEHOLDERS[name]].map((key) => [key, values[name]] as const)),
  ])
  return (name) => texts.get(keyOf(name))
}

export function filled(text: string, filling: Filling): string {
  return text.replace(IN_BRACES, (whole, name = '') => filling(name as string) ?? whole)
}

const MOST_NAMED = 10

/** Each placeholder of a text that means nothing, with the one that is nearest. `others` are known too. */
export function unknownPlaceholders(text: string, others: readonly string[]): Message[] {
  const names = [...Object.entries(PLACEHOLDERS).flat(), ...others]
  const known = new Map(names.map((name) => [keyOf(name), name]))
  const unknown = [...text.matchAll(IN_BRACES)].filter(([, name]) => name === undefined || !known.has(keyOf(name)))
  return unique(unknown.map(([whole]) => whole))
    .slice(0, MOST_NAMED)
    .map((whole) => {
      const nearest = known.get(closest(keyOf(whole.replace(/[{}]/g, '')), [...known.keys()]))
      return /^[{}]+$/.test(whole)
        ? message('placeholder.stray', { brace: whole })
        : message('placeholder.unknown', { unknown: whole, nearest: `{${nearest}}` })
    })
}
