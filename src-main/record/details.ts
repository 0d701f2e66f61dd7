// Takes the personal details out of an event as a file holds it, and puts them back.
import { createHash, randomBytes } from 'node:crypto'
import type { eventSchema } from '@shared/auction/state/events'
import { WITHHELD } from '@shared/auction/personal-details'
import { groupBy } from '@shared/basics/lists'
import { z } from '@shared/basics/schema'

export type StoredEvent = z.input<typeof eventSchema>

const partSchema = z.strictObject({ salt: z.string(), value: z.record(z.string(), z.unknown()) })
export const partsSchema = z.record(z.string(), partSchema)

/** What can be erased on its own, by slot: `text`, a bidder's position, or that with a field that may name another. */
export type Parts = z.infer<typeof partsSchema>
export type Part = z.infer<typeof partSchema>

export const TEXT_SLOT = 'text'

export function digestOfPart({ salt, value }: Part): string {
  return createHash('sha256')
    .update(`${salt}\n${JSON.stringify(value)}`)
    .digest('hex')
}

function withoutText(event: StoredEvent): [bare: StoredEvent, value: Part['value']] {
  if ('reason' in event && event.reason) return [{ ...event, reason: WITHHELD }, { reason: event.reason }]
  if (event.type === 'template-added') return [{ ...event, name: WITHHELD }, { name: event.name }]
  if (event.type !== 'bids-entered' || !event.file) return [event, {}]
  const { sha256, refused, warnings } = event.file
  const bare = (remarks: typeof refused): typeof refused =>
    remarks.map(({ row, code }) => ({ row, code, message: WITHHELD }))
  const file = { name: WITHHELD, sha256, refused: bare(refused), warnings: warnings && bare(warnings) }
  return [{ ...event, file }, { file: event.file }]
}

export function split(event: StoredEvent): { bare: StoredEvent; parts: Parts } {
  const parts: Parts = {}
  const keep = (slot: string, value: Part['value']): void => {
    if (Object.values(value).some((each) => each !== undefined && each !== ''))
      parts[slot] = { salt: randomBytes(16).toString('hex'), value }
  }
  const [bare, text] = withoutText(event)
  keep(TEXT_SLOT, text)
  if (bare.type !== 'bidders-registered') return { bare, parts }
  const bidders = bare.bidders.map(({ name, address, email, kept, representedBy, note, ...rest }, i) => {
    keep(`${i}`, { name, address, email })
    Object.entries(kept ?? {}).forEach(([header, text], n) => keep(`${i}.kept${n}`, { kept: { [header]: text } }))
    keep(`${i}.representedBy`, { representedBy })
    keep(`${i}.note`, { note })
    return { ...rest, name: '' }
  })
  return { bare: { ...bare, bidders }, parts }
}

export function joined(bare: StoredEvent, parts: Parts): StoredEvent {
  const event = { ...bare, ...parts[TEXT_SLOT]?.value }
  if (event.type !== 'bidders-registered' || !Array.isArray(event.bidders)) return event
  const byPosition = groupBy(Object.entries(parts), ([slot]) => Number.parseInt(slot))
  const bidders = event.bidders.map((bidder, i) => {
    const values = (byPosition.get(i) ?? []).map(([, { value }]) => value)
    const kept = values.flatMap((value) => Object.entries(value.kept ?? {}))
    const details = Object.fromEntries(values.flatMap((value) => Object.entries(value)))
    return {
      ...bidder,
      ...details,
      ...(kept.length > 0 && { kept: Object.fromEntries(kept) }),
    }
  })
  return { ...event, bidders }
}
