import type { Push, SolverWork } from '@shared/api'

/** The one piece of work during which nothing can be recorded: a solve or a verification. */
export interface WorkSlot {
  readonly current: () => SolverWork | null
  readonly run: <T>(
    initialWork: SolverWork,
    act: (signal: AbortSignal, report: (latest: SolverWork) => void) => Promise<T>,
  ) => Promise<T>
  /** Resolves when the work has ended. */
  readonly stop: () => Promise<unknown>
}

const PROGRESS_MILLISECONDS = 150

export function createWorkSlot(push: (push: Push) => void): WorkSlot {
  let work: SolverWork | null = null
  let controller = new AbortController()
  let workEnded: Promise<unknown> = Promise.resolve()
  let pushTimer: NodeJS.Timeout | undefined

  const report = (latest: SolverWork | null): void => {
    work = latest
    pushTimer ??= setTimeout(() => {
      pushTimer = undefined
      push({ type: 'work', work })
    }, PROGRESS_MILLISECONDS)
  }
  return {
    current: () => work,
    run: (initialWork, act) => {
      controller = new AbortController()
      report(initialWork)
      const result = act(controller.signal, report).finally(() => report(null))
      workEnded = result.catch(() => {})
      return result
    },
    stop: () => {
      controller.abort()
      return workEnded
    },
  }
}
