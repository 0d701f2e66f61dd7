import { assertDefined } from '../basics/assert'
import { idKey, joinIds } from '../basics/ids'
import { compareText, groupBy, memoized } from '../basics/lists'
import type { Bid } from '../bids/bid'
import { bidderOf, type Bidder } from '../bids/bidder'
import { inOrderOfChoice } from '../bids/instructions'
import { hasQueue } from '../building/setup'
import { ticketIn, type Lottery, type Market, type Queue } from './market'
import type { Allocation } from './outcome'

/** Every bidder, by higher priority, then higher ticket, then id. */
export function queueOf(bidders: readonly Bidder[], lottery: Lottery): Queue {
  const ordered = bidders
    .map(({ id, type, priority = 0 }) => ({ bidder: id, type, priority, ticket: ticketIn(lottery, id) }))
    .sort((a, b) => b.priority - a.priority || b.ticket - a.ticket || compareText(a.bidder, b.bidder))
  const byType = groupBy(ordered, ({ type }) => idKey(type))
  const places = new Map(
    [...byType.values()].flatMap((ofType) =>
      ofType.map(({ bidder }, i) => [bidder, { placeInType: i + 1, countOfType: ofType.length }] as const),
    ),
  )
  return ordered.map((entry, i) => ({ ...entry, place: i + 1, ...assertDefined(places.get(entry.bidder)) }))
}

const entriesByBidder = memoized((queue: Queue) => new Map(queue.map((entry) => [entry.bidder, entry])))

export function entryIn(queue: Queue | undefined, bidder: string): Queue[number] | undefined {
  return queue && entriesByBidder(queue).get(bidder)
}

/** The queue that settles a market's ties; undefined where the sum of the tickets does. */
export const queueIn = memoized((market: Market): Queue | undefined =>
  hasQueue(market.building.setup) ? (market.queue ?? queueOf(market.bidders.all, market)) : undefined,
)

/** A bidder's turn in the queue. A choice is one bid, or all the bids of an all-or-nothing bidder. */
export interface Turn {
  readonly bidder: string
  readonly choices: readonly (readonly Bid[])[]
}

/** The turns of the bidders who have bids, in the order of the queue. */
export const turnsIn = memoized((market: Market): readonly Turn[] => {
  const bidsByBidder = groupBy(market.bids, ({ bidder }) => bidder)
  return (queueIn(market) ?? []).flatMap(({ bidder }) => {
    const bids = bidsByBidder.get(bidder)
    if (!bids) return []
    return {
      bidder,
      choices: bidderOf(market, bidder).allOrNothing ? [bids] : inOrderOfChoice(bids).map((bid) => [bid]),
    }
  })
})

/** The index of the choice that a bidder gets in an allocation; the number of his choices where he gets none. */
export function choiceIndexIn({ winners }: Pick<Allocation, 'winners'>, { bidder, choices }: Turn): number {
  const wonKeys = winners.filter((winner) => winner.bidder === bidder).map(({ lots }) => joinIds(lots))
  const index = choices.findIndex((bids) => bids.some(({ space }) => wonKeys.includes(space.key)))
  return index < 0 ? choices.length : index
}

/** The first turn at which two allocations give another choice; undefined where they agree, or there is no queue. */
export function firstDifferingTurn(
  market: Market,
  one: Pick<Allocation, 'winners'>,
  other: Pick<Allocation, 'winners'>,
): Turn | undefined {
  return turnsIn(market).find((turn) => choiceIndexIn(one, turn) !== choiceIndexIn(other, turn))
}
