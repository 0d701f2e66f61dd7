import { assertDefined } from '@shared/basics/assert'
import { message, type Message } from '@shared/messages'
import { errorCodeOf, failureOf } from '../../system/disk'
import { logFault } from '../../system/log'

/** After this long over one step, a folder counts as one that does not answer. */
const SLOW_MILLISECONDS = 5_000

/** Runs one step on the folder's disk, and notices if that takes too long. */
export type Watch = <T>(step: Promise<T>) => Promise<T>

/** Does the work of one folder, so that a folder that hangs or throws holds up no other. */
export interface FolderWorker {
  /** Has one more pass made. It resolves when that is done or the folder does not answer, and never rejects. */
  readonly pass: () => Promise<void>
  /** Looks at the folder beside the passes. Null where that fails, or the folder does not answer. */
  readonly look: <T>(step: () => Promise<T>) => Promise<T | null>
}

export function problemOf(folder: string, error: unknown): Message {
  if (errorCodeOf(error) !== undefined) return assertDefined(failureOf(folder, error).problems[0])
  logFault('service', error)
  return message('app.fault', { cause: String(error) })
}

export function createFolderWorker(
  folder: string,
  runPass: (watch: Watch) => Promise<void>,
  onProblem: (problem: Message) => void,
): FolderWorker {
  let slowSteps = 0
  const waiters = new Set<() => void>()
  let queue = Promise.resolve()
  let pendingPasses = 0

  const watch: Watch = async (step) => {
    let isSlow = false
    const timer = setTimeout(() => {
      isSlow = true
      slowSteps++
      onProblem(message('backup.slow', { folder }))
      for (const wake of waiters) wake()
    }, SLOW_MILLISECONDS)
    return step.finally(() => {
      clearTimeout(timer)
      if (isSlow) slowSteps--
    })
  }
  const unlessSlow = <T>(work: () => Promise<T>): Promise<T | null> =>
    new Promise((resolve) => {
      if (slowSteps > 0) return resolve(null)
      const wake = (): void => resolve(null)
      waiters.add(wake)
      void work()
        .then(resolve, wake)
        .finally(() => waiters.delete(wake))
    })

  /** A file that changed under a pass is no reason for alarm, so a pass that fails is tried once more. */
  const runGuardedPass = (): Promise<void> =>
    runPass(watch)
      .catch(() => runPass(watch))
      .catch((error: unknown) => onProblem(problemOf(folder, error)))
      .finally(() => pendingPasses--)

  return {
    pass: async () => {
      // One pass runs at a time, and at most one more waits for it.
      if (pendingPasses < 2) {
        pendingPasses++
        queue = queue.then(runGuardedPass)
      }
      await unlessSlow(() => queue)
    },
    look: (step) => unlessSlow(() => watch(step())),
  }
}
