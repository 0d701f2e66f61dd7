import { useMemo } from 'react'
import { crowdFaults, crowdFor, type Crowd } from '@shared/auction/state/crowd'
import type { Setup } from '@shared/building/setup'
import { createAuctionStore, watchOpenAuction } from './auction-store'
import { getOpenAuction, record, useOpenAuction } from './session'
import type { Study } from './studies'

/**
 * A crowd that staff are changing, and that may have faults or be unrecorded. `path` is the file that it was typed for,
 * so that a rehearsal does not show the real auction's.
 */
export const useTypedCrowd = createAuctionStore<{ path?: string; crowd?: Crowd }>({}, { outlastsRehearsal: true })

/** The bidders that staff assume for this auction. */
export function useCrowd(setup: Setup): Crowd {
  const { path, auction } = useOpenAuction()
  const typedCrowd = useTypedCrowd((state) => (state.path === path ? state.crowd : undefined))
  return useMemo(() => crowdFor(setup, typedCrowd ?? auction.crowd), [setup, typedCrowd, auction.crowd])
}

let lastSave = Promise.resolve(true)

/** Shows the crowd at once, and records it if it has no faults. Changes are recorded one after the other. */
export function setCrowd(crowd: Crowd): Promise<boolean> {
  const { path, auction } = getOpenAuction()
  useTypedCrowd.setState({ path, crowd })
  if (crowdFaults(auction.building, crowd).length > 0) return Promise.resolve(false)
  const isStillOpen = watchOpenAuction()
  lastSave = lastSave.then(() => isStillOpen() && record({ type: 'crowd-saved', crowd }))
  return lastSave
}

/**
 * Starts a study of simulated bidders. The default crowd changes with the building, so its first use records it:
 * figures from before and after a change of the building can then be compared.
 */
export async function startStudyWithCrowd(crowd: Crowd, { start }: Study<unknown>): Promise<void> {
  const isStillOpen = watchOpenAuction()
  if (!getOpenAuction().auction.crowd) await setCrowd(crowd)
  if (isStillOpen()) start()
}
