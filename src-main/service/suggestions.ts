import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import { estimateOf } from '@shared/basics/statistics'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import type { Change } from '@shared/drawing/small-changes'
import type { Suggestions, Trial } from '@shared/explanation/simulation'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { runEach } from '../jobs/run-each'
import { runJob } from '../jobs/run-job'
import type { Tried } from '../rehearsal/trials'
import { STOPPED } from '../studies/stopped'
import { seedsNamed } from './allotment'
import { checkTrial } from './comparison'
import type { StudyOptions } from './round-studies'

/** Changes are chosen on one set of seeds and judged on another, or the luckiest would look the best. */
const CHOOSING_RUNS = 6
/** In a small building one bidder weighs more and a solve takes less, so it gets more runs. */
const JUDGING = { lotsInAll: 3_000, leastRuns: 24, mostRuns: 96 }
const USUALLY_LISTED = 15
const MOST_JUDGED = 5
/** Of five changes that add nothing, this lets one through once in forty times. */
const CONFIDENCE = 99
/** So that the threads share the work, and progress shows. */
const SEEDS_A_JOB = 3

function judgingRunsFor(setup: Setup): number {
  const runs = Math.round(JUDGING.lotsInAll / buildingOf(setup).freeLots.length)
  return Math.min(JUDGING.mostRuns, Math.max(JUDGING.leastRuns, runs))
}

/** The small changes that add rent beyond chance, the best first. */
export async function suggest(trial: Trial, { signal, onProgress }: StudyOptions): Promise<Result<Suggestions>> {
  const ready = await checkTrial(trial, signal)
  if (!ready.ok) return ready
  let done = 0
  /** For each change, or the drawing as it is, what each seed comes to. `later` solves are still to follow. */
  const tryAll = async (
    changes: readonly (Change | undefined)[],
    seeds: readonly string[],
    later: number,
  ): Promise<Result<Tried[][]>> => {
    const batches = [...groupBy(seeds, (seed) => Math.floor(seeds.indexOf(seed) / SEEDS_A_JOB)).values()]
    const jobs = changes.flatMap((change) => batches.map((own) => ({ ...trial, change, seeds: own })))
    const total = done + changes.length * seeds.length + later
    const all = await runEach('trials', jobs, signal, (job) => {
      done += jobs[job]?.seeds.length ?? 0
      onProgress?.({ done, total })
    })
    if (!all.ok || signal?.aborted) return all.ok ? STOPPED : all
    return ok(
      changes.map((_, i) =>
        all.value.slice(i * batches.length, (i + 1) * batches.length).flatMap((tried) => assertDefined(tried)),
      ),
    )
  }
  const gainsOver = (
    base: readonly Tried[],
    changes: readonly Change[],
    tried: readonly Tried[][],
  ): Suggestions['found'] =>
    changes
      .map((change, i) => {
        const gains = base.map(
          (was, run) => (tried[i]?.[run]?.allocation?.objective ?? 0) - (was.allocation?.objective ?? 0),
        )
        return { change, gain: estimateOf(gains, CONFIDENCE) }
      })
      .sort((a, b) => b.gain.mean - a.gain.mean)

  const runs = judgingRunsFor(trial.setup)
  const judging = (MOST_JUDGED + 1) * runs
  const seeds = seedsNamed('choosing', CHOOSING_RUNS)
  const first = await tryAll([undefined], seeds, USUALLY_LISTED * CHOOSING_RUNS + judging)
  if (!first.ok) return first
  const base = assertDefined(first.value[0])
  const listed = await runJob('shortlist', { ...trial, seeds, tried: base }, { signal }, () => ({
    changes: [],
    priced: 0,
  }))
  if (!listed.ok) return listed
  const { changes, priced: tried } = listed.value
  const screened = await tryAll(changes, seeds, judging)
  if (!screened.ok) return screened
  const chosen = gainsOver(base, changes, screened.value)
    .filter(({ gain }) => gain.mean > 0)
    .slice(0, MOST_JUDGED)
    .map(({ change }) => change)
  if (chosen.length === 0)
    return base.some(({ allocation }) => allocation)
      ? ok({ tried, runs: CHOOSING_RUNS, found: [] })
      : fail(message('suggest.noAllocation'))
  const judged = await tryAll([undefined, ...chosen], seedsNamed('judging', runs), 0)
  if (!judged.ok) return judged
  const [was = [], ...changed] = judged.value
  return ok({
    tried,
    runs,
    found: gainsOver(was, chosen, changed).filter(({ gain }) => gain.mean > gain.margin),
  })
}
