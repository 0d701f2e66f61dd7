import { occupantOf, rentDue, type Placement } from '@shared/allocation/check'
import { shareOf } from '@shared/allocation/describe'
import type { Allocation } from '@shared/allocation/outcome'
import { assertDefined } from '@shared/basics/assert'
import { memoized, sum } from '@shared/basics/lists'
import { bidOf, standingOn } from '@shared/bids/bid'
import type { Occupied, Setup } from '@shared/building/setup'
import { lotIds, spaceByIds } from '@shared/building/space'
import { message, type Message } from '@shared/messages'
import { checkedAllocationOf } from '../designs/market'
import { currentRound, type Auction, type LettingStep, type Round } from '../state'

/** A space that someone holds, whether he has signed or not. */
export interface Holding extends Placement {
  readonly tenant: NonNullable<Placement['tenant']>
  readonly by: 'auction' | 'offer' | 'direct'
}

/** Who holds what after the last round. */
export interface Letting {
  readonly holdings: readonly Holding[]
  readonly vacant: readonly Placement[]
  readonly signed: ReadonlySet<string>
  readonly declined: ReadonlySet<string>
}

export function holderOf({ tenant }: Holding): string {
  return tenant.bid.bidder
}

export function lastRound(auction: Auction): Round {
  return assertDefined(currentRound(auction), 'a round')
}

/** The letting after one more step. The step must have been validated. */
export function afterStep(auction: Auction, letting: Letting, step: LettingStep): Letting {
  const { building } = auction
  if (step.type === 'offer-signed') return { ...letting, signed: new Set(letting.signed).add(step.bidder) }
  if (step.type === 'offer-declined') {
    const declinedHoldings = letting.holdings.filter((each) => holderOf(each) === step.bidder)
    return {
      ...letting,
      holdings: letting.holdings.filter((each) => !declinedHoldings.includes(each)),
      vacant: [...letting.vacant, ...declinedHoldings.map(({ space, shaft }) => ({ space, shaft, tenant: null }))],
      declined: new Set(letting.declined).add(step.bidder),
    }
  }
  const vacantPlacement = ({ lots, shaft }: Allocation['vacant'][number]): Placement => ({
    space: spaceByIds(building, lots),
    shaft: assertDefined(building.shafts.find(shaft)),
    tenant: null,
  })
  const newHoldings = step.winners.map((winner): Holding => {
    const placement = vacantPlacement(winner)
    const bid =
      step.type === 'let-directly'
        ? bidOf(building, step.bid)
        : assertDefined(standingOn(assertDefined(lastRound(auction).closed), winner.bidder, placement.space))
    const tenant = assertDefined(occupantOf(auction, bid).tenant)
    return { ...placement, tenant, by: step.type === 'let-directly' ? 'direct' : 'offer' }
  })
  return { ...letting, holdings: [...letting.holdings, ...newHoldings], vacant: step.vacant.map(vacantPlacement) }
}

/** The letting as it stands now. The auction must have finished. */
export const lettingOf = memoized((auction: Auction): Letting => {
  const { placements } = assertDefined(checkedAllocationOf(auction, lastRound(auction)), 'an allocation')
  const start: Letting = {
    holdings: placements.flatMap(({ tenant, ...rest }): Holding[] =>
      tenant ? [{ ...rest, tenant, by: 'auction' }] : [],
    ),
    vacant: placements.filter(({ tenant }) => !tenant),
    signed: new Set(),
    declined: new Set(),
  }
  return auction.lettingSteps.reduce((letting, step) => afterStep(auction, letting, step), start)
})

export function holdingsOf(auction: Auction, bidder: string): Holding[] {
  return lettingOf(auction).holdings.filter((each) => holderOf(each) === bidder)
}

export function asOccupied({ space, shaft, tenant: { bid, type } }: Holding): Occupied {
  return {
    lots: lotIds(space),
    type: type.id,
    use: bid.use.id,
    shaft: shaft.id,
    ...(bid.extras.length > 0 && { extras: [...bid.extras] }),
  }
}

/** The setup for a next auction: every held space is occupied, and the lottery gets a new seed. */
export function nextSetup(auction: Auction): Setup {
  const { setup } = auction.building
  const occupied = [...(setup.occupied ?? []), ...lettingOf(auction).holdings.map(asOccupied)]
  return { ...setup, occupied, rehearsalId: undefined, auction: { ...setup.auction, lotterySeed: undefined } }
}

export function describeLetting({ building }: Auction, { holdings, vacant, signed }: Letting): Message {
  return message('letting.summary', {
    signed: sum(
      holdings.filter((each) => signed.has(holderOf(each))),
      rentDue,
    ),
    offered: sum(
      holdings.filter((each) => !signed.has(holderOf(each))),
      rentDue,
    ),
    vacant: shareOf(
      building,
      sum(vacant, ({ space }) => space.area),
    ),
  })
}
