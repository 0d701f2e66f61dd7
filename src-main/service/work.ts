import type { Push, Work } from '@shared/api'

/** The one piece of work during which nothing can be recorded: a solve or a verification. */
export interface WorkSlot {
  readonly current: () => Work | null
  readonly run: <T>(first: Work, act: (signal: AbortSignal, report: (latest: Work) => void) => Promise<T>) => Promise<T>
  /** Resolves when the work has ended. */
  readonly stop: () => Promise<unknown>
}

const PROGRESS_MILLISECONDS = 150

export function createWorkSlot(push: (push: Push) => void): WorkSlot {
  let work: Work | null = null
  let stopper = new AbortController()
  let ended: Promise<unknown> = Promise.resolve()
  let throttle: NodeJS.Timeout | undefined

  const report = (latest: Work | null): void => {
    work = latest
    throttle ??= setTimeout(() => {
      throttle = undefined
      push({ type: 'work', work })
    }, PROGRESS_MILLISECONDS)
  }
  return {
    current: () => work,
    run: (first, act) => {
      stopper = new AbortController()
      report(first)
      const done = act(stopper.signal, report).finally(() => report(null))
      ended = done.catch(() => {})
      return done
    },
    stop: () => {
      stopper.abort()
      return ended
    },
  }
}
