import * as fs from 'node:fs'
import { headOf } from '@shared/auction/copies'
import { begin } from '@shared/auction/evolve'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, Entry, EventOf } from '@shared/auction/state/events'
import { decide } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { about, onDisk, refuse, withFile, writeNew, writeNumbered, writeOver } from '../system/disk'
import { log } from '../system/log'
import { encode } from './format'
import { headerText, PLAIN_HEADER, type Header } from './lines'
import { lock, type Lock } from './lock'
import { isLocked, type Key } from './passwords'
import { MAX_RECORD_BYTES, readingOf, readRecord, type Reading } from './read'
import { rewrittenWith, type Keeps } from './rewriting'

/** A record that this process has open. */
export interface AuctionFile {
  readonly path: string
  readonly entries: () => readonly Entry[]
  readonly auction: () => Auction
  /** How many of the file's bytes are confirmed. */
  readonly size: () => number
  /** What was mended on opening. */
  readonly notices: readonly Message[]
  /** The last process to have it open was cut short. */
  readonly interrupted: boolean
  /** Why nothing can be recorded; null where it can. */
  readonly viewOnly: Message | null
  /** Records the events if the rules allow them. When this returns they are on the disk. */
  readonly append: (events: readonly AuctionEvent[]) => Result<void>
  readonly header: () => Header
  /** Writes the file anew with other details or another key, and this event. A kill leaves the old file or the new. */
  readonly rewrite: (event: AuctionEvent, key: Key | undefined, keeps?: Keeps) => Result<void>
  /** Reads it again, once its password is known. */
  readonly reload: () => Result<void>
  /** Counts the times that its entries were read anew. */
  readonly revision: () => number
  readonly close: () => void
}

export function firstLines(created: EventOf<'created'>, events: readonly AuctionEvent[], key?: Key): Result<string> {
  const header = { ...PLAIN_HEADER, key }
  const allowed = decide(begin(created), events)
  return allowed.ok ? ok(headerText(header) + encode(header, '', [created, ...events]).text) : allowed
}

export function createRecord(
  path: string,
  created: EventOf<'created'>,
  events: readonly AuctionEvent[],
  key?: Key,
): Result<void> {
  const text = firstLines(created, events, key)
  return text.ok ? writeNew(path, text.value) : text
}

function checkWritable(path: string): void {
  // An administrator may write to any file, but a file marked read-only was marked so for a reason.
  if ((fs.statSync(path).mode & 0o222) === 0) refuse('EACCES')
  fs.accessSync(path, fs.constants.W_OK)
}

function setAside(path: string, { bytes, whole, tail }: Reading): Result<Message[]> {
  if (!tail) return ok([])
  const file = writeNumbered(`${path}.half-written`, '.txt', bytes.subarray(whole))
  if (!file.ok) return file
  const cut = onDisk(path, () => fs.truncateSync(path, whole))
  return cut.ok ? ok([message('record.setAside', { what: tail, file: file.value })]) : cut
}

/** Each write gives the file's new size. */
function writerOf(path: string, held: Lock, { bytes, whole }: Reading): (text: string) => Result<number> {
  let size = whole
  let ending = bytes.subarray(Math.max(0, whole - 4096), whole)
  /** What a failed write of ours may have left, if taking it back failed too. */
  let failed: Buffer = Buffer.alloc(0)

  const isAsLeft = (descriptor: number): boolean => {
    const extra = fs.fstatSync(descriptor).size - size
    if (extra < 0 || extra > failed.length) return false
    const found = Buffer.alloc(ending.length + extra)
    fs.readSync(descriptor, found, 0, found.length, size - ending.length)
    return found.equals(Buffer.concat([ending, failed.subarray(0, extra)]))
  }
  const write = (descriptor: number, text: string): boolean => {
    if (!held.isHeld() || !isAsLeft(descriptor)) return false
    const added = Buffer.from(ending.at(-1) === 0x0a ? text : `\n${text}`)
    if (size + added.length > MAX_RECORD_BYTES) refuse('EFBIG')
    if (failed.length > 0) fs.ftruncateSync(descriptor, size)
    failed = added
    try {
      for (let done = 0; done < added.length;) done += fs.writeSync(descriptor, added, done, undefined, size + done)
      fs.fsyncSync(descriptor)
    } catch (error) {
      onDisk(path, () => fs.ftruncateSync(descriptor, size))
      throw error
    }
    size += added.length
    ending = added.subarray(-4096)
    failed = Buffer.alloc(0)
    return true
  }
  // The file is opened anew for each write, so that a stick that was pulled and put back works again.
  return (text) => {
    const written = onDisk(path, () => {
      checkWritable(path)
      return withFile(path, 'r+', (descriptor) => write(descriptor, text))
    })
    if (!written.ok) return fail(message('record.notWritten', { problem: assertDefined(written.problems[0]) }))
    return written.value ? ok(size) : about(path, fail(message('record.changedOutside')))
  }
}

