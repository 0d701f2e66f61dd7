// One line of an auction file: an entry in the chain, and in version 3 its personal details beside that.
import { createHash } from 'node:crypto'
import { z } from '@shared/basics/schema'
import { digestOfPart, partsSchema, split, type Parts, type StoredEvent } from './details'
import { isLocked, keySchema, seal, unseal } from './passwords'

export const FORMAT = 'solids-auction'
export const VERSION = 3

export const headerSchema = z.object({
  format: z.literal(FORMAT),
  version: z.int().min(1),
  /** Where the details are sealed. */
  key: keySchema.optional(),
  /** An auditor's copy. */
  anonymous: z.boolean().optional(),
})

export type Header = z.infer<typeof headerSchema>

export const PLAIN_HEADER: Header = { format: FORMAT, version: VERSION }

export const headerText = (header: Header): string => `${JSON.stringify(header)}\n`

/** What the chain covers. */
export interface Body {
  readonly at: string
  readonly version?: number
  readonly event: StoredEvent
  /** The digest of each part of its details. */
  readonly digests?: Readonly<Record<string, string>>
  /** The start of the hash that it had in a file of an earlier version. */
  readonly was?: string
}

export interface Line {
  readonly hash: string
  /** The exact text of its body, and that parsed. */
  readonly chained: string
  readonly body: Body | undefined
  /** Null where they are sealed, and the password is not known. */
  readonly parts: Parts | null
  /** As the file has it, without the end of the line. */
  readonly text: string
}

/** JSON never holds a bare tab, so one marks where the details start. */
const LINE = /^\{"hash":"([0-9a-f]{64})","entry":([^\t]*)(?:,\t"details":(.*))?\}\r?$/s

function chain(previous: string, body: string): string {
  return createHash('sha256').update(`${previous}\n${body}`).digest('hex')
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Undefined where they are not those that the chain has a digest of. */
function partsIn(
  { key, version }: Header,
  digests: Body['digests'],
  stored: string | undefined,
): Parts | null | undefined {
  if (!digests || stored === undefined) return digests || stored !== undefined ? undefined : {}
  const json = parseJson(stored)
  if (version < VERSION || (key !== undefined) !== (typeof json === 'string')) return undefined
  if (isLocked(key)) return null
  const { data: parts } = partsSchema.safeParse(key ? parseJson(unseal(key, json as string) ?? '') : json)
  return parts && Object.entries(parts).every(([slot, part]) => digests[slot] === digestOfPart(part))
    ? parts
    : undefined
}

/** Null unless the line is whole and follows from `previous`. */
export function readLine(header: Header, text: string, previous: string): Line | null {
  const [, hash, chained = '', stored] = LINE.exec(text) ?? []
  if (hash !== chain(previous, chained)) return null
  const body = (parseJson(chained) ?? undefined) as Body | undefined
  const parts = partsIn(header, body?.digests, stored)
  return parts === undefined ? null : { hash, chained, body, parts, text: text.replace(/\r$/, '') }
}

/** The line with these details beside its entry. */
export function withParts({ key }: Header, line: Omit<Line, 'text' | 'parts'>, parts: Parts): Line {
  const stored = (): string => JSON.stringify(key ? seal(key, JSON.stringify(parts)) : parts)
  const details = line.body?.digests ? `,\t"details":${stored()}` : ''
  return { ...line, parts, text: `{"hash":"${line.hash}","entry":${line.chained}${details}}` }
}

/** The line that follows `previous`. In a file of an earlier version the details stay in the entry. */
export function newLine(header: Header, previous: string, whole: Body): Line {
  const { bare, parts } = header.version < VERSION ? { bare: whole.event, parts: {} } : split(whole.event)
  const digests = Object.entries(parts).map(([slot, part]) => [slot, digestOfPart(part)] as const)
  const body = { ...whole, event: bare, ...(digests.length > 0 && { digests: Object.fromEntries(digests) }) }
  const chained = JSON.stringify(body)
  return withParts(header, { hash: chain(previous, chained), chained, body }, parts)
}

export const textOfLines = (lines: readonly Line[]): string => lines.map(({ text }) => `${text}\n`).join('')
