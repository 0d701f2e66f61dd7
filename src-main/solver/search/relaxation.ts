import type { Choice } from '../model/program'
import type { Problem, Subproblem } from './problem'

/** Sums of doubles err by about 1e-16 of their terms for each term. This is ten thousand times as much. */
const ROUNDING = 1e-12
const LEAST_MARGIN = 1e-4

/**
 * The Lagrangian relaxation of one subproblem at a time: each row has a price in place of its bounds, and the longest
 * path through the graph is then the best choice. Its value is an upper bound at any prices at all.
 * Rows that the open columns cannot break are left out, and columns and rows go by their position here.
 */
export class Relaxation {
  subproblem: Subproblem
  rowCount = 0
  readonly rows: Int32Array
  readonly min: Float64Array
  readonly max: Float64Array
  /** What the last path takes of each row, its columns, and their value without prices. */
  readonly used: Float64Array
  readonly path: Int32Array
  pathLength = 0
  pathValue = 0
  /** Entries and steps looked at so far: a measure of time that is the same on every computer. */
  work = 0

  private readonly position: Int32Array
  private readonly start: Int32Array
  private readonly row: Int32Array
  private readonly amount: Float64Array
  private readonly value: Float64Array
  private readonly profit: Float64Array
  /** The open spaces, and where the columns of each end. */
  private readonly spaces: Int32Array
  private readonly ends: Int32Array
  private spaceCount = 0
  /** By space: its most profitable column, and that profit. */
  private readonly pick: Int32Array
  private readonly worth: Float64Array
  private readonly through: Float64Array
  /** By node: the longest path to it, the last step of that, and the longest path on from it. */
  private readonly before: Float64Array
  private readonly via: Int32Array
  private readonly after: Float64Array
  private readonly reach: Float64Array
  private readonly peak: Float64Array
  private readonly peakSpace: Int32Array

  constructor(private readonly problem: Problem) {
    const { graph, whole, min, row } = problem
    const [rows, columns, spaces] = [min.length, whole.columns.length, graph.lotsOf.length]
    this.subproblem = whole
    ;[this.rows, this.position, this.peakSpace] = [new Int32Array(rows), new Int32Array(rows), new Int32Array(rows)]
    ;[this.min, this.max, this.used] = [new Float64Array(rows), new Float64Array(rows), new Float64Array(rows)]
    ;[this.reach, this.peak] = [new Float64Array(rows), new Float64Array(rows)]
    ;[this.start, this.value, this.profit] = [
      new Int32Array(columns + 1),
      new Float64Array(columns),
      new Float64Array(columns),
    ]
    ;[this.row, this.amount] = [new Int32Array(row.length), new Float64Array(row.length)]
    ;[this.spaces, this.ends, this.pick] = [new Int32Array(spaces), new Int32Array(spaces), new Int32Array(spaces)]
    ;[this.worth, this.through] = [new Float64Array(spaces), new Float64Array(spaces)]
    ;[this.before, this.after, this.via] = [
      new Float64Array(graph.nodes),
      new Float64Array(graph.nodes),
      new Int32Array(graph.nodes),
    ]
    this.path = new Int32Array(graph.spacesWith.length)
  }

