import { editionOf } from '../building/edition'
import { haveNumbersMoved } from '../building/first-numbering'
import type { Setup } from '../building/setup'
import { NUMBERING } from '../building/space-numbers'
import { message, type Message } from '../messages'
import { phaseOf } from './phase'
import type { Auction } from './state'
import { ISSUED, type EventOf, type Issued } from './state/events'

/** What bidders were given with space numbers that no longer hold. */
function renumbered({ numberings, building }: Auction): Issued[] {
  const old = ISSUED.filter((what) => (numberings[what] ?? NUMBERING) < NUMBERING)
  return old.length > 0 && haveNumbersMoved(building) ? old : []
}

/** Whether what bidders have of this is right as far as the record knows. */
export function isUpToDate(auction: Auction, what: Issued): boolean {
  return auction.issued[what] === editionOf(auction.building.setup) && !renumbered(auction).includes(what)
}

const namesOf = (issued: readonly Issued[]): Message[] => issued.map((each) => message(`document.${each}`))

export function renumberingNotices(auction: Auction): Message[] {
  const what = namesOf(renumbered(auction))
  return what.length > 0 ? [message('edition.renumbered', { what })] : []
}

/** Says what was printed or saved for bidders, and does not fit this setup. */
export function outdatedNotices(auction: Auction, setup: Setup): Message[] {
  const edition = editionOf(setup)
  const what = namesOf(ISSUED.filter((each) => (auction.issued[each] ?? edition) !== edition))
  return [...(what.length > 0 ? [message('edition.outdated', { what, edition })] : []), ...renumberingNotices(auction)]
}

/** What the record must note when this goes to bidders. Once the building is fixed, that is only a change of numbers. */
export function issueOf(auction: Auction, what: Issued, isForAll = true): EventOf<'edition-issued'> | undefined {
  if (!isForAll && renumbered(auction).includes(what)) return undefined
  const isNews = phaseOf(auction) === 'preparing' ? !isUpToDate(auction, what) : renumbered(auction).includes(what)
  return isNews
    ? { type: 'edition-issued', what, edition: editionOf(auction.building.setup), numbering: NUMBERING }
    : undefined
}
