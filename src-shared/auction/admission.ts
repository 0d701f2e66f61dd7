import { groupBy } from '../basics/lists'
import { message } from '../messages'
import { sure } from '../messages/result'
import { sameTerms, termsOf, withBid, type Bid, type BidTerms, type StandingBid } from '../bids/bid'
import { designOf } from './designs'
import { isRefusal, refusal, type Refusal } from '../bids/refusal'
import { resolveBid } from '../bids/resolve-bid'
import { currentRound, type Auction } from './state'
import { enteredIn } from './state/round-facts'

export interface Admitted {
  readonly outcome: 'new' | 'raised' | 'unchanged'
  readonly bid: Bid
  readonly standing: StandingBid | undefined
}

export type Verdict = Admitted | Refusal

/** The bids for which one file gives their bidder a different bid on the same space. */
function contested(bids: readonly Bid[]): Set<Bid> {
  const rivals = [...groupBy(bids, (bid) => bid.bidder).values()].flatMap((own) =>
    [...groupBy(own, (bid) => bid.space).values()].filter(([first, ...rest]) =>
      rest.some((bid) => bid.rent !== first?.rent || !sameTerms(bid, first)),
    ),
  )
  return new Set(rivals.flat())
}

/** Judges the rows of one file in the current round, in order: each sees those admitted before it. */
export function admit(auction: Auction, rows: readonly (BidTerms | Refusal)[]): Verdict[] {
  const round = sure(currentRound(auction), 'a round')
  const design = designOf(auction)
  const resolved = rows.map((row) => (isRefusal(row) ? row : resolveBid(auction, row)))
  const doubled = contested(resolved.filter((row): row is Bid => !isRefusal(row)))
  const book = new Map(round.book)
  let entered = enteredIn(round).length

  return resolved.map((bid): Verdict => {
    if (isRefusal(bid)) return bid
    if (doubled.has(bid)) return refusal('duplicate', message('bid.duplicate'))
    const own = book.get(bid.bidder) ?? []
    const standing = own.find(({ space }) => space === bid.space)
    if (standing?.rent === bid.rent && sameTerms(standing, bid)) return { outcome: 'unchanged', bid, standing }
    const refused = design.refuse(auction, { bid, own, standing, entered })
    if (refused) return refused
    entered++
    book.set(bid.bidder, withBid(own, bid, round.number))
    return { outcome: standing ? 'raised' : 'new', bid, standing }
  })
}

/** What there is to record of these verdicts. */
export function changesIn(verdicts: readonly Verdict[]): BidTerms[] {
  return verdicts.flatMap((verdict) =>
    verdict.outcome === 'new' || verdict.outcome === 'raised' ? [termsOf(verdict.bid)] : [],
  )
}
