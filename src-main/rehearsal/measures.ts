import { rentDue, type Placement } from '@shared/allocation/check'
import { shareOf } from '@shared/allocation/describe'
import { occupiedSpaces, typeCountingVacancy, type Limit, type Meter } from '@shared/allocation/limits'
import { revenueOf, type LotPrices, type Outcome } from '@shared/allocation/outcome'
import { designOf } from '@shared/auction/designs'
import { checkedAllocationOf, marketOf } from '@shared/auction/designs/market'
import { bidsOf, currentRound, roundBefore, winnersOf, type Auction } from '@shared/auction/state'
import { wins } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { groupBy, mean, sum } from '@shared/basics/lists'
import { fromHundredths } from '@shared/basics/units'
import type { Building } from '@shared/building/building'
import { spaceByIds, type Space } from '@shared/building/space'
import type { Measures } from '@shared/explanation/simulation'
import { lotWorthIn } from './appeal'
import { coordinationIndex, thresholdIndex } from './indices'
import { valueOfLots, type TestBed } from './test-bed'

/** Bichler's m: the sum of all falls of the lots' prices, divided by the sum of all rises. */
export function nonMonotonicity(pricesByRound: readonly LotPrices[]): number | null {
  const moves = pricesByRound
    .slice(1)
    .flatMap((prices, round) => prices.map(({ price }, i) => price - assertDefined(pricesByRound[round]?.[i]).price))
  const rises = sum(moves, (move) => Math.max(0, move))
  return rises > 0 ? sum(moves, (move) => Math.max(0, -move)) / rises : null
}

function winnerChanges(auction: Auction): number {
  const newWinnerShares = auction.rounds.flatMap((round) => {
    const previous = roundBefore(auction, round)
    const winners = [...winnersOf(round)]
    return previous && winners.length > 0
      ? winners.filter((bidder) => !winnersOf(previous).has(bidder)).length / winners.length
      : []
  })
  return 100 * (mean(newWinnerShares) ?? 0)
}

/** A limit that is used to within this part may stand in the way. */
const NEARLY = 0.1

export function limitsReached(meters: readonly Meter[]): Limit[] {
  return meters
    .filter(({ limit, used }) => used > 0 && Math.abs(used - limit.amount) <= NEARLY * limit.amount)
    .map(({ limit }) => limit)
}

/** A space's rent is shared among its lots as the bidders value those. */
function lotRentsOf(building: Building, placement: Placement): Measures['lotRents'] {
  const worthOf = lotWorthIn(building)
  const { lots } = placement.space
  const centsPerWorth = rentDue(placement) / sum(lots, worthOf)
  return lots.map((lot) => [lot.id, (centsPerWorth * worthOf(lot)) / lot.area])
}

/** What becomes of the building. */
function lettingOf(auction: Auction): Pick<Measures, 'vacancy' | 'shares' | 'vacancyInQuota' | 'lotRents' | 'reached'> {
  const { building } = auction
  const { placements = [], meters = [] } = checkedAllocationOf(auction, assertDefined(currentRound(auction))) ?? {}
  const shareIn = (spaces: readonly { space: Space }[]): number =>
    shareOf(
      building,
      sum(spaces, ({ space }) => space.area),
    )
  const vacant = placements.filter(({ tenant }) => !tenant)
  const tenancies = [...placements, ...occupiedSpaces(building)]
  return {
    vacancy: shareIn(vacant),
    shares: building.types.all.map((type) => shareIn(tenancies.filter(({ tenant }) => tenant?.type === type))),
    vacancyInQuota: shareIn(vacant.filter(({ space, shaft }) => typeCountingVacancy(building, space, shaft))),
    lotRents: placements.flatMap((placement) => (placement.tenant ? lotRentsOf(building, placement) : [])),
    reached: limitsReached(meters),
  }
}

const NO_LETTING = { vacancy: 0, shares: [], vacancyInQuota: 0, lotRents: [], reached: [] }

export function measuresOf(auction: Auction, isBuilding: boolean): Measures {
  const outcome = assertDefined(currentRound(auction)?.outcome)
  const { prices } = designOf(auction)
  return {
    ...(isBuilding ? lettingOf(auction) : NO_LETTING),
    rent: fromHundredths(revenueOf(outcome)),
    rounds: auction.rounds.length,
    winnerChanges: winnerChanges(auction),
    cancelled: outcome.objective === null,
    obstacles: outcome.obstacles,
    nonMonotonicity: prices
      ? nonMonotonicity([undefined, ...auction.rounds].map((round) => prices(auction, round)))
      : null,
  }
}

/** `efficient` is the best allocation by the bidders' values. */
export function efficiencyOf(
  { valuations }: TestBed,
  auction: Auction,
  efficient: Outcome,
): Pick<Measures, 'efficiency' | 'revenueShare'> {
  const outcome = assertDefined(currentRound(auction)?.outcome)
  const value = sum(
    groupBy(outcome.winners, ({ bidder }) => bidder),
    ([bidder, awards]) =>
      valueOfLots(
        assertDefined(valuations.get(bidder)),
        new Set(awards.flatMap(({ lots }) => spaceByIds(auction.building, lots).lots)),
      ),
  )
  // Where a vacant space counts at its reserve price, the best allocation need not have the highest rent.
  const vacantWorth = (outcome.objective ?? 0) - (outcome.totalRent ?? 0)
  return {
    efficiency: efficient.objective ? (100 * (value + vacantWorth)) / efficient.objective : 0,
    revenueShare: efficient.totalRent ? (100 * revenueOf(outcome)) / efficient.totalRent : 0,
  }
}

/**
 * The thesis's two indices. The threshold is that of the last round's losing bids that belong in the efficient
 * allocation.
 */
export function indicesOf(
  testBed: TestBed,
  auction: Auction,
  efficient: Outcome,
): Pick<Measures, 'coordinationIndex' | 'thresholdIndex'> {
  const round = assertDefined(currentRound(auction))
  const losing = bidsOf(round).filter((bid) => !wins(round, bid) && wins({ ...round, outcome: efficient }, bid))
  return {
    coordinationIndex: coordinationIndex(testBed),
    thresholdIndex: losing.length > 0 ? thresholdIndex(testBed, marketOf(auction, round), losing) : null,
  }
}
