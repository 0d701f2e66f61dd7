import { z } from '../basics/schema'
import { placeableListOf } from '../building/placeable-list'
import { setupShape, type Setup } from '../building/setup'
import { spacesToBidOn } from '../building/suitability'
import type { AnnouncedPageData } from '../listing/announcement'
import { message, type Message } from '../messages'
import { announcementOf } from './announcement'
import { biddingRules } from './designs'
import { designRulesOf } from './rights'
import type { Auction } from './state'

/**
 * The setup with only the public fields that the format names. A field that another program added might hold anything.
 */
function publicSetup(setup: Setup): Setup {
  const publicPart = (schema: z.core.$ZodType, value: unknown): unknown => {
    if (schema instanceof z.ZodOptional && value !== undefined) return publicPart(schema.unwrap(), value)
    if (schema instanceof z.ZodArray) return (value as unknown[]).map((item) => publicPart(schema.element, item))
    if (!(schema instanceof z.ZodObject)) return value
    const fields = Object.entries(schema.shape as Record<string, z.core.$ZodType>)
    const publicFields = fields.filter(([field]) => !['lotterySeed', 'underlay', 'lastImport'].includes(field))
    return Object.fromEntries(
      publicFields.map(([field, inner]) => [field, publicPart(inner, (value as Record<string, unknown>)[field])]),
    )
  }
  return publicPart(setupShape, setup) as Setup
}

function watermarkOf({ rehearsal, sample }: Auction): Message | null {
  if (rehearsal) return message('rehearsal.mark')
  return sample ? message('app.synthetic') : null
}

export function pageDataOf(auction: Auction): AnnouncedPageData {
  const { setup } = auction.building
  return {
    setup: publicSetup(setup),
    placeable: placeableListOf(auction.building),
    spaceCount: spacesToBidOn(auction.building).length,
    ...designRulesOf(setup),
    rules: biddingRules(setup),
    mark: watermarkOf(auction),
    privacy: auction.stationery.privacy,
    announcement: announcementOf(auction),
  }
}
