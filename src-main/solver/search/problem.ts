import type { Space } from '@shared/building/space'
import type { Model, Variable } from '../model'
import { stepOf, type Goal, type Program } from '../model/program'
import type { LinearProgram, Matrix } from '../simplex/matrix'

/** A program in typed arrays, with what its columns stand for. A lot goes by the number of its row. */
export interface Problem {
  readonly program: Program
  readonly goal: Goal
  /** The value of every choice is a multiple of this. */
  readonly valueStep: number
  /**
   * The relaxation's rows and goal are scaled by powers of two, which is exact. Its costs are a hair above the goal.
   */
  readonly relaxation: LinearProgram
  /** By column: the goal, divided by `unit`. */
  readonly value: Float64Array
  /** What 1 in the relaxation is worth in the goal: about the value of a usual column. */
  readonly unit: number
  /** How many lots there are. Their rows come first. */
  readonly lots: number
  /** By column. Uses and bidders are numbered from 1, and 0 is none. */
  readonly space: Int32Array
  readonly use: Int32Array
  readonly bidder: Int32Array
  /** By space. */
  readonly spaces: readonly Space[]
  readonly lotsOf: readonly (readonly number[])[]
  /** By lot. */
  readonly spacesWith: readonly (readonly number[])[]
}

/** Equal costs make the simplex stall, so each cost gets a little extra: at most this part of the usual cost. */
const PERTURBATION = 1e-5

const powerOfTwoNear = (size: number): number => 2 ** Math.round(Math.log2(size || 1))

/** Gives each thing a number, in the order in which they come. */
function numberer<T>(first: number): ((thing: T) => number) & { readonly things: T[] } {
  const numbers = new Map<T, number>()
  const things: T[] = []
  const numberOf = (thing: T): number => {
    if (!numbers.has(thing)) numbers.set(thing, first + things.push(thing) - 1)
    return numbers.get(thing)!
  }
  return Object.assign(numberOf, { things })
}

function matrixOf({ columns }: Program): Matrix {
  const start = new Int32Array(columns.length + 1)
  columns.forEach(({ rows }, column) => (start[column + 1] = start[column]! + rows.length))
  const index = new Int32Array(start[columns.length]!)
  const amount = new Float64Array(index.length)
  columns.forEach(({ rows, amounts }, column) => {
    const first = start[column]!
    for (let i = 0; i < rows.length; i++) {
      index[first + i] = rows[i]!
      amount[first + i] = amounts[i]!
    }
  })
  return { start, index, amount }
}

/** The simplex needs finite bounds, so a row without a bound gets one that no choice can pass. */
function scaledRows(program: Program): Omit<LinearProgram, 'cost'> {
  const columns = matrixOf(program)
  const { index, amount } = columns
  const lowest = new Float64Array(program.rows.length)
  const highest = new Float64Array(program.rows.length)
  const entries = new Float64Array(program.rows.length)
  for (let k = 0; k < index.length; k++) {
    const totals = amount[k]! < 0 ? lowest : highest
    totals[index[k]!]! += amount[k]!
    entries[index[k]!]!++
  }
  const scale = entries.map((count, row) => powerOfTwoNear((highest[row]! - lowest[row]!) / count))
  for (let k = 0; k < index.length; k++) amount[k]! /= scale[index[k]!]!
  const min = Float64Array.from(program.rows, (row, i) =>
    row.min > -Infinity ? row.min : Math.min(lowest[i]!, row.max),
  )
  const max = Float64Array.from(program.rows, (row, i) =>
    row.max < Infinity ? row.max : Math.max(highest[i]!, row.min),
  )
  return {
    columns,
    min: min.map((bound, row) => bound / scale[row]!),
    max: max.map((bound, row) => bound / scale[row]!),
  }
}

/** Adds a row to the relaxation for each clique, which lets at most one of the clique's columns be chosen. */
export function withCliques(problem: Problem, cliques: readonly (readonly number[])[]): Problem {
  const { columns: oldColumns, cost, min, max } = problem.relaxation
  const start = new Int32Array(oldColumns.start.length)
  for (const clique of cliques) for (const column of clique) start[column + 1]!++
  for (let column = 0; column < cost.length; column++)
    start[column + 1]! += start[column]! + oldColumns.start[column + 1]! - oldColumns.start[column]!
  const index = new Int32Array(start[cost.length]!)
  const amount = new Float64Array(index.length)
  const nextEntry = start.slice()
  for (let column = 0; column < cost.length; column++) {
    for (let k = oldColumns.start[column]!; k < oldColumns.start[column + 1]!; k++) {
      index[nextEntry[column]!] = oldColumns.index[k]!
      amount[nextEntry[column]!++] = oldColumns.amount[k]!
    }
  }
  cliques.forEach((clique, row) => {
    for (const column of clique) {
      index[nextEntry[column]!] = min.length + row
      amount[nextEntry[column]!++] = 1
    }
  })
  const relaxation = {
    columns: { start, index, amount },
    cost,
    min: Float64Array.from([...min, ...cliques.map(() => 0)]),
    max: Float64Array.from([...max, ...cliques.map(() => 1)]),
  }
  return { ...problem, relaxation }
}

export function problemOf({ lotRows }: Model, variables: readonly Variable[], program: Program, goal: Goal): Problem {
  const valueStep = stepOf(goal)
  const positiveWeights = goal.filter((weight) => weight > 0)
  const unit = powerOfTwoNear(positiveWeights.reduce((total, weight) => total + weight, 0) / positiveWeights.length)
  const value = Float64Array.from(goal, (weight) => weight / unit)
  // Together the extras of one choice stay well below a step.
  const largestExtra = Math.min(PERTURBATION, (0.2 * valueStep) / unit / lotRows.size)
  const cost = value.map((columnValue, column) => columnValue + (largestExtra * ((column * 7919) % 1009)) / 1009)

  const spaceNumber = numberer<Space>(0)
  const useNumber = numberer<string>(1)
  const bidderNumber = numberer<string>(1)
  const space = Int32Array.from(variables, (variable) => spaceNumber(variable.space))
  const spaces = spaceNumber.things
  const lotsOf = spaces.map(({ lots }) => lots.map((lot) => lotRows.get(lot)!))
  const spacesWith = Array.from({ length: lotRows.size }, (): number[] => [])
  lotsOf.forEach((lots, spaceIndex) => lots.forEach((lot) => spacesWith[lot]!.push(spaceIndex)))
  return {
    program,
    goal,
    valueStep,
    relaxation: { ...scaledRows(program), cost },
    value,
    unit,
    lots: lotRows.size,
    space,
    use: Int32Array.from(variables, ({ tenant }) =>
      tenant ? useNumber(`${tenant.type.id}\n${tenant.bid.use.id}`) : 0,
    ),
    bidder: Int32Array.from(variables, ({ tenant }) => (tenant ? bidderNumber(tenant.bid.bidder) : 0)),
    spaces,
    lotsOf,
    spacesWith,
  }
}
