import { unique } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { textOf, type Cell, type Table } from '../table'
import { headerKey, keysOf, meansOneOf, readHeader, type Header } from './headers'

export interface ColumnSet<Field extends string> {
  /** For each field its English header, then its Dutch one, then others that mean the same. */
  readonly headers: Readonly<Record<Field, readonly [en: string, nl: string, ...others: string[]]>>
  readonly needed: readonly Field[]
  /** A text file of bid codes may stand in for the table. */
  readonly takesCodes?: boolean
  /** Where these have numbered columns, such as `lots 2` and `rent 2`, a row holds several. */
  readonly repeats?: readonly Field[]
  /** The field that a row of totals adds up, and a comma may split. */
  readonly amount?: Field
}

export type BidField = 'bidder' | 'lots' | 'rent' | 'use' | 'shaft' | 'extras'

export type BidderField = 'bidder' | 'name' | 'type' | 'allOrNothing' | 'address' | 'email' | 'language'

const BIDDER = ['bidder', 'bieder', 'bidder id', 'biedernummer', 'biedernr'] as const

export const BID_COLUMNS: ColumnSet<BidField> = {
  headers: {
    bidder: BIDDER,
    lots: ['lots', 'kavels', 'lot', 'kavel'],
    rent: ['rent', 'huur', 'monthly rent', 'rent per month', 'maandhuur', 'huur per maand', 'huurprijs', 'huren'],
    use: ['use', 'functie'],
    shaft: ['shaft', 'schacht'],
    extras: ['extras', "extra's", 'extra'],
  },
  needed: ['bidder', 'lots', 'rent'],
  takesCodes: true,
  repeats: ['lots', 'rent', 'use', 'shaft', 'extras'],
  amount: 'rent',
}

export const BIDDER_COLUMNS: ColumnSet<BidderField> = {
  headers: {
    bidder: BIDDER,
    name: ['name', 'naam', 'namen'],
    type: ['type', 'soort', 'bidder type', 'soort bieder'],
    allOrNothing: ['all_or_nothing', 'alles of niets'],
    address: ['address', 'adres', 'adressen'],
    email: ['email', 'e-mail', 'e-mailadres', 'email address'],
    language: ['language', 'taal', 'talen'],
  },
  needed: ['bidder', 'type'],
}

/** Where the header is, and which column holds each field. */
export interface Mapping<Field extends string> {
  /** The index of the header row; -1 where the data starts at the top. */
  readonly headerRow: number
  readonly columns: Readonly<Partial<Record<Field, number>>>
}

export const HEADER_SEARCH_DEPTH = 50
/** Headers are sought in so many columns. A filled one beyond them gets a warning like any other. */
const MOST_COLUMNS = 500

export function fieldsOf<Field extends string>(set: ColumnSet<Field>): Field[] {
  return Object.keys(set.headers) as Field[]
}

/** The columns that claim each field: by its two official headers, else by another, else with a hint or a plural. */
export function claimsIn<Field extends string>(
  row: readonly Cell[],
  set: ColumnSet<Field>,
  number = 1,
): [Field, number[]][] {
  const headers = row.slice(0, MOST_COLUMNS).map(readHeader)
  const [leading] = set.repeats ?? []
  const isNumbered =
    leading && headers.some((header) => (header.number ?? 1) > 1 && meansOneOf(header, set.headers[leading]))
  const where = (fits: (header: Header) => boolean): number[] => headers.flatMap((header, i) => (fits(header) ? i : []))
  return fieldsOf(set).flatMap((field): [Field, number[]][] => {
    const names = set.headers[field]
    const exactly = (keys: readonly string[]): number[] => (number > 1 ? [] : where(({ key }) => keys.includes(key)))
    const hasNumber = (header: Header): boolean =>
      header.number === undefined
        ? number === 1
        : header.number === number && isNumbered === true && set.repeats?.includes(field) === true
    const found = [
      exactly(keysOf(names).slice(0, 2)),
      exactly(keysOf(names)),
      where((header) => hasNumber(header) && meansOneOf(header, names)),
    ].find(({ length }) => length > 0)
    return found ? [[field, found]] : []
  })
}

