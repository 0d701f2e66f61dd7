// A record is written anew only for the sake of its details. Its chain stays as it is, unless it is converted.
import { FINGERPRINT_DIGITS, type AuctionEvent } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { idKey } from '@shared/basics/ids'
import { mentions, type Traces } from '@shared/auction/traces'
import { ok, type Result } from '@shared/messages/result'
import { TEXT_SLOT, type Part, type StoredEvent } from './details'
import { decode, encode } from './format'
import { headerText, newLine, PLAIN_HEADER, textOfLines, VERSION, withParts, type Header, type Line } from './lines'
import type { Reading } from './read'

export interface StoredRecord {
  readonly header: Header
  readonly lines: readonly Line[]
}

/** Whether a part of an event's details stays. */
export type Keeps = (event: StoredEvent, slot: string, value: Part['value']) => boolean

export const KEEPS_NOTHING: Keeps = () => false

export function storedIn(bytes: Buffer): Result<StoredRecord> {
  const lines: Line[] = []
  const decoded = decode(bytes, false, (line) => lines.push(line))
  return decoded.ok ? ok({ header: decoded.value.header, lines }) : decoded
}

/** The bidders whom a free text is about; null where it could be about anyone. */
function subjectsOf(event: StoredEvent): readonly string[] | null {
  if (event.type === 'details-erased' || event.type === 'template-added') return []
  if (event.type === 'bidders-registered') return event.bidders.map(({ id }) => id)
  return 'bidder' in event ? [event.bidder] : null
}

/** Without `traces` of the bidders to look for, no free text stays. */
export function keepsAllBut(ids: readonly string[], traces?: Traces): Keeps {
  const keys = new Set(ids.map(idKey))
  const isErased = (id = ''): boolean => keys.has(idKey(id))
  return (event, slot, value) => {
    const text = Object.values(value.kept ?? value).join('\n')
    if (slot === TEXT_SLOT)
      return traces !== undefined && subjectsOf(event)?.some(isErased) === false && !mentions(text, traces)
    const [position, field] = slot.split('.')
    if (event.type !== 'bidders-registered' || isErased(event.bidders[Number(position)]?.id)) return false
    if (!field || !traces) return !field
    // A lease may hold a kept column, and two bidders may share a company number. Anyone may share a surname.
    return !mentions(text, { values: value.kept ? traces.names : traces.values, words: [] })
  }
}

/** These lines for a file with another header. `previous` is the hash before them, where they must be chained anew. */
export function rewritten({ header: from, lines }: StoredRecord, to: Header, keeps?: Keeps, previous = ''): Line[] {
  const hasSameKey = from.key?.public === to.key?.public
  let hash = previous
  return lines.map((old) => {
    const body = assertDefined(old.body)
    const line =
      from.version < VERSION ? newLine(to, hash, { ...body, was: old.hash.slice(0, FINGERPRINT_DIGITS) }) : old
    hash = line.hash
    const all = Object.entries(line.parts ?? {})
    const kept = all.filter(([slot, { value }]) => keeps?.(body.event, slot, value) ?? true)
    return hasSameKey && kept.length === all.length ? line : withParts(to, line, Object.fromEntries(kept))
  })
}

/** A record under another header, less some details, and with the event that says so. */
export function rewrittenWith({ bytes }: Reading, event: AuctionEvent, header: Header, keeps?: Keeps): Result<Buffer> {
  const stored = storedIn(bytes)
  if (!stored.ok) return stored
  const lines = rewritten(stored.value, header, keeps)
  const last = encode(header, assertDefined(lines.at(-1)).hash, [event])
  return ok(Buffer.from(headerText(header) + textOfLines(lines) + last.text))
}

export function anonymousRecord(bytes: Buffer): Result<string> {
  const stored = storedIn(bytes)
  if (!stored.ok) return stored
  const header: Header = { ...PLAIN_HEADER, anonymous: true }
  return ok(headerText(header) + textOfLines(rewritten(stored.value, header, KEEPS_NOTHING)))
}
