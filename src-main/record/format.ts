import { eventSchema, type AuctionEvent, type Entry } from '@shared/auction/state/events'
import { z } from '@shared/basics/schema'
import type { Setup } from '@shared/building/setup'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { joined } from './details'
import { headerSchema, newLine, parseJson, readLine, textOfLines, VERSION, type Header, type Line } from './lines'

const bodySchema = z.object({
  at: z.iso.datetime(),
  version: z.int().optional(),
  event: eventSchema,
  was: z.string().optional(),
})
const LINE_FEED = 0x0a

/** Version 1 kept a setup's `occupied` and `lottery` as fields that it did not know, and solved without them. */
function versionFor(event: AuctionEvent): number {
  return 'setup' in event && (event.setup.occupied || event.setup.auction.lottery) ? 2 : 1
}

/** An entry is read by the rules of its day. */
function asItWasMeant({ body, parts }: Line): unknown {
  if (!body?.event) return body
  const event = joined(body.event, parts ?? {})
  if (body.version || !('setup' in event)) return { ...body, event }
  const setup = structuredClone(event.setup) as Partial<Setup> | undefined
  delete setup?.occupied
  delete setup?.auction?.lottery
  return { ...body, event: { ...event, setup } }
}

/** The lines that follow the entry with hash `head`; that is empty at the start of a record. */
export function encode(
  header: Header,
  head: string,
  events: readonly AuctionEvent[],
): { text: string; entries: Entry[] } {
  const at = new Date().toISOString()
  const lines: Line[] = []
  const entries = events.map((event) => {
    const body = z.encode(bodySchema, { at, version: versionFor(event) > 1 ? versionFor(event) : undefined, event })
    const line = newLine(header, lines.at(-1)?.hash ?? head, body)
    lines.push(line)
    return { at, event, hash: line.hash }
  })
  return { text: textOfLines(lines), entries }
}

export interface Decoded {
  readonly header: Header
  readonly entries: readonly Entry[]
  /** How many bytes hold whole entries. Any beyond them are a write that was cut short. */
  readonly whole: number
  /** What lies beyond them, if anything. */
  readonly tail: Message | null
}

/** A write that is cut short leaves a last line without its end; a power cut can leave zeroes in it. */
function isCutShort(header: Header, rest: Buffer, line: string, previous: string): boolean {
  const end = rest.indexOf(LINE_FEED)
  if (end >= 0) return end === rest.length - 1 && line.includes('\0'.repeat(16))
  // A whole entry whose line feed became something else was confirmed once: that is damage.
  const run = line.indexOf('{"hash":"', 1)
  return line.endsWith('\0') || !readLine(header, line.slice(0, (run < 0 ? line.length : run) - 1), previous)
}

function withheldIn({ anonymous }: Header, { parts }: Line): Entry['withheld'] {
  if (anonymous) return 'anonymous'
  return parts ? undefined : 'locked'
}

/** With `salvage`, damage ends the record and does not fail it: of a backup, what is whole is better than nothing. */
export function decode(bytes: Buffer, salvage = false, onLine?: (line: Line) => void): Result<Decoded> {
  const lineFrom = (start: number): [line: string, next: number] => {
    const end = bytes.indexOf(LINE_FEED, start)
    return end < 0 ? [bytes.toString('utf8', start), bytes.length] : [bytes.toString('utf8', start, end), end + 1]
  }
  const [first, afterHeader] = lineFrom(0)
  const { data: header } = headerSchema.safeParse(parseJson(first.trim()))
  if (!header) return fail(message(bytes.length === 0 ? 'file.empty' : 'record.notRecord'))
  if (header.version > VERSION) return fail(message('file.newerVersion', { version: header.version }))

  const entries: Entry[] = []
  let whole = afterHeader
  for (let number = 2; whole < bytes.length; number++) {
    const [line, next] = lineFrom(whole)
    const previous = entries.at(-1)?.hash ?? ''
    const entry = entries.length + 1
    if (line.trim() !== '') {
      const link = readLine(header, line, previous)
      if (!link && entry > 1 && isCutShort(header, bytes.subarray(whole), line, previous)) break
      if (!link && entry > 1 && salvage)
        return ok({ header, entries, whole, tail: message('backup.damaged', { entry }) })
      if (!link) return fail(message('record.damaged', { entry, line: number }))
      const body = bodySchema.safeParse(asItWasMeant(link))
      if (!body.success) return fail(message('record.unknownEntry', { entry }))
      const { at, event, was } = body.data
      const withheld = withheldIn(header, link)
      entries.push({ at, event, hash: link.hash, ...(was && { was }), ...(withheld && { withheld }) })
      onLine?.(link)
    }
    whole = next
  }
  const tail = describeTail(bytes.subarray(whole))
  return entries.length > 0
    ? ok({ header, entries, whole, tail })
    : fail(message('record.damaged', { entry: 1, line: 2 }))
}

function describeTail(rest: Uint8Array): Message | null {
  if (rest.includes(0)) return message('record.zeroed', { bytes: rest.length })
  return rest.length > 0 ? message('record.halfWritten') : null
}
