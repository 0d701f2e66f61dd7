import type { Api, Push } from '@shared/api'
import type { Answer, Question, StudyName, StudyProgress } from '@shared/api/studies'
import type { Auction } from '@shared/auction/state'
import type { Result } from '@shared/messages/result'
import { checkSetup } from '../jobs/run-job'
import { levelsOf } from './levels'
import { decidedRound } from './round-studies'
import { studies } from './studies'

/** What runs beside the auction and never holds it up. Each stops an earlier run of its own kind. */
export interface RunningStudies extends Pick<Api, 'checkReadiness' | 'stopStudy'> {
  readonly run: <Name extends StudyName>(
    auction: Auction,
    name: Name,
    question: Question<Name>,
  ) => Promise<Result<Answer<Name>>>
  /** Works out the last result's levels unasked, on all cores but one, until other work needs them. */
  readonly startLevels: (auction: Auction) => void
  readonly stopAll: () => Promise<unknown>
}

export function createRunningStudies(push: (push: Push) => void): RunningStudies {
  const running = new Map<StudyName | 'readiness', AbortController>()
  const restart = (name: StudyName | 'readiness'): AbortSignal => {
    const own = new AbortController()
    running.get(name)?.abort()
    running.set(name, own)
    return own.signal
  }
  let levels: Promise<unknown> = Promise.resolve()
  return {
    startLevels: (auction) => {
      const round = decidedRound(auction)
      if (round.ok && round.value.outcome?.objective !== null)
        levels = levelsOf(auction, round.value, { signal: restart('levels') }, true)
    },
    run: (auction, name, question) => {
      const signal = restart(name)
      const onProgress = (headway: StudyProgress): void => {
        if (!signal.aborted) push({ type: 'headway', name, headway })
      }
      return studies[name](auction, question, { signal, onProgress })
    },
    checkReadiness: async (setup, isPatient) => {
      const signal = restart('readiness')
      const readiness = await checkSetup(setup, signal, isPatient)
      return signal.aborted ? null : readiness
    },
    stopStudy: (name) => Promise.resolve(running.get(name)?.abort()),
    stopAll: () => {
      running.forEach((each) => each.abort())
      return levels
    },
  }
}
