import { useMemo } from 'react'
import { assertDefined } from '@shared/basics/assert'
import { ZERO_CENTS } from '@shared/basics/cents'
import { joinIds, sameId } from '@shared/basics/ids'
import type { Verdict } from '@shared/bids/admission'
import { readAmount } from '@shared/bids/amount'
import { readCode, type SlipBid, type StandingCode } from '@shared/bids/bid-code'
import { plainBidder, profileOf, type BidderProfile } from '@shared/bids/bidder'
import { freezingLines, hasRent, judgeSheet, type SheetLine } from '@shared/bids/desk-sheet'
import { biddingOnPage } from '@shared/bids/page-data'
import { rightsOnSlip, type Rights } from '@shared/bids/rights'
import { asTyped, spaceNamed } from '@shared/bids/typed-bid'
import { isPlaceable } from '@shared/building/placeable-list'
import type { BidderType } from '@shared/building/setup'
import { reservePrice, type Space } from '@shared/building/space'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { words } from '../ui/language'
import { isInOrderOfSlip, isOrdered, orderOnSlip, sortedAs } from './order'
import { building, edition, page, spacesFor } from './page'
import { createPersistedStore } from './storage'

/** A bidder's own list, as his browser keeps it. */
export interface BidderList extends BidderProfile, Pick<StandingCode, 'bidder' | 'round'> {
  /** The edition of the slip. A later auction of the same building has another. */
  readonly edition?: string
  /** The standing bids, from the code on the bidder's slip. */
  readonly standing: readonly SlipBid[]
  /** The lots of each bid that was on the previous slip, and is not on the newest. */
  readonly gone?: readonly string[]
  /** The bidder's new bids and raises, as he typed them. */
  readonly lines: readonly ListLine[]
  /** The bidder has moved a line in this round, so his code gives the order even where that is the slip's again. */
  readonly hasMoved?: boolean
}

export interface ListLine extends SheetLine {
  /** The rent that the bidder had typed on this line before a slip came with another amount. */
  readonly typedBefore?: string
}

const EMPTY_LIST: BidderList = { bidder: '', ...profileOf(plainBidder('', '')), round: 1, standing: [], lines: [] }

export const useList = createPersistedStore('list', EMPTY_LIST)

/** The lists of the other bidders who use this device. */
export const useOtherLists = createPersistedStore<{ lists: readonly BidderList[] }>('others', { lists: [] })

/** The list without what it took from a slip of another edition, since such a slip says nothing of this auction. */
function inThisEdition(list: BidderList): BidderList {
  if ((list.edition ?? edition) === edition) return list
  return {
    ...list,
    edition,
    limit: undefined,
    admitted: undefined,
    round: 1,
    standing: [],
    gone: [],
    lines: list.lines.filter(({ standing }) => !standing),
  }
}

if (inThisEdition(useList.getState()) !== useList.getState()) useList.setState(inThisEdition(useList.getState()), true)

export function isBlank({ bidder, lines }: BidderList): boolean {
  return bidder.trim() === '' && lines.length === 0
}

/** Puts the present list aside, and takes another or a new one. */
export function switchList(next: BidderList = EMPTY_LIST): void {
  const openList = useList.getState()
  const remainingLists = useOtherLists.getState().lists.filter((list) => list !== next)
  useOtherLists.setState({ lists: isBlank(openList) ? remainingLists : [...remainingLists, openList] })
  useList.setState(inThisEdition(next), true)
}

export function removeList(): void {
  useList.setState(EMPTY_LIST, true)
}

/** The bidder's type, or undefined until he has chosen one. */
export function useType(): BidderType | undefined {
  return building.types.find(useList((list) => list.type))
}

/** Call this only once the bidder has chosen his type. */
export function useRights(): Rights {
  const list = useList()
  return rightsOnSlip(building, page, list.round, list, list.standing)
}

/** The spaces that are open to this type, and whose reserve price is within the bidder's limit. */
export function useAffordable(type: BidderType): readonly Space[] {
  const limit = useList((list) => list.limit) ?? Infinity
  return useMemo(() => spacesFor(type).filter((space) => reservePrice(building, space) <= limit), [type, limit])
}

