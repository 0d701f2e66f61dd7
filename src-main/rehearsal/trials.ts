// A trial is an auction of one round, in which each bidder bids the full value of each space. It is quick, and needs no
// strategy.
import { checkAllocation } from '@shared/allocation/check'
import type { Limit } from '@shared/allocation/limits'
import type { Market } from '@shared/allocation/market'
import type { Allocation, Outcome } from '@shared/allocation/outcome'
import { directoryOf } from '@shared/basics/ids'
import type { Cents } from '@shared/basics/units'
import { buildingOf, type Building } from '@shared/building/building'
import { withChange, type SmallChange } from '@shared/drawing/small-changes'
import type { Trial } from '@shared/explanation/simulation'
import type { RuleCost } from '@shared/explanation/what-if'
import { modelOf, OBJECTIVE } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { optimise } from '../solver/optimiser'
import { checkedAllocation, solveAllocation } from '../solver/solve-round'
import { solvedRoundOf } from '../studies/forcing'
import { ruleCosts } from '../studies/rule-costs'
import { crowdIn, drawProspects, type Prospect } from './crowd'

/** About ten usual solves. A search that is not proven by then gives its best, which adds to the margin of error. */
const WORK_FOR_A_TRIAL = 1e9

/** A limit of which this part is used may stand in the way. */
const NEARLY_FULL = 0.9

/** The trials of one drawing: `setup` with `change`. Each seed draws its bidders for the unchanged setup. */
export interface TrialSeries extends Trial {
  readonly change?: SmallChange
  readonly seeds: readonly string[]
}

export interface TrialResult {
  /** Null where no allocation was found. */
  readonly allocation: (Allocation & { readonly objective: Cents }) | null
  readonly reached: readonly Limit[]
}

function marketFor(building: Building, prospects: readonly Prospect[]): Market {
  const { bidders, valuations } = crowdIn(building, prospects)
  const { firstRoundFallbacks: fallbacks } = building.setup.auction
  return { building, bidders: directoryOf(bidders), bids: [...valuations.values()].flat(), seed: '', fallbacks }
}

function tryOnce(market: Market, searchLimits: SearchLimits): TrialResult {
  for (let fallback = 0; fallback <= market.fallbacks.length; fallback++) {
    const model = modelOf(market, fallback)
    const { solution } = optimise(model, OBJECTIVE, searchLimits, { work: WORK_FOR_A_TRIAL, onProgress: () => {} })
    if (!solution) continue
    const allocation = checkedAllocation(market, model, solution, fallback)
    const { meters } = checkAllocation(market, allocation, fallback)
    return {
      allocation,
      reached: meters.filter(({ limit, used }) => used >= NEARLY_FULL * limit.amount).map(({ limit }) => limit),
    }
  }
  return { allocation: null, reached: [] }
}

export function runTrials(
  requests: readonly TrialSeries[],
  searchLimits: SearchLimits,
  report: (tried: TrialResult[]) => void,
): void {
  for (const { setup, crowd, change, seeds } of requests) {
    const building = buildingOf((change && withChange(setup, change)) ?? setup)
    const tried = seeds.map((seed) =>
      tryOnce(marketFor(building, drawProspects(buildingOf(setup), crowd, seed)), searchLimits),
    )
    if (mustStop(searchLimits)) return
    report(tried)
  }
}

/** Solves each trial to its proof, and finds what each limit costs in it. */
export function runForecasts(
  requests: readonly (Trial & { readonly seed: string })[],
  searchLimits: SearchLimits,
  report: (forecast: { outcome: Outcome; costs: RuleCost[] }) => void,
): void {
  for (const { setup, crowd, seed } of requests) {
    const building = buildingOf(setup)
    const market = marketFor(building, drawProspects(building, crowd, seed))
    const outcome = solveAllocation(market, searchLimits)
    const costs = outcome.status === 'optimal' ? ruleCosts(solvedRoundOf(market, outcome), searchLimits, () => {}) : []
    if (!costs || mustStop(searchLimits)) return
    report({ outcome, costs })
  }
}
