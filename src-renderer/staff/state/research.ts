import { usePreferences } from '@renderer/state/preferences'
import { hasFixedRounds } from '@shared/auction/designs'
import type { Setup } from '@shared/building/setup'

/** Whether an auction has one of the other designs, or advice on its slips. */
export function usesResearch(setup: Setup): boolean {
  return !hasFixedRounds(setup) || (setup.auction.guidance ?? 'none') !== 'none'
}

/** Whether to show the other designs, the prices per lot and the levels of advice. */
export function useShowsResearch(setup: Setup): boolean {
  return usePreferences(({ showsResearch }) => showsResearch) || usesResearch(setup)
}
