import type { Remote } from 'comlink'
import { database, ignoringFailure } from '@renderer/state/database'
import { memoized } from '@shared/basics/lists'
import type { DecimalSign } from '@shared/bids/amount'
import type { RowWarning, Table } from '@shared/import/table'
import { fieldsOf, type ColumnSet } from '@shared/import/tables/column-sets'
import { guessMapping, layoutKey, mappingFaults, type Mapping } from '@shared/import/tables/columns'
import { cellFault } from '@shared/import/tables/row-faults'
import { mappedRows, type MappedRow, type MappedRows } from '@shared/import/tables/rows'
import { readTables } from '@shared/import/tables/table-file'
import type { Message, MessageKey } from '@shared/messages'
import { readFile } from '../parts/read-file'
import { withWorker } from '../parts/worker'

export interface ImportSheet<Field extends string> {
  readonly table: Table
  readonly mapping: Mapping<Field>
}

/** A file that is being imported, with what staff have changed about it so far. */
export interface ImportFile<Field extends string> {
  readonly name: string
  readonly sha256: string
  readonly sheets: readonly ImportSheet<Field>[]
  readonly codes?: readonly string[]
  /** The cells that staff have retyped, by {@link rowKey}. */
  readonly mended: Readonly<Record<string, Partial<Record<Field, string>>>>
  readonly sign: DecimalSign | null
  readonly warnings: readonly RowWarning[]
  /** What staff answered about rows that are hidden or struck through. */
  readonly takesSetAside?: boolean
}

export const TABLE_TYPES = '.csv,.tsv,.txt,.xlsx,.xlsm,.ods,.xls'

function layoutOf({ table, mapping }: ImportSheet<string>, set: ColumnSet<string>): string {
  return `${set.needed.join()}:${layoutKey(table, mapping.headerRow)}`
}

export function rememberColumns(sheet: ImportSheet<string>, set: ColumnSet<string>): void {
  if (sheet.mapping.headerRow >= 0)
    void ignoringFailure(database.mappings.put({ layout: layoutOf(sheet, set), columns: sheet.mapping.columns }))
}

async function sheetOf<Field extends string>(table: Table, set: ColumnSet<Field>): Promise<ImportSheet<Field>> {
  const mapping = guessMapping(table, set)
  const remembered = await ignoringFailure(database.mappings.get(layoutOf({ table, mapping }, set)))
  if (!remembered) return { table, mapping }
  // The choice may be from an auction that read other fields than this one does.
  const chosen: Mapping<string>['columns'] = remembered.columns
  const isFree = (column: number | undefined): boolean => !Object.values(chosen).includes(column)
  const columnOf = (field: Field): number | undefined =>
    field in chosen || !isFree(mapping.columns[field]) ? chosen[field] : mapping.columns[field]
  const columns = Object.fromEntries(fieldsOf(set).map((field) => [field, columnOf(field)]))
  return { table, mapping: { ...mapping, columns: columns as Mapping<Field>['columns'] } }
}

export interface ReadFiles<Field extends string> {
  readonly sources: ImportFile<Field>[]
  readonly problems: Message[]
}

/** Reads files in a thread of its own, so that the window goes on answering. */
export async function readSources<Field extends string>(
  files: readonly File[],
  set: ColumnSet<Field>,
): Promise<ReadFiles<Field>> {
  const worker = new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' })
  const read: ReadFiles<Field> = { sources: [], problems: [] }
  await withWorker(worker, async (readInWorker: Remote<typeof readTables>) => {
    for (const file of files) {
      const result = await readFile(file, async (bytes) => await readInWorker(file.name, bytes, set))
      if (!result.ok) read.problems.push(...result.problems)
      else if (!read.sources.some(({ sha256 }) => sha256 === result.value.sha256)) {
        const { name, sha256, tables, warnings, codes } = result.value
        read.sources.push({
          name,
          sha256,
          sheets: await Promise.all(tables.map((table) => sheetOf(table, set))),
          codes,
          warnings,
          mended: {},
          sign: null,
        })
      }
    }
  })
  return read
}

export function rowKey({ sheet, row, part = 0 }: MappedRow<string>): string {
  return `${row}:${part}:${sheet}`
}

export function hasFaults<Field extends string>(
  { table, mapping }: ImportSheet<Field>,
  set: ColumnSet<Field>,
): boolean {
  return mappingFaults(table, set, mapping).length > 0
}

const mappedOnce = memoized((set: ColumnSet<string>) =>
  memoized((sheet: ImportSheet<string>): MappedRows<string> =>
    hasFaults(sheet, set) ? { rows: [], warnings: [] } : mappedRows(sheet.table, set, sheet.mapping),
  ),
)

/** A file's rows with the cells that staff mended, and the warnings about what was not read. */
export function rowsOf<Field extends string>(
  { sheets, mended, warnings, takesSetAside, sign }: ImportFile<Field>,
  set: ColumnSet<Field>,
): MappedRows<Field> {
  const mapped = sheets.map(mappedOnce(set)) as MappedRows<Field>[]
  const isUntouched = Object.keys(mended).length === 0 && !takesSetAside && !sign
  const mend = (row: MappedRow<Field>): MappedRow<Field> => {
    const changes = mended[rowKey(row)]
    const cells = { ...row.cells, ...changes }
    // Mending one cell does not clear an error in another.
    const fault =
      changes &&
      fieldsOf(set)
        .map((field) => cellFault(cells[field], { key: `column.${field}` as MessageKey }))
        .find(Boolean)
    return {
      ...row,
      cells,
      sign,
      fault: changes ? fault : row.fault,
      setAside: takesSetAside ? undefined : row.setAside,
    }
  }
  return {
    rows: mapped.flatMap(({ rows }) => (isUntouched ? rows : rows.map(mend))),
    warnings: [...warnings, ...mapped.flatMap((sheet) => sheet.warnings)],
  }
}

/** The rows of all files, each with the file that it is from. */
export function rowsOfAll<Field extends string>(
  sources: readonly ImportFile<Field>[],
  set: ColumnSet<Field>,
): { source: ImportFile<Field>; row: MappedRow<Field> }[] {
  return sources.flatMap((source) => rowsOf(source, set).rows.map((row) => ({ source, row })))
}

/** The rows that are hidden or struck through, whatever staff answered. */
export function setAsideIn<Field extends string>(
  { sheets }: ImportFile<Field>,
  set: ColumnSet<Field>,
): MappedRow<string>[] {
  return sheets.flatMap((sheet) => mappedOnce(set)(sheet).rows.filter(({ setAside }) => setAside))
}
