import { open, readFile, stat } from 'node:fs/promises'
import { join, parse } from 'node:path'
import { COPY_SUFFIX, RECORD_EXTENSION } from '@shared/api'
import type { Entry } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { codeOf, refuse } from '../system/disk'

/** A copy that a backup folder should hold: the record up to the end of one entry. */
export interface DueCopy {
  /** Its path, less any number and the extension. */
  readonly stem: string
  readonly hash: string
}

export function isNamedAsCopy(path: string): boolean {
  return COPY_SUFFIX.test(parse(path).name)
}

/** First the whole record, and then each round as it was last published. */
export function copiesOf(path: string, folder: string, entries: readonly Entry[]): DueCopy[] {
  const stem = join(folder, parse(path).name)
  const rounds = new Map(
    entries.flatMap(({ event, hash }) => (event.type === 'round-published' ? [[event.round, hash] as const] : [])),
  )
  return [
    { stem: `${stem}-backup`, hash: assertDefined(entries.at(-1)).hash },
    ...[...rounds].map(([round, hash]) => ({ stem: `${stem}-round-${round}`, hash })),
  ]
}

/** A copy as we left it. */
export interface Written {
  readonly path: string
  readonly hash: string
  readonly size: number
}

export async function unlessMissing<T>(reading: Promise<T>): Promise<T | null> {
  try {
    return await reading
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null
    throw error
  }
}

export async function isAsLeft({ path, size }: Written): Promise<boolean> {
  return (await unlessMissing(stat(path)))?.size === size
}

/** The first name that is free or holds the start of `bytes`. Whatever else lies there is never touched. */
async function placeFor(stem: string, bytes: Buffer): Promise<{ path: string; size: number }> {
  for (let n = 1; ; n++) {
    const path = `${stem}${n > 1 ? `-${n}` : ''}${RECORD_EXTENSION}`
    const found = (await unlessMissing(readFile(path))) ?? Buffer.alloc(0)
    if (found.equals(bytes.subarray(0, found.length))) return { path, size: found.length }
  }
}

/** Brings a copy up to date by adding to it, so that a write which is cut short leaves all that it held before. */
export async function writeCopy(
  { stem, hash }: DueCopy,
  record: Buffer,
  earlier: Written | undefined,
): Promise<Written> {
  const start = record.indexOf(`{"hash":"${hash}"`)
  if (start < 0) refuse('ESTALE')
  const bytes = record.subarray(0, record.indexOf('\n', start) + 1 || record.length)
  const { path, size } = earlier ?? (await placeFor(stem, bytes))
  const file = await open(path, 'a')
  try {
    await file.appendFile(bytes.subarray(size))
    await file.sync()
  } finally {
    await file.close()
  }
  return { path, hash, size: bytes.length }
}
