// A trial is an auction of one round, in which each bidder bids the full value of each space. It is quick, and only
// sifts the changes that are worth a whole auction. None of its figures is shown.
import { checkAllocation } from '@shared/allocation/check'
import type { Limit } from '@shared/allocation/limits'
import type { Market } from '@shared/allocation/market'
import type { Allocation } from '@shared/allocation/outcome'
import { directoryOf } from '@shared/basics/ids'
import type { Cents } from '@shared/basics/units'
import { buildingOf, type Building } from '@shared/building/building'
import { withChange, type SmallChange } from '@shared/drawing/small-changes'
import type { Trial } from '@shared/explanation/simulation'
import { modelOf, OBJECTIVE } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { optimise } from '../solver/optimiser'
import { checkedAllocation } from '../solver/solve-round'
import { crowdIn, drawProspects, type Prospect } from './crowd'
import { limitsReached } from './measures'
import { withSimulationWork } from './test-bed'

/** A bidder's nearest spaces are enough to sift changes by. */
const SPACES_EACH = 8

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
  const { bidders, valuations } = crowdIn(building, prospects, SPACES_EACH)
  const { firstRoundFallbacks: fallbacks } = building.setup.auction
  return { building, bidders: directoryOf(bidders), bids: [...valuations.values()].flat(), seed: '', fallbacks }
}

function tryOnce(market: Market, searchLimits: SearchLimits): TrialResult {
  for (let fallback = 0; fallback <= market.fallbacks.length; fallback++) {
    const model = modelOf(market, fallback)
    const { solution } = optimise(model, OBJECTIVE, withSimulationWork(searchLimits), { onProgress: () => {} })
    if (!solution) continue
    const allocation = checkedAllocation(market, model, solution, fallback)
    const { meters } = checkAllocation(market, allocation, fallback)
    return { allocation, reached: limitsReached(meters) }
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
