import type { Book } from '@shared/bids/bid'
import type { Building } from '@shared/building/building'
import { spaceByIds } from '@shared/building/space'
import type { Amendment, Auction, Round } from '.'

/** The book with one bid at another rent, or without it. */
export function amended(
  building: Building,
  book: Book,
  { bidder, lots, rent }: Omit<Amendment, 'round' | 'reason'>,
): Book {
  const space = spaceByIds(building, lots)
  const own = (book.get(bidder) ?? []).flatMap((bid) =>
    bid.space !== space ? bid : rent === null ? [] : { ...bid, rent },
  )
  const next = new Map(book).set(bidder, own)
  if (own.length === 0) next.delete(bidder)
  return next
}

export function amendmentsFor(auction: Auction, round: number): Amendment[] {
  return auction.amendments.filter((amendment) => amendment.round === round)
}

/** A closed round's bids as they go into the next one. The round itself keeps them as they were. */
export function bookAfter(auction: Auction, round: Round): Book {
  return amendmentsFor(auction, round.number + 1).reduce(
    (book, each) => amended(auction.building, book, each),
    round.closed ?? round.book,
  )
}
