import { ZERO_CENTS } from '@shared/basics/cents'
import type { Verdict } from '@shared/bids/admission'
import { profileOf } from '@shared/bids/bidder'
import { freezingLines, judgeSheet, type SheetLine } from '@shared/bids/desk-sheet'
import { biddingOnPage } from '@shared/bids/page-data'
import type { Rights } from '@shared/bids/rights'
import { spaceNamed } from '@shared/bids/typed-bid'
import { isPlaceable } from '@shared/building/placeable-list'
import { message, type Message, type MessageKey } from '@shared/messages'
import type { BidderList } from './list'
import { isInOrderOfSlip, isOrdered } from './order'
import { building, page } from './page'

/** The refusals that speak of the bidder to a clerk, and the same said to the bidder. */
const TO_BIDDER: Partial<Record<MessageKey, MessageKey>> = {
  'bid.aboveLimit': 'page.aboveLimit',
  'bid.togetherAboveLimit': 'page.togetherAboveLimit',
  'bid.notAdmitted': 'slip.notAdmitted',
  'bid.aboveCap': 'slip.cap',
  'bid.tooManySpaces': 'page.tooManySpaces',
  'bid.useNotAllowed': 'page.useNotAllowed',
  'bid.tooSmall': 'page.tooSmall',
  'bid.tooLarge': 'page.tooLarge',
}

/** A refusal may quote another, as that of a ceiling does. */
export function toBidder({ key, values }: Message): Message {
  const problem = values?.problem as Message | undefined
  return { key: TO_BIDDER[key] ?? key, values: problem ? { ...values, problem: toBidder(problem) } : values }
}

/** Whether raising this line could make it win. */
export function canWin({ lots }: SheetLine): boolean {
  const space = spaceNamed(building, lots)
  return space !== null && isPlaceable(building, space)
}

/** For each line, the warning that its standing bid will freeze at what is typed; null where it will not. */
export function freezeWarnings(
  rights: Rights,
  lines: readonly SheetLine[],
  verdicts: readonly (Verdict | null)[],
): (Message | null)[] {
  const freezing = freezingLines(rights, lines, verdicts)
  return lines.map((line) => {
    if (!line.standing || !canWin(line) || !freezing.includes(line)) return null
    const { least, isAboveCap } = rights.raiseOf(line.standing)
    return isAboveCap ? message('page.freezesAnyway') : message('page.freezes', { least: least ?? ZERO_CENTS })
  })
}

/** The verdict on each of these lines, by the checks of the desk. */
export function judgeLines(list: BidderList, lines: readonly SheetLine[]): (Verdict | null)[] {
  const { round, standing } = list
  // A bidder may try bids before he has an id.
  const bidder = list.bidder.trim() || '?'
  const bids = standing.map((bid) => ({ ...bid, bidder }))
  // After round 1, a single line without a slip may be one more beside bids that this page does not know.
  const isOrderKnown = lines.length > 1 || round === 1
  const givesOrder = isOrdered(list) && isOrderKnown && (list.hasMoved || !isInOrderOfSlip(lines, standing))
  const toJudge = (line: SheetLine, i: number): SheetLine => ({
    ...line,
    madeFrom: line.standing?.rent,
    preference: givesOrder ? String(i + 1) : '',
    // A field that the bidder emptied drops the ceiling, also one that an earlier code of this round gave.
    ceiling: line.ceiling?.trim() === '' ? '0' : line.ceiling,
  })
  const verdicts = judgeSheet(
    biddingOnPage(page, { round, bidders: [{ id: bidder, name: '', ...profileOf(list) }], excluded: [], bids }),
    { bidder, lines: lines.map(toJudge) },
  )
  return verdicts.map((verdict) =>
    verdict?.outcome === 'refused' ? { ...verdict, reason: toBidder(verdict.reason) } : verdict,
  )
}
