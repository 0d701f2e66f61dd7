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
import { withoutLimits } from './model/changes'
import type { SearchLimits } from './model/search-limits'
import { optimise } from './optimiser'

/**
 * Finding the most that a quota could get is a subset sum, whose last hundredths take long and tell nobody anything.
 */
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
    const coveredPositions = new Set<number | undefined>(indivisibleSets(layout).flat())
    return floor.freeLots.filter((lot) => !coveredPositions.has(positions.get(lot))).map(({ id }) => id)
  })
  if (lots.length > 0) return [{ kind: 'unlettable', lots }]
  return floors
    .filter((floorLayout) => divisionOfLots(floorLayout, floorLayout.lots) === null)
    .map(({ floor }) => ({ kind: 'indivisible', floor: floor.id }))
}

function capacityObstacle(model: Model, searchLimits: SearchLimits): Obstacle {
  const failsAlone = (kind: Limit['kind']): boolean => {
    const otherLimits = model.limits.all.filter((limit) => limit.kind !== kind)
    return isImpossible(withoutLimits(model, otherLimits), searchLimits)
  }
  if (failsAlone('rescue')) return { kind: 'capacity', of: 'rescue' }
  return { kind: 'capacity', of: failsAlone('shaft') ? 'shafts' : 'both' }
}

function loadOn({ rowOf }: Model, limit: Limit): Criterion {
  const row = assertDefined(rowOf.get(limit))
  return ({ rows, amounts }) => amounts[rows.indexOf(row)] ?? 0
}

/** How far a quota falls short while the `enforced` quotas hold; nothing where the quota can be met. */
function shortfall(
  model: Model,
  quotas: readonly Quota[],
  quota: Quota,
  enforced: readonly Quota[],
  searchLimits: SearchLimits,
): Obstacle[] {
  const lifted = quotas.filter((other) => !enforced.includes(other))
  const otherLifted = lifted.filter((other) => other !== quota)
  if (!isImpossible(withoutLimits(model, otherLifted), searchLimits)) return []
  const occupied = model.limits.occupied.get(quota) ?? 0
  const atMost = quota.amount - occupied - 1
  const { bound, proven } = optimise(withoutLimits(model, lifted), loadOn(model, quota), searchLimits, {
    atMost,
    work: WORK_FOR_THE_MOST,
  })
  const most = occupied + Math.max(0, bound)
  const alongWith = unique(enforced.map(({ type }) => type))
  return [{ kind: quota.kind, type: quota.type, needed: quota.amount, most, exact: proven, alongWith }]
}

/** Why a model has no allocation, found by lifting its limits. */
export function obstaclesIn(model: Model, searchLimits: SearchLimits): Obstacle[] {
  const obstaclesInPlan = planObstacles(model.building)
  if (obstaclesInPlan.length > 0) return obstaclesInPlan
  const quotas = model.limits.all.filter((limit): limit is Quota => limit.side === 'min')
  if (isImpossible(withoutLimits(model, quotas), searchLimits)) return [capacityObstacle(model, searchLimits)]
  const shortfallsAlone = quotas.flatMap((quota) => shortfall(model, quotas, quota, [], searchLimits))
  if (shortfallsAlone.length > 0) return shortfallsAlone
  for (let i = 1; i < quotas.length; i++) {
    const jointShortfalls = shortfall(model, quotas, assertDefined(quotas[i]), quotas.slice(0, i), searchLimits)
    if (jointShortfalls.length > 0) return jointShortfalls
  }
  return []
}
