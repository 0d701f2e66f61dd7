import { assertDefined } from '@shared/basics/assert'
import type { Bid } from '@shared/bids/bid'
import { bestDivision, divisionsOf } from '@shared/building/divisions'
import type { Space } from '@shared/building/space'
import type { Model } from '../solver/model'
import type { Choice } from '../solver/model/program'

/**
 * Where the lots alone decide, one pass over each floor's divisions gives the best choice that holds any bid.
 * Null where a floor has too many divisions.
 */
export function onePassOver({ building, placements, goals }: Model): ((bid: Bid) => Choice | null) | null {
  const floors = divisionsOf(building)
  if (floors.length < building.floors.filter(({ freeLots }) => freeLots.length > 0).length) return null
  const [best, columnOf] = [new Map<Space, number>(), new Map<Bid, number>()]
  const worth = (space: Space): number => goals.objective[best.get(space) ?? -1] ?? -Infinity
  placements.forEach(({ space, tenant }, column) => {
    if (assertDefined(goals.objective[column]) > worth(space)) best.set(space, column)
    if (tenant) columnOf.set(tenant.bid, column)
  })
  const passes = floors.map((divisions) => ({ floor: divisions.floor, ...bestDivision(divisions, worth) }))
  return (bid) => {
    if (!passes.some(({ losses }) => losses.has(bid.space))) return null
    return passes
      .flatMap(({ floor, parts }) => parts(floor === bid.space.floor ? bid.space : undefined))
      .map((space) => assertDefined(space === bid.space ? columnOf.get(bid) : best.get(space)))
  }
}
