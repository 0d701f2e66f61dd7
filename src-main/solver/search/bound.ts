import type { Basis } from '../simplex/basis'
import type { Graph } from './graph'
import type { Problem } from './problem'

/** What is still open in one branch of the search: columns, and steps of the graph. */
export interface Subproblem {
  readonly columns: Int32Array
  readonly steps: Int32Array
}

/**
 * The Lagrangian bound. Each row has a price in place of its bounds, and a floor in the graph is divided at its best.
 * It holds at any prices at all, so the simplex, which gives them, can cost time but never the answer.
 */
export class Bound {
  /** Entries and steps looked at so far. */
  work = 0
  private readonly prices: Float64Array
  /** By column: its value less the prices of what it takes. */
  private readonly profit: Float64Array
  /** By space: the most profit of its columns, and the longest path through it. */
  private readonly worth: Float64Array
  private readonly through: Float64Array
  /** By node: the longest path to it, and on from it. */
  private readonly before: Float64Array
  private readonly after: Float64Array
  private readonly kept: Int32Array
  /** The last bound at the scale of the relaxation. */
  private scaled = 0
  private readonly highestValue: number

  constructor(
    private readonly problem: Problem,
    private readonly graph: Graph,
  ) {
    this.highestValue = problem.value.reduce((most, value) => Math.max(most, value), 1)
    this.prices = new Float64Array(problem.relaxation.min.length)
    this.profit = new Float64Array(problem.value.length)
    this.worth = new Float64Array(problem.spaces.length)
    this.through = new Float64Array(problem.spaces.length)
    this.before = new Float64Array(graph.nodes)
    this.after = new Float64Array(graph.nodes)
    this.kept = new Int32Array(Math.max(problem.value.length, graph.from.length))
  }

  /** What the rows' bounds are worth at the basis's duals, with the margin for rounding. */
  private priceRows({ size, rows, reduced, columns }: Basis): number {
    const { min, max } = this.problem.relaxation
    const { lots } = this.problem
    let paid = 0
    let sizes = lots * this.highestValue
    this.prices.fill(0)
    for (let place = 0; place < size; place++) {
      const row = rows[place]!
      const price = reduced[columns + row]!
      this.prices[row] = price
      paid += price * (price > 0 ? max[row]! : min[row]!)
      sizes += 2 * Math.abs(price) * (Math.max(-min[row]!, max[row]!) + 2)
    }
    // A sum of doubles errs by at most half an epsilon of the size of its terms, for each term.
    return paid + Number.EPSILON * (size + 2 * lots + 64) * sizes
  }

  /** Returns the profit on the floors that are not in the graph. */
  private priceColumns(columns: Int32Array): number {
    const { prices, profit, worth } = this
    const { value, space } = this.problem
    const { start, index, amount } = this.problem.relaxation.columns
    const { covers } = this.graph
    let outside = 0
    worth.fill(-Infinity)
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!
      let left = value[column]!
      for (let k = start[column]!, end = start[column + 1]!; k < end; k++) left -= prices[index[k]!]! * amount[k]!
      profit[column] = left
      if (left > worth[space[column]!]!) worth[space[column]!] = left
      if (left > 0 && !covers[space[column]!]) outside += left
    }
    return outside
  }

  private longestPath(steps: Int32Array): number {
    const { before, worth } = this
    const { from, to, space, nodes } = this.graph
    before.fill(-Infinity)
    before[0] = 0
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i]!
      const length = before[from[step]!]! + worth[space[step]!]!
      if (length > before[to[step]!]!) before[to[step]!] = length
    }
    return before[nodes - 1]!
  }

  /** No choice among the basis's open columns and these steps is worth more than this. */
  of(basis: Basis, steps: Int32Array): number {
    this.work += 10 * basis.open.length + 3 * steps.length + this.graph.nodes
    this.scaled = this.priceRows(basis) + this.priceColumns(basis.open) + this.longestPath(steps)
    // Prices that have run wild prove nothing.
    return Number.isNaN(this.scaled) ? Infinity : this.scaled * this.problem.unit
  }

  /** What was last bounded, without the steps and columns through which no choice is worth `atLeast`. */
  narrowed({ columns, steps }: Subproblem, atLeast: number): Subproblem {
    const { from, to, space, nodes, covers } = this.graph
    const { before, after, through, worth, profit, kept } = this
    const slack = this.scaled - atLeast / this.problem.unit
    if (!Number.isFinite(slack)) return { columns, steps }
    const longest = before[nodes - 1]!
    after.fill(-Infinity)
    after[nodes - 1] = 0
    through.fill(-Infinity)
    let first = steps.length
    for (let i = steps.length - 1; i >= 0; i--) {
      const step = steps[i]!
      const onward = worth[space[step]!]! + after[to[step]!]!
      const length = before[from[step]!]! + onward
      if (onward > after[from[step]!]!) after[from[step]!] = onward
      if (longest - length > slack) continue
      kept[--first] = step
      if (length > through[space[step]!]!) through[space[step]!] = length
    }
    const keptSteps = kept.slice(first, steps.length)
    let count = 0
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!
      const own = this.problem.space[column]!
      const loss = covers[own] ? longest - through[own]! + worth[own]! - profit[column]! : -profit[column]!
      if (loss <= slack) kept[count++] = column
    }
    return { columns: kept.slice(0, count), steps: keptSteps }
  }
}
