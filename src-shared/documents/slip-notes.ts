// What a slip says of the queue, the cap and ceilings.
import { entryIn } from '../allocation/queue'
import type { Auction, Round } from '../auction/state'
import { minus } from '../basics/cents'
import { standingOn, type StandingBid } from '../bids/bid'
import { placeInWords } from '../explanation/queue-reasons'
import { message, type Message } from '../messages'

/** A bidder's place in the round's queue, if it has one. */
export function queueNotes({ building }: Auction, { queue, outcome }: Round, bidder: string): Message[] {
  const entry = entryIn(queue, bidder)
  if (!entry) return []
  return [placeInWords(building, entry), ...(outcome?.isQueueUnsettled ? [message('slip.queueUnsettled')] : [])]
}

/** What a bid's ceiling raised in this round and, where a round follows in which it can be raised, what is left. */
export function ceilingNotes(round: Round, bid: StandingBid, canBeRaised: boolean): Message[] {
  const { bidder, space, rent, ceiling } = bid
  if (!ceiling) return []
  const from = standingOn(round.book, bidder, space)?.rent ?? rent
  const wasRaised = from < rent && standingOn(round.closed ?? round.book, bidder, space)?.rent === rent
  const raised = wasRaised ? [message('ceiling.raised', { from })] : []
  if (!canBeRaised) return raised
  const left = minus(ceiling, rent)
  return [...raised, left > 0 ? message('ceiling.left', { ceiling, left }) : message('ceiling.reached', { ceiling })]
}
