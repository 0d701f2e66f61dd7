import { assertDefined } from '../basics/assert'
import { memoized } from '../basics/lists'
import { standingOn } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { spaceByIds } from '../building/space'
import { message, type Message } from '../messages'
import { amendable } from './amending'
import { describeEvent } from './describe-event'
import { replay } from './evolve'
import { currentRound, type Auction, type Round } from './state'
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

/** What a bid stood at when staff corrected, amended or struck it. */
function rentBefore(
  before: Auction,
  { type, bidder, lots }: EventOf<'bid-struck' | 'bid-corrected' | 'bid-amended'>,
): Message[] {
  const [round, space] = [currentRound(before), spaceByIds(before.building, lots)]
  const bid = type === 'bid-amended' ? amendable(before, bidder, space) : round && standingOn(round.book, bidder, space)
  const back = round && type === 'bid-struck' ? standingOn(round.before, bidder, space) : undefined
  return bid
    ? [
        back
          ? message('history.raiseUndone', { rent: bid.rent, back: back.rent })
          : message('history.rentWas', { rent: bid.rent }),
      ]
    : []
}

export const historyLines = memoized((entries: readonly Entry[]): readonly HistoryLine[] => {
  let auction: Auction | undefined
  return entries.map((entry, i) => {
    const { event } = entry
    const changes = auction && event.type === 'bidders-registered' ? changesOfBidders(auction, event) : []
    const was =
      auction && (event.type === 'bid-struck' || event.type === 'bid-corrected' || event.type === 'bid-amended')
        ? rentBefore(auction, event)
        : []
    auction = replay([event], auction)
    return {
      ...entry,
      number: i + 1,
      texts: changes.length > 0 ? changes : [describeEvent(event), ...was],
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
