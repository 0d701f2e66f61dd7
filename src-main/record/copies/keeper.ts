// Keeps every copy of an open record: the backups up to date, and all copies in step with erasures and passwords.
import { dirname } from 'node:path'
import type { BackupStatus } from '@shared/api'
import type { RecordCopy } from '@shared/auction/copies'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { rehearsalsFolder } from '../../system/paths'
import { snapshotOf, type AuctionFile } from '../auction-file'
import { wasRewritten, type ReportReason } from './decide'
import { createCopyFolder, isToSettle, plannedBackupsOf, type CopyFolder, type JudgedCopy } from './folder'
import { backupFoldersIn } from './list'
import { createFolderWorker, type FolderWorker, type Watch } from './worker'

export interface FolderCopies {
  readonly folder: string
  /** Null where the folder cannot be read. */
  readonly copies: readonly JudgedCopy[] | null
}

export interface CopyKeeper {
  /** Null where there is no backup folder. */
  readonly status: () => BackupStatus | null
  /** Waits until each folder is up to date, has failed, or does not answer. */
  readonly update: () => Promise<void>
  /** Reads the backup folder now, unless it has stopped answering. */
  readonly lookAtBackups: () => Promise<void>
  /** The copies in every folder that may hold one. With `settles`, what was decided of them is carried out first. */
  readonly survey: (settles: boolean) => Promise<FolderCopies[]>
  readonly stop: () => void
}

export interface KeeperListener {
  /** Is given the copies in the backup folder. False keeps anything from being written there. */
  readonly onBackupsRead: (copies: readonly JudgedCopy[]) => boolean
  readonly onStatus: () => void
}

/** The copies that may have steps which the record lacks. */
export function recordCopiesAmong(copies: readonly JudgedCopy[]): RecordCopy[] {
  return copies.flatMap(({ path, kinship, entries }) =>
    kinship === 'record' && entries ? { file: path, entries } : [],
  )
}

/** Runs every step, also after one has failed, and then throws the first error. */
async function eachInTurn<T>(items: readonly T[], step: (item: T) => Promise<unknown>): Promise<void> {
  const errors: unknown[] = []
  for (const item of items) await step(item).catch((error: unknown) => errors.push(error))
  if (errors.length > 0) throw errors[0]
}

function warningAbout(copies: readonly JudgedCopy[]): Message | undefined {
  const fileWith = (...reasons: ReportReason[]): string | undefined =>
    copies.find(
      ({ kinship, decision }) => kinship === 'record' && 'reason' in decision && reasons.includes(decision.reason),
    )?.path
  const differing = fileWith('differs', 'other-key')
  if (differing) return message('backup.differs', { file: differing })
  const waiting = fileWith('waits')
  return waiting === undefined ? undefined : message('backup.waits', { file: waiting })
}

const NOT_WRITTEN: BackupStatus = { file: null, at: null, problem: null }

export function createCopyKeeper(file: AuctionFile, { onBackupsRead, onStatus }: KeeperListener): CopyKeeper {
  const folders = new Map<string, { copies: CopyFolder; worker: FolderWorker }>()
  /** The backup folders of the record's rehearsals, which are known once those have been read. */
  const rehearsalBackupFolders = new Set<string>()
  let status: { folder: string; value: BackupStatus } | undefined
  let isStopped = false

  const backupFolder = (): string | null => (file.viewOnly ? null : file.auction().backupFolder)
  const statusOf = (folder: string | null): BackupStatus | null => (status?.folder === folder ? status.value : null)
  const setStatus = (folder: string, value: BackupStatus): void => {
    if (folder !== backupFolder() || JSON.stringify(value) === JSON.stringify(statusOf(folder))) return
    status = { folder, value }
    onStatus()
  }

  const list = async (copies: CopyFolder): Promise<JudgedCopy[]> => {
    const listed = await copies.list()
    const rehearsalEntries = listed.flatMap(({ kinship, entries = [] }) => (kinship === 'rehearsal' ? entries : []))
    for (const folder of backupFoldersIn(rehearsalEntries)) rehearsalBackupFolders.add(folder)
    return listed
  }

  const runPass = async (folder: string, copies: CopyFolder, watch: Watch): Promise<void> => {
    if (isStopped || file.viewOnly) return
    const listed = await watch(list(copies))
    const settleAll = (all: readonly JudgedCopy[]): Promise<void> =>
      eachInTurn(all, (copy) => watch(copies.settle(copy)))
    if (folder !== backupFolder()) return settleAll(listed)
    // Writing this file's own steps to the folder would put the copy that went on in conflict too.
    if (!onBackupsRead(listed)) return setStatus(folder, NOT_WRITTEN)

    const record = snapshotOf(file)
    const results: { path: string; isWritten: boolean }[] = []
    const writing = eachInTurn(plannedBackupsOf(record), async (planned) =>
      results.push(await watch(copies.bringUpToDate(planned, listed, record))),
    )
    // The other copies come last, and also where a backup has failed: removing a draft may make room for it.
    await writing.finally(async () => (listed.some(isToSettle) ? settleAll(await watch(list(copies))) : undefined))
    const { path, isWritten } = assertDefined(results[0])
    const at = (!isWritten && statusOf(folder)?.at) || new Date().toISOString()
    const warning = warningAbout(listed)
    setStatus(folder, { file: path, at, problem: null, ...(warning && { warning }) })
  }

  const keeperOf = (folder: string): { copies: CopyFolder; worker: FolderWorker } => {
    const known = folders.get(folder)
    if (known) return known
    const mayWrite = (revision: number): boolean => !isStopped && revision === file.revision()
    const copies = createCopyFolder(folder, () => snapshotOf(file), mayWrite)
    const worker = createFolderWorker(
      folder,
      (watch) => runPass(folder, copies, watch),
      (problem) => setStatus(folder, { ...(statusOf(folder) ?? NOT_WRITTEN), problem }),
    )
    folders.set(folder, { copies, worker })
    return { copies, worker }
  }

  const programFolders = (): string[] =>
    unique([...backupFoldersIn(file.entries()), rehearsalsFolder(), ...rehearsalBackupFolders])

  /** Visits the folders side by side, and then those that came to light meanwhile. */
  const visit = async <T>(foldersNow: () => string[], act: (folder: string) => Promise<T>): Promise<T[]> => {
    const first = foldersNow()
    const results = await Promise.all(first.map(act))
    const later = foldersNow().filter((folder) => !first.includes(folder))
    return [...results, ...(await Promise.all(later.map(act)))]
  }
  const passIn = (folder: string): Promise<void> => keeperOf(folder).worker.pass()
  const lookAt = (folder: string): Promise<JudgedCopy[] | null> => {
    const { copies, worker } = keeperOf(folder)
    return worker.look(() => list(copies))
  }

  return {
    status: () => statusOf(backupFolder()),
    update: async () => {
      await visit(() => (wasRewritten(file.entries()) ? programFolders() : [backupFolder() ?? []].flat()), passIn)
    },
    lookAtBackups: async () => {
      const folder = backupFolder()
      const listed = folder === null ? null : await lookAt(folder)
      if (listed) onBackupsRead(listed)
    },
    survey: (settles) =>
      visit(
        () => unique([...programFolders(), dirname(file.path)]),
        async (folder) => {
          if (settles) await passIn(folder)
          return { folder, copies: await lookAt(folder) }
        },
      ),
    stop: () => void (isStopped = true),
  }
}
