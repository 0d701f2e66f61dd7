import { basename } from 'node:path'
import type { Auction } from '@shared/auction/state'
import type { ImportedBidFile } from '@shared/auction/state/events'
import type { Bidder } from '@shared/bids/bidder'
import { versionWarnings } from '@shared/building/findings'
import type { Setup } from '@shared/building/setup'
import { entryOf, judgeFiles, type BidFile, type FileEntered } from '@shared/import/tables/bid-rows'
import { BID_COLUMNS, fileAndSheet } from '@shared/import/tables/columns'
import { say } from '@shared/messages'
import type { Result } from '@shared/messages/result'
import { loadBidders, loadRows, loadSetup } from '../service/inputs'
import { language, must, t, tell } from './terminal'

const MAX_ROWS_SHOWN = 100

export async function loadBidFiles(paths: readonly string[]): Promise<BidFile[]> {
  const files: BidFile[] = []
  for (const path of paths) {
    files.push(must(await loadRows(path, BID_COLUMNS)))
  }
  return files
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
