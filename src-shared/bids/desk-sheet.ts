import { joinIds } from '../basics/ids'
import { compareText } from '../basics/lists'
import type { Cents } from '../basics/units'
import type { Building } from '../building/building'
import { spaceOfNumber } from '../building/space-numbers'
import type { Formats } from '../messages'
import { admitBids, type Verdict } from './admission'
import { standingOn, termsOf, type BidTerms } from './bid'
import type { SlipBid } from './bid-code'
import type { Bidding } from './bidding'
import { isRefusal, type Refusal } from './refusal'
import { asTyped, readTypedBid, spaceNamed, type TypedBid } from './typed-bid'

/** One line of a bidder's paper. The space and terms of a standing bid are fixed, and only its rent is typed. */
export interface SheetLine extends Omit<TypedBid, 'bidder'> {
  readonly standing?: SlipBid
}

/** A bidder's paper as a clerk is entering it. */
export interface DeskSheet {
  readonly bidder: string
  readonly lines: readonly SheetLine[]
  /** The digest of the code that filled it in. */
  readonly code?: string
}

export const BLANK_LINE: SheetLine = { lots: '', rent: '', use: '', shaft: '', extras: '' }

export function isFilled({ standing, lots, rent }: SheetLine): boolean {
  return rent.trim() !== '' || (!standing && lots.trim() !== '')
}

/** Always ends in one empty line for a new bid. */
export function withLines(sheet: DeskSheet, lines: readonly SheetLine[]): DeskSheet {
  const last = lines.at(-1)
  return { ...sheet, lines: last && !last.standing && !isFilled(last) ? lines : [...lines, BLANK_LINE] }
}

/** The standing bids in the order of the slip, with these bids filled in beside or below them. */
export function deskSheetOf(
  bidder: string,
  slip: readonly SlipBid[],
  bids: readonly BidTerms[],
  formats: Formats,
): DeskSheet {
  const keyOf = ({ lots }: BidTerms): string => joinIds(lots.toSorted(compareText))
  const rest = new Set(bids)
  const standing = slip.map((bid): SheetLine => {
    const raise = bids.find((each) => keyOf(each) === keyOf(bid))
    if (raise) rest.delete(raise)
    return { ...asTyped(raise ?? bid, formats), ...(!raise && { rent: '' }), standing: bid }
  })
  return withLines({ bidder, lines: [] }, [...standing, ...[...rest].map((bid) => asTyped(bid, formats))])
}

/** At a desk a space's number needs no `#`, unless a lot has that id. */
export function lotsOnLine(building: Building, { lots }: SheetLine): string {
  return /^\d+$/.test(lots.trim()) && !building.lots.find(lots) ? `#${lots.trim()}` : lots
}

/** Whether this is the whole number of a space, and cannot be the start of anything else. */
export function isWholeNumber(building: Building, text: string): boolean {
  const digits = text.replace(/^#/, '')
  return spaceOfNumber(building, digits) !== undefined && !building.lots.all.some(({ id }) => id.startsWith(text))
}

/** A verdict for each line; null for one that is empty. */
export function judgeSheet(bidding: Bidding, { bidder, lines }: DeskSheet): (Verdict | null)[] {
  const { building, book } = bidding
  const read = (line: SheetLine): BidTerms | Refusal => {
    const lots = lotsOnLine(building, line)
    const [terms, space] = [readTypedBid(building, { ...line, bidder, lots }), spaceNamed(building, lots)]
    // A standing bid's space on a line for new bids, with no terms of its own, is a raise.
    const standing = space && line.use + line.shaft + line.extras === '' && standingOn(book, bidder, space)
    return standing && !isRefusal(terms) ? { ...termsOf(standing), lots: terms.lots, rent: terms.rent } : terms
  }
  const filled = lines.filter(isFilled)
  const verdicts = admitBids(bidding, filled.map(read))
  return lines.map((line) => verdicts[filled.indexOf(line)] ?? null)
}

/** The least raise of a bid that its bidder may make, as a rent; null where none is asked, or none is possible. */
export function leastStep({ least, rent }: SlipBid, cap: Cents): Cents | null {
  return least !== null && Math.min(least, cap) > rent ? Math.min(least, cap) : null
}

/** Each standing bid that has no new rent yet gets its least step. */
export function raisedAll(sheet: DeskSheet, cap: Cents, { amount }: Formats): DeskSheet {
  const lines = sheet.lines.map((line) => {
    const rent = line.standing && !isFilled(line) ? leastStep(line.standing, cap) : null
    return rent === null ? line : { ...line, rent: amount(rent) }
  })
  return { ...sheet, lines }
}
