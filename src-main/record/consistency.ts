// What the hash chain cannot show line by line: that the header's key, the cut parts, the missing parts and the old
// fingerprints are those that the chain accounts for.
import { createHash } from 'node:crypto'
import { FINGERPRINT_DIGITS } from '@shared/auction/state/events'
import { idKey } from '@shared/basics/ids'
import { digestOfPart, isIdentitySlot, positionIn, type StoredEvent } from './details'
import { RECORD_VERSION, type EntryBody, type RecordHeader, type RecordLine, type StoredRecord } from './lines'
import type { PublicKey } from './sealing'

const eventIn = (line: RecordLine | undefined): StoredEvent | undefined => line?.body?.event

/** An erasure and a change of password each write the whole file anew. */
export function isRewrite(event: Pick<StoredEvent, 'type'> | undefined): boolean {
  return event?.type === 'details-erased' || event?.type === 'password-changed'
}

/** The key itself stays out of the chain, or an auditor could try passwords against his copy. */
export function digestOfKey(key: PublicKey | undefined): string {
  return key ? createHash('sha256').update(`${key.salt}\n${key.public}`).digest('hex') : 'none'
}

function cutDigestsIn(lines: readonly RecordLine[]): [place: string, digest: string][] {
  return lines.flatMap(({ parts }, i) =>
    Object.entries(parts ?? {})
      .filter(([, { isCut }]) => isCut)
      .map(([slot, part]): [string, string] => [`${i + 1} ${slot}`, digestOfPart(part)]),
  )
}

/** What an entry puts in the chain of the file that is written with it. */
export type FileAccount = Pick<EntryBody, 'key' | 'lostKey' | 'cuts'>

export function accountOf({ header, lines }: StoredRecord): FileAccount {
  const cuts = cutDigestsIn(lines)
  return { key: digestOfKey(header.key), ...(cuts.length > 0 && { cuts: Object.fromEntries(cuts) }) }
}

/** Whether a backup or a rehearsal could have ended at this line. The first releases rewrote those without a mark. */
function couldEndCopy(lines: readonly RecordLine[], index: number): boolean {
  const first = eventIn(lines[0])
  return (
    (first?.type === 'created' && first.rehearsal !== undefined) ||
    eventIn(lines[index])?.type === 'round-published' ||
    lines.slice(0, index + 1).some((line) => eventIn(line)?.type === 'backup-folder-set')
  )
}

function hasKeyOfChain({ header, lines }: StoredRecord): boolean {
  const index = lines.findLastIndex(({ body }) => body?.key !== undefined || body?.event.type === 'password-changed')
  const { key, event } = lines[index]?.body ?? {}
  if (key !== undefined) return key === digestOfKey(header.key)
  // The first releases chained only that a password was set.
  const lacksKey = event?.type === 'password-changed' && event.isSet && !header.key
  return !lacksKey || lines.some((_, i) => i >= index && couldEndCopy(lines, i))
}

/** The number of the first entry with a cut part that no entry accounts for. */
function entryWithUnknownCut(lines: readonly RecordLine[]): number | undefined {
  const cuts = lines.findLast(({ body }) => body?.key !== undefined)?.body?.cuts
  const [place] = cutDigestsIn(lines).find(([each, digest]) => cuts?.[each] !== digest) ?? []
  return place === undefined ? undefined : Number.parseInt(place)
}

export type Mismatch = { readonly kind: 'key' } | { readonly kind: 'cut'; readonly entry: number }

/** Where the file differs from what its chain accounts for; null where it does not, or its header says why. */
export function mismatchIn(record: StoredRecord): Mismatch | null {
  if (record.header.anonymous || record.header.followsLater) return null
  if (!hasKeyOfChain(record)) return { kind: 'key' }
  const entry = entryWithUnknownCut(record.lines)
  return entry === undefined ? null : { kind: 'cut', entry }
}

/** The lines under this header, which gets the mark `followsLater` if their own chain does not account for them. */
export function asCopy(header: RecordHeader, lines: readonly RecordLine[]): StoredRecord {
  return { header: mismatchIn({ header, lines }) ? { ...header, followsLater: true } : header, lines }
}

/** The record's first entries, as a file of their own. */
export function startOf({ header, lines }: StoredRecord, count: number): StoredRecord {
  // Without the password the cut parts are out of sight, but the entries that account for them are not.
  const hasLaterCuts = lines
    .slice(count)
    .some(({ body }) => Object.keys(body?.cuts ?? {}).some((place) => Number.parseInt(place) <= count))
  return asCopy(hasLaterCuts ? { ...header, followsLater: true } : header, lines.slice(0, count))
}

const OLD_FINGERPRINT = new RegExp(`^[0-9a-f]{${FINGERPRINT_DIGITS}}$`)

/** The number of the first entry with an old fingerprint that one conversion of the whole file cannot have given it. */
export function entryWithForgedOldFingerprint({ header, lines }: StoredRecord): number | undefined {
  const count = lines.findLastIndex(({ body }) => body?.was !== undefined) + 1
  if (count === 0) return undefined
  const isCarriedOver = ({ body }: RecordLine): boolean =>
    OLD_FINGERPRINT.test(body?.was ?? '') && body?.key === undefined && !isRewrite(body?.event)
  const wasConverted = header.anonymous || isRewrite(eventIn(lines[count])) || couldEndCopy(lines, count - 1)
  const isSound = header.version >= RECORD_VERSION && wasConverted && lines.slice(0, count).every(isCarriedOver)
  return isSound ? undefined : count
}

/** The parts that an entry names and the file lacks, where no later erasure or lost password explains that. */
export function unexplainedGapsIn(lines: readonly RecordLine[]): { index: number; slot: string }[] {
  const gaps: { index: number; slot: string }[] = []
  const erasedLater = new Set<string>()
  for (const [index, { body, parts }] of [...lines.entries()].reverse()) {
    const event = body?.event
    const isExplained = (slot: string): boolean =>
      isIdentitySlot(slot) && event?.type === 'bidders-registered'
        ? erasedLater.has(idKey(event.bidders[positionIn(slot)]?.id ?? ''))
        : erasedLater.size > 0
    const missingSlots = Object.keys(body?.digests ?? {}).filter((slot) => parts && !(slot in parts))
    for (const slot of missingSlots) if (!isExplained(slot)) gaps.push({ index, slot })
    if (event?.type === 'password-changed' && event.wasLost) break
    if (event?.type === 'details-erased') for (const id of event.bidders) erasedLater.add(idKey(id))
  }
  return gaps
}
