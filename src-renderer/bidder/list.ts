import { joinIds, sameId } from '@shared/basics/ids'
import type { Verdict } from '@shared/bids/admission'
import { readCode, type SlipBid, type Standing } from '@shared/bids/bid-code'
import { judgeSheet, type SheetLine } from '@shared/bids/desk-sheet'
import { biddingOnPage } from '@shared/bids/page-data'
import { asTyped } from '@shared/bids/typed-bid'
import type { BidderType } from '@shared/building/setup'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { words } from '../ui/language'
import { building, edition, page } from './page'
import { keptStore } from './storage'

/** A bidder's own list, as his browser keeps it. */
interface List extends Pick<Standing, 'bidder' | 'type' | 'allOrNothing' | 'round'> {
  /** The edition of the slip. A later auction of the same building has another. */
  readonly edition?: string
  /** From the code on his slip. */
  readonly standing: readonly SlipBid[]
  /** His new bids and raises, as he typed them. */
  readonly lines: readonly SheetLine[]
}

export const EMPTY_LIST: List = { bidder: '', type: '', allOrNothing: false, round: 1, standing: [], lines: [] }

export const useList = keptStore('list', EMPTY_LIST)

const kept = useList.getState()
if (kept.edition !== undefined && kept.edition !== edition)
  useList.setState({ edition, round: 1, standing: [], lines: kept.lines.filter(({ standing }) => !standing) })

/** Nothing until he has given his type. */
export function useType(): BidderType | undefined {
  return building.types.find(useList((list) => list.type))
}

/** Loads the code of a form or slip. What he typed stays, but for the raises of an earlier round. */
export function loadCode(text: string): Result<Standing> {
  const read = readCode(building, text)
  if (!read.ok) return read
  if (read.value.kind !== 'standing') return fail(message('page.notSlipCode'))
  const { bidder, type, allOrNothing, round, bids } = read.value
  const old = useList.getState()
  // An id that he typed himself may be mistyped; one from a slip is someone else's.
  const isHis = old.standing.length === 0 || sameId(old.bidder, bidder)
  if (isHis && old.standing.length > 0 && round < old.round)
    return fail(message('page.oldSlip', { its: round, ours: old.round }))
  const typed = isHis && old.round === round ? old.lines : []
  const raises = bids.map((bid): SheetLine => ({
    ...asTyped(bid, words()),
    rent: typed.find(({ lots }) => lots === joinIds(bid.lots))?.rent ?? '',
    standing: bid,
  }))
  const others = (isHis ? old.lines : []).filter(
    ({ lots, standing }) => !standing && !raises.some((raise) => raise.lots === lots),
  )
  useList.setState({ edition, bidder, type, allOrNothing, round, standing: bids, lines: [...raises, ...others] })
  return ok(read.value)
}

export function setLines(lines: readonly SheetLine[]): void {
  useList.setState({ lines })
}

/** The verdict on each of these lines, by the checks of the desk. */
export function judgeLines(list: List, lines: readonly SheetLine[]): (Verdict | null)[] {
  const { type, allOrNothing, round, standing } = list
  // He may look round before he has an id.
  const bidder = list.bidder.trim() || '?'
  const bids = standing.map((bid) => ({ ...bid, bidder }))
  return judgeSheet(
    biddingOnPage(page, { round, bidders: [{ id: bidder, name: '', type, allOrNothing }], excluded: [], bids }),
    { bidder, lines },
  )
}
