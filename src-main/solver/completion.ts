import { sum } from '@shared/basics/lists'
import { spaceAt } from '@shared/building/layout'
import { engineFor } from './engine'
import type { Criterion, Model, Solution, Variable } from './model'
import type { SearchLimits } from './model/search-limits'
import { variablesAt, worthOf } from './model/solution'
import { exactVacancy, setsWithin } from './model/vacancy'

/** A completion that fails only costs a finer relaxation, so it gets little time and few spaces. */
const WORK = 8e7
const MOST_SPACES = 3_000

/** The smallest valid spaces within the vacant lots of a solution. */
function otherVacancies(model: Model, vacant: Solution): Variable[] {
  const floors = setsWithin(model, new Set(vacant.flatMap(({ space }) => space.lots)))
  const part = Math.min(1, MOST_SPACES / sum(floors, ({ sets }) => sets.length))
  return floors.flatMap(({ floor, sets }) =>
    sets
      .sort((a, b) => a.length - b.length)
      .slice(0, Math.ceil(part * sets.length))
      .flatMap((set) => exactVacancy(model, spaceAt(model.building, floor, set))),
  )
}

/** An allocation with the winners of a relaxed solution, and the vacant lots divided exactly; null where none is found. */
export function completed(
  model: Model,
  relaxed: Solution,
  criterion: Criterion,
  searchLimits: SearchLimits,
): Solution | null {
  const vacant = relaxed.filter(({ kind }) => kind === 'relaxed')
  if (vacant.length === 0) return relaxed
  const bestAmong = (variables: readonly Variable[]): Solution | null => {
    const { choice } = engineFor(model, variables, criterion, searchLimits)({ work: WORK })
    return choice && variablesAt(variables, choice)
  }
  const fixed = relaxed.filter(({ kind }) => kind !== 'relaxed')
  const asDivided = vacant.flatMap(({ space }) => exactVacancy(model, space))
  const first = bestAmong([...fixed, ...asDivided])
  if (worthOf(first, criterion) === worthOf(relaxed, criterion)) return first

  const won = new Set(fixed.flatMap(({ tenant }) => tenant?.bid ?? []))
  const onAnyShaft = model.variables.filter(({ tenant }) => tenant && won.has(tenant.bid))
  const second = bestAmong([...new Set([...fixed, ...onAnyShaft, ...asDivided, ...otherVacancies(model, vacant)])])
  return worthOf(second, criterion) > worthOf(first, criterion) ? second : first
}
