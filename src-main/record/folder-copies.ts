import { readdir, readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { RECORD_EXTENSION } from '@shared/api'
import type { Copy } from '@shared/auction/copies'
import { markOf, type Entry } from '@shared/auction/state/events'
import { unlessMissing } from './backup-copies'
import { decode } from './format'
import { MAX_RECORD_BYTES } from './read'

const HASH_MARK = '\n{"hash":"'

const hashAt = (bytes: Buffer, at: number): string =>
  bytes.toString('latin1', at + HASH_MARK.length, at + HASH_MARK.length + 64)

/** Whether a file starts with this record's first entry, be either of them converted. No entry is parsed. */
export function isOfRecord(bytes: Buffer, [own]: readonly Entry[]): boolean {
  const start = bytes.indexOf(HASH_MARK)
  if (!own || start < 0) return false
  const line = bytes.subarray(start + 1, bytes.indexOf('\n', start + 1) + 1 || undefined)
  return hashAt(bytes, start).startsWith(markOf(own)) || line.includes(`"was":"${markOf(own)}"`)
}

function mayGoBeyond(bytes: Buffer, own: readonly Entry[]): boolean {
  const last = hashAt(bytes, bytes.lastIndexOf(HASH_MARK))
  return isOfRecord(bytes, own) && !own.some(({ hash }) => hash === last)
}

async function readCopy(file: string, own: readonly Entry[]): Promise<Copy | null> {
  const bytes = await readFile(file)
  const decoded = mayGoBeyond(bytes, own) ? decode(bytes, true) : null
  return decoded?.ok ? { file, entries: decoded.value.entries } : null
}

/** A file in a folder. Its `state` changes when the file does. */
interface Listed {
  readonly path: string
  readonly state: string
}

/** The auction files in a folder, but for `own`. It throws where the folder cannot be read. */
export async function recordsIn(folder: string, own: string): Promise<Listed[]> {
  const names = (await readdir(folder)).filter((name) => name.toLowerCase().endsWith(RECORD_EXTENSION)).sort()
  const paths = names.map((name) => join(folder, name)).filter((path) => path !== own)
  const found = await Promise.all(paths.map(async (path) => ({ path, facts: await unlessMissing(stat(path)) })))
  return found.flatMap(({ path, facts }) =>
    facts?.isFile() && facts.size <= MAX_RECORD_BYTES
      ? { path, state: `${facts.size} ${facts.mtimeMs} ${facts.ino}` }
      : [],
  )
}

/** Finds the copies of a record that may go beyond it. A file is read again only when it has changed. */
export function copyFinder(path: string): (folder: string, own: readonly Entry[]) => Promise<Copy[]> {
  const known = new Map<string, { state: string; copy: Copy | null }>()
  const copyAt = async ({ path: file, state }: Listed, own: readonly Entry[]): Promise<Copy | null> => {
    if (known.get(file)?.state !== state) known.set(file, { state, copy: await readCopy(file, own) })
    return known.get(file)?.copy ?? null
  }
  return async (folder, own) => {
    const others = await recordsIn(folder, path)
    const copies = await Promise.all(others.map((file) => unlessMissing(copyAt(file, own))))
    return copies.filter((copy) => copy !== null)
  }
}
