// Decides whether this process may write to a record that it opens.
import { truncateSync } from 'node:fs'
import { assertDefined } from '@shared/basics/assert'
import { message, type Message } from '@shared/messages'
import { ok, type Failure, type Result } from '@shared/messages/result'
import { checkWritable, onDisk } from '../system/disk'
import { removeDraftsOf, writeNumbered } from '../system/whole-files'
import { describeTail } from './format'
import { acquireLock, type Lock } from './lock'
import type { LoadedRecord } from './read'

export interface WriteAccess {
  /** Null where the record could not be locked. A record may be locked and yet be view-only. */
  readonly lock: Lock | null
  /** Why nothing can be recorded; null where it can. */
  readonly viewOnly: Message | null
  /** Tells of a broken end of the file, and where that was set aside. */
  readonly notices: readonly Message[]
}

export function lockForWriting(path: string): Result<Lock> {
  const writable = onDisk(path, () => checkWritable(path))
  if (!writable.ok) return writable
  const lock = acquireLock(path)
  // The process that lost the lock may only have stalled, with a rewrite of the record that it would still put in place.
  if (lock.ok && lock.value.wasAbandoned) removeDraftsOf(path)
  return lock
}

/** Moves the bytes after the last whole entry to a file of their own, and gives the notice that says so. */
function setTailAside(path: string, { bytes, intactSize, tail }: LoadedRecord): Result<Message[]> {
  if (!tail) return ok([])
  const tailPath = writeNumbered(`${path}.half-written`, '.txt', bytes.subarray(intactSize))
  if (!tailPath.ok) return tailPath
  const truncated = onDisk(path, () => truncateSync(path, intactSize))
  if (!truncated.ok) return truncated
  return ok([message('record.setAside', { what: describeTail(tail), file: tailPath.value })])
}

export function viewOnlyAccess({ tail }: LoadedRecord, viewOnly: Message, lock: Lock | null = null): WriteAccess {
  return { lock, viewOnly, notices: tail ? [describeTail(tail)] : [] }
}

/** Makes a record ready for its next entry. Where that cannot be done, the record is view-only. */
export function prepareForWriting(path: string, record: LoadedRecord, locking: Result<Lock>): WriteAccess {
  const lock = locking.ok ? locking.value : null
  const viewOnlyBecause = (problems: Failure['problems']): WriteAccess =>
    viewOnlyAccess(record, message('record.viewOnly', { problem: assertDefined(problems[0]) }), lock)

  if (record.header.anonymous) return viewOnlyBecause([message('privacy.anonymous')])
  if (!locking.ok) return viewOnlyBecause(locking.problems)
  const notices = setTailAside(path, record)
  if (!notices.ok) return viewOnlyBecause(notices.problems)
  return { lock, viewOnly: null, notices: notices.value }
}
