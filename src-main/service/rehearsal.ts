import { randomUUID } from 'node:crypto'
import { availableParallelism } from 'node:os'
import { MAX_RUNS, type Comparison, type Measures } from '@shared/api/rehearsal'
import type { Auction } from '@shared/auction/state'
import { crowdSchema, MAX_CROWD, type Crowd } from '@shared/auction/state/crowd'
import { stationeryEvents } from '@shared/auction/stationery-events'
import { assertDefined } from '@shared/basics/assert'
import type { Setup } from '@shared/building/setup'
import { sheetOfTerms } from '@shared/export/sheets'
import { csvOf } from '@shared/export/write'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { checkSetup, runJob } from '../jobs/run-job'
import { simulatedBids } from '../rehearsal/agents'
import { drawCrowd } from '../rehearsal/crowd'
import { randomOf } from '../rehearsal/random'
import type { Run } from '../rehearsal/simulate'
import type { StudyOptions } from './round-studies'
import { createOpened } from './sample'

/** In a building a bidder bids on every space that he wants and can afford. */
const STRATEGY = 'power-set'
const MOST_THREADS = 4

/** Fails with what the ready check finds wrong. */
async function checkReady(setup: Setup, signal?: AbortSignal): Promise<Result<null>> {
  const checked = await checkSetup(setup, signal)
  if (!checked.ok) return checked
  const errors = checked.value.findings.filter(({ level }) => level === 'error').map(({ text }) => text)
  return errors.length > 0 ? fail(message('rehearsal.notReady'), ...errors.slice(0, 3)) : ok(null)
}

/** Makes a mock auction of a real one, in a file of its own, with its bidders registered and round 1 open. */
export async function createRehearsal(
  folder: string,
  of: string,
  real: Auction,
  wanted: Crowd,
): Promise<Result<string>> {
  const { setup } = real.building
  const opened = await checkReady(setup)
  if (!opened.ok) return opened
  const rehearsal = { of, seed: randomUUID(), crowd: crowdSchema.parse(wanted) }
  const { bidders } = drawCrowd(real.building, rehearsal.crowd, rehearsal.seed)
  return createOpened(folder, 'rehearsal', { type: 'created', setup, rehearsal }, [
    ...stationeryEvents(real),
    { type: 'bidders-registered', bidders },
  ])
}

/** What the simulated bidders hand in for the open round, as a file like any other. */
export async function rehearsalBids(auction: Auction): Promise<Result<string>> {
  const { crowd, seed } = assertDefined(auction.rehearsal)
  const bids = simulatedBids(auction, drawCrowd(auction.building, crowd, seed).valuations, STRATEGY, randomOf(seed))
  return bids.length > 0 ? ok(await csvOf(sheetOfTerms(bids), 'en').text()) : fail(message('rehearsal.noBids'))
}

/** The measures of each run, in order, on all cores. A run that was stopped has none. */
export async function simulateAll(
  runs: readonly Run[],
  { signal, onProgress }: StudyOptions,
): Promise<Result<(Measures | undefined)[]>> {
  const threads = Math.min(runs.length, availableParallelism(), MOST_THREADS)
  const found = runs.map((): Measures | undefined => undefined)
  let done = 0
  const results = await Promise.all(
    Array.from({ length: threads }, (_, thread) => {
      let next = thread
      const onFound = (measures: Measures): void => {
        found[next] = measures
        next += threads
        onProgress?.({ done: ++done, total: runs.length })
      }
      return runJob(
        'simulate',
        runs.filter((_, i) => i % threads === thread),
        { signal, onProgress: onFound },
        () => {},
      )
    }),
  )
  return results.find((result) => !result.ok) ?? ok(found)
}

/** For each variant, the measures of its runs. If it is stopped, those of the seeds that every variant finished. */
export async function compare(
  { setup, crowd, variants, runs }: Comparison,
  options: StudyOptions,
): Promise<Result<Measures[][]>> {
  for (const { rules } of variants) {
    const opened = await checkReady({ ...setup, auction: rules }, options.signal)
    if (!opened.ok) return opened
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
        on: { setup, crowd: { ...crowd, bidders: Math.min(MAX_CROWD, Math.round((crowd.bidders * turnout) / 100)) } },
      }
    }),
    options,
  )
  if (!all.ok) return all
  const unfinished = new Set(order.filter((_, i) => !all.value[i]).map(({ seed }) => seed))
  if (unfinished.size === seeds.length) return fail(message('study.stopped'))
  return ok(
    variants.map((_, at) =>
      order.flatMap(({ seed, variant }, i) =>
        variant === at && !unfinished.has(seed) ? assertDefined(all.value[i]) : [],
      ),
    ),
  )
}
