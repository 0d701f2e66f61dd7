import { joinIds } from '../basics/ids'
import type { Cents } from '../basics/units'
import { admitBids } from './admission'
import type { BidTerms, HandedTerms } from './bid'
import { digestOfCode, looksLikeCode, readCode, type BidCode, type BidSheet, type SlipBid } from './bid-code'
import type { Bidder } from './bidder'
import type { Bidding, Register } from './bidding'
import { deskSheetOf, type DeskSheet } from './desk-sheet'
import type { Rights } from './rights'
import { unknownId } from './unknown-ids'
import { message, type Formats } from '../messages'
import { fail, ok, type Failure, type Result } from '../messages/result'

/** What a desk needs from the page that it is on: the staff's window, or a desk copy on another laptop. */
export interface DeskServices {
  readonly bidding: Bidding
  readonly rightsOf: (bidder: string) => Rights
  /** The usual rent per m². */
  readonly usual: Cents | null
  readonly slipOf: (bidder: string) => readonly SlipBid[]
  /** What this desk took of him and has not handed on, so that it can still be changed. */
  readonly pending?: (bidder: string) => readonly HandedTerms[]
  readonly hasHandedIn: (bidder: string) => boolean
  readonly hasTaken: (code: string) => boolean
  /** Resolves to whether the bids are safe. */
  readonly record: (bidder: string, bids: HandedTerms[], code?: string) => Promise<boolean>
}

/** Whether staff have since taken one of a code's bids out. The clerk then sees it, and must confirm it. */
function holdsMistake({ bidding }: DeskServices, { bids }: BidSheet): boolean {
  return admitBids(bidding, bids).some((verdict) => verdict.outcome !== 'refused' && verdict.wasMistaken)
}

/** The bidder whose id or code this is. */
export function bidderNamed({ building, bidders }: Register, text: string): Result<{ bidder: Bidder; code?: BidCode }> {
  const read = !bidders.find(text) && looksLikeCode(text) ? readCode(building, text) : undefined
  if (read && !read.ok) return read
  const id = read?.value.bidder ?? text.trim()
  const bidder = bidders.find(id)
  if (!bidder) return fail(unknownId(id, bidders, message('bid.unknownBidder', { bidder: id })))
  return ok({ bidder, code: read?.value })
}

export interface NoSheet extends Failure {
  /** The desk has taken this very code before, which is no error: its bids are in. */
  readonly wasTakenBefore?: true
}

/** The sheet that an id or a code leads to, or what to tell the clerk. */
export function sheetFor(
  desk: DeskServices,
  text: string,
  formats: Formats,
): Exclude<Result<DeskSheet>, Failure> | NoSheet {
  const { excluded, round } = desk.bidding
  const named = bidderNamed(desk.bidding, text)
  if (!named.ok) return named
  const { code } = named.value
  const bidder = named.value.bidder.id
  // The code of an earlier slip still says who he is.
  if (code?.kind === 'sheet' && code.round !== round)
    return fail(message('code.otherRound', { its: code.round, ours: round }))
  if (excluded.has(bidder)) return fail(message('bid.excluded', { bidder }))
  if (code?.kind !== 'sheet') return ok(deskSheetOf(bidder, desk.slipOf(bidder), desk.pending?.(bidder) ?? [], formats))
  if (desk.hasTaken(digestOfCode(text)) && !holdsMistake(desk, code))
    return { ...fail(message('desk.takenBefore', { bidder })), wasTakenBefore: true }
  // As on the laptop, a second code adds to what he handed in before, and lowers nothing.
  const pending = desk.pending?.(bidder) ?? []
  const inCode = ({ lots }: BidTerms): BidTerms | undefined =>
    code.bids.find((bid) => joinIds(bid.lots) === joinIds(lots))
  const higher = pending.find((bid) => (inCode(bid)?.rent ?? Infinity) < bid.rent)
  if (higher) return fail(message('desk.olderCode', { bidder, rent: higher.rent }))
  const earlier = pending.filter((bid) => !inCode(bid))
  return ok({
    ...deskSheetOf(bidder, desk.slipOf(bidder), [...earlier, ...code.bids], formats),
    code: digestOfCode(text),
  })
}
