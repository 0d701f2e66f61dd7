import { sameId } from '../basics/ids'
import type { NamedList } from '../drawing/names'
import type { Auction } from './state'

/**
 * Whether something outside the setup goes by the id of a bidder type, use or utility: a bidder, a text or a Word file
 * for one use, or a paper that bidders were given, whose edition follows from all ids.
 */
export function isIdInUse({ bidders, stationery, issued }: Auction, list: NamedList, id: string): boolean {
  const { clausesByUse = {}, leases = [] } = stationery
  const idsInUse = {
    bidderTypes: bidders.all.map(({ type }) => type),
    uses: [...Object.keys(clausesByUse), ...leases.flatMap(({ use }) => use ?? [])],
    utilities: [],
  }
  return Object.keys(issued).length > 0 || idsInUse[list].some((other) => sameId(other, id))
}
