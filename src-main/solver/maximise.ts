import { runHighs } from './highs'
import { isFeasible, stepOf, valueOf, without, type Choice, type Goal, type Program } from './program'

/** When to give up. */
export interface Patience {
  /** On the clock of `performance.now()`. */
  readonly deadline: number
  readonly isCancelled: () => boolean
}

export interface Maximum {
  /** The best choice found. Where that is null and proven, there is none. */
  readonly choice: Choice | null
  /** No choice is worth more; infinite where nothing is known. */
  readonly bound: number
  readonly proven: boolean
}

export interface SearchOptions {
  /** A choice that is known to be feasible. */
  readonly start?: Choice | null
  readonly onProgress?: (soFar: Maximum) => void
}

/** Allows for the solver's rounding in a bound, as a part of the goal's step. */
const BOUND_NOISE = 0.01

export function isOutOf({ deadline, isCancelled }: Patience): boolean {
  return performance.now() >= deadline || isCancelled()
}

/**
 * The best choice, in exact arithmetic. HiGHS works to tolerances, so each choice that it offers is checked in whole
 * numbers, and one that it only thought feasible, or thought better than it is, is ruled out before asking again.
 */
export function maximise(program: Program, goal: Goal, patience: Patience, options: SearchOptions = {}): Maximum {
  if (program.columns.length === 0) return { choice: isFeasible(program, []) ? [] : null, bound: 0, proven: true }
  const step = stepOf(goal)
  const weights = goal.map((weight) => weight / step)
  let best = options.start ?? null
  let bound = Infinity
  const bestValue = (): number => (best ? valueOf(weights, best) : -Infinity)
  const soFar = (proven: boolean): Maximum => ({
    choice: best,
    bound: step * (proven ? bestValue() : Math.max(bound, bestValue())),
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

  let rest = program
  let presolve = 'on'
  while (!isOutOf(patience)) {
    const claim = runHighs(rest, weights, {
      start: rest === program ? best : null,
      settings: { presolve },
      seconds: Math.max(0, patience.deadline - performance.now()) / 1000,
      shouldStop: (claimed) => (tighten(claimed), patience.isCancelled()),
      onChoice: consider,
    })
    consider(claim.choice)
    if (claim.status === 'stopped') break
    if (claim.choice) {
      if (claim.bound + BOUND_NOISE < bestValue() + 1) return soFar(true)
      rest = without(rest, claim.choice)
    } else if (presolve === 'off') {
      return soFar(true)
    } else {
      // Presolve has called feasible programs infeasible, and that verdict can cancel an auction.
      presolve = 'off'
      bound = Infinity
    }
  }
  return soFar(false)
}
