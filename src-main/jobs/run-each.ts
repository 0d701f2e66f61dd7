import { availableParallelism } from 'node:os'
import { ok, type Result } from '@shared/messages/result'
import type { InputOf, OutputOf, ProgressOf } from './jobs'
import { runJob } from './run-job'

const MOST_THREADS = 4

/** The jobs that take a list, and report one result for each item in turn. */
type ListJob = 'simulate' | 'trials'

/** Shares the items among the cores, and gives their results in order. An item that was stopped has none. */
export async function runEach<Name extends ListJob>(
  name: Name,
  items: InputOf<Name>,
  signal: AbortSignal | undefined,
  onDone: (item: number) => void,
): Promise<Result<(ProgressOf<Name> | undefined)[]>> {
  const allItems: readonly unknown[] = items
  const threads = Math.min(allItems.length, availableParallelism(), MOST_THREADS)
  const itemResults = allItems.map((): ProgressOf<Name> | undefined => undefined)
  const jobResults = await Promise.all(
    Array.from({ length: threads }, (_, thread) => {
      let itemIndex = thread
      const onProgress = (result: ProgressOf<Name>): void => {
        itemResults[itemIndex] = result
        onDone(itemIndex)
        itemIndex += threads
      }
      const itemsOfThread = allItems.filter((_, i) => i % threads === thread) as InputOf<Name>
      return runJob(name, itemsOfThread, { signal, onProgress }, () => undefined as OutputOf<Name>)
    }),
  )
  return jobResults.find((result) => !result.ok) ?? ok(itemResults)
}
