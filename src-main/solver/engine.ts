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
 * The work after which the search hands over to HiGHS, for each variable and in all: some minutes for a real round.
 * HiGHS is the slower on nearly all of them. Work is counted and never seconds, so every computer takes the same path.
 */
const WORK_FOR_A_VARIABLE = 1.5e7
const MOST_WORK = 1e11

/** The lots whose vacancy is exact from the start. */
export function exactLotsIn({ building }: Model, { engine }: SearchLimits): Set<Lot> {
  const isSmall = engine !== 'relaxed' && connectedSpacesIn(building) <= MOST_SPACES_TO_KEEP_EXACT
  return new Set(isSmall ? building.freeLots : [])
}

/** What the engine is shown of a model. HiGHS alone is shown all that it can take. */
export function variablesFor(model: Model, exactLots: ReadonlySet<Lot>, { engine }: SearchLimits): Variable[] {
  const { building } = model
  if (engine === 'highs' && fitsPlainModel(building)) return plainVariables(model)
  const variables = [...model.variables, ...relaxedVacancy(model, exactLots)]
  if (engine === 'highs' || variables.some(({ kind }) => kind === 'leftOver')) return variables
  return variables.filter(({ space }) => placeabilityOf(building, space) !== 'unplaceable')
}

/** Any allocation, for somebody who waits where the search has found none. HiGHS has more ways to find one. */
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
  /** For where a good answer will do: the most work that the search may spend. HiGHS is then left out. */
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
  const allowed = ({ allows }: RunOptions): number[] =>
    [...variables.keys()].filter((column) => allows?.(column) ?? true)

  /** HiGHS goes on from what is known. It gathers no ties, so any of its columns may be in one. */
  const inHighs = (columns: readonly number[], known: Maximum | null, options: RunOptions): SearchResult => {
    const { atLeast, onProgress } = options
    const capped = (found: Maximum): Maximum => ({ ...found, bound: Math.min(found.bound, known?.bound ?? Infinity) })
    const found = maximiseAmong(program, columns, goal, searchLimits, {
      start: known?.choice,
      atLeast,
      effort: known?.proven || known?.choice || atLeast ? 'proof' : undefined,
      onProgress: onProgress && ((soFar) => onProgress(capped(soFar))),
    })
    return { ...capped(found), survivingColumns: columns }
  }
  if (searchLimits.engine === 'highs' || model.lotRows.size > MOST_LOTS_FOR_SEARCH)
    return (options) => inHighs(allowed(options), null, options)

  const search = new Search(model.building, problemOf(model, variables, program, goal), searchLimits)
  return (options) => {
    const found = search.run(options.work ?? Math.min(MOST_WORK, WORK_FOR_A_VARIABLE * (variables.length + 1)), options)
    if (options.work || mustStop(searchLimits)) return found
    if (!found.proven) return inHighs(found.survivingColumns, found, options)
    if (found.choice || !options.confirmsNone) return found
    return inHighs(allowed(options), { ...found, bound: Infinity }, options)
  }
}
