import { realpathSync, statSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import { readFile } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import type { BackupStatus } from '@shared/api'
import {
  conflictOf,
  describeConflict,
  headOf,
  isChosenOver,
  rivalsAmong,
  type CopyConflict,
} from '@shared/auction/copies'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { fail } from '@shared/messages/result'
import { failureOf, onDisk } from '../system/disk'
import type { AuctionFile } from './auction-file'
import { plannedCopiesOf, isUnchangedSinceWritten, writeCopy, type WrittenCopy } from './backup-copies'
import { backupFoldersIn, createCopyRewriter, wasRewritten } from './copy-details'
import { createCopyFinder } from './folder-copies'
import { saveConflict, knownConflict, withoutSteps } from './known-conflict'

/** How often the copies are checked, so that a pulled stick is noticed even while nothing is recorded. */
const CHECK_MILLISECONDS = 1_000
/** After this long a stick that does not answer counts as failed. */
const SLOW_MILLISECONDS = 5_000

/** A record whose every step also goes to its backup folder, while the caller carries on. */
export interface BackedUpFile extends AuctionFile {
  /** Null where there is no backup folder. */
  readonly backup: () => BackupStatus | null
  /**
   * Null unless a copy in the backup folder has steps that this file lacks. The file then takes no entry until staff
   * have chosen between the two.
   */
  readonly conflict: () => CopyConflict | null
  /** Looks for a conflict now. It does not wait long for a stick, nor at all for one that has stopped answering. */
  readonly checkForConflict: () => Promise<void>
  /** Waits until the backup is up to date or has failed. */
  readonly flush: () => Promise<BackupStatus | null>
}

export function withBackup(file: AuctionFile, onChange: () => void = () => {}): BackedUpFile {
  const writtenCopies = new Map<string, WrittenCopy>()
  let status: BackupStatus | null = null
  let isFolderUnresponsive = false
  const findCopies = createCopyFinder(file.path, file.keyring)
  let conflict = file.viewOnly ? null : knownConflict(file.path, headOf(file.entries()))
  let queue = Promise.resolve()
  let pendingPasses = 0
  let writtenRevision = file.revision()
  const rewriteCopies = createCopyRewriter(file)

  const setStatus = (next: BackupStatus | null, isTimeout = false): void => {
    isFolderUnresponsive = isTimeout
    if (JSON.stringify(next) === JSON.stringify(status)) return
    status = next
    onChange()
  }
  const setProblem = (problem: Message, isTimeout = false): void =>
    setStatus({ file: null, at: null, ...status, problem }, isTimeout)

  const setConflict = (next: CopyConflict | null): void => {
    conflict = next
    saveConflict(file.path, headOf(file.entries()), next && file.header().key ? withoutSteps(next) : next)
    onChange()
  }
  /** This never clears a conflict, so one stays known after its stick is pulled. */
  const lookForRivals = async (folder: string): Promise<void> => {
    const foundCopies = await findCopies(folder, file.entries())
    const rivals = rivalsAmong(foundCopies, file.entries())
    if (rivals.every(({ entries }) => conflict?.over.includes(headOf(entries)))) return
    const next = assertDefined(conflictOf(rivals, file.entries()))
    setConflict({ ...next, over: unique([...next.over, ...(conflict?.over ?? [])]) })
  }
  const backupFolder = (): string | null => (file.viewOnly ? null : file.auction().backupFolder)

  const updateCopies = async (folder: string): Promise<void> => {
    await lookForRivals(folder)
    // Writing this file's own steps to the folder would put the copy that went on in conflict too.
    if (conflict) return setStatus({ file: null, at: null, problem: null })
    const revision = file.revision()
    if (revision !== writtenRevision) writtenCopies.clear()
    writtenRevision = revision
    if (wasRewritten(file.entries())) await rewriteCopies(folder)
    const copies = plannedCopiesOf(file.path, folder, file.entries())
    const size = file.size()
    let recordBytes: Buffer | undefined
    for (const copy of copies) {
      const lastWritten = writtenCopies.get(copy.stem)
      const intactCopy = lastWritten && (await isUnchangedSinceWritten(lastWritten)) ? lastWritten : undefined
      if (intactCopy?.hash === copy.hash) continue
      writtenCopies.delete(copy.stem)
      recordBytes ??= (await readFile(file.path)).subarray(0, size)
      // The record was rewritten meanwhile, and the pass that the rewrite has requested starts anew.
      if (file.revision() !== revision) return
      writtenCopies.set(copy.stem, await writeCopy(copy, recordBytes, intactCopy))
    }
    const at = recordBytes ? new Date().toISOString() : (status?.at ?? null)
    setStatus({ file: assertDefined(writtenCopies.get(assertDefined(copies[0]).stem)).path, at, problem: null })
  }
  /** A folder that cannot be reached is tried again at the next pass. */
  const rewriteInEarlierFolders = async (): Promise<void> => {
    if (file.viewOnly || !wasRewritten(file.entries())) return
    for (const folder of backupFoldersIn(file.entries()).filter((each) => each !== backupFolder()))
      await rewriteCopies(folder).catch((error: unknown) => void failureOf(folder, error))
  }
  const runPass = async (): Promise<void> => {
    const folder = backupFolder()
    await rewriteInEarlierFolders()
    if (folder === null) {
      writtenCopies.clear()
      return setStatus(null)
    }
    const slowTimer = setTimeout(() => setProblem(message('backup.slow', { folder }), true), SLOW_MILLISECONDS).unref()
    try {
      // A scanner that holds the copy for a moment is no reason for alarm.
      await updateCopies(folder).catch(() => sleep(200).then(() => updateCopies(folder)))
    } catch (error) {
      setProblem(assertDefined(failureOf(folder, error).problems[0]))
    } finally {
      clearTimeout(slowTimer)
    }
  }
  /** One pass runs at a time, and at most one more waits for it. */
  const requestPass = (): Promise<void> => {
    if (pendingPasses >= 2) return queue
    pendingPasses++
    queue = queue.then(runPass).finally(() => pendingPasses--)
    return queue
  }

  const timer = setInterval(() => void requestPass(), CHECK_MILLISECONDS).unref()
  void requestPass()
  return {
    ...file,
    append: (events) => {
      const firstEvent = events.slice(0, 1)
      if (conflict?.over.some((head) => !isChosenOver(firstEvent, head))) return fail(describeConflict(conflict))
      const appended = file.append(events)
      if (!appended.ok) return appended
      if (conflict) setConflict(null)
      void requestPass()
      return appended
    },
    rewrite: (...change) => {
      const rewritten = conflict ? fail(describeConflict(conflict)) : file.rewrite(...change)
      if (rewritten.ok) void requestPass()
      return rewritten
    },
    backup: () => status,
    conflict: () => conflict,
    checkForConflict: async () => {
      const folder = backupFolder()
      if (folder === null || isFolderUnresponsive) return
      // A problem with the folder is left for the next pass to report.
      const search = lookForRivals(folder).catch((error: unknown) => void failureOf(folder, error))
      await Promise.race([search, sleep(SLOW_MILLISECONDS, undefined, { ref: false })])
    },
    flush: async () => {
      await Promise.race([requestPass(), sleep(SLOW_MILLISECONDS + CHECK_MILLISECONDS, undefined, { ref: false })])
      return status
    },
    close: () => {
      clearInterval(timer)
      file.close()
    },
  }
}

/** Warns of a backup in the auction's own folder, since that is lost together with the laptop. */
export function ownFolderWarnings({ path, auction }: AuctionFile): Message[] {
  const { backupFolder } = auction()
  if (backupFolder === null) return []
  const realBackupFolder = onDisk(backupFolder, () => realpathSync(backupFolder))
  const auctionFolder = dirname(path)
  // A stick may be mounted anywhere, also below the auction's folder.
  const isInAuctionFolder = (folder: string): boolean =>
    folder === auctionFolder ||
    (folder.startsWith(auctionFolder + sep) && statSync(folder).dev === statSync(auctionFolder).dev)
  return realBackupFolder.ok && isInAuctionFolder(realBackupFolder.value) ? [message('backup.ownFolder')] : []
}
