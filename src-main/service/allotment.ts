import { keyOfLimit } from '@shared/allocation/limits'
import { assertDefined } from '@shared/basics/assert'
import { nearestCents } from '@shared/basics/cents'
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
  const jobResult = await runJob('allotment', setup, { signal }, () => STOPPED)
  if (!jobResult.ok) return jobResult
  return jobResult.value
}

export async function forecast(
  { setup, crowd }: Trial,
  { signal, onProgress }: StudyOptions,
): Promise<Result<Forecast>> {
  const ready = await checkTrial({ setup, crowd }, signal)
  if (!ready.ok) return ready
  let done = 0
  const seeds = seedsNamed('forecast', FORECAST_RUNS)
  const results = await runEach(
    'forecasts',
    seeds.map((seed) => ({ setup, crowd, seed })),
    signal,
    () => onProgress?.({ done: ++done, total: seeds.length }),
  )
  if (!results.ok) return results
  const runs = results.value.flatMap((run) => run ?? [])
  if (runs.length === 0) return STOPPED
  const building = buildingOf(setup)
  const allocatedRuns = runs.filter(({ outcome }) => outcome.objective !== null)
  const rentsByLot = groupBy(
    allocatedRuns
      .flatMap(({ outcome }) => outcome.winners)
      .flatMap(({ lots, rent }) => lots.map((id) => ({ id, rent: centsPerM2(rent, spaceByIds(building, lots).area) }))),
    ({ id }) => id,
  )
  const costs = [
    ...groupBy(
      allocatedRuns.flatMap((run) => run.costs),
      ({ limit }) => keyOfLimit(limit),
    ).values(),
  ].map((costsOfLimit) => ({
    limit: assertDefined(costsOfLimit[0]).limit,
    cost: nearestCents(sum(costsOfLimit, ({ cost }) => cost) / allocatedRuns.length),
  }))
  return ok({
    runs: runs.length,
    cancelled: runs.length - allocatedRuns.length,
    obstacles: runs.find(({ outcome }) => outcome.objective === null)?.outcome.obstacles ?? [],
    lots: (allocatedRuns.length > 0 ? building.freeLots : []).map(({ id }) => {
      const lotRents = rentsByLot.get(id)?.map(({ rent }) => rent) ?? []
      return { id, vacancy: 100 * (1 - lotRents.length / allocatedRuns.length), rent: mean(lotRents) }
    }),
    costs: costs.sort((a, b) => b.cost - a.cost),
  })
}
