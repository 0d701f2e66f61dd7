import { eventSchema, type AuctionEvent, type Entry } from '@shared/auction/state/events'
import { z } from '@shared/basics/schema'
import type { Setup } from '@shared/building/setup'
import { message, type Message } from '@shared/messages'
import { fail, failBecause, ok, type Failure, type Result } from '@shared/messages/result'
import { asCopy, entryWithForgedOldFingerprint, mismatchIn, type FileAccount } from './consistency'
import { joinDetails } from './details'
import type { Keyring } from './keyring'
import {
  headerSchema,
  newLine,
  parseJson,
  readLine,
  RECORD_VERSION,
  textOfLines,
  type EntryBody,
  type RecordHeader,
  type RecordLine,
  type StoredRecord,
} from './lines'

/**
 * The version of an entry that gives a ceiling. It is text, so that the releases before ceilings refuse the file: they
 * take any number here, and would close a round without its raises.
 */
const WITH_CEILING = '3'
/** Likewise for conditions or a timetable, which those releases would drop at their next saving of the letterhead. */
const WITH_CONDITIONS = '4'

const bodySchema = z.object({
  at: z.iso.datetime(),
  version: z.union([z.int(), z.literal([WITH_CEILING, WITH_CONDITIONS])]).optional(),
  event: eventSchema,
  was: z.string().optional(),
})
export const LINE_FEED = 0x0a

/** Undefined for version 1, which kept a setup's `occupied` and `lottery` as unknown fields, and solved without them. */
function entryVersionFor(event: AuctionEvent): EntryBody['version'] {
  if (event.type === 'bids-entered' && event.bids.some(({ ceiling }) => ceiling)) return WITH_CEILING
  if (event.type === 'bid-corrected' && event.bid.ceiling) return WITH_CEILING
  if (event.type === 'stationery-saved' && (event.stationery.conditions || event.stationery.timetable))
    return WITH_CONDITIONS
  return 'setup' in event && (event.setup.occupied || event.setup.auction.lottery) ? 2 : undefined
}

/** The line's body with its details put back. An entry of version 1 loses the setup fields that had no effect then. */
function bodyToParse({ body, parts }: RecordLine): unknown {
  if (!body?.event) return body
  const event = joinDetails(body.event, parts ?? {})
  if (body.version || !('setup' in event)) return { ...body, event }
  const setup = structuredClone(event.setup) as Partial<Setup> | undefined
  delete setup?.occupied
  delete setup?.auction?.lottery
  return { ...body, event: { ...event, setup } }
}

/**
 * The lines that follow the entry whose hash is `head`. At the start of a record, `head` is empty. Where the whole file
 * is written with them, the first line takes the `account` of it.
 */
export function encode(
  header: RecordHeader,
  head: string,
  events: readonly AuctionEvent[],
  account: FileAccount = {},
): { text: string; lines: RecordLine[]; entries: Entry[] } {
  const at = new Date().toISOString()
  const lines: RecordLine[] = []
  const entries = events.map((event) => {
    const body = z.encode(bodySchema, {
      at,
      version: entryVersionFor(event),
      event,
    })
    const line = newLine(header, lines.at(-1)?.hash ?? head, lines.length === 0 ? { ...body, ...account } : body)
    lines.push(line)
    return { at, event, hash: line.hash }
  })
  return { text: textOfLines(lines), lines, entries }
}

/** The bytes after a record's last whole entry. */
export type Tail =
  | { readonly kind: 'half-written' }
  /** A power cut can leave zeroes, also in place of entries that were confirmed. */
  | { readonly kind: 'zeroed'; readonly bytes: number }
  /** Found only when salvaging: the number of the first entry that cannot be read. */
  | { readonly kind: 'damaged'; readonly entry: number }

export interface DecodedRecord extends StoredRecord {
  readonly entries: readonly Entry[]
  /** How many bytes hold the header and whole entries. */
  readonly intactSize: number
  /** Null where the file ends with a whole entry. */
  readonly tail: Tail | null
}

export interface DecodeOptions {
  /** Damage ends the record instead of failing it: part of a backup is better than nothing. */
  readonly salvage?: boolean
}

