import { revenueOf, type Outcome } from '@shared/allocation/outcome'
import { assertDefined } from '@shared/basics/assert'
import { joinIds } from '@shared/basics/ids'
import { compareText, memoized, unique } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import { bidKey, identityOf, standingOn, type Bid, type StandingBid } from '@shared/bids/bid'
import { isAtCap } from '@shared/bids/bidding'
import { changesBid } from '@shared/bids/instructions'
import { suspicionOf, usualRate } from '@shared/bids/suspect-amounts'
import type { Lot } from '@shared/building/building'
import { message, type Message } from '@shared/messages'
import { bidsOf, isDecided, winnersOf, type Auction, type Round } from '.'

/** The bids that this round added or raised, or gave another preference or ceiling. */
export const enteredIn = memoized((round: Round): readonly StandingBid[] =>
  [...round.book].flatMap(([bidder, bidderBids]) =>
    bidderBids === round.openingBook.get(bidder)
      ? []
      : bidderBids.filter((bid) => changesBid(standingOn(round.openingBook, bidder, bid.space), bid)),
  ),
)

/** The number of standing bids that hold each lot. */
export const demandIn = memoized((round: Round): ReadonlyMap<Lot, number> => {
  const demand = new Map<Lot, number>()
  for (const { space } of bidsOf(round)) for (const lot of space.lots) demand.set(lot, (demand.get(lot) ?? 0) + 1)
  return demand
})

const winningKeys = memoized((round: Round) => new Set(round.outcome?.winners.map(bidKey)))

export function wins(round: Round, bid: Bid): boolean {
  return winningKeys(round).has(bidKey(identityOf(bid)))
}

/** A bid at the cap freezes like any other, but loses nothing by it, so nobody is told. */
export function isShownFrozen(auction: Auction, bid: StandingBid): boolean {
  return bid.frozen && !isAtCap(auction, bid)
}

export type BidStatus = 'winning' | 'frozen' | 'standing'

export function statusIn(round: Round, bid: StandingBid): BidStatus {
  if (wins(round, bid)) return 'winning'
  return bid.frozen ? 'frozen' : 'standing'
}

/**
 * A bid's status for screens and papers. An export keeps "standing" for a bid that lost and "frozen" for one at the cap,
 * since other programs expect that.
 */
export function shownStatus(auction: Auction, round: Round, bid: StandingBid): BidStatus | 'losing' {
  const status = statusIn(round, { ...bid, frozen: isShownFrozen(auction, bid) })
  return status === 'standing' && round.outcome ? 'losing' : status
}

export interface RoundFigures {
  readonly round: number
  readonly bids: number
  readonly winners: number
  /** Winners who won in no earlier round. */
  readonly newWinners: number
  readonly totalRent: Cents
  /** Round 1 is 100; null where round 1 brought no rent. */
  readonly index: number | null
  readonly seconds: number
}

/** The course of the auction, over the rounds that have an allocation. */
export function courseOf(auction: Auction): RoundFigures[] {
  const earlierWinners = new Set<string>()
  const firstRoundRent = auction.rounds[0]?.outcome?.totalRent
  return auction.rounds.filter(isDecided).flatMap((round) => {
    const { totalRent = null, seconds = 0 } = round.outcome ?? {}
    if (totalRent === null) return []
    const winners = winnersOf(round)
    const earlierCount = earlierWinners.size
    for (const bidder of winners) earlierWinners.add(bidder)
    return {
      round: round.number,
      bids: bidsOf(round).length,
      winners: winners.size,
      newWinners: earlierWinners.size - earlierCount,
      totalRent: revenueOf(assertDefined(round.outcome)),
      index: firstRoundRent ? Math.round((100 * totalRent) / firstRoundRent) : null,
      seconds,
    }
  })
}

/** The bids of a round that look like typing errors, each with the reason. */
export function suspectBids({ building }: Auction, round: Round): { bid: StandingBid; reason: Message }[] {
  const usual = usualRate(bidsOf(round))
  return bidsOf(round).flatMap((bid) => {
    const reason = suspicionOf(building, bid, standingOn(round.openingBook, bid.bidder, bid.space), usual)
    return reason ? { bid, reason } : []
  })
}

/** Who has lost, won or changed a space or its rent since a published result of this round was withdrawn. */
export function changesSinceWithdrawn({ withdrawn, outcome }: Round): Message[] {
  if (!withdrawn || !outcome) return []
  const spacesWon = ({ winners }: Outcome, bidder: string): Message[] =>
    winners
      .filter((each) => each.bidder === bidder)
      .map(({ lots, rent, pays }) => message('changed.space', { lots: joinIds(lots), rent: pays ?? rent }))
  return unique([...withdrawn.winners, ...outcome.winners].map(({ bidder }) => bidder))
    .sort(compareText)
    .flatMap((bidder) => {
      const was = spacesWon(withdrawn, bidder)
      const is = spacesWon(outcome, bidder)
      if (JSON.stringify(was) === JSON.stringify(is)) return []
      if (is.length === 0) return message('changed.lost', { bidder, was })
      return was.length === 0 ? message('changed.won', { bidder, is }) : message('changed.moved', { bidder, was, is })
    })
}
