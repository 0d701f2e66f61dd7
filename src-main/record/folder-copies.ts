import { readdir, readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { RECORD_EXTENSION } from '@shared/api'
import type { RecordCopy } from '@shared/auction/copies'
import { fingerprintDigitsOf, type Entry } from '@shared/auction/state/events'
import { unlessMissing } from './backup-copies'
import { decode } from './format'
import type { Keyring } from './keyring'
import { MAX_RECORD_BYTES } from './read'

const ENTRY_START = '\n{"hash":"'

const hashAt = (bytes: Buffer, at: number): string =>
  bytes.toString('latin1', at + ENTRY_START.length, at + ENTRY_START.length + 64)

/** Whether a file starts with this record's first entry, also where either file was converted. No entry is parsed. */
export function isCopyOfRecord(bytes: Buffer, [firstEntry]: readonly Entry[]): boolean {
  const start = bytes.indexOf(ENTRY_START)
  if (!firstEntry || start < 0) return false
  const line = bytes.subarray(start + 1, bytes.indexOf('\n', start + 1) + 1 || undefined)
  return (
    hashAt(bytes, start).startsWith(fingerprintDigitsOf(firstEntry)) ||
    line.includes(`"was":"${fingerprintDigitsOf(firstEntry)}"`)
  )
}

function mayHaveOtherEntries(bytes: Buffer, recordEntries: readonly Entry[]): boolean {
  const lastHash = hashAt(bytes, bytes.lastIndexOf(ENTRY_START))
  return isCopyOfRecord(bytes, recordEntries) && !recordEntries.some(({ hash }) => hash === lastHash)
}

async function readCopy(file: string, recordEntries: readonly Entry[], keyring: Keyring): Promise<RecordCopy | null> {
  const bytes = await readFile(file)
  if (!mayHaveOtherEntries(bytes, recordEntries)) return null
  const decoded = decode(bytes, keyring, { salvage: true })
  return decoded.ok ? { file, entries: decoded.value.entries } : null
}

interface ListedFile {
  readonly path: string
  /** Changes when the file does. */
  readonly stamp: string
}

/** The auction files in a folder, except the one at `recordPath`. It throws where the folder cannot be read. */
export async function auctionFilesIn(folder: string, recordPath: string): Promise<ListedFile[]> {
  const names = (await readdir(folder)).filter((name) => name.toLowerCase().endsWith(RECORD_EXTENSION)).sort()
  const paths = names.map((name) => join(folder, name)).filter((path) => path !== recordPath)
  const files = await Promise.all(paths.map(async (path) => ({ path, stats: await unlessMissing(stat(path)) })))
  return files.flatMap(({ path, stats }) =>
    stats?.isFile() && stats.size <= MAX_RECORD_BYTES
      ? { path, stamp: `${stats.size} ${stats.mtimeMs} ${stats.ino}` }
      : [],
  )
}

/**
 * Finds the copies in a folder that may have entries which the record lacks. A file is read again only when it has
 * changed.
 */
export function createCopyFinder(
  recordPath: string,
  keyring: Keyring,
): (folder: string, recordEntries: readonly Entry[]) => Promise<RecordCopy[]> {
  const copiesByPath = new Map<string, { stamp: string; copy: RecordCopy | null }>()
  const copyAt = async (
    { path: file, stamp }: ListedFile,
    recordEntries: readonly Entry[],
  ): Promise<RecordCopy | null> => {
    if (copiesByPath.get(file)?.stamp !== stamp)
      copiesByPath.set(file, { stamp, copy: await readCopy(file, recordEntries, keyring) })
    return copiesByPath.get(file)?.copy ?? null
  }
  return async (folder, recordEntries) => {
    const otherFiles = await auctionFilesIn(folder, recordPath)
    const copies = await Promise.all(otherFiles.map((file) => unlessMissing(copyAt(file, recordEntries))))
    return copies.filter((copy) => copy !== null)
  }
}
