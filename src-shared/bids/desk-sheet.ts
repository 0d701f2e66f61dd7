import { assertDefined } from '../basics/assert'
import { highestOf, lowestOf, minus, plus, ZERO_CENTS } from '../basics/cents'
import { joinIds } from '../basics/ids'
import { compareText, sum } from '../basics/lists'
import { fromHundredths, type Cents } from '../basics/units'
import type { Building } from '../building/building'
import { spaceOfNumber } from '../building/space-numbers'
import type { Formats } from '../messages'
import { admitBids, type Verdict } from './admission'
import { readAmount } from './amount'
import { leavesRent, termsOf, type BidTerms, type HandedTerms } from './bid'
import { openingRentOf, type SlipBid } from './bid-code'
import type { Bidding } from './bidding'
import { rentsAfterCeilings } from './instructions'
import type { Refusal } from './refusal'
import type { Rights } from './rights'
import { asTyped, asTypedWithInstructions, readTypedBid, type TypedBid } from './typed-bid'

/** One line of a bidder's paper. The space and terms of a standing bid are fixed; what is left empty stays as it is. */
export interface SheetLine extends Omit<TypedBid, 'bidder'> {
  readonly standing?: SlipBid
  /**
   * The rent that the bid stood at when this raise was made. It is set where a code or "raise all" gave the new rent.
   */
  readonly madeFrom?: Cents
}

/** A bidder's paper as a clerk is entering it. */
export interface DeskSheet {
  readonly bidder: string
  readonly lines: readonly SheetLine[]
  /** The digest of the bid code that the sheet was filled from. */
  readonly code?: string
  /** The desk took that code before, and a preference or ceiling in it has been changed since. */
  readonly wasOvertaken?: boolean
}

export const BLANK_LINE: SheetLine = { lots: '', rent: '', use: '', shaft: '', extras: '' }

export function hasRent({ rent }: SheetLine): boolean {
  return rent.trim() !== ''
}

export function isFilled(line: SheetLine): boolean {
  const { standing, lots, preference = '', ceiling = '' } = line
  return hasRent(line) || (preference + ceiling).trim() !== '' || (!standing && lots.trim() !== '')
}

/** The sheet with these lines, and always an empty last line for a new bid. */
export function withLines(sheet: DeskSheet, lines: readonly SheetLine[]): DeskSheet {
  const last = lines.at(-1)
  return { ...sheet, lines: last && !last.standing && !isFilled(last) ? lines : [...lines, BLANK_LINE] }
}

const spaceKeyOf = ({ lots }: BidTerms): string => joinIds(lots.toSorted(compareText))

/**
 * A sheet with the standing bids in the order of the slip. Each of `bids` fills the line of its space, or a new line.
 */
export function deskSheetOf(
  bidder: string,
  slip: readonly SlipBid[],
  bids: readonly HandedTerms[],
  formats: Formats,
): DeskSheet {
  const lineOf = (bid: HandedTerms): SheetLine => ({ ...asTypedWithInstructions(bid, formats), madeFrom: bid.madeFrom })
  const unplacedBids = new Set(bids)
  const standing = slip.map((bid): SheetLine => {
    const raise = bids.find((each) => spaceKeyOf(each) === spaceKeyOf(bid))
    if (!raise) return { ...asTyped(bid, formats), rent: '', standing: bid }
    unplacedBids.delete(raise)
    return { ...lineOf(raise), ...(leavesRent(raise) && { rent: '', madeFrom: undefined }), standing: bid }
  })
  return withLines({ bidder, lines: [] }, [...standing, ...[...unplacedBids].map(lineOf)])
}

/** Brings a sheet that was left open up to date with the standing bids. What the clerk filled in stays. */
export function refreshedSheet(sheet: DeskSheet, slip: readonly SlipBid[], formats: Formats): DeskSheet {
  const shownBids = sheet.lines.flatMap(({ standing }) => standing ?? [])
  if (JSON.stringify(shownBids) === JSON.stringify(slip)) return sheet
  const unplacedLines = new Set(sheet.lines.filter(isFilled))
  const standing = slip.map((bid): SheetLine => {
    const line = [...unplacedLines].find((each) => each.standing && spaceKeyOf(each.standing) === spaceKeyOf(bid))
    if (line) unplacedLines.delete(line)
    return { ...(line ?? { ...asTyped(bid, formats), rent: '' }), standing: bid }
  })
  const newBidLines = [...unplacedLines].map(({ standing: struckBid, ...line }) => ({
    ...line,
    madeFrom: line.madeFrom ?? struckBid?.rent,
  }))
  return withLines(sheet, [...standing, ...newBidLines])
}

