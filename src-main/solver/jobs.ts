import type { Outcome } from '../../src-shared/allocation/outcome'
import type { Progress } from '../../src-shared/allocation/progress'
import { marketFrom, type MarketData } from './market-data'
import type { Patience } from './maximise'
import { readinessOf } from './readiness'
import { solveCats } from './solve-cats'
import { solveRound } from './solve-round'
import { auditModel } from './mps'

/** What the worker can do. Each job takes its input, its patience, and a listener for its progress. */
export const jobs = {
  round: (data: MarketData, patience: Patience, onProgress: (progress: Progress) => void): Outcome =>
    solveRound(marketFrom(data), patience, onProgress),
  mps: ({ market, fallback }: { market: MarketData; fallback: number }): string =>
    auditModel(marketFrom(market), fallback),
  cats: solveCats,
  readiness: readinessOf,
}

export type JobName = keyof typeof jobs
export type InputOf<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0]
export type OutputOf<Name extends JobName> = ReturnType<(typeof jobs)[Name]>
export type ProgressOf<Name extends JobName> = (typeof jobs)[Name] extends (
  input: never,
  patience: never,
  onProgress: (progress: infer P) => void,
) => unknown
  ? P
  : never

export interface Order {
  readonly name: JobName
  readonly input: unknown
  readonly seconds: number
  /** Set to 1 to cancel. A message would not arrive while HiGHS runs. */
  readonly cancelled: Int32Array
}

export type Report<Name extends JobName> = { readonly progress: ProgressOf<Name> } | { readonly output: OutputOf<Name> }
