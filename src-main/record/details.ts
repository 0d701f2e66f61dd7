// Takes the personal details out of an event as a file holds it, and puts them back.
import { createHash, randomBytes } from 'node:crypto'
import type { eventSchema } from '@shared/auction/state/events'
import { WITHHELD } from '@shared/auction/personal-details'
import { groupBy } from '@shared/basics/lists'
import { z } from '@shared/basics/schema'

/** An event as the file's JSON holds it, before the schema has decoded it. */
export type StoredEvent = z.input<typeof eventSchema>

/** The salt keeps anyone from finding an erased value by trying guesses against its digest. */
const partSchema = z.strictObject({ salt: z.string(), value: z.record(z.string(), z.unknown()) })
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

/** Free text is a reason, the name of a file, or what was said of a file's rows. Any of those may name a person. */
function splitFreeText(event: StoredEvent): [bareEvent: StoredEvent, value: DetailPart['value']] {
  if ('reason' in event && event.reason) return [{ ...event, reason: WITHHELD }, { reason: event.reason }]
  if (event.type === 'template-added') return [{ ...event, name: WITHHELD }, { name: event.name }]
  if (event.type !== 'bids-entered' || !event.file) return [event, {}]
  const { sha256, refused, warnings } = event.file
  const withoutMessages = (remarks: typeof refused): typeof refused =>
    remarks.map(({ row, code }) => ({ row, code, message: WITHHELD }))
  const file = {
    name: WITHHELD,
    sha256,
    refused: withoutMessages(refused),
    warnings: warnings && withoutMessages(warnings),
  }
  return [{ ...event, file }, { file: event.file }]
}

/** Gives the event without its personal details, which is what the hash chain covers, and those details. */
export function splitDetails(event: StoredEvent): { bareEvent: StoredEvent; parts: DetailParts } {
  const parts: DetailParts = {}
  const addPart = (slot: string, value: DetailPart['value']): void => {
    if (Object.values(value).some((each) => each !== undefined && each !== ''))
      parts[slot] = { salt: randomBytes(16).toString('hex'), value }
  }
  const [bareEvent, text] = splitFreeText(event)
  addPart(TEXT_SLOT, text)
  if (bareEvent.type !== 'bidders-registered') return { bareEvent, parts }
  const bidders = bareEvent.bidders.map(
    ({ name, address, email, kept: keptColumns, representedBy, note, ...rest }, i) => {
      addPart(`${i}`, { name, address, email })
      Object.entries(keptColumns ?? {}).forEach(([header, text], n) =>
        addPart(`${i}.kept${n}`, { kept: { [header]: text } }),
      )
      addPart(`${i}.representedBy`, { representedBy })
      addPart(`${i}.note`, { note })
      return { ...rest, name: '' }
    },
  )
  return { bareEvent: { ...bareEvent, bidders }, parts }
}

/** A part that was erased is simply absent, and leaves its blank in the event. */
export function joinDetails(bareEvent: StoredEvent, parts: DetailParts): StoredEvent {
  const event = { ...bareEvent, ...parts[TEXT_SLOT]?.value }
  if (event.type !== 'bidders-registered' || !Array.isArray(event.bidders)) return event
  const partsByPosition = groupBy(Object.entries(parts), ([slot]) => Number.parseInt(slot))
  const bidders = event.bidders.map((bidder, i) => {
    const values = (partsByPosition.get(i) ?? []).map(([, { value }]) => value)
    const keptColumns = values.flatMap((value) => Object.entries(value.kept ?? {}))
    const details = Object.fromEntries(values.flatMap((value) => Object.entries(value)))
    return {
      ...bidder,
      ...details,
      ...(keptColumns.length > 0 && { kept: Object.fromEntries(keptColumns) }),
    }
  })
  return { ...event, bidders }
}
