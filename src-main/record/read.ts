import { readFileSync, statSync } from 'node:fs'
import { replay } from '@shared/auction/evolve'
import type { Auction } from '@shared/auction/state'
import { MEGABYTE } from '@shared/import/text'
import { message } from '@shared/messages'
import { fail, failBecause, ok, type Result } from '@shared/messages/result'
import { withPlace, onDisk } from '../system/disk'
import { decode, type DecodedRecord, type DecodeOptions } from './format'
import type { Keyring } from './keyring'

export const MAX_RECORD_BYTES = 400 * MEGABYTE

export interface LoadedRecord extends DecodedRecord {
  readonly bytes: Buffer
  readonly auction: Auction
}

export function readRecordBytes(path: string): Result<Buffer> {
  const bytes = onDisk(path, () => (statSync(path).size > MAX_RECORD_BYTES ? null : readFileSync(path)))
  if (!bytes.ok) return bytes
  return bytes.value
    ? ok(bytes.value)
    : withPlace(path, fail(message('file.tooLarge', { limit: MAX_RECORD_BYTES / MEGABYTE })))
}

/** Reads a record without locking or changing it. Without a keyring no password is known. */
export function readRecord(path: string, keyring: Keyring | undefined, options?: DecodeOptions): Result<LoadedRecord> {
  const bytes = readRecordBytes(path)
  if (!bytes.ok) return bytes
  return loadRecord(path, bytes.value, keyring, options)
}

/** Decodes the bytes and replays their events. The path serves only to name the file in a problem. */
export function loadRecord(
  path: string,
  bytes: Buffer,
  keyring: Keyring | undefined,
  options?: DecodeOptions,
): Result<LoadedRecord> {
  const decoded = withPlace(path, decode(bytes, keyring, options))
  if (!decoded.ok) return decoded
  try {
    return ok({
      ...decoded.value,
      bytes,
      auction: replay(decoded.value.entries.map(({ event }) => event)),
    })
  } catch {
    return withPlace(path, failBecause({ kind: 'record-damaged' }, message('record.impossible')))
  }
}
