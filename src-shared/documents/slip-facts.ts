import { designOf } from '../auction/designs'
import { hasNextRound } from '../auction/phase'
import { bidsKeptAliveByCeiling, raiseAfter, rightsIn } from '../auction/rights'
import type { Auction, Round } from '../auction/state'
import { bookAfter } from '../auction/state/amendments'
import { sum } from '../basics/lists'
import type { StandingBid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { isAtCap } from '../bids/bidding'
import type { Raise, Rights } from '../bids/rights'

/** Where one bidder stands after a round, and what he may do in the next. */
export interface SlipFacts {
  readonly round: Round
  readonly bids: readonly StandingBid[]
  readonly hasNext: boolean
  readonly mayBid: boolean
  readonly rights: Rights
  /** On how many lots he may bid, in a design that limits that. */
  readonly eligibility: number | undefined
  /** The bids for which the next round asks a least rent. */
  readonly askedRaises: ReadonlyMap<StandingBid, Raise>
  /** Of those, the ones that a ceiling will raise that far, and the others. */
  readonly keptAliveByCeiling: readonly StandingBid[]
  readonly toRaiseByHand: readonly StandingBid[]
  /** His limit, which all his bids share, leaves too little for every least step. */
  readonly areStepsAboveLimit: boolean
  readonly isAllAtCap: boolean
  /** Under the queue, he has more than one bid to put in order, or may add some. */
  readonly hasOrder: boolean
}

export function slipFactsOf(auction: Auction, round: Round, bidder: Bidder): SlipFacts {
  const bids = bookAfter(auction, round).get(bidder.id) ?? []
  const hasNext = hasNextRound(auction, round)
  const rights = rightsIn(auction, round.number + 1, bidder.id)
  const eligibility = hasNext ? designOf(auction).eligibility?.(auction, round, bidder.id) : undefined
  const mayBid = hasNext && eligibility !== 0 && rights.isAdmitted
  const raises = hasNext ? bids.map((bid) => [bid, raiseAfter(auction, round, bid)] as const) : []
  const askedRaises = new Map(raises.filter(([, { least }]) => least !== null))
  const areStepsAboveLimit = sum(askedRaises, ([{ rent }, { least }]) => (least ?? rent) - rent) > rights.room
  const keptAliveByCeiling = hasNext ? bidsKeptAliveByCeiling(auction, round, bidder.id) : []
  return {
    round,
    bids,
    hasNext,
    mayBid,
    rights,
    eligibility,
    askedRaises,
    keptAliveByCeiling,
    toRaiseByHand: [...askedRaises.keys()].filter((bid) => !keptAliveByCeiling.includes(bid)),
    areStepsAboveLimit,
    isAllAtCap: bids.length > 0 && bids.every((bid) => isAtCap(auction, bid)),
    hasOrder: round.queue !== undefined && !bidder.allOrNothing && bids.length + (mayBid ? rights.spacesLeft : 0) > 1,
  }
}
