import { sameId } from '@shared/basics/ids'
import type { NamedList } from '@shared/drawing/names'
import { message, type Message } from '@shared/messages'
import { useAuction } from '../state/session'
import { useStationeries } from '../state/stored-stationery'

/** What goes by the id of a bidder type or a use from outside the setup, in words. */
export function useDependants(list: NamedList, id: string): Message[] {
  const count = useAuction().bidders.all.filter(({ type }) => sameId(type, id)).length
  const usesWithText = useStationeries().flatMap(({ clausesByUse = {}, leases = [] }) => [
    ...Object.keys(clausesByUse),
    ...leases.flatMap(({ use }) => use ?? []),
  ])
  if (list === 'bidderTypes' && count > 0) return [message('loss.biddersOfType', { count })]
  return list === 'uses' && usesWithText.some((use) => sameId(use, id)) ? [message('loss.textOfUse')] : []
}
