import { admit } from '@shared/auction/admission'
import { designOf, winsSeveral } from '@shared/auction/designs'
import { askAt, incrementOn, pricesPaid } from '@shared/auction/designs/asking'
import { currentRound, roundBefore, type Auction, type Round } from '@shared/auction/state'
import { wins } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import { changesIn } from '@shared/bids/admission'
import { standingOn, termsOf, type Bid, type BidTerms } from '@shared/bids/bid'
import { reservePrice, spaceOf, type Space } from '@shared/building/space'
import type { StrategyName } from './names'
import type { Random } from '@shared/basics/random'
import { STRATEGIES } from './strategies'
import { valueOfLots, type Valuation } from './test-bed'

/** One simulated bidder, in one round. */
interface Turn {
  readonly auction: Auction
  readonly round: Round
  readonly after: Round | undefined
  readonly bidder: string
  readonly valuation: Valuation
  /** His bids that won the round before. */
  readonly held: readonly Bid[]
  readonly strategy: StrategyName
  readonly random: Random
}

/** With no prices to go by, a first bid is this part of the bidder's value. */
const OPENING_PART = 0.7

/** What the design asks; where it asks nothing, what the winners pay for these lots and an increment more. */
function goingPrice({ auction, round, after, bidder }: Turn, space: Space): Cents {
  const standing = standingOn(round.before, bidder, space)
  const { ask, startsAfresh } = designOf(auction)
  const asked = ask ? ask(auction, after, space, standing) : askAt(auction, after, pricesPaid(auction, after), space)
  return startsAfresh
    ? asked
    : Math.max(asked, ask && standing ? standing.rent + 1 : (standing?.rent ?? 0) + incrementOn(auction, space))
}

function chosen<T extends { space: Space; gain: Cents }>({ strategy, random }: Turn, options: T[]): T[] {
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

/** He bids the going price on what would leave him better off than he is. */
function atGoingPrices(turn: Turn): Bid[] {
  const { auction, after, bidder, valuation, held, strategy } = turn
  const { building } = auction
  const design = designOf(auction)
  const several = winsSeveral(building.setup)
  const owned = new Set(held.flatMap(({ space }) => space.lots))
  const paid = several ? 0 : sum(held, ({ rent }) => rent)
  const has = strategy === 'naive' && several ? 0 : valueOfLots(valuation, owned) - paid
  const eligibility = (after && design.eligibility?.(auction, after, bidder)) ?? Infinity
  const options = wantedBy(turn).flatMap((wish) => {
    const missing = wish.space.lots.filter((lot) => !owned.has(lot))
    if (owned.size + missing.length > eligibility || (several && missing.length === 0)) return []
    // Where he can win several bids, he bids on what he lacks; in SMR, lot by lot.
    const spaces = design.singleLots
      ? missing.map((lot) => spaceOf(building, [lot]))
      : [several && missing.length < wish.space.lots.length ? spaceOf(building, missing) : wish.space]
    const rents = spaces.map((space) => goingPrice(turn, space))
    return { space: wish.space, gain: wish.rent - sum(rents, (rent) => rent) - has, wish, spaces, rents }
  })
  const room =
    strategy === 'naive' && several
      ? Math.max(0, ...valuation.map(({ space }) => space.lots.length)) - owned.size
      : Infinity
  return chosen(turn, options)
    .slice(0, Math.max(0, room))
    .flatMap(({ wish, spaces, rents }) => spaces.map((space, i) => ({ ...wish, space, rent: assertDefined(rents[i]) })))
}

/** He opens low, raises only as the activity rule demands, and in the last round goes halfway to his value. */
function inSealedRounds(turn: Turn): Bid[] {
  const { auction, round, after, bidder, held } = turn
  if (held.length > 0) return []
  const isLast = round.number === auction.building.setup.auction.rounds
  const offer = (wish: Bid, least: Cents): Bid => ({
    ...wish,
    rent: isLast ? Math.ceil((least + wish.rent) / 2) : least,
  })
  const wanted = wantedBy(turn).map((wish) => ({ wish, standing: standingOn(round.before, bidder, wish.space) }))
  const raises = wanted.flatMap(({ wish, standing }) =>
    standing && after && !standing.frozen
      ? offer(wish, Math.min(wish.rent, designOf(auction).keepsAlive?.(auction, after, standing) ?? standing.rent))
      : [],
  )
  // Told only his own result, he has nothing but the reserve price to choose new spaces by.
  const seen = auction.building.setup.auction.feedback === 'own' ? { ...turn, after: undefined } : turn
  const fresh = wanted.flatMap(({ wish, standing }) =>
    standing ? [] : { wish, space: wish.space, gain: wish.rent + 1 - goingPrice(seen, wish.space) },
  )
  const opening = (wish: Bid): Cents =>
    Math.max(reservePrice(auction.building, wish.space), Math.round(OPENING_PART * wish.rent))
  return [...raises, ...chosen(turn, fresh).map(({ wish }) => offer(wish, opening(wish)))]
}

/** The bids of all simulated bidders for the open round, as far as the rules admit them. */
export function simulatedBids(
  auction: Auction,
  valuations: ReadonlyMap<string, Valuation>,
  strategy: StrategyName,
  random: Random,
): BidTerms[] {
  const round = assertDefined(currentRound(auction))
  const after = roundBefore(auction, round)
  const { paysVickrey, openEnded, startsAfresh, oneBidARound } = designOf(auction)
  const inRounds = openEnded ? atGoingPrices : inSealedRounds
  const bid = paysVickrey ? wantedBy : inRounds
  const crowd = [...valuations].filter(([bidder]) => auction.bidders.find(bidder) && !round.excluded.has(bidder))
  // They take turns to be first, which matters where a round takes one bid.
  const first = (round.number - 1) % Math.max(1, crowd.length)
  const admitted: BidTerms[] = []
  for (const [bidder, valuation] of [...crowd.slice(first), ...crowd.slice(0, first)]) {
    const held = startsAfresh || !after ? [] : (round.before.get(bidder) ?? []).filter((own) => wins(after, own))
    const bids = bid({ auction, round, after, bidder, valuation, held, strategy, random })
    admitted.push(...changesIn(admit(auction, bids.map(termsOf))))
    if (admitted.length > 0 && oneBidARound) break
  }
  return admitted
}
