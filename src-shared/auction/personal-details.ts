import { idKey } from '../basics/ids'
import { groupBy, memoized, unique } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { message, type Message } from '../messages'
import { holdingsOf } from './letting/letting'
import { phaseOf } from './phase'
import type { Auction } from './state'
import type { Entry } from './state/events'
import { hasDetails } from './state/personal-fields'

/** Every registration that each bidder has ever had, by the key of his id. */
export const registrationsIn = memoized((entries: readonly Entry[]): ReadonlyMap<string, readonly Bidder[]> =>
  groupBy(
    entries.flatMap(({ event }) => (event.type === 'bidders-registered' ? event.bidders : [])),
    ({ id }) => idKey(id),
  ),
)

export function hasAuctionEnded(auction: Auction): boolean {
  return ['finished', 'cancelled'].includes(phaseOf(auction))
}

/** The bidders who have not been erased, and any other whose details are still in the record, as after his removal. */
export function erasable(auction: Auction, entries: readonly Entry[]): Bidder[] {
  const otherBidders = [...registrationsIn(entries)]
    .filter(([key]) => !auction.bidders.find(key) || auction.erased.has(key))
    .flatMap(([, registrations]) => registrations.findLast(hasDetails) ?? [])
  return [...auction.bidders.all.filter(({ isErased }) => !isErased), ...otherBidders]
}

export function holdsSpace(auction: Auction, { id }: Bidder): boolean {
  return phaseOf(auction) === 'finished' && holdingsOf(auction, id).length > 0
}

/** The erasable bidders who hold no space. This has meaning only once the auction has ended. */
export function losersIn(auction: Auction, entries: readonly Entry[]): Bidder[] {
  return erasable(auction, entries).filter((bidder) => !holdsSpace(auction, bidder))
}

/** Whether an id looks like a name or an email address. */
export function looksPersonal(id: string): boolean {
  return id.includes('@') || /^\p{L}+[ ._]+\p{L}{3}/u.test(id) || /^[\p{L} .'-]{4,}$/u.test(id)
}

export function personalIds(bidders: readonly Bidder[]): Message[] {
  const ids = bidders.map(({ id }) => id).filter(looksPersonal)
  return ids.length > 0 ? [message('privacy.personalIds', { count: ids.length, ids: ids.slice(0, 3) })] : []
}

/** Why names cannot be had from these entries; null where they can. */
export function whyWithheld(entries: readonly Entry[]): Message | null {
  const withheld = entries.find((entry) => entry.withheld)?.withheld
  return withheld ? message(`privacy.${withheld}`) : null
}

export function erasedAmong({ bidders }: Auction, winners: readonly { bidder: string }[]): Message[] {
  const erasedIds = unique(winners.map(({ bidder }) => bidder)).filter((id) => bidders.find(id)?.isErased)
  return erasedIds.length > 0 ? [message('letting.erasedOffered', { bidders: erasedIds })] : []
}
