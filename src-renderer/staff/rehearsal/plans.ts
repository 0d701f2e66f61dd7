import { create } from 'zustand'
import type { Variant } from '@shared/api/rehearsal'
import { usualCrowd, type Crowd } from '@shared/auction/state/crowd'
import type { Setup } from '@shared/building/setup'

interface Plans {
  readonly crowd?: Crowd
  /** They hold copies of the rules in `of`, and so lapse when those change or another auction opens. */
  readonly variants?: { readonly of: string; readonly all: readonly Variant[] }
  readonly runs: number
}

/** What the user has set on the Rehearsal screen. It lasts through a mock auction. */
export const usePlans = create<Plans>(() => ({ runs: 6 }))

/** The crowd, fitted to the types that the rules have now. */
export function useCrowd(setup: Setup): Crowd {
  const own = usePlans(({ crowd }) => crowd)
  const usual = usualCrowd(setup)
  return {
    bidders: own?.bidders ?? usual.bidders,
    types: usual.types.map((type) => own?.types.find(({ id }) => id === type.id) ?? type),
  }
}

export function letterOf(variant: number): string {
  return String.fromCharCode(65 + variant)
}
