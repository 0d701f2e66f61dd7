import type { Model } from '../model'
import { stepOf } from '../model/program'
import type { Graph } from './graph'

/** A model in typed arrays. The graph keeps the lots' rows, so only the other rows are here. Numbers are the model's. */
export interface Problem {
  readonly graph: Graph
  /** By column. */
  readonly value: Float64Array
  readonly space: Int32Array
  /** A bidder type; 0 for a vacant space. */
  readonly type: Int32Array
  /** 0 for a vacant space. */
  readonly bidder: Int32Array
  /** A column's entries are those from its start to the next column's. */
  readonly start: Int32Array
  readonly row: Int32Array
  readonly amount: Float64Array
  /** By row. */
  readonly min: Float64Array
  readonly max: Float64Array
  /** The size of a row's usual entry, so that a step in one price weighs as much as a step in another. */
  readonly scale: Float64Array
  /** By bidder. */
  readonly isAllOrNothing: readonly boolean[]
  readonly winsOne: readonly boolean[]
  readonly types: number
  /** Every total is a multiple of this. */
  readonly step: number
  /** All that can take part. */
  readonly whole: Subproblem
}

/** What is still open in one branch of the search. */
export interface Subproblem {
  /** Those of one space are side by side. */
  readonly columns: Int32Array
  readonly steps: Int32Array
  /** By row; the best that are known so far. */
  readonly prices: Float64Array
}

/** Measured: with rows scaled by their whole mean, or by their largest entry, the search takes longer. */
const SCALE = 0.7

export function problemOf(model: Model, graph: Graph, usable: readonly number[]): Problem {
  const { program, placements, lotRows, goals, building } = model
  const count = program.columns.length
  const space = new Int32Array(count).fill(-1)
  const [type, bidder, start] = [new Int32Array(count), new Int32Array(count), new Int32Array(count + 1)]
  const [row, amount]: [number[], number[]] = [[], []]
  const [sizes, entries] = [new Float64Array(program.rows.length), new Float64Array(program.rows.length)]
  const bidders = new Map<string, number>()
  const [isAllOrNothing, winsOne] = [[false], [false]]
  for (const column of usable) space[column] = graph.numberOf.get(placements[column]!.space) ?? -1
  program.columns.forEach((own, column) => {
    const { tenant } = placements[column]!
    if (space[column]! >= 0) {
      if (tenant) {
        if (!bidders.has(tenant.bid.bidder)) bidders.set(tenant.bid.bidder, bidders.size + 1)
        const number = bidders.get(tenant.bid.bidder)!
        const isOwnRow = (each: number): boolean => each >= lotRows.size + model.rowOf.size
        bidder[column] = number
        type[column] = 1 + building.types.all.findIndex(({ id }) => id === tenant.type.id)
        isAllOrNothing[number] = own.rows.some((each) => isOwnRow(each) && program.rows[each]!.max === 0)
        winsOne[number] =
          (winsOne[number] ?? true) && own.rows.some((each) => isOwnRow(each) && program.rows[each]!.max === 1)
      }
      own.rows.forEach((each, i) => {
        if (each < lotRows.size) return
        row.push(each)
        amount.push(own.amounts[i]!)
        sizes[each]! += Math.abs(own.amounts[i]!)
        entries[each]!++
      })
    }
    start[column + 1] = row.length
  })
  const columns = Int32Array.from(usable.filter((column) => space[column]! >= 0)).sort(
    (a, b) => space[a]! - space[b]! || a - b,
  )
  const isPriced = (each: number): boolean => each >= lotRows.size
  return {
    graph,
    value: Float64Array.from(goals.objective),
    space,
    type,
    bidder,
    start,
    row: Int32Array.from(row),
    amount: Float64Array.from(amount),
    min: Float64Array.from(program.rows, ({ min }, i) => (isPriced(i) ? min : -Infinity)),
    max: Float64Array.from(program.rows, ({ max }, i) => (isPriced(i) ? max : Infinity)),
    scale: sizes.map((size, i) => (size > entries[i]! ? (SCALE * size) / entries[i]! : 1)),
    isAllOrNothing,
    winsOne,
    types: building.types.all.length + 1,
    step: stepOf(goals.objective),
    whole: { columns, steps: Int32Array.from(graph.from.keys()), prices: new Float64Array(program.rows.length) },
  }
}
