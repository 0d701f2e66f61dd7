import { sameId } from '@shared/basics/ids'
import { readCode, writeCode } from '@shared/bids/bid-code'
import { profileOf } from '@shared/bids/bidder'
import { readSavedList, writeSavedList, type SavedList } from '@shared/bids/saved-list'
import { asTyped } from '@shared/bids/typed-bid'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { confirm } from '../ui/ask'
import { words } from '../ui/language'
import { removeList, switchList, useList, useOthers, type List } from './list'
import { building, edition, pageKey } from './page'

export function textOfList(list: List): string {
  const { bidder, type, allOrNothing, round, standing } = list
  const slip =
    list.edition && writeCode(building, { kind: 'standing', round, bidder, ...profileOf(list), bids: standing })
  const lines = list.lines.map((line) => ({ ...line, isRaise: line.standing !== undefined }))
  return writeSavedList({ of: pageKey, bidder, type, allOrNothing, round, slip, lines })
}

/**
 * The list that a saved list holds. A slip of another edition says nothing of this auction, so that slip and its raises
 * are dropped.
 */
function listFrom({ bidder, type, allOrNothing, round, slip, lines }: SavedList): List {
  const fresh = lines
    .filter(({ isRaise }) => !isRaise)
    .map(({ lots, rent, use, shaft, extras }) => ({ lots, rent, use, shaft, extras }))
  const read = slip === undefined ? undefined : readCode(building, slip)
  if (!read?.ok || read.value.kind !== 'standing')
    return { bidder, type, allOrNothing, round: read ? 1 : round, standing: [], lines: fresh }
  const standing = read.value.bids
  const raises = standing.map((bid) => {
    const typed = asTyped(bid, words())
    return {
      ...typed,
      rent: lines.find(({ lots, isRaise }) => isRaise && lots === typed.lots)?.rent ?? '',
      standing: bid,
    }
  })
  return { bidder, ...profileOf(read.value), edition, round, standing, lines: [...raises, ...fresh] }
}

/** `list`, with the new bids of `savedList` on spaces that it has no line for. */
function withNewBidsOf(kept: List, list: List): List {
  const added = kept.lines.filter(({ lots, standing }) => !standing && !list.lines.some((line) => line.lots === lots))
  return { ...list, lines: [...list.lines, ...added] }
}

/** Opens a saved list. A list of the same bidder on this device may be newer, so he is asked before it is replaced. */
export async function loadSavedList(text: string): Promise<Result<null>> {
  const read = readSavedList(text)
  if (!read.ok) return read
  const { t } = words()
  const [, kind, name = ''] = /^([^:]*):(.*)$/s.exec(read.value.of) ?? []
  if (!pageKey.startsWith(`${kind}:`)) return fail(message('list.otherPage'))
  const renamed = {
    title: t('list.otherName'),
    text: t('list.otherNameText', { name }),
    action: t('list.otherNameAction'),
  }
  if (read.value.of !== pageKey && !(await confirm(renamed))) return ok(null)
  const kept = listFrom(read.value)
  const isHis = ({ bidder }: List): boolean => sameId(bidder, kept.bidder)
  const own = [useList.getState(), ...useOthers.getState().lists].filter(isHis)
  const newer = own.find((list) => list.edition === edition && (kept.edition === undefined || list.round > kept.round))
  const saved = newer ? withNewBidsOf(kept, newer) : kept
  const isAtRisk = !newer && own.some((list) => list.lines.length > 0 && textOfList(list) !== textOfList(saved))
  const replacing = {
    title: t('list.replace'),
    text: t('list.replaceText'),
    action: t('list.replaceAction'),
    danger: true,
  }
  if (isAtRisk && !(await confirm(replacing))) return ok(null)
  if (isHis(useList.getState())) removeList()
  useOthers.setState(({ lists }) => ({ lists: lists.filter((list) => !isHis(list)) }))
  switchList(saved)
  const isSlipLost = read.value.slip !== undefined && saved.edition === undefined
  return isSlipLost ? fail(message('list.otherEdition')) : ok(null)
}
