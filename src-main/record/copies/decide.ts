// The one decision of what must become of a file that holds a copy. A copy is worth more than the record: it gives way
// only to a record that has been fully checked, and that explains whatever it lacks of the copy.
import { sharedEntryCount } from '@shared/auction/copies'
import { erasureOf } from '@shared/auction/erasure'
import { registrationsIn } from '@shared/auction/personal-details'
import type { Entry } from '@shared/auction/state/events'
import { hasDetails } from '@shared/auction/state/personal-fields'
import { assertDefined } from '@shared/basics/assert'
import { memoized } from '@shared/basics/lists'
import type { RecordSnapshot } from '../auction-file'
import { asCopy, digestOfKey, isRewrite, startOf, unexplainedGapsIn } from '../consistency'
import { decode, LINE_FEED, type DecodedRecord } from '../format'
import { isLocked, isUnchecked } from '../keyring'
import { bytesOfRecord, headerText, isAnonymous, PLAIN_HEADER, RECORD_VERSION, type RecordHeader } from '../lines'
import { erasing, rewriteLines, type PartFilter } from '../rewriting'
import type { FoundFile } from './list'

/** Why a copy is left as it is, though it may hold details that the record has dropped or sealed. */
export type ReportReason =
  | 'hand-made'
  | 'damaged'
  /** Its own password is not known. */
  | 'locked'
  /** It has missed an erasure or a change of password, and the record's password is not known. */
  | 'waits'
  /** It should have the record's very details, or its very key, and has not: one of the two is damaged. */
  | 'differs'
  | 'other-key'

/** `from` is where the record's bytes go on after a copy that holds its first entries. */
export type CopyDecision =
  /** The file is no copy, or holds no personal details. */
  | { readonly action: 'ignore' }
  /** Nothing may be added to it. With `from` it is right as it is, and a longer one may take its place. */
  | { readonly action: 'keep'; readonly from?: number }
  | { readonly action: 'append'; readonly from: number }
  | { readonly action: 'rewrite'; readonly bytes: Buffer; readonly from?: number }
  | { readonly action: 'remove' }
  /** With `from` it takes the record's later entries all the same, and so stays of use if it is the sound one. */
  | { readonly action: 'report'; readonly reason: ReportReason; readonly from?: number }

export interface Judgement {
  readonly decision: CopyDecision
  /** The entries that can be read, unless the file is plainly the start of the record. */
  readonly entries?: readonly Entry[]
}

const KEEP: CopyDecision = { action: 'keep' }

const bytesByLines = memoized((lines: RecordSnapshot['lines']) =>
  memoized((header: RecordHeader) => bytesOfRecord({ header, lines })),
)

export const bytesOf = ({ header, lines }: RecordSnapshot): Buffer => bytesByLines(lines)(header)

/** Where the record's first `count` entries end in its bytes. */
export function offsetAfter({ header, lines }: RecordSnapshot, count: number): number {
  const headerSize = Buffer.byteLength(headerText(header))
  return lines.slice(0, count).reduce((size, { text }) => size + Buffer.byteLength(text) + 1, headerSize)
}

export const wasRewritten = (entries: readonly Entry[]): boolean => entries.some(({ event }) => isRewrite(event))

function entryCountIn(bytes: Buffer): number {
  let count = -1
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) count++
  return Math.max(0, count)
}

/** For a copy that has the record's very bytes, as nearly all have. Undefined for any other. */
function decideExactStart(bytes: Buffer, record: RecordSnapshot): CopyDecision | undefined {
  const count = entryCountIn(bytes)
  if (count > record.lines.length) return undefined
  const start = startOf(record, count)
  if (start.header.followsLater !== record.header.followsLater)
    return bytesOfRecord(start).equals(bytes) ? { action: 'keep', from: offsetAfter(record, count) } : undefined
  return bytesOf(record).subarray(0, bytes.length).equals(bytes) ? { action: 'append', from: bytes.length } : undefined
}

/** Whether each entry of the copy is the record's own, or became that when the record was converted. */
function isStartOfRecord({ header, entries }: DecodedRecord, record: RecordSnapshot): boolean {
  if (header.version < record.header.version) return sharedEntryCount(entries, record.entries) === entries.length
  return entries.at(-1)?.hash === record.entries[entries.length - 1]?.hash
}

/** Whether the record has details that the copy has lost, as where another laptop erased them. */
function lacksDetailsOf({ header, lines }: DecodedRecord, record: RecordSnapshot): boolean {
  if (header.version < RECORD_VERSION) return false
  return lines.some(({ parts }, i) =>
    Object.entries(record.lines[i]?.parts ?? {}).some(
      ([slot, { isCut }]) => parts && (!parts[slot] || (parts[slot].isCut && !isCut)),
    ),
  )
}

/** Whether the copy may have details that the record has lost without an erasure. */
function mayHaveLostDetails({ header, lines }: DecodedRecord, record: RecordSnapshot): boolean {
  const hasPart = ({ index, slot }: { index: number; slot: string }): boolean => {
    const line = lines[index]
    return line !== undefined && (header.version < RECORD_VERSION || line.parts === null || slot in line.parts)
  }
  return unexplainedGapsIn(record.lines).some(hasPart)
}

/** Whether the copy may have details that the record gave up with a lost password, and that are not under that password. */
function outlivesLostPassword({ header, lines }: DecodedRecord, record: RecordSnapshot): boolean {
  const losses = record.lines
    .slice(lines.length)
    .flatMap(({ body }) => (body?.event.type === 'password-changed' && body.event.wasLost ? body : []))
  if (losses.length === 0) return false
  // The first releases did not note which key was lost.
  const isUnderLostKey = losses.some(({ lostKey }) => (lostKey ?? digestOfKey(header.key)) === digestOfKey(header.key))
  if (isLocked(header.key, record.keyring)) return !isUnderLostKey
  return header.version < RECORD_VERSION || lines.some(({ parts }) => Object.keys(parts ?? {}).length > 0)
}

