import { minBy, sum } from '../basics/lists'
import type { Cents } from '../basics/units'
import type { Lot } from '../building/building'
import type { Space } from '../building/space'

/** A space that lies wholly within those picked before counts for this part of its gain. */
const WORTH_OF_A_REPEAT = 0.25

/**
 * Picks up to `count` gainful options, the best first, and avoids staking all on the same lots. `earlier` are the
 * spaces that the bidder has bid on already.
 */
export function spreadOut<T extends { readonly space: Space; readonly gain: Cents }>(
  options: readonly T[],
  count: number,
  earlier: readonly Space[] = [],
): T[] {
  const stakedLots = new Set<Lot>(earlier.flatMap(({ lots }) => lots))
  const worthOf = ({ space, gain }: T): number => {
    const overlap = sum(space.lots, (lot) => (stakedLots.has(lot) ? lot.area : 0)) / space.area
    return gain * (1 - (1 - WORTH_OF_A_REPEAT) * overlap)
  }
  const unpicked = new Set(options.filter(({ gain }) => gain > 0))
  const picked: T[] = []
  while (picked.length < count) {
    const next = minBy(unpicked, (option) => -worthOf(option))
    if (!next) break
    picked.push(next)
    unpicked.delete(next)
    for (const lot of next.space.lots) stakedLots.add(lot)
  }
  return picked
}
