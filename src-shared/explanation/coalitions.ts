import { designOf } from '../auction/designs'
import { raiseAfter } from '../auction/rights'
import type { Auction, Round } from '../auction/state'
import { highestOf, minus, ONE_EURO, plus, times, ZERO_CENTS } from '../basics/cents'
import type { Cents } from '../basics/units'
import { bidKey, standingOn, type BidIdentity, type StandingBid } from '../bids/bid'
import { spaceByIds } from '../building/space'
import type { BidLevels } from './explanation'

/** If `size` bids, this one among them, are raised by more than `raise` in all, they beat the round's result. */
export interface Coalition {
  readonly size: number
  readonly raise: Cents
  /** The rent to suggest for this bid; null where the rules would refuse it. */
  readonly suggested: Cents | null
}

/** For each losing bid, by its bidder and lots, the coalition in which its share of the raise is smallest. */
export function coalitionsOf(auction: Auction, round: Round, levels: readonly BidLevels[]): Map<string, Coalition> {
  const { building } = auction
  const { startsAfresh } = designOf(auction)
  const raisable = ({ bidder, lots }: BidIdentity): StandingBid | undefined => {
    const bid = standingOn(round.closed ?? round.book, bidder, spaceByIds(building, lots))
    return bid && !bid.frozen && bid.rent < raiseAfter(auction, round, bid).cap ? bid : undefined
  }
  /** The rent plus the bid's share of the raise, to the next whole euro, and at least what the design asks. */
  const suggestion = (bid: StandingBid | undefined, part: number): Cents | null => {
    if (!bid || startsAfresh) return null
    const { least, cap } = raiseAfter(auction, round, bid)
    const step = times(Math.floor(part / ONE_EURO) + 1, ONE_EURO)
    const rent = highestOf(least ?? ZERO_CENTS, plus(bid.rent, step))
    return rent > cap ? null : rent
  }

  const bestByBid = new Map<string, Coalition & { part: number }>()
  for (const { rent, winningLevel, coalition: members } of levels) {
    const size = members.length
    const raise = minus(winningLevel ?? rent, rent)
    if (size < 2 || raise <= 0) continue
    const part = raise / members.filter(raisable).length
    for (const member of members) {
      if (part < (bestByBid.get(bidKey(member))?.part ?? Infinity))
        bestByBid.set(bidKey(member), { size, raise, part, suggested: suggestion(raisable(member), part) })
    }
  }
  return bestByBid
}