/** At a desk a space's number needs no `#`, unless a lot has that id. */
export function lotsOnLine(building: Building, { lots }: SheetLine): string {
  return /^\d+$/.test(lots.trim()) && !building.lots.find(lots) ? `#${lots.trim()}` : lots
}

/** Whether the text is the complete number of a space, and cannot be the start of a lot's id. */
export function isCompleteSpaceNumber(building: Building, text: string): boolean {
  const digits = text.replace(/^#/, '')
  return spaceOfNumber(building, digits) !== undefined && !building.lots.all.some(({ id }) => id.startsWith(text))
}

/** A verdict for each line; null for one that is empty. */
export function judgeSheet(bidding: Bidding, { bidder, lines }: DeskSheet): (Verdict | null)[] {
  const { building } = bidding
  const read = (line: SheetLine): HandedTerms | Refusal => {
    const rent = line.standing && !hasRent(line) ? fromHundredths(line.standing.rent) : line.rent
    const typed = { ...line, bidder, lots: lotsOnLine(building, line), rent }
    return { ...readTypedBid(building, typed), madeFrom: line.madeFrom }
  }
  const filledLines = lines.filter(isFilled)
  const verdicts = admitBids(bidding, filledLines.map(read))
  return lines.map((line) => verdicts[filledLines.indexOf(line)] ?? null)
}

/** The bid of a line as it will stand once the sheet is recorded; undefined for a new bid that is not admitted. */
export function termsAfter({ standing }: SheetLine, verdict: Verdict | null | undefined): BidTerms | undefined {
  return verdict && verdict.outcome !== 'refused' ? { ...standing, ...termsOf(verdict.bid) } : standing
}

/** For each line, the rent that its standing bid will have when the round closes, with what is typed and its ceiling. */
export function rentsAtClose(
  rights: Rights,
  lines: readonly SheetLine[],
  verdicts: readonly (Verdict | null)[],
): Cents[] {
  const bids = lines.map((line, i) => {
    const { rent = ZERO_CENTS, ceiling } = termsAfter(line, verdicts[i]) ?? {}
    const { step = null, cap = rent } = line.standing ? rights.raiseOf(line.standing) : {}
    return { rent, ceiling, step, cap, rise: minus(rent, line.standing?.rent ?? ZERO_CENTS) }
  })
  return rentsAfterCeilings(
    bids,
    minus(
      rights.room,
      sum(bids, ({ rise }) => rise),
    ),
  )
}

/** The lines whose standing bids will freeze, at what is typed. */
export function freezingLines<Line extends SheetLine>(
  rights: Rights,
  lines: readonly Line[],
  verdicts: readonly (Verdict | null)[],
): Line[] {
  const rents = rentsAtClose(rights, lines, verdicts)
  return lines.filter(({ standing }, i) => standing && rights.raiseOf(standing).freezesAt(assertDefined(rents[i])))
}

/** What a line adds to the sum of the bidder's rents. */
function riseOn({ rent, standing }: SheetLine): Cents {
  const typed = readAmount(rent, null)
  return typed.ok ? highestOf(ZERO_CENTS, minus(typed.value, standing?.rent ?? ZERO_CENTS)) : ZERO_CENTS
}

/**
 * Gives each standing bid without a new rent its least step, from the top down, as far as the bidder's limit allows.
 */
export function withAllRaised(sheet: DeskSheet, rights: Rights, { amount }: Formats): DeskSheet {
  let room = minus(rights.room, sum(sheet.lines, riseOn))
  const lines = sheet.lines.map((line) => {
    const { standing } = line
    const step = standing && !hasRent(line) ? rights.raiseOf(standing).step : null
    if (!standing || step === null || room <= 0) return line
    const rent = lowestOf(step, plus(standing.rent, room))
    room = minus(room, minus(rent, standing.rent))
    return { ...line, rent: amount(rent), madeFrom: openingRentOf(standing) }
  })
  return { ...sheet, lines }
}
