import { keyOfLimit } from '@shared/allocation/limits'
import { assertDefined } from '@shared/basics/assert'
import { groupBy, mean, sum } from '@shared/basics/lists'
import { estimateOf } from '@shared/basics/statistics'
import { centsPerM2 } from '@shared/basics/units'
import type { Allotment } from '@shared/building/allotment'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { spaceByIds } from '@shared/building/space'
import type { Change } from '@shared/drawing/small-changes'
import type { Forecast, Suggestions, Trial } from '@shared/explanation/simulation'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { runEach } from '../jobs/run-each'
import { runJob } from '../jobs/run-job'
import type { Tried } from '../rehearsal/trials'
import { checkTrial } from './comparison'
import type { StudyOptions } from './round-studies'

const STOPPED = fail(message('study.stopped'))
const FORECAST_RUNS = 10
/** Changes are chosen on one set of seeds and judged on another, or the luckiest would look the best. */
const SEEDS = { choosing: 6, judging: 24 }
const USUALLY_LISTED = 15
const MOST_JUDGED = 5
/** Of five changes that add nothing, this lets one through once in forty times. */
const CONFIDENCE = 99
/** So that the threads share the work, and progress shows. */
const SEEDS_A_JOB = 3

const seedsNamed = (name: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => `${name} ${i + 1}`)

export async function allotmentOf(setup: Setup, { signal }: StudyOptions): Promise<Result<Allotment>> {
  const found = await runJob('allotment', setup, { signal }, () => STOPPED)
  return found.ok ? found.value : found
}

export async function forecast(
  { setup, crowd }: Trial,
  { signal, onProgress }: StudyOptions,
): Promise<Result<Forecast>> {
  const ready = await checkTrial({ setup, crowd }, signal)
  if (!ready.ok) return ready
  let done = 0
  const seeds = seedsNamed('forecast', FORECAST_RUNS)
  const all = await runEach(
    'forecasts',
    seeds.map((seed) => ({ setup, crowd, seed })),
    signal,
    () => onProgress?.({ done: ++done, total: seeds.length }),
  )
  if (!all.ok) return all
  const runs = all.value.flatMap((run) => run ?? [])
  if (runs.length === 0) return STOPPED
  const building = buildingOf(setup)
  const allocated = runs.filter(({ outcome }) => outcome.objective !== null)
  const rents = groupBy(
    allocated
      .flatMap(({ outcome }) => outcome.winners)
      .flatMap(({ lots, rent }) => lots.map((id) => ({ id, rent: centsPerM2(rent, spaceByIds(building, lots).area) }))),
    ({ id }) => id,
  )
  const costs = [
    ...groupBy(
      allocated.flatMap((run) => run.costs),
      ({ limit }) => keyOfLimit(limit),
    ).values(),
  ].map((own) => ({
    limit: assertDefined(own[0]).limit,
    cost: Math.round(sum(own, ({ cost }) => cost) / allocated.length),
  }))
  return ok({
    runs: runs.length,
    cancelled: runs.length - allocated.length,
    obstacles: runs.find(({ outcome }) => outcome.objective === null)?.outcome.obstacles ?? [],
    lots: (allocated.length > 0 ? building.freeLots : []).map(({ id }) => {
      const own = rents.get(id)?.map(({ rent }) => rent) ?? []
      return { id, vacancy: 100 * (1 - own.length / allocated.length), rent: mean(own) }
    }),
    costs: costs.sort((a, b) => b.cost - a.cost),
  })
}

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
    const all = await runEach('trials', jobs, signal, (job) =>
      onProgress?.({ done: (done += jobs[job]?.seeds.length ?? 0), total }),
    )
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

  const judging = (MOST_JUDGED + 1) * SEEDS.judging
  const seeds = seedsNamed('choosing', SEEDS.choosing)
  const first = await tryAll([undefined], seeds, USUALLY_LISTED * SEEDS.choosing + judging)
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
      ? ok({ tried, runs: SEEDS.choosing, found: [] })
      : fail(message('suggest.noAllocation'))
  const judged = await tryAll([undefined, ...chosen], seedsNamed('judging', SEEDS.judging), 0)
  if (!judged.ok) return judged
  const [was = [], ...changed] = judged.value
  return ok({
    tried,
    runs: SEEDS.judging,
    found: gainsOver(was, chosen, changed).filter(({ gain }) => gain.mean > gain.margin),
  })
}
