import type { Model as HighsModel, OptionValue } from 'highs'
import type { Choice, Goal, Program } from '../model/program'
import { highs } from './library'

const { callbackType, modelStatus, objectiveSense, variableType } = highs.constants

const EFFORTS = {
  standard: {},
  /** Seeks any choice at all. The limit is in nodes and not in seconds, so that a slow computer takes the same path. */
  firstSolution: { mip_max_improving_sols: 1, mip_max_nodes: 200, mip_pscost_minreliable: 0, mip_allow_restart: false },
  /** Seeks a good choice, for where an unproven one will do. */
  brief: { mip_max_nodes: 30, mip_pscost_minreliable: 0, mip_allow_restart: false },
  /** Leaves out the heuristics, for where the best choice or nearly so is known and only the proof is needed. */
  proof: {
    mip_heuristic_effort: 0,
    mip_heuristic_run_rins: false,
    mip_heuristic_run_rens: false,
    mip_heuristic_run_root_reduced_cost: false,
    mip_heuristic_run_feasibility_jump: false,
    mip_pscost_minreliable: 0,
    mip_allow_cut_separation_at_nodes: false,
    mip_allow_restart: false,
  },
} satisfies Record<string, Record<string, OptionValue>>

export type Effort = keyof typeof EFFORTS

export interface HighsOptions {
  readonly start?: Choice | null
  /** Choices worth less are of no interest, though one may still be offered. */
  readonly cutoff?: number
  readonly effort?: Effort
  readonly presolve?: boolean
  readonly seconds: number
  /** Asked often, with the bound so far. */
  readonly shouldStop: (bound: number) => boolean
  readonly onChoice: (choice: Choice) => void
}

/** What HiGHS claims. Nothing in it has been checked. */
export interface HighsClaim {
  readonly status: 'optimal' | 'infeasible' | 'stopped'
  readonly choice: Choice | null
  readonly bound: number
}

const FEASIBLE_SOLUTION = 2
/** Presolve's enumeration can drop a row that says that a lot is taken exactly once (HiGHS#3216). */
const ENUMERATION_RULE = 1 << 16

function choiceOf(values: Float64Array): Choice {
  const choice: number[] = []
  values.forEach((value, column) => value > 0.5 && choice.push(column))
  return choice
}

function withModel<T>({ rows, columns }: Program, goal: Goal, use: (model: HighsModel) => T): T {
  const size = { numCols: columns.length, numRows: rows.length }
  const starts = [0]
  for (const column of columns) starts.push((starts.at(-1) as number) + column.rows.length)
  const model = highs.createModel({
    ...size,
    // The negated goal is minimised, since HiGHS reads `objective_bound` as a bound on a minimum whatever the sense.
    sense: objectiveSense.minimize,
    colCost: goal.map((weight) => -weight),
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

function statusOf(model: HighsModel): HighsClaim['status'] {
  const status = model.getModelStatus()
  if (status === modelStatus.optimal) return 'optimal'
  if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible) return 'infeasible'
  if (status === modelStatus.timeLimit || status === modelStatus.interrupted || status === modelStatus.solutionLimit)
    return 'stopped'
  throw new Error(`HiGHS ended with status ${status}`)
}

function claimOf(program: Program, goal: Goal, options: HighsOptions): HighsClaim {
  return withModel(program, goal, (model) => {
    // With the default gap, HiGHS calls an answer optimal that is 0.01% short.
    model.options.set({ mip_rel_gap: 0, time_limit: options.seconds, ...EFFORTS[options.effort ?? 'standard'] })
    model.options.set(options.presolve === false ? { presolve: 'off' } : { presolve_rule_off: ENUMERATION_RULE })
    if (Number.isFinite(options.cutoff)) model.options.set({ objective_bound: -Number(options.cutoff) })
    if (options.start) {
      const colValue = new Float64Array(program.columns.length)
      for (const column of options.start) colValue[column] = 1
      model.setSolution({ colValue })
    }
    model.run({
      [callbackType.mipInterrupt]: (event) => {
        if (options.shouldStop(-(event.data.mip_dual_bound ?? -Infinity))) event.interrupt()
      },
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) options.onChoice(choiceOf(data.mip_solution))
      },
    })
    const hasChoice = Number(model.info.get('primal_solution_status')) === FEASIBLE_SOLUTION
    return {
      status: statusOf(model),
      choice: hasChoice ? choiceOf(model.getSolution().colValue) : null,
      bound: -Number(model.info.get('mip_dual_bound')),
    }
  })
}

export function runHighs(program: Program, goal: Goal, options: HighsOptions): HighsClaim {
  try {
    return claimOf(program, goal, options)
  } catch (error) {
    // HiGHS fails where it finds that its presolve has led it to an answer that breaks a row.
    if (options.presolve === false || (error as Error).name !== 'HighsError') throw error
    return claimOf(program, goal, { ...options, presolve: false })
  }
}

/** The program in free MPS, with rows r0, r1, … and columns c0, c1, …, as a minimum of the negated goal. */
export function mpsOf(program: Program, goal: Goal): string {
  return withModel(program, goal, (model) => new TextDecoder().decode(model.exportModel('mps')))
}
