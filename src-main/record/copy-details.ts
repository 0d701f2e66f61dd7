// After an erasure or another password, every copy that a backup made must follow the record.
import { readdirSync, rmSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { FINGERPRINT_DIGITS, type Entry } from '@shared/auction/state/events'
import { unique } from '@shared/basics/lists'
import { onDisk, refuse, writeOver } from '../system/disk'
import type { AuctionFile } from './auction-file'
import { isNamedAsCopy } from './backup-copies'
import { isOfRecord, recordsIn } from './folder-copies'
import { headerText, textOfLines, VERSION, type Line } from './lines'
import { isLocked } from './passwords'
import { readRecordBytes } from './read'
import { keepsAllBut, rewritten, storedIn, type StoredRecord } from './rewriting'

export function backupFoldersIn(entries: readonly Entry[]): string[] {
  return unique(entries.flatMap(({ event }) => (event.type === 'backup-folder-set' ? (event.folder ?? []) : [])))
}

export function wasRewritten(entries: readonly Entry[]): boolean {
  return entries.some(({ event }) => event.type === 'details-erased' || event.type === 'password-changed')
}

/** Removes what writes that were cut short have left beside a file. */
export function removeRemnants(path: string): void {
  const isRemnant = (name: string): boolean =>
    name.startsWith(basename(path)) &&
    /^\.(half-written(-\d+)?\.txt|[0-9a-f]{8}\.part)$/.test(name.slice(basename(path).length))
  onDisk(path, () => {
    for (const name of readdirSync(dirname(path)).filter(isRemnant)) rmSync(join(dirname(path), name))
  })
}

export const isAnonymous = (bytes: Buffer): boolean =>
  bytes.subarray(0, bytes.indexOf('\n')).includes('"anonymous":true')

/** The other files in a folder that hold this record's details. It throws where the folder cannot be read. */
export async function copiesIn(folder: string, { path: own, entries }: AuctionFile): Promise<string[]> {
  const copies: string[] = []
  for (const { path } of await recordsIn(folder, own)) {
    const bytes = await readFile(path)
    if (isOfRecord(bytes, entries()) && !isAnonymous(bytes)) copies.push(path)
  }
  return copies
}

/** Whether a copy still has every part that the record has of this line. It lacks some where another laptop erased them. */
function isAsComplete({ parts }: Line, own: Line | undefined): boolean {
  return !parts || Object.keys(own?.parts ?? {}).every((slot) => slot in parts)
}

/** What a copy should hold. One that is not simply an earlier state of the record only ever loses the erased bidders. */
function following(copy: StoredRecord, own: StoredRecord, erased: readonly string[]): string | null {
  const isOld = copy.header.version < VERSION
  const isOwn = ({ hash }: Line, i: number): boolean =>
    isOld ? own.lines[i]?.body?.was === hash.slice(0, FINGERPRINT_DIGITS) : own.lines[i]?.hash === hash
  const differing = copy.lines.findIndex((line, i) => !isOwn(line, i))
  const shared = own.lines.slice(0, differing < 0 ? copy.lines.length : differing)
  const keeps = erased.length > 0 ? keepsAllBut(erased) : undefined
  if (isOld || (differing < 0 && copy.lines.every((line, i) => isAsComplete(line, own.lines[i])))) {
    const rest = rewritten({ ...copy, lines: copy.lines.slice(shared.length) }, own.header, keeps, shared.at(-1)?.hash)
    return headerText(own.header) + textOfLines([...shared, ...rest])
  }
  if (isLocked(copy.header.key)) return null
  const header = own.header.key ? own.header : copy.header
  return headerText(header) + textOfLines(rewritten(copy, header, keeps))
}

/** What a copy should hold in place of these bytes, if anything. Null where it would lose what only it has. */
export function dueFor(bytes: Buffer, file: AuctionFile): { text?: string } | null {
  const record = readRecordBytes(file.path)
  if (!record.ok) return refuse('ESTALE')
  if (record.value.subarray(0, bytes.length).equals(bytes)) return {}
  if (!isOfRecord(bytes, file.entries()) || isAnonymous(bytes)) return {}
  const copy = storedIn(bytes)
  const own = storedIn(record.value.subarray(0, file.size()))
  if (!own.ok) return refuse('ESTALE')
  const erased = file.entries().flatMap(({ event }) => (event.type === 'details-erased' ? event.bidders : []))
  const text = copy.ok ? following(copy.value, own.value, erased) : null
  if (text === null) return null
  return bytes.equals(Buffer.from(text)) ? {} : { text }
}

/** Rewrites the copies in a folder that need it. A file is read again only when it or the record's details have changed. */
export function copyRewriter(file: AuctionFile): (folder: string) => Promise<void> {
  const seen = new Map<string, string>()
  return async (folder) => {
    for (const { path, state } of (await recordsIn(folder, file.path)).filter((each) => isNamedAsCopy(each.path))) {
      const now = `${state} ${file.revision()}`
      if (seen.get(path) === now) continue
      const due = dueFor(await readFile(path), file)?.text
      if (due !== undefined) {
        removeRemnants(path)
        if (!writeOver(path, due).ok) refuse('EIO')
      }
      seen.set(path, now)
    }
  }
}
