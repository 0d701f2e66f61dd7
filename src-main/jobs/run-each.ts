import { availableParallelism } from 'node:os'
import { ok, type Result } from '@shared/messages/result'
import type { InputOf, OutputOf, ProgressOf } from './jobs'
import { runJob } from './run-job'

const MOST_THREADS = 4

/** The jobs that take a list, and report one result for each item in turn. */
type ListJob = 'simulate' | 'trials' | 'forecasts'

/** The result of each item, in order, on all cores. One that was stopped has none. */
export async function runEach<Name extends ListJob>(
  name: Name,
  items: InputOf<Name>,
  signal: AbortSignal | undefined,
  onDone: (item: number) => void,
): Promise<Result<(ProgressOf<Name> | undefined)[]>> {
  const all: readonly unknown[] = items
  const threads = Math.min(all.length, availableParallelism(), MOST_THREADS)
  const found = all.map((): ProgressOf<Name> | undefined => undefined)
  const results = await Promise.all(
    Array.from({ length: threads }, (_, thread) => {
      let next = thread
      const onProgress = (result: ProgressOf<Name>): void => {
        found[next] = result
        onDone(next)
        next += threads
      }
      const own = all.filter((_, i) => i % threads === thread) as InputOf<Name>
      return runJob(name, own, { signal, onProgress }, () => undefined as OutputOf<Name>)
    }),
  )
  return results.find((result) => !result.ok) ?? ok(found)
}
