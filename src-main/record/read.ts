import { readFileSync, statSync } from 'node:fs'
import { replay } from '../../src-shared/auction/evolve'
import type { Auction } from '../../src-shared/auction/state'
import { MEGABYTE } from '../../src-shared/intake/text'
import { message } from '../../src-shared/messages'
import { fail, ok, type Result } from '../../src-shared/result'
import { about, onDisk } from './disk'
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
export function readRecord(path: string): Result<Reading> {
  const bytes = readRecordBytes(path)
  if (!bytes.ok) return bytes
  const decoded = about(path, decode(bytes.value))
  if (!decoded.ok) return decoded
  try {
    return ok({
      ...decoded.value,
      bytes: bytes.value,
      auction: replay(decoded.value.entries.map(({ event }) => event)),
    })
  } catch {
    return about(path, fail(message('record.impossible')))
  }
}
