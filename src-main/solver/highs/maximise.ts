import { assertDefined } from '@shared/basics/assert'
import { memoized } from '@shared/basics/lists'
import {
  isFeasible,
  restrictedTo,
  stepOf,
  valueOf,
  without,
  type Choice,
  type Goal,
  type Maximum,
  type Program,
} from '../model/program'
import { mustStop, secondsLeft, type SearchLimits } from '../model/search-limits'
import { runHighs, type Effort } from './integer-program'

export interface SearchOptions {
  /** A choice that is known to be feasible. */
  readonly start?: Choice | null
  /** With this, `proven` only says that no choice worth this much is better than the one found. */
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
  options: SearchOptions = {},
): Maximum {
  const step = stepOf(goal)
  const weights = goal.map((weight) => weight / step)
  let best = options.start ?? null
  let bound = Infinity
  const least = Math.ceil((options.atLeast ?? -Infinity) / step)
  const bestValue = (): number => (best ? valueOf(weights, best) : -Infinity)
  const soFar = (proven: boolean): Maximum => ({
    choice: best,
    bound: step * Math.max(proven ? -Infinity : bound, bestValue(), least - 1),
    proven,
  })
  const consider = (choice: Choice | null): void => {
    if (!choice || valueOf(weights, choice) <= bestValue() || !isFeasible(program, choice)) return
    best = choice
    options.onProgress?.(soFar(false))
  }
  const tighten = (claimed: number): void => {
    const whole = Math.floor(claimed + BOUND_NOISE)
    if (!Number.isFinite(whole) || whole >= bound) return
    bound = whole
    options.onProgress?.(soFar(false))
  }

  if (program.columns.length === 0) {
    consider([])
    return soFar(true)
  }
  let rest = program
  let presolve = true
  while (!mustStop(searchLimits)) {
    const claim = runHighs(rest, weights, {
      start: rest === program ? best : null,
      cutoff: least - 0.5,
      effort: options.effort,
      presolve,
      seconds: secondsLeft(searchLimits),
      shouldStop: (claimed) => {
        tighten(claimed)
        return searchLimits.isCancelled()
      },
      onChoice: consider,
    })
    consider(claim.choice)
    if (claim.status === 'stopped') break
    if (claim.choice) {
      if (claim.bound + BOUND_NOISE < Math.max(bestValue() + 1, least)) return soFar(true)
      rest = without(rest, claim.choice)
    } else if (!presolve || (options.effort && !(best && bestValue() >= least))) {
      return soFar(true)
    } else {
      // Presolve has called feasible programs infeasible, and that verdict can cancel an auction. Only a search
      // in a part of a program, with no choice in hand that refutes it, takes it at its word.
      presolve = false
      bound = Infinity
    }
  }
  return soFar(false)
}

/** As {@link maximise}, over these columns only. They are in ascending order, and hold those of the start. */
export function maximiseAmong(
  program: Program,
  columns: readonly number[],
  goal: Goal,
  searchLimits: SearchLimits,
  { onProgress, ...options }: SearchOptions = {},
): Maximum {
  const weights = columns.map((column) => assertDefined(goal[column]))
  const start = options.start?.map((column) => columns.indexOf(column))
  const inWhole = (found: Maximum): Maximum => ({
    ...found,
    choice: found.choice && wholeChoice(found.choice),
  })
  const wholeChoice = memoized((choice: Choice): Choice => choice.map((i) => assertDefined(columns[i])))
  return inWhole(
    maximise(restrictedTo(program, columns), weights, searchLimits, {
      ...options,
      start,
      onProgress: onProgress && ((soFar) => onProgress(inWhole(soFar))),
    }),
  )
}
