import { useMemo } from 'react'
import { api } from '@renderer/state/api'
import type { Readiness } from '@shared/building/findings'
import type { Setup } from '@shared/building/setup'
import { createAuctionStore, watchOpenAuction } from '../state/auction-store'
import { valueOrNotify } from '../state/notices'

export const useLastCheck = createAuctionStore<{ setup?: Setup; readiness?: Readiness }>({})

/**
 * Checks a setup in the main process's solver thread. The last answer is reused for the same setup, unless `isPatient`
 * asks for a longer search.
 */
export async function checkReadiness(setup: Setup, isPatient = false): Promise<Readiness | undefined> {
  if (!isPatient && useLastCheck.getState().setup === setup) return useLastCheck.getState().readiness
  const isStillOpen = watchOpenAuction()
  const result = await api.checkReadiness(setup, isPatient)
  if (!isStillOpen()) return undefined
  const readiness = result ? valueOrNotify(result) : undefined
  if (readiness) useLastCheck.setState({ setup, readiness })
  return readiness
}

/** The lots of a floor that the last check found fault with. */
export function useFaultyLots(floor: number): ReadonlySet<string> {
  const { setup, readiness } = useLastCheck()
  return useMemo(
    () =>
      new Set(
        readiness?.findings
          .flatMap(({ level, place, alsoAt = [] }) => (level === 'error' ? [place, ...alsoAt] : []))
          .flatMap((place) => ('floor' in place && place.floor === floor ? place.lots : []))
          .flatMap((at) => setup?.floors[floor]?.lots[at]?.id ?? []),
      ),
    [setup, readiness, floor],
  )
}