/** The columns of each further bid on a row, such as `lots 2` and `rent 2`. */
export function furtherColumns<Field extends string>(
  table: Table,
  set: ColumnSet<Field>,
  { headerRow, columns }: Mapping<Field>,
): Mapping<Field>['columns'][] {
  const [header, [leading] = []] = [table.rows[headerRow] ?? [], set.repeats]
  if (!leading) return []
  const numbers = unique(header.slice(0, MOST_COLUMNS).flatMap((cell) => readHeader(cell).number ?? [])).filter(
    (number) => number > 1,
  )
  const taken = new Set(Object.values(columns))
  const groups = numbers
    .map((number) => uncontested(claimsIn(header, set, number)))
    .filter((group) => group[leading] !== undefined && !taken.has(group[leading]))
  // A shaft or extras among the first bid's columns are that bid's alone; elsewhere they hold for the row, as its use does.
  const isShared = (field: Field): boolean =>
    !set.repeats?.includes(field) ||
    (!set.needed.includes(field) &&
      groups.every((group) => group[field] === undefined) &&
      (field === 'use' ||
        (columns[field] ?? 0) < (columns[leading] ?? 0) ||
        groups.every((group) => (columns[field] ?? 0) > (group[leading] ?? 0))))
  const shared = Object.fromEntries(
    fieldsOf(set)
      .filter(isShared)
      .map((field) => [field, columns[field]]),
  )
  return groups.map((group) => ({ ...shared, ...group }))
}

function uncontested<Field extends string>(claims: readonly [Field, number[]][]): Mapping<Field>['columns'] {
  return Object.fromEntries(
    claims.flatMap(([field, found]) => (found.length === 1 ? [[field, found[0]]] : [])),
  ) as Mapping<Field>['columns']
}

/** The row near the top that names the most fields, and how many it names. */
export function findHeader<Field extends string>(
  rows: Table['rows'],
  set: ColumnSet<Field>,
): { row: number; named: number } {
  const top = rows.slice(0, HEADER_SEARCH_DEPTH)
  const scores = top.map((row) => claimsIn(row, set).length)
  const named = Math.max(0, ...scores)
  if (named >= 2) return { row: scores.indexOf(named), named }
  const widths = top.map((row) => row.filter((cell) => textOf(cell) !== '').length)
  return {
    row: Math.max(
      0,
      widths.findIndex((width) => width >= Math.min(3, Math.max(...widths))),
    ),
    named,
  }
}

/** A field that two columns claim is left open. */
export function guessMapping<Field extends string>(table: Table, set: ColumnSet<Field>): Mapping<Field> {
  const headerRow = findHeader(table.rows, set).row
  return { headerRow, columns: uncontested(claimsIn(table.rows[headerRow] ?? [], set)) }
}

export function mappingFaults<Field extends string>(
  table: Table,
  set: ColumnSet<Field>,
  mapping: Mapping<Field>,
): Message[] {
  const header = table.rows[mapping.headerRow] ?? []
  const claims = new Map(claimsIn(header, set))
  return fieldsOf(set)
    .filter((field) => mapping.columns[field] === undefined)
    .flatMap((field) => {
      const [en, nl] = set.headers[field]
      const row = mapping.headerRow + 1
      if ((claims.get(field)?.length ?? 0) > 1) return message('table.columnTwice', { en, row })
      return set.needed.includes(field) ? message('table.columnMissing', { en, nl, row }) : []
    })
}

/** What makes two files the same layout, for remembering a mapping. */
export function layoutKey(table: Table, headerRow: number): string {
  return (table.rows[headerRow] ?? []).map(headerKey).join('|')
}

/** The file's name, with the sheet's where it has several. */
export function fileAndSheet(file: string, { sheet = '' }: { readonly sheet?: string }): string {
  return sheet === '' ? file : `${file} [${sheet}]`
}
