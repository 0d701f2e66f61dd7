import type { Auction } from '@shared/auction/state'
import type { Source } from '@shared/auction/state/events'
import { entryOf, judgeFiles, type BidFile, type FileEntered } from '@shared/import/tables/bid-rows'
import { BID_COLUMNS, fileAndSheet } from '@shared/import/tables/columns'
import { loadRows } from '../service/inputs'
import { language, must, t, tell } from './terminal'

const MAX_ROWS_SHOWN = 100

export async function loadBidFiles(paths: readonly string[]): Promise<BidFile[]> {
  const files: BidFile[] = []
  for (const path of paths) {
    const file = must(await loadRows(path, BID_COLUMNS))
    if (file.skipped) tell(file.skipped)
    files.push(file)
  }
  return files
}

export function refusedIn(sources: readonly Source[]): { row: number; code: string; message: string; file: string }[] {
  return sources.flatMap(({ name, refused }) =>
    refused.map(({ sheet, row, code, message }) => ({ row, code, message, file: fileAndSheet(name, { sheet }) })),
  )
}

/** Judges the files in the open round, and lists their refused rows on standard error. */
export function takeBids(
  auction: Auction,
  files: readonly BidFile[],
  skipRefused: boolean,
): { events: FileEntered[]; blocking: ReturnType<typeof refusedIn> } {
  const events = judgeFiles(auction, files).map((judged) => entryOf(judged, language))
  const refused = refusedIn(events.map(({ file }) => file))
  const count = refused.length
  tell(
    ...refused.slice(0, MAX_ROWS_SHOWN).map(({ message, ...row }) => t('cli.refusedRow', { ...row, problem: message })),
  )
  if (count > MAX_ROWS_SHOWN) tell(t('cli.moreRows', { count: count - MAX_ROWS_SHOWN }))
  if (count > 0) tell(t(skipRefused ? 'cli.skipped' : 'cli.refused', { count }))
  return { events, blocking: skipRefused ? [] : refused }
}
