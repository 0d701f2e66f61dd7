import { revenueOf, type LotPrices } from '../allocation/outcome'
import { designOf } from '../auction/designs'
import { describeFallback } from '../auction/designs/market'
import { hasNextRound } from '../auction/phase'
import type { Auction, Round } from '../auction/state'
import { demandIn } from '../auction/state/round-facts'
import { assertDefined } from '../basics/assert'
import { compareText } from '../basics/lists'
import type { Cents } from '../basics/units'
import { bidderOf } from '../bids/bidder'
import type { Building } from '../building/building'
import { lotsText, spaceByIds } from '../building/space'
import { numberOfSpace } from '../building/space-numbers'
import type { Message, Words } from '../messages'
import type { ShownSpace } from '../plan/readers-plan'
import { paintOf } from '../plan/palette'

/** All that the public may know of a round. The handout and the hall display are made from this alone. */
export interface PublicResult {
  readonly round: number
  /** The lot prices for the next round, in the designs that have prices. */
  readonly prices: LotPrices | null
  readonly fallback: Message | null
  /** Null where the rules tell each bidder only his own result. */
  readonly allocation: {
    readonly totalRent: Cents
    /** A vacant space has neither type nor rent. */
    readonly spaces: readonly {
      readonly lots: readonly string[]
      readonly number?: string
      readonly type?: string
      readonly rent?: Cents
    }[]
    readonly bidsPerLot: readonly (readonly [lot: string, bids: number])[]
  } | null
}

export function publicResultOf(auction: Auction, round: Round): PublicResult {
  const outcome = assertDefined(round.outcome)
  const { setup, lots: buildingLots } = auction.building
  // The spaces are sorted by their lots, since the order of the winners would give their ids away.
  const spaces = [
    ...outcome.winners.map(({ bidder, lots, rent, pays }) => ({
      lots,
      rent: pays ?? rent,
      type: bidderOf(auction, bidder).type,
    })),
    ...outcome.vacant.map(({ lots }) => ({ lots })),
  ]
    .sort((a, b) => compareText(a.lots.join(), b.lots.join()))
    .map((each) => ({ ...each, number: numberOfSpace(auction.building, spaceByIds(auction.building, each.lots)) }))
  const bidsPerLot = buildingLots.all.map((lot) => [lot.id, demandIn(round).get(lot) ?? 0] as const)
  const totalRent = outcome.totalRent === null ? null : revenueOf(outcome)
  return {
    round: round.number,
    prices: (hasNextRound(auction, round) && designOf(auction).prices?.(auction, round)) || null,
    fallback: describeFallback(auction, round),
    allocation: setup.auction.feedback === 'own' || totalRent === null ? null : { totalRent, spaces, bidsPerLot },
  }
}

export function shownSpaces(
  building: Building,
  { allocation }: PublicResult,
  { t, money, area }: Words,
): (ShownSpace & { type?: string; rent?: Cents })[] {
  return (allocation?.spaces ?? []).map(({ lots, number, type, rent }) => {
    const space = spaceByIds(building, lots)
    return {
      space,
      type,
      rent,
      paint: paintOf(building, building.types.find(type ?? '')),
      lines: [number ?? lotsText(space), rent === undefined ? t('word.vacant') : money(rent), area(space.area)],
    }
  })
}
