import { sum } from '@shared/basics/lists'
import { within, type Bounds } from '@shared/basics/units'

/** What choosing a column adds to each row that it touches. */
export interface ProgramColumn {
  readonly rows: readonly number[]
  readonly amounts: readonly number[]
}

/** An integer program in which every variable is 0 or 1, and every number is whole. */
export interface Program {
  readonly rows: readonly Bounds[]
  readonly columns: readonly ProgramColumn[]
}

/** A whole-number weight for each column. */
export type Goal = readonly number[]

/** The columns that are 1, in ascending order. */
export type Choice = readonly number[]

export interface Maximum {
  /** The best choice found. Where that is null and proven, there is none. */
  readonly choice: Choice | null
  /** No choice is worth more; infinite where nothing is known. */
  readonly bound: number
  readonly proven: boolean
}

export function valueOf(goal: Goal, choice: Choice): number {
  return sum(choice, (column) => goal[column] ?? 0)
}

export function rowTotals({ rows, columns }: Program, choice: Choice): Float64Array {
  const totals = new Float64Array(rows.length)
  for (const index of choice) {
    const column = columns[index] as ProgramColumn
    column.rows.forEach((row, i) => (totals[row] = (totals[row] as number) + (column.amounts[i] as number)))
  }
  return totals
}

export function isFeasible(program: Program, choice: Choice): boolean {
  const totals = rowTotals(program, choice)
  return program.rows.every((bounds, row) => within(totals[row] as number, bounds))
}

/** The program in which these weights add up to `min` or more. */
export function withAtLeast({ rows, columns }: Program, weights: Goal, min: number): Program {
  const step = stepOf(weights)
  return {
    rows: [...rows, { min: Math.ceil(min / step), max: Infinity }],
    columns: columns.map((column, i) => {
      const weight = weights[i]
      return weight ? { rows: [...column.rows, rows.length], amounts: [...column.amounts, weight / step] } : column
    }),
  }
}

/** The program in which this one choice is ruled out. */
export function withoutChoice(program: Program, choice: Choice): Program {
  const chosen = new Set(choice)
  const weights = program.columns.map((_, i) => (chosen.has(i) ? -1 : 1))
  return withAtLeast(program, weights, 1 - choice.length)
}

/** The greatest common divisor of the weights, of which every total is a multiple. */
export function stepOf(goal: Goal): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b))
  return goal.reduce((step, weight) => divisor(Math.abs(weight), step), 0) || 1
}

/** The program with these columns only, in this order. */
export function restrictedTo({ rows, columns }: Program, selectedColumns: readonly number[]): Program {
  return { rows, columns: selectedColumns.map((column) => columns[column] as ProgramColumn) }
}
