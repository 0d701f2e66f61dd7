import { createHash } from 'node:crypto'
import type { Auction } from '@shared/auction/state'
import { crowdFaults, crowdSchema, MAX_CROWD } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { buildingOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import {
  letterOf,
  MAX_RUNS,
  setupOfVariant,
  variantFault,
  type Comparison,
  type Measures,
  type Trial,
} from '@shared/explanation/simulation'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { runEach } from '../jobs/run-each'
import { checkSetup } from '../jobs/run-job'
import type { SimulationRun } from '../rehearsal/simulate'
import { STOPPED } from '../studies/stopped'
import { withPlace } from '../system/disk'
import type { StudyOptions } from './round-studies'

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

/** The whole auction that all advice rests on. Its bidders are drawn for the trial's setup, whatever is changed. */
export function adviceRun({ setup, crowd }: Trial, changedSetup: Setup, index: number): SimulationRun {
  return {
    seed: String(index + 1),
    rules: changedSetup.auction,
    strategy: 'lifelike',
    skipsEfficiency: true,
    on: { setup: changedSetup, drawnFor: setup, crowd },
  }
}

/** The runs of the last comparison, by their digests. The next one usually adds only a variant, or more runs. */
let lastMeasures = new Map<string, Measures>()

async function simulateUnlessKnown(
  runs: readonly SimulationRun[],
  options: StudyOptions,
): Promise<Result<(Measures | undefined)[]>> {
  const digests = runs.map((run) => createHash('sha256').update(JSON.stringify(run)).digest('base64'))
  const knownMeasures = new Map(lastMeasures)
  const newRuns = new Map(runs.map((run, i) => [assertDefined(digests[i]), run]))
  for (const digest of knownMeasures.keys()) if (!newRuns.delete(digest)) knownMeasures.delete(digest)
  const found = await simulateAll([...newRuns.values()], options)
  if (!found.ok) return found
  for (const [i, digest] of [...newRuns.keys()].entries()) if (found.value[i]) knownMeasures.set(digest, found.value[i])
  lastMeasures = knownMeasures
  return ok(digests.map((digest) => knownMeasures.get(digest)))
}

/**
 * For each variant, the measures of its runs. A comparison that is stopped gives only the seeds that every variant
 * finished.
 */
export async function compareVariants(
  auction: Auction,
  { setup, crowd, variants, runs, measuresEfficiency }: Comparison,
  options: StudyOptions,
): Promise<Result<Measures[][]>> {
  const setups = variants.map((variant) => setupOfVariant(auction, setup, variant))
  for (const [i, variant] of variants.entries()) {
    const fault = variantFault(auction, setup, variant)
    const ready = fault ? fail(fault) : await checkTrial({ setup: assertDefined(setups[i]), crowd }, options.signal)
    if (!ready.ok) return i === 0 ? ready : withPlace(letterOf(i), ready)
  }
  // Seed by seed, and the variants in changing order, so that every thread gets its share of the slow ones.
  const schedule = Array.from({ length: Math.min(runs, MAX_RUNS) }, (_, seed) =>
    variants.map((_, i) => ({ seed, variant: (i + seed) % variants.length })),
  ).flat()
  const measures = await simulateUnlessKnown(
    schedule.map(({ seed, variant }): SimulationRun => {
      const { turnout = 100 } = assertDefined(variants[variant])
      const bidders = Math.min(MAX_CROWD, Math.round((crowd.bidders * turnout) / 100))
      const run = adviceRun({ setup, crowd: { ...crowd, bidders } }, assertDefined(setups[variant]), seed)
      return { ...run, skipsEfficiency: !measuresEfficiency }
    }),
    options,
  )
  if (!measures.ok) return measures
  const unfinishedSeeds = new Set(schedule.filter((_, i) => !measures.value[i]).map(({ seed }) => seed))
  if (schedule.every(({ seed }) => unfinishedSeeds.has(seed))) return STOPPED
  return ok(
    variants.map((_, variantIndex) =>
      schedule.flatMap(({ seed, variant }, i) =>
        variant === variantIndex && !unfinishedSeeds.has(seed) ? assertDefined(measures.value[i]) : [],
      ),
    ),
  )
}
