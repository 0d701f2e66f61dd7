import type { Cents } from '../basics/units'
import type { Allocation } from './outcome'

/** How far the search for a round's allocation has come. */
export interface Progress {
  /** The highest total is sought first; `ties` applies the tie rules; `obstacles` finds why there is no allocation. */
  readonly stage: 'total' | 'ties' | 'obstacles'
  readonly fallback: number
  /** The best allocation so far. It has passed the exact check. */
  readonly best:
    (Allocation & { readonly objective: Cents; readonly totalRent: Cents; readonly lotterySum: number }) | null
  readonly bound: Cents | null
}
