import { accessSync, constants, existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import { describeConflict, type CopyBranch, type CopyConflict } from '@shared/auction/copies'
import { renumberingNotices } from '@shared/auction/issues'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { unknownId } from '@shared/bids/unknown-ids'
import { message, type Message } from '@shared/messages'
import { openRecord, type AuctionFile } from '../record/auction-file'
import { conflictOfShownRecord, withBackup, type BackedUpFile } from '../record/copies/backup'
import { createKeyring, isLocked, type Keyring } from '../record/keyring'
import type { RecordHeader } from '../record/lines'
import { readRecord, type LoadedRecord } from '../record/read'
import { isBackup, noticesOfOtherBackups } from '../record/copies/recovery'
import { draftOf, issue, type Paper, type PaperSource } from '../service/issue'
import { onDisk, throwDiskError } from '../system/disk'
import { writeOver } from '../system/whole-files'
import { passwordInEnvironment } from '../system/environment'
import { closedAtTheEnd } from './open-records'
import { must, Refused, t, tell } from './terminal'

/** An output may replace an earlier file of the same kind, but no other. */
export function checkOutput(path: string, isOfKind: (oldBytes: Buffer) => boolean): void {
  must(
    onDisk(path, () => {
      const oldBytes = existsSync(path) ? readFileSync(path) : undefined
      if (!oldBytes) accessSync(dirname(path), constants.W_OK)
      if (oldBytes?.length && !isOfKind(oldBytes)) throwDiskError('EEXIST')
    }),
  )
}

export function writeOutput(path: string, content: Uint8Array | string, isOfKind: (oldBytes: Buffer) => boolean): void {
  checkOutput(path, isOfKind)
  must(writeOver(path, content))
}

/** A command makes one keyring and passes it on, since deriving a password's secret is slow. */
export function commandKeyring(): Keyring {
  return createKeyring(passwordInEnvironment())
}

/** A record that a command has read without locking it. */
export interface ShownRecord extends LoadedRecord {
  readonly path: string
  readonly keyring: Keyring
}

/** Every command that records takes this flag. */
export interface RecordFlags {
  /** The reason for choosing this file over a copy that conflicts with it. */
  readonly goOn?: string
}

function describeBranches(conflict: CopyConflict): Message[] {
  const lines = (file: string, { phase, count, steps }: CopyBranch): Message[] => [
    message('copies.branch', { file, phase, count }),
    ...steps.map((step) => message('copies.step', { step })),
  ]
  return conflict.copies.flatMap(({ file, here, there }) => [
    ...lines(t('copies.thisFile'), here),
    ...lines(file, there),
  ])
}

/**
 * Refuses a conflict with a copy unless `--go-on` chooses this file. That choice goes in with the command's first
 * entry, so that a command which is refused records nothing.
 */
async function startBackup(opened: AuctionFile, { goOn: reason }: RecordFlags): Promise<BackedUpFile> {
  const file = closedAtTheEnd(withBackup(opened))
  await file.checkForConflict()
  const conflict = file.conflict()
  if (file.mayHaveGoneOn()) tell(message('backup.mayHaveGoneOn'))
  if (!conflict) return file
  if (reason === undefined) {
    tell(...describeBranches(conflict))
    throw new Refused([describeConflict(conflict), message('cli.goOn')])
  }
  if (conflict.copies.some(({ there }) => there.hasErased)) tell(describeConflict(conflict))
  const choice: AuctionEvent = { type: 'copy-chosen', over: [...conflict.over], reason }
  return {
    ...file,
    append: (events) => file.append(file.conflict() ? [choice, ...events] : events),
    rewrite: (...change) => {
      if (file.conflict()) {
        const chosen = file.append([choice])
        if (!chosen.ok) return chosen
      }
      return file.rewrite(...change)
    },
  }
}

/**
 * Issues a paper from a record that the command has read. The record is locked only where it must note something.
 * `checkOutputs` refuses what could not be written, before anything is recorded.
 */
export async function issueFrom<P extends Paper>(
  { path, keyring, auction, entries }: ShownRecord,
  source: PaperSource<P>,
  flags: RecordFlags,
  checkOutputs: (draft: P) => void,
): Promise<P> {
  const shown = { auction: () => auction, entries: () => entries }
  const draft = must(draftOf(shown, source))
  checkOutputs(draft)
  if (draft.issued.length === 0) return draft
  const opened = openRecord(path, keyring)
  if (!opened.ok)
    return must(issue({ ...shown, append: () => opened, viewOnly: assertDefined(opened.problems[0]) }, source))
  const file = await startBackup(opened.value, flags)
  const paper = must(issue(file, source))
  await file.flush()
  file.close()
  return paper
}

function tellOfWrongPassword({ key }: RecordHeader, keyring: Keyring): void {
  if (passwordInEnvironment() !== undefined && isLocked(key, keyring)) tell(message('privacy.wrongPassword'))
}

/** Reads a record that the command only shows or prints from, and warns where the auction went on elsewhere. */
export async function readToShow(path: string): Promise<ShownRecord> {
  const keyring = commandKeyring()
  const record = must(readRecord(path, keyring))
  tellOfWrongPassword(record.header, keyring)
  const conflict = await conflictOfShownRecord({ ...record, path: realpathSync(path), keyring, revision: 0 })
  if (conflict) tell(describeConflict(conflict))
  return { ...record, path, keyring }
}

/** Opens a record that the command is going to change. */
export async function openToChange(
  path: string,
  flags: RecordFlags,
  keyring = commandKeyring(),
): Promise<BackedUpFile> {
  const file = must(openRecord(path, keyring))
  if (file.viewOnly) {
    file.close()
    throw new Refused([file.viewOnly])
  }
  tell(...file.notices)
  if (isBackup(path, keyring)) tell(message('backup.written'), ...(await noticesOfOtherBackups(file)))
  tell(...renumberingNotices(file.auction()))
  tellOfWrongPassword(file.header(), keyring)
  return startBackup(file, flags)
}

/** The id as it is registered. */
export function registeredId({ bidders }: Auction, id: string): string {
  const bidder = bidders.find(id)
  if (!bidder) throw new Refused([unknownId(id, bidders, message('bid.unknownBidder', { bidder: id }))])
  return bidder.id
}
