import { describeLimit } from '../allocation/describe'
import { keyOfLimit, limitsOf, type Limit } from '../allocation/limits'
import { groupBy } from '../basics/lists'
import { buildingOf } from '../building/building'
import { message, type Message } from '../messages'
import { describeGain, rentGain } from './estimates'
import { letterOf, type ComparisonResult } from './simulation'

/** Beside the quotas, which are always listed. */
const MOST_LISTED = 4

export interface LimitCost {
  readonly limit: Limit
  readonly name: Message
  /** How often the auction as it is comes up against the limit. */
  readonly reached: Message
  /** Known once there is a variant that lifts this limit. */
  readonly cost?: Message
}

/** The quotas, and the other limits that the simulated auctions reach most often. */
export function limitCosts({ setup, variants, results }: ComparisonResult): LimitCost[] {
  const building = buildingOf(setup)
  const [baseRuns = []] = results
  const finishedRuns = baseRuns.filter(({ cancelled }) => !cancelled)
  if (finishedRuns.length === 0) return []
  const reachings = groupBy(
    finishedRuns.flatMap(({ reached }) => reached),
    keyOfLimit,
  )
  const timesReached = (limit: Limit): number => reachings.get(keyOfLimit(limit))?.length ?? 0
  const { all } = limitsOf(building)
  const otherLimits = all
    .filter((limit) => limit.side === 'max' && timesReached(limit) > 0)
    .sort((a, b) => timesReached(b) - timesReached(a))
  return [...all.filter(({ side }) => side === 'min'), ...otherLimits.slice(0, MOST_LISTED)].map((limit) => {
    const variant = variants.findIndex(({ lifted }) => lifted && keyOfLimit(lifted) === keyOfLimit(limit))
    const runs = results[variant]
    return {
      limit,
      name: describeLimit(building, limit),
      reached: message('limitCost.reached', { count: timesReached(limit), runs: finishedRuns.length }),
      cost:
        runs && message('limitCost.gain', { name: letterOf(variant), gain: describeGain(rentGain(baseRuns, runs)) }),
    }
  })
}
