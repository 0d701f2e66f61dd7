import loadHighs, { type Model, type OptionValue } from 'highs'
import type { Choice, Goal, Program } from './program'

const highs = await loadHighs()
const { callbackType, modelStatus, objectiveSense, variableType } = highs.constants

export interface RunOptions {
  readonly start?: Choice | null
  readonly settings?: Readonly<Record<string, OptionValue>>
  readonly seconds: number
  /** Asked often, with the bound so far. */
  readonly shouldStop: (bound: number) => boolean
  readonly onChoice: (choice: Choice) => void
}

/** What HiGHS claims. Nothing in it has been checked. */
export interface Claim {
  readonly status: 'optimal' | 'infeasible' | 'stopped'
  readonly choice: Choice | null
  readonly bound: number
}

const FEASIBLE_SOLUTION = 2

function choiceOf(values: Float64Array): Choice {
  const choice: number[] = []
  values.forEach((value, column) => value > 0.5 && choice.push(column))
  return choice
}

function withModel<T>({ rows, columns }: Program, goal: Goal, use: (model: Model) => T): T {
  const size = { numCols: columns.length, numRows: rows.length }
  const starts = [0]
  for (const column of columns) starts.push((starts.at(-1) as number) + column.rows.length)
  const model = highs.createModel({
    ...size,
    sense: objectiveSense.maximize,
    colCost: goal,
    colLower: columns.map(() => 0),
    colUpper: columns.map(() => 1),
    rowLower: rows.map(({ min }) => min),
    rowUpper: rows.map(({ max }) => max),
    matrix: {
      format: 'csc',
      ...size,
      starts,
      indices: columns.flatMap((column) => column.rows),
      values: columns.flatMap((column) => column.amounts),
    },
    integrality: columns.map(() => variableType.integer),
  })
  try {
    model.options.set({ output_flag: false })
    return use(model)
  } finally {
    model.dispose()
  }
}

function statusOf(model: Model): Claim['status'] {
  const status = model.getModelStatus()
  if (status === modelStatus.optimal) return 'optimal'
  if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible) return 'infeasible'
  if (status === modelStatus.timeLimit || status === modelStatus.interrupted) return 'stopped'
  throw new Error(`HiGHS ended with status ${status}`)
}

export function runHighs(program: Program, goal: Goal, options: RunOptions): Claim {
  return withModel(program, goal, (model) => {
    // With the default gap, HiGHS calls an answer optimal that is 0.01% short.
    model.options.set({ mip_rel_gap: 0, time_limit: Math.min(options.seconds, 1e9), ...options.settings })
    if (options.start) {
      const colValue = new Float64Array(program.columns.length)
      for (const column of options.start) colValue[column] = 1
      model.setSolution({ colValue })
    }
    model.run({
      [callbackType.mipInterrupt]: (event) => {
        if (options.shouldStop(event.data.mip_dual_bound ?? Infinity)) event.interrupt()
      },
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) options.onChoice(choiceOf(data.mip_solution))
      },
    })
    const found = Number(model.info.get('primal_solution_status')) === FEASIBLE_SOLUTION
    return {
      status: statusOf(model),
      choice: found ? choiceOf(model.getSolution().colValue) : null,
      bound: Number(model.info.get('mip_dual_bound')),
    }
  })
}

export function solverMemory(): number {
  return highs.memoryBytes
}
