import { Factors } from './factors'
import { byRow, type LinearProgram, type RowMatrix } from './matrix'

/** A reduced cost with the wrong sign by less than this is left as it is. */
const DUAL_TOLERANCE = 1e-7
/** A row has room where it is this far from its bounds, in usual entries. */
const ROOM = 0.3

/** All that it takes to go back to a basis. */
export interface Snapshot {
  readonly open: Int32Array
  readonly byRow: RowMatrix
  readonly rows: Int32Array
  readonly variables: Int32Array
  readonly values: Float64Array
  readonly weights: Float64Array
  /** Of the open columns, and then of the rows. */
  readonly sides: Int8Array
  readonly reduced: Float64Array
  readonly objective: number
  readonly pivots: number
}

/**
 * A basis whose duals are feasible. The variables are the columns, and then a slack for each row, which is its total.
 * Only the rows that were seen broken take part, each at a place. A closed column is held at 0.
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
  /** By row; −1 where it takes no part. */
  readonly placeOfRow: Int32Array
  /** By variable. Its side is −1 at its lower bound, 1 at its upper one, and 0 where it is basic or cannot move. */
  readonly lower: Float64Array
  readonly range: Float64Array
  readonly side: Int8Array
  /** By variable. That of a slack is the dual of its row. */
  readonly reduced: Float64Array
  objective = 0
  readonly factors: Factors

  /** The snapshot whose factors the present ones start with. */
  private factorisedAs: Snapshot | null = null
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
    min.forEach((least, row) => {
      this.lower[cost.length + row] = least
      this.range[cost.length + row] = max[row]! - least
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

  /** Lets go of the rows that have room, until they are broken again. */
  dropSlackRows(): void {
    const { variables, values, weights, rows, placeOfRow, lower, range, columns } = this
    for (let i = this.size - 1; i >= 0; i--) {
      const slack = variables[i]!
      if (slack < columns || values[i]! + ROOM > lower[slack]! + range[slack]!) continue
      if (lower[slack] !== 0 && values[i]! - ROOM < lower[slack]!) continue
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

  /** Opens more columns: these are all that are open then. */
  widenTo(open: Int32Array): void {
    for (const column of open) {
      if (this.range[column] === 0) this.side[column] = -1
      this.range[column] = 1
    }
    this.open = open
    this.byRow = byRow(this.program, open)
    this.isFactorised = false
  }

  /** Closes all columns but these, which are in the order of the open ones. */
  narrowTo(kept: Int32Array): void {
    const { open, side, range } = this
    for (let i = 0, k = 0; i < open.length; i++) {
      const column = open[i]!
      if (k < kept.length && kept[k] === column) {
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
    this.open = kept
  }

  /** Worth its time before many pivots, once many columns have closed. */
  compact(): void {
    if (this.open.length < 0.8 * this.byRow.columns.length) this.byRow = byRow(this.program, this.open)
  }

  private factorise(): boolean {
    this.factorisedAs = null
    this.isFactorised = true
    return this.factors.factorise(this.size, this.variables, this.program.columns, this.placeOfRow)
  }

  /** Any basis has feasible duals once each variable is on the right side, so a singular one gives way to the slacks. */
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
      let left = cost[column]!
      for (let k = start[column]!, end = start[column + 1]!; k < end; k++)
        left -= reduced[columns + index[k]!]! * amount[k]!
      reduced[column] = left
      if (left * side[column]! < -DUAL_TOLERANCE) side[column] = -side[column]!
      if (side[column] !== 1) continue
      objective += left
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

  save(): Snapshot {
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

  restore(saved: Snapshot): void {
    const { columns, rows, side, range, reduced, placeOfRow } = this
    const { open } = saved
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
    this.size = saved.rows.length
    this.open = open
    this.byRow = saved.byRow
    this.objective = saved.objective
    rows.set(saved.rows)
    this.variables.set(saved.variables)
    this.values.set(saved.values)
    this.weights.set(saved.weights)
    for (let i = 0; i < open.length; i++) {
      side[open[i]!] = saved.sides[i]!
      reduced[open[i]!] = saved.reduced[i]!
      range[open[i]!] = 1
    }
    for (let place = 0; place < this.size; place++) {
      placeOfRow[rows[place]!] = place
      side[columns + rows[place]!] = saved.sides[open.length + place]!
      reduced[columns + rows[place]!] = saved.reduced[open.length + place]!
    }
    this.isFactorised = saved === this.factorisedAs
    if (this.isFactorised) this.factors.undo(saved.pivots)
    else this.refresh()
  }
}
