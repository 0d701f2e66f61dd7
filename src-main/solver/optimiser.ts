import type { Lot } from '@shared/building/building'
import { completeSolution } from './completion'
import { anyAllocation, engineFor, exactLotsIn, variablesFor, type Engine, type EngineOptions } from './engine'
import type { Criterion, Model, Solution, Variable } from './model'
import type { Choice, Maximum } from './model/program'
import { mustStop, type SearchLimits } from './model/search-limits'
import { variablesAt, worthOf } from './model/solution'

/** After so many failed completions, the vacancy is made exact for whole floors instead of for single lots. */
const FAILURES_BY_LOT = 2

export interface Optimum {
  /** The best allocation found. Where that is null and proven, there is none, or a simulation takes it so. */
  readonly solution: Solution | null
  /** No allocation is worth more; infinite where nothing is known. */
  readonly bound: number
  readonly proven: boolean
}

export interface OptimiseOptions extends Pick<
  EngineOptions,
  'atLeast' | 'atMost' | 'gathersTies' | 'confirmsNone' | 'work'
> {
  /** Whether a variable may be 1. A vacant space must be allowed exactly when each of its lots may be vacant. */
  readonly allows?: (variable: Variable) => boolean
  /** An allocation that is known to be allowed. */
  readonly start?: Solution | null
  readonly onProgress?: (soFar: Optimum) => void
}

/** With `gathersTies`, `tiedModel` gives a smaller model that still has every allocation as good as the best. */
export type Optimiser = (options?: OptimiseOptions) => Optimum & { readonly tiedModel: () => Model }

function modelOfTies(model: Model, tied: readonly Variable[]): Model {
  const tiedVariables = new Set(tied)
  const vacantLots = new Set(tied.flatMap(({ tenant, space }) => (tenant ? [] : space.lots)))
  return {
    ...model,
    variables: model.variables.filter((variable) => tiedVariables.has(variable)),
    vacantLots: new Set([...model.vacantLots].filter((lot) => vacantLots.has(lot))),
  }
}

/**
 * Finds a model's best allocation. It solves the relaxed vacancy, whose bound holds, and completes each solution. Where
 * the best falls short of the bound, the vacancy that failed is made exact, so no answer rests on the relaxation.
 */
export function optimiserFor(model: Model, criterion: Criterion, searchLimits: SearchLimits): Optimiser {
  const exactLots = exactLotsIn(model, searchLimits)
  let prepared: { variables: readonly Variable[]; engine: Engine } | undefined
  const prepare = (): NonNullable<typeof prepared> => {
    const variables = variablesFor(model, exactLots, searchLimits)
    return { variables, engine: engineFor(model, variables, criterion, searchLimits) }
  }
  const refine = (failedSolution: Solution, failures: number): void => {
    const lotsOf = ({ space }: Variable): readonly Lot[] =>
      failures < FAILURES_BY_LOT ? space.lots : space.floor.freeLots
    for (const lot of failedSolution.filter(({ kind }) => kind === 'relaxed').flatMap(lotsOf)) exactLots.add(lot)
    prepared = undefined
  }

  return ({ allows, start = null, onProgress, ...options } = {}) => {
    let solution = start
    let bound = options.atMost ?? Infinity
    const bestWorth = (): number => worthOf(solution, criterion)
    let isSomebodyWaiting = onProgress !== undefined && allows === undefined && !searchLimits.work
    const showAnyAllocation = (): void => {
      if (!isSomebodyWaiting || solution) return
      isSomebodyWaiting = false
      solution = anyAllocation(model, criterion, searchLimits)
      onProgress?.({ solution, bound, proven: false })
    }
    for (let failures = 0; ; failures++) {
      if (failures > 1) showAnyAllocation()
      prepared ??= prepare()
      const { variables, engine } = prepared
      let lastChoice: Choice | null = null
      const takeProgress = (soFar: Maximum): void => {
        const relaxed = soFar.choice && soFar.choice !== lastChoice ? variablesAt(variables, soFar.choice) : null
        lastChoice = soFar.choice
        const completedSolution =
          relaxed && worthOf(relaxed, criterion) > bestWorth()
            ? completeSolution(model, relaxed, criterion, searchLimits)
            : null
        if (worthOf(completedSolution, criterion) > bestWorth()) solution = completedSolution
        bound = Math.max(bestWorth(), Math.min(bound, soFar.bound))
        onProgress?.({ solution, bound, proven: false })
      }
      const result = engine({
        ...options,
        allows: allows && ((column) => allows(variables[column] as Variable)),
        atLeast: solution
          ? Math.max(options.atLeast ?? 0, bestWorth() + Number(!options.gathersTies))
          : options.atLeast,
        atMost: bound,
        onProgress: onProgress && takeProgress,
        onLongRun: showAnyAllocation,
      })
      takeProgress(result)
      const relaxed = result.choice && variablesAt(variables, result.choice)
      const isComplete = worthOf(relaxed, criterion) <= bestWorth()
      if (relaxed && result.proven && !isComplete && !mustStop(searchLimits)) {
        refine(relaxed, failures)
        continue
      }
      const tiedModel = (): Model =>
        modelOfTies(model, [...variablesAt(variables, result.survivingColumns), ...(solution ?? [])])
      const hasGivenUp = !solution && searchLimits.work !== undefined && !mustStop(searchLimits)
      return { solution, bound, proven: (result.proven && isComplete) || hasGivenUp, tiedModel }
    }
  }
}

export function optimise(
  model: Model,
  criterion: Criterion,
  searchLimits: SearchLimits,
  options?: OptimiseOptions,
): ReturnType<Optimiser> {
  return optimiserFor(model, criterion, searchLimits)(options)
}
