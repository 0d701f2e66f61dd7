import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { conflictOf, describeConflict, headOf, rivalsAmong, type Branch, type Conflict } from '@shared/auction/copies'
import { renumberingNotices } from '@shared/auction/issues'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { unknownId } from '@shared/bids/unknown-ids'
import { message, type Message } from '@shared/messages'
import { openRecord, type AuctionFile } from '../record/auction-file'
import { withBackup, type BackedUpFile } from '../record/backup'
import { copyFinder } from '../record/folder-copies'
import { knownConflict } from '../record/known-conflict'
import type { Header } from '../record/lines'
import { isLocked, passwordOfCommand } from '../record/passwords'
import { readRecord, type Reading } from '../record/read'
import { isBackup, othersBeside } from '../record/recovery'
import { onDisk, refuse, writeOver } from '../system/disk'
import { closedAtTheEnd } from './open-records'
import { must, Refused, t, tell } from './terminal'

/** An output may replace an earlier file of the same kind, but no other. */
export function checkOutput(path: string, isOfKind: (old: Buffer) => boolean): void {
  must(
    onDisk(path, () => {
      const old = existsSync(path) ? readFileSync(path) : undefined
      if (old?.length && !isOfKind(old)) refuse('EEXIST')
    }),
  )
}

export function writeOutput(path: string, content: Uint8Array | string, isOfKind: (old: Buffer) => boolean): void {
  checkOutput(path, isOfKind)
  must(writeOver(path, content))
}

/** Every command that records takes this flag. */
export interface RecordFlags {
  readonly goOn?: string
}

function historiesOf(conflict: Conflict): Message[] {
  const lines = (file: string, { phase, count, steps }: Branch): Message[] => [
    message('copies.branch', { file, phase, count }),
    ...steps.map((step) => message('copies.step', { step })),
  ]
  return conflict.copies.flatMap(({ file, here, there }) => [
    ...lines(t('copies.thisFile'), here),
    ...lines(file, there),
  ])
}

/** The choice for this file goes in with the command's first entry, so that one which is refused records nothing. */
async function backedUp(opened: AuctionFile, { goOn: reason }: RecordFlags): Promise<BackedUpFile> {
  const file = closedAtTheEnd(withBackup(opened))
  await file.compare()
  const conflict = file.conflict()
  if (!conflict) return file
  if (reason === undefined) {
    tell(...historiesOf(conflict))
    throw new Refused([describeConflict(conflict), message('cli.goOn')])
  }
  if (conflict.copies.some(({ there }) => there.hasErased)) tell(describeConflict(conflict))
  const choice: AuctionEvent = { type: 'copy-chosen', over: [...conflict.over], reason }
  return {
    ...file,
    append: (events) => file.append(file.conflict() ? [choice, ...events] : events),
    rewrite: (...change) => {
      const chosen = file.conflict() ? file.append([choice]) : undefined
      return chosen?.ok === false ? chosen : file.rewrite(...change)
    },
  }
}

/** Writes what goes to bidders and notes it in the record, with a warning where that cannot be done. */
export async function issue(
  path: string,
  issued: readonly AuctionEvent[],
  flags: RecordFlags,
  write: () => void,
): Promise<Message[]> {
  const opened = issued.length > 0 ? openRecord(path) : undefined
  const file = opened?.ok ? await backedUp(opened.value, flags) : undefined
  write()
  const noted = file?.append(issued) ?? opened
  if (opened?.ok) opened.value.close()
  return noted?.ok === false ? [message('cli.notNoted', { problem: assertDefined(noted.problems[0]) })] : []
}

function tellOfWrongPassword({ key }: Header): void {
  if (passwordOfCommand() !== undefined && isLocked(key)) tell(message('privacy.wrongPassword'))
}

/** Reads a record that the command only shows or prints from, and warns where the auction went on elsewhere. */
export async function readToShow(path: string): Promise<Reading> {
  const reading = must(readRecord(path))
  const {
    auction: { backupFolder },
    entries,
  } = reading
  tellOfWrongPassword(reading.header)
  const real = realpathSync(path)
  const copies = backupFolder === null ? [] : await copyFinder(real)(backupFolder, entries).catch(() => [])
  const conflict = conflictOf(rivalsAmong(copies, entries), entries) ?? knownConflict(real, headOf(entries))
  if (conflict) tell(describeConflict(conflict))
  return reading
}

/** Opens a record that the command is going to change. */
export function openToChange(path: string, flags: RecordFlags): Promise<BackedUpFile> {
  const file = must(openRecord(path))
  if (file.viewOnly) {
    file.close()
    throw new Refused([file.viewOnly])
  }
  tell(...file.notices, ...(isBackup(path) ? [message('backup.written'), ...othersBeside(file)] : []))
  tell(...renumberingNotices(file.auction()))
  tellOfWrongPassword(file.header())
  return backedUp(file, flags)
}

/** The id as it is registered. */
export function registeredId({ bidders }: Auction, id: string): string {
  const bidder = bidders.find(id)
  if (!bidder) throw new Refused([unknownId(id, bidders, message('bid.unknownBidder', { bidder: id }))])
  return bidder.id
}
