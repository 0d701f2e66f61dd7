import { limitsOf, type Limit } from '@shared/allocation/limits'
import type { Market } from '@shared/allocation/market'
import { designOfSetup, hasSetting } from '@shared/auction/designs'
import { assertDefined } from '@shared/basics/assert'
import { asCents, ZERO_CENTS } from '@shared/basics/cents'
import { memoized } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import { usesOf, type Building } from '@shared/building/building'
import { spaceOf } from '@shared/building/space'
import { maximise } from '../solver/highs/maximise'
import { OBJECTIVE } from '../solver/model'
import type { SearchLimits } from '../solver/model/search-limits'
import { plainVariables } from '../solver/model/vacancy'
import type { SolvedRound } from './forcing'

/**
 * Whether no set of bids can run into a quota or capacity: all lots fit when each is let alone, to its most demanding
 * use.
 */
const hasRoomForAnything = memoized((building: Building): boolean => {
  const limits = limitsOf(building)
  const extras = building.utilities.all.map(({ id }) => id)
  const worstTotals = new Map(limits.occupied)
  for (const lot of building.freeLots) {
    const space = spaceOf(building, [lot])
    const tenants = building.types.all.flatMap((type) =>
      usesOf(building, type).map((use) => ({
        type,
        bid: { bidder: '', space, rent: ZERO_CENTS, use, shaft: null, extras },
      })),
    )
    const highestLoads = new Map<Limit, number>()
    for (const tenant of [null, ...tenants])
      for (const shaft of building.shafts.all)
        for (const [limit, load] of limits.loadsOf({ space, tenant }, shaft))
          highestLoads.set(limit, Math.max(load, highestLoads.get(limit) ?? 0))
    for (const [limit, load] of highestLoads) worstTotals.set(limit, load + (worstTotals.get(limit) ?? 0))
  }
  return limits.all.every((limit) => limit.side === 'max' && (worstTotals.get(limit) ?? 0) <= limit.amount)
})

/** Whether the lots alone decide: no limit can bind, and no bid's fate is tied to another of its bidder. */
function lotsAloneDecide({ building, bidders, several }: Market): boolean {
  const rules = building.setup.auction
  const hasOneBidEach = hasSetting(rules, 'maxSpacesPerBidder') && rules.maxSpacesPerBidder === 1
  return (
    (hasOneBidEach || (several === true && !bidders.all.some(({ allOrNothing }) => allOrNothing))) &&
    hasRoomForAnything(building)
  )
}

/**
 * A bid's deadness level: the best total that the bids within its space reach. Null where a later round could prove
 * that level wrong.
 */
export function deadnessOf({ market, model }: SolvedRound, { space }: Bid, searchLimits: SearchLimits): Cents | null {
  if (!lotsAloneDecide(market) || !designOfSetup(market.building.setup).keepsLosers) return null
  const variables = plainVariables({
    ...model,
    variables: model.variables.filter((inner) => inner.space.lots.every((lot) => space.lots.includes(lot))),
    vacantLots: new Set(space.lots),
  })
  const insideRows = new Set(space.lots.map((lot) => assertDefined(model.lotRows.get(lot))))
  const rows = model.rows.map((row, i) => (insideRows.has(i) ? row : { min: -Infinity, max: Infinity }))
  const { bound, proven } = maximise({ rows, columns: variables }, variables.map(OBJECTIVE), searchLimits)
  return proven ? asCents(bound) : null
}
