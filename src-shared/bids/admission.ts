import { groupBy } from '../basics/lists'
import type { Cents } from '../basics/units'
import { message } from '../messages'
import { sameTerms, termsOf, withBid, type Bid, type BidTerms, type HandedTerms, type StandingBid } from './bid'
import { refuseOffer, type Bidding } from './bidding'
import { isRefusal, refusal, type Refusal } from './refusal'
import { resolveBid } from './resolve-bid'

export interface Admitted {
  readonly outcome: 'new' | 'raised' | 'unchanged'
  readonly bid: Bid
  readonly standing: StandingBid | undefined
  /** Staff took this very bid out before, as an error. */
  readonly wasMistaken?: boolean
  readonly madeFrom?: Cents
  /** It does not say what it was made from, and may be a raise on top of this bid, which was amended since. */
  readonly overtaken?: Bid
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

/** In a raise, an empty use, shaft or list of extras means that of the standing bid. */
function resolveRow(bidding: Bidding, terms: BidTerms): Bid | Refusal {
  const { building, bidders, book } = bidding
  const own = book.get(bidders.find(terms.bidder)?.id ?? '')
  const lots = own && new Set(terms.lots.map((id) => building.lots.find(id)))
  const standing = own?.find(
    ({ space }) => space.lots.length === lots?.size && space.lots.every((lot) => lots.has(lot)),
  )
  if (!standing) return resolveBid(bidding, terms)
  const { use, shaft, extras } = termsOf(standing)
  const filled = {
    ...terms,
    use: terms.use || use,
    shaft: terms.shaft || shaft,
    extras: terms.extras.length > 0 ? terms.extras : extras,
  }
  return resolveBid(bidding, filled, terms.rent === standing.rent)
}

/** Judges the rows of one file, in order: each sees those admitted before it. */
export function admitBids(bidding: Bidding, rows: readonly (HandedTerms | Refusal)[]): Verdict[] {
  const resolved = rows.map((row) => (isRefusal(row) ? row : resolveRow(bidding, row)))
  const doubled = contested(resolved.filter((row): row is Bid => !isRefusal(row)))
  const book = new Map(bidding.book)
  let { entered } = bidding

  return resolved.map((bid, i): Verdict => {
    if (isRefusal(bid)) return bid
    if (doubled.has(bid)) return refusal('duplicate', message('bid.duplicate'))
    const own = book.get(bid.bidder) ?? []
    const standing = own.find(({ space }) => space === bid.space)
    if (standing && isSame(standing, bid)) return { outcome: 'unchanged', bid, standing }
    const { madeFrom } = rows[i] as HandedTerms
    const refused = refuseOffer(bidding, { bid, own, standing, madeFrom, entered })
    if (refused) return refused
    entered++
    book.set(bid.bidder, withBid(own, bid, bidding.round))
    const wasMistaken = bidding.mistaken?.some((each) => isSame(each, bid))
    const isOvertaken = (old: Bid): boolean =>
      old.bidder === bid.bidder && old.space === bid.space && old.rent <= bid.rent && old.rent > (standing?.rent ?? 0)
    const overtaken = madeFrom === undefined ? bidding.outdated?.findLast(isOvertaken) : undefined
    return { outcome: standing ? 'raised' : 'new', bid, standing, wasMistaken, madeFrom, overtaken }
  })
}

function changedAmong(verdicts: readonly Verdict[]): Admitted[] {
  return verdicts.filter((verdict): verdict is Admitted => verdict.outcome === 'new' || verdict.outcome === 'raised')
}

/** What there is to record of these verdicts. */
export function changesIn(verdicts: readonly Verdict[]): BidTerms[] {
  return changedAmong(verdicts).map(({ bid }) => termsOf(bid))
}

/** The same, for a page or a desk that hands them on. */
export function changesToHandOn(verdicts: readonly Verdict[]): HandedTerms[] {
  return changedAmong(verdicts).map(({ bid, madeFrom }) => ({
    ...termsOf(bid),
    ...(madeFrom !== undefined && { madeFrom }),
  }))
}
