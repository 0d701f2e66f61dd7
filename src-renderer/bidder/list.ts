import { useMemo } from 'react'
import { assertDefined } from '@shared/basics/assert'
import { idKey, joinIds, sameId } from '@shared/basics/ids'
import { groupBy } from '@shared/basics/lists'
import { readAmount } from '@shared/bids/amount'
import { readCode, type SlipBid, type StandingCode } from '@shared/bids/bid-code'
import { plainBidder, profileOf, type BidderProfile } from '@shared/bids/bidder'
import { hasRent, type SheetLine } from '@shared/bids/desk-sheet'
import { rightsOnSlip, type Rights } from '@shared/bids/rights'
import { asTyped } from '@shared/bids/typed-bid'
import type { BidderType } from '@shared/building/setup'
import { reservePrice, type Space } from '@shared/building/space'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { words } from '../ui/language'
import { isOrdered, orderOnSlip, sortedAs } from './order'
import { building, edition, page, spacesFor, typesShownTo } from './page'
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
  /** The bids that were taken off the list, and that may have been handed in before. */
  readonly removed?: readonly ListLine[]
  /** The bidder has moved a line in this round, so his code gives the order even where that is the slip's again. */
  readonly hasMoved?: boolean
}

export interface ListLine extends SheetLine {
  /** The rent that the bidder had typed for this space before a slip, or another list, came with another amount. */
  readonly typedBefore?: string
  /** This bid has been in no code yet, so it cannot have been handed in. */
  readonly isNeverShown?: boolean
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
    removed: [],
    lines: list.lines.filter(({ standing }) => !standing),
  }
}

if (inThisEdition(useList.getState()) !== useList.getState()) useList.setState(inThisEdition(useList.getState()), true)

/** `list`, with the new bids of `other` on spaces that it has no line for. */
export function withNewBidsOf(other: BidderList, list: BidderList): BidderList {
  const added = other.lines.filter(({ lots, standing }) => !standing && !list.lines.some((line) => line.lots === lots))
  return { ...list, lines: [...list.lines, ...added] }
}

/**
 * Two lists of one bidder as one. The list with the newer slip leads, and takes the other's new bids. Where both have a
 * bid on one space, the line remembers the amount that was left out.
 */
function merged(one: BidderList, other: BidderList): BidderList {
  const roundOfSlip = (list: BidderList): number => (list.edition ? list.round : 0)
  const [leading, following] = roundOfSlip(other) > roundOfSlip(one) ? [other, one] : [one, other]
  const withOtherRent = (line: ListLine): ListLine => {
    const twin = following.lines.find(({ lots }) => lots === line.lots)
    return twin && hasRent(twin) && twin.rent !== line.rent ? { ...line, typedBefore: twin.rent } : line
  }
  const removed = [leading, following].flatMap((list) => list.removed ?? [])
  return withNewBidsOf(following, {
    ...leading,
    type: leading.type || following.type,
    lines: leading.lines.map(withOtherRent),
    removed: removed.filter((line, i) => removed.findIndex(({ lots }) => lots === line.lots) === i),
  })
}

/** The list that this device has put aside for an id. */
export function otherListOf(bidder: string): BidderList | undefined {
  return bidder.trim() === '' ? undefined : useOtherLists.getState().lists.find((list) => sameId(list.bidder, bidder))
}

/** Opens a list that was put aside, with the bids of the open list added to it. */
export function joinList(list: BidderList): void {
  useOtherLists.setState(({ lists }) => ({ lists: lists.filter((each) => each !== list) }))
  useList.setState(merged(inThisEdition(list), useList.getState()), true)
}

/** An earlier release of the page let a device keep several lists for one id. */
function mergeListsOfOneId(): void {
  const all = [useList.getState(), ...useOtherLists.getState().lists]
  const groups = [...groupBy(all, (list) => idKey(list.bidder) || list).values()]
  if (groups.length === all.length) return
  const [openList = EMPTY_LIST, ...lists] = groups.map((group) => group.map(inThisEdition).reduce(merged))
  useList.setState(openList, true)
  useOtherLists.setState({ lists })
}

mergeListsOfOneId()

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

/** The spaces that are open to the bidder, and whose reserve price is within his limit. */
export function useAffordable(): readonly Space[] {
  const type = useType()
  const limit = useList((list) => list.limit) ?? Infinity
  return useMemo(
    () => spacesFor(typesShownTo(type)).filter((space) => reservePrice(building, space) <= limit),
    [type, limit],
  )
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
  const bidderList = otherListOf(bidder)
  const isOpenListOfBidder = sameId(openList.bidder, bidder) || (openList.bidder.trim() === '' && !bidderList)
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
    // The slip of a later round shows which of them stand.
    removed: old.round === round ? old.removed : [],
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

export function setLines(lines: readonly ListLine[]): void {
  useList.setState({ lines })
}

export function forgetRemoved({ lots }: ListLine): void {
  useList.setState(({ removed = [] }) => ({ removed: removed.filter((line) => line.lots !== lots) }))
}

export function removeLine(line: ListLine): void {
  forgetRemoved(line)
  const { lines, removed = [] } = useList.getState()
  useList.setState({
    lines: lines.filter((each) => each !== line),
    removed: line.isNeverShown ? removed : [...removed, line],
  })
}

/** Notes that the list's bids are in a code on the screen, from where a desk may take them. */
export function noteCodeShown(): void {
  const { lines } = useList.getState()
  if (lines.some(({ isNeverShown }) => isNeverShown))
    setLines(lines.map((line) => ({ ...line, isNeverShown: undefined })))
}

/** Moves a line one place up, with a `step` of -1, or down. */
export function moveLine(index: number, step: -1 | 1): void {
  const { lines } = useList.getState()
  const moved = lines.toSpliced(index, 1).toSpliced(index + step, 0, assertDefined(lines[index]))
  useList.setState({ lines: moved, hasMoved: true })
}
