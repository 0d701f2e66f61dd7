import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import { differenceOf, type Series } from '@shared/basics/statistics'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { withChange, type SmallChange } from '@shared/drawing/small-changes'
import { rentGain } from '@shared/explanation/estimates'
import { countCancelled, type Suggestions, type Trial } from '@shared/explanation/simulation'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { runEach } from '../jobs/run-each'
import { runJob } from '../jobs/run-job'
import type { TrialResult } from '../rehearsal/trials'
import { STOPPED } from '../studies/stopped'
import { adviceRun, checkTrial, simulateAll } from './comparison'
import type { StudyOptions } from './round-studies'

/** Changes are sifted on other seeds than they are judged on, or the luckiest would look the best. */
const SIFTING_SEEDS = Array.from({ length: 6 }, (_, i) => `sifting ${i + 1}`)
/** In a small building one bidder weighs more and a run takes less, so it gets more runs. */
const JUDGING = { lotsInAll: 1_000, leastRuns: 20, mostRuns: 40 }
/** The usual length of the shortlist, to estimate progress before the list is known. */
const USUALLY_LISTED = 15
const MOST_JUDGED = 3
/** In percent. Of three changes that add nothing, this lets one through less than once in sixty times. */
const CONFIDENCE = 99
/** With a larger part of the auctions cancelled, too few are left to judge by. */
const MOST_CANCELLED = 0.75
/** Jobs are small so that the threads share the work and progress shows. */
const SEEDS_PER_JOB = 3

function judgingRunsFor(setup: Setup): number {
  const runs = Math.round(JUDGING.lotsInAll / buildingOf(setup).freeLots.length)
  return Math.min(JUDGING.mostRuns, Math.max(JUDGING.leastRuns, runs))
}

/** For each change, the result of each seed. An undefined change is the drawing as it is. */
async function tryAll(
  trial: Trial,
  changes: readonly (SmallChange | undefined)[],
  signal: AbortSignal | undefined,
  onSolved: (count: number) => void,
): Promise<Result<TrialResult[][]>> {
  const batches = [
    ...groupBy(SIFTING_SEEDS, (seed) => Math.floor(SIFTING_SEEDS.indexOf(seed) / SEEDS_PER_JOB)).values(),
  ]
  const jobs = changes.flatMap((change) => batches.map((seeds) => ({ ...trial, change, seeds })))
  const results = await runEach('trials', jobs, signal, () => onSolved(SEEDS_PER_JOB))
  if (!results.ok) return results
  if (signal?.aborted) return STOPPED
  return ok(
    changes.map((_, i) =>
      results.value.slice(i * batches.length, (i + 1) * batches.length).flatMap((tried) => assertDefined(tried)),
    ),
  )
}

/** The changes that quick trials find the most promising, and how many were tried. */
async function siftChanges(
  trial: Trial,
  signal: AbortSignal | undefined,
  onSolved: (count: number) => void,
): Promise<Result<{ changes: SmallChange[]; tried: number }>> {
  const baseResults = await tryAll(trial, [undefined], signal, onSolved)
  if (!baseResults.ok) return baseResults
  const base = assertDefined(baseResults.value[0])
  if (!base.some(({ allocation }) => allocation)) return fail(message('suggest.noAllocation'))
  const screening = { ...trial, seeds: SIFTING_SEEDS, tried: base }
  const shortlist = await runJob('shortlist', screening, { signal }, () => ({ changes: [], priced: 0 }))
  if (!shortlist.ok) return shortlist
  const screened = await tryAll(trial, shortlist.value.changes, signal, onSolved)
  if (!screened.ok) return screened
  const totalsOf = (tried: readonly TrialResult[] = []): Series =>
    tried.map(({ allocation }) => allocation?.objective ?? null)
  const changes = shortlist.value.changes
    .map((change, i) => ({ change, gain: differenceOf(totalsOf(base), totalsOf(screened.value[i]), CONFIDENCE).mean }))
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain)
    .slice(0, MOST_JUDGED)
    .map(({ change }) => change)
  return ok({ changes, tried: shortlist.value.priced })
}

/** The small changes that add rent beyond chance, in the same auctions as a comparison plays. The best come first. */
export async function suggestChanges(trial: Trial, { signal, onProgress }: StudyOptions): Promise<Result<Suggestions>> {
  const ready = await checkTrial(trial, signal)
  if (!ready.ok) return ready
  const runs = judgingRunsFor(trial.setup)
  let siftingSolves = 0
  const usualTotal = (USUALLY_LISTED + 1) * SIFTING_SEEDS.length + (MOST_JUDGED + 1) * runs
  const sifted = await siftChanges(trial, signal, (count) =>
    onProgress?.({ done: (siftingSolves += count), total: usualTotal }),
  )
  if (!sifted.ok) return sifted
  const { changes, tried } = sifted.value
  if (changes.length === 0) return ok({ tried, runs: 0, found: [] })
  const setups = [trial.setup, ...changes.map((change) => assertDefined(withChange(trial.setup, change)))]
  const judged = await simulateAll(
    setups.flatMap((setup) => Array.from({ length: runs }, (_, seed) => adviceRun(trial, setup, seed))),
    {
      signal,
      onProgress: ({ done, total }) => onProgress?.({ done: siftingSolves + done, total: siftingSolves + total }),
    },
  )
  if (!judged.ok) return judged
  if (signal?.aborted) return STOPPED
  const [unchanged = [], ...changed] = setups.map((_, i) =>
    judged.value.slice(i * runs, (i + 1) * runs).map((measures) => assertDefined(measures)),
  )
  if (countCancelled(unchanged) > MOST_CANCELLED * runs) return fail(message('suggest.noAllocation'))
  const found = changes.flatMap((change, i) => {
    const changedRuns = assertDefined(changed[i])
    const gain = rentGain(unchanged, changedRuns)
    return gain.mean > rentGain(unchanged, changedRuns, CONFIDENCE).margin ? { change, gain } : []
  })
  return ok({ tried, runs, found: found.sort((a, b) => b.gain.mean - a.gain.mean) })
}
