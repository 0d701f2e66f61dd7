import { groupBy, unique } from '../basics/lists'
import type { Cents } from '../basics/units'
import { message } from '../messages'
import {
  leavesRent,
  sameTerms,
  termsOf,
  withBid,
  type Bid,
  type BidTerms,
  type HandedTerms,
  type StandingBid,
} from './bid'
import { refuseIncomingBid, refuseInstructions, type Bidding } from './bidding'
import { changesBid, hasInstructions, INSTRUCTION_FIELDS, type Instructions } from './instructions'
import { isRefusal, refusal, type Refusal } from './refusal'
import { resolveBid } from './resolve-bid'

export interface AdmittedBid {
  /** A bid that is `changed` keeps its rent, and gets another preference or ceiling. */
  readonly outcome: 'new' | 'raised' | 'changed' | 'unchanged'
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

function isContradictory(rowsOnSpace: readonly Bid[]): boolean {
  const [first, ...rest] = rowsOnSpace
  if (!first || rest.length === 0) return false
  const differ = (field: keyof Instructions): boolean =>
    unique(rowsOnSpace.flatMap((bid) => bid[field] ?? [])).length > 1
  return rest.some((bid) => !isSameBid(bid, first)) || INSTRUCTION_FIELDS.some(differ)
}

/** The bids for which one file gives their bidder a different bid on the same space. */
function conflictingBids(bids: readonly Bid[]): Set<Bid> {
  const conflicting = [...groupBy(bids, (bid) => bid.bidder).values()].flatMap((bidderBids) =>
    [...groupBy(bidderBids, (bid) => bid.space).values()].filter(isContradictory),
  )
  return new Set(conflicting.flat())
}

/** In a raise, an empty use, shaft or list of extras means that of the standing bid. */
function resolveRow(bidding: Bidding, terms: HandedTerms): Bid | Refusal {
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
    rent: leavesRent(terms) && hasInstructions(terms) ? standing.rent : terms.rent,
    use: terms.use || use,
    shaft: terms.shaft || shaft,
    extras: terms.extras.length > 0 ? terms.extras : extras,
  }
  return resolveBid(bidding, completedTerms, completedTerms.rent === standing.rent)
}

/** Whether a row that only changes instructions brings back ones that staff struck or corrected. */
function repeatsMistake({ mistaken = [] }: Bidding, bid: Bid, standing: Bid): boolean {
  return mistaken.some((each) => isSameBid(each, bid) && !changesBid(each, bid) && changesBid(standing, each))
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
    if (standing && isSameBid(standing, bid)) {
      if (!changesBid(standing, bid)) return { outcome: 'unchanged', bid, standing }
      const instructionRefusal = refuseInstructions(bidding, bid, standing)
      if (instructionRefusal) return instructionRefusal
      book.set(bid.bidder, withBid(bidderBids, bid, bidding.round))
      return {
        outcome: 'changed',
        bid,
        standing,
        madeFrom: bid.rent,
        wasMistaken: repeatsMistake(bidding, bid, standing),
      }
    }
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

/** The new, raised and changed bids. */
export function changedAmong(verdicts: readonly Verdict[]): AdmittedBid[] {
  return verdicts.filter(
    (verdict): verdict is AdmittedBid => verdict.outcome !== 'refused' && verdict.outcome !== 'unchanged',
  )
}

/** The terms of those bids, as the record takes them. */
export function changesIn(verdicts: readonly Verdict[]): BidTerms[] {
  return changedAmong(verdicts).map(({ bid }) => termsOf(bid))
}

/**
 * What a page or a desk hands on: the changes, each raise with the amount that it was made from. Instructions that only
 * repeat what stands here go too, since another desk or an earlier code may have changed them.
 */
export function changesToHandOn(verdicts: readonly Verdict[]): HandedTerms[] {
  return verdicts.flatMap((verdict) => {
    if (verdict.outcome === 'refused') return []
    const { outcome, bid } = verdict
    if (outcome === 'unchanged' && !hasInstructions(bid)) return []
    const madeFrom = outcome === 'unchanged' ? bid.rent : verdict.madeFrom
    return { ...termsOf(bid), ...(madeFrom !== undefined && { madeFrom }) }
  })
}
