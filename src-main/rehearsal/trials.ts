// Auctions of one round, in which each bids what a space is worth to him. They are quick, and need no habits of bidding.
import { checkAllocation } from '@shared/allocation/check'
import type { Limit } from '@shared/allocation/limits'
import type { Market } from '@shared/allocation/market'
import type { Allocation, Outcome } from '@shared/allocation/outcome'
import { directoryOf } from '@shared/basics/ids'
import type { Cents } from '@shared/basics/units'
import { buildingOf, type Building } from '@shared/building/building'
import { withChange, type Change } from '@shared/drawing/small-changes'
import type { Trial } from '@shared/explanation/simulation'
import type { RuleCost } from '@shared/explanation/what-if'
import { modelOf, OBJECTIVE } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { optimise } from '../solver/optimiser'
import { checked, solveAllocation } from '../solver/solve-round'
import { solvedOf } from '../studies/forcing'
import { ruleCosts } from '../studies/rule-costs'
import { crowdIn, drawProspects, type Prospect } from './crowd'

/** About ten usual solves. A search that is not proven by then gives its best, which adds to the margin of error. */
const WORK_FOR_A_TRIAL = 1e9

/** A limit that is used this far may stand in the way. */
const NEARLY = 0.9

/** One drawing, to meet the bidders that these seeds draw for `setup`. */
export interface Trials extends Trial {
  readonly change?: Change
  readonly seeds: readonly string[]
}

export interface Tried {
  /** Null where no allocation was found. */
  readonly allocation: (Allocation & { readonly objective: Cents }) | null
  readonly reached: readonly Limit[]
}

function marketFor(building: Building, prospects: readonly Prospect[]): Market {
  const { bidders, valuations } = crowdIn(building, prospects)
  const { firstRoundFallbacks: fallbacks } = building.setup.auction
  return { building, bidders: directoryOf(bidders), bids: [...valuations.values()].flat(), seed: '', fallbacks }
}

function tryOnce(market: Market, searchLimits: SearchLimits): Tried {
  for (let fallback = 0; fallback <= market.fallbacks.length; fallback++) {
    const model = modelOf(market, fallback)
    const { solution } = optimise(model, OBJECTIVE, searchLimits, { work: WORK_FOR_A_TRIAL, onProgress: () => {} })
    if (!solution) continue
    const allocation = checked(market, model, solution, fallback)
    const { meters } = checkAllocation(market, allocation, fallback)
    return {
      allocation,
      reached: meters.filter(({ limit, used }) => used >= NEARLY * limit.amount).map(({ limit }) => limit),
    }
  }
  return { allocation: null, reached: [] }
}

export function runTrials(all: readonly Trials[], searchLimits: SearchLimits, report: (tried: Tried[]) => void): void {
  for (const { setup, crowd, change, seeds } of all) {
    const building = buildingOf((change && withChange(setup, change)) ?? setup)
    const tried = seeds.map((seed) =>
      tryOnce(marketFor(building, drawProspects(buildingOf(setup), crowd, seed)), searchLimits),
    )
    if (mustStop(searchLimits)) return
    report(tried)
  }
}

/** One such auction solved to its proof, with what each limit costs in it. */
export function runForecasts(
  all: readonly (Trial & { readonly seed: string })[],
  searchLimits: SearchLimits,
  report: (found: { outcome: Outcome; costs: RuleCost[] }) => void,
): void {
  for (const { setup, crowd, seed } of all) {
    const building = buildingOf(setup)
    const market = marketFor(building, drawProspects(building, crowd, seed))
    const outcome = solveAllocation(market, searchLimits)
    const costs = outcome.status === 'optimal' ? ruleCosts(solvedOf(market, outcome), searchLimits, () => {}) : []
    if (!costs || mustStop(searchLimits)) return
    report({ outcome, costs })
  }
}
