// Takes the personal details out of an event as a file holds it, and puts them back.
import { createHash, randomBytes } from 'node:crypto'
import type { eventSchema, ImportedBidFile } from '@shared/auction/state/events'
import {
  detailsOf,
  fieldWith,
  freeTextsOf,
  isPersonal,
  kindOfBidderField,
  kindOfEventField,
  WITHHELD,
  withDetails,
} from '@shared/auction/state/personal-fields'
import { groupBy } from '@shared/basics/lists'
import { z } from '@shared/basics/schema'

/** An event as the file's JSON holds it, before the schema has decoded it. */
export type StoredEvent = z.input<typeof eventSchema>

/** The salt keeps anyone from finding an erased value by trying guesses against its digest. */
const partSchema = z.strictObject({
  salt: z.string(),
  value: z.record(z.string(), z.unknown()),
  /** An erasure cut a name out of this part. Its digest is then in the entry of that erasure. */
  isCut: z.literal(true).optional(),
})
export const partsSchema = z.record(z.string(), partSchema)

/**
 * The parts of an event that can each be erased alone, by slot. The slot `text` holds staff's free text. A slot such as
 * `0` holds the name, address and email of the bidder at that position. `0.note`, `0.representedBy` and `0.kept0` hold
 * his fields that may name someone else.
 */
export type DetailParts = z.infer<typeof partsSchema>
export type DetailPart = z.infer<typeof partSchema>

export const TEXT_SLOT = 'text'

export function digestOfPart({ salt, value }: DetailPart): string {
  return createHash('sha256')
    .update(`${salt}\n${JSON.stringify(value)}`)
    .digest('hex')
}

export const newPart = (value: DetailPart['value']): DetailPart => ({ salt: randomBytes(16).toString('hex'), value })

/** The position of the bidder whom a slot is about, in his entry. */
export const positionIn = (slot: string): number => Number.parseInt(slot)

/** Whether the slot holds who a bidder is. Only his own erasure takes anything from it. */
export const isIdentitySlot = (slot: string): boolean => /^\d+$/.test(slot)

function withoutTexts({ sha256, refused, warnings }: ImportedBidFile): ImportedBidFile {
  const withoutMessages = (remarks: typeof refused): typeof refused =>
    remarks.map(({ row, code }) => ({ row, code, message: WITHHELD }))
  return { name: WITHHELD, sha256, refused: withoutMessages(refused), warnings: warnings && withoutMessages(warnings) }
}

type SlotValue = readonly [slot: string, value: DetailPart['value']]

function slotsOfBidder(bidder: object, position: number): SlotValue[] {
  const details = detailsOf(bidder)
  const identity = details.filter(({ field }) => kindOfBidderField(field) === 'identity')
  const others = groupBy(
    details.filter((detail) => !identity.includes(detail)),
    ({ field }) => field,
  )
  const otherSlots = [...others].flatMap(([field, texts]) =>
    texts.map((detail, n): SlotValue => [
      `${position}.${field}${detail.header === undefined ? '' : n}`,
      fieldWith(detail),
    ]),
  )
  return [[`${position}`, withDetails({}, identity)], ...otherSlots]
}

function bareBidder(bidder: object): object {
  return { ...Object.fromEntries(Object.entries(bidder).filter(([field]) => !isPersonal(field))), name: '' }
}

/** Gives the event without its personal details, which is what the hash chain covers, and those details. */
export function splitDetails(event: StoredEvent): { bareEvent: StoredEvent; parts: DetailParts } {
  const texts: DetailPart['value'] = Object.fromEntries(freeTextsOf(event))
  const blanks: Record<string, unknown> = Object.fromEntries(Object.keys(texts).map((field) => [field, WITHHELD]))
  const bidderSlots: SlotValue[][] = []
  for (const [field, value] of Object.entries<unknown>(event)) {
    const kind = value === undefined ? 'chained' : kindOfEventField(event.type, field)
    if (kind === 'file') {
      texts[field] = value
      blanks[field] = withoutTexts(value as ImportedBidFile)
    } else if (kind === 'bidders') {
      bidderSlots.push((value as object[]).flatMap(slotsOfBidder))
      blanks[field] = (value as object[]).map(bareBidder)
    }
  }
  const slots = [[TEXT_SLOT, texts] as const, ...bidderSlots.flat()].filter(
    ([, value]) => Object.keys(value).length > 0,
  )
  return {
    bareEvent: { ...event, ...blanks },
    parts: Object.fromEntries(slots.map(([slot, value]) => [slot, newPart(value)])),
  }
}

/** A part that was erased is simply absent, and leaves its blank in the event. */
export function joinDetails(bareEvent: StoredEvent, parts: DetailParts): StoredEvent {
  const event = { ...bareEvent, ...parts[TEXT_SLOT]?.value }
  if (event.type !== 'bidders-registered' || !Array.isArray(event.bidders)) return event
  const partsByPosition = groupBy(Object.entries(parts), ([slot]) => positionIn(slot))
  const detailsAt = (position: number): ReturnType<typeof detailsOf> =>
    (partsByPosition.get(position) ?? []).flatMap(([, { value }]) => detailsOf(value))
  return { ...event, bidders: event.bidders.map((bidder, i) => withDetails(bidder, detailsAt(i))) }
}
