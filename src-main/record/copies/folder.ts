// The copies in one folder: what was decided of each, and carrying that out.
import { rm } from 'node:fs/promises'
import { parse } from 'node:path'
import { throwDiskError } from '../../system/disk'
import { despiteScanner, writeAtEnd, writeOverInBackground } from '../../system/whole-files'
import type { RecordSnapshot } from '../auction-file'
import { startOf } from '../consistency'
import { bytesOfRecord } from '../lines'
import { bytesOf, judgeCopy, offsetAfter, type Judgement } from './decide'
import { filesIn, listedFileAt, readListedFile, type Kinship, type ListedFile } from './list'
import { backupPathOf, hasBackupName, type BackupName } from './names'

export interface JudgedCopy extends ListedFile, Judgement {
  readonly kinship: Kinship
  /** The record's revision, for which alone the decision holds. */
  readonly revision: number
}

export const isToSettle = ({ decision: { action } }: JudgedCopy): boolean => action === 'rewrite' || action === 'remove'

/** A backup that the folder should hold: the record's first entries. */
export interface PlannedBackup extends BackupName {
  readonly entryCount: number
}

/** The backup of the whole record comes first. Then follows one for each round, as that was last published. */
export function plannedBackupsOf({ path, entries }: RecordSnapshot): PlannedBackup[] {
  const auction = parse(path).name
  const countByRound = new Map(
    entries.flatMap(({ event }, i) => (event.type === 'round-published' ? [[event.round, i + 1] as const] : [])),
  )
  return [
    { auction, entryCount: entries.length },
    ...[...countByRound].map(([round, entryCount]) => ({ auction, round, entryCount })),
  ]
}

/** Each function throws the disk's errors. */
export interface CopyFolder {
  /** A file is read again only when it has changed, or the record's details have. */
  readonly list: () => Promise<JudgedCopy[]>
  /** Rewrites or removes the copy, if that is what was decided. */
  readonly settle: (copy: JudgedCopy) => Promise<void>
  /** Adds to the copies that can take the entries, or else begins a new one beside them. */
  readonly bringUpToDate: (
    planned: PlannedBackup,
    listed: readonly JudgedCopy[],
    record: RecordSnapshot,
  ) => Promise<{ path: string; isWritten: boolean }>
}

/** `mayWrite` says whether what was decided at this revision of the record may still be carried out. */
export function createCopyFolder(
  folder: string,
  recordNow: () => RecordSnapshot,
  mayWrite: (revision: number) => boolean,
): CopyFolder {
  let copies = new Map<string, JudgedCopy>()

  const judged = async (file: ListedFile): Promise<JudgedCopy | null> => {
    const known = copies.get(file.path)
    if (known?.stamp === file.stamp && known.revision === recordNow().revision) return known
    const found = await readListedFile(file, recordNow())
    // The record is taken after the file, which may have been added to meanwhile.
    const record = recordNow()
    return found && { ...file, ...judgeCopy(found, record), kinship: found.kinship, revision: record.revision }
  }
  const list: CopyFolder['list'] = async () => {
    const listed = new Map<string, JudgedCopy>()
    for (const file of await filesIn(folder, recordNow().path)) {
      const copy = await judged(file)
      if (copy) listed.set(copy.path, copy)
    }
    copies = listed
    return [...listed.values()]
  }

  const checkRevision = (revision: number): void => void (mayWrite(revision) || throwDiskError('ESTALE'))
  /** `stamp` is that of the file which gives way, if there is one. */
  const writeWhole = (path: string, stamp: string | undefined, bytes: Buffer, revision: number): Promise<void> =>
    writeOverInBackground(path, bytes, async () => {
      if ((await listedFileAt(path))?.stamp !== stamp) throwDiskError('ESTALE')
      checkRevision(revision)
    })

  const settle: CopyFolder['settle'] = async ({ path, stamp, decision, revision }) => {
    if (decision.action === 'rewrite') await writeWhole(path, stamp, decision.bytes, revision)
    else if (decision.action === 'remove') await despiteScanner(() => rm(path, { force: true }))
  }

  const append = async (copy: JudgedCopy, from: number, to: number, record: RecordSnapshot): Promise<void> => {
    checkRevision(record.revision)
    await writeAtEnd(copy.path, copy.size, bytesOf(record).subarray(from, to))
    const file = await listedFileAt(copy.path)
    if (file?.size !== copy.size + to - from || copy.decision.action !== 'append') return
    copies.set(copy.path, { ...copy, ...file, decision: { action: 'append', from: to } })
  }

  const bringUpToDate: CopyFolder['bringUpToDate'] = async (planned, listed, record) => {
    const { entryCount } = planned
    const namesakes = listed.filter(({ path }) => hasBackupName(path, planned))
    const to = offsetAfter(record, entryCount)
    const start = startOf(record, entryCount)
    const isPlainStart = start.header.followsLater === record.header.followsLater
    if (listed.some(({ revision }) => revision !== record.revision)) throwDiskError('ESTALE')
    let result: { path: string; isWritten: boolean } | undefined
    for (const copy of namesakes) {
      const { action } = copy.decision
      const from = 'from' in copy.decision ? copy.decision.from : undefined
      if (from === undefined || from > to) continue
      const isWritten = from < to || action === 'rewrite'
      if (isWritten && isPlainStart && (action === 'append' || action === 'report'))
        await append(copy, from, to, record)
      else if (isWritten && action !== 'report')
        await writeWhole(copy.path, copy.stamp, bytesOfRecord(start), record.revision)
      if (action !== 'report') result ??= { path: copy.path, isWritten }
    }
    if (result) return result

    // A round's copy is never added to, so one that is whole needs no other beside it, whatever its details.
    const isWhole = ({ decision, entries }: JudgedCopy): boolean =>
      entries?.at(-1)?.hash === start.lines.at(-1)?.hash &&
      !(decision.action === 'report' && decision.reason === 'damaged')
    const wholeCopy = planned.round === undefined ? undefined : namesakes.find(isWhole)
    if (wholeCopy) return { path: wholeCopy.path, isWritten: false }

    let number = 1
    while (await listedFileAt(backupPathOf(folder, planned, number))) number++
    const path = backupPathOf(folder, planned, number)
    await writeWhole(path, undefined, bytesOfRecord(start), record.revision)
    return { path, isWritten: true }
  }
  return { list, settle, bringUpToDate }
}
