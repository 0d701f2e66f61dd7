import { basename } from 'node:path'
import { begin } from '@shared/auction/evolve'
import type { Bidder } from '@shared/bids/bidder'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { countSpaces } from '@shared/building/valid-spaces'
import { readSetup } from '@shared/import/setup-file'
import type { TableFile } from '@shared/import/table'
import { readBidderRows } from '@shared/import/tables/bidder-rows'
import {
  BIDDER_COLUMNS,
  fileAndSheet,
  guessMapping,
  mappingFaults,
  type ColumnSet,
} from '@shared/import/tables/columns'
import { mappedRows, type MappedRows } from '@shared/import/tables/rows'
import { readTables } from '@shared/import/tables/table-file'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { about, readInput } from '../system/disk'

const MAX_PROBLEMS_SHOWN = 50

/** A setup that is ready for an auction. */
export function loadSetup(path: string, bytes = readInput(path)): Result<Setup> {
  const setup = bytes.ok ? about(path, readSetup(bytes.value)) : bytes
  if (!setup.ok) return setup
  const spaces = about(path, countSpaces(buildingOf(setup.value)))
  return spaces.ok ? setup : spaces
}

export interface LoadedRows<Field extends string>
  extends MappedRows<Field>, Pick<TableFile, 'name' | 'sha256' | 'codes'> {}

/** The rows of a file whose headers say which column is which. */
export async function loadRows<Field extends string>(
  path: string,
  set: ColumnSet<Field>,
): Promise<Result<LoadedRows<Field>>> {
  const bytes = readInput(path)
  const file = bytes.ok ? about(path, await readTables(basename(path), bytes.value, set)) : bytes
  if (!file.ok) return file
  const { name, sha256, warnings, tables, codes } = file.value
  const mapped = tables.map((table) => [table, set, guessMapping(table, set)] as const)
  const faults = mapped.flatMap((each) => mappingFaults(...each))
  if (faults.length > 0) return about(path, fail(...faults))
  const sheets = mapped.map((each) => mappedRows(...each))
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
  warn?: (file: LoadedRows<string>) => void,
): Promise<Result<Bidder[]>> {
  const file = await loadRows(path, BIDDER_COLUMNS)
  if (!file.ok) return file
  warn?.(file.value)
  const rows = readBidderRows(begin({ type: 'created', setup }), file.value.rows)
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
