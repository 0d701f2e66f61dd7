import { memoized } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import { standingOn, type Bid, type Book, type StandingBid } from '@shared/bids/bid'
import type { Building } from '@shared/building/building'
import { spaceByIds } from '@shared/building/space'
import type { Amendment, Auction, Round } from '.'

/** The book with one bid at another rent, unfrozen, or left out. */
export function amendedBook(
  building: Building,
  book: Book,
  { bidder, lots, rent, unfreezes }: Pick<Amendment, 'bidder' | 'lots' | 'rent' | 'unfreezes'>,
): Book {
  const space = spaceByIds(building, lots)
  const bidderBids = (book.get(bidder) ?? []).flatMap((bid) => {
    if (bid.space !== space) return bid
    if (unfreezes) return { ...bid, frozen: false }
    return rent === null ? [] : { ...bid, rent }
  })
  const nextBook = new Map(book).set(bidder, bidderBids)
  if (bidderBids.length === 0) nextBook.delete(bidder)
  return nextBook
}

export function amendmentsFor(auction: Auction, round: number): Amendment[] {
  return auction.amendments.filter((amendment) => amendment.round === round)
}

/** The amendments to a closed round's bids. */
function amendmentsAfter(auction: Auction, round: Round): Amendment[] {
  return amendmentsFor(auction, round.number + 1).filter(({ isOfOwnRound }) => !isOfOwnRound)
}

/** The bids that a ceiling raised when this round closed, at their raised rents. */
export const ceilingRaisesIn = memoized(({ closed, book }: Round): readonly StandingBid[] =>
  [...(closed?.values() ?? [])]
    .flat()
    .filter(({ bidder, space, rent, ceiling }) => ceiling && rent > (standingOn(book, bidder, space)?.rent ?? rent)),
)

export interface RentInRound {
  readonly round: number
  readonly rent: Cents
}

/** The amounts that a bid has had in the closed rounds, as amended, from its first to its last. */
export function amountsOf(auction: Auction, { bidder, space }: Pick<Bid, 'bidder' | 'space'>): RentInRound[] {
  const isThisBid = (bid: Bid | undefined): boolean => bid?.bidder === bidder && bid.space === space
  let amounts: RentInRound[] = []
  for (const round of auction.rounds.filter(({ closed }) => closed)) {
    for (const { rent } of [...round.taken, ...ceilingRaisesIn(round)].filter(isThisBid))
      if (rent !== amounts.at(-1)?.rent)
        amounts = [...amounts.filter((each) => each.rent < rent), { round: round.number, rent }]
    for (const { rent } of amendmentsAfter(auction, round).filter(({ bid }) => isThisBid(bid))) {
      const last = amounts.at(-1)
      const lowerAmounts = amounts.slice(0, -1).filter((each) => each.rent <= (rent ?? -1))
      amounts =
        rent === null || lowerAmounts.at(-1)?.rent === rent
          ? lowerAmounts
          : [...lowerAmounts, { round: last?.round ?? round.number, rent }]
    }
  }
  return amounts
}

/**
 * A closed round's bids with their amendments, as they go into the next round. The round itself keeps them as they
 * were.
 */
export function bookAfter(auction: Auction, round: Round): Book {
  return amendmentsAfter(auction, round).reduce(
    (book, each) => amendedBook(auction.building, book, each),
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
