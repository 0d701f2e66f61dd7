import type { Auction } from '../auction/state'
import type { Stationery } from '../auction/state/stationery'
import { sameId } from '../basics/ids'
import { unique } from '../basics/lists'
import { message, say, type Language } from '../messages'

/** Each in English and in Dutch. Either name works in either text. */
export const PLACEHOLDERS = {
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
} as const

export type Placeholder = keyof typeof PLACEHOLDERS

const NAMES = Object.keys(PLACEHOLDERS) as Placeholder[]
const IN_BRACES = /\{+([^{}\n]*)\}+/g

export function placeholderIn(language: Language, name: Placeholder): string {
  return `{${language === 'en' ? name : PLACEHOLDERS[name]}}`
}

function placeholderNamed(typed: string): Placeholder | undefined {
  return NAMES.find((name) => [name, PLACEHOLDERS[name]].includes(typed.trim().toLowerCase() as Placeholder))
}

export function clausesOf(stationery: Stationery, language: Language): string {
  const names = Object.fromEntries(NAMES.map((name) => [name, placeholderIn(language, name)])) as Record<
    Placeholder,
    string
  >
  return stationery.clauses[language] ?? say(language, message('contract.defaultClauses', names))
}

/** The headers of the columns that staff kept, which are placeholders too. */
export function keptHeaders({ bidders }: Auction): string[] {
  return unique(bidders.all.flatMap(({ kept = {} }) => Object.keys(kept)))
}

/** What stands between braces and means nothing, and any brace without its partner. */
export function unknownPlaceholders(text: string, headers: readonly string[]): string[] {
  return [...text.matchAll(/\{+([^{}\n]*)\}+|\{\w*|\w*\}/g)]
    .filter(([, name = '']) => !placeholderNamed(name) && !headers.some((header) => sameId(header, name)))
    .map(([whole]) => whole)
}

/** Clauses stand an empty line apart. Where one has several lines, the first is its heading. */
export function filledClauses(
  text: string,
  values: Readonly<Record<Placeholder, string>>,
  kept: readonly (readonly [header: string, text: string])[],
): { heading: string; body: string }[] {
  const fill = (part: string): string =>
    part.replace(IN_BRACES, (whole, typed: string) => {
      const name = placeholderNamed(typed)
      return name ? values[name] : (kept.find(([header]) => sameId(header, typed))?.[1] ?? whole)
    })
  return text
    .split(/\n\s*\n/)
    .filter((clause) => clause.trim() !== '')
    .map((clause) => {
      const [first = '', ...rest] = clause.trim().split('\n')
      return rest.length > 0
        ? { heading: fill(first), body: fill(rest.join('\n')) }
        : { heading: '', body: fill(first) }
    })
}
