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
import type { Run } from '../rehearsal/simulate'
import { STOPPED } from '../studies/stopped'
import { about } from '../system/disk'
import type { StudyOptions } from './round-studies'

/** In a building a bidder bids on every space that he wants and can afford. */
export const STRATEGY = 'power-set'

/** Fails with what is wrong with the crowd, or with what the ready check finds. */
export async function checkTrial({ setup, crowd }: Trial, signal?: AbortSignal): Promise<Result<null>> {
  const faults = crowdFaults(buildingOf(setup), crowdSchema.parse(crowd))
  if (faults.length > 0) return fail(...faults)
  const checked = await checkSetup(setup, signal)
  if (!checked.ok) return checked
  const errors = checked.value.findings.filter(({ level }) => level === 'error').map(({ text }) => text)
  const distinct = [...new Map(errors.map((text) => [JSON.stringify(text), text])).values()]
  return errors.length > 0 ? fail(message('rehearsal.notReady'), ...distinct.slice(0, 3)) : ok(null)
}

/** The measures of each run, in order. A run that was stopped has none. */
export function simulateAll(
  runs: readonly Run[],
  { signal, onProgress }: StudyOptions,
): Promise<Result<(Measures | undefined)[]>> {
  let done = 0
  return runEach('simulate', runs, signal, () => onProgress?.({ done: ++done, total: runs.length }))
}

/** For each variant, the measures of its runs. If it is stopped, those of the seeds that every variant finished. */
export async function compare(
  auction: Auction,
  { setup, crowd, variants, runs }: Comparison,
  options: StudyOptions,
): Promise<Result<Measures[][]>> {
  const setups = variants.map((variant) => setupOfVariant(auction, setup, variant))
  const present = await checkTrial({ setup, crowd }, options.signal)
  if (!present.ok) return present
  for (const [i, own] of setups.entries()) {
    const ready = await checkTrial({ setup: own, crowd }, options.signal)
    if (!ready.ok) return about(letterOf(i), ready)
  }
  const seeds = Array.from({ length: Math.min(runs, MAX_RUNS) }, (_, i) => String(i + 1))
  // Seed by seed, and the variants in changing order, so that every thread gets its share of the slow ones.
  const order = seeds.flatMap((seed, i) => variants.map((_, at) => ({ seed, variant: (at + i) % variants.length })))
  const all = await simulateAll(
    order.map(({ seed, variant }): Run => {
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
  if (!all.ok) return all
  const unfinished = new Set(order.filter((_, i) => !all.value[i]).map(({ seed }) => seed))
  if (unfinished.size === seeds.length) return STOPPED
  return ok(
    variants.map((_, at) =>
      order.flatMap(({ seed, variant }, i) =>
        variant === at && !unfinished.has(seed) ? assertDefined(all.value[i]) : [],
      ),
    ),
  )
}
