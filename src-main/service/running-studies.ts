import type { Api, Push } from '@shared/api'
import type { StudyAnswer, StudyQuestion, StudyName, StudyProgress } from '@shared/api/studies'
import type { Auction } from '@shared/auction/state'
import type { Result } from '@shared/messages/result'
import { checkSetup } from '../jobs/run-job'
import { levelsOf } from './levels'
import { decidedRound } from './round-studies'
import { studies } from './studies'

/** Studies run beside the auction and never hold it up. Starting one stops an earlier run of the same study. */
export interface RunningStudies extends Pick<Api, 'checkReadiness' | 'stopStudy'> {
  readonly run: <Name extends StudyName>(
    auction: Auction,
    name: Name,
    question: StudyQuestion<Name>,
  ) => Promise<Result<StudyAnswer<Name>>>
  /** Works out the last result's levels unasked, on all cores but one, until other work needs them. */
  readonly startLevels: (auction: Auction) => void
  readonly stopAll: () => Promise<unknown>
}

export function createRunningStudies(push: (push: Push) => void): RunningStudies {
  const controllers = new Map<StudyName | 'readiness', AbortController>()
  const restart = (name: StudyName | 'readiness'): AbortSignal => {
    const controller = new AbortController()
    controllers.get(name)?.abort()
    controllers.set(name, controller)
    return controller.signal
  }
  let backgroundLevels: Promise<unknown> = Promise.resolve()
  return {
    startLevels: (auction) => {
      const round = decidedRound(auction)
      if (round.ok && round.value.outcome?.objective !== null)
        backgroundLevels = levelsOf(auction, round.value, { signal: restart('levels') }, true)
    },
    run: (auction, name, question) => {
      const signal = restart(name)
      const onProgress = (progress: StudyProgress): void => {
        if (!signal.aborted) push({ type: 'headway', name, headway: progress })
      }
      return studies[name](auction, question, { signal, onProgress })
    },
    checkReadiness: async (setup, isPatient) => {
      const signal = restart('readiness')
      const readiness = await checkSetup(setup, signal, isPatient)
      return signal.aborted ? null : readiness
    },
    stopStudy: (name) => Promise.resolve(controllers.get(name)?.abort()),
    stopAll: () => {
      controllers.forEach((each) => each.abort())
      return backgroundLevels
    },
  }
}
