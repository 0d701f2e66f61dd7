import { createHash } from 'node:crypto'
import { eventSchema, type AuctionEvent, type Entry } from '@shared/auction/state/events'
import { z } from '@shared/basics/schema'
import type { Setup } from '@shared/building/setup'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'

const FORMAT = 'solids-auction'
const VERSION = 2

const headerSchema = z.object({ format: z.literal(FORMAT), version: z.int().min(1) })
const bodySchema = z.object({ at: z.iso.datetime(), version: z.int().optional(), event: eventSchema })
const LINE = /^\{"hash":"([0-9a-f]{64})","entry":(.*)\}\r?$/s
const LINE_FEED = 0x0a

function chain(previous: string, body: string): string {
  return createHash('sha256').update(`${previous}\n${body}`).digest('hex')
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Version 1 kept a setup's `occupied` and `lottery` as fields that it did not know, and solved without them. */
function versionFor(event: AuctionEvent): number {
  return 'setup' in event && (event.setup.occupied || event.setup.auction.lottery) ? 2 : 1
}

/** An entry is read by the rules of its day. */
function asItWasMeant(body: unknown): unknown {
  const { version, event } = (body ?? {}) as { version?: number; event?: { setup?: Partial<Setup> } }
  if (!version) {
    delete event?.setup?.occupied
    delete event?.setup?.auction?.lottery
  }
  return body
}

/** The lowest version that can hold the auction, so that an older program refuses only what it would get wrong. */
export function headerFor(created: AuctionEvent): string {
  return `${JSON.stringify({ format: FORMAT, version: versionFor(created) })}\n`
}

/** The lines that follow the entry with hash `head`; that is empty at the start of a record. */
export function encode(head: string, events: readonly AuctionEvent[]): { text: string; entries: Entry[] } {
  const at = new Date().toISOString()
  let [text, hash] = ['', head]
  const entries = events.map((event) => {
    const body = JSON.stringify(
      z.encode(bodySchema, { at, version: versionFor(event) > 1 ? versionFor(event) : undefined, event }),
    )
    hash = chain(hash, body)
    text += `{"hash":"${hash}","entry":${body}}\n`
    return { at, event, hash }
  })
  return { text, entries }
}

export interface Decoded {
  readonly entries: readonly Entry[]
  /** How many bytes hold whole entries. Any beyond them are a write that was cut short. */
  readonly whole: number
  /** What lies beyond them, if anything. */
  readonly tail: Message | null
}

/** The entry's hash and text, if the line is whole and follows from `previous`. */
function chained(line: string, previous: string): { hash: string; body: string } | null {
  const [, hash, body = ''] = LINE.exec(line) ?? []
  return hash === chain(previous, body) ? { hash, body } : null
}

/** A write that is cut short leaves a last line without its end; a power cut can leave zeroes in it. */
function isCutShort(rest: Buffer, line: string, previous: string): boolean {
  const end = rest.indexOf(LINE_FEED)
  if (end >= 0) return end === rest.length - 1 && line.includes('\0'.repeat(16))
  // A whole entry whose line feed became something else was confirmed once: that is damage.
  const run = line.indexOf('{"hash":"', 1)
  return line.endsWith('\0') || !chained(line.slice(0, (run < 0 ? line.length : run) - 1), previous)
}

/** With `salvage`, damage ends the record and does not fail it: of a backup, what is whole is better than nothing. */
export function decode(bytes: Buffer, salvage = false): Result<Decoded> {
  const lineFrom = (start: number): [line: string, next: number] => {
    const end = bytes.indexOf(LINE_FEED, start)
    return end < 0 ? [bytes.toString('utf8', start), bytes.length] : [bytes.toString('utf8', start, end), end + 1]
  }
  const [first, afterHeader] = lineFrom(0)
  const header = headerSchema.safeParse(parseJson(first.trim()))
  if (!header.success) return fail(message(bytes.length === 0 ? 'file.empty' : 'record.notRecord'))
  if (header.data.version > VERSION) return fail(message('file.newerVersion', { version: header.data.version }))

  const entries: Entry[] = []
  let whole = afterHeader
  for (let number = 2; whole < bytes.length; number++) {
    const [line, next] = lineFrom(whole)
    const [previous, entry] = [entries.at(-1)?.hash ?? '', entries.length + 1]
    if (line.trim() !== '') {
      const link = chained(line, previous)
      if (!link && entry > 1 && isCutShort(bytes.subarray(whole), line, previous)) break
      if (!link && entry > 1 && salvage) return ok({ entries, whole, tail: message('backup.damaged', { entry }) })
      if (!link) return fail(message('record.damaged', { entry, line: number }))
      const body = bodySchema.safeParse(asItWasMeant(parseJson(link.body)))
      if (!body.success) return fail(message('record.unknownEntry', { entry }))
      entries.push({ at: body.data.at, event: body.data.event, hash: link.hash })
    }
    whole = next
  }
  const rest = bytes.subarray(whole)
  const tail = rest.includes(0)
    ? message('record.zeroed', { bytes: rest.length })
    : rest.length > 0
      ? message('record.halfWritten')
      : null
  return entries.length > 0 ? ok({ entries, whole, tail }) : fail(message('record.damaged', { entry: 1, line: 2 }))
}