/** For a copy that the record cannot vouch for, since it is locked or has lost details. */
function decideInDoubt(copy: DecodedRecord, record: RecordSnapshot): CopyDecision {
  const count = copy.entries.length
  const laterEvents = record.entries.slice(count).map(({ event }) => event)
  const hasSameKey = digestOfKey(copy.header.key) === digestOfKey(record.header.key)
  const isKeyExplained = hasSameKey || laterEvents.some(({ type }) => type === 'password-changed')
  const reason = isKeyExplained ? 'differs' : 'other-key'
  // With an erasure added to it, the copy would pass for one that has lost the names.
  if (laterEvents.some(isRewrite))
    return {
      action: 'report',
      reason: isKeyExplained && isUnchecked(record, record.keyring) ? 'waits' : reason,
    }
  const takesEntries =
    !copy.tail && copy.header.version === record.header.version && copy.header.key?.public === record.header.key?.public
  return { action: 'report', reason, from: takesEntries ? offsetAfter(record, count) : undefined }
}

/** The filter for those of these bidders of whom the copy still has details; undefined where there are none. */
function erasingIn({ entries }: DecodedRecord, isErased: (key: string) => boolean): PartFilter | undefined {
  const keys = [...registrationsIn(entries)].filter(([key, all]) => isErased(key) && all.some(hasDetails))
  const ids = keys.map(([key]) => key)
  return ids.length > 0 ? erasing(erasureOf(entries, ids)) : undefined
}

/** A copy with steps of its own keeps them, loses the erased bidders, and goes under the record's password. */
function decideOwnSteps(copy: DecodedRecord, record: RecordSnapshot): CopyDecision {
  if (!wasRewritten(record.entries)) return KEEP
  // Rewriting a locked copy would replace its personal details with blanks.
  if (isLocked(copy.header.key, record.keyring)) return { action: 'report', reason: 'locked' }
  const key = record.header.key ?? copy.header.key
  const filter = erasingIn(copy, (bidderKey) => record.auction.erased.has(bidderKey))
  if (!filter && key?.public === copy.header.key?.public) return KEEP
  if (isLocked(key, record.keyring)) return { action: 'report', reason: 'waits' }
  const header = { ...PLAIN_HEADER, key }
  return { action: 'rewrite', bytes: bytesOfRecord(asCopy(header, rewriteLines(copy, header, filter))) }
}

/** A rehearsal has only names that the auction gave it, and those of people who walked in, which go with any erasure. */
function decideRehearsal(copy: DecodedRecord, record: RecordSnapshot): CopyDecision {
  if (copy.header.version >= RECORD_VERSION && copy.lines.every(({ body }) => !body?.digests))
    return { action: 'ignore' }
  if (!wasRewritten(record.entries)) return KEEP
  if (isUnchecked(record, record.keyring)) return { action: 'report', reason: 'waits' }
  const { bidders, erased } = record.auction
  const erasedAt = record.entries.findLast(({ event }) => event.type === 'details-erased')?.at ?? ''
  const isBeforeErasure = assertDefined(copy.entries[0]).at <= erasedAt
  const filter = erasingIn(copy, (key) => erased.has(key) || (isBeforeErasure && !bidders.find(key)))
  const header = { ...PLAIN_HEADER, key: record.header.key }
  if (!filter && header.key?.public === copy.header.key?.public) return KEEP
  return { action: 'rewrite', bytes: bytesOfRecord(asCopy(header, rewriteLines(copy, header, filter))) }
}

function decideBackup(copy: DecodedRecord, record: RecordSnapshot): CopyDecision {
  if (!isStartOfRecord(copy, record) || lacksDetailsOf(copy, record) || outlivesLostPassword(copy, record))
    return decideOwnSteps(copy, record)
  if (isUnchecked(record, record.keyring) || mayHaveLostDetails(copy, record)) return decideInDoubt(copy, record)
  const start = startOf(record, copy.entries.length)
  const hasSameLines = start.lines.every(({ text }, i) => text === copy.lines[i]?.text)
  // What follows its last whole entry may be another laptop's.
  if (copy.tail && hasSameLines) return KEEP
  return { action: 'rewrite', bytes: bytesOfRecord(start), from: offsetAfter(record, start.lines.length) }
}

export function judgeCopy({ bytes, kinship, origin }: FoundFile, record: RecordSnapshot): Judgement {
  if (kinship === 'none' || isAnonymous(bytes)) return { decision: { action: 'ignore' } }
  if (origin === 'crash') return { decision: { action: wasRewritten(record.entries) ? 'remove' : 'ignore' } }
  const handMade: CopyDecision = { action: 'report', reason: 'hand-made' }
  const ofExactStart = decideExactStart(bytes, record)
  if (ofExactStart) return { decision: origin === 'staff' ? handMade : ofExactStart }

  const decoded = decode(bytes, record.keyring, { salvage: true })
  const entries = decoded.ok ? decoded.value.entries : undefined
  if (origin === 'staff') return { decision: handMade, entries }
  if (!decoded.ok || decoded.value.tail?.kind === 'damaged')
    return { decision: { action: 'report', reason: 'damaged' }, entries }
  const decision = (kinship === 'rehearsal' ? decideRehearsal : decideBackup)(decoded.value, record)
  // Bytes that cannot be read must never take the place of a copy. The record's own lines have been read already.
  const isUnreadable =
    decision.action === 'rewrite' && decision.from === undefined && !decode(decision.bytes, record.keyring).ok
  return { decision: isUnreadable ? { action: 'report', reason: 'damaged' } : decision, entries }
}
