import type { LotPrices, Outcome, PriceRule } from '@shared/allocation/outcome'
import type { Progress } from '@shared/allocation/progress'
import type { StudyProgress } from '@shared/api/studies'
import { bidKey, identityOf, type BidIdentity } from '@shared/bids/bid'
import type { Explanation, BidLevels } from '@shared/explanation/explanation'
import type { RuleCost } from '@shared/explanation/what-if'
import { shortlist } from '../rehearsal/shortlist'
import { simulate } from '../rehearsal/simulate'
import { runTrials } from '../rehearsal/trials'
import type { SearchLimits } from '../solver/model/search-limits'
import { auditModel } from '../solver/mps'
import { solveCats } from '../solver/solve-cats'
import { judgeAllotment } from '../studies/allotment'
import { explain } from '../studies/explain'
import { findLevels } from '../studies/levels'
import { completeOutcome, solveRound } from '../studies/payments'
import { pricesOf } from '../studies/prices'
import { readinessOf } from '../studies/readiness'
import { ruleCosts } from '../studies/rule-costs'
import { tiedAwards } from '../studies/tied-awards'
import { marketFrom, solvedFrom, type MarketData, type RoundData } from './market-data'

/** What the worker can do. Each job takes its input, its search limits, and a listener for its progress. */
export const jobs = {
  round: (data: MarketData, searchLimits: SearchLimits, onProgress: (progress: Progress) => void): Outcome =>
    solveRound(marketFrom(data), searchLimits, onProgress),
  payments: ({ market, outcome }: RoundData, searchLimits: SearchLimits): Outcome =>
    completeOutcome(marketFrom(market), outcome, searchLimits),
  simulate,
  trials: runTrials,
  shortlist,
  allotment: judgeAllotment,
  cats: solveCats,
  readiness: readinessOf,
  mps: ({ market, fallback }: { market: MarketData; fallback: number }): string =>
    auditModel(marketFrom(market), fallback),
  why: (
    data: RoundData & { keys: readonly string[] },
    searchLimits: SearchLimits,
    report: (explanation: Explanation) => void,
  ): void => {
    const solved = solvedFrom(data)
    for (const bid of solved.market.bids.filter((each) => data.keys.includes(bidKey(identityOf(each))))) {
      const explanation = explain(solved, bid, searchLimits)
      if (explanation) report(explanation)
    }
  },
  levels: (
    data: RoundData & { known: readonly string[] },
    searchLimits: SearchLimits,
    report: (level: BidLevels) => void,
  ): void => findLevels(solvedFrom(data), data.known, searchLimits, report),
  tiedAwards: (data: RoundData, searchLimits: SearchLimits): BidIdentity[] | null =>
    tiedAwards(solvedFrom(data), searchLimits),
  prices: ({ market, outcome, rule }: RoundData & { rule: PriceRule }): LotPrices =>
    pricesOf(marketFrom(market), outcome, rule),
  ruleCosts: (
    data: RoundData,
    searchLimits: SearchLimits,
    report: (progress: StudyProgress) => void,
  ): RuleCost[] | null => ruleCosts(solvedFrom(data), searchLimits, report),
}

export type JobName = keyof typeof jobs
export type InputOf<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0]
export type OutputOf<Name extends JobName> = ReturnType<(typeof jobs)[Name]>
export type ProgressOf<Name extends JobName> = (typeof jobs)[Name] extends (
  input: never,
  searchLimits: never,
  onProgress: (progress: infer P) => void,
) => unknown
  ? P
  : never

export interface JobRequest {
  readonly name: JobName
  readonly input: unknown
  readonly seconds: number
  /** Nobody waits for the job, so it gives way to all other work. */
  readonly inBackground?: boolean
  readonly engine?: SearchLimits['engine']
  /** Set to 1 to cancel. A message would not arrive while HiGHS runs. */
  readonly cancelled: Int32Array
}

export type WorkerMessage<Name extends JobName> =
  { readonly progress: ProgressOf<Name> } | { readonly output: OutputOf<Name> }
