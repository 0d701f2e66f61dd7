import { create } from 'zustand'
import type { Variant } from '@shared/explanation/simulation'

interface Plans {
  /** They hold copies of the rules in `of`, and so lapse when those change or another auction opens. */
  readonly variants?: { readonly of: string; readonly all: readonly Variant[] }
  readonly runs: number
  readonly isForResearchers: boolean
}

/** What the user has set on the Rehearsal screen. It lasts through a mock auction. */
export const usePlans = create<Plans>(() => ({ runs: 6, isForResearchers: false }))
