import type { Lot } from '@shared/building/building'
import { completed } from './completion'
import { anyAllocation, engineFor, exactLotsIn, variablesFor, type Engine, type EngineOptions } from './engine'
import type { Criterion, Model, Solution, Variable } from './model'
import type { Choice, Maximum } from './model/program'
import { mustStop, type SearchLimits } from './model/search-limits'
import { variablesAt, worthOf } from './model/solution'

/** After so many failed completions, the vacancy is made exact by the floor and no longer by the lot. */
const FAILURES_BY_LOT = 2

export interface Optimum {
  /** The best allocation found. Where that is null and proven, there is none. */
  readonly solution: Solution | null
  /** No allocation is worth more; infinite where nothing is known. */
  readonly bound: number
  readonly proven: boolean
}

export interface Options extends Pick<EngineOptions, 'atMost' | 'gathersTies' | 'confirmsNone' | 'work'> {
  /** Whether a variable may be 1. For a vacancy that must follow from its lots alone, each taken by itself. */
  readonly allows?: (variable: Variable) => boolean
  /** An allocation that is known to be allowed. */
  readonly start?: Solution | null
  readonly onProgress?: (soFar: Optimum) => void
}

/** With `gathersTies`, `tied` is a smaller model that still has every allocation as good as the best. */
export type Optimiser = (options?: Options) => Optimum & { readonly tied: () => Model }

function modelOfTies(model: Model, tied: readonly Variable[]): Model {
  const kept = new Set(tied)
  const vacant = new Set(tied.flatMap(({ tenant, space }) => (tenant ? [] : space.lots)))
  return {
    ...model,
    variables: model.variables.filter((variable) => kept.has(variable)),
    vacantLots: new Set([...model.vacantLots].filter((lot) => vacant.has(lot))),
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
  const refine = (failed: Solution, failures: number): void => {
    const lotsOf = ({ space }: Variable): readonly Lot[] =>
      failures < FAILURES_BY_LOT ? space.lots : space.floor.freeLots
    for (const lot of failed.filter(({ kind }) => kind === 'relaxed').flatMap(lotsOf)) exactLots.add(lot)
    prepared = undefined
  }

  return ({ allows, start = null, onProgress, ...options } = {}) => {
    let solution = start
    let bound = options.atMost ?? Infinity
    const worth = (): number => worthOf(solution, criterion)
    let isWaiting = onProgress !== undefined && allows === undefined
    const showAny = (): void => {
      if (!isWaiting || solution) return
      isWaiting = false
      solution = anyAllocation(model, criterion, searchLimits)
      onProgress?.({ solution, bound, proven: false })
    }
    for (let failures = 0; ; failures++) {
      if (failures > 1) showAny()
      prepared ??= prepare()
      const { variables, engine } = prepared
      let seen: Choice | null = null
      const note = (found: Maximum): void => {
        const relaxed = found.choice && found.choice !== seen ? variablesAt(variables, found.choice) : null
        seen = found.choice
        const exact =
          relaxed && worthOf(relaxed, criterion) > worth() ? completed(model, relaxed, criterion, searchLimits) : null
        if (worthOf(exact, criterion) > worth()) solution = exact
        bound = Math.max(worth(), Math.min(bound, found.bound))
        onProgress?.({ solution, bound, proven: false })
      }
      const found = engine({
        ...options,
        allows: allows && ((column) => allows(variables[column] as Variable)),
        atLeast: solution ? worth() + Number(!options.gathersTies) : undefined,
        atMost: bound,
        onProgress: onProgress && note,
        onLongRun: showAny,
      })
      note(found)
      const relaxed = found.choice && variablesAt(variables, found.choice)
      const isComplete = worthOf(relaxed, criterion) <= worth()
      if (relaxed && found.proven && !isComplete && !mustStop(searchLimits)) {
        refine(relaxed, failures)
        continue
      }
      const tied = (): Model =>
        modelOfTies(model, [...variablesAt(variables, found.survivingColumns), ...(solution ?? [])])
      return { solution, bound, proven: found.proven && isComplete, tied }
    }
  }
}

export function optimise(
  model: Model,
  criterion: Criterion,
  searchLimits: SearchLimits,
  options?: Options,
): ReturnType<Optimiser> {
  return optimiserFor(model, criterion, searchLimits)(options)
}
