import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import type { DecimalSign } from '@shared/bids/amount'
import { LANGUAGES, message, say, type Message, type MessageKey } from '@shared/messages'
import { columnLetter, isBlank, textOf, type Cell, type RowWarning, type Table } from '../table'
import { fieldsOf, furtherColumns, otherColumns, type ColumnSet, type Mapping } from './columns'
import { cellFault, isBareTotal, isLabelledTotal, splitAmountFinder } from './row-faults'

export interface MappedRow<Field extends string> {
  readonly sheet: string
  /** As a spreadsheet shows it. */
  readonly row: number
  /** Which bid of the row this is, where it holds several. */
  readonly part?: number
  readonly cells: Readonly<Record<Field, Cell>>
  /** The filled cells of the columns that are kept, by header. */
  readonly kept?: Readonly<Record<string, string>>
  /** Chosen by staff, where the file's amounts do not settle it. */
  readonly sign?: DecimalSign | null
  /** Why the row cannot be read, whatever its cells say. */
  readonly fault?: Message
  /** Whoever filled in the sheet may have meant to take the row out. */
  readonly setAside?: 'hidden' | 'struck'
}

export interface MappedRows<Field extends string> {
  readonly rows: readonly MappedRow<Field>[]
  /** They name each filled cell that is in no row. */
  readonly warnings: readonly RowWarning[]
}

const QUOTED_CELLS = 6

/** Why a row is refused before its cells are looked at. */
export function faultOf({ fault, setAside }: MappedRow<string>): Message | undefined {
  return fault ?? (setAside && message(`table.${setAside}Row`))
}

function unreadColumns(
  table: Table,
  headerRow: number,
  read: ReadonlySet<unknown>,
  shown: readonly MessageKey[],
  body: readonly (readonly Cell[])[],
): RowWarning[] {
  const header = table.rows[headerRow] ?? []
  const ours = LANGUAGES.flatMap((language) => shown.map((key) => say(language, { key })))
  const filled = new Map<number, { count: number; first: string }>()
  for (const row of body) {
    row.forEach((cell, column) => {
      if (read.has(column) || textOf(cell) === '') return
      const { count = 0, first = textOf(cell) } = filled.get(column) ?? {}
      filled.set(column, { count: count + 1, first })
    })
  }
  return [...filled]
    .filter(([column]) => !ours.includes(textOf(header[column])))
    .map(([column, found]) => ({
      sheet: table.name,
      row: Math.max(1, headerRow + 1),
      code: 'unread-column',
      reason: message('table.unreadColumn', {
        column: `${columnLetter(column)} ${textOf(header[column])}`.trim(),
        ...found,
      }),
    }))
}

/** The rows below the header, without empty ones, totals and repeats of the header. */
export function mappedRows<Field extends string>(
  table: Table,
  set: ColumnSet<Field>,
  mapping: Mapping<Field>,
): MappedRows<Field> {
  const { headerRow } = mapping
  const header = table.rows[headerRow]
  const fields = fieldsOf(set)
  const sheet = table.name
  const names = fields.map((field): Message => ({ key: `column.${field}` as MessageKey }))
  const groups = [mapping.columns, ...furtherColumns(table, set, mapping)].map((columns) => {
    const amount = set.amount && columns[set.amount]
    const nextIsId = fields.some(
      (field) => field !== 'use' && field !== 'extras' && columns[field] === (amount ?? NaN) + 1,
    )
    return { columns, split: amount === undefined ? undefined : splitAmountFinder(table, headerRow, amount, nextIsId) }
  })
  const isHeader = (cells: readonly Cell[]): boolean =>
    header !== undefined && header.length > 0 && header.every((cell, i) => textOf(cell) === textOf(cells[i]))
  const keptColumns = mapping.kept
    ? otherColumns(table, mapping).filter(({ column }) => mapping.kept?.includes(column))
    : []
  const keptIn = (source: readonly Cell[]): MappedRow<Field>['kept'] => {
    const filled = keptColumns.filter(({ column }) => textOf(source[column]) !== '')
    if (filled.length === 0) return undefined
    const byHeader = [...groupBy(filled, (each) => each.header)]
    return Object.fromEntries(
      byHeader.map(([name, own]) => [name, own.map(({ column }) => textOf(source[column])).join(', ')]),
    )
  }
  const rows: MappedRow<Field>[] = []
  const warnings: RowWarning[] = []
  const body: (readonly Cell[])[] = []
  const skip = (index: number, key: 'table.aboveHeader' | 'table.totalRow'): void => {
    const text = (table.rows[index] ?? []).map(textOf).filter(Boolean).slice(0, QUOTED_CELLS).join(' | ')
    warnings.push({ sheet, row: index + 1, code: 'skipped-row', reason: message(key, { text }) })
  }
  const last = table.rows.findLastIndex((row) => !isBlank(row))

  table.rows.forEach((source, index) => {
    if (isBlank(source) || isHeader(source)) return
    if (index < headerRow) return skip(index, 'table.aboveHeader')
    const cellAt = (column = -1): Cell => source[column] ?? ''
    const { amount, needed, repeats = [] } = set
    const isTotal =
      isLabelledTotal(
        source,
        needed.map((field) => cellAt(mapping.columns[field])),
      ) ||
      (amount &&
        needed.includes(amount) &&
        index === last &&
        isBareTotal(source, cellAt(mapping.columns[amount]), () => rows.map(({ cells }) => cells[amount])))
    if (isTotal) return skip(index, 'table.totalRow')
    body.push(source)

    const overflows =
      table.separator && header && source.length > header.length && !isBlank(source.slice(header.length))
    const filled =
      groups.length === 1
        ? groups
        : groups.filter(({ columns }) =>
            repeats.some((field) => needed.includes(field) && textOf(cellAt(columns[field])) !== ''),
          )
    ;(filled.length > 0 ? filled : groups.slice(0, 1)).forEach(({ columns, split }, part) => {
      const cells = {} as Record<Field, Cell>
      let fault = split?.(source) ?? (overflows ? message('table.overflow') : undefined)
      fields.forEach((field, i) => {
        cells[field] = cellAt(columns[field])
        fault ??= cellFault(cells[field], assertDefined(names[i]))
      })
      const isStruck = table.struck
        ?.get(index)
        ?.some((column) => Object.values(columns).includes(column) && textOf(cellAt(column)) !== '')
      const mark = isStruck ? 'struck' : undefined
      const setAside = table.hiddenRows?.has(index) ? 'hidden' : mark
      rows.push({ sheet, row: index + 1, part, cells, kept: keptIn(source), fault, setAside })
    })
  })
  const read = new Set([...groups.flatMap(({ columns }) => Object.values(columns)), ...(mapping.kept ?? [])])
  return { rows, warnings: [...unreadColumns(table, headerRow, read, set.shown ?? [], body), ...warnings] }
}