/** A ceiling that was typed on the `old` line stays until a slip shows that it was handed in, or that another was. */
function ceilingFor(bid: SlipBid, old: ListLine | undefined): string | undefined {
  return bid.ceiling === old?.standing?.ceiling ? old?.ceiling : undefined
}

/**
 * The line for a standing bid on a new slip. The rent that was typed on the `old` line stays only while it is still a
 * raise of a bid that staff have not amended.
 */
function lineFor(bid: SlipBid, old: ListLine | undefined, isSameRound: boolean): ListLine {
  const line = { ...asTyped(bid, words()), rent: '', ceiling: ceilingFor(bid, old), standing: bid }
  if (!old || !hasRent(old)) return line
  if (isSameRound && old.standing?.rent === bid.rent) return { ...line, rent: old.rent, typedBefore: old.typedBefore }
  const typed = readAmount(old.rent, null)
  if (typed.ok && typed.value === bid.rent) return line
  const wasAmended = old.standing !== undefined && (isSameRound || bid.rent < old.standing.rent)
  const isRaise = typed.ok && typed.value > bid.rent && !bid.frozen && !wasAmended
  return { ...line, rent: isRaise ? old.rent : '', typedBefore: old.rent }
}

/**
 * Loads the code of a form or slip into the list of its bidder. A list without an id becomes that bidder's, unless he
 * has a list already.
 */
export function loadCode(text: string): Result<StandingCode> {
  const decoded = readCode(building, text)
  if (!decoded.ok) return decoded
  if (decoded.value.kind !== 'standing') return fail(message('page.notSlipCode'))
  const { bidder, round, bids } = decoded.value
  const openList = useList.getState()
  const bidderList = useOtherLists.getState().lists.find((list) => sameId(list.bidder, bidder))
  if (bidderList && openList.lines.length === 0 && sameId(openList.bidder, bidder)) removeList()
  const isOpenListOfBidder = sameId(useList.getState().bidder, bidder) || (openList.bidder.trim() === '' && !bidderList)
  if (!isOpenListOfBidder) switchList(bidderList)
  const old = useList.getState()
  if (old.standing.length > 0 && round < old.round)
    return fail(message('page.oldSlip', { its: round, ours: old.round }))
  const raises = bids.map((bid) =>
    lineFor(
      bid,
      old.lines.find(({ lots }) => lots === joinIds(bid.lots)),
      old.round === round,
    ),
  )
  const newBidLines = old.lines.filter(
    ({ lots, standing }) => !standing && !raises.some((raise) => raise.lots === lots),
  )
  const gone = old.standing.map(({ lots }) => joinIds(lots)).filter((key) => !raises.some(({ lots }) => lots === key))
  const lines = [...raises, ...newBidLines]
  const keepsOwnOrder = old.round === round && (old.hasMoved ?? false)
  const order = keepsOwnOrder ? old.lines.map(({ lots }) => lots) : orderOnSlip(bids)
  useList.setState({
    gone,
    edition,
    bidder,
    ...profileOf(decoded.value),
    round,
    standing: bids,
    lines: isOrdered(decoded.value) ? sortedAs(order, lines) : lines,
    hasMoved: keepsOwnOrder,
  })
  return ok(decoded.value)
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

export function setLines(lines: readonly ListLine[]): void {
  useList.setState({ lines })
}

/** Moves a line one place up, with a `step` of -1, or down. */
export function moveLine(index: number, step: -1 | 1): void {
  const { lines } = useList.getState()
  const moved = lines.toSpliced(index, 1).toSpliced(index + step, 0, assertDefined(lines[index]))
  useList.setState({ lines: moved, hasMoved: true })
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
  return judgeSheet(
    biddingOnPage(page, { round, bidders: [{ id: bidder, name: '', ...profileOf(list) }], excluded: [], bids }),
    { bidder, lines: lines.map(toJudge) },
  )
}
