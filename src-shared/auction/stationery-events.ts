import { assertDefined } from '../basics/assert'
import { unique } from '../basics/lists'
import type { Auction } from './state'
import type { AuctionEvent } from './state/events'
import type { Stationery } from './state/stationery'

/** The events that give another auction this one's stationery, with the pictures and Word files that it names. */
export function stationeryEvents(
  { stationery, pictures, templates }: Auction,
  changes: Partial<Stationery> = {},
): AuctionEvent[] {
  const ids = unique([stationery.logo ?? [], stationery.cover?.picture ?? []].flat())
  return [
    ...ids.flatMap((id): AuctionEvent[] => (pictures[id] ? [{ type: 'picture-added', id, data: pictures[id] }] : [])),
    ...unique(stationery.leases?.map(({ template }) => assertDefined(templates[template])) ?? []),
    { type: 'stationery-saved', stationery: { ...stationery, ...changes } },
  ]
}
