import { readFileSync, realpathSync } from 'node:fs'
import { headOf } from '@shared/auction/copies'
import { createdAuction } from '@shared/auction/evolve'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, Entry, EventOf } from '@shared/auction/state/events'
import { applyIfValid } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { withPlace, checkWritable, NEW_FILE_WAITS, onDisk } from '../system/disk'
import { writeNew, writeOver } from '../system/whole-files'
import { log } from '../system/log'
import { createAppender, type Appender } from './appender'
import { accountOf } from './consistency'
import { encode } from './format'
import { createKeyring, isUnchecked, type Keyring } from './keyring'
import { headerText, PLAIN_HEADER, type RecordHeader, type RecordLine, type StoredRecord } from './lines'
import { loadRecord, readRecord, type LoadedRecord } from './read'
import { rewriteRecord, type PartFilter } from './rewriting'
import type { PublicKey } from './sealing'
import { lockForWriting, prepareForWriting, viewOnlyAccess, type WriteAccess } from './write-access'

/** A record that this process has open. */
export interface AuctionFile {
  readonly path: string
  /** The passwords with which this record and its copies are read. */
  readonly keyring: Keyring
  readonly header: () => RecordHeader
  readonly entries: () => readonly Entry[]
  readonly auction: () => Auction
  /** The lines as they were read or written. Copies are made from these, so that later damage to the disk stays there. */
  readonly lines: () => readonly RecordLine[]
  /** Tells of a broken end of the file that was found on opening. */
  readonly notices: readonly Message[]
  /** The last process to have the record open ended without closing it. */
  readonly wasInterrupted: boolean
  /** The file was opened as a backup, which is only ever viewed. */
  readonly isBackup: boolean
  /** Why nothing can be recorded; null where it can. */
  readonly viewOnly: Message | null
  /** Records the events if the rules allow them. When this returns they are on the disk. */
  readonly append: (events: readonly AuctionEvent[]) => Result<void>
  /**
   * Writes the file anew under `key`, with what the filter leaves of the personal details, and adds the event that says
   * so. A process that is killed meanwhile leaves either the old file or the new.
   */
  readonly rewrite: (event: AuctionEvent, key: PublicKey | undefined, filter?: PartFilter) => Result<void>
  /** Reads the file again, as is needed once the keyring has its password. */
  readonly reload: () => Result<void>
  /** Counts the rewrites and reloads, after which earlier entries may have other personal details. */
  readonly revision: () => number
  readonly close: () => void
}

/** A record at one moment, with the passwords that it was read with. */
export interface RecordSnapshot extends StoredRecord {
  readonly path: string
  readonly keyring: Keyring
  readonly entries: readonly Entry[]
  readonly auction: Auction
  readonly revision: number
}

export function snapshotOf({ path, keyring, header, lines, entries, auction, revision }: AuctionFile): RecordSnapshot {
  return {
    path,
    keyring,
    header: header(),
    lines: lines(),
    entries: entries(),
    auction: auction(),
    revision: revision(),
  }
}

export function newRecordText(
  created: EventOf<'created'>,
  events: readonly AuctionEvent[],
  key?: PublicKey,
): Result<string> {
  const allowed = applyIfValid(createdAuction(created), events)
  if (!allowed.ok) return allowed
  const header = { ...PLAIN_HEADER, key }
  return ok(headerText(header) + encode(header, '', [created, ...events], accountOf({ header, lines: [] })).text)
}

export function createRecord(
  path: string,
  created: EventOf<'created'>,
  events: readonly AuctionEvent[],
  key?: PublicKey,
): Result<void> {
  const text = newRecordText(created, events, key)
  if (!text.ok) return text
  return writeNew(path, text.value)
}

/**
 * A record that cannot be written to opens view-only. One that another process has open does not open at all. Without a
 * keyring no password is known, and a record that has one shows its bidders by id.
 */
export function openRecord(givenPath: string, keyring: Keyring | undefined): Result<AuctionFile> {
  const realPath = onDisk(givenPath, () => realpathSync(givenPath))
  if (!realPath.ok) return realPath
  const path = realPath.value

  const locking = lockForWriting(path)
  if (!locking.ok && locking.cause?.kind === 'record-in-use') return locking

  const record = readRecord(path, keyring)
  if (!record.ok) {
    if (locking.ok) locking.value.release()
    return record
  }
  const access = prepareForWriting(path, record.value, locking)
  return ok(auctionFileOf({ path, keyring: keyring ?? createKeyring(), isBackup: false }, record.value, access))
}

