import { assertDefined } from '../basics/assert'
import { memoized } from '../basics/lists'
import { standingOn } from '../bids/bid'
import { fieldInWords, titleOfField, type BidderKey } from '../bids/bidder'
import { spaceByIds } from '../building/space'
import { message, type Message } from '../messages'
import { findAmendableBid } from './amending'
import { describeEvent } from './describe-event'
import { replay } from './evolve'
import { currentRound, type Auction, type Round } from './state'
import type { AuctionEvent, Entry, EventOf } from './state/events'
import { changesPriorityAfterDraw } from './state/lottery'
import { hasDetails, isPersonal } from './state/personal-fields'
import { changedFields, hasBids } from './validation'

/** An entry of the record, in words. */
export interface HistoryLine extends Entry {
  readonly number: number
  readonly texts: readonly Message[]
  /** The texts for a paper. They are empty unless staff stepped in. */
  readonly corrections: Readonly<Record<Exclude<Reader, 'staff'>, readonly Message[]>>
}

/** The report names bidders, and the minutes leave the office. */
export type Reader = 'staff' | 'report' | 'minutes'

/** Whether this reader learns what a field was changed from and to, and not only that it was. */
function showsValues(reader: Reader, field: BidderKey): boolean {
  // An auditor needs the earlier priorities to work out the queue of an earlier round.
  return reader === 'staff' || field === 'priority' || (reader === 'report' && (field === 'name' || !isPersonal(field)))
}

/**
 * The changes to bidders who have bid, and to any name or priority once the seed is fixed. `lost` has the ids whose details went
 * with a password, so that entering those is no change. Records of the first release give no reason.
 */
function changesOfBidders(
  auctionBefore: Auction,
  { bidders, reason }: EventOf<'bidders-registered'>,
  lost: ReadonlySet<string>,
  reader: Reader,
): Message[] {
  const { building, seed } = auctionBefore
  const changes = bidders.flatMap((bidder) => {
    const registered = auctionBefore.bidders.find(bidder.id)
    // Staff's notes are for staff alone.
    const fields = changedFields(auctionBefore, bidder).filter(
      (field) => !(lost.has(bidder.id) && isPersonal(field)) && (reader === 'staff' || field !== 'note'),
    )
    const changesPriority = changesPriorityAfterDraw(auctionBefore, bidder)
    if (changesPriority && !registered)
      return message('history.latePriority', {
        bidder: bidder.id,
        priority: fieldInWords(building, bidder, 'priority'),
      })
    const matters = hasBids(auctionBefore, bidder.id) || (seed !== '' && fields.includes('name')) || changesPriority
    if (!registered || !matters || fields.length === 0) return []
    const describeField = (field: BidderKey): Message =>
      showsValues(reader, field)
        ? message('history.field', {
            field: titleOfField(field),
            was: fieldInWords(building, registered, field),
            is: fieldInWords(building, bidder, field),
          })
        : titleOfField(field)
    return message('history.bidderChanged', { bidder: bidder.id, changes: fields.map(describeField) })
  })
  const count = bidders.filter((bidder) => lost.has(bidder.id) && hasDetails(bidder)).length
  const texts = count > 0 ? [message('history.enteredAgain', { count }), ...changes] : changes
  return texts.length > 0
    ? [...texts, reason ? message('history.reason', { reason }) : message('history.noReason')]
    : []
}

/** What a bid stood at when staff corrected, amended or struck it. */
function rentBefore(
  auctionBefore: Auction,
  { type, bidder, lots }: EventOf<'bid-struck' | 'bid-corrected' | 'bid-amended'>,
): Message[] {
  const round = currentRound(auctionBefore)
  const space = spaceByIds(auctionBefore.building, lots)
  const bid =
    type === 'bid-amended'
      ? findAmendableBid(auctionBefore, bidder, space)
      : round && standingOn(round.book, bidder, space)
  const openingBid = round && type === 'bid-struck' ? standingOn(round.openingBook, bidder, space) : undefined
  if (bid && bid.rent === openingBid?.rent) return [message('history.instructionsUndone', { rent: bid.rent })]
  return bid
    ? [
        openingBid
          ? message('history.raiseUndone', { rent: bid.rent, back: openingBid.rent })
          : message('history.rentWas', { rent: bid.rent }),
      ]
    : []
}

/** The events that have a reason but are no correction. */
const LETTING_EVENTS_WITH_REASON = ['offer-declined', 'terms-set']

function lineOf(
  auctionBefore: Auction | undefined,
  event: AuctionEvent,
  lost: ReadonlySet<string>,
): Pick<HistoryLine, 'texts' | 'corrections'> {
  const plainTexts = [describeEvent(event)]
  if (auctionBefore && event.type === 'bidders-registered') {
    const changesFor = (reader: Reader): Message[] => changesOfBidders(auctionBefore, event, lost, reader)
    const texts = changesFor('staff')
    const corrections = { report: changesFor('report'), minutes: changesFor('minutes') }
    return { texts: texts.length > 0 ? texts : plainTexts, corrections }
  }
  const isOfBid = event.type === 'bid-struck' || event.type === 'bid-corrected' || event.type === 'bid-amended'
  const texts = auctionBefore && isOfBid ? [...plainTexts, ...rentBefore(auctionBefore, event)] : plainTexts
  const isCorrection = 'reason' in event && event.reason && !LETTING_EVENTS_WITH_REASON.includes(event.type)
  return { texts, corrections: isCorrection ? { report: texts, minutes: texts } : { report: [], minutes: [] } }
}

export const historyLines = memoized((entries: readonly Entry[]): readonly HistoryLine[] => {
  let auction: Auction | undefined
  let lost = new Set<string>()
  return entries.map((entry, i) => {
    const { event } = entry
    const line = { ...entry, number: i + 1, ...lineOf(auction, event, lost) }
    auction = replay([event], auction)
    if (event.type === 'password-changed' && event.wasLost) lost = new Set(auction.bidders.all.map(({ id }) => id))
    if (event.type === 'bidders-registered') for (const { id } of event.bidders.filter(hasDetails)) lost.delete(id)
    return line
  })
})

/** The entry with which a round's result came to stand: its publication, or else its solve. */
export function entryOfRound({ entries }: { readonly entries: readonly Entry[] }, round: Round): Entry {
  const type = round.published ? 'round-published' : 'round-solved'
  return assertDefined(entries.findLast(({ event }) => event.type === type && event.round === round.number))
}
