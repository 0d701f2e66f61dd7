import { realpathSync, statSync } from 'node:fs'
import { dirname, sep } from 'node:path'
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
import { onDisk } from '../../system/disk'
import type { AuctionFile, RecordSnapshot } from '../auction-file'
import { createCopyFolder, type JudgedCopy } from './folder'
import { createCopyKeeper, recordCopiesAmong, type CopyKeeper } from './keeper'
import { knownDoubts, NO_DOUBTS, saveDoubts, withoutSteps } from './known-conflict'
import { createFolderWorker } from './worker'

/** How often the copies are checked, so that a pulled stick is noticed even while nothing is recorded. */
const CHECK_MILLISECONDS = 1_000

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
  /** The file was left by a crash, and its backup folder has not been seen since. It may be in a spare laptop. */
  readonly mayHaveGoneOn: () => boolean
  /** Staff know that the auction did not go on elsewhere. */
  readonly denyGoneOn: () => void
  /** Waits until the backup is up to date or has failed. */
  readonly flush: () => Promise<BackupStatus | null>
  readonly survey: CopyKeeper['survey']
}

export function withBackup(file: AuctionFile, onChange: () => void = () => {}): BackedUpFile {
  let { conflict, mayHaveGoneOn } = file.viewOnly ? NO_DOUBTS : knownDoubts(file.path, headOf(file.entries()))

  const setDoubts = (nextConflict: CopyConflict | null, nextMayHaveGoneOn = false): void => {
    if (nextConflict === conflict && nextMayHaveGoneOn === mayHaveGoneOn) return
    conflict = nextConflict
    mayHaveGoneOn = nextMayHaveGoneOn
    const noted = conflict && file.header().key ? withoutSteps(conflict) : conflict
    saveDoubts(file.path, headOf(file.entries()), { conflict: noted, mayHaveGoneOn })
    onChange()
  }
  /** This never clears a conflict, so one stays known after its stick is pulled. */
  const onBackupsRead = (copies: readonly JudgedCopy[]): boolean => {
    const rivals = rivalsAmong(recordCopiesAmong(copies), file.entries())
    const isNews = rivals.some(({ entries }) => !conflict?.over.includes(headOf(entries)))
    const found = isNews ? assertDefined(conflictOf(rivals, file.entries())) : null
    // Another stick may have got the same drive letter, so only a copy of this record answers the question.
    const isStillAsked = mayHaveGoneOn && !copies.some(({ kinship }) => kinship === 'record')
    setDoubts(found ? { ...found, over: unique([...found.over, ...(conflict?.over ?? [])]) } : conflict, isStillAsked)
    return conflict === null && !mayHaveGoneOn
  }
  if (file.wasInterrupted && !file.viewOnly && !conflict && file.auction().backupFolder !== null) setDoubts(null, true)

  const keeper = createCopyKeeper(file, { onBackupsRead, onStatus: onChange })
  const timer = setInterval(() => void keeper.update(), CHECK_MILLISECONDS).unref()
  void keeper.update()
  return {
    ...file,
    append: (events) => {
      const firstEvent = events.slice(0, 1)
      if (conflict?.over.some((head) => !isChosenOver(firstEvent, head))) return fail(describeConflict(conflict))
      const appended = file.append(events)
      if (!appended.ok) return appended
      setDoubts(null)
      void keeper.update()
      return appended
    },
    rewrite: (...change) => {
      if (conflict) return fail(describeConflict(conflict))
      const rewritten = file.rewrite(...change)
      if (!rewritten.ok) return rewritten
      setDoubts(null)
      void keeper.update()
      return rewritten
    },
    reload: () => {
      const reloaded = file.reload()
      // With the password, copies can be rewritten that had to wait for it.
      if (reloaded.ok) void keeper.update()
      return reloaded
    },
    backup: keeper.status,
    conflict: () => conflict,
    checkForConflict: keeper.lookAtBackups,
    mayHaveGoneOn: () => mayHaveGoneOn,
    denyGoneOn: () => {
      setDoubts(conflict)
      void keeper.update()
    },
    flush: () => keeper.update().then(keeper.status),
    survey: keeper.survey,
    close: () => {
      clearInterval(timer)
      keeper.stop()
      file.close()
    },
  }
}

/** The conflict of a record that is only read, with its backup folder or as it was last noted. */
export async function conflictOfShownRecord(record: RecordSnapshot): Promise<CopyConflict | null> {
  const { path, entries, auction } = record
  const folder = auction.backupFolder
  const idle = (): Promise<void> => Promise.resolve()
  const copies =
    folder === null
      ? null
      : await createFolderWorker(folder, idle, () => {}).look(
          createCopyFolder(
            folder,
            () => record,
            () => false,
          ).list,
        )
  return (
    conflictOf(rivalsAmong(recordCopiesAmong(copies ?? []), entries), entries) ??
    knownDoubts(path, headOf(entries)).conflict
  )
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
