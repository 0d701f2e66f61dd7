import type { Basis } from '../simplex/basis'
import type { DivisionGraph } from './graph'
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
export class LagrangianBound {
  /** Entries and steps looked at so far. */
  work = 0
  private readonly prices: Float64Array
  /** By column: its value less the prices of what it takes. */
  private readonly profit: Float64Array
  /** By space: the highest profit among its columns, and the length of the longest path through the space. */
  private readonly spaceProfit: Float64Array
  private readonly longestThrough: Float64Array
  /** By node: the length of the longest path to the node, and from the node to the end. */
  private readonly longestTo: Float64Array
  private readonly longestFrom: Float64Array
  /** Room to gather the steps or columns that survive a narrowing. */
  private readonly survivors: Int32Array
  /** The latest bound, at the scale of the relaxation. */
  private scaledBound = 0
  private readonly highestValue: number

  constructor(
    private readonly problem: Problem,
    private readonly graph: DivisionGraph,
  ) {
    this.highestValue = problem.value.reduce((most, value) => Math.max(most, value), 1)
    this.prices = new Float64Array(problem.relaxation.min.length)
    this.profit = new Float64Array(problem.value.length)
    this.spaceProfit = new Float64Array(problem.spaces.length)
    this.longestThrough = new Float64Array(problem.spaces.length)
    this.longestTo = new Float64Array(graph.nodes)
    this.longestFrom = new Float64Array(graph.nodes)
    this.survivors = new Int32Array(Math.max(problem.value.length, graph.from.length))
  }

  /** What the rows' bounds are worth at the basis's duals, with the margin for rounding. */
  private priceRows({ size, rows, reduced, columns }: Basis): number {
    const { min, max } = this.problem.relaxation
    const { lots } = this.problem
    let rowsWorth = 0
    let sizeOfTerms = lots * this.highestValue
    this.prices.fill(0)
    for (let place = 0; place < size; place++) {
      const row = rows[place]!
      const price = reduced[columns + row]!
      this.prices[row] = price
      rowsWorth += price * (price > 0 ? max[row]! : min[row]!)
      sizeOfTerms += 2 * Math.abs(price) * (Math.max(-min[row]!, max[row]!) + 2)
    }
    // A sum of doubles errs by at most half an epsilon of the size of its terms, for each term.
    return rowsWorth + Number.EPSILON * (size + 2 * lots + 64) * sizeOfTerms
  }

  /** Works out `profit` and `spaceProfit`, and returns the total profit on the floors that are not in the graph. */
  private priceColumns(columns: Int32Array): number {
    const { prices, profit, spaceProfit } = this
    const { value, space } = this.problem
    const { start, index, amount } = this.problem.relaxation.columns
    const { isInGraph } = this.graph
    let profitOutsideGraph = 0
    spaceProfit.fill(-Infinity)
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!
      let columnProfit = value[column]!
      for (let k = start[column]!, end = start[column + 1]!; k < end; k++)
        columnProfit -= prices[index[k]!]! * amount[k]!
      profit[column] = columnProfit
      if (columnProfit > spaceProfit[space[column]!]!) spaceProfit[space[column]!] = columnProfit
      if (columnProfit > 0 && !isInGraph[space[column]!]) profitOutsideGraph += columnProfit
    }
    return profitOutsideGraph
  }

  private longestPath(steps: Int32Array): number {
    const { longestTo, spaceProfit } = this
    const { from, to, space, nodes } = this.graph
    longestTo.fill(-Infinity)
    longestTo[0] = 0
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i]!
      const length = longestTo[from[step]!]! + spaceProfit[space[step]!]!
      if (length > longestTo[to[step]!]!) longestTo[to[step]!] = length
    }
    return longestTo[nodes - 1]!
  }

  /** No choice among the basis's open columns and these steps is worth more than the result. */
  of(basis: Basis, steps: Int32Array): number {
    this.work += 10 * basis.open.length + 3 * steps.length + this.graph.nodes
    this.scaledBound = this.priceRows(basis) + this.priceColumns(basis.open) + this.longestPath(steps)
    // Prices that have run wild prove nothing.
    return Number.isNaN(this.scaledBound) ? Infinity : this.scaledBound * this.problem.unit
  }

  /**
   * Leaves out the steps and columns through which no choice is worth `atLeast`. It uses the prices and paths of the
   * latest call of `of`, which must have been on the same subproblem.
   */
  narrowed({ columns, steps }: Subproblem, atLeast: number): Subproblem {
    const { from, to, space, nodes, isInGraph } = this.graph
    const { longestTo, longestFrom, longestThrough, spaceProfit, profit, survivors } = this
    const slack = this.scaledBound - atLeast / this.problem.unit
    if (!Number.isFinite(slack)) return { columns, steps }
    const longest = longestTo[nodes - 1]!
    longestFrom.fill(-Infinity)
    longestFrom[nodes - 1] = 0
    longestThrough.fill(-Infinity)
    let firstSurvivor = steps.length
    for (let i = steps.length - 1; i >= 0; i--) {
      const step = steps[i]!
      const onwardLength = spaceProfit[space[step]!]! + longestFrom[to[step]!]!
      const length = longestTo[from[step]!]! + onwardLength
      if (onwardLength > longestFrom[from[step]!]!) longestFrom[from[step]!] = onwardLength
      if (longest - length > slack) continue
      survivors[--firstSurvivor] = step
      if (length > longestThrough[space[step]!]!) longestThrough[space[step]!] = length
    }
    const survivingSteps = survivors.slice(firstSurvivor, steps.length)
    let count = 0
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!
      const columnSpace = this.problem.space[column]!
      const loss = isInGraph[columnSpace]
        ? longest - longestThrough[columnSpace]! + spaceProfit[columnSpace]! - profit[column]!
        : -profit[column]!
      if (loss <= slack) survivors[count++] = column
    }
    return { columns: survivors.slice(0, count), steps: survivingSteps }
  }
}