  /** Finds the rows that a choice could still break. No choice has two columns of one space. */
  private findRows(columns: Int32Array): void {
    const { start, row, amount, space, min, max } = this.problem
    const { reach, peak, peakSpace, position } = this
    reach.fill(0)
    peakSpace.fill(-1)
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!
      for (let k = start[column]!; k < start[column + 1]!; k++) {
        const each = row[k]!
        const size = Math.abs(amount[k]!)
        if (peakSpace[each] !== space[column]) {
          peakSpace[each] = space[column]!
          peak[each] = 0
        }
        if (size <= peak[each]!) continue
        reach[each]! += size - peak[each]!
        peak[each] = size
      }
    }
    this.rowCount = 0
    for (let each = 0; each < min.length; each++) {
      const counts = reach[each]! > max[each]! || min[each]! > 0
      position[each] = counts ? this.rowCount : -1
      if (!counts) continue
      this.min[this.rowCount] = min[each]!
      this.max[this.rowCount] = max[each]!
      this.rows[this.rowCount++] = each
    }
  }

  load(subproblem: Subproblem): void {
    const { start, row, amount, space, value } = this.problem
    const { columns } = subproblem
    this.subproblem = subproblem
    this.findRows(columns)
    this.worth.fill(-Infinity)
    let [entries, spaces] = [0, 0]
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!
      for (let k = start[column]!; k < start[column + 1]!; k++) {
        const at = this.position[row[k]!]!
        if (at < 0) continue
        this.row[entries] = at
        this.amount[entries++] = amount[k]!
      }
      this.start[i + 1] = entries
      this.value[i] = value[column]!
      if (spaces === 0 || this.spaces[spaces - 1] !== space[column]) this.spaces[spaces++] = space[column]!
      this.ends[spaces - 1] = i + 1
    }
    this.spaceCount = spaces
    this.work += 20 * columns.length + 2 * this.position.length
  }

  private priceColumns(prices: Float64Array): void {
    const { start, row, amount, value, profit, ends, spaces, pick, worth } = this
    for (let s = 0, i = 0, k = 0; s < this.spaceCount; s++) {
      let most = -Infinity
      let best = i
      for (const end = ends[s]!; i < end; i++) {
        let left = value[i]!
        for (const last = start[i + 1]!; k < last; k++) left -= prices[row[k]!]! * amount[k]!
        profit[i] = left
        if (left <= most) continue
        most = left
        best = i
      }
      worth[spaces[s]!] = most
      pick[spaces[s]!] = best
    }
  }

  /** No choice of the loaded subproblem is worth more than this. It leaves the best path at these prices in `path`. */
  boundAt(prices: Float64Array): number {
    const { from, to, space, nodes } = this.problem.graph
    const { before, via, worth, used, start, row, amount } = this
    const { steps, columns } = this.subproblem
    this.priceColumns(prices)
    before.fill(-Infinity)
    before[0] = 0
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i]!
      const length = before[from[step]!]! + worth[space[step]!]!
      if (length <= before[to[step]!]!) continue
      before[to[step]!] = length
      via[to[step]!] = step
    }
    this.work += start[columns.length]! + columns.length + 2 * steps.length + 8 * this.rowCount + nodes
    const longest = before[nodes - 1]!
    if (longest === -Infinity) return longest

    used.fill(0, 0, this.rowCount)
    let [length, value] = [0, 0]
    for (let node = nodes - 1; node > 0; node = from[via[node]!]!) {
      const i = this.pick[space[via[node]!]!]!
      this.path[length++] = i
      value += this.value[i]!
      for (let k = start[i]!; k < start[i + 1]!; k++) used[row[k]!]! += amount[k]!
    }
    this.pathLength = length
    this.pathValue = value
    let [paid, terms] = [0, value]
    for (let each = 0; each < this.rowCount; each++) {
      const price = prices[each]!
      if (price === 0) continue
      const limit = price > 0 ? this.max[each]! : this.min[each]!
      paid += price * limit
      terms += Math.abs(price) * (Math.abs(limit) + Math.abs(used[each]!) + 1)
    }
    return longest + paid + LEAST_MARGIN + ROUNDING * terms
  }

  /** Whether the last path keeps the lower bounds, and whether the upper ones too. The amounts are whole, so this is exact. */
  pathKeeps(): 'all' | 'minima' | 'none' {
    let kept: 'all' | 'minima' = 'all'
    for (let each = 0; each < this.rowCount; each++) {
      if (this.used[each]! < this.min[each]!) return 'none'
      if (this.used[each]! > this.max[each]!) kept = 'minima'
    }
    return kept
  }

  /** The subproblem without the steps and columns through which no choice is worth `atLeast`. */
  narrowedTo(atLeast: number, prices: Float64Array): Subproblem {
    const { from, to, space, nodes } = this.problem.graph
    const { before, after, through, worth, profit } = this
    const { steps, columns } = this.subproblem
    const slack = this.boundAt(prices) - atLeast
    const shortest = before[nodes - 1]! - slack
    after.fill(-Infinity)
    after[nodes - 1] = 0
    through.fill(-Infinity)
    const keptSteps = new Int32Array(steps.length)
    let first = steps.length
    for (let i = steps.length - 1; i >= 0; i--) {
      const step = steps[i]!
      const onward = worth[space[step]!]! + after[to[step]!]!
      const length = before[from[step]!]! + onward
      if (onward > after[from[step]!]!) after[from[step]!] = onward
      if (length < shortest) continue
      keptSteps[--first] = step
      if (length > through[space[step]!]!) through[space[step]!] = length
    }
    const kept = new Int32Array(columns.length)
    let count = 0
    for (let i = 0; i < columns.length; i++) {
      const own = this.problem.space[columns[i]!]!
      if (through[own]! - worth[own]! + profit[i]! >= shortest) kept[count++] = columns[i]!
    }
    return { columns: kept.subarray(0, count), steps: keptSteps.subarray(first), prices: this.pricesByRow(prices) }
  }

  pricesByRow(prices: Float64Array): Float64Array {
    const all = new Float64Array(this.position.length)
    for (let each = 0; each < this.rowCount; each++) all[this.rows[each]!] = prices[each]!
    return all
  }

  /** The last path, with another bidder or shaft on each space that overfills a row; null where there is none. */
  repairedPath(): Choice | null {
    const { start, row, amount, value, max } = this
    const { columns } = this.subproblem
    const { space, type } = this.problem
    const used = this.used.slice(0, this.rowCount)
    const add = (i: number, times: number): void => {
      for (let k = start[i]!; k < start[i + 1]!; k++) used[row[k]!]! += times * amount[k]!
    }
    const fits = (i: number): boolean => {
      for (let k = start[i]!; k < start[i + 1]!; k++) if (used[row[k]!]! + amount[k]! > max[row[k]!]!) return false
      return true
    }
    const path = Array.from(this.path.subarray(0, this.pathLength), (own) => {
      add(own, -1)
      let best = fits(own) ? own : -1
      let first = own
      while (best < 0 && first > 0 && space[columns[first - 1]!] === space[columns[own]!]) first--
      for (let i = first; best !== own && i < columns.length && space[columns[i]!] === space[columns[own]!]; i++)
        if (type[columns[i]!] === type[columns[own]!] && (best < 0 || value[i]! > value[best]!) && fits(i)) best = i
      add(best < 0 ? own : best, 1)
      return columns[best < 0 ? own : best]!
    })
    return used.every((total, each) => total >= this.min[each]! && total <= max[each]!) ? path : null
  }
}
