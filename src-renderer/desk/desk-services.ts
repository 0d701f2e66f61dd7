import { joinIds } from '@shared/basics/ids'
import type { Cents } from '@shared/basics/units'
import type { BidTerms } from '@shared/bids/bid'
import { digestOfCode, looksLikeCode, readCode, type SlipBid } from '@shared/bids/bid-code'
import type { Bidding } from '@shared/bids/bidding'
import { deskSheetOf, type DeskSheet } from '@shared/bids/desk-sheet'
import type { PageData } from '@shared/bids/page-data'
import { unknownId } from '@shared/bids/unknown-ids'
import { message, type Formats } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'

/** What a desk needs from the page that it is on: the staff's window, or a desk copy on another laptop. */
export interface DeskServices {
  readonly bidding: Bidding
  readonly rules: Pick<PageData, 'limitsSpaces' | 'freezes'>
  /** The usual rent per m². */
  readonly usual: Cents | null
  readonly slipOf: (bidder: string) => readonly SlipBid[]
  /** What this desk took of him and has not handed on, so that it can still be changed. */
  readonly pending?: (bidder: string) => readonly BidTerms[]
  readonly hasHandedIn: (bidder: string) => boolean
  readonly hasTaken: (code: string) => boolean
  /** Resolves to whether the bids are safe. */
  readonly record: (bidder: string, bids: BidTerms[], code?: string) => Promise<boolean>
}

/** The sheet that an id or a code leads to, or what to tell the clerk. */
export function sheetFor(desk: DeskServices, text: string, formats: Formats): Result<DeskSheet> {
  const { building, bidders, excluded, round } = desk.bidding
  const read = !bidders.find(text) && looksLikeCode(text) ? readCode(building, text) : undefined
  if (read && !read.ok) return read
  const code = read?.value
  const id = code?.bidder ?? text.trim()
  // The code of an earlier slip still says who he is.
  if (code?.kind === 'sheet' && code.round !== round)
    return fail(message('code.otherRound', { its: code.round, ours: round }))
  const bidder = bidders.find(id)?.id
  if (!bidder) return fail(unknownId(id, bidders, message('bid.unknownBidder', { bidder: id })))
  if (excluded.has(bidder)) return fail(message('bid.excluded', { bidder }))
  if (code?.kind !== 'sheet') return ok(deskSheetOf(bidder, desk.slipOf(bidder), desk.pending?.(bidder) ?? [], formats))
  if (desk.hasTaken(digestOfCode(text))) return fail(message('desk.takenBefore', { bidder }))
  // As on the laptop, a second code adds to what he handed in before.
  const earlier =
    desk.pending?.(bidder).filter(({ lots }) => !code.bids.some((bid) => joinIds(bid.lots) === joinIds(lots))) ?? []
  return ok({
    ...deskSheetOf(bidder, desk.slipOf(bidder), [...earlier, ...code.bids], formats),
    code: digestOfCode(text),
  })
}
