import { groupBy } from '@shared/basics/lists'
import { DualSimplex } from '../simplex/dual-simplex'
import type { Problem } from './problem'

/** How many columns join at a time, for each lot. */
const JOINING = +(process.env.JOIN ?? 4)

/** The relaxation of the whole problem, solved by sifting: on a few columns, and then with those that would pay. */
export function solvedRoot(problem: Problem, mustStop: () => boolean): DualSimplex {
  const { relaxation, lots, space, bidder } = problem
  const { cost } = relaxation
  const { start, index, amount } = relaxation.columns
  const simplex = new DualSimplex(relaxation)
  const { basis } = simplex
  for (let lot = 0; lot < lots; lot++) basis.addRow(lot)
  const all = Int32Array.from(cost.keys())
  const profit = cost.slice()
  const working = new Set(all.filter((column) => bidder[column] === 0 && problem.shaft[column] === 0))
  const sifts = cost.length > (+(process.env.SIFT ?? 20)) * lots

  for (let round = 0; sifts && round < 50 && !mustStop(); round++) {
    const paying = all.filter((column) => profit[column]! > 1e-7 && !working.has(column))
    if (round > 0 && paying.length < lots) break
    paying.sort((a, b) => profit[b]! - profit[a]!)
    const bestOfEach = [...groupBy(paying, (column) => space[column]).values()].flatMap((own) => own.slice(0, 2))
    for (const column of round === 0 ? bestOfEach : bestOfEach.slice(0, JOINING * lots)) working.add(column)
    basis.widenTo(Int32Array.from(working).sort())
    simplex.optimise(-1, mustStop)
    for (let column = 0; column < cost.length; column++) {
      let left = cost[column]!
      for (let k = start[column]!; k < start[column + 1]!; k++) left -= basis.reduced[cost.length + index[k]!]! * amount[k]!
      profit[column] = left
    }
  }
  basis.widenTo(all)
  simplex.optimise(-1, mustStop)
  return simplex
}
