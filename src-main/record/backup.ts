import { join, parse } from 'node:path'
import { RECORD_EXTENSION } from '@shared/api'
import { assertDefined } from '@shared/basics/assert'
import { message, type Message } from '@shared/messages'
import { writeNumbered } from '../system/disk'
import type { AuctionFile } from './auction-file'
import { readRecordBytes } from './read'

/** Copies the record to its backup folder, if it has one, and says how that went. Earlier copies stay. */
export function backUp(file: AuctionFile): Message | null {
  const { backupFolder, rounds } = file.auction()
  if (backupFolder === null) return null
  const bytes = readRecordBytes(file.path)
  const stem = join(backupFolder, `${parse(file.path).name}-round-${rounds.length}`)
  const copy = bytes.ok ? writeNumbered(stem, RECORD_EXTENSION, bytes.value) : bytes
  return copy.ok
    ? message('backup.made', { file: copy.value })
    : message('backup.failed', { problem: assertDefined(copy.problems[0]) })
}
