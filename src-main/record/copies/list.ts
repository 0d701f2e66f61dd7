// The one place that finds the copies of a record, and says what each file in a folder is.
import { readdir, readFile, stat } from 'node:fs/promises'
import { dirname, join, parse } from 'node:path'
import { RECORD_EXTENSION } from '@shared/api'
import { fingerprintDigitsOf, type Entry } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import { errorCodeOf } from '../../system/disk'
import { rehearsalsFolder } from '../../system/paths'
import { despiteScanner, targetOfDraft } from '../../system/whole-files'
import type { RecordSnapshot } from '../auction-file'
import { MAX_RECORD_BYTES } from '../read'
import { isNamedAsBackup } from './names'

/** Every folder that the record has had for its backups. */
export function backupFoldersIn(entries: readonly Entry[]): string[] {
  return unique(entries.flatMap(({ event }) => (event.type === 'backup-folder-set' ? (event.folder ?? []) : [])))
}

/** Who made a file, as far as its name and its folder tell. */
export type CopyOrigin =
  /** A backup, or the file of a rehearsal. */
  | 'program'
  | 'staff'
  /** A draft or a half-written entry, as a crash leaves them. */
  | 'crash'

const HALF_WRITTEN_SUFFIX = /\.half-written(-\d+)?\.txt$/

function originOf(path: string): CopyOrigin {
  if (targetOfDraft(path) !== undefined || HALF_WRITTEN_SUFFIX.test(path)) return 'crash'
  return isNamedAsBackup(path) || dirname(path) === rehearsalsFolder() ? 'program' : 'staff'
}

export interface ListedFile {
  readonly path: string
  readonly origin: CopyOrigin
  readonly size: number
  /** Changes when the file does. */
  readonly stamp: string
}

async function unlessMissing<T>(reading: () => Promise<T>): Promise<T | null> {
  try {
    return await despiteScanner(reading)
  } catch (error) {
    if (errorCodeOf(error) === 'ENOENT') return null
    throw error
  }
}

/** Null where there is no such file, or none that could be a record. */
export async function listedFileAt(path: string): Promise<ListedFile | null> {
  const stats = await unlessMissing(() => stat(path))
  if (!stats?.isFile() || stats.size > MAX_RECORD_BYTES) return null
  return { path, origin: originOf(path), size: stats.size, stamp: `${stats.size} ${stats.mtimeMs} ${stats.ino}` }
}

/**
 * The files in a folder that could be copies, such as `old.solids.txt` or `day.bak`. It throws where the folder cannot be read, and
 * asks one thing at a time, so that a folder that hangs keeps only one of the system's few threads.
 */
export async function filesIn(folder: string, recordPath: string): Promise<ListedFile[]> {
  const names = folder === rehearsalsFolder() ? await unlessMissing(() => readdir(folder)) : await readdir(folder)
  const mayBeCopy = (name: string): boolean =>
    name.toLowerCase().includes(RECORD_EXTENSION) || name.startsWith(parse(recordPath).name)
  const paths = (names ?? [])
    .filter((name) => mayBeCopy(name) && !/\.(lock|conflict\.json)$/.test(name))
    .map((name) => join(folder, name))
  const files: ListedFile[] = []
  for (const path of paths.filter((each) => each !== recordPath).sort())
    files.push(...[(await listedFileAt(path)) ?? []].flat())
  return files
}

/** Whether a file holds this record, one of its rehearsals, or neither. */
export type Kinship = 'record' | 'rehearsal' | 'none'

export interface FoundFile extends ListedFile {
  readonly bytes: Buffer
  readonly kinship: Kinship
}

/** No entry is parsed, so that a file which is damaged, cut short or converted is known too. */
function kinshipOf(
  { path, origin }: ListedFile,
  bytes: Buffer,
  { path: recordPath, entries }: RecordSnapshot,
): Kinship {
  const holds = (field: string, start: string): boolean => bytes.includes(`"${field}":"${start}`)
  const holdsEntry = (digits: string): boolean => holds('hash', digits) || holds('was', digits)
  if (entries.slice(0, 2).map(fingerprintDigitsOf).some(holdsEntry)) return 'record'
  if (origin === 'crash' && path.startsWith(`${recordPath}.`)) return 'record'
  // A rehearsal names its auction by the time of creation, and in the first releases by the path alone.
  const isRehearsal = holds('ofCreatedAt', '')
    ? holds('ofCreatedAt', assertDefined(entries[0]).at)
    : bytes.includes(`"of":${JSON.stringify(recordPath)}`)
  return isRehearsal ? 'rehearsal' : 'none'
}

/** Null where the file has gone since it was listed. */
export async function readListedFile(file: ListedFile, record: RecordSnapshot): Promise<FoundFile | null> {
  const bytes = await unlessMissing(() => readFile(file.path))
  return bytes && { ...file, bytes, kinship: kinshipOf(file, bytes, record) }
}

/** Reads every file of a folder that could be a copy. A folder that cannot be read holds none. */
export async function readFilesIn(folder: string, record: RecordSnapshot): Promise<FoundFile[]> {
  const found: FoundFile[] = []
  for (const file of await filesIn(folder, record.path).catch(() => []))
    found.push(...[(await readListedFile(file, record).catch(() => null)) ?? []].flat())
  return found
}
