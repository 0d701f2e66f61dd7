import type { Limit } from '@shared/allocation/limits'
import type { Obstacle } from '@shared/allocation/outcome'
import { assertDefined } from '@shared/basics/assert'
import { sum, unique } from '@shared/basics/lists'
import type { Building, Lot } from '@shared/building/building'
import type { Space } from '@shared/building/space'
import { spacesOf, unlettableLots } from '@shared/building/valid-spaces'
import { maximise } from './highs/maximise'
import { lifting, type Model } from './model'
import type { Goal, Program } from './model/program'
import type { SearchLimits } from './model/search-limits'

type Quota = Extract<Limit, { type: string }>

export function isImpossible(program: Program, searchLimits: SearchLimits): boolean {
  const { choice, proven } = maximise(
    program,
    program.columns.map(() => 0),
    searchLimits,
  )
  return proven && choice === null
}

function divisionProgram(lots: readonly Lot[], spaces: readonly Space[], min: number): Program {
  const rowOf = new Map(lots.map((lot, row) => [lot, row]))
  const columns = spaces
    .filter((space) => space.lots.every((lot) => rowOf.has(lot)))
    .map((space) => ({
      rows: space.lots.map((lot) => assertDefined(rowOf.get(lot))),
      amounts: space.lots.map(() => 1),
    }))
  return { rows: lots.map(() => ({ min, max: 1 })), columns }
}

/** Whether no choice of these spaces holds each of the lots exactly once. */
export function isIndivisible(lots: readonly Lot[], spaces: readonly Space[], searchLimits: SearchLimits): boolean {
  return isImpossible(divisionProgram(lots, spaces, 1), searchLimits)
}

/** The lots that are left by the division that holds the most of them; none where the search ran out of time. */
export function leftOver(lots: readonly Lot[], spaces: readonly Space[], searchLimits: SearchLimits): Lot[] {
  const program = divisionProgram(lots, spaces, -Infinity)
  const { choice, proven } = maximise(
    program,
    program.columns.map(({ rows }) => rows.length),
    searchLimits,
    { start: [] },
  )
  const held = new Set(choice?.flatMap((column) => [...assertDefined(program.columns[column]).rows]))
  return proven ? lots.filter((_, row) => !held.has(row)) : []
}

/** The lots that are in no valid space, or else the floors that cannot be divided into valid spaces. */
function planObstacles(building: Building, spaces: readonly Space[], searchLimits: SearchLimits): Obstacle[] {
  const lots = unlettableLots(building, spaces).map(({ id }) => id)
  if (lots.length > 0) return [{ kind: 'unlettable', lots }]
  return building.floors
    .filter((floor) => isIndivisible(floor.freeLots, spaces, searchLimits))
    .map(({ id }) => ({ kind: 'indivisible', floor: id }))
}

function capacityObstacle(model: Model, searchLimits: SearchLimits): Obstacle {
  const failsAlone = (kind: Limit['kind']): boolean =>
    isImpossible(
      lifting(
        model,
        [...model.rowOf.keys()].filter((limit) => limit.kind !== kind),
      ),
      searchLimits,
    )
  return { kind: 'capacity', of: failsAlone('rescue') ? 'rescue' : failsAlone('shaft') ? 'shafts' : 'both' }
}

function loadsOn({ program, rowOf }: Model, limit: Limit): Goal {
  const row = assertDefined(rowOf.get(limit))
  return program.columns.map(({ rows, amounts }) => amounts[rows.indexOf(row)] ?? 0)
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
  if (
    !isImpossible(
      lifting(
        model,
        lifted.filter((other) => other !== quota),
      ),
      searchLimits,
    )
  )
    return []
  const loads = loadsOn(model, quota)
  const { bound, proven } = maximise(lifting(model, lifted), loads, searchLimits)
  const occupied = quota.amount - assertDefined(model.program.rows[assertDefined(model.rowOf.get(quota))]).min
  const most = Math.min(
    quota.amount - 1,
    occupied +
      Math.max(
        0,
        Math.min(
          bound,
          sum(loads, (load) => load),
        ),
      ),
  )
  const alongWith = unique(kept.map(({ type }) => type))
  return [{ kind: quota.kind, type: quota.type, needed: quota.amount, most, exact: proven, alongWith }]
}

/** Why a model has no allocation, found by lifting its limits. */
export function obstaclesIn(model: Model, searchLimits: SearchLimits): Obstacle[] {
  const quotas = [...model.rowOf.keys()].filter((limit): limit is Quota => limit.side === 'min')
  if (isImpossible(lifting(model, quotas), searchLimits)) {
    const inPlan = planObstacles(model.building, spacesOf(model.building), searchLimits)
    return inPlan.length > 0 ? inPlan : [capacityObstacle(model, searchLimits)]
  }
  const alone = quotas.flatMap((quota) => shortfall(model, quotas, quota, [], searchLimits))
  if (alone.length > 0) return alone
  for (let i = 1; i < quotas.length; i++) {
    const together = shortfall(model, quotas, assertDefined(quotas[i]), quotas.slice(0, i), searchLimits)
    if (together.length > 0) return together
  }
  return []
}
