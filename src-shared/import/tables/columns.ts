import { takesCeilings } from '@shared/auction/designs'
import { memoized, unique } from '@shared/basics/lists'
import { INSTRUCTION_FIELDS, type Instructions } from '@shared/bids/instructions'
import { hasQueue, type Setup } from '@shared/building/setup'
import { message, type Message, type MessageKey } from '@shared/messages'
import { textOf, type Cell, type Table } from '../table'
import { askedField, headerKey, keysOf, meansOneOf, readHeader, type ColumnHeader } from './headers'

export interface ColumnSet<Field extends string> {
  /** For each field its English header, then its Dutch one, then others that mean the same. */
  readonly headers: Readonly<Record<Field, readonly [en: string, nl: string, ...others: string[]]>>
  readonly needed: readonly Field[]
  /** A text file of bid codes may stand in for the table. */
  readonly takesCodes?: boolean
  /** Where these fields have numbered columns, such as `lots 2` and `rent 2`, one row holds several bids. */
  readonly repeats?: readonly Field[]
  /** The field that a row of totals adds up, and a comma may split. */
  readonly amount?: Field
  /** Many files lack these fields, so a preview shows them only where a file has them. */
  readonly rare?: readonly Field[]
  /** Fields that have no effect under this auction's rules. Their columns are ignored like any other, with a warning. */
  readonly unread?: readonly Field[]
  /** The headers of columns that our own export fills in, for people to read. */
  readonly shown?: readonly MessageKey[]
}

export type BidField = 'bidder' | 'lots' | 'rent' | 'use' | 'shaft' | 'extras' | 'preference' | 'ceiling'

export type BidderField =
  | 'bidder'
  | 'name'
  | 'type'
  | 'allOrNothing'
  | 'address'
  | 'email'
  | 'language'
  | 'limit'
  | 'admitted'
  | 'representedBy'
  | 'priority'

export type CapField = 'lots' | 'maxRent' | 'use'

export type SurveyField = 'type' | 'area' | 'floor' | 'budget'

export type AnyField = BidField | BidderField | CapField | SurveyField

const BIDDER = [
  'bidder',
  'bieder',
  'bidder id',
  'biedernummer',
  'biedernr',
  'bidder number',
  'bidder no',
  'bidder nr',
  'biedersnummer',
] as const

/** The columns that every auction reads. */
export const BID_COLUMNS: ColumnSet<BidField> = {
  headers: {
    bidder: BIDDER,
    lots: ['lots', 'kavels', 'lot', 'kavel'],
    rent: ['rent', 'huur', 'monthly rent', 'rent per month', 'maandhuur', 'huur per maand', 'huurprijs', 'huren'],
    use: ['use', 'functie', 'gebruik'],
    shaft: ['shaft', 'schacht'],
    extras: ['extras', "extra's", 'extra'],
    preference: ['preference', 'voorkeur'],
    ceiling: ['ceiling', 'plafond'],
  },
  needed: ['bidder', 'lots', 'rent'],
  takesCodes: true,
  repeats: ['lots', 'rent', 'use', 'shaft', 'extras', 'preference', 'ceiling'],
  amount: 'rent',
  rare: ['preference', 'ceiling'],
  unread: ['preference', 'ceiling'],
  shown: ['column.keepsAlive'],
}

/** The instructions that a bid can have under this setup. */
export function instructionFieldsOf(setup: Setup): (keyof Instructions)[] {
  const isRead = { preference: hasQueue(setup), ceiling: takesCeilings(setup) }
  return INSTRUCTION_FIELDS.filter((field) => isRead[field])
}

export const bidColumnsOf = memoized((setup: Setup): ColumnSet<BidField> => ({
  ...BID_COLUMNS,
  unread: INSTRUCTION_FIELDS.filter((field) => !instructionFieldsOf(setup).includes(field)),
}))

/** The columns that every auction reads. */
export const BIDDER_COLUMNS: ColumnSet<BidderField> = {
  headers: {
    bidder: BIDDER,
    name: ['name', 'naam', 'namen'],
    type: ['type', 'soort', 'bidder type', 'soort bieder'],
    allOrNothing: ['all_or_nothing', 'alles of niets'],
    address: ['address', 'adres', 'adressen'],
    email: ['email', 'e-mail', 'e-mailadres', 'email address'],
    language: ['language', 'taal', 'talen'],
    limit: ['max_rent', 'limiet', 'limit', 'maximale huur', 'maximumhuur'],
    admitted: ['admitted', 'toegelaten'],
    representedBy: ['represented_by', 'gemachtigde', 'representative'],
    priority: ['priority', 'voorrang', 'prioriteit'],
  },
  needed: ['bidder', 'type'],
  amount: 'limit',
  rare: ['allOrNothing', 'address', 'email', 'language', 'limit', 'admitted', 'representedBy', 'priority'],
  unread: ['priority'],
}

const BIDDER_COLUMNS_UNDER_QUEUE = { ...BIDDER_COLUMNS, unread: [] }

export function bidderColumnsOf(setup: Setup): ColumnSet<BidderField> {
  return hasQueue(setup) ? BIDDER_COLUMNS_UNDER_QUEUE : BIDDER_COLUMNS
}

export const CAP_COLUMNS: ColumnSet<CapField> = {
  headers: {
    lots: BID_COLUMNS.headers.lots,
    maxRent: ['highest rent', 'hoogste huur', 'max_rent', 'maximale huur', 'maximumhuur'],
    use: BID_COLUMNS.headers.use,
  },
  needed: ['lots', 'maxRent'],
  amount: 'maxRent',
  shown: ['column.number', 'plan.floor', 'column.area', 'column.reserve'],
}

export const SURVEY_COLUMNS: ColumnSet<SurveyField> = {
  headers: {
    type: BIDDER_COLUMNS.headers.type,
    area: [
      'size',
      'grootte',
      'area',
      'oppervlakte',
      'm2',
      'm²',
      ...['size', 'grootte', 'area', 'oppervlakte'].flatMap((word) =>
        ['m2', 'm²', 'in m2', 'in m²'].map((unit) => `${word} ${unit}`),
      ),
    ],
    floor: ['floor', 'verdieping', 'etage'],
    budget: ['budget', 'budget', 'rent', 'huur', 'max_rent', 'maximale huur'],
  },
  needed: ['type', 'area', 'budget'],
  amount: 'budget',
}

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

export function fieldsOf<Field extends string>(set: ColumnSet<Field>): Field[] {
  return (Object.keys(set.headers) as Field[]).filter((field) => !set.unread?.includes(field))
}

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
