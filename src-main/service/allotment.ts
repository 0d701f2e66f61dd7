import { keyOfLimit } from '@shared/allocation/limits'
import { assertDefined } from '@shared/basics/assert'
import { groupBy, mean, sum } from '@shared/basics/lists'
import { centsPerM2 } from '@shared/basics/units'
import type { Allotment } from '@shared/building/allotment'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { spaceByIds } from '@shared/building/space'
import type { Forecast, Trial } from '@shared/explanation/simulation'
import { ok, type Result } from '@shared/messages/result'
import { runEach } from '../jobs/run-each'
import { runJob } from '../jobs/run-job'
import { STOPPED } from '../studies/stopped'
import { checkTrial } from './comparison'
import type { StudyOptions } from './round-studies'

const FORECAST_RUNS = 10

export const seedsNamed = (name: string, count: number): string[] =>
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
