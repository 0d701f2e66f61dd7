import { memoized } from '../basics/lists'
import { ExactCover } from './exact-cover'
import type { Layout, LotSet } from './layout'

/** The steps for one space. A space that needs more counts as indivisible, which costs time but changes no answer. */
const MAX_STEPS = 20_000

/** The sets that cannot be divided into smaller ones from the same list, smallest first. */
export function indivisibleAmong({ lots }: Layout, sets: readonly LotSet[]): LotSet[] {
  const smaller = new ExactCover(lots.length)
  const indivisible: LotSet[] = []
  for (const set of sets.toSorted((a, b) => a.length - b.length)) {
    if (Array.isArray(smaller.divide(set, MAX_STEPS))) continue
    smaller.add(set)
    indivisible.push(set)
  }
  return indivisible
}

/**
 * Lots can be divided into valid spaces exactly when they can be divided into indivisible ones, of which there are few.
 */
export const indivisibleSets = memoized((layout: Layout): readonly LotSet[] => indivisibleAmong(layout, layout.sets))
