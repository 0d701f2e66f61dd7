import { groupBy } from '@shared/basics/lists'
import { DualSimplex } from '../simplex/dual-simplex'
import { Cliques } from './cliques'
import { withCliques, type Problem } from './problem'

/** For each lot: with more columns than this the relaxation is sifted, and so many join at a time. */
const MOST_COLUMNS = 20
const JOINING = 4
const ROUNDS_OF_SIFTING = 50
const ROUNDS_OF_CLIQUES = 12
/** No choice is worth less than 0, so a relaxation that falls to this has none. */
export const NO_CUTOFF = -1

function reducedCosts({ basis }: DualSimplex): Float64Array {
  const { start, index, amount } = basis.program.columns
  return basis.program.cost.map((cost, column) => {
    let left = cost
    for (let k = start[column]!; k < start[column + 1]!; k++)
      left -= basis.reduced[basis.columns + index[k]!]! * amount[k]!
    return left
  })
}

/** Solves the relaxation on a few columns of each space, and then again and again with those that would pay most. */
function sift({ lots, space }: Problem, simplex: DualSimplex, all: Int32Array, mustStop: () => boolean): void {
  const working = new Set<number>()
  for (let round = 0; round < ROUNDS_OF_SIFTING && !mustStop(); round++) {
    const profit = reducedCosts(simplex)
    const paying = all.filter((column) => profit[column]! > 0 && !working.has(column))
    if (round > 0 && paying.length < lots) return
    paying.sort((a, b) => profit[b]! - profit[a]!)
    const bestOfEach = [...groupBy(paying, (column) => space[column]).values()].flatMap((own) => own.slice(0, 2))
    for (const column of round === 0 ? bestOfEach : bestOfEach.slice(0, JOINING * lots)) working.add(column)
    simplex.basis.widenTo(Int32Array.from(working).sort())
    simplex.optimise(NO_CUTOFF, mustStop)
  }
}

/** The problem with the cliques that its relaxation calls for, and that relaxation solved. */
export function solvedRoot(given: Problem, mustStop: () => boolean): { problem: Problem; simplex: DualSimplex } {
  let problem = given
  let simplex = new DualSimplex(problem.relaxation)
  const all = Int32Array.from(problem.goal.keys())
  for (let lot = 0; lot < problem.lots; lot++) simplex.basis.addRow(lot)
  if (all.length > MOST_COLUMNS * problem.lots) sift(problem, simplex, all, mustStop)
  simplex.basis.widenTo(all)

  const cliques = new Cliques(given)
  for (let round = 0; simplex.optimise(NO_CUTOFF, mustStop) === 'optimal'; round++) {
    simplex.basis.dropSlackRows()
    const broken = round < ROUNDS_OF_CLIQUES ? cliques.brokenIn(simplex) : []
    if (broken.length === 0) break
    problem = withCliques(problem, broken)
    simplex = simplex.continuedOn(problem.relaxation)
  }
  return { problem, simplex }
}
