import { message, type Message } from '@shared/messages'
import { isBlank, textOf, type Cell, type Table } from './table'

export interface ColumnSet<Field extends string> {
  /** For each field its English header, then its Dutch one, then others that mean the same. */
  readonly headers: Readonly<Record<Field, readonly [en: string, nl: string, ...others: string[]]>>
  readonly needed: readonly Field[]
  /** A text file of bid codes may stand in for the table. */
  readonly takesCodes?: boolean
}

export type BidField = 'bidder' | 'lots' | 'rent' | 'use' | 'shaft' | 'extras'
export type BidderField = 'bidder' | 'name' | 'type' | 'allOrNothing' | 'address' | 'email' | 'language'

const BIDDER = ['bidder', 'bieder', 'bidder id', 'biedernummer'] as const

export const BID_COLUMNS: ColumnSet<BidField> = {
  headers: {
    bidder: BIDDER,
    lots: ['lots', 'kavels', 'lot', 'kavel'],
    rent: ['rent', 'huur', 'monthly rent', 'rent per month', 'maandhuur', 'huur per maand'],
    use: ['use', 'functie'],
    shaft: ['shaft', 'schacht'],
    extras: ['extras', "extra's", 'extra'],
  },
  needed: ['bidder', 'lots', 'rent'],
  takesCodes: true,
}

export const BIDDER_COLUMNS: ColumnSet<BidderField> = {
  headers: {
    bidder: BIDDER,
    name: ['name', 'naam'],
    type: ['type', 'soort'],
    allOrNothing: ['all_or_nothing', 'alles of niets'],
    address: ['address', 'adres'],
    email: ['email', 'e-mail', 'e-mailadres', 'email address'],
    language: ['language', 'taal'],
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

export function fieldsOf<Field extends string>(set: ColumnSet<Field>): Field[] {
  return Object.keys(set.headers) as Field[]
}

/** Without case, spaces, punctuation, or a currency as in `Rent (€)`. */
function headerKey(cell: Cell): string {
  return textOf(cell)
    .toLowerCase()
    .replace(/\(?(\bin )?(€|\beur(os?)?\b)\)?/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
}

/** The columns that claim a field. Its two official headers go before the others. */
function claimants(names: readonly string[], keys: readonly string[]): number[] {
  const matching = (some: readonly string[]): number[] => {
    const wanted = some.map(headerKey)
    return keys.flatMap((key, i) => (wanted.includes(key) ? [i] : []))
  }
  const official = matching(names.slice(0, 2))
  return official.length > 0 ? official : matching(names)
}

function claimsIn<Field extends string>(row: readonly Cell[], set: ColumnSet<Field>): [Field, number[]][] {
  const keys = row.map(headerKey)
  return fieldsOf(set)
    .map((field): [Field, number[]] => [field, claimants(set.headers[field], keys)])
    .filter(([, columns]) => columns.length > 0)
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
  const columns: Partial<Record<Field, number>> = {}
  for (const [field, [column, rival]] of claimsIn(table.rows[headerRow] ?? [], set)) {
    if (rival === undefined) columns[field] = column
  }
  return { headerRow, columns }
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

export interface MappedRow<Field extends string> {
  readonly sheet: string
  /** As a spreadsheet shows it. */
  readonly row: number
  readonly cells: Readonly<Record<Field, Cell>>
  /** Which bid of the row this is, where it holds several. */
  readonly part?: number
  /** Why the row cannot be read, whatever its cells say. */
  readonly fault?: Message
}

/** The rows below the header, without empty ones and repeats of the header. */
export function mappedRows<Field extends string>(
  table: Table,
  set: ColumnSet<Field>,
  mapping: Mapping<Field>,
): MappedRow<Field>[] {
  const header = table.rows[mapping.headerRow]
  const fields = fieldsOf(set)
  const isHeader = (cells: readonly Cell[]): boolean =>
    header?.every((cell, i) => textOf(cell) === textOf(cells[i])) ?? false
  const rows: MappedRow<Field>[] = []
  table.rows.forEach((source, index) => {
    if (index <= mapping.headerRow || isBlank(source) || isHeader(source)) return
    const cells = {} as Record<Field, Cell>
    for (const field of fields) cells[field] = source[mapping.columns[field] ?? -1] ?? ''
    rows.push({
      sheet: table.name,
      row: index + 1,
      cells,
      fault: header && !isBlank(source.slice(header.length)) ? message('table.overflow') : undefined,
    })
  })
  return rows
}

/** The file's name, with the sheet's where it has several. */
export function fileAndSheet(file: string, { sheet = '' }: { readonly sheet?: string }): string {
  return sheet === '' ? file : `${file} [${sheet}]`
}
