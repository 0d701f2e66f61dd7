import { groupBy } from '../basics/lists'
import type { Cents } from '../basics/units'
import { message } from '../messages'
import { sameTerms, termsOf, withBid, type Bid, type BidTerms, type HandedTerms, type StandingBid } from './bid'
import { refuseIncomingBid, type Bidding } from './bidding'
import { isRefusal, refusal, type Refusal } from './refusal'
import { resolveBid } from './resolve-bid'

export interface AdmittedBid {
  readonly outcome: 'new' | 'raised' | 'unchanged'
  readonly bid: Bid
  readonly standing: StandingBid | undefined
  /** Staff struck, corrected or amended this very bid before, as an error. */
  readonly wasMistaken?: boolean
  readonly madeFrom?: Cents
  /**
   * A bid that was amended since. The row names no amount that it was made from, so it may be a raise on that old
   * amount.
   */
  readonly overtaken?: Bid
}

function isSameBid(a: Bid, b: Bid): boolean {
  return a.bidder === b.bidder && a.space === b.space && a.rent === b.rent && sameTerms(a, b)
}

export type Verdict = AdmittedBid | Refusal

/** The bids for which one file gives their bidder a different bid on the same space. */
function conflictingBids(bids: readonly Bid[]): Set<Bid> {
  const conflicting = [...groupBy(bids, (bid) => bid.bidder).values()].flatMap((bidderBids) =>
    [...groupBy(bidderBids, (bid) => bid.space).values()].filter(
      ([first, ...rest]) => first && rest.some((bid) => !isSameBid(bid, first)),
    ),
  )
  return new Set(conflicting.flat())
}

/** In a raise, an empty use, shaft or list of extras means that of the standing bid. */
function resolveRow(bidding: Bidding, terms: BidTerms): Bid | Refusal {
  const { building, bidders, book } = bidding
  const bidderBids = book.get(bidders.find(terms.bidder)?.id ?? '')
  const lots = bidderBids && new Set(terms.lots.map((id) => building.lots.find(id)))
  const standing = bidderBids?.find(
    ({ space }) => space.lots.length === lots?.size && space.lots.every((lot) => lots.has(lot)),
  )
  if (!standing) return resolveBid(bidding, terms)
  const { use, shaft, extras } = termsOf(standing)
  const completedTerms = {
    ...terms,
    use: terms.use || use,
    shaft: terms.shaft || shaft,
    extras: terms.extras.length > 0 ? terms.extras : extras,
  }
  return resolveBid(bidding, completedTerms, terms.rent === standing.rent)
}

/** Judges the rows of one file, in order: each sees those admitted before it. */
export function admitBids(bidding: Bidding, rows: readonly (HandedTerms | Refusal)[]): Verdict[] {
  const resolved = rows.map((row) => (isRefusal(row) ? row : resolveRow(bidding, row)))
  const duplicates = conflictingBids(resolved.filter((row): row is Bid => !isRefusal(row)))
  const book = new Map(bidding.book)
  let { enteredCount } = bidding

  return resolved.map((bid, i): Verdict => {
    if (isRefusal(bid)) return bid
    if (duplicates.has(bid)) return refusal('duplicate', message('bid.duplicate'))
    const bidderBids = book.get(bid.bidder) ?? []
    const standing = bidderBids.find(({ space }) => space === bid.space)
    if (standing && isSameBid(standing, bid)) return { outcome: 'unchanged', bid, standing }
    const { madeFrom } = rows[i] as HandedTerms
    const offerRefusal = refuseIncomingBid(bidding, { bid, bidderBids, standing, madeFrom, enteredCount })
    if (offerRefusal) return offerRefusal
    enteredCount++
    book.set(bid.bidder, withBid(bidderBids, bid, bidding.round))
    const wasMistaken = bidding.mistaken?.some((each) => isSameBid(each, bid))
    const mayBeBaseOfRaise = (old: Bid): boolean =>
      old.bidder === bid.bidder && old.space === bid.space && old.rent <= bid.rent && old.rent > (standing?.rent ?? 0)
    const overtaken = madeFrom === undefined ? bidding.outdated?.findLast(mayBeBaseOfRaise) : undefined
    return { outcome: standing ? 'raised' : 'new', bid, standing, wasMistaken, madeFrom, overtaken }
  })
}

function changedAmong(verdicts: readonly Verdict[]): AdmittedBid[] {
  return verdicts.filter((verdict): verdict is AdmittedBid => verdict.outcome === 'new' || verdict.outcome === 'raised')
}

/** The terms of the new and raised bids, as the record takes them. */
export function changesIn(verdicts: readonly Verdict[]): BidTerms[] {
  return changedAmong(verdicts).map(({ bid }) => termsOf(bid))
}

/** As {@link changesIn}, with the amount that each raise was made from, for a page or a desk that hands the bids on. */
export function changesToHandOn(verdicts: readonly Verdict[]): HandedTerms[] {
  return changedAmong(verdicts).map(({ bid, madeFrom }) => ({
    ...termsOf(bid),
    ...(madeFrom !== undefined && { madeFrom }),
  }))
}
