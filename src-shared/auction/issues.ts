import { editionOf } from '../building/edition'
import { haveNumbersMoved } from '../building/first-numbering'
import type { Setup } from '../building/setup'
import { NUMBERING } from '../building/space-numbers'
import { message, type Message } from '../messages'
import { hasAuctionEnded } from './personal-details'
import { phaseOf } from './phase'
import type { Auction } from './state'
import { ISSUED_ITEMS, type EventOf, type IssuedItem } from './state/events'

/** The papers and pages that bidders were given with space numbers that no longer hold. */
function withOldNumbers({ numberings, building }: Auction): IssuedItem[] {
  const oldIssues = ISSUED_ITEMS.filter((what) => (numberings[what] ?? NUMBERING) < NUMBERING)
  return oldIssues.length > 0 && haveNumbersMoved(building) ? oldIssues : []
}

function needsIssuingAgain(auction: Auction, what: IssuedItem): boolean {
  return withOldNumbers(auction).includes(what) || auction.outdatedTexts.includes(what)
}

/** Whether the paper or page that bidders were last given still fits the setup, its space numbers and the conditions. */
export function isUpToDate(auction: Auction, what: IssuedItem): boolean {
  return auction.issued[what] === editionOf(auction.building.setup) && !needsIssuingAgain(auction, what)
}

const namesOf = (issued: readonly IssuedItem[]): Message[] => issued.map((each) => message(`document.${each}`))

export function renumberingNotices(auction: Auction): Message[] {
  const what = namesOf(withOldNumbers(auction))
  return what.length > 0 ? [message('edition.renumbered', { what })] : []
}

/** Notices that name what was printed or saved for bidders and does not fit this setup. */
export function outdatedNotices(auction: Auction, setup: Setup): Message[] {
  const edition = editionOf(setup)
  const what = namesOf(ISSUED_ITEMS.filter((each) => (auction.issued[each] ?? edition) !== edition))
  const withOldTexts = hasAuctionEnded(auction) ? [] : namesOf(auction.outdatedTexts)
  return [
    ...(what.length > 0 ? [message('edition.outdated', { what, edition })] : []),
    ...(withOldTexts.length > 0 ? [message('conditions.outdated', { what: withOldTexts })] : []),
    ...renumberingNotices(auction),
  ]
}

/**
 * The event to record when a paper or page goes to bidders, if any. Once round 1 has opened, only new space numbers
 * or texts need one.
 */
export function editionIssuedEvents(auction: Auction, what: IssuedItem, isForAll = true): EventOf<'edition-issued'>[] {
  if (!isForAll && needsIssuingAgain(auction, what)) return []
  const isNews = phaseOf(auction) === 'preparing' ? !isUpToDate(auction, what) : needsIssuingAgain(auction, what)
  return isNews
    ? [{ type: 'edition-issued', what, edition: editionOf(auction.building.setup), numbering: NUMBERING }]
    : []
}
