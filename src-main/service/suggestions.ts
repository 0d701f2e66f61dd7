import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import { estimateOf } from '@shared/basics/statistics'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import type { SmallChange } from '@shared/drawing/small-changes'
import type { Suggestions, Trial } from '@shared/explanation/simulation'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { runEach } from '../jobs/run-each'
import { runJob } from '../jobs/run-job'
import type { TrialResult } from '../rehearsal/trials'
import { STOPPED } from '../studies/stopped'
import { seedsNamed } from './allotment'
import { checkTrial } from './comparison'
import type { StudyOptions } from './round-studies'

/** Changes are chosen on one set of seeds and judged on another, or the luckiest would look the best. */
const CHOOSING_RUNS = 6
/** In a small building one bidder weighs more and a solve takes less, so it gets more runs. */
const JUDGING = { lotsInAll: 3_000, leastRuns: 24, mostRuns: 96 }
/** The usual length of the shortlist, to estimate progress before the list is known. */
const USUALLY_LISTED = 15
const MOST_JUDGED = 5
/** In percent. Of five changes that add nothing, this lets one through once in forty times. */
const CONFIDENCE = 99
/** Jobs are small so that the threads share the work and progress shows. */
const SEEDS_PER_JOB = 3

function judgingRunsFor(setup: Setup): number {
  const runs = Math.round(JUDGING.lotsInAll / buildingOf(setup).freeLots.length)
  return Math.min(JUDGING.mostRuns, Math.max(JUDGING.leastRuns, runs))
}

/** The small changes that add rent beyond chance, the best first. */
export async function suggestChanges(trial: Trial, { signal, onProgress }: StudyOptions): Promise<Result<Suggestions>> {
  const ready = await checkTrial(trial, signal)
  if (!ready.ok) return ready
  let done = 0
  /**
   * For each change, the result of each seed. An undefined change is the drawing as it is. `laterSolves` only serves
   * the total of the progress.
   */
  const tryAll = async (
    changes: readonly (SmallChange | undefined)[],
    seeds: readonly string[],
    laterSolves: number,
  ): Promise<Result<TrialResult[][]>> => {
    const batches = [...groupBy(seeds, (seed) => Math.floor(seeds.indexOf(seed) / SEEDS_PER_JOB)).values()]
    const jobs = changes.flatMap((change) => batches.map((batch) => ({ ...trial, change, seeds: batch })))
    const total = done + changes.length * seeds.length + laterSolves
    const results = await runEach('trials', jobs, signal, (job) => {
      done += jobs[job]?.seeds.length ?? 0
      onProgress?.({ done, total })
    })
    if (!results.ok) return results
    if (signal?.aborted) return STOPPED
    return ok(
      changes.map((_, i) =>
        results.value.slice(i * batches.length, (i + 1) * batches.length).flatMap((tried) => assertDefined(tried)),
      ),
    )
  }
  const gainsOver = (
    base: readonly TrialResult[],
    changes: readonly SmallChange[],
    tried: readonly TrialResult[][],
  ): Suggestions['found'] =>
    changes
      .map((change, i) => {
        const gains = base.map(
          (baseRun, run) => (tried[i]?.[run]?.allocation?.objective ?? 0) - (baseRun.allocation?.objective ?? 0),
        )
        return { change, gain: estimateOf(gains, CONFIDENCE) }
      })
      .sort((a, b) => b.gain.mean - a.gain.mean)

  const runs = judgingRunsFor(trial.setup)
  const judgingSolves = (MOST_JUDGED + 1) * runs
  const seeds = seedsNamed('choosing', CHOOSING_RUNS)
  const baseResults = await tryAll([undefined], seeds, USUALLY_LISTED * CHOOSING_RUNS + judgingSolves)
  if (!baseResults.ok) return baseResults
  const base = assertDefined(baseResults.value[0])
  const shortlist = await runJob('shortlist', { ...trial, seeds, tried: base }, { signal }, () => ({
    changes: [],
    priced: 0,
  }))
  if (!shortlist.ok) return shortlist
  const { changes, priced: triedCount } = shortlist.value
  const screened = await tryAll(changes, seeds, judgingSolves)
  if (!screened.ok) return screened
  const chosenChanges = gainsOver(base, changes, screened.value)
    .filter(({ gain }) => gain.mean > 0)
    .slice(0, MOST_JUDGED)
    .map(({ change }) => change)
  if (chosenChanges.length === 0)
    return base.some(({ allocation }) => allocation)
      ? ok({ tried: triedCount, runs: CHOOSING_RUNS, found: [] })
      : fail(message('suggest.noAllocation'))
  const judged = await tryAll([undefined, ...chosenChanges], seedsNamed('judging', runs), 0)
  if (!judged.ok) return judged
  const [unchanged = [], ...changed] = judged.value
  return ok({
    tried: triedCount,
    runs,
    found: gainsOver(unchanged, chosenChanges, changed).filter(({ gain }) => gain.mean > gain.margin),
  })
}
