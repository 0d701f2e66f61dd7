import type { Space } from '@shared/building/space'
import { sure } from '@shared/messages/result'
import { bestDivision, divisionsOf } from '../model/divisions'
import { rowPrices } from '../highs/integer-program'
import { secondsLeft, type Patience } from '../highs/maximise'
import type { Model } from '../model'
import type { Column, Goal, Program } from '../model/program'
import { CROWD, rivalriesAmong, sketchOf } from './relaxation'

export interface Ceilings {
  /** No choice is worth more. */
  readonly top: number
  /** For each column: no choice that holds it is worth more. */
  readonly of: readonly number[]
  readonly prices: readonly number[]
}

/** These cover the rounding in sums of doubles many times over. */
const MARGIN = 0.01
const RELATIVE_MARGIN = 1e-12

const FOR_PRICES = { crowd: CROWD, named: 8, ignored: new Set<number>() }

/** Whether a column alone keeps within every upper bound that nothing else can relieve. */
function fitsAlone({ rows }: Program, { rows: own, amounts }: Column): boolean {
  return own.every((row, i) => {
    const { min, max } = sure(rows[row])
    return min === max || sure(amounts[i]) <= max
  })
}

/**
 * Lagrangian bounds: each row is replaced by its price, and each floor is then divided at its best. They hold for
 * any prices at all, so a fault in the prices can cost time but never the answer.
 */
function ceilingsAt(model: Model, goal: Goal, usable: readonly number[], offered: ArrayLike<number>): Ceilings {
  const { building, program, placements, lotRows } = model
  const divisions = divisionsOf(building)
  const divided = new Set(divisions.map(({ floor }) => floor))
  const settled = new Set(divisions.flatMap(({ floor }) => floor.lots.map((lot) => lotRows.get(lot))))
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
    const { rows, amounts } = sure(program.columns[column])
    const { space } = sure(placements[column])
    const profit = rows.reduce((left, row, i) => left - sure(prices[row]) * sure(amounts[i]), sure(goal[column]))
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
    return loss === undefined ? -Infinity : top - loss - worth(space) + sure(profits[column])
  })
  return { top, of, prices }
}

export function columnsReaching({ of }: Ceilings, value: number): number[] {
  const columns: number[] = []
  of.forEach((ceiling, column) => ceiling >= value && ceiling > -Infinity && columns.push(column))
  return columns
}

/** Null where even the relaxation has no solution, or time ran out. */
export function ceilingsOf(model: Model, goal: Goal, patience: Patience): Ceilings | null {
  const { program } = model
  const fitting = program.columns.flatMap((column, i) => (fitsAlone(program, column) ? i : []))
  const usable = columnsReaching(ceilingsAt(model, goal, fitting, []), -Infinity)
  if (usable.length === 0) return null
  const sketch = sketchOf(model, goal, rivalriesAmong(model, usable, [goal]), FOR_PRICES)
  const prices = rowPrices(sketch.program, sketch.goal, secondsLeft(patience))
  return prices && ceilingsAt(model, goal, usable, prices)
}
