import { useEffect, useMemo } from 'react'
import { api } from '@renderer/state/api'
import { missingTypeFaults } from '@shared/auction/validation'
import type { Finding, FindingPlace, Readiness } from '@shared/building/findings'
import type { Setup } from '@shared/building/setup'
import { createAuctionStore, watchOpenAuction } from '../state/auction-store'
import { goTo } from '../state/navigation'
import { valueOrNotify } from '../state/notices'
import { useAuction } from '../state/session'
import { useEditable, useSetup } from './draft'
import { fitView, putToolAway, showFloor } from './editor-state'
import { showRules } from './sections'

export const useLastCheck = createAuctionStore<{ setup?: Setup; readiness?: Readiness }>({})

const useRunningCheck = createAuctionStore<{ setup?: Setup; answer?: Promise<Readiness | undefined> }>({})

/**
 * Checks a setup in the main process's solver thread. The last answer is reused for the same setup, unless `isPatient`
 * asks for a longer search.
 */
export async function checkReadiness(setup: Setup, isPatient = false): Promise<Readiness | undefined> {
  if (!isPatient && useLastCheck.getState().setup === setup) return useLastCheck.getState().readiness
  // A new check stops the one that runs, whose caller would be left without an answer.
  const running = useRunningCheck.getState()
  if (!isPatient && running.setup === setup) return running.answer
  const answer = runCheck(setup, isPatient)
  useRunningCheck.setState({ setup, answer })
  return answer.finally(() => useRunningCheck.getState().answer === answer && useRunningCheck.setState({}, true))
}

async function runCheck(setup: Setup, isPatient: boolean): Promise<Readiness | undefined> {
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

const PAUSE_MILLISECONDS = 400

/** Checks the draft whenever staff pause, while it can be changed and the answer `isShown`. The window needs this once. */
export function useReadyChecks(isShown: boolean): void {
  const setup = useSetup()
  const isWanted = useEditable() && isShown
  useEffect(() => {
    const timer = setTimeout(() => isWanted && void checkReadiness(setup), PAUSE_MILLISECONDS)
    return () => clearTimeout(timer)
  }, [setup, isWanted])
}

/** What the last check found, and whether the draft has changed since. Bidders whose type has gone come first. */
export function useReadiness(): { readiness?: Readiness; isStale: boolean; lacksTypes: boolean } {
  const setup = useSetup()
  const { setup: checkedSetup, readiness } = useLastCheck()
  const missingTypes = missingTypeFaults(useAuction(), setup).map((text): Finding => ({
    level: 'error',
    text,
    place: { field: 'bidderTypes' },
  }))
  return {
    readiness: readiness && { ...readiness, findings: [...missingTypes, ...readiness.findings] },
    isStale: checkedSetup !== setup,
    lacksTypes: missingTypes.length > 0,
  }
}

export function showPlace(place: FindingPlace): void {
  if ('field' in place) return showRules(place.field)
  goTo('building')
  putToolAway()
  showFloor(place.floor, place.lots)
  fitView()
}
