import { basename } from 'node:path'
import type { Auction } from '@shared/auction/state'
import type { ImportedBidFile } from '@shared/auction/state/events'
import type { Bidder } from '@shared/bids/bidder'
import { versionWarnings } from '@shared/building/findings'
import type { Setup } from '@shared/building/setup'
import type { TableFile } from '@shared/import/table'
import { entryOf, judgeFiles, type BidFile, type FileEntered } from '@shared/import/tables/bid-rows'
import { BID_COLUMNS, bidColumnsOf } from '@shared/import/tables/column-sets'
import { fileAndSheet, guessMapping, mappingFaults } from '@shared/import/tables/columns'
import { say } from '@shared/messages'
import { fail, type Result } from '@shared/messages/result'
import { loadBidders, loadSetup, loadTables, rowsOfTables } from '../service/inputs'
import { withPlace } from '../system/disk'
import { language, must, t, tell } from './terminal'

const MAX_ROWS_SHOWN = 100

export interface BidTables {
  readonly path: string
  readonly file: TableFile
}

/** Refuses a file that no auction could take, which can be done before a record is opened. */
export async function loadBidTables(paths: readonly string[]): Promise<BidTables[]> {
  const files: BidTables[] = []
  for (const path of paths) {
    const file = must(await loadTables(path, BID_COLUMNS))
    const faults = file.tables.flatMap((table) => mappingFaults(table, BID_COLUMNS, guessMapping(table, BID_COLUMNS)))
    if (faults.length > 0) must(withPlace(path, fail(...faults)))
    files.push({ path, file })
  }
  return files
}

/** The rows of these files, with the columns that this setup reads. */
export function bidFilesOf(files: readonly BidTables[], setup: Setup): BidFile[] {
  return files.map(({ path, file }) => must(rowsOfTables(path, file, bidColumnsOf(setup))))
}

export async function loadBidFiles(paths: readonly string[], setup: Setup): Promise<BidFile[]> {
  return bidFilesOf(await loadBidTables(paths), setup)
}

export interface Remark {
  readonly file: string
  readonly row: number
  readonly code: string
  readonly message: string
}

export function remarksIn(sources: readonly ImportedBidFile[], kind: 'refused' | 'warnings'): Remark[] {
  return sources.flatMap(({ name, [kind]: remarks = [] }) =>
    remarks.map(({ sheet, row, code, message }) => ({ row, code, message, file: fileAndSheet(name, { sheet }) })),
  )
}

export function tellRemarks(remarks: readonly Remark[], key: 'cli.refusedRow' | 'cli.warning'): void {
  tell(...remarks.slice(0, MAX_ROWS_SHOWN).map(({ message, ...row }) => t(key, { ...row, problem: message })))
  if (remarks.length > MAX_ROWS_SHOWN) tell(t('cli.moreRows', { count: remarks.length - MAX_ROWS_SHOWN }))
}

/** Judges the files in the open round, and lists their warnings and refused rows on standard error. */
export function takeBids(
  auction: Auction,
  files: readonly BidFile[],
  skipRefused: boolean,
): { events: FileEntered[]; isRefused: boolean } {
  const events = judgeFiles(auction, files).map((judged) => entryOf(judged, language))
  const sources = events.map(({ file }) => file)
  const refused = remarksIn(sources, 'refused')
  tellRemarks(remarksIn(sources, 'warnings'), 'cli.warning')
  tellRemarks(refused, 'cli.refusedRow')
  if (refused.length > 0) tell(t(skipRefused ? 'cli.skipped' : 'cli.refused', { count: refused.length }))
  return { events, isRefused: refused.length > 0 && !skipRefused }
}

/** Reads a setup, and lists its warnings on standard error. */
export function takeSetup(path: string, bytes?: Result<Uint8Array>): { setup: Setup; warnings: Remark[] } {
  const setup = must(loadSetup(path, bytes))
  const texts = versionWarnings(setup).map((text) => say(language, text))
  tell(...texts.map((problem) => t('problem.at', { place: path, problem })))
  return {
    setup,
    warnings: texts.map((text) => ({ file: basename(path), row: 0, code: 'without-effect', message: text })),
  }
}

/** Reads the bidders, and lists the file's warnings on standard error. */
export async function takeBidders(
  path: string,
  setup: Setup,
  headersToKeep?: readonly string[],
): Promise<{ bidders: Bidder[]; warnings: Remark[] }> {
  let warnings: Remark[] = []
  const bidders = await loadBidders(
    path,
    setup,
    ({ name, warnings: fileWarnings }) => {
      warnings = fileWarnings.map(({ row, code, reason, ...place }) => ({
        row,
        code,
        message: say(language, reason),
        file: fileAndSheet(name, place),
      }))
      tellRemarks(warnings, 'cli.warning')
    },
    headersToKeep,
  )
  return { bidders: must(bidders), warnings }
}
