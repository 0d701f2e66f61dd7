import { admit } from '@shared/auction/admission'
import { designOf, winsSeveral } from '@shared/auction/designs'
import { currentRound, roundBefore, type Auction } from '@shared/auction/state'
import { wins } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { asCents, lowestOf, minus, ZERO_CENTS } from '@shared/basics/cents'
import { sum } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import { changesIn } from '@shared/bids/admission'
import { standingOn, termsOf, type Bid, type BidTerms } from '@shared/bids/bid'
import { spaceOf, type Space } from '@shared/building/space'
import { lifelikeBids, type Habits } from './lifelike'
import type { StrategyName } from './names'
import type { Random } from '@shared/basics/random'
import { STRATEGIES } from './strategies'
import { valueOfLots, type Valuation } from './test-bed'
import { goingPrice, isLastRound, openingRent, optionAtKnownPrice, type Turn } from './turn'

function chosenByStrategy<T extends { space: Space; gain: Cents }>({ strategy, random }: Turn, options: T[]): T[] {
  return (
    STRATEGIES[strategy](
      options.sort((a, b) => b.gain - a.gain),
      random,
    ) as T[]
  ).filter(({ gain }) => gain > 0)
}

function wantedBy({ valuation, strategy }: Turn): Valuation {
  return strategy === 'naive' ? valuation.filter(({ space }) => space.lots.length === 1) : valuation
}

/** In an open-ended design, a bidder bids the going price on the spaces that would leave the bidder better off. */
function bidsAtGoingPrices(turn: Turn): Bid[] {
  const { auction, previousRound, bidder, valuation, wonBids, strategy } = turn
  const { building } = auction
  const design = designOf(auction)
  const several = winsSeveral(building.setup)
  const ownedLots = new Set(wonBids.flatMap(({ space }) => space.lots))
  const rentPaid = several ? ZERO_CENTS : sum(wonBids, ({ rent }) => rent)
  const presentSurplus =
    strategy === 'naive' && several ? ZERO_CENTS : minus(valueOfLots(valuation, ownedLots), rentPaid)
  const eligibility = (previousRound && design.eligibility?.(auction, previousRound, bidder)) ?? Infinity
  const options = wantedBy(turn).flatMap((wish) => {
    const missingLots = wish.space.lots.filter((lot) => !ownedLots.has(lot))
    if (ownedLots.size + missingLots.length > eligibility || (several && missingLots.length === 0)) return []
    // A bidder who can win several bids bids only on the missing lots; in SMR, lot by lot.
    const spaces = design.singleLots
      ? missingLots.map((lot) => spaceOf(building, [lot]))
      : [several && missingLots.length < wish.space.lots.length ? spaceOf(building, missingLots) : wish.space]
    const rents = spaces.map((space) => goingPrice(turn, space))
    const totalRent = sum(rents, (rent) => rent)
    const surplus = minus(wish.rent, totalRent)
    return { space: wish.space, gain: minus(surplus, presentSurplus), wish, spaces, rents }
  })
  const mostNewLots =
    strategy === 'naive' && several
      ? Math.max(0, ...valuation.map(({ space }) => space.lots.length)) - ownedLots.size
      : Infinity
  return chosenByStrategy(turn, options)
    .slice(0, Math.max(0, mostNewLots))
    .flatMap(({ wish, spaces, rents }) => spaces.map((space, i) => ({ ...wish, space, rent: assertDefined(rents[i]) })))
}

/**
 * In sealed rounds a bidder opens low, raises only as the activity rule demands, and in the last round goes halfway to
 * the space's value.
 */
function bidsInSealedRounds(turn: Turn): Bid[] {
  const { auction, round, previousRound, bidder, wonBids } = turn
  if (wonBids.length > 0) return []
  const offer = (wish: Bid, leastRent: Cents): Bid => ({
    ...wish,
    rent: isLastRound(turn) ? asCents(Math.ceil((leastRent + wish.rent) / 2)) : leastRent,
  })
  const wishes = wantedBy(turn).map((wish) => ({ wish, standing: standingOn(round.openingBook, bidder, wish.space) }))
  const raises = wishes.flatMap(({ wish, standing }) =>
    standing && previousRound && !standing.frozen
      ? offer(
          wish,
          lowestOf(wish.rent, designOf(auction).keepsAlive?.(auction, previousRound, standing) ?? standing.rent),
        )
      : [],
  )
  const newOptions = wishes.flatMap(({ wish, standing }) => (standing ? [] : optionAtKnownPrice(turn, wish)))
  return [...raises, ...chosenByStrategy(turn, newOptions).map(({ wish }) => offer(wish, openingRent(turn, wish)))]
}

/** The bids of all simulated bidders for the open round, as far as the rules admit them. */
export function simulatedBids(
  auction: Auction,
  valuations: ReadonlyMap<string, Valuation>,
  strategy: StrategyName,
  random: Random,
  habits?: Habits,
): BidTerms[] {
  const round = assertDefined(currentRound(auction))
  const previousRound = roundBefore(auction, round)
  const { paysVickrey, openEnded, startsAfresh, oneBidARound } = designOf(auction)
  const sealedBids = strategy === 'lifelike' ? (turn: Turn) => lifelikeBids(turn, habits) : bidsInSealedRounds
  const bidsInRounds = openEnded ? bidsAtGoingPrices : sealedBids
  const bidsFor = paysVickrey ? wantedBy : bidsInRounds
  const crowd = [...valuations].filter(([bidder]) => auction.bidders.find(bidder) && !round.excluded.has(bidder))
  // The bidders take turns to be first, which matters where a round takes only one bid.
  const firstIndex = (round.number - 1) % Math.max(1, crowd.length)
  const admitted: BidTerms[] = []
  for (const [bidder, valuation] of [...crowd.slice(firstIndex), ...crowd.slice(0, firstIndex)]) {
    const wonBids =
      startsAfresh || !previousRound
        ? []
        : (round.openingBook.get(bidder) ?? []).filter((standing) => wins(previousRound, standing))
    const bids = bidsFor({ auction, round, previousRound, bidder, valuation, wonBids, strategy, random })
    admitted.push(...changesIn(admit(auction, bids.map(termsOf))))
    if (admitted.length > 0 && oneBidARound) break
  }
  return admitted
}
