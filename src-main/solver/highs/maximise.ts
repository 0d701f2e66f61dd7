import { assertDefined } from '@shared/basics/assert'
import { memoized } from '@shared/basics/lists'
import {
  isFeasible,
  restrictedTo,
  stepOf,
  valueOf,
  withoutChoice,
  type Choice,
  type Goal,
  type Maximum,
  type Program,
} from '../model/program'
import { mustStop, secondsLeft, type SearchLimits } from '../model/search-limits'
import { runHighs, type Effort } from './integer-program'

export interface MaximiseOptions {
  /** A choice that is known to be feasible. */
  readonly start?: Choice | null
  /**
   * Choices that are worth less are of no interest. `proven` then says only that no better choice is worth this much.
   */
  readonly atLeast?: number
  readonly effort?: Effort
  readonly onProgress?: (soFar: Maximum) => void
}

/** Allows for the solver's rounding in a bound, as a part of the goal's step. */
const BOUND_NOISE = 0.01

/**
 * The best choice, in exact arithmetic. HiGHS works to tolerances, so each choice that it offers is checked in whole
 * numbers, and one that it only thought feasible, or thought better than it is, is ruled out before asking again.
 */
export function maximise(
  program: Program,
  goal: Goal,
  searchLimits: SearchLimits,
  options: MaximiseOptions = {},
): Maximum {
  const step = stepOf(goal)
  const weights = goal.map((weight) => weight / step)
  let bestChoice = options.start ?? null
  let bound = Infinity
  const leastWanted = Math.ceil((options.atLeast ?? -Infinity) / step)
  const bestValue = (): number => (bestChoice ? valueOf(weights, bestChoice) : -Infinity)
  const soFar = (proven: boolean): Maximum => ({
    choice: bestChoice,
    bound: step * Math.max(proven ? -Infinity : bound, bestValue(), leastWanted - 1),
    proven,
  })
  const consider = (choice: Choice | null): void => {
    if (!choice || valueOf(weights, choice) <= bestValue() || !isFeasible(program, choice)) return
    bestChoice = choice
    options.onProgress?.(soFar(false))
  }
  const tighten = (claimedBound: number): void => {
    const wholeBound = Math.floor(claimedBound + BOUND_NOISE)
    if (!Number.isFinite(wholeBound) || wholeBound >= bound) return
    bound = wholeBound
    options.onProgress?.(soFar(false))
  }

  if (program.columns.length === 0) {
    consider([])
    return soFar(true)
  }
  let remainingProgram = program
  let presolve = true
  while (!mustStop(searchLimits)) {
    const claim = runHighs(remainingProgram, weights, {
      start: remainingProgram === program ? bestChoice : null,
      cutoff: leastWanted - 0.5,
      effort: options.effort,
      presolve,
      seconds: secondsLeft(searchLimits),
      shouldStop: (claimedBound) => {
        tighten(claimedBound)
        return searchLimits.isCancelled()
      },
      onChoice: consider,
    })
    consider(claim.choice)
    if (claim.status === 'stopped') break
    if (claim.choice) {
      if (claim.bound + BOUND_NOISE < Math.max(bestValue() + 1, leastWanted)) return soFar(true)
      remainingProgram = withoutChoice(remainingProgram, claim.choice)
    } else if (!presolve || (options.effort && !(bestChoice && bestValue() >= leastWanted))) {
      return soFar(true)
    } else {
      // Presolve has called feasible programs infeasible, and that verdict can cancel an auction, so HiGHS runs again
      // without presolve. The verdict is trusted at once only where the caller set an effort, and no choice in hand
      // refutes it.
      presolve = false
      bound = Infinity
    }
  }
  return soFar(false)
}

/** As {@link maximise}, over these columns only. They must be in ascending order, and include the start's columns. */
export function maximiseAmong(
  program: Program,
  columns: readonly number[],
  goal: Goal,
  searchLimits: SearchLimits,
  { onProgress, ...options }: MaximiseOptions = {},
): Maximum {
  const weights = columns.map((column) => assertDefined(goal[column]))
  const start = options.start?.map((column) => columns.indexOf(column))
  const withOriginalColumns = (maximum: Maximum): Maximum => ({
    ...maximum,
    choice: maximum.choice && originalColumnsOf(maximum.choice),
  })
  const originalColumnsOf = memoized((choice: Choice): Choice => choice.map((i) => assertDefined(columns[i])))
  return withOriginalColumns(
    maximise(restrictedTo(program, columns), weights, searchLimits, {
      ...options,
      start,
      onProgress: onProgress && ((soFar) => onProgress(withOriginalColumns(soFar))),
    }),
  )
}
