import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import type { DecimalSign } from '@shared/bids/amount'
import { LANGUAGES, message, say, type Message, type MessageKey } from '@shared/messages'
import { columnLetter, isBlank, textOf, type Cell, type RowWarning, type Table } from '../table'
import { fieldsOf, type ColumnSet } from './column-sets'
import { furtherColumns, otherColumns, type Mapping } from './columns'
import { cellFault, isBareTotal, isLabelledTotal, splitAmountFinder } from './row-faults'

export interface MappedRow<Field extends string> {
  readonly sheet: string
  /** The row's number as a spreadsheet shows it, from 1. */
  readonly row: number
  /** Which bid of the row this is, where it holds several. */
  readonly part?: number
  readonly cells: Readonly<Record<Field, Cell>>
  /** The filled cells of the columns that are kept, by header. */
  readonly kept?: Readonly<Record<string, string>>
  /** The decimal sign that staff chose, where the file's amounts do not settle it. */
  readonly sign?: DecimalSign | null
  /** Why the row cannot be read, whatever its cells say. */
  readonly fault?: Message
  /** Whoever filled in the sheet may have meant to take the row out. */
  readonly setAside?: 'hidden' | 'struck'
}

export interface MappedRows<Field extends string> {
  readonly rows: readonly MappedRow<Field>[]
  /** The warnings name each filled cell that is in no row. */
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
  readColumns: ReadonlySet<unknown>,
  shown: readonly MessageKey[],
  body: readonly (readonly Cell[])[],
): RowWarning[] {
  const header = table.rows[headerRow] ?? []
  const exportedHeaders = LANGUAGES.flatMap((language) => shown.map((key) => say(language, { key })))
  const filledColumns = new Map<number, { count: number; first: string }>()
  for (const row of body) {
    row.forEach((cell, column) => {
      if (readColumns.has(column) || textOf(cell) === '') return
      const { count = 0, first = textOf(cell) } = filledColumns.get(column) ?? {}
      filledColumns.set(column, { count: count + 1, first })
    })
  }
  return [...filledColumns]
    .filter(([column]) => !exportedHeaders.includes(textOf(header[column])))
    .map(([column, contents]) => ({
      sheet: table.name,
      row: Math.max(1, headerRow + 1),
      code: 'unread-column',
      reason: message('table.unreadColumn', {
        column: `${columnLetter(column)} ${textOf(header[column])}`.trim(),
        ...contents,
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
  const columnNames = fields.map((field): Message => ({ key: `column.${field}` as MessageKey }))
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
  const keptIn = (sourceRow: readonly Cell[]): MappedRow<Field>['kept'] => {
    const filledColumns = keptColumns.filter(({ column }) => textOf(sourceRow[column]) !== '')
    if (filledColumns.length === 0) return undefined
    const byHeader = [...groupBy(filledColumns, (each) => each.header)]
    return Object.fromEntries(
      byHeader.map(([name, sameHeaderColumns]) => [
        name,
        sameHeaderColumns.map(({ column }) => textOf(sourceRow[column])).join(', '),
      ]),
    )
  }
  const rows: MappedRow<Field>[] = []
  const warnings: RowWarning[] = []
  const body: (readonly Cell[])[] = []
  const skip = (index: number, key: 'table.aboveHeader' | 'table.totalRow'): void => {
    const text = (table.rows[index] ?? []).map(textOf).filter(Boolean).slice(0, QUOTED_CELLS).join(' | ')
    warnings.push({ sheet, row: index + 1, code: 'skipped-row', reason: message(key, { text }) })
  }
  const lastFilledRow = table.rows.findLastIndex((row) => !isBlank(row))

  table.rows.forEach((sourceRow, index) => {
    if (isBlank(sourceRow) || isHeader(sourceRow)) return
    if (index < headerRow) return skip(index, 'table.aboveHeader')
    const cellAt = (column = -1): Cell => sourceRow[column] ?? ''
    const { amount, needed, repeats = [] } = set
    const isTotal =
      isLabelledTotal(
        sourceRow,
        needed.map((field) => cellAt(mapping.columns[field])),
      ) ||
      (amount &&
        needed.includes(amount) &&
        index === lastFilledRow &&
        isBareTotal(sourceRow, cellAt(mapping.columns[amount]), () => rows.map(({ cells }) => cells[amount])))
    if (isTotal) return skip(index, 'table.totalRow')
    body.push(sourceRow)

    const overflows =
      table.separator && header && sourceRow.length > header.length && !isBlank(sourceRow.slice(header.length))
    const filled =
      groups.length === 1
        ? groups
        : groups.filter(({ columns }) =>
            repeats.some((field) => needed.includes(field) && textOf(cellAt(columns[field])) !== ''),
          )
    ;(filled.length > 0 ? filled : groups.slice(0, 1)).forEach(({ columns, split }, part) => {
      const cells = {} as Record<Field, Cell>
      let fault = split?.(sourceRow) ?? (overflows ? message('table.overflow') : undefined)
      for (const field of set.unread ?? []) cells[field] = ''
      fields.forEach((field, i) => {
        cells[field] = cellAt(columns[field])
        fault ??= cellFault(cells[field], assertDefined(columnNames[i]))
      })
      const isStruck = table.struck
        ?.get(index)
        ?.some((column) => Object.values(columns).includes(column) && textOf(cellAt(column)) !== '')
      const mark = isStruck ? 'struck' : undefined
      const setAside = table.hiddenRows?.has(index) ? 'hidden' : mark
      rows.push({ sheet, row: index + 1, part, cells, kept: keptIn(sourceRow), fault, setAside })
    })
  })
  const readColumns = new Set([...groups.flatMap(({ columns }) => Object.values(columns)), ...(mapping.kept ?? [])])
  return { rows, warnings: [...unreadColumns(table, headerRow, readColumns, set.shown ?? [], body), ...warnings] }
}
