import { sameId } from '@shared/basics/ids'
import { readCode, writeCode } from '@shared/bids/bid-code'
import { profileOf } from '@shared/bids/bidder'
import { readSavedList, writeSavedList, type SavedList } from '@shared/bids/saved-list'
import { asTyped } from '@shared/bids/typed-bid'
import { textIn } from '@shared/building/practice'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { confirm } from '../ui/ask'
import { words } from '../ui/language'
import { removeList, switchList, useList, useOtherLists, withNewBidsOf, type BidderList } from './list'
import { sortedAs } from './order'
import { building, edition, page, pageKey } from './page'

export function textOfList(list: BidderList): string {
  const { bidder, type, allOrNothing, round, standing } = list
  const slip =
    list.edition && writeCode(building, { kind: 'standing', round, bidder, ...profileOf(list), bids: standing })
  const lines = list.lines.map((line) => ({ ...line, isRaise: line.standing !== undefined }))
  return writeSavedList({
    of: pageKey,
    bidder,
    type,
    allOrNothing,
    round,
    slip,
    lines,
    hasMoved: list.hasMoved || undefined,
  })
}

/**
 * The list that a saved list holds. A slip of another edition says nothing of this auction, so that slip and its raises
 * are dropped.
 */
function listFrom({ bidder, type, allOrNothing, round, slip, lines, hasMoved }: SavedList): BidderList {
  const newBidLines = lines
    .filter(({ isRaise }) => !isRaise)
    .map(({ lots, rent, use, shaft, extras, ceiling }) => ({ lots, rent, use, shaft, extras, ceiling }))
  const read = slip === undefined ? undefined : readCode(building, slip)
  if (!read?.ok || read.value.kind !== 'standing')
    return { bidder, type, allOrNothing, round: read ? 1 : round, standing: [], lines: newBidLines }
  const standing = read.value.bids
  const raises = standing.map((bid) => {
    const typed = asTyped(bid, words())
    const { rent = '', ceiling } = lines.find(({ lots, isRaise }) => isRaise && lots === typed.lots) ?? {}
    return { ...typed, rent, ceiling, standing: bid }
  })
  const order = lines.map(({ lots }) => lots)
  return {
    bidder,
    ...profileOf(read.value),
    edition,
    round,
    standing,
    hasMoved,
    lines: sortedAs(order, [...raises, ...newBidLines]),
  }
}

/** Opens a saved list. A list of the same bidder on this device may be newer, so he is asked before it is replaced. */
export async function loadSavedList(text: string): Promise<Result<null>> {
  const read = readSavedList(text)
  if (!read.ok) return read
  const { t } = words()
  const [, kind, name = ''] = /^([^:]*):(.*)$/s.exec(read.value.of) ?? []
  if (!pageKey.startsWith(`${kind}:`)) return fail(textIn(page.setup, message('list.otherPage')))
  const otherNameQuestion = {
    title: t('list.otherName'),
    text: t('list.otherNameText', { name }),
    action: t('list.otherNameAction'),
  }
  if (read.value.of !== pageKey && !(await confirm(otherNameQuestion))) return ok(null)
  const savedList = listFrom(read.value)
  const isOfBidder = ({ bidder }: BidderList): boolean => sameId(bidder, savedList.bidder)
  const bidderLists = [useList.getState(), ...useOtherLists.getState().lists].filter(isOfBidder)
  const newerList = bidderLists.find(
    (list) => list.edition === edition && (savedList.edition === undefined || list.round > savedList.round),
  )
  const listToOpen = newerList ? withNewBidsOf(savedList, newerList) : savedList
  const isAtRisk =
    !newerList && bidderLists.some((list) => list.lines.length > 0 && textOfList(list) !== textOfList(listToOpen))
  const replaceQuestion = {
    title: t('list.replace'),
    text: t('list.replaceText'),
    action: t('list.replaceAction'),
    danger: true,
  }
  if (isAtRisk && !(await confirm(replaceQuestion))) return ok(null)
  if (isOfBidder(useList.getState())) removeList()
  useOtherLists.setState(({ lists }) => ({ lists: lists.filter((list) => !isOfBidder(list)) }))
  switchList(listToOpen)
  const isSlipLost = read.value.slip !== undefined && listToOpen.edition === undefined
  return isSlipLost ? fail(message('list.otherEdition')) : ok(null)
}
