// After an erasure or a change of password, every copy that a backup made must be rewritten like the record.
import { readdirSync, rmSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { FINGERPRINT_DIGITS, type Entry } from '@shared/auction/state/events'
import { unique } from '@shared/basics/lists'
import { onDisk, throwDiskError, writeOver } from '../system/disk'
import type { AuctionFile } from './auction-file'
import { isNamedAsCopy } from './backup-copies'
import { isCopyOfRecord, auctionFilesIn } from './folder-copies'
import { isLocked, type Keyring } from './keyring'
import { headerText, textOfLines, RECORD_VERSION, type RecordLine } from './lines'
import { readRecordBytes } from './read'
import { keepsAllBut, rewriteLines, readStoredRecord, type StoredRecord } from './rewriting'

export function backupFoldersIn(entries: readonly Entry[]): string[] {
  return unique(entries.flatMap(({ event }) => (event.type === 'backup-folder-set' ? (event.folder ?? []) : [])))
}

export function wasRewritten(entries: readonly Entry[]): boolean {
  return entries.some(({ event }) => event.type === 'details-erased' || event.type === 'password-changed')
}

/** Removes the `.part` and `.half-written.txt` files beside a file, since they may hold personal details. */
export function removeInterruptedWrites(path: string): void {
  const isInterruptedWrite = (name: string): boolean =>
    name.startsWith(basename(path)) &&
    /^\.(half-written(-\d+)?\.txt|[0-9a-f]{8}\.part)$/.test(name.slice(basename(path).length))
  onDisk(path, () => {
    for (const name of readdirSync(dirname(path)).filter(isInterruptedWrite)) rmSync(join(dirname(path), name))
  })
}

export const isAnonymous = (bytes: Buffer): boolean =>
  bytes.subarray(0, bytes.indexOf('\n')).includes('"anonymous":true')

/** The other files in a folder that hold this record's details. It throws where the folder cannot be read. */
export async function copiesWithDetailsIn(
  folder: string,
  { path: recordPath, entries }: AuctionFile,
): Promise<string[]> {
  const copies: string[] = []
  for (const { path } of await auctionFilesIn(folder, recordPath)) {
    const bytes = await readFile(path)
    if (isCopyOfRecord(bytes, entries()) && !isAnonymous(bytes)) copies.push(path)
  }
  return copies
}

/** Whether a copy's line has every part that the record's line has. It lacks some where another laptop erased them. */
function hasAllPartsOf({ parts }: RecordLine, recordLine: RecordLine | undefined): boolean {
  return !parts || Object.keys(recordLine?.parts ?? {}).every((slot) => slot in parts)
}

/**
 * The text that a copy should hold. The lines that it shares with the record are taken from the record. A copy that has
 * gone its own way is only resealed, and loses the erased bidders. Null where such a copy is locked, since rewriting it
 * would replace its personal details with blanks.
 */
function rewriteCopy(
  copy: StoredRecord,
  record: StoredRecord,
  erasedIds: readonly string[],
  keyring: Keyring,
): string | null {
  const isOfEarlierVersion = copy.header.version < RECORD_VERSION
  const isInRecord = ({ hash }: RecordLine, i: number): boolean =>
    isOfEarlierVersion
      ? record.lines[i]?.body?.was === hash.slice(0, FINGERPRINT_DIGITS)
      : record.lines[i]?.hash === hash
  const firstDifference = copy.lines.findIndex((line, i) => !isInRecord(line, i))
  const sharedLines = record.lines.slice(0, firstDifference < 0 ? copy.lines.length : firstDifference)
  const keepsDetail = erasedIds.length > 0 ? keepsAllBut(erasedIds) : undefined
  const isStartOfRecord = firstDifference < 0 && copy.lines.every((line, i) => hasAllPartsOf(line, record.lines[i]))
  if (isOfEarlierVersion || isStartOfRecord) {
    const remainingLines = rewriteLines(
      { ...copy, lines: copy.lines.slice(sharedLines.length) },
      record.header,
      keepsDetail,
      sharedLines.at(-1)?.hash,
    )
    return headerText(record.header) + textOfLines([...sharedLines, ...remainingLines])
  }
  if (isLocked(copy.header.key, keyring)) return null
  const header = record.header.key ? record.header : copy.header
  return headerText(header) + textOfLines(rewriteLines(copy, header, keepsDetail))
}

type CopyRewrite =
  /** The file is up to date, is an auditor's copy, or belongs to another auction. */
  | { readonly status: 'not-needed' }
  | { readonly status: 'needed'; readonly text: string }
  /** The copy is damaged or locked, so that rewriting it would lose what only it has. */
  | { readonly status: 'unsafe' }

/** Decides what must become of a file in a backup folder. It throws where the record itself cannot be read. */
export function planCopyRewrite(copyBytes: Buffer, file: AuctionFile): CopyRewrite {
  const recordBytes = readRecordBytes(file.path)
  if (!recordBytes.ok) return throwDiskError('ESTALE')
  if (recordBytes.value.subarray(0, copyBytes.length).equals(copyBytes)) return { status: 'not-needed' }
  if (!isCopyOfRecord(copyBytes, file.entries()) || isAnonymous(copyBytes)) return { status: 'not-needed' }
  const record = readStoredRecord(recordBytes.value.subarray(0, file.size()), file.keyring)
  if (!record.ok) return throwDiskError('ESTALE')
  const copy = readStoredRecord(copyBytes, file.keyring)
  if (!copy.ok) return { status: 'unsafe' }
  const erasedIds = file.entries().flatMap(({ event }) => (event.type === 'details-erased' ? event.bidders : []))
  const text = rewriteCopy(copy.value, record.value, erasedIds, file.keyring)
  if (text === null) return { status: 'unsafe' }
  return copyBytes.equals(Buffer.from(text)) ? { status: 'not-needed' } : { status: 'needed', text }
}

/** Rewrites the copies in a folder that need it. A file is read again only when it or the record's details have changed. */
export function createCopyRewriter(file: AuctionFile): (folder: string) => Promise<void> {
  const checkedStamps = new Map<string, string>()
  return async (folder) => {
    for (const { path, stamp } of await auctionFilesIn(folder, file.path)) {
      if (!isNamedAsCopy(path)) continue
      const stampWithRevision = `${stamp} ${file.revision()}`
      if (checkedStamps.get(path) === stampWithRevision) continue
      const rewrite = planCopyRewrite(await readFile(path), file)
      if (rewrite.status === 'needed') {
        removeInterruptedWrites(path)
        if (!writeOver(path, rewrite.text).ok) throwDiskError('EIO')
      }
      checkedStamps.set(path, stampWithRevision)
    }
  }
}