/** Where the details are hidden, that would put blanks in their place. */
function replacesDetails({ bidders }: Auction, event: AuctionEvent): boolean {
  return event.type === 'bidders-registered' && event.bidders.some(({ id }) => bidders.find(id))
}

/** A record that cannot be written to opens all the same, to look at. One that another process has open does not. */
export function openRecord(given: string, onlyToView?: Message): Result<AuctionFile> {
  const real = onDisk(given, () => fs.realpathSync(given))
  if (!real.ok) return real
  const path = real.value
  const writable = onlyToView ? fail(onlyToView) : onDisk(path, () => checkWritable(path))
  const claim = writable.ok ? lock(path) : writable
  if (claim.ok && 'pid' in claim.value) return about(path, fail(message('record.inUse', claim.value)))
  const held = claim as Result<Lock>
  const close = (): void => (held.ok ? held.value.release() : undefined)

  const reading = readRecord(path, onlyToView !== undefined)
  if (!reading.ok) {
    close()
    return reading
  }
  let { header, entries, auction, whole: size } = reading.value
  let revision = 0
  const mayWrite = header.anonymous ? fail(message('privacy.anonymous')) : held
  const mended = mayWrite.ok ? setAside(path, reading.value) : mayWrite
  let write = held.ok && mended.ok ? writerOf(path, held.value, reading.value) : null
  const viewOnly = mended.ok
    ? null
    : (onlyToView ?? message('record.viewOnly', { problem: assertDefined(mended.problems[0]) }))
  const notices = mended.ok ? mended.value : [reading.value.tail ?? []].flat()

  const append = (events: readonly AuctionEvent[]): Result<void> => {
    if (!write) return fail(assertDefined(viewOnly))
    if (isLocked(header.key) && events.some((event) => replacesDetails(auction, event)))
      return fail(message('privacy.locked'))
    const next = decide(auction, events)
    if (!next.ok) return next
    const added = encode(header, headOf(entries), events)
    const written = write(added.text)
    if (!written.ok) return written
    log({ event: 'recorded', types: unique(events.map(({ type }) => type)) })
    entries = [...entries, ...added.entries]
    auction = next.value
    size = written.value
    return ok(undefined)
  }
  const take = (again: Reading): Result<void> => {
    header = again.header
    entries = again.entries
    auction = again.auction
    size = again.whole
    write = write && held.ok ? writerOf(path, held.value, again) : null
    revision++
    return ok(undefined)
  }
  const readAsLeft = (): Result<Reading> => {
    const again = readRecord(path, onlyToView !== undefined)
    const isAsLeft = !again.ok || (headOf(again.value.entries) === headOf(entries) && (!held.ok || held.value.isHeld()))
    return isAsLeft ? again : about(path, fail(message('record.changedOutside')))
  }
  const rewrite: AuctionFile['rewrite'] = (event, key, keeps) => {
    if (!write) return fail(assertDefined(viewOnly))
    const allowed = decide(auction, [event])
    const before = allowed.ok ? readAsLeft() : allowed
    const bytes = before.ok ? rewrittenWith(before.value, event, { ...PLAIN_HEADER, key }, keeps) : before
    // What cannot be read back must never take the place of the record.
    const after = bytes.ok ? readingOf(path, bytes.value) : bytes
    if (!after.ok) return after
    const writable = onDisk(path, () => checkWritable(path))
    const written = writable.ok ? writeOver(path, after.value.bytes) : writable
    return written.ok ? take(after.value) : written
  }
  return ok({
    path,
    entries: () => entries,
    auction: () => auction,
    size: () => size,
    notices,
    interrupted: held.ok && held.value.inherited,
    viewOnly,
    append,
    header: () => header,
    rewrite,
    reload: () => {
      const again = readAsLeft()
      return again.ok ? take(again.value) : again
    },
    revision: () => revision,
    close,
  })
}
