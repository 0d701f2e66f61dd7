// A round keeps the queue that it was solved with, so that a priority which changes later leaves a published result true.
import { idKey } from '../basics/ids'
import { bidderOf, type Bidder } from '../bids/bidder'
import { changeRound, UNSOLVED } from './round-changes'
import { currentRound, type Auction } from './state'
import { changesPriorityAfterDraw, presentQueue } from './state/lottery'

/** Gives the current round the queue of the bidders as they are now. */
export function withQueueFixed(auction: Auction): Auction {
  const queue = presentQueue(auction)
  return queue ? changeRound(auction, () => ({ queue })) : auction
}

/** Whether the current round has an allocation that a change of priority would drop, to be solved again. */
export function hasUnpublishedAllocation(auction: Auction): boolean {
  const round = currentRound(auction)
  return round?.published === false && round.outcome !== null && round.outcome.objective !== null
}

/** `after` has these bidders registered. A priority that changed counts from the first round that is not published. */
export function withPriorityChanges(before: Auction, after: Auction, bidders: readonly Bidder[]): Auction {
  const changed = bidders.filter((bidder) => changesPriorityAfterDraw(before, bidder))
  const round = currentRound(after)
  if (changed.length === 0 || !round) return after
  const changes = changed.map(({ id }) => ({ bidder: id, round: round.number + Number(round.published) }))
  const counted = { ...after, priorityChanges: [...after.priorityChanges, ...changes] }
  if (round.published || !round.closed) return counted
  return withQueueFixed(hasUnpublishedAllocation(counted) ? changeRound(counted, () => UNSOLVED) : counted)
}

/** For a bidder who is about to be removed. */
export function withPriorityRemembered(auction: Auction, bidder: string): Auction {
  if (auction.seed === '') return auction
  const { priority } = bidderOf(auction, bidder)
  return { ...auction, removedPriorities: new Map(auction.removedPriorities).set(idKey(bidder), priority) }
}

/** How many bidders have another priority in this round than they had at the draw, or in the round before. */
export function countPriorityChanges({ priorityChanges }: Auction, round: number): number {
  return new Set(priorityChanges.filter((change) => change.round === round).map(({ bidder }) => bidder)).size
}
