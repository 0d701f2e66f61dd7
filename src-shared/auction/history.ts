import { assertDefined } from '../basics/assert'
import { memoized } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { message, type Message } from '../messages'
import { describeEvent } from './describe-event'
import { replay } from './evolve'
import type { Auction, Round } from './state'
import type { Entry, EventOf } from './state/events'
import { changedFields, needsReason } from './validation'

/** An entry of the record, in words. */
export interface HistoryLine extends Entry {
  readonly number: number
  readonly texts: readonly Message[]
  /** Staff stepped in, and the report says so. */
  readonly isCorrection: boolean
}

/** Changes to bidders who have a bid or a ticket that is known. Records of the first release have them without a reason. */
function changesOfBidders(before: Auction, { bidders, reason }: EventOf<'bidders-registered'>): Message[] {
  const changes = bidders.flatMap((bidder) => {
    const known = before.bidders.find(bidder.id)
    const fields = changedFields(before, bidder)
    if (!known || !(needsReason(before, bidder) || (before.seed !== '' && fields.includes('name')))) return []
    const shown = (value: Bidder[keyof Bidder]): string => String(value ?? '')
    return message('history.bidderChanged', {
      bidder: bidder.id,
      changes: fields.map((field) =>
        message('history.field', {
          field: message(field === 'id' ? 'column.bidder' : `column.${field}`),
          was: shown(known[field]),
          is: shown(bidder[field]),
        }),
      ),
    })
  })
  return changes.length > 0
    ? [...changes, reason ? message('history.reason', { reason }) : message('history.noReason')]
    : []
}

export const historyLines = memoized((entries: readonly Entry[]): readonly HistoryLine[] => {
  let auction: Auction | undefined
  return entries.map((entry, i) => {
    const { event } = entry
    const changes = auction && event.type === 'bidders-registered' ? changesOfBidders(auction, event) : []
    auction = replay([event], auction)
    return {
      ...entry,
      number: i + 1,
      texts: changes.length > 0 ? changes : [describeEvent(event)],
      isCorrection: changes.length > 0 || ('reason' in event && !!event.reason && event.type !== 'offer-declined'),
    }
  })
})

/** The entry with which a round's result came to stand: its publication, or else its solve. */
export function entryOfRound({ entries }: { readonly entries: readonly Entry[] }, round: Round): Entry {
  const type = round.published ? 'round-published' : 'round-solved'
  return assertDefined(entries.findLast(({ event }) => event.type === type && event.round === round.number))
}

/** The last entry before the dice of a public lottery. The hall sees its fingerprint before they are thrown. */
export function entryBeforeDraw(entries: readonly Entry[]): Entry {
  const drawn = entries.findIndex(({ event }) => event.type === 'lottery-drawn')
  return assertDefined(entries.at(drawn < 0 ? -1 : drawn - 1))
}
