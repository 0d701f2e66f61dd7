import { open, readFile, stat } from 'node:fs/promises'
import { join, parse } from 'node:path'
import { COPY_SUFFIX, RECORD_EXTENSION } from '@shared/api'
import type { Entry } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { errorCodeOf, throwDiskError } from '../system/disk'

/** A copy that a backup folder should hold: the record up to the end of one entry. */
export interface PlannedCopy {
  /** The copy's path, without the extension and without the number that makes the name free. */
  readonly stem: string
  /** The hash of the copy's last entry. */
  readonly hash: string
}

export function isNamedAsCopy(path: string): boolean {
  return COPY_SUFFIX.test(parse(path).name)
}

/** The copy of the whole record comes first. Then follows a copy for each round, as that was last published. */
export function plannedCopiesOf(recordPath: string, folder: string, entries: readonly Entry[]): PlannedCopy[] {
  const stem = join(folder, parse(recordPath).name)
  const hashByRound = new Map(
    entries.flatMap(({ event, hash }) => (event.type === 'round-published' ? [[event.round, hash] as const] : [])),
  )
  return [
    { stem: `${stem}-backup`, hash: assertDefined(entries.at(-1)).hash },
    ...[...hashByRound].map(([round, hash]) => ({ stem: `${stem}-round-${round}`, hash })),
  ]
}

/** A copy as this process last wrote it. */
export interface WrittenCopy {
  readonly path: string
  readonly hash: string
  readonly size: number
}

export async function unlessMissing<T>(reading: Promise<T>): Promise<T | null> {
  try {
    return await reading
  } catch (error) {
    if (errorCodeOf(error) === 'ENOENT') return null
    throw error
  }
}

export async function isUnchangedSinceWritten({ path, size }: WrittenCopy): Promise<boolean> {
  return (await unlessMissing(stat(path)))?.size === size
}

/** The first numbered path that is free, or whose file holds the start of `bytes`. Any other file is left alone. */
async function findPathForCopy(stem: string, bytes: Buffer): Promise<{ path: string; size: number }> {
  for (let n = 1; ; n++) {
    const path = `${stem}${n > 1 ? `-${n}` : ''}${RECORD_EXTENSION}`
    const existingBytes = (await unlessMissing(readFile(path))) ?? Buffer.alloc(0)
    if (existingBytes.equals(bytes.subarray(0, existingBytes.length))) return { path, size: existingBytes.length }
  }
}

/** Brings a copy up to date by adding to it, so that a write which is cut short leaves all that it held before. */
export async function writeCopy(
  { stem, hash }: PlannedCopy,
  recordBytes: Buffer,
  lastWritten: WrittenCopy | undefined,
): Promise<WrittenCopy> {
  const lastEntryStart = recordBytes.indexOf(`{"hash":"${hash}"`)
  if (lastEntryStart < 0) throwDiskError('ESTALE')
  const bytes = recordBytes.subarray(0, recordBytes.indexOf('\n', lastEntryStart) + 1 || recordBytes.length)
  const { path, size } = lastWritten ?? (await findPathForCopy(stem, bytes))
  const file = await open(path, 'a')
  try {
    await file.appendFile(bytes.subarray(size))
    await file.sync()
  } finally {
    await file.close()
  }
  return { path, hash, size: bytes.length }
}
