import type { LotPrices, Outcome, PriceRule } from '@shared/allocation/outcome'
import type { Progress } from '@shared/allocation/progress'
import { placeKey, placeOf, type Explanation, type Level } from '@shared/explanation/explanation'
import type { RuleCost } from '@shared/explanation/what-if'
import type { Headway } from '@shared/api/studies'
import { marketFrom, type MarketData } from './market-data'
import type { Patience } from '../solver/highs/maximise'
import { auditModel } from '../solver/mps'
import { pricesOf } from '../studies/prices'
import { readinessOf } from '../studies/readiness'
import { solveCats } from '../solver/solve-cats'
import { conclude, solveRound } from '../solver/solve-round'
import { explain } from '../studies/explain'
import { solvedFrom, type RoundData } from '../studies/forcing'
import { findLevels } from '../studies/levels'
import { ruleCosts } from '../studies/rule-costs'
import { simulate } from '../rehearsal/simulate'

/** What the worker can do. Each job takes its input, its patience, and a listener for its progress. */
export const jobs = {
  round: (data: MarketData, patience: Patience, onProgress: (progress: Progress) => void): Outcome =>
    solveRound(marketFrom(data), patience, onProgress),
  conclusion: ({ market, outcome }: RoundData, patience: Patience): Outcome =>
    conclude(marketFrom(market), outcome, patience),
  simulate,
  cats: solveCats,
  readiness: readinessOf,
  mps: ({ market, fallback }: { market: MarketData; fallback: number }): string =>
    auditModel(marketFrom(market), fallback),
  why: (
    data: RoundData & { keys: readonly string[] },
    patience: Patience,
    report: (found: Explanation) => void,
  ): void => {
    const solved = solvedFrom(data)
    for (const bid of solved.market.bids.filter((each) => data.keys.includes(placeKey(placeOf(each))))) {
      const found = explain(solved, bid, patience)
      if (found) report(found)
    }
  },
  levels: (data: RoundData & { known: readonly string[] }, patience: Patience, report: (found: Level) => void): void =>
    findLevels(solvedFrom(data), data.known, patience, report),
  prices: ({ market, outcome, rule }: RoundData & { rule: PriceRule }): LotPrices =>
    pricesOf(marketFrom(market), outcome, rule),
  ruleCosts: (data: RoundData, patience: Patience, report: (headway: Headway) => void): RuleCost[] | null =>
    ruleCosts(solvedFrom(data), patience, report),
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
