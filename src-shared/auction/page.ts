import { z } from '../basics/schema'
import type { DeskData, PageData } from '../bids/page-data'
import { usualRate } from '../bids/suspect-amounts'
import { placeableListOf } from '../building/placeable-list'
import { setupSchema, type Setup } from '../building/setup'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { bookAtOpening } from './activity'
import { biddingRules, hasSetting } from './designs'
import { phaseOf } from './phase'
import { biddingRound, slipBids } from './standing'
import type { Auction } from './state'
import { describePhase } from './validation'

/** Only the fields that the format names: one that another program added might hold anything. */
function publicSetup(setup: Setup): Setup {
  const known = (schema: z.core.$ZodType, value: unknown): unknown => {
    if (schema instanceof z.ZodOptional && value !== undefined) return known(schema.unwrap(), value)
    if (schema instanceof z.ZodArray) return (value as unknown[]).map((item) => known(schema.element, item))
    if (!(schema instanceof z.ZodObject)) return value
    const fields = Object.entries(schema.shape as Record<string, z.core.$ZodType>)
    const shown = fields.filter(([field]) => field !== 'lotterySeed' && field !== 'underlay')
    return Object.fromEntries(
      shown.map(([field, inner]) => [field, known(inner, (value as Record<string, unknown>)[field])]),
    )
  }
  return known(setupSchema, setup) as Setup
}

export function deskRulesOf(setup: Setup): Pick<PageData, 'limitsSpaces' | 'freezes'> {
  return {
    limitsSpaces: hasSetting(setup.auction, 'maxSpacesPerBidder'),
    freezes: hasSetting(setup.auction, 'activityRule') && setup.auction.activityRule === 'raise-or-freeze',
  }
}

/** For the bidder's page. */
export function pageDataOf(auction: Auction): PageData {
  const { setup } = auction.building
  return {
    setup: publicSetup(setup),
    placeable: placeableListOf(auction.building),
    ...deskRulesOf(setup),
    rules: biddingRules(setup.auction),
    mark: auction.rehearsal ? message('rehearsal.mark') : auction.sample ? message('app.synthetic') : null,
  }
}

/** For a desk on another laptop. A clerk needs a bidder's name to know him by, and no address. */
export function deskDataOf(auction: Auction): Result<DeskData> {
  if (!['preparing', 'open', 'published'].includes(phaseOf(auction))) {
    return fail(message('event.notNow', { phase: describePhase(auction) }))
  }
  const round = biddingRound(auction)
  const book = auction.rounds[round - 1]?.book ?? bookAtOpening(auction)
  return ok({
    round,
    bidders: auction.bidders.all.map(({ id, name, type, allOrNothing }) => ({ id, name, type, allOrNothing })),
    excluded: [...auction.excluded],
    bids: [...book.keys()].flatMap((bidder) => slipBids(auction, round, bidder, book)),
    usual: usualRate([...book.values()].flat()),
  })
}
