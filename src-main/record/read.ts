import { readFileSync, statSync } from 'node:fs'
import { replay } from '@shared/auction/evolve'
import type { Auction } from '@shared/auction/state'
import { MEGABYTE } from '@shared/import/text'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { about, onDisk } from '../system/disk'
import { decode, type Decoded } from './format'

export const MAX_RECORD_BYTES = 400 * MEGABYTE

export interface Reading extends Decoded {
  readonly bytes: Buffer
  readonly auction: Auction
}

export function readRecordBytes(path: string): Result<Buffer> {
  const bytes = onDisk(path, () => (statSync(path).size > MAX_RECORD_BYTES ? null : readFileSync(path)))
  if (!bytes.ok) return bytes
  return bytes.value
    ? ok(bytes.value)
    : about(path, fail(message('file.tooLarge', { limit: MAX_RECORD_BYTES / MEGABYTE })))
}

/** Reads a record and changes nothing. */
export function readRecord(path: string, salvage = false): Result<Reading> {
  const bytes = readRecordBytes(path)
  return bytes.ok ? readingOf(path, bytes.value, salvage) : bytes
}

export function readingOf(path: string, bytes: Buffer, salvage = false): Result<Reading> {
  const decoded = about(path, decode(bytes, salvage))
  if (!decoded.ok) return decoded
  try {
    return ok({
      ...decoded.value,
      bytes,
      auction: replay(decoded.value.entries.map(({ event }) => event)),
    })
  } catch {
    return about(path, fail(message('record.impossible')))
  }
}
