// Why the queue gave a tie to another bid. Bidders are named by their places, which are among those of one type.
import type { Market, QueueEntry } from '../allocation/market'
import type { Allocation } from '../allocation/outcome'
import { choiceIndexIn, entryIn, firstDifferingTurn, queueIn, turnsIn, type Turn } from '../allocation/queue'
import { assertDefined } from '../basics/assert'
import { minBy } from '../basics/lists'
import type { Bid } from '../bids/bid'
import { spaceName } from '../bids/describe'
import { message, type Message } from '../messages'

export function placeInWords({ placeInType, countOfType }: QueueEntry): Message {
  return message('queue.yourPlace', { place: placeInType, count: countOfType })
}

function entryOf(market: Market, bidder: string): QueueEntry {
  return assertDefined(entryIn(queueIn(market), bidder))
}

function turnOf(market: Market, bidder: string): Turn | undefined {
  return turnsIn(market).find((turn) => turn.bidder === bidder)
}

/** Someone who is ahead of the reader. A place among another type could not be compared with the reader's own. */
function otherInWords(other: QueueEntry, reader: QueueEntry): Message {
  return other.type === reader.type ? message('queue.number', { place: other.placeInType }) : message('queue.otherType')
}

/** The bidder got a choice that he put before this bid, or that the rules put there for him. */
function ownChoiceInWords({ building }: Market, { choices }: Turn, wonIndex: number, bid: Bid): Message[] {
  const wonBid = assertDefined(choices[wonIndex]?.[0])
  const own = spaceName(building, wonBid.space)
  if (wonBid.preference !== bid.preference)
    return [wonIndex === 0 ? message('why.firstChoice', { own }) : message('why.earlierChoice', { own })]
  return [
    message('why.ownBid', { own }),
    message(wonBid.space.area > bid.space.area ? 'why.largerFirst' : 'why.lotsFirst'),
  ]
}

/**
 * The reason for a bid that some allocation of the highest rent holds. `forced` is the one of those that the queue puts
 * first. The turn at which it first differs from the result is the turn that ruled the bid out.
 */
export function queueReasons(market: Market, result: Allocation, forced: Allocation, bid: Bid): Message[] {
  const decidingTurn = firstDifferingTurn(market, result, forced)
  if (!decidingTurn || choiceIndexIn(forced, decidingTurn) < choiceIndexIn(result, decidingTurn))
    return [message('why.queueUnsettled')]

  const ownTurn = assertDefined(turnOf(market, bid.bidder))
  const wonIndex = choiceIndexIn(result, ownTurn)
  if (wonIndex < choiceIndexIn(forced, ownTurn)) return ownChoiceInWords(market, ownTurn, wonIndex, bid)

  const reader = entryOf(market, bid.bidder)
  const bidLots = bid.space.lots.map(({ id }) => id)
  const earlierRivals = result.winners.filter(
    ({ bidder, lots }) => lots.some((lot) => bidLots.includes(lot)) && entryOf(market, bidder).place < reader.place,
  )
  const rival = minBy(earlierRivals, ({ bidder }) => entryOf(market, bidder).place)
  const other = otherInWords(entryOf(market, (rival ?? decidingTurn).bidder), reader)
  const isSameSpace = rival?.lots.length === bidLots.length && rival.lots.every((lot) => bidLots.includes(lot))
  const rivalKey = isSameSpace ? 'why.chosen' : 'why.partChosen'
  return [
    message('why.queueDecided'),
    message(rival ? rivalKey : 'why.chosenElsewhere', { other }),
    message('why.yourPlace', { place: reader.placeInType }),
  ]
}

/** Whether the bidder won another bid, which comes after this one in his order. His win is then not why this one lost. */
export function isPreferredToWin(market: Market, result: Allocation, bid: Bid): boolean {
  const turn = turnOf(market, bid.bidder)
  if (!turn) return false
  const wonIndex = choiceIndexIn(result, turn)
  return wonIndex < turn.choices.length && turn.choices.findIndex((bids) => bids.includes(bid)) < wonIndex
}

/** For a winning bid that its bidder put before all his others; empty for any other. */
export function firstChoiceInWords(market: Market, result: Allocation, bidder: string): Message[] {
  const turn = turnOf(market, bidder)
  const [first, second] = turn?.choices.map(([bid]) => bid?.preference) ?? []
  const isFirstChoice = turn && turn.choices.length > 1 && first !== second && choiceIndexIn(result, turn) === 0
  return isFirstChoice ? [message('why.wonFirstChoice')] : []
}