/** Opens a backup view-only and without a lock. A damaged backup opens up to the damage. */
export function openBackup(givenPath: string, keyring: Keyring): Result<AuctionFile> {
  const realPath = onDisk(givenPath, () => realpathSync(givenPath))
  if (!realPath.ok) return realPath
  const path = realPath.value

  const record = readRecord(path, keyring, { salvage: true })
  if (!record.ok) return record
  const access = viewOnlyAccess(record.value, message('backup.viewOnly'))
  return ok(auctionFileOf({ path, keyring, isBackup: true }, record.value, access))
}

function registersKnownBidder({ bidders }: Auction, event: AuctionEvent): boolean {
  return event.type === 'bidders-registered' && event.bidders.some(({ id }) => bidders.find(id))
}

function auctionFileOf(
  { path, keyring, isBackup }: Pick<AuctionFile, 'path' | 'keyring' | 'isBackup'>,
  recordAtOpening: LoadedRecord,
  { lock, viewOnly, notices }: WriteAccess,
): AuctionFile {
  const appenderFor = (record: LoadedRecord): Appender | null =>
    lock && !viewOnly ? createAppender(path, lock, record) : null
  let { header, lines, entries, auction } = recordAtOpening
  let appendText = appenderFor(recordAtOpening)
  let revision = 0
  let isClosed = false

  const append: AuctionFile['append'] = (events) => {
    if (isClosed) return fail(message('record.noneOpen'))
    if (!appendText) return fail(assertDefined(viewOnly))
    // Registering a bidder again in a locked record would replace his personal details with blanks.
    if (isUnchecked({ header, lines }, keyring) && events.some((event) => registersKnownBidder(auction, event)))
      return fail(message('privacy.locked'))
    const nextAuction = applyIfValid(auction, events)
    if (!nextAuction.ok) return nextAuction
    const encoded = encode(header, headOf(entries), events)
    const appended = appendText(encoded.text)
    if (!appended.ok) return appended
    log({ event: 'recorded', types: unique(events.map(({ type }) => type)) })
    entries = [...entries, ...encoded.entries]
    lines = [...lines, ...encoded.lines]
    auction = nextAuction.value
    return ok(undefined)
  }

  const switchTo = (record: LoadedRecord): void => {
    header = record.header
    entries = record.entries
    auction = record.auction
    lines = record.lines
    appendText = appenderFor(record)
    revision++
  }

  const changedOutside = withPlace<never>(path, fail(message('record.changedOutside')))

  /** Fails where another process has added to the file, or has taken its lock. */
  const readAgain = (): Result<LoadedRecord> => {
    const record = readRecord(path, keyring, { salvage: isBackup })
    if (!record.ok) return record
    const isLockHeld = onDisk(path, () => lock?.isHeld() ?? true)
    if (!isLockHeld.ok) return isLockHeld
    return headOf(record.value.entries) === headOf(entries) && isLockHeld.value ? record : changedOutside
  }

  /** A slow disk may take long enough over the draft for another process to take the lock, and add to the file. */
  const checkDraft = (draft: string, newBytes: Buffer, oldBytes: Buffer): Result<void> => {
    const isUnchanged = onDisk(path, () => lock?.isHeld() && readFileSync(path).equals(oldBytes))
    if (!isUnchanged.ok) return isUnchanged
    if (!isUnchanged.value) return changedOutside
    const isWhole = onDisk(path, () => readFileSync(draft).equals(newBytes), NEW_FILE_WAITS)
    if (!isWhole.ok) return isWhole
    return isWhole.value ? ok(undefined) : withPlace(path, fail(message('disk.gone')))
  }

  const rewrite: AuctionFile['rewrite'] = (event, key, filter) => {
    if (viewOnly) return fail(viewOnly)
    const allowed = applyIfValid(auction, [event])
    if (!allowed.ok) return allowed
    const oldRecord = readAgain()
    if (!oldRecord.ok) return oldRecord
    const newBytes = rewriteRecord(oldRecord.value, event, { ...PLAIN_HEADER, key }, filter)
    // Bytes that cannot be read back must never take the place of the record.
    const newRecord = loadRecord(path, newBytes, keyring)
    if (!newRecord.ok) return newRecord
    const writable = onDisk(path, () => checkWritable(path))
    if (!writable.ok) return writable
    const written = writeOver(path, newBytes, (draft) => checkDraft(draft, newBytes, oldRecord.value.bytes))
    if (!written.ok) return written
    switchTo(newRecord.value)
    return ok(undefined)
  }

  const reload: AuctionFile['reload'] = () => {
    const record = readAgain()
    if (!record.ok) return record
    switchTo(record.value)
    return ok(undefined)
  }

  return {
    path,
    keyring,
    header: () => header,
    entries: () => entries,
    auction: () => auction,
    lines: () => lines,
    notices,
    wasInterrupted: lock?.wasAbandoned ?? false,
    isBackup,
    viewOnly,
    append,
    rewrite,
    reload,
    revision: () => revision,
    close: () => {
      isClosed = true
      lock?.release()
    },
  }
}
