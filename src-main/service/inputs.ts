import { basename } from 'node:path'
import { createdAuction } from '@shared/auction/evolve'
import { unique } from '@shared/basics/lists'
import type { Bidder } from '@shared/bids/bidder'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { countSpaces } from '@shared/building/valid-spaces'
import { readSetup } from '@shared/import/setup-file'
import type { TableFile } from '@shared/import/table'
import { readBidderRows } from '@shared/import/tables/bidder-rows'
import { bidderColumnsOf, type ColumnSet } from '@shared/import/tables/column-sets'
import { fileAndSheet, guessMapping, mappingFaults, otherColumns } from '@shared/import/tables/columns'
import { headerKey } from '@shared/import/tables/headers'
import { mappedRows, type MappedRows } from '@shared/import/tables/rows'
import { readTables } from '@shared/import/tables/table-file'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { withPlace, readInput } from '../system/disk'

const MAX_PROBLEMS_SHOWN = 50

/** Reads a setup, and refuses one whose valid spaces cannot be counted. */
export function loadSetup(path: string, bytes = readInput(path)): Result<Setup> {
  if (!bytes.ok) return bytes
  const setup = withPlace(path, readSetup(bytes.value))
  if (!setup.ok) return setup
  const spaces = withPlace(path, countSpaces(buildingOf(setup.value)))
  if (!spaces.ok) return spaces
  return setup
}

export interface LoadedRows<Field extends string>
  extends MappedRows<Field>, Pick<TableFile, 'name' | 'sha256' | 'codes'> {}

export async function loadTables(path: string, columnSet: ColumnSet<string>): Promise<Result<TableFile>> {
  const bytes = readInput(path)
  if (!bytes.ok) return bytes
  return withPlace(path, await readTables(basename(path), bytes.value, columnSet))
}

export async function loadRows<Field extends string>(
  path: string,
  columnSet: ColumnSet<Field>,
  headersToKeep?: readonly string[],
): Promise<Result<LoadedRows<Field>>> {
  const file = await loadTables(path, columnSet)
  if (!file.ok) return file
  return rowsOfTables(path, file.value, columnSet, headersToKeep)
}

/** The rows of a file whose headers say which column is which. `headersToKeep` names further columns to keep. */
export function rowsOfTables<Field extends string>(
  path: string,
  { name, sha256, warnings, tables, codes }: TableFile,
  columnSet: ColumnSet<Field>,
  headersToKeep: readonly string[] = [],
): Result<LoadedRows<Field>> {
  const isCalled = (wantedHeader: string, { header }: { header: string }): boolean =>
    headerKey(wantedHeader) === headerKey(header)
  const mappedTables = tables.map((table) => {
    const mapping = guessMapping(table, columnSet)
    const keptColumns = otherColumns(table, mapping).filter((other) =>
      headersToKeep.some((wantedHeader) => isCalled(wantedHeader, other)),
    )
    return [table, columnSet, { ...mapping, kept: keptColumns.map(({ column }) => column) }] as const
  })
  const unmappedColumns = mappedTables.flatMap(([table, , mapping]) => otherColumns(table, mapping))
  const choices =
    unmappedColumns.length > 0 ? unique(unmappedColumns.map(({ header }) => header)) : [message('word.none')]
  const faults = [
    ...mappedTables.flatMap((each) => mappingFaults(...each)),
    ...headersToKeep
      .filter((wantedHeader) => !unmappedColumns.some((other) => isCalled(wantedHeader, other)))
      .map((column) => message('table.nothingToKeep', { column, choices })),
  ]
  if (faults.length > 0) return withPlace(path, fail(...faults))
  const sheets = mappedTables.map((each) => mappedRows(...each))
  return ok({
    name,
    sha256,
    codes,
    rows: sheets.flatMap(({ rows }) => rows),
    warnings: [...warnings, ...sheets.flatMap((sheet) => sheet.warnings)],
  })
}

export async function loadBidders(
  path: string,
  setup: Setup,
  onFileRead?: (file: LoadedRows<string>) => void,
  headersToKeep?: readonly string[],
): Promise<Result<Bidder[]>> {
  const file = await loadRows(path, bidderColumnsOf(setup), headersToKeep)
  if (!file.ok) return file
  onFileRead?.(file.value)
  const rows = readBidderRows(createdAuction({ type: 'created', setup }), file.value.rows)
  const problems = rows.flatMap(({ source, bidder }) =>
    bidder.ok
      ? []
      : bidder.problems.map((problem) =>
          message('problem.inRow', { file: fileAndSheet(path, source), row: source.row, problem }),
        ),
  )
  return problems.length > 0
    ? fail(...problems.slice(0, MAX_PROBLEMS_SHOWN))
    : ok(rows.flatMap(({ bidder }) => (bidder.ok ? bidder.value : [])))
}
