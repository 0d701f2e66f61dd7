import type { Problem } from './problem'
import { Relaxation } from './relaxation'

/** How the prices are moved. The figures were found by measuring. */
export interface Pace {
  readonly iterations: number
  /** The weight of each new path in the running mean. */
  readonly blend: number
  /** What a step is multiplied by after one that lowered the bound, and after one that did not. */
  readonly longer: number
  readonly shorter: number
  readonly firstStep: (bound: number, target: number) => number
}

export const AT_ROOT: Pace = {
  iterations: 400,
  blend: 0.05,
  longer: 1.1,
  shorter: 0.97,
  firstStep: (bound) => 0.002 * bound,
}
export const AT_NODE: Pace = {
  iterations: 45,
  blend: 0.07,
  longer: 1.2,
  shorter: 0.9,
  firstStep: (bound, target) => 0.3 * (bound - 0.9999 * target),
}

/** After its iterations it goes on, by this many at a time, while a few more such laps would reach the target. */
const LAP = 15

export interface Tightened {
  readonly bound: number
  /** By position in the relaxation. */
  readonly prices: Float64Array
}

/**
 * Lowers the loaded subproblem's bound by Barahona and Anbil's volume algorithm, until it is below `target()`.
 * `shares` gets, for each open column, how much it was part of the recent paths. `onPath` sees every path.
 */
export function tighten(
  problem: Problem,
  relaxation: Relaxation,
  pace: Pace,
  target: () => number,
  shares: Float64Array,
  onPath: () => void,
): Tightened {
  const { rowCount, rows, min, max, used, path, subproblem } = relaxation
  const { columns } = subproblem
  const memory = new Float64Array(5 * rowCount)
  const part = (i: number): Float64Array => memory.subarray(i * rowCount, (i + 1) * rowCount)
  const [mean, slope, weights] = [part(0), part(1), part(2)]
  let [prices, trial] = [part(3), part(4)]
  for (let each = 0; each < rowCount; each++) {
    prices[each] = subproblem.prices[rows[each]!]!
    weights[each] = 1 / problem.scale[rows[each]!]!
  }
  let bound = relaxation.boundAt(prices)
  if (bound === -Infinity) return { bound, prices }
  onPath()
  mean.set(used.subarray(0, rowCount))
  for (let i = 0; i < columns.length; i++) shares[columns[i]!] = 0
  for (let i = 0; i < relaxation.pathLength; i++) shares[columns[path[i]!]!] = 1

  // Giving each new path more weight does the work of giving all the older ones less.
  let newest = 1
  let step = Math.max(1, pace.firstStep(bound, target()))
  let earlier = bound
  for (let done = 1; bound >= target(); done++) {
    if (done % LAP === 0) {
      const isHopeful = done < 6 * pace.iterations && 5 * (earlier - bound) >= bound - target()
      if (done >= pace.iterations && !isHopeful) break
      earlier = bound
    }
    let squares = 0
    for (let each = 0; each < rowCount; each++) {
      const over = mean[each]! - max[each]!
      const under = mean[each]! - min[each]!
      const price = prices[each]!
      const excess =
        (price > 0 || (price === 0 && over > 0) ? over : price < 0 || under < 0 ? under : 0) * weights[each]!
      slope[each] = excess
      squares += excess * excess
    }
    if (squares === 0) break
    const length = step / Math.sqrt(squares)
    for (let each = 0; each < rowCount; each++) {
      const price = prices[each]! + length * slope[each]! * weights[each]!
      trial[each] = (price > 0 ? max[each]! === Infinity : min[each]! === -Infinity) ? 0 : price
    }
    const tried = relaxation.boundAt(trial)
    onPath()
    for (let each = 0; each < rowCount; each++) mean[each]! += pace.blend * (used[each]! - mean[each]!)
    newest /= 1 - pace.blend
    for (let i = 0; i < relaxation.pathLength; i++) shares[columns[path[i]!]!]! += pace.blend * newest
    step *= tried < bound ? pace.longer : pace.shorter
    if (tried >= bound) continue
    const old = prices
    prices = trial
    trial = old
    bound = tried
  }
  for (let i = 0; i < columns.length; i++) shares[columns[i]!]! /= newest
  return { bound, prices }
}
