import { designOf } from '@shared/auction/designs'
import { askAt, incrementOn, pricesPaid } from '@shared/auction/designs/asking'
import type { Auction, Round } from '@shared/auction/state'
import { highestOf, minus, nearestCents, ONE_CENT, plus, ZERO_CENTS } from '@shared/basics/cents'
import type { Random } from '@shared/basics/random'
import type { Cents } from '@shared/basics/units'
import { standingOn, type Bid } from '@shared/bids/bid'
import { reservePrice, type Space } from '@shared/building/space'
import type { StrategyName } from './names'
import type { Valuation } from './test-bed'

/** One simulated bidder, in one round. */
export interface Turn {
  readonly auction: Auction
  readonly round: Round
  readonly previousRound: Round | undefined
  readonly bidder: string
  readonly valuation: Valuation
  /** The bidder's bids that won the round before. */
  readonly wonBids: readonly Bid[]
  readonly strategy: StrategyName
  readonly random: Random
}

/**
 * The price that the design asks for a space. Where it asks none: what the winners pay for the lots, plus an increment.
 */
export function goingPrice({ auction, round, previousRound, bidder }: Turn, space: Space): Cents {
  const standing = standingOn(round.openingBook, bidder, space)
  const { ask, startsAfresh } = designOf(auction)
  const askedPrice = ask
    ? ask(auction, previousRound, space, standing)
    : askAt(auction, previousRound, pricesPaid(auction, previousRound), space)
  return startsAfresh
    ? askedPrice
    : highestOf(
        askedPrice,
        plus(standing?.rent ?? ZERO_CENTS, ask && standing ? ONE_CENT : incrementOn(auction, space)),
      )
}

/**
 * A wish, with what it would leave at the going price. A bidder who is not told the others' results has only the reserve
 * price to go by.
 */
export function optionAtKnownPrice(turn: Turn, wish: Bid): { wish: Bid; space: Space; gain: Cents } {
  const isToldOfOthers = turn.auction.building.setup.auction.feedback !== 'own'
  const price = goingPrice(isToldOfOthers ? turn : { ...turn, previousRound: undefined }, wish.space)
  return { wish, space: wish.space, gain: minus(plus(wish.rent, ONE_CENT), price) }
}

export function isLastRound({ auction, round }: Turn): boolean {
  return round.number === auction.building.setup.auction.rounds
}

/** With no prices to go by, a first bid is this part of the bidder's value. */
const OPENING_PART = 0.7

export function openingRent({ auction }: Turn, wish: Bid): Cents {
  return highestOf(reservePrice(auction.building, wish.space), nearestCents(OPENING_PART * wish.rent))
}
