import type { Limit } from '@shared/allocation/limits'
import type { Obstacle } from '@shared/allocation/outcome'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import type { Building } from '@shared/building/building'
import { indivisibleSets } from '@shared/building/indivisible'
import { floorLayouts } from '@shared/building/layout'
import { divisionOfLots } from '@shared/building/placeable'
import { wholeFloorOf } from '@shared/building/valid-spaces'
import { NOTHING, type Criterion, type Model } from './model'
import { lifting } from './model/changes'
import type { SearchLimits } from './model/search-limits'
import { optimise } from './optimiser'

/** The most that a quota could get is a subset sum, whose last hundredths take long and tell nobody anything. */
const WORK_FOR_THE_MOST = 4e7

type Quota = Extract<Limit, { type: string }>

export function isImpossible(model: Model, searchLimits: SearchLimits): boolean {
  const { solution, proven } = optimise(model, NOTHING, searchLimits)
  return proven && solution === null
}

/** The lots that are in no valid space, or else the floors that cannot be divided into valid spaces. */
function planObstacles(building: Building): Obstacle[] {
  const floors = [...floorLayouts(building).values()].filter(({ floor }) => !wholeFloorOf(building, floor))
  const lots = floors.flatMap(({ floor, layout, positions }) => {
    const held = new Set<number | undefined>(indivisibleSets(layout).flat())
    return floor.freeLots.filter((lot) => !held.has(positions.get(lot))).map(({ id }) => id)
  })
  if (lots.length > 0) return [{ kind: 'unlettable', lots }]
  return floors
    .filter((own) => divisionOfLots(own, own.lots) === null)
    .map(({ floor }) => ({ kind: 'indivisible', floor: floor.id }))
}

function capacityObstacle(model: Model, searchLimits: SearchLimits): Obstacle {
  const failsAlone = (kind: Limit['kind']): boolean => {
    const others = model.limits.all.filter((limit) => limit.kind !== kind)
    return isImpossible(lifting(model, others), searchLimits)
  }
  if (failsAlone('rescue')) return { kind: 'capacity', of: 'rescue' }
  return { kind: 'capacity', of: failsAlone('shaft') ? 'shafts' : 'both' }
}

function loadOn({ rowOf }: Model, limit: Limit): Criterion {
  const row = assertDefined(rowOf.get(limit))
  return ({ rows, amounts }) => amounts[rows.indexOf(row)] ?? 0
}

/** How far a quota falls short while those in `kept` hold; nothing where it can be met. */
function shortfall(
  model: Model,
  quotas: readonly Quota[],
  quota: Quota,
  kept: readonly Quota[],
  searchLimits: SearchLimits,
): Obstacle[] {
  const lifted = quotas.filter((other) => !kept.includes(other))
  const others = lifted.filter((other) => other !== quota)
  if (!isImpossible(lifting(model, others), searchLimits)) return []
  const occupied = model.limits.occupied.get(quota) ?? 0
  const atMost = quota.amount - occupied - 1
  const { bound, proven } = optimise(lifting(model, lifted), loadOn(model, quota), searchLimits, {
    atMost,
    work: WORK_FOR_THE_MOST,
  })
  const most = occupied + Math.max(0, bound)
  const alongWith = unique(kept.map(({ type }) => type))
  return [{ kind: quota.kind, type: quota.type, needed: quota.amount, most, exact: proven, alongWith }]
}

/** Why a model has no allocation, found by lifting its limits. */
export function obstaclesIn(model: Model, searchLimits: SearchLimits): Obstacle[] {
  const inPlan = planObstacles(model.building)
  if (inPlan.length > 0) return inPlan
  const quotas = model.limits.all.filter((limit): limit is Quota => limit.side === 'min')
  if (isImpossible(lifting(model, quotas), searchLimits)) return [capacityObstacle(model, searchLimits)]
  const alone = quotas.flatMap((quota) => shortfall(model, quotas, quota, [], searchLimits))
  if (alone.length > 0) return alone
  for (let i = 1; i < quotas.length; i++) {
    const together = shortfall(model, quotas, assertDefined(quotas[i]), quotas.slice(0, i), searchLimits)
    if (together.length > 0) return together
  }
  return []
}
