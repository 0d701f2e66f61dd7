import { shareOf } from '../allocation/describe'
import type { Limit, LimitSubject } from '../allocation/limits'
import { setupUnder, type Market } from '../allocation/market'
import type { Cents } from '../basics/units'
import { bidOf, termsOf } from '../bids/bid'
import { buildingOf, type Building } from '../building/building'
import type { Setup } from '../building/setup'
import { withAmount } from '../drawing/references'

export interface WhatIf {
  /** A share is in percent, as in the rules. Null lifts the limit. */
  readonly limits: readonly { readonly limit: Limit; readonly value: number | null }[]
  readonly without: readonly string[]
}

/** What lifting one limit alone would add to the objective. */
export interface RuleCost {
  readonly limit: Limit
  readonly cost: Cents
}

/** A shaft's absent capacity means 0, so lifting that limit sets the largest capacity that a setup allows. */
const UNLIMITED_CAPACITY = 1e9

export function valueOfLimit(building: Building, { kind, amount }: Limit): number {
  return kind === 'share' ? Math.round(100 * shareOf(building, amount)) / 100 : amount
}

/** Without a value, the limit is lifted. */
export function withLimit(setup: Setup, limit: LimitSubject & Pick<Limit, 'side'>, value: number | undefined): Setup {
  const change = <T extends { id: string }>(items: T[], id: string, part: (item: T) => Partial<T>): T[] =>
    items.map((item) => (item.id === id ? { ...item, ...part(item) } : item))
  switch (limit.kind) {
    case 'share':
    case 'count': {
      const field = limit.side + (limit.kind === 'share' ? 'Share' : 'Spaces')
      return { ...setup, bidderTypes: change(setup.bidderTypes, limit.type, () => ({ [field]: value })) }
    }
    case 'use':
      return { ...setup, uses: change(setup.uses, limit.use, () => ({ maxSpaces: value })) }
    case 'rescue':
      return {
        ...setup,
        floors: change(setup.floors, limit.floor, ({ wings }) => ({
          wings: change(wings, limit.wing, () => ({ rescueCapacity: value })),
        })),
      }
    case 'shaft':
      return {
        ...setup,
        shafts: change(setup.shafts, limit.shaft, ({ capacity }) => ({
          capacity: withAmount(capacity, limit.utility, value ?? UNLIMITED_CAPACITY),
        })),
      }
  }
}

/** The market under the shares that its result used, with these changes and no further fallback. */
export function marketIf(market: Market, fallback: number, { limits, without }: WhatIf): Market {
  const building = buildingOf(
    limits.reduce(
      (changed, { limit, value }) => withLimit(changed, limit, value ?? undefined),
      setupUnder(market, fallback),
    ),
  )
  const bids = market.bids.filter(({ bidder }) => !without.includes(bidder)).map((bid) => bidOf(building, termsOf(bid)))
  return { ...market, building, bids, fallbacks: [], fresh: undefined }
}
