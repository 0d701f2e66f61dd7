import { useMemo } from 'react'
import { crowdFaults, crowdFor, type Crowd } from '@shared/auction/state/crowd'
import type { Setup } from '@shared/building/setup'
import { watchOpenAuction } from './auction-store'
import { createSavedSetting } from './saved-setting'
import { getOpenAuction, useAuction } from './session'

export const savedCrowd = createSavedSetting(
  ({ crowd }) => crowd,
  ({ building }, crowd) => (crowd && crowdFaults(building, crowd).length === 0 ? { type: 'crowd-saved', crowd } : null),
)

export const setCrowd: (crowd: Crowd) => Promise<boolean> = savedCrowd.set

/** The bidders that staff assume for this auction. */
export function useCrowd(setup: Setup): Crowd {
  const { bidders } = useAuction()
  const crowd = savedCrowd.useValue()
  return useMemo(() => crowdFor(setup, crowd, bidders.all), [setup, crowd, bidders])
}

/**
 * Starts a study of simulated bidders. The default crowd changes with the building, so its first use records it:
 * figures from before and after a change of the building can then be compared.
 */
export async function startWithCrowd(crowd: Crowd, start: () => void): Promise<void> {
  const isStillOpen = watchOpenAuction()
  if (!getOpenAuction().auction.crowd) await setCrowd(crowd)
  if (isStillOpen()) start()
}
