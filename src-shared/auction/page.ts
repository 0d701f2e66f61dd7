import { z } from '../basics/schema'
import type { PageData } from '../bids/page-data'
import { placeableListOf } from '../building/placeable-list'
import { setupShape, type Setup } from '../building/setup'
import { message, type Message } from '../messages'
import { biddingRules } from './designs'
import { designRulesOf } from './rights'
import type { Auction } from './state'

/** Only the fields that the format names: one that another program added might hold anything. */
function publicSetup(setup: Setup): Setup {
  const known = (schema: z.core.$ZodType, value: unknown): unknown => {
    if (schema instanceof z.ZodOptional && value !== undefined) return known(schema.unwrap(), value)
    if (schema instanceof z.ZodArray) return (value as unknown[]).map((item) => known(schema.element, item))
    if (!(schema instanceof z.ZodObject)) return value
    const fields = Object.entries(schema.shape as Record<string, z.core.$ZodType>)
    const shown = fields.filter(([field]) => !['lotterySeed', 'underlay', 'lastImport'].includes(field))
    return Object.fromEntries(
      shown.map(([field, inner]) => [field, known(inner, (value as Record<string, unknown>)[field])]),
    )
  }
  return known(setupShape, setup) as Setup
}

function markOf({ rehearsal, sample }: Auction): Message | null {
  if (rehearsal) return message('rehearsal.mark')
  return sample ? message('app.synthetic') : null
}

/** For the bidder's page. */
export function pageDataOf(auction: Auction): PageData {
  const { setup } = auction.building
  return {
    setup: publicSetup(setup),
    placeable: placeableListOf(auction.building),
    ...designRulesOf(setup),
    rules: biddingRules(setup.auction),
    mark: markOf(auction),
    privacy: auction.stationery.privacy,
  }
}
