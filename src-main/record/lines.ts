// One line of an auction file: an entry in the chain, and in version 3 its personal details beside that.
import { createHash } from 'node:crypto'
import { WITHHELD } from '@shared/auction/state/personal-fields'
import { z } from '@shared/basics/schema'
import {
  digestOfPart,
  isIdentitySlot,
  partsSchema,
  splitDetails,
  type DetailPart,
  type DetailParts,
  type StoredEvent,
} from './details'
import { publicKeySchema, seal, unseal } from './sealing'

export const RECORD_FORMAT = 'solids-auction'
export const RECORD_VERSION = 3

export const headerSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  version: z.int().min(1),
  /** Present where the personal details are sealed under a password. */
  key: publicKeySchema.optional(),
  /** True in an auditor's copy, which has no personal details. */
  anonymous: z.boolean().optional(),
  /** True in a copy that followed its auction in an erasure or a change of password which its own chain lacks. */
  followsLater: z.boolean().optional(),
})

export type RecordHeader = z.infer<typeof headerSchema>

export const PLAIN_HEADER: RecordHeader = { format: RECORD_FORMAT, version: RECORD_VERSION }

export const headerText = (header: RecordHeader): string => `${JSON.stringify(header)}\n`

/** The part of a line that the hash chain covers. */
export interface EntryBody {
  readonly at: string
  readonly version?: number | '3' | '4'
  readonly event: StoredEvent
  /** The digest of each part of the entry's personal details, by slot. */
  readonly digests?: Readonly<Record<string, string>>
  /** The start of the hash that the entry had before its file was converted from an earlier version. */
  readonly was?: string
  /** In an entry with which the whole file was written: the digest of the header's key, or `none`. */
  readonly key?: string
  /** In the entry of a lost password: the digest of the key that was given up. */
  readonly lostKey?: string
  /** In an entry with a `key`: the digest of every part that has been cut, by its entry's number and its slot. */
  readonly cuts?: Readonly<Record<string, string>>
}

export interface RecordLine {
  readonly hash: string
  /** The exact text that was hashed. */
  readonly bodyText: string
  /** Undefined where that text is no JSON. */
  readonly body: EntryBody | undefined
  /** Null where the details are sealed and the password is not known. */
  readonly parts: DetailParts | null
  /** The whole line as the file has it, without its line ending. */
  readonly text: string
}

/** A record as the lines of its file, from which it can be written again. */
export interface StoredRecord {
  readonly header: RecordHeader
  readonly lines: readonly RecordLine[]
}

/** JSON never holds a bare tab, so one marks where the details start. */
const LINE_PATTERN = /^\{"hash":"([0-9a-f]{64})","entry":([^\t]*)(?:,\t"details":(.*))?\}\r?$/s

function chainHash(previousHash: string, body: string): string {
  return createHash('sha256').update(`${previousHash}\n${body}`).digest('hex')
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Null where the details are sealed and there is no secret. Undefined where they do not match the entry's digests. */
function readParts(
  { key, version }: RecordHeader,
  secret: Buffer | undefined,
  digests: EntryBody['digests'],
  detailsText: string | undefined,
): DetailParts | null | undefined {
  if (!digests && detailsText === undefined) return {}
  if (!digests || detailsText === undefined) return undefined
  const json = parseJson(detailsText)
  const isSealed = typeof json === 'string'
  if (version < RECORD_VERSION || isSealed !== (key !== undefined)) return undefined
  if (isSealed && !secret) return null
  const { data: parts } = partsSchema.safeParse(isSealed && secret ? parseJson(unseal(secret, json) ?? '') : json)
  const belongsToEntry = ([slot, part]: [string, DetailPart]): boolean =>
    part.isCut
      ? slot in digests && !isIdentitySlot(slot) && JSON.stringify(part.value).includes(WITHHELD)
      : digests[slot] === digestOfPart(part)
  return parts && Object.entries(parts).every(belongsToEntry) ? parts : undefined
}

/** Null unless the line is whole and its hash follows from `previousHash`. `secret` unseals its details. */
export function readLine(
  header: RecordHeader,
  secret: Buffer | undefined,
  text: string,
  previousHash: string,
): RecordLine | null {
  const [, hash, bodyText = '', detailsText] = LINE_PATTERN.exec(text) ?? []
  if (hash !== chainHash(previousHash, bodyText)) return null
  const body = (parseJson(bodyText) ?? undefined) as EntryBody | undefined
  const parts = readParts(header, secret, body?.digests, detailsText)
  return parts === undefined ? null : { hash, bodyText, body, parts, text: text.replace(/\r$/, '') }
}

/** The line with these details beside its entry. */
export function withParts(
  { key }: RecordHeader,
  line: Omit<RecordLine, 'text' | 'parts'>,
  parts: DetailParts,
): RecordLine {
  const detailsText = (): string => JSON.stringify(key ? seal(key, JSON.stringify(parts)) : parts)
  const details = line.body?.digests ? `,\t"details":${detailsText()}` : ''
  return { ...line, parts, text: `{"hash":"${line.hash}","entry":${line.bodyText}${details}}` }
}

/** The line that follows `previousHash`. In a file of an earlier version the details stay inside the entry. */
export function newLine(header: RecordHeader, previousHash: string, fullBody: EntryBody): RecordLine {
  const { bareEvent, parts } =
    header.version < RECORD_VERSION ? { bareEvent: fullBody.event, parts: {} } : splitDetails(fullBody.event)
  const digests = Object.entries(parts).map(([slot, part]) => [slot, digestOfPart(part)] as const)
  const body = { ...fullBody, event: bareEvent, ...(digests.length > 0 && { digests: Object.fromEntries(digests) }) }
  const bodyText = JSON.stringify(body)
  return withParts(header, { hash: chainHash(previousHash, bodyText), bodyText, body }, parts)
}

export const textOfLines = (lines: readonly RecordLine[]): string => lines.map(({ text }) => `${text}\n`).join('')

export const bytesOfRecord = ({ header, lines }: StoredRecord): Buffer =>
  Buffer.from(headerText(header) + textOfLines(lines))

export const isAnonymous = (bytes: Buffer): boolean =>
  bytes.subarray(0, bytes.indexOf('\n')).includes('"anonymous":true')
