import { assertDefined } from '@shared/basics/assert'
import { bestDivision, divisionsOf } from '@shared/building/divisions'
import type { Space } from '@shared/building/space'
import { rowPrices } from '../highs/integer-program'
import type { Model } from '../model'
import type { Column, Goal, Program } from '../model/program'
import { secondsLeft, type SearchLimits } from '../model/search-limits'
import { competingBidsAmong, POOLED_FROM, relaxationOf } from './relaxation'

export interface UpperBounds {
  /** No choice is worth more. */
  readonly top: number
  /** For each column: no choice that holds it is worth more. */
  readonly of: readonly number[]
  readonly prices: readonly number[]
}

/** These cover the rounding in sums of doubles many times over. */
const MARGIN = 0.01
const RELATIVE_MARGIN = 1e-12

const FOR_PRICES = { pooledFrom: POOLED_FROM, named: 8, ignored: new Set<number>() }

/** Whether a column alone keeps within every upper bound that nothing else can relieve. */
function fitsAlone({ rows }: Program, { rows: own, amounts }: Column): boolean {
  return own.every((row, i) => {
    const { min, max } = assertDefined(rows[row])
    return min === max || assertDefined(amounts[i]) <= max
  })
}

/**
 * Lagrangian bounds: each row is replaced by its price, and each floor is then divided at its best. They hold for
 * any prices at all, so a fault in the prices can cost time but never the answer.
 */
function upperBoundsAt(model: Model, goal: Goal, usable: readonly number[], offered: ArrayLike<number>): UpperBounds {
  const { building, program, placements, lotRows } = model
  const divisions = divisionsOf(building)
  const divided = new Set(divisions.map(({ floor }) => floor))
  const settled = new Set(divisions.flatMap(({ floor }) => floor.freeLots.map((lot) => lotRows.get(lot))))
  let top = MARGIN
  const prices = program.rows.map(({ min, max }, row) => {
    const price = offered[row] ?? 0
    const paid = price * (price > 0 ? max : min)
    if (settled.has(row) || !Number.isFinite(paid)) return 0
    top += paid + Math.abs(paid) * RELATIVE_MARGIN
    return price
  })

  const profits = goal.map(() => -Infinity)
  const worths = new Map<Space, number>()
  const worth = (space: Space): number => worths.get(space) ?? -Infinity
  for (const column of usable) {
    const { rows, amounts } = assertDefined(program.columns[column])
    const { space } = assertDefined(placements[column])
    const profit = rows.reduce(
      (left, row, i) => left - assertDefined(prices[row]) * assertDefined(amounts[i]),
      assertDefined(goal[column]),
    )
    profits[column] = profit
    worths.set(space, Math.max(worth(space), profit))
  }

  const losses = new Map<Space, number>()
  for (const floor of divisions) {
    const best = bestDivision(floor, worth)
    top += best.total
    for (const [space, loss] of best.losses) losses.set(space, loss)
  }
  for (const [space, most] of worths) {
    if (divided.has(space.floor)) continue
    top += Math.max(0, most)
    losses.set(space, Math.max(0, -most))
  }
  const of = placements.map(({ space }, column) => {
    const loss = losses.get(space)
    return loss === undefined ? -Infinity : top - loss - worth(space) + assertDefined(profits[column])
  })
  return { top, of, prices }
}

export function columnsReaching({ of }: UpperBounds, value: number): number[] {
  const columns: number[] = []
  of.forEach((upperBound, column) => upperBound >= value && upperBound > -Infinity && columns.push(column))
  return columns
}

/** Null where even the relaxation has no solution, or time ran out. */
export function upperBoundsOf(model: Model, goal: Goal, searchLimits: SearchLimits): UpperBounds | null {
  const { program } = model
  const fitting = program.columns.flatMap((column, i) => (fitsAlone(program, column) ? i : []))
  const usable = columnsReaching(upperBoundsAt(model, goal, fitting, []), -Infinity)
  if (usable.length === 0) return null
  const relaxation = relaxationOf(model, goal, competingBidsAmong(model, usable, [goal]), FOR_PRICES)
  const prices = rowPrices(relaxation.program, relaxation.goal, secondsLeft(searchLimits))
  return prices && upperBoundsAt(model, goal, usable, prices)
}
