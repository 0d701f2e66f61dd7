import { unique } from '../basics/lists'
import { freeLabel } from '../building/labels'
import type { Announcement } from '../listing/announcement'
import { message, type Message } from '../messages'
import type { Auction } from './state'
import { ISSUED_ITEMS, type IssuedItem } from './state/events'
import type { Stationery } from './state/stationery'

export function announcementOf({ stationery, pictures }: Pick<Auction, 'stationery' | 'pictures'>): Announcement {
  const { landlord, logo = '', startDate, conditions, timetable, cover = {} } = stationery
  const { picture = '', date, venue, welcome } = cover
  return {
    landlord,
    logo: pictures[logo],
    picture: pictures[picture],
    date,
    venue,
    startDate,
    welcome,
    timetable,
    conditions,
  }
}

/** Whoever has bid has accepted the conditions as they were. */
export function areConditionsFixed({ rounds }: Auction): boolean {
  return rounds.some(({ book }) => book.size > 0)
}

const conditionsText = ({ conditions }: Stationery): string | undefined => JSON.stringify(freeLabel(conditions))
const timetableText = ({ timetable }: Stationery): string | undefined => JSON.stringify(freeLabel(timetable))

export function conditionsFault(auction: Auction, next: Stationery): Message | null {
  const isChanged = conditionsText(next) !== conditionsText(auction.stationery)
  return isChanged && areConditionsFixed(auction) ? message('conditions.fixed') : null
}

/** The papers and pages with bidders whose conditions or timetable are out of date once this stationery is saved. */
export function outdatedAfter(auction: Auction, next: Stationery): readonly IssuedItem[] {
  const { stationery, issued, outdatedTexts } = auction
  // Once the bidding has begun, nobody is helped by a new timetable in the catalogue.
  if (areConditionsFixed(auction)) return outdatedTexts
  const isOutdated = (what: IssuedItem): boolean =>
    conditionsText(next) !== conditionsText(stationery) ||
    (what !== 'forms' && timetableText(next) !== timetableText(stationery))
  return unique([...outdatedTexts, ...ISSUED_ITEMS.filter((what) => issued[what] !== undefined && isOutdated(what))])
}
