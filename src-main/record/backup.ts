import { realpathSync, statSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import { readFile } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import type { BackupStatus } from '@shared/api'
import { conflictOf, describeConflict, headOf, isChosenOver, rivalsAmong, type Conflict } from '@shared/auction/copies'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { fail } from '@shared/messages/result'
import { failureOf, onDisk } from '../system/disk'
import type { AuctionFile } from './auction-file'
import { copiesOf, isAsLeft, writeCopy, type Written } from './backup-copies'
import { backupFoldersIn, copyRewriter, wasRewritten } from './copy-details'
import { copyFinder } from './folder-copies'
import { keepConflict, knownConflict, withoutSteps } from './known-conflict'

/** How often the copies are looked at, so that a stick that is pulled or put back is noticed without a step. */
const CHECK_MILLISECONDS = 1_000
/** After this long a stick that does not answer counts as failed. */
const SLOW_MILLISECONDS = 5_000

/** A record whose every step also goes to its backup folder, while the caller carries on. */
export interface BackedUpFile extends AuctionFile {
  /** Null where there is no backup folder. */
  readonly backup: () => BackupStatus | null
  /** Null unless a copy in the backup folder has steps that this file lacks. It then takes no entry but the choice. */
  readonly conflict: () => Conflict | null
  /** Looks at the copies now. It does not wait long for a stick, nor at all for one that has stopped answering. */
  readonly compare: () => Promise<void>
  /** Waits until the backup is up to date or has failed. */
  readonly flush: () => Promise<BackupStatus | null>
}

export function withBackup(file: AuctionFile, onChange: () => void = () => {}): BackedUpFile {
  const written = new Map<string, Written>()
  let status: BackupStatus | null = null
  const findCopies = copyFinder(file.path)
  let conflict = file.viewOnly ? null : knownConflict(file.path, headOf(file.entries()))
  let queue = Promise.resolve()
  let waiting = 0
  let writtenAt = file.revision()
  const rewriteCopies = copyRewriter(file)

  const report = (next: BackupStatus | null): void => {
    if (JSON.stringify(next) === JSON.stringify(status)) return
    status = next
    onChange()
  }
  const failed = (problem: Message): void => report({ file: null, at: null, ...status, problem })

  const setConflict = (next: Conflict | null): void => {
    conflict = next
    keepConflict(file.path, headOf(file.entries()), next && file.header().key ? withoutSteps(next) : next)
    onChange()
  }
  /** A conflict stays known when its copy is out of sight. */
  const lookForRivals = async (folder: string): Promise<void> => {
    const found = await findCopies(folder, file.entries())
    const rivals = rivalsAmong(found, file.entries())
    if (rivals.every(({ entries }) => conflict?.over.includes(headOf(entries)))) return
    const next = assertDefined(conflictOf(rivals, file.entries()))
    setConflict({ ...next, over: unique([...next.over, ...(conflict?.over ?? [])]) })
  }
  const folderNow = (): string | null => (file.viewOnly ? null : file.auction().backupFolder)

  const update = async (folder: string): Promise<void> => {
    await lookForRivals(folder)
    // What this file alone has must not stop the copy that went on.
    if (conflict) return report({ file: null, at: null, problem: null })
    const revision = file.revision()
    if (revision !== writtenAt) written.clear()
    writtenAt = revision
    if (wasRewritten(file.entries())) await rewriteCopies(folder)
    const copies = copiesOf(file.path, folder, file.entries())
    const size = file.size()
    let record: Buffer | undefined
    for (const copy of copies) {
      const known = written.get(copy.stem)
      const earlier = known && (await isAsLeft(known)) ? known : undefined
      if (earlier?.hash === copy.hash) continue
      written.delete(copy.stem)
      record ??= (await readFile(file.path)).subarray(0, size)
      // The pass that follows a rewriting of the record starts anew.
      if (file.revision() !== revision) return
      written.set(copy.stem, await writeCopy(copy, record, earlier))
    }
    const at = record ? new Date().toISOString() : (status?.at ?? null)
    report({ file: assertDefined(written.get(assertDefined(copies[0]).stem)).path, at, problem: null })
  }
  /** One that is away is tried again at the next pass. */
  const rewriteInEarlierFolders = async (): Promise<void> => {
    if (file.viewOnly || !wasRewritten(file.entries())) return
    for (const folder of backupFoldersIn(file.entries()).filter((each) => each !== folderNow()))
      await rewriteCopies(folder).catch((error: unknown) => void failureOf(folder, error))
  }
  const pass = async (): Promise<void> => {
    const folder = folderNow()
    await rewriteInEarlierFolders()
    if (folder === null) {
      written.clear()
      return report(null)
    }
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
    queue = queue.then(pass).finally(() => waiting--)
    return queue
  }

  const timer = setInterval(() => void request(), CHECK_MILLISECONDS).unref()
  void request()
  return {
    ...file,
    append: (events) => {
      const choice = events.slice(0, 1)
      if (conflict?.over.some((head) => !isChosenOver(choice, head))) return fail(describeConflict(conflict))
      const appended = file.append(events)
      if (!appended.ok) return appended
      if (conflict) setConflict(null)
      void request()
      return appended
    },
    rewrite: (...change) => {
      const done = conflict ? fail(describeConflict(conflict)) : file.rewrite(...change)
      if (done.ok) void request()
      return done
    },
    backup: () => status,
    conflict: () => conflict,
    compare: async () => {
      const folder = folderNow()
      if (folder === null || status?.problem?.key === 'backup.slow') return
      // What is wrong with the folder is the backup's to report.
      const looked = lookForRivals(folder).catch((error: unknown) => void failureOf(folder, error))
      await Promise.race([looked, sleep(SLOW_MILLISECONDS, undefined, { ref: false })])
    },
    flush: async () => {
      await Promise.race([request(), sleep(SLOW_MILLISECONDS + CHECK_MILLISECONDS, undefined, { ref: false })])
      return status
    },
    close: () => {
      clearInterval(timer)
      file.close()
    },
  }
}

/** A backup in the auction's own folder goes with the laptop. */
export function ownFolderWarnings({ path, auction }: AuctionFile): Message[] {
  const { backupFolder } = auction()
  const real = backupFolder === null ? undefined : onDisk(backupFolder, () => realpathSync(backupFolder))
  const own = dirname(path)
  // A stick may be mounted anywhere, also below the auction's folder.
  const isOwn = (folder: string): boolean =>
    folder === own || (folder.startsWith(own + sep) && statSync(folder).dev === statSync(own).dev)
  return real?.ok && isOwn(real.value) ? [message('backup.ownFolder')] : []
}
