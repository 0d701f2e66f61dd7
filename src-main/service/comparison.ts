import type { Auction } from '@shared/auction/state'
import { crowdFaults, crowdSchema, MAX_CROWD } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { buildingOf } from '@shared/building/building'
import { letterOf } from '@shared/explanation/comparison-table'
import { MAX_RUNS, setupOfVariant, type Comparison, type Measures, type Trial } from '@shared/explanation/simulation'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { runEach } from '../jobs/run-each'
import { checkSetup } from '../jobs/run-job'
import type { SimulationRun } from '../rehearsal/simulate'
import { STOPPED } from '../studies/stopped'
import { withPlace } from '../system/disk'
import type { StudyOptions } from './round-studies'

/** In a building a bidder bids on every space that he wants and can afford. */
export const STRATEGY = 'power-set'

/** Fails with what is wrong with the crowd, or with what the ready check finds. */
export async function checkTrial({ setup, crowd }: Trial, signal?: AbortSignal): Promise<Result<null>> {
  const faults = crowdFaults(buildingOf(setup), crowdSchema.parse(crowd))
  if (faults.length > 0) return fail(...faults)
  const readiness = await checkSetup(setup, signal)
  if (!readiness.ok) return readiness
  const errors = readiness.value.findings.filter(({ level }) => level === 'error').map(({ text }) => text)
  const distinctErrors = [...new Map(errors.map((text) => [JSON.stringify(text), text])).values()]
  return errors.length > 0 ? fail(message('rehearsal.notReady'), ...distinctErrors.slice(0, 3)) : ok(null)
}

/** The measures of each run, in order. A run that was stopped has none. */
export function simulateAll(
  runs: readonly SimulationRun[],
  { signal, onProgress }: StudyOptions,
): Promise<Result<(Measures | undefined)[]>> {
  let done = 0
  return runEach('simulate', runs, signal, () => onProgress?.({ done: ++done, total: runs.length }))
}

/**
 * For each variant, the measures of its runs. A comparison that is stopped gives only the seeds that every variant
 * finished.
 */
export async function compareVariants(
  auction: Auction,
  { setup, crowd, variants, runs }: Comparison,
  options: StudyOptions,
): Promise<Result<Measures[][]>> {
  const setups = variants.map((variant) => setupOfVariant(auction, setup, variant))
  const baseCheck = await checkTrial({ setup, crowd }, options.signal)
  if (!baseCheck.ok) return baseCheck
  for (const [i, variantSetup] of setups.entries()) {
    const variantCheck = await checkTrial({ setup: variantSetup, crowd }, options.signal)
    if (!variantCheck.ok) return withPlace(letterOf(i), variantCheck)
  }
  const seeds = Array.from({ length: Math.min(runs, MAX_RUNS) }, (_, i) => String(i + 1))
  // Seed by seed, and the variants in changing order, so that every thread gets its share of the slow ones.
  const schedule = seeds.flatMap((seed, i) =>
    variants.map((_, variantIndex) => ({ seed, variant: (variantIndex + i) % variants.length })),
  )
  const measures = await simulateAll(
    schedule.map(({ seed, variant }): SimulationRun => {
      const { rules, turnout } = assertDefined(variants[variant])
      return {
        seed,
        rules,
        strategy: STRATEGY,
        on: {
          setup: assertDefined(setups[variant]),
          drawnFor: setup,
          crowd: { ...crowd, bidders: Math.min(MAX_CROWD, Math.round((crowd.bidders * turnout) / 100)) },
        },
      }
    }),
    options,
  )
  if (!measures.ok) return measures
  const unfinishedSeeds = new Set(schedule.filter((_, i) => !measures.value[i]).map(({ seed }) => seed))
  if (unfinishedSeeds.size === seeds.length) return STOPPED
  return ok(
    variants.map((_, variantIndex) =>
      schedule.flatMap(({ seed, variant }, i) =>
        variant === variantIndex && !unfinishedSeeds.has(seed) ? assertDefined(measures.value[i]) : [],
      ),
    ),
  )
}