/** A write that is cut short leaves a last line without its end; a power cut can leave zeroes in it. */
function isCutShort(rest: Buffer, text: string, isWholeLine: (text: string) => boolean): boolean {
  const end = rest.indexOf(LINE_FEED)
  if (end >= 0) return end === rest.length - 1 && text.includes('\0'.repeat(16))
  // A whole entry whose line feed became something else was confirmed once: that is damage.
  const nextEntryStart = text.indexOf('{"hash":"', 1)
  return text.endsWith('\0') || !isWholeLine(text.slice(0, (nextEntryStart < 0 ? text.length : nextEntryStart) - 1))
}

function withheldIn({ anonymous }: RecordHeader, { parts }: RecordLine): Entry['withheld'] {
  if (anonymous) return 'anonymous'
  return parts ? undefined : 'locked'
}

function damagedAt(entry: number, line: number): Failure {
  return failBecause({ kind: 'record-damaged' }, message('record.damaged', { entry, line }))
}

function checkConsistency(record: DecodedRecord, salvage = false): Result<DecodedRecord> {
  const damaged = (problem: Message): Failure => failBecause({ kind: 'record-damaged' }, problem)
  const forgedEntry = entryWithForgedOldFingerprint(record)
  if (forgedEntry !== undefined) return damaged(message('record.forgedFingerprint', { entry: forgedEntry }))
  const mismatch = mismatchIn(record)
  if (!mismatch) return ok(record)
  // The entry that accounts for the file may be in the part that is lost.
  if (salvage && record.tail) return ok({ ...record, ...asCopy(record.header, record.lines) })
  return mismatch.kind === 'key' ? damaged(message('record.otherKey')) : damagedAt(mismatch.entry, mismatch.entry + 1)
}

/** Without a keyring no password is known, and sealed details are withheld. */
export function decode(
  bytes: Buffer,
  keyring: Keyring | undefined,
  { salvage }: DecodeOptions = {},
): Result<DecodedRecord> {
  const lineFrom = (start: number): [text: string, nextStart: number] => {
    const end = bytes.indexOf(LINE_FEED, start)
    return end < 0 ? [bytes.toString('utf8', start), bytes.length] : [bytes.toString('utf8', start, end), end + 1]
  }
  const [headerLine, afterHeader] = lineFrom(0)
  const { data: header } = headerSchema.safeParse(parseJson(headerLine.trim()))
  if (!header) return fail(message(bytes.length === 0 ? 'file.empty' : 'record.notRecord'))
  if (header.version > RECORD_VERSION) return fail(message('file.newerVersion', { version: header.version }))
  const secret = header.key && keyring?.secretOf(header.key)

  const entries: Entry[] = []
  const lines: RecordLine[] = []
  const readNextLine = (text: string): RecordLine | null => readLine(header, secret, text, entries.at(-1)?.hash ?? '')
  let intactSize = afterHeader
  const endWith = (tail: Tail | null): Result<DecodedRecord> =>
    checkConsistency({ header, lines, entries, intactSize, tail }, salvage)
  for (let lineNumber = 2; intactSize < bytes.length; lineNumber++) {
    const [text, nextStart] = lineFrom(intactSize)
    const entryNumber = entries.length + 1
    if (text.trim() !== '') {
      const line = readNextLine(text)
      if (!line) {
        if (entryNumber === 1) return damagedAt(entryNumber, lineNumber)
        if (isCutShort(bytes.subarray(intactSize), text, (start) => readNextLine(start) !== null)) break
        if (salvage) return endWith({ kind: 'damaged', entry: entryNumber })
        return damagedAt(entryNumber, lineNumber)
      }
      const body = bodySchema.safeParse(bodyToParse(line))
      if (!body.success) return fail(message('record.unknownEntry', { entry: entryNumber }))
      const { at, event, was } = body.data
      const withheld = withheldIn(header, line)
      entries.push({ at, event, hash: line.hash, ...(was && { was }), ...(withheld && { withheld }) })
      lines.push(line)
    }
    intactSize = nextStart
  }
  if (entries.length === 0) return damagedAt(1, 2)
  return endWith(tailOf(bytes.subarray(intactSize)))
}

function tailOf(rest: Uint8Array): Tail | null {
  if (rest.includes(0)) return { kind: 'zeroed', bytes: rest.length }
  return rest.length > 0 ? { kind: 'half-written' } : null
}

export function describeTail(tail: Tail): Message {
  switch (tail.kind) {
    case 'half-written':
      return message('record.halfWritten')
    case 'zeroed':
      return message('record.zeroed', { bytes: tail.bytes })
    case 'damaged':
      return message('backup.damaged', { entry: tail.entry })
  }
}
