import { readFile } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import type { BackupStatus } from '@shared/api'
import { assertDefined } from '@shared/basics/assert'
import { message, type Message } from '@shared/messages'
import { failureOf } from '../system/disk'
import type { AuctionFile } from './auction-file'
import { copiesOf, isAsLeft, writeCopy, type Written } from './copies'

/** How often the copies are looked at, so that a stick that is pulled or put back is noticed without a step. */
const CHECK_MILLISECONDS = 1_000
/** After this long a stick that does not answer counts as failed. */
const SLOW_MILLISECONDS = 5_000

/** A record whose every step also goes to its backup folder, while the caller carries on. */
export interface BackedUpFile extends AuctionFile {
  /** Null where there is no backup folder. */
  readonly backup: () => BackupStatus | null
  /** Waits until the backup is up to date or has failed. */
  readonly flush: () => Promise<BackupStatus | null>
}

export function withBackup(file: AuctionFile, onChange: () => void = () => {}): BackedUpFile {
  const written = new Map<string, Written>()
  let status: BackupStatus | null = null
  let queue = Promise.resolve()
  let waiting = 0

  const report = (next: BackupStatus | null): void => {
    if (JSON.stringify(next) === JSON.stringify(status)) return
    status = next
    onChange()
  }
  const failed = (problem: Message): void => report({ file: null, at: null, ...status, problem })

  const update = async (folder: string): Promise<void> => {
    const copies = copiesOf(file.path, folder, file.entries())
    const size = file.size()
    let record: Buffer | undefined
    for (const copy of copies) {
      const known = written.get(copy.stem)
      const earlier = known && (await isAsLeft(known)) ? known : undefined
      if (earlier?.hash === copy.hash) continue
      written.delete(copy.stem)
      record ??= (await readFile(file.path)).subarray(0, size)
      written.set(copy.stem, await writeCopy(copy, record, earlier))
    }
    const at = record ? new Date().toISOString() : (status?.at ?? null)
    report({ file: assertDefined(written.get(assertDefined(copies[0]).stem)).path, at, problem: null })
  }
  const pass = async (): Promise<void> => {
    const folder = file.viewOnly ? null : file.auction().backupFolder
    if (folder === null) return (written.clear(), report(null))
    const slow = setTimeout(() => failed(message('backup.slow', { folder })), SLOW_MILLISECONDS).unref()
    try {
      // A scanner that holds the copy for a moment is no reason for alarm.
      await update(folder).catch(() => sleep(200).then(() => update(folder)))
    } catch (error) {
      failed(assertDefined(failureOf(folder, error).problems[0]))
    } finally {
      clearTimeout(slow)
    }
  }
  /** One pass at a time, and at most one more that waits for it. */
  const request = (): Promise<void> => {
    if (waiting >= 2) return queue
    waiting++
    return (queue = queue.then(pass).finally(() => waiting--))
  }

  const timer = setInterval(() => void request(), CHECK_MILLISECONDS).unref()
  void request()
  return {
    ...file,
    append: (events) => {
      const appended = file.append(events)
      if (appended.ok) void request()
      return appended
    },
    backup: () => status,
    flush: async () => {
      await Promise.race([request(), sleep(SLOW_MILLISECONDS + CHECK_MILLISECONDS, undefined, { ref: false })])
      return status
    },
    close: () => (clearInterval(timer), file.close()),
  }
}
