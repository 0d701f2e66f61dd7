import type { Allocation } from '@shared/allocation/outcome'
import { assertDefined } from '@shared/basics/assert'
import { joinIds } from '@shared/basics/ids'
import { compareText, sum } from '@shared/basics/lists'
import { lotIds, spaceByIds } from '@shared/building/space'
import { byKey } from '@shared/building/valid-spaces'
import { programOf, type Criterion, type Model, type Solution, type Variable } from '.'
import { isFeasible, type Choice } from './program'
import { exactVacancy } from './vacancy'

export function variablesAt(variables: readonly Variable[], columns: Choice): Variable[] {
  return columns.map((column) => assertDefined(variables[column]))
}

export function worthOf(solution: Solution | null, criterion: Criterion): number {
  return solution ? sum(solution, criterion) : -Infinity
}

/** The winners are sorted by bidder, and the vacant spaces by floor and key. */
export function allocationOf({ building }: Model, solution: Solution): Allocation {
  const levelOf = ({ space }: Variable): number => building.floors.indexOf(space.floor)
  const placeOf = ({ space, shaft }: Variable): { lots: string[]; shaft: string } => ({
    lots: lotIds(space),
    shaft: assertDefined(shaft).id,
  })
  const bidderOf = ({ tenant }: Variable): string => tenant?.bid.bidder ?? ''
  const winners = solution
    .filter(({ tenant }) => tenant)
    .sort((a, b) => compareText(bidderOf(a), bidderOf(b)) || byKey(a.space, b.space))
  const vacant = solution
    .filter(({ tenant }) => !tenant)
    .sort((a, b) => levelOf(a) - levelOf(b) || byKey(a.space, b.space))
  return {
    winners: winners.map((variable) => {
      const { lots, shaft } = placeOf(variable)
      return { bidder: bidderOf(variable), lots, rent: assertDefined(variable.tenant).bid.rent, shaft }
    }),
    vacant: vacant.map(placeOf),
  }
}

/** An allocation as variables, at the rents of this model; null where it does not fit the model. */
export function solutionFor(model: Model, { winners, vacant }: Allocation): Solution | null {
  const winnersBySpace = new Map(winners.map((winner) => [joinIds(winner.lots), winner]))
  const isWon = ({ space, tenant, shaft }: Variable): boolean => {
    const winner = winnersBySpace.get(space.key)
    return winner !== undefined && winner.bidder === tenant?.bid.bidder && winner.shaft === shaft?.id
  }
  const solution = [
    ...model.variables.filter(isWon),
    ...vacant.flatMap(({ lots, shaft }) =>
      exactVacancy(model, spaceByIds(model.building, lots)).filter((variable) => variable.shaft?.id === shaft),
    ),
  ]
  return isFeasible(programOf(model, solution), [...solution.keys()]) ? solution : null
}
