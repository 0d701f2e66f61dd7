import { groupBy } from '../basics/lists'
import { message } from '../messages'
import { sameTerms, termsOf, withBid, type Bid, type BidTerms, type StandingBid } from './bid'
import { refuseOffer, type Bidding } from './bidding'
import { isRefusal, refusal, type Refusal } from './refusal'
import { resolveBid } from './resolve-bid'

export interface Admitted {
  readonly outcome: 'new' | 'raised' | 'unchanged'
  readonly bid: Bid
  readonly standing: StandingBid | undefined
  /** Staff took this very bid out before, as an error. */
  readonly wasMistaken?: boolean
}

function isSame(a: Bid, b: Bid): boolean {
  return a.bidder === b.bidder && a.space === b.space && a.rent === b.rent && sameTerms(a, b)
}

export type Verdict = Admitted | Refusal

/** The bids for which one file gives their bidder a different bid on the same space. */
function contested(bids: readonly Bid[]): Set<Bid> {
  const conflicting = [...groupBy(bids, (bid) => bid.bidder).values()].flatMap((own) =>
    [...groupBy(own, (bid) => bid.space).values()].filter(
      ([first, ...rest]) => first && rest.some((bid) => !isSame(bid, first)),
    ),
  )
  return new Set(conflicting.flat())
}

/** Judges the rows of one file, in order: each sees those admitted before it. */
export function admitBids(bidding: Bidding, rows: readonly (BidTerms | Refusal)[]): Verdict[] {
  const resolved = rows.map((row) => (isRefusal(row) ? row : resolveBid(bidding, row)))
  const doubled = contested(resolved.filter((row): row is Bid => !isRefusal(row)))
  const book = new Map(bidding.book)
  let { entered } = bidding

  return resolved.map((bid): Verdict => {
    if (isRefusal(bid)) return bid
    if (doubled.has(bid)) return refusal('duplicate', message('bid.duplicate'))
    const own = book.get(bid.bidder) ?? []
    const standing = own.find(({ space }) => space === bid.space)
    if (standing && isSame(standing, bid)) return { outcome: 'unchanged', bid, standing }
    const refused = refuseOffer(bidding, { bid, own, standing, entered })
    if (refused) return refused
    entered++
    book.set(bid.bidder, withBid(own, bid, bidding.round))
    const wasMistaken = bidding.mistaken?.some((each) => isSame(each, bid))
    return { outcome: standing ? 'raised' : 'new', bid, standing, wasMistaken }
  })
}

/** What there is to record of these verdicts. */
export function changesIn(verdicts: readonly Verdict[]): BidTerms[] {
  return verdicts.flatMap((verdict) =>
    verdict.outcome === 'new' || verdict.outcome === 'raised' ? [termsOf(verdict.bid)] : [],
  )
}
