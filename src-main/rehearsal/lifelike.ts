// Simulated bidders with the habits of the people in the Solids paper's experiment.
import { designOf } from '@shared/auction/designs'
import { roundRightsIn } from '@shared/auction/rights'
import { isRobot } from '@shared/auction/robots'
import { highestOf, lowestOf, nearestCents, plus } from '@shared/basics/cents'
import { randomOf } from '@shared/basics/random'
import type { Cents } from '@shared/basics/units'
import { standingOn, type Bid } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import { spreadOut } from '@shared/bids/spread'
import { reservePrice } from '@shared/building/space'
import { isLastRound, openingRent, optionAtKnownPrice, type Turn } from './turn'

/** A bid's margin is what the space is worth to the bidder above its reserve price. All fields are parts of 1. */
export interface Habits {
  /** The bidders who show nothing until the last round that takes new spaces. */
  readonly holdingBack: number
  /** What the last round's bid gives up of it: on a space that is new, of a winner, and of a loser. */
  readonly blind: number
  readonly winning: number
  readonly losing: number
}

/** Fitted to the paper's Table 2 by `npm run bench:fit`. */
export const FITTED_HABITS: Habits = { holdingBack: 0.5, blind: 0.4, winning: 0.9, losing: 0.95 }

/** Nobody surveys more spaces than this, whatever the rules allow. */
export const MOST_SPACES = 8

function givingUp({ auction }: Turn, { space, rent: value }: Bid, part: number): Cents {
  const reserve = reservePrice(auction.building, space)
  return plus(reserve, nearestCents(part * (value - reserve)))
}

/** Before the last round a winner sits still, and a loser raises by no more than keeps a bid alive. */
function raises(turn: Turn, habits: Habits): Bid[] {
  const { auction, round, previousRound, bidder, valuation, wonBids } = turn
  if (!previousRound) return []
  return valuation.flatMap((wish) => {
    const standing = standingOn(round.openingBook, bidder, wish.space)
    if (!standing || standing.frozen) return []
    const leastRent = designOf(auction).keepsAlive?.(auction, previousRound, standing) ?? standing.rent
    const lastRent = givingUp(turn, wish, wonBids.length > 0 ? habits.winning : habits.losing)
    const rent = lowestOf(wish.rent, isLastRound(turn) ? highestOf(leastRent, lastRent) : leastRent)
    return rent > standing.rent ? { ...wish, rent } : []
  })
}

/** On how many spaces in all the bidder wants to have a bid after this round. */
function spacesToShow(turn: Turn, habits: Habits): number {
  const { auction, round, bidder } = turn
  const { maxSpacesPerBidder } = auction.building.setup.auction
  if (!roundRightsIn(auction, round.number).takesNewSpaces) return 0
  // An all-or-nothing bidder would have to win all of them.
  const allowed = bidderOf(auction, bidder).allOrNothing ? 1 : Math.min(MOST_SPACES, maxSpacesPerBidder)
  // A robot that stands in for someone leaves room for that person's own spaces.
  const most = auction.rehearsal && !isRobot(auction, bidder) ? Math.ceil(allowed / 2) : allowed
  const isLastChance = isLastRound(turn) || !roundRightsIn(auction, round.number + 1).takesNewSpaces
  if (isLastChance) return most
  const seed = auction.rehearsal?.seed ?? auction.seed
  const holdsBack = randomOf(`${seed}:habits:${bidder}`).between(0, 1) < habits.holdingBack
  return holdsBack ? 0 : Math.ceil(most / 2)
}

/** Bids on the spaces that would leave the most at the prices that the bidder knows. */
function firstBids(turn: Turn, habits: Habits): Bid[] {
  const { round, bidder, valuation } = turn
  const shownSpaces = (round.openingBook.get(bidder) ?? []).map(({ space }) => space)
  const count = spacesToShow(turn, habits) - shownSpaces.length
  if (count <= 0) return []
  const options = valuation
    .filter(({ space }) => !shownSpaces.includes(space))
    .map((wish) => optionAtKnownPrice(turn, wish))
  const rentFor = (wish: Bid): Cents =>
    isLastRound(turn) ? givingUp(turn, wish, habits.blind) : openingRent(turn, wish)
  return spreadOut(options, count, shownSpaces).map(({ wish }) => ({ ...wish, rent: rentFor(wish) }))
}

export function lifelikeBids(turn: Turn, habits = FITTED_HABITS): Bid[] {
  return [...raises(turn, habits), ...firstBids(turn, habits)]
}
