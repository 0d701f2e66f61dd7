import { useEffect } from 'react'
import { api } from '@renderer/state/api'
import type { StudyAnswer, StudyQuestion, StudyName, StudyProgress } from '@shared/api/studies'
import type { Result } from '@shared/messages/result'
import { createAuctionStore, watchOpenAuction } from './auction-store'

interface StudyRun<Found> {
  /** The question, and the state of the auction that it is about. */
  readonly key: string
  readonly busy: boolean
  readonly progress?: StudyProgress
  readonly result?: Result<Found>
}

/** The latest run of each study. A run goes on, and its answer stays, while the user is on another screen. */
export const useStudyRuns = createAuctionStore<{ [Name in StudyName]?: StudyRun<StudyAnswer<Name>> }>({})

export function noteStudyProgress(name: StudyName, progress: StudyProgress): void {
  const run = useStudyRuns.getState()[name]
  const levels = progress.levels && [...(run?.progress?.levels ?? []), ...progress.levels]
  if (run?.busy) useStudyRuns.setState({ [name]: { ...run, progress: { ...progress, levels } } })
}

export function studyKeyOf(question: StudyQuestion<StudyName>, version: unknown): string {
  return JSON.stringify([question, version])
}

export async function runStudy(name: StudyName, key: string): Promise<void> {
  const isStillOpen = watchOpenAuction()
  useStudyRuns.setState({ [name]: { key, busy: true } })
  const result = await api.study(name, (JSON.parse(key) as [StudyQuestion<StudyName>])[0])
  if (isStillOpen() && useStudyRuns.getState()[name]?.key === key)
    useStudyRuns.setState({ [name]: { key, busy: false, result } })
}

export interface Study<Found> extends Partial<StudyRun<Found>> {
  readonly answer?: Found
  /** The study is still working on an earlier question. */
  readonly isBusyWithOther: boolean
  readonly start: () => void
  readonly stop: () => unknown
}

/** The study of a question. Its answer lapses when `version` changes. With `eager`, the study starts by itself. */
export function useStudy<Name extends StudyName>(
  name: Name,
  question: StudyQuestion<Name> | null,
  version: unknown,
  eager = false,
): Study<StudyAnswer<Name>> {
  const key = question && studyKeyOf(question, version)
  const latestRun = useStudyRuns((runs) => runs[name]) as StudyRun<StudyAnswer<Name>> | undefined
  const matchingRun = latestRun?.key === key ? latestRun : undefined
  useEffect(() => {
    if (eager && key && useStudyRuns.getState()[name]?.key !== key) void runStudy(name, key)
  }, [eager, key, name])
  return {
    ...matchingRun,
    answer: matchingRun?.result?.ok ? matchingRun.result.value : undefined,
    isBusyWithOther: latestRun?.busy === true && !matchingRun,
    start: () => {
      if (key) void runStudy(name, key)
    },
    stop: () => api.stopStudy(name),
  }
}
