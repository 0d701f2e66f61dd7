import { Factors } from './factors'
import { byRow, type LinearProgram, type RowMatrix } from './matrix'

/** A reduced cost with the wrong sign by less than this is left as it is. */
const DUAL_TOLERANCE = 1e-7
/** A row is slack where its total is this far from its bounds. Rows are scaled so that a usual entry is about 1. */
const LEAST_SLACK = 0.3

/** All that it takes to go back to a basis. */
export interface BasisSnapshot {
  readonly open: Int32Array
  readonly byRow: RowMatrix
  readonly rows: Int32Array
  readonly variables: Int32Array
  readonly values: Float64Array
  readonly weights: Float64Array
  /** The sides and reduced costs are those of the open columns, and then those of the rows' slacks. */
  readonly sides: Int8Array
  readonly reduced: Float64Array
  readonly objective: number
  readonly pivots: number
}

/**
 * A basis whose duals are feasible. The variables are the columns, and then a slack for each row, which equals the
 * row's total. Only the rows that a solution has broken take part: they are at the places from 0 up to `size`, and so
 * are the basic variables. A closed column is held at 0.
 */
export class Basis {
  readonly columns: number
  open: Int32Array = new Int32Array(0)
  byRow: RowMatrix
  size = 0
  /** By place. The weights are the squared norms of the inverse's rows, for the dual steepest edge. */
  readonly rows: Int32Array
  readonly variables: Int32Array
  readonly values: Float64Array
  readonly weights: Float64Array
  /** By row; −1 where the row takes no part. */
  readonly placeOfRow: Int32Array
  /** By variable. Its side is −1 at its lower bound, 1 at its upper one, and 0 where it is basic or cannot move. */
  readonly lower: Float64Array
  readonly range: Float64Array
  readonly side: Int8Array
  /** The reduced cost of each variable. The reduced cost of a slack is the dual of its row. */
  readonly reduced: Float64Array
  objective = 0
  readonly factors: Factors

  /** The snapshot that can be restored by undoing the latest pivots, without factorising anew. */
  private factorisedAs: BasisSnapshot | null = null
  private isFactorised = false
  /** By place of a row: how far the nonbasic variables have moved since the values were brought up to date. */
  private readonly moved: Float64Array
  private hasMoved = false
  private readonly scratch: Float64Array

  constructor(readonly program: LinearProgram) {
    const { cost, min, max } = program
    const variables = cost.length + min.length
    this.columns = cost.length
    this.byRow = byRow(program, this.open)
    this.rows = new Int32Array(min.length)
    this.variables = new Int32Array(min.length)
    this.values = new Float64Array(min.length)
    this.weights = new Float64Array(min.length)
    this.placeOfRow = new Int32Array(min.length).fill(-1)
    this.lower = new Float64Array(variables)
    this.range = new Float64Array(variables)
    this.side = new Int8Array(variables)
    this.reduced = new Float64Array(variables)
    this.factors = new Factors(min.length)
    this.moved = new Float64Array(min.length)
    this.scratch = new Float64Array(min.length)
    min.forEach((lowerBound, row) => {
      this.lower[cost.length + row] = lowerBound
      this.range[cost.length + row] = max[row]! - lowerBound
    })
  }

  addRow(row: number): void {
    const place = this.size++
    this.rows[place] = row
    this.placeOfRow[row] = place
    this.variables[place] = this.columns + row
    this.weights[place] = 1
    this.side[this.columns + row] = 0
    this.reduced[this.columns + row] = 0
    this.isFactorised = false
  }

  /** Takes out the rows that are slack, until a solution breaks them again. */
  dropSlackRows(): void {
    const { variables, values, weights, rows, placeOfRow, lower, range, columns } = this
    for (let i = this.size - 1; i >= 0; i--) {
      const slack = variables[i]!
      if (slack < columns || values[i]! + LEAST_SLACK > lower[slack]! + range[slack]!) continue
      if (lower[slack] !== 0 && values[i]! - LEAST_SLACK < lower[slack]!) continue
      const last = --this.size
      const place = placeOfRow[slack - columns]!
      variables[i] = variables[last]!
      values[i] = values[last]!
      weights[i] = weights[last]!
      rows[place] = rows[last]!
      placeOfRow[rows[place]] = place
      placeOfRow[slack - columns] = -1
      this.isFactorised = false
    }
  }

  /** Adds a variable's column, so many times, to a vector by place of a row. */
  addColumn(variable: number, times: number, to: Float64Array): void {
    const { placeOfRow } = this
    const { start, index, amount } = this.program.columns
    if (variable >= this.columns) {
      to[placeOfRow[variable - this.columns]!]! -= times
      return
    }
    for (let k = start[variable]!, end = start[variable + 1]!; k < end; k++) {
      const place = placeOfRow[index[k]!]!
      if (place >= 0) to[place]! += times * amount[k]!
    }
  }

  /** Sends a nonbasic variable to its other bound. */
  flip(variable: number): void {
    this.addColumn(variable, -this.side[variable]! * this.range[variable]!, this.moved)
    this.side[variable] = -this.side[variable]!
    this.hasMoved = true
  }

  /** Brings the values up to date with the flips, and the factors with the rows. */
  settle(): void {
    if (!this.isFactorised) this.refresh()
    if (!this.hasMoved) return
    const { values, scratch, size } = this
    this.factors.solve(this.moved, scratch)
    for (let i = 0; i < size; i++) values[i]! -= scratch[i]!
    this.moved.fill(0, 0, size)
    this.hasMoved = false
  }

