import { groupBy } from '@shared/basics/lists'
import { DualSimplex } from '../simplex/dual-simplex'
import { Cliques } from './cliques'
import { withCliques, type Problem } from './problem'

/** With more columns than this for each lot, the relaxation is sifted. */
const MOST_COLUMNS_PER_LOT = 20
/** In each further round of sifting, at most so many columns join for each lot. */
const JOINING_PER_LOT = 4
const ROUNDS_OF_SIFTING = 50
const ROUNDS_OF_CLIQUES = 12
/** No choice is worth less than 0, so a relaxation that falls to this cutoff has no solution. */
export const NO_CUTOFF = -1

function reducedCosts({ basis }: DualSimplex): Float64Array {
  const { start, index, amount } = basis.program.columns
  return basis.program.cost.map((cost, column) => {
    let reducedCost = cost
    for (let k = start[column]!; k < start[column + 1]!; k++)
      reducedCost -= basis.reduced[basis.columns + index[k]!]! * amount[k]!
    return reducedCost
  })
}

/**
 * Solves the relaxation on a few columns of each space, and then again and again with the columns that would pay most.
 */
function sift({ lots, space }: Problem, simplex: DualSimplex, allColumns: Int32Array, mustStop: () => boolean): void {
  const workingColumns = new Set<number>()
  for (let round = 0; round < ROUNDS_OF_SIFTING && !mustStop(); round++) {
    const profit = reducedCosts(simplex)
    const payingColumns = allColumns.filter((column) => profit[column]! > 0 && !workingColumns.has(column))
    if (round > 0 && payingColumns.length < lots) return
    payingColumns.sort((a, b) => profit[b]! - profit[a]!)
    const bestPerSpace = [...groupBy(payingColumns, (column) => space[column]).values()].flatMap((spaceColumns) =>
      spaceColumns.slice(0, 2),
    )
    for (const column of round === 0 ? bestPerSpace : bestPerSpace.slice(0, JOINING_PER_LOT * lots))
      workingColumns.add(column)
    simplex.basis.widenTo(Int32Array.from(workingColumns).sort())
    simplex.optimise(NO_CUTOFF, mustStop)
  }
}

/** Adds to a problem the cliques that its relaxation breaks, and returns it with that relaxation solved. */
export function solvedRoot(uncutProblem: Problem, mustStop: () => boolean): { problem: Problem; simplex: DualSimplex } {
  let problem = uncutProblem
  let simplex = new DualSimplex(problem.relaxation)
  const allColumns = Int32Array.from(problem.goal.keys())
  for (let lot = 0; lot < problem.lots; lot++) simplex.basis.addRow(lot)
  if (allColumns.length > MOST_COLUMNS_PER_LOT * problem.lots) sift(problem, simplex, allColumns, mustStop)
  simplex.basis.widenTo(allColumns)

  const cliques = new Cliques(uncutProblem)
  for (let round = 0; simplex.optimise(NO_CUTOFF, mustStop) === 'optimal'; round++) {
    simplex.basis.dropSlackRows()
    const brokenCliques = round < ROUNDS_OF_CLIQUES ? cliques.brokenIn(simplex) : []
    if (brokenCliques.length === 0) break
    problem = withCliques(problem, brokenCliques)
    simplex = simplex.continuedOn(problem.relaxation)
  }
  return { problem, simplex }
}
