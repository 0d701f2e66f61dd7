import { assertDefined } from '../basics/assert'
import { memoized } from '../basics/lists'
import { standingOn } from '../bids/bid'
import { fieldInWords, titleOfField } from '../bids/bidder'
import { spaceByIds } from '../building/space'
import { message, type Message } from '../messages'
import { amendable } from './amending'
import { describeEvent } from './describe-event'
import { replay } from './evolve'
import { currentRound, type Auction, type Round } from './state'
import { fingerprintAt, type Entry, type EventOf } from './state/events'
import { changedFields, needsReason } from './validation'

/** An entry of the record, in words. */
export interface HistoryLine extends Entry {
  readonly number: number
  readonly texts: readonly Message[]
  /** For a paper that leaves the office: of a change to a bidder only which fields it was. */
  readonly discreetTexts: readonly Message[]
  /** Staff stepped in, and the report says so. */
  readonly isCorrection: boolean
}

/** Changes to bidders who have a bid or a ticket that is known. Records of the first release have them without a reason. */
function changesOfBidders(
  before: Auction,
  { bidders, reason }: EventOf<'bidders-registered'>,
  isDiscreet = false,
): Message[] {
  const changes = bidders.flatMap((bidder) => {
    const known = before.bidders.find(bidder.id)
    const fields = changedFields(before, bidder)
    if (!known || !(needsReason(before, bidder) || (before.seed !== '' && fields.includes('name')))) return []
    return message('history.bidderChanged', {
      bidder: bidder.id,
      changes: fields.map((field) =>
        isDiscreet
          ? titleOfField(field)
          : message('history.field', {
              field: titleOfField(field),
              was: fieldInWords(before.building, known, field),
              is: fieldInWords(before.building, bidder, field),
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
  const round = currentRound(before)
  const space = spaceByIds(before.building, lots)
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

/** These have a reason, and mend nothing. */
const OF_THE_LETTING = ['offer-declined', 'terms-set']

export const historyLines = memoized((entries: readonly Entry[]): readonly HistoryLine[] => {
  let auction: Auction | undefined
  return entries.map((entry, i) => {
    const { event } = entry
    const changesOf = (isDiscreet: boolean): Message[] =>
      auction && event.type === 'bidders-registered' ? changesOfBidders(auction, event, isDiscreet) : []
    const changes = changesOf(false)
    const discreet = changes.length > 0 ? changesOf(true) : undefined
    const was =
      auction && (event.type === 'bid-struck' || event.type === 'bid-corrected' || event.type === 'bid-amended')
        ? rentBefore(auction, event)
        : []
    const texts = changes.length > 0 ? changes : [describeEvent(event), ...was]
    auction = replay([event], auction)
    return {
      ...entry,
      number: i + 1,
      texts,
      discreetTexts: discreet ?? texts,
      isCorrection: changes.length > 0 || ('reason' in event && !!event.reason && !OF_THE_LETTING.includes(event.type)),
    }
  })
})

/** The entry with which a round's result came to stand: its publication, or else its solve. */
export function entryOfRound({ entries }: { readonly entries: readonly Entry[] }, round: Round): Entry {
  const type = round.published ? 'round-published' : 'round-solved'
  return assertDefined(entries.findLast(({ event }) => event.type === type && event.round === round.number))
}

/** The fingerprints that seal the bids of round 1 in a public lottery: each is that of a closing entry. */
export interface Seal {
  /** Of the bids as they are now. */
  readonly fingerprint: string
  /** Where the round was reopened after the dice fell: what the hall saw before them, and whether bids changed since. */
  readonly beforeDraw?: { readonly fingerprint: string; readonly haveBidsChanged: boolean }
}

/** For an auction whose round 1 has closed. */
export function sealOf(entries: readonly Entry[]): Seal {
  const isClosing = ({ event }: Entry): boolean => event.type === 'round-closed' && event.round === 1
  const printOf = (at: number): string => fingerprintAt(assertDefined(entries[at]))
  const closed = entries.findLastIndex(isClosing)
  const drawn = entries.findIndex(({ event }) => event.type === 'lottery-drawn')
  if (drawn < 0 || drawn > closed) return { fingerprint: printOf(closed) }
  const haveBidsChanged = entries
    .slice(drawn, closed)
    .some(({ event }) => 'lots' in event || (event.type === 'bids-entered' && event.bids.length > 0))
  const fingerprint = printOf(entries.slice(0, drawn).findLastIndex(isClosing))
  return { fingerprint: printOf(closed), beforeDraw: { fingerprint, haveBidsChanged } }
}

export function describeReopening({ beforeDraw }: Seal): Message | undefined {
  return (
    beforeDraw &&
    message(beforeDraw.haveBidsChanged ? 'draw.changedSince' : 'draw.reopenedSince', {
      fingerprint: beforeDraw.fingerprint,
    })
  )
}
