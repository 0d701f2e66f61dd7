// The choice of engine. docs/solver.md gives the reasons and the figures.
import type { Lot } from '@shared/building/building'
import { placeabilityOf } from '@shared/building/placeable'
import { maximise, maximiseAmong } from './highs/maximise'
import { programOf, type Criterion, type Model, type Solution, type Variable } from './model'
import type { Maximum } from './model/program'
import { mustStop, type SearchLimits } from './model/search-limits'
import { connectedSpacesIn, fitsPlainModel } from './model/size'
import { variablesAt } from './model/solution'
import { exactVacancy, plainVariables, relaxedVacancy } from './model/vacancy'
import { Search, type SearchResult, type RunOptions } from './search'
import { problemOf } from './search/problem'

/** Up to this many valid spaces, relaxing the vacancy saves less than completing it costs. */
const MOST_SPACES_TO_KEEP_EXACT = 1200
/** The search's factors take memory by the square of the lots. */
const MOST_LOTS_FOR_SEARCH = 2_000
/**
 * The search hands over to HiGHS after this much work for each variable, or in all: some minutes for a real round.
 * HiGHS is slower on nearly all rounds. Work is counted and never seconds, so every computer takes the same path.
 */
const WORK_FOR_A_VARIABLE = 1.5e7
const MOST_WORK = 1e11

/** A simulation of up to so many lots hands over early, since HiGHS is quicker on a hard round of that size. */
const SMALL_SIMULATION = { lots: 40, work: 2e7 }

/** The lots whose vacancy is exact from the start. */
export function exactLotsIn({ building }: Model, { engine }: SearchLimits): Set<Lot> {
  const isSmall = engine !== 'relaxed' && connectedSpacesIn(building) <= MOST_SPACES_TO_KEEP_EXACT
  return new Set(isSmall ? building.freeLots : [])
}

/** The variables that the engine chooses among. HiGHS alone gets the plain model, unless that is too large for it. */
export function variablesFor(model: Model, exactLots: ReadonlySet<Lot>, { engine }: SearchLimits): Variable[] {
  const { building } = model
  if (engine === 'highs' && fitsPlainModel(building)) return plainVariables(model)
  const variables = [...model.variables, ...relaxedVacancy(model, exactLots)]
  if (engine === 'highs' || variables.some(({ kind }) => kind === 'leftOver')) return variables
  return variables.filter(({ space }) => placeabilityOf(building, space) !== 'unplaceable')
}

/** Any allocation, to show to somebody who waits while the search has found none. HiGHS has more heuristics. */
export function anyAllocation(model: Model, criterion: Criterion, searchLimits: SearchLimits): Solution | null {
  const variables = variablesFor(model, new Set(), searchLimits).flatMap((variable) =>
    variable.kind === 'relaxed' ? exactVacancy(model, variable.space) : variable,
  )
  const { choice } = maximise(programOf(model, variables), variables.map(criterion), searchLimits, {
    effort: 'firstSolution',
  })
  return choice && variablesAt(variables, choice)
}

export interface EngineOptions extends RunOptions {
  /** Where the search finds no choice at all, HiGHS must say so too. */
  readonly confirmsNone?: boolean
  /** The most work that the search may spend, where an unproven answer will do. HiGHS does not take over then. */
  readonly work?: number
}

/** Finds the best choice among a fixed list of variables, as often as it is asked. */
export type Engine = (options: EngineOptions) => SearchResult

export function engineFor(
  model: Model,
  variables: readonly Variable[],
  criterion: Criterion,
  searchLimits: SearchLimits,
): Engine {
  const program = programOf(model, variables)
  const goal = variables.map(criterion)
  const isSimulation = searchLimits.work !== undefined
  const allowedColumns = ({ allows }: RunOptions): number[] =>
    [...variables.keys()].filter((column) => allows?.(column) ?? true)

  /** HiGHS goes on from the search's result, if there is one. It gathers no ties, so all these columns survive. */
  const inHighs = (columns: readonly number[], searchResult: Maximum | null, options: RunOptions): SearchResult => {
    const { atLeast, onProgress } = options
    const capped = (maximum: Maximum): Maximum => ({
      ...maximum,
      bound: Math.min(maximum.bound, searchResult?.bound ?? Infinity),
    })
    const usualEffort = searchResult?.proven || searchResult?.choice || atLeast ? 'proof' : undefined
    const maximum = maximiseAmong(program, columns, goal, searchLimits, {
      start: searchResult?.choice,
      atLeast,
      effort: isSimulation ? 'brief' : usualEffort,
      onProgress: onProgress && ((soFar) => onProgress(capped(soFar))),
    })
    return { ...capped(maximum), survivingColumns: columns }
  }
  if (searchLimits.engine === 'highs' || model.lotRows.size > MOST_LOTS_FOR_SEARCH)
    return (options) => inHighs(allowedColumns(options), null, options)

  const search = new Search(model.building, problemOf(model, variables, program, goal), searchLimits)
  const isSmall = model.lotRows.size <= SMALL_SIMULATION.lots
  const usualWork = Math.min(MOST_WORK, WORK_FOR_A_VARIABLE * (variables.length + 1))
  const workBeforeHighs = isSimulation ? SMALL_SIMULATION.work : usualWork
  return (options) => {
    const mostWork = options.work ?? (isSmall ? undefined : searchLimits.work)
    const result = search.run(mostWork ?? workBeforeHighs, options)
    if (mostWork || mustStop(searchLimits)) return result
    if (!result.proven) return inHighs(result.survivingColumns, result, options)
    if (result.choice || !options.confirmsNone || isSimulation) return result
    return inHighs(allowedColumns(options), { ...result, bound: Infinity }, options)
  }
}
