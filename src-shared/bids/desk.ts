import { joinIds } from '../basics/ids'
import type { Cents } from '../basics/units'
import { admitBids } from './admission'
import { mergedTerms, type BidTerms, type HandedTerms } from './bid'
import { digestOfCode, looksLikeCode, readCode, type BidCode, type SheetCode, type SlipBid } from './bid-code'
import type { Bidder } from './bidder'
import type { Bidding, Register } from './bidding'
import { deskSheetOf, type DeskSheet } from './desk-sheet'
import { changedInstructions, hasInstructions } from './instructions'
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
  /** The bidder's bids that this desk took and has not handed on yet, so that they can still be changed. */
  readonly pending?: (bidder: string) => readonly HandedTerms[]
  readonly hasHandedIn: (bidder: string) => boolean
  readonly hasTaken: (code: string) => boolean
  /** Resolves to whether the bids were stored. */
  readonly record: (bidder: string, bids: HandedTerms[], code?: string) => Promise<boolean>
}

/** Whether staff have since taken one of a code's bids out. The clerk then sees it, and must confirm it. */
function holdsMistake({ bidding }: DeskServices, { bids }: SheetCode): boolean {
  return admitBids(bidding, bids).some((verdict) => verdict.outcome !== 'refused' && verdict.wasMistaken)
}

/** A bidder who goes back to an earlier order or ceiling makes the very code that he made then. */
function changesInstructions(desk: DeskServices, bidder: string, { bids }: SheetCode): boolean {
  const knownBids = [...desk.slipOf(bidder), ...(desk.pending?.(bidder) ?? [])]
  return bids.some((bid) => {
    const [standing, pending] = knownBids.filter(({ lots }) => joinIds(lots) === joinIds(bid.lots))
    return hasInstructions(changedInstructions({ ...standing, ...pending }, bid))
  })
}

/** The bidder whose id or code this is. */
export function bidderNamed({ building, bidders }: Register, text: string): Result<{ bidder: Bidder; code?: BidCode }> {
  const readResult = !bidders.find(text) && looksLikeCode(text) ? readCode(building, text) : undefined
  if (readResult && !readResult.ok) return readResult
  const id = readResult?.value.bidder ?? text.trim()
  const bidder = bidders.find(id)
  if (!bidder) return fail(unknownId(id, bidders, message('bid.unknownBidder', { bidder: id })))
  return ok({ bidder, code: readResult?.value })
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
  // Only a code with bids must be of this round. That of an earlier slip still identifies the bidder.
  if (code?.kind === 'sheet' && code.round !== round)
    return fail(message('code.otherRound', { its: code.round, ours: round }))
  if (excluded.has(bidder)) return fail(message('bid.excluded', { bidder }))
  if (code?.kind !== 'sheet') return ok(deskSheetOf(bidder, desk.slipOf(bidder), desk.pending?.(bidder) ?? [], formats))
  const wasTaken = desk.hasTaken(digestOfCode(text))
  const wasOvertaken = wasTaken && changesInstructions(desk, bidder, code)
  if (wasTaken && !wasOvertaken && !holdsMistake(desk, code))
    return { ...fail(message('desk.takenBefore', { bidder })), wasTakenBefore: true }
  // As on the auctioneer's laptop, a second code adds to what the bidder handed in before, and lowers nothing.
  const pending = desk.pending?.(bidder) ?? []
  const inCode = ({ lots }: BidTerms): HandedTerms | undefined =>
    code.bids.find((bid) => joinIds(bid.lots) === joinIds(lots))
  const isLoweredByCode = (bid: HandedTerms): boolean => mergedTerms(bid, inCode(bid) ?? bid).rent < bid.rent
  const higherBid = pending.find(isLoweredByCode)
  if (higherBid) return fail(message('desk.olderCode', { bidder, rent: higherBid.rent }))
  const earlierBids = pending.filter((bid) => !inCode(bid))
  const laterBids = code.bids.map((bid) =>
    mergedTerms(
      pending.find((each) => inCode(each) === bid),
      bid,
    ),
  )
  return ok({
    ...deskSheetOf(bidder, desk.slipOf(bidder), [...earlierBids, ...laterBids], formats),
    code: digestOfCode(text),
    wasOvertaken,
  })
}
