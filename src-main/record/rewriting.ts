// A record is rewritten only to erase or reseal its personal details. Its hash chain stays as it is, unless the file is
// converted from an earlier version.
import { detailAfter, freeTextAfter, type Erasure } from '@shared/auction/erasure'
import { FINGERPRINT_DIGITS, type AuctionEvent } from '@shared/auction/state/events'
import { detailsOf, kindOfEventField, withDetails } from '@shared/auction/state/personal-fields'
import { assertDefined } from '@shared/basics/assert'
import { accountOf, digestOfKey } from './consistency'
import { newPart, positionIn, TEXT_SLOT, type DetailPart, type StoredEvent } from './details'
import { encode } from './format'
import {
  bytesOfRecord,
  newLine,
  PLAIN_HEADER,
  RECORD_VERSION,
  withParts,
  type RecordHeader,
  type RecordLine,
  type StoredRecord,
} from './lines'

/** What stays of a part of an event's personal details in the rewritten file; null where it goes. */
export type PartFilter = (event: StoredEvent, slot: string, part: DetailPart) => DetailPart | null

function freeTextsAfter(erasure: Erasure, event: StoredEvent, { value }: DetailPart): DetailPart['value'] | null {
  const texts = Object.entries(value).map(([field, text]) => {
    // The name and the refused cells of an imported file could be about anyone.
    const isText = kindOfEventField(event.type, field) === 'text'
    return [field, isText ? freeTextAfter(erasure, event, text as string) : null] as const
  })
  return texts.some(([, text]) => text === null) ? null : Object.fromEntries(texts)
}

function bidderDetailsAfter(erasure: Erasure, bidder: string, { value }: DetailPart): DetailPart['value'] | null {
  if (erasure.isErased(bidder)) return null
  const details = detailsOf(value).map((detail) => ({ ...detail, text: detailAfter(erasure, bidder, detail) ?? '' }))
  return withDetails(value, details)
}

export function erasing(erasure: Erasure): PartFilter {
  return (event, slot, part) => {
    const bidder = event.type === 'bidders-registered' ? event.bidders[positionIn(slot)] : undefined
    const value =
      slot === TEXT_SLOT
        ? freeTextsAfter(erasure, event, part)
        : bidderDetailsAfter(erasure, assertDefined(bidder).id, part)
    if (!value) return null
    // A cut part gets a new salt, since with the old one a guess at the name could be checked against the old digest.
    return JSON.stringify(value) === JSON.stringify(part.value) ? part : { ...newPart(value), isCut: true }
  }
}

/**
 * The lines as a file with the header `to` must hold them. Lines of an earlier version are chained anew, from
 * `previousHash` on.
 */
export function rewriteLines(
  { header: from, lines }: StoredRecord,
  to: RecordHeader,
  filter?: PartFilter,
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
    const oldParts = Object.entries(line.parts ?? {})
    const newParts = oldParts.map(([slot, part]) => [slot, filter ? filter(body.event, slot, part) : part] as const)
    if (hasSameKey && newParts.every(([, part], i) => part === oldParts[i]?.[1])) return line
    return withParts(to, line, Object.fromEntries(newParts.flatMap(([slot, part]) => (part ? [[slot, part]] : []))))
  })
}

/** The record under another header, with what the filter leaves of its details, and with the event that says so. */
export function rewriteRecord(
  record: StoredRecord,
  event: AuctionEvent,
  header: RecordHeader,
  filter?: PartFilter,
): Buffer {
  const lines = rewriteLines(record, header, filter)
  const lostKey = event.type === 'password-changed' && event.wasLost ? digestOfKey(record.header.key) : undefined
  const last = encode(header, assertDefined(lines.at(-1)).hash, [event], { ...accountOf({ header, lines }), lostKey })
  return bytesOfRecord({ header, lines: [...lines, ...last.lines] })
}

/** The copy for an auditor: the same hash chain, without any personal details. */
export function anonymousRecord(record: StoredRecord): string {
  const header: RecordHeader = { ...PLAIN_HEADER, anonymous: true }
  return bytesOfRecord({ header, lines: rewriteLines(record, header, () => null) }).toString()
}
