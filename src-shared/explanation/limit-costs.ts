import { describeLimit } from '../allocation/describe'
import { keyOfLimit, limitsOf, type Limit } from '../allocation/limits'
import type { Obstacle } from '../allocation/outcome'
import { groupBy } from '../basics/lists'
import { buildingOf } from '../building/building'
import { message, type Message } from '../messages'
import { describeGain, rentGain } from './estimates'
import { countCancelled, letterOf, liftedIn, type ComparisonResult, type Measures } from './simulation'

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

function timesCancelledBy(limit: Limit, runs: readonly Measures[]): number {
  const isAbout = (obstacle: Obstacle): boolean =>
    limit.side === 'min' &&
    'type' in limit &&
    'type' in obstacle &&
    ((obstacle.kind === limit.kind && obstacle.type === limit.type) || obstacle.alongWith.includes(limit.type))
  return runs.filter(({ cancelled, obstacles }) => cancelled && obstacles.some(isAbout)).length
}

function describeCost(name: string, baseRuns: readonly Measures[], runs: readonly Measures[]): Message {
  const gain = message('limitCost.gain', { name, gain: describeGain(rentGain(baseRuns, runs)) })
  const before = countCancelled(baseRuns)
  const after = countCancelled(runs)
  if (before === baseRuns.length) return message('limitCost.onlyCancelled', { name, before, after })
  return before === after ? gain : message('limitCost.andCancelled', { gain, before, after })
}

/** The quotas, and the other limits that the simulated auctions reach most often. */
export function limitCosts({ setup, variants, results }: ComparisonResult): LimitCost[] {
  const building = buildingOf(setup)
  const [baseRuns = []] = results
  const reachings = groupBy(
    baseRuns.flatMap(({ reached }) => reached),
    keyOfLimit,
  )
  const timesReached = (limit: Limit): number => reachings.get(keyOfLimit(limit))?.length ?? 0
  const { all } = limitsOf(building)
  const otherLimits = all
    .filter((limit) => limit.side === 'max' && timesReached(limit) > 0)
    .sort((a, b) => timesReached(b) - timesReached(a))
  const liftedKeys = variants.map((variant) => liftedIn(setup, variant)).map((lifted) => lifted && keyOfLimit(lifted))
  return [...all.filter(({ side }) => side === 'min'), ...otherLimits.slice(0, MOST_LISTED)].map((limit) => {
    const variant = liftedKeys.indexOf(keyOfLimit(limit))
    const runs = results[variant]
    const counts = { count: timesReached(limit), cancelled: timesCancelledBy(limit, baseRuns), runs: baseRuns.length }
    return {
      limit,
      name: describeLimit(building, limit),
      reached: message(counts.cancelled > 0 ? 'limitCost.cancels' : 'limitCost.reached', counts),
      cost: runs && describeCost(letterOf(variant), baseRuns, runs),
    }
  })
}
