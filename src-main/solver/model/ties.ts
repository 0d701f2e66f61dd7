import type { Criterion, Model, Solution } from '.'
import { withMinimum } from './changes'
import { worthOf } from './solution'

/** The best allocations so far: those of `model` that are worth as much by `criterion` as `solution`. None is worth more. */
export interface Ties {
  readonly model: Model
  readonly criterion: Criterion
  readonly solution: Solution
}

/** The model that has no other allocations than the ties. */
export function modelOfBestOnly({ model, criterion, solution }: Ties): Model {
  return withMinimum(model, criterion, worthOf(solution, criterion))
}
