import type { Cents } from '@shared/basics/units'
import { standingOn, type Bid, type Book } from '@shared/bids/bid'
import type { Building } from '@shared/building/building'
import { spaceByIds } from '@shared/building/space'
import type { Amendment, Auction, Round } from '.'

/** The book with one bid at another rent, or without it. */
export function amended(
  building: Building,
  book: Book,
  { bidder, lots, rent }: Pick<Amendment, 'bidder' | 'lots' | 'rent'>,
): Book {
  const space = spaceByIds(building, lots)
  const own = (book.get(bidder) ?? []).flatMap((bid) => {
    if (bid.space !== space) return bid
    return rent === null ? [] : { ...bid, rent }
  })
  const next = new Map(book).set(bidder, own)
  if (own.length === 0) next.delete(bidder)
  return next
}

export function amendmentsFor(auction: Auction, round: number): Amendment[] {
  return auction.amendments.filter((amendment) => amendment.round === round)
}

/** The amendments to a closed round's bids. */
function amendmentsAfter(auction: Auction, round: Round): Amendment[] {
  return amendmentsFor(auction, round.number + 1).filter(({ isOfOwnRound }) => !isOfOwnRound)
}

export interface Amount {
  readonly round: number
  readonly rent: Cents
}

/** The amounts that a bid has had in the closed rounds, as amended, from its first to its last. */
export function amountsOf(auction: Auction, { bidder, space }: Pick<Bid, 'bidder' | 'space'>): Amount[] {
  const isIt = (bid: Bid | undefined): boolean => bid?.bidder === bidder && bid.space === space
  let amounts: Amount[] = []
  for (const round of auction.rounds.filter(({ closed }) => closed)) {
    for (const { rent } of round.taken.filter(isIt))
      amounts = [...amounts.filter((each) => each.rent < rent), { round: round.number, rent }]
    for (const { rent } of amendmentsAfter(auction, round).filter(({ bid }) => isIt(bid))) {
      const last = amounts.at(-1)
      const kept = amounts.slice(0, -1).filter((each) => each.rent <= (rent ?? -1))
      amounts =
        rent === null || kept.at(-1)?.rent === rent ? kept : [...kept, { round: last?.round ?? round.number, rent }]
    }
  }
  return amounts
}

/** A closed round's bids as they go into the next one. The round itself keeps them as they were. */
export function bookAfter(auction: Auction, round: Round): Book {
  return amendmentsAfter(auction, round).reduce(
    (book, each) => amended(auction.building, book, each),
    round.closed ?? round.book,
  )
}

/** The bids that slips and copies for this round may show at another amount than the record has now. */
export function outdatedBids(auction: Auction, round: number): Bid[] {
  const previous = auction.rounds[round - 2]
  const book = previous && bookAfter(auction, previous)
  const corrected = previous?.withdrawnBids?.filter(
    ({ bidder, space, rent }) => book && standingOn(book, bidder, space)?.rent !== rent,
  )
  return [...(corrected ?? []), ...amendmentsFor(auction, round).flatMap(({ bid }) => bid ?? [])]
}
