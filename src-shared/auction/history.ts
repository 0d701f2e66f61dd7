import { assertDefined } from '../basics/assert'
import { memoized } from '../basics/lists'
import { standingOn } from '../bids/bid'
import { fieldInWords, titleOfField } from '../bids/bidder'
import { spaceByIds } from '../building/space'
import { message, type Message } from '../messages'
import { findAmendableBid } from './amending'
import { describeEvent } from './describe-event'
import { replay } from './evolve'
import { currentRound, type Auction, type Round } from './state'
import { fingerprintAt, type Entry, type EventOf } from './state/events'
import { changedFields, needsReason } from './validation'

/** An entry of the record, in words. */
export interface HistoryLine extends Entry {
  readonly number: number
  readonly texts: readonly Message[]
  /**
   * The texts for a paper that leaves the office. They name the fields of a bidder that changed, without the values.
   */
  readonly discreetTexts: readonly Message[]
  /** Staff stepped in, and the report says so. */
  readonly isCorrection: boolean
}

/**
 * The changes to bidders who have bid, and to any name once the seed is fixed. Records of the first release give no
 * reason.
 */
function changesOfBidders(
  auctionBefore: Auction,
  { bidders, reason }: EventOf<'bidders-registered'>,
  isDiscreet = false,
): Message[] {
  const changes = bidders.flatMap((bidder) => {
    const registered = auctionBefore.bidders.find(bidder.id)
    const fields = changedFields(auctionBefore, bidder)
    if (!registered || !(needsReason(auctionBefore, bidder) || (auctionBefore.seed !== '' && fields.includes('name'))))
      return []
    return message('history.bidderChanged', {
      bidder: bidder.id,
      changes: fields.map((field) =>
        isDiscreet
          ? titleOfField(field)
          : message('history.field', {
              field: titleOfField(field),
              was: fieldInWords(auctionBefore.building, registered, field),
              is: fieldInWords(auctionBefore.building, bidder, field),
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

export const historyLines = memoized((entries: readonly Entry[]): readonly HistoryLine[] => {
  let auction: Auction | undefined
  return entries.map((entry, i) => {
    const { event } = entry
    const changesOf = (isDiscreet: boolean): Message[] =>
      auction && event.type === 'bidders-registered' ? changesOfBidders(auction, event, isDiscreet) : []
    const changes = changesOf(false)
    const discreet = changes.length > 0 ? changesOf(true) : undefined
    const oldRentTexts =
      auction && (event.type === 'bid-struck' || event.type === 'bid-corrected' || event.type === 'bid-amended')
        ? rentBefore(auction, event)
        : []
    const texts = changes.length > 0 ? changes : [describeEvent(event), ...oldRentTexts]
    auction = replay([event], auction)
    return {
      ...entry,
      number: i + 1,
      texts,
      discreetTexts: discreet ?? texts,
      isCorrection:
        changes.length > 0 || ('reason' in event && !!event.reason && !LETTING_EVENTS_WITH_REASON.includes(event.type)),
    }
  })
})

/** The entry with which a round's result came to stand: its publication, or else its solve. */
export function entryOfRound({ entries }: { readonly entries: readonly Entry[] }, round: Round): Entry {
  const type = round.published ? 'round-published' : 'round-solved'
  return assertDefined(entries.findLast(({ event }) => event.type === type && event.round === round.number))
}

/** The fingerprints that seal the bids of round 1 in a public lottery: each is that of a closing entry. */
export interface LotterySeal {
  /** The fingerprint of the bids as they are now. */
  readonly fingerprint: string
  /** Where the round was reopened after the dice fell: what the hall saw before them, and whether bids changed since. */
  readonly beforeDraw?: { readonly fingerprint: string; readonly haveBidsChanged: boolean }
}

/** For an auction whose round 1 has closed. */
export function lotterySealOf(entries: readonly Entry[]): LotterySeal {
  const isClosing = ({ event }: Entry): boolean => event.type === 'round-closed' && event.round === 1
  const fingerprintOfEntry = (at: number): string => fingerprintAt(assertDefined(entries[at]))
  const closingIndex = entries.findLastIndex(isClosing)
  const drawIndex = entries.findIndex(({ event }) => event.type === 'lottery-drawn')
  if (drawIndex < 0 || drawIndex > closingIndex) return { fingerprint: fingerprintOfEntry(closingIndex) }
  const haveBidsChanged = entries
    .slice(drawIndex, closingIndex)
    .some(({ event }) => 'lots' in event || (event.type === 'bids-entered' && event.bids.length > 0))
  const fingerprint = fingerprintOfEntry(entries.slice(0, drawIndex).findLastIndex(isClosing))
  return { fingerprint: fingerprintOfEntry(closingIndex), beforeDraw: { fingerprint, haveBidsChanged } }
}

export function describeReopening({ beforeDraw }: LotterySeal): Message | undefined {
  return (
    beforeDraw &&
    message(beforeDraw.haveBidsChanged ? 'draw.changedSince' : 'draw.reopenedSince', {
      fingerprint: beforeDraw.fingerprint,
    })
  )
}
