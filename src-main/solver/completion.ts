import { sum } from '@shared/basics/lists'
import { spaceAt } from '@shared/building/layout'
import { engineFor } from './engine'
import { bidsIn, type Criterion, type Model, type Solution, type Variable } from './model'
import type { SearchLimits } from './model/search-limits'
import { variablesAt, worthOf } from './model/solution'
import { exactVacancy, setsWithin } from './model/vacancy'

/** A completion that fails costs only a finer relaxation, so a completion gets little work and few spaces. */
const WORK_FOR_A_COMPLETION = 8e7
const MOST_SPACES = 3_000

/** The smallest valid spaces within the vacant lots of a solution. */
function otherVacancies(model: Model, vacant: Solution): Variable[] {
  const floors = setsWithin(model, new Set(vacant.flatMap(({ space }) => space.lots)))
  const affordablePart = Math.min(1, MOST_SPACES / sum(floors, ({ sets }) => sets.length))
  return floors.flatMap(({ floor, sets }) =>
    sets
      .sort((a, b) => a.length - b.length)
      .slice(0, Math.ceil(affordablePart * sets.length))
      .flatMap((set) => exactVacancy(model, spaceAt(model.building, floor, set))),
  )
}

/** An allocation with the winners of a relaxed solution, and the vacant lots divided exactly; null where none is found. */
export function completeSolution(
  model: Model,
  relaxedSolution: Solution,
  criterion: Criterion,
  searchLimits: SearchLimits,
): Solution | null {
  const vacant = relaxedSolution.filter(({ kind }) => kind === 'relaxed')
  if (vacant.length === 0) return relaxedSolution
  const bestAmong = (variables: readonly Variable[]): Solution | null => {
    const { choice } = engineFor(model, variables, criterion, searchLimits)({ work: WORK_FOR_A_COMPLETION })
    return choice && variablesAt(variables, choice)
  }
  const exactVariables = relaxedSolution.filter(({ kind }) => kind !== 'relaxed')
  const asDivided = vacant.flatMap(({ space }) => exactVacancy(model, space))
  const withSameDivision = bestAmong([...exactVariables, ...asDivided])
  if (worthOf(withSameDivision, criterion) === worthOf(relaxedSolution, criterion)) return withSameDivision

  const wonBids = bidsIn(exactVariables)
  const onAnyShaft = model.variables.filter(({ tenant }) => tenant && wonBids.has(tenant.bid))
  const withOtherDivision = bestAmong([
    ...new Set([...exactVariables, ...onAnyShaft, ...asDivided, ...otherVacancies(model, vacant)]),
  ])
  return worthOf(withOtherDivision, criterion) > worthOf(withSameDivision, criterion)
    ? withOtherDivision
    : withSameDivision
}
