import { message, type Message } from '@shared/messages'
import type { Auction } from '../state'
import type { AuctionEvent } from '../state/events'
import type { OfferDates } from '../state/lease-terms'
import { afterTermsSet, datesOf, leaseTermsOf } from './lease-terms'

const YEARS = { first: 2000, last: 2099 }

/** A date field takes `27` for the year 27. */
export function yearFault(date: string | undefined): Message | null {
  const year = Number.parseInt(date ?? '')
  return year < YEARS.first || year > YEARS.last ? message('date.year', { year, ...YEARS }) : null
}

export function orderFault({ startDate, answerBy }: OfferDates): Message | null {
  return startDate && answerBy && !yearFault(startDate) && answerBy > startDate ? message('date.order') : null
}

export function datesFault(dates: OfferDates): Message | null {
  return yearFault(dates.startDate) ?? yearFault(dates.answerBy) ?? orderFault(dates)
}

/** Dates that stay as they were are not judged again, so that they never keep anything else from being changed. */
function changeFault(before: OfferDates, after: OfferDates): Message | null {
  return before.startDate === after.startDate && before.answerBy === after.answerBy ? null : datesFault(after)
}

function holderFaults(before: Auction, after: Auction, bidders: Iterable<string>): Message[] {
  return [...bidders].flatMap((bidder) => {
    const datesIn = (auction: Auction): OfferDates => datesOf(auction, leaseTermsOf(auction, bidder))
    const problem = changeFault(datesIn(before), datesIn(after))
    return problem ? message('problem.at', { place: bidder, problem }) : []
  })
}

/** What is wrong with the dates that this event would set, or would give a holder together with those that he has. */
export function newDateFaults(auction: Auction, event: AuctionEvent): Message[] {
  if (event.type === 'terms-set') return holderFaults(auction, afterTermsSet(auction, event), [event.bidder])
  if (event.type === 'let-directly') return [yearFault(event.startDate) ?? []].flat()
  if (event.type === 'erasure-planned') return [yearFault(event.date) ?? []].flat()
  if (event.type !== 'stationery-saved') return []
  const { stationery } = event
  const isNewCoverDate = stationery.cover?.date !== auction.stationery.cover?.date
  const fault = changeFault(auction.stationery, stationery) ?? (isNewCoverDate && yearFault(stationery.cover?.date))
  return fault ? [fault] : holderFaults(auction, { ...auction, stationery }, auction.leaseTerms.keys())
}
