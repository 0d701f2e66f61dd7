// A record is rewritten only to erase or reseal its personal details. Its hash chain stays as it is, unless the file is
// converted from an earlier version.
import { FINGERPRINT_DIGITS, type AuctionEvent } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { idKey } from '@shared/basics/ids'
import { mentions, type NamesToErase } from '@shared/auction/names-to-erase'
import { ok, type Result } from '@shared/messages/result'
import { TEXT_SLOT, type DetailPart, type StoredEvent } from './details'
import { decode, encode } from './format'
import type { Keyring } from './keyring'
import {
  headerText,
  newLine,
  PLAIN_HEADER,
  textOfLines,
  RECORD_VERSION,
  withParts,
  type RecordHeader,
  type RecordLine,
} from './lines'

/** A record as the lines of its file, from which it can be written again. */
export interface StoredRecord {
  readonly header: RecordHeader
  readonly lines: readonly RecordLine[]
}

/** Whether a part of an event's personal details stays in the rewritten file. */
export type DetailFilter = (event: StoredEvent, slot: string, value: DetailPart['value']) => boolean

const KEEPS_NOTHING: DetailFilter = () => false

export function readStoredRecord(bytes: Buffer, keyring: Keyring): Result<StoredRecord> {
  const lines: RecordLine[] = []
  const decoded = decode(bytes, keyring, { onLine: (line) => lines.push(line) })
  if (!decoded.ok) return decoded
  return ok({ header: decoded.value.header, lines })
}

/** The bidders whom a free text is about; null where it could be about anyone. */
function subjectsOf(event: StoredEvent): readonly string[] | null {
  if (event.type === 'details-erased' || event.type === 'template-added') return []
  if (event.type === 'bidders-registered') return event.bidders.map(({ id }) => id)
  return 'bidder' in event ? [event.bidder] : null
}

/**
 * The filter that erases these bidders. Without `namesToErase` to search for, it drops all free text, and of the other
 * bidders it keeps only name, address and email.
 */
export function keepsAllBut(ids: readonly string[], namesToErase?: NamesToErase): DetailFilter {
  const erasedKeys = new Set(ids.map(idKey))
  const isErased = (id = ''): boolean => erasedKeys.has(idKey(id))
  return (event, slot, value) => {
    const text = Object.values(value.kept ?? value).join('\n')
    if (slot === TEXT_SLOT)
      return namesToErase !== undefined && subjectsOf(event)?.some(isErased) === false && !mentions(text, namesToErase)
    const [position, field] = slot.split('.')
    if (event.type !== 'bidders-registered' || isErased(event.bidders[Number(position)]?.id)) return false
    if (!field) return true
    if (!namesToErase) return false
    // Another bidder's field is searched only for whole details, since anyone may share a surname. A kept column is
    // searched only for whole names, since a lease may need it and two bidders may share a company number.
    return !mentions(text, { values: value.kept ? namesToErase.names : namesToErase.values, words: [] })
  }
}

/**
 * The lines as a file with the header `to` must hold them. Lines of an earlier version are chained anew, from
 * `previousHash` on.
 */
export function rewriteLines(
  { header: from, lines }: StoredRecord,
  to: RecordHeader,
  keepsDetail?: DetailFilter,
  previousHash = '',
): RecordLine[] {
  const hasSameKey = from.key?.public === to.key?.public
  let hash = previousHash
  return lines.map((oldLine) => {
    const body = assertDefined(oldLine.body)
    const line =
      from.version < RECORD_VERSION
        ? newLine(to, hash, { ...body, was: oldLine.hash.slice(0, FINGERPRINT_DIGITS) })
        : oldLine
    hash = line.hash
    const allParts = Object.entries(line.parts ?? {})
    const keptParts = allParts.filter(([slot, { value }]) => keepsDetail?.(body.event, slot, value) ?? true)
    return hasSameKey && keptParts.length === allParts.length
      ? line
      : withParts(to, line, Object.fromEntries(keptParts))
  })
}

/** The record under another header, without the details that the filter drops, and with the event that says so. */
export function rewriteRecord(
  bytes: Buffer,
  keyring: Keyring,
  event: AuctionEvent,
  header: RecordHeader,
  keepsDetail?: DetailFilter,
): Result<Buffer> {
  const stored = readStoredRecord(bytes, keyring)
  if (!stored.ok) return stored
  const lines = rewriteLines(stored.value, header, keepsDetail)
  const lastLine = encode(header, assertDefined(lines.at(-1)).hash, [event])
  return ok(Buffer.from(headerText(header) + textOfLines(lines) + lastLine.text))
}

/** The copy for an auditor: the same hash chain, without any personal details. */
export function anonymousRecord(bytes: Buffer, keyring: Keyring): Result<string> {
  const stored = readStoredRecord(bytes, keyring)
  if (!stored.ok) return stored
  const header: RecordHeader = { ...PLAIN_HEADER, anonymous: true }
  return ok(headerText(header) + textOfLines(rewriteLines(stored.value, header, KEEPS_NOTHING)))
}