  /** Opens more columns. `open` must hold the columns that are open already too. */
  widenTo(open: Int32Array): void {
    for (const column of open) {
      if (this.range[column] === 0) this.side[column] = -1
      this.range[column] = 1
    }
    this.open = open
    this.byRow = byRow(this.program, open)
    this.isFactorised = false
  }

  /** Closes all columns but `survivors`, which must be in the same order as in `open`. */
  narrowTo(survivors: Int32Array): void {
    const { open, side, range } = this
    for (let i = 0, k = 0; i < open.length; i++) {
      const column = open[i]!
      if (k < survivors.length && survivors[k] === column) {
        k++
        continue
      }
      if (side[column] === 1) {
        this.objective -= this.reduced[column]!
        this.flip(column)
      }
      side[column] = 0
      range[column] = 0
    }
    this.open = survivors
  }

  /** Drops the closed columns from `byRow` once they are many, which makes each later pivot cheaper. */
  compact(): void {
    if (this.open.length < 0.8 * this.byRow.columns.length) this.byRow = byRow(this.program, this.open)
  }

  private factorise(): boolean {
    this.factorisedAs = null
    this.isFactorised = true
    return this.factors.factorise(this.size, this.variables, this.program.columns, this.placeOfRow)
  }

  /**
   * Replaces a singular basis by that of the slacks. Any basis has feasible duals once each variable is on the right
   * side.
   */
  private startOver(): void {
    const rows = this.rows.slice(0, this.size)
    for (const column of this.open) this.side[column] = -1
    this.size = 0
    for (const row of rows) this.addRow(row)
    this.factorise()
  }

  /** Factorises anew, and works everything out from the program, which clears the rounding errors. */
  refresh(): void {
    if (!this.factorise()) this.startOver()
    const { size, columns, variables, rows, open, side, reduced, lower, range, values, moved, scratch } = this
    const { cost } = this.program
    const { start, index, amount } = this.program.columns
    for (let i = 0; i < size; i++) scratch[i] = variables[i]! < columns ? cost[variables[i]!]! : 0
    this.factors.solveTransposed(scratch, moved)
    reduced.fill(0, columns)
    for (let place = 0; place < size; place++) reduced[columns + rows[place]!] = moved[place]!
    moved.fill(0)
    this.hasMoved = false

    let objective = 0
    for (let i = 0; i < open.length; i++) {
      const column = open[i]!
      let reducedCost = cost[column]!
      for (let k = start[column]!, end = start[column + 1]!; k < end; k++)
        reducedCost -= reduced[columns + index[k]!]! * amount[k]!
      reduced[column] = reducedCost
      if (reducedCost * side[column]! < -DUAL_TOLERANCE) side[column] = -side[column]!
      if (side[column] !== 1) continue
      objective += reducedCost
      this.addColumn(column, -1, moved)
    }
    for (let place = 0; place < size; place++) {
      const slack = columns + rows[place]!
      if (reduced[slack]! * side[slack]! < -DUAL_TOLERANCE) side[slack] = -side[slack]!
      const total = lower[slack]! + (side[slack] === 1 ? range[slack]! : 0)
      objective += reduced[slack]! * total
      moved[place]! += total
    }
    this.factors.solve(moved, values)
    // A basic slack was counted at its lower bound, so this solved for how far it lies above that.
    for (let i = 0; i < size; i++) values[i]! += lower[variables[i]!]!
    moved.fill(0)
    this.objective = objective
  }

  save(): BasisSnapshot {
    this.settle()
    const { open, size, columns, rows, side } = this
    const sides = new Int8Array(open.length + size)
    const reduced = new Float64Array(open.length + size)
    for (let i = 0; i < sides.length; i++) {
      const variable = i < open.length ? open[i]! : columns + rows[i - open.length]!
      sides[i] = side[variable]!
      reduced[i] = this.reduced[variable]!
    }
    this.factorisedAs = {
      open,
      byRow: this.byRow,
      rows: rows.slice(0, size),
      variables: this.variables.slice(0, size),
      values: this.values.slice(0, size),
      weights: this.weights.slice(0, size),
      sides,
      reduced,
      objective: this.objective,
      pivots: this.factors.pivots,
    }
    return this.factorisedAs
  }

  restore(snapshot: BasisSnapshot): void {
    const { columns, rows, side, range, reduced, placeOfRow } = this
    const { open } = snapshot
    for (let i = 0; i < this.open.length; i++) {
      side[this.open[i]!] = 0
      range[this.open[i]!] = 0
    }
    for (let place = 0; place < this.size; place++) {
      placeOfRow[rows[place]!] = -1
      reduced[columns + rows[place]!] = 0
    }
    this.moved.fill(0)
    this.hasMoved = false
    this.size = snapshot.rows.length
    this.open = open
    this.byRow = snapshot.byRow
    this.objective = snapshot.objective
    rows.set(snapshot.rows)
    this.variables.set(snapshot.variables)
    this.values.set(snapshot.values)
    this.weights.set(snapshot.weights)
    for (let i = 0; i < open.length; i++) {
      side[open[i]!] = snapshot.sides[i]!
      reduced[open[i]!] = snapshot.reduced[i]!
      range[open[i]!] = 1
    }
    for (let place = 0; place < this.size; place++) {
      placeOfRow[rows[place]!] = place
      side[columns + rows[place]!] = snapshot.sides[open.length + place]!
      reduced[columns + rows[place]!] = snapshot.reduced[open.length + place]!
    }
    this.isFactorised = snapshot === this.factorisedAs
    if (this.isFactorised) this.factors.undo(snapshot.pivots)
    else this.refresh()
  }
}
