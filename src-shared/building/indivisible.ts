import { memoized } from '../basics/lists'
import { ExactCover } from './exact-cover'
import type { Layout, LotSet } from './layout'

/** For one space. One that takes more is kept with the indivisible ones, which costs time and changes no answer. */
const MAX_STEPS = 20_000

/** Those of these sets that cannot be divided into smaller ones of them, smallest first. */
export function indivisibleAmong({ lots }: Layout, sets: readonly LotSet[]): LotSet[] {
  const smaller = new ExactCover(lots.length)
  const found: LotSet[] = []
  for (const set of sets.toSorted((a, b) => a.length - b.length)) {
    if (Array.isArray(smaller.divide(set, MAX_STEPS))) continue
    smaller.add(set)
    found.push(set)
  }
  return found
}

/** Lots can be divided into valid spaces exactly when they can be divided into these, and these are few. */
export const indivisibleSets = memoized((layout: Layout): readonly LotSet[] => indivisibleAmong(layout, layout.sets))
