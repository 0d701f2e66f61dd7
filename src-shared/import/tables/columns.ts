import { unique } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { textOf, type Cell, type Table } from '../table'
import { fieldsOf, type ColumnSet } from './column-sets'
import { askedField, headerKey, keysOf, meansOneOf, readHeader, type ColumnHeader } from './headers'

/** Where the header is, and which column holds each field. */
export interface Mapping<Field extends string> {
  /** The index of the header row; -1 where the data starts at the top. */
  readonly headerRow: number
  readonly columns: Readonly<Partial<Record<Field, number>>>
  /** The other columns that staff chose to keep. */
  readonly kept?: readonly number[]
}

export const HEADER_SEARCH_DEPTH = 50
/** Headers are sought in so many columns. A filled column beyond them gets the warning for an unread column. */
const MOST_COLUMNS = 500

function fieldAskedBy<Field extends string>(header: ColumnHeader, set: ColumnSet<Field>): Field | undefined {
  if (!header.question) return undefined
  const amount = set.needed.find((field) => field === set.amount)
  if (amount && /^(hoeveel|how much)\b/.test(header.question.join(' '))) return amount
  const namedField = askedField(
    header,
    fieldsOf(set).map((field) => [field, set.headers[field]] as const),
  )
  return (
    namedField ??
    (header.question.some((word) => /^(bid|bod|bied[et]?n?|amount|bedrag)$/.test(word)) ? amount : undefined)
  )
}

/** An Excel table tells equal headers apart by a number that counts on over all of them: `lots2`, `rent3`, `lots4`. */
function headersOf<Field extends string>(row: readonly Cell[], set: ColumnSet<Field>): ColumnHeader[] {
  const headers = row.slice(0, MOST_COLUMNS).map(readHeader)
  const fieldOf = (header: ColumnHeader): Field | undefined =>
    set.repeats?.find((field) => !set.unread?.includes(field) && meansOneOf(header, set.headers[field]))
  const numbers = headers.filter(fieldOf).flatMap(({ number }) => number ?? [])
  const isCountedOn =
    unique(headers.filter(({ number }) => number).flatMap((header) => fieldOf(header) ?? [])).length > 1 &&
    unique(numbers).length === numbers.length
  if (!isCountedOn) return headers
  return headers.map((header, i) => {
    const field = fieldOf(header)
    return field && header.number
      ? { ...header, number: headers.slice(0, i + 1).filter((each) => fieldOf(each) === field).length }
      : header
  })
}

/**
 * The columns that claim each field of a row's bid with this `number`. The first of these that matches counts: the
 * field's two official headers, its other headers, a header with a hint or a plural, a form's question.
 */
export function claimsIn<Field extends string>(
  row: readonly Cell[],
  set: ColumnSet<Field>,
  number = 1,
): [Field, number[]][] {
  const headers = headersOf(row, set)
  const [leadingField] = set.repeats ?? []
  const isNumbered =
    leadingField && headers.some((header) => (header.number ?? 1) > 1 && meansOneOf(header, set.headers[leadingField]))
  const columnsWhere = (fits: (header: ColumnHeader) => boolean): number[] =>
    headers.flatMap((header, i) => (fits(header) ? i : []))
  return fieldsOf(set).flatMap((field): [Field, number[]][] => {
    const names = set.headers[field]
    const columnsWithKey = (keys: readonly string[]): number[] =>
      number > 1 ? [] : columnsWhere(({ key }) => keys.includes(key))
    const hasNumber = (header: ColumnHeader): boolean =>
      header.number === undefined
        ? number === 1
        : header.number === number && isNumbered === true && set.repeats?.includes(field) === true
    const claimingColumns = [
      columnsWithKey(keysOf(names).slice(0, 2)),
      columnsWithKey(keysOf(names)),
      columnsWhere((header) => hasNumber(header) && meansOneOf(header, names)),
      columnsWhere((header) => number === 1 && fieldAskedBy(header, set) === field),
    ].find(({ length }) => length > 0)
    return claimingColumns ? [[field, claimingColumns]] : []
  })
}

/** The columns of each further bid on a row, such as `lots 2` and `rent 2`. */
export function furtherColumns<Field extends string>(
  table: Table,
  set: ColumnSet<Field>,
  { headerRow, columns }: Mapping<Field>,
): Mapping<Field>['columns'][] {
  const header = table.rows[headerRow] ?? []
  const [leadingField] = set.repeats ?? []
  if (!leadingField) return []
  const numbers = unique(headersOf(header, set).flatMap(({ number }) => number ?? [])).filter((number) => number > 1)
  const takenColumns = new Set(Object.values(columns))
  const groups = numbers
    .map((number) => uncontested(claimsIn(header, set, number)))
    .filter((group) => group[leadingField] !== undefined && !takenColumns.has(group[leadingField]))
  // A shaft or extras among the first bid's columns belong to that bid alone. Elsewhere they hold for the whole row, as
  // the use always does.
  const isShared = (field: Field): boolean =>
    !set.repeats?.includes(field) ||
    (!set.needed.includes(field) &&
      groups.every((group) => group[field] === undefined) &&
      (field === 'use' ||
        (columns[field] ?? 0) < (columns[leadingField] ?? 0) ||
        groups.every((group) => (columns[field] ?? 0) > (group[leadingField] ?? 0))))
  const sharedColumns = Object.fromEntries(
    fieldsOf(set)
      .filter(isShared)
      .map((field) => [field, columns[field]]),
  )
  return groups.map((group) => ({ ...sharedColumns, ...group }))
}

function uncontested<Field extends string>(claims: readonly [Field, number[]][]): Mapping<Field>['columns'] {
  return Object.fromEntries(
    claims.flatMap(([field, claimingColumns]) => (claimingColumns.length === 1 ? [[field, claimingColumns[0]]] : [])),
  ) as Mapping<Field>['columns']
}

/** The row near the top that names the most fields, and how many it names. */
export function findHeader<Field extends string>(
  rows: Table['rows'],
  set: ColumnSet<Field>,
): { row: number; named: number } {
  const topRows = rows.slice(0, HEADER_SEARCH_DEPTH)
  const scores = topRows.map((row) => claimsIn(row, set).length)
  const named = Math.max(0, ...scores)
  if (named >= 2) return { row: scores.indexOf(named), named }
  const widths = topRows.map((row) => row.filter((cell) => textOf(cell) !== '').length)
  return {
    row: Math.max(
      0,
      widths.findIndex((width) => width >= Math.min(3, Math.max(...widths))),
    ),
    named,
  }
}

/** Guesses the header row and the columns. A field that two columns claim is left open. */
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

/** The columns with a header that no field reads, and that staff could keep. */
export function otherColumns(
  table: Table,
  { headerRow, columns }: Mapping<string>,
): { column: number; header: string }[] {
  const readColumns = Object.values(columns)
  return (table.rows[headerRow] ?? [])
    .slice(0, MOST_COLUMNS)
    .map((cell, column) => ({ column, header: textOf(cell) }))
    .filter(({ column, header }) => header !== '' && !readColumns.includes(column))
}

/** What makes two files the same layout, for remembering a mapping. */
export function layoutKey(table: Table, headerRow: number): string {
  return (table.rows[headerRow] ?? []).map(headerKey).join('|')
}

/** The file's name, with the sheet's where it has several. */
export function fileAndSheet(file: string, { sheet = '' }: { readonly sheet?: string }): string {
  return sheet === '' ? file : `${file} [${sheet}]`
}
