import { Basis } from './basis'
import { byRow, type LinearProgram } from './matrix'
import { RatioTest } from './ratio-test'

const PRIMAL_TOLERANCE = 1e-6
const LEAST_PIVOT = 1e-7
const LEAST_WEIGHT = 1e-4
const ZERO = 1e-11
const PIVOTS_BETWEEN_FACTORISATIONS = 30

/** `cutOff` means that the objective fell below the cutoff, which it also does where no solution exists. */
export type SimplexStatus = 'optimal' | 'cutOff' | 'unfinished'

/** The dual simplex method for bounded variables. It works to tolerances, so nothing that it says is a proof. */
export class DualSimplex {
  readonly basis: Basis
  /** Entries looked at so far: a measure of time that is the same on every computer. */
  work = 0
  /** The columns that are above 0 in the last optimum, and by column their values. */
  support: number[] = []
  readonly solution: Float64Array

  private readonly ratioTest: RatioTest
  /** The leaving variable's row of the inverse, by place of a row, and of the tableau, by place in `basis.byRow`. */
  private readonly inverseRow: Float64Array
  private readonly tableauRow: Float64Array
  private readonly entering: Float64Array
  private readonly products: Float64Array
  private readonly scratch: Float64Array

  constructor(program: LinearProgram) {
    const rows = program.min.length
    this.basis = new Basis(program)
    this.ratioTest = new RatioTest(this.basis.range)
    this.solution = new Float64Array(program.cost.length)
    this.tableauRow = new Float64Array(program.cost.length)
    this.inverseRow = new Float64Array(rows)
    this.entering = new Float64Array(rows)
    this.products = new Float64Array(rows)
    this.scratch = new Float64Array(rows)
  }

  /** A simplex that goes on from this one's basis, on the same program with more rows. */
  continuedOn(program: LinearProgram): DualSimplex {
    const next = new DualSimplex(program)
    next.basis.restore({ ...this.basis.save(), byRow: byRow(program, this.basis.open) })
    return next
  }

  /** How far a basic variable lies above its upper bound, or, negative, below its lower one. */
  private excessAt(place: number): number {
    const { variables, values, lower, range } = this.basis
    const aboveLower = values[place]! - lower[variables[place]!]!
    if (aboveLower < 0) return aboveLower
    return aboveLower > range[variables[place]!]! ? aboveLower - range[variables[place]!]! : 0
  }

  private chooseLeaving(): number {
    const { size, weights } = this.basis
    let leaving = -1
    let steepest = 0
    for (let place = 0; place < size; place++) {
      const excess = this.excessAt(place)
      const square = excess * excess
      if (square < PRIMAL_TOLERANCE * PRIMAL_TOLERANCE || square <= steepest * weights[place]!) continue
      steepest = square / weights[place]!
      leaving = place
    }
    return leaving
  }

  /** Works out `inverseRow` and `tableauRow`, and offers the ratio test each variable that can enter the basis. */
  private price(leaving: number, sign: number): void {
    const { inverseRow, tableauRow, scratch, ratioTest } = this
    const { size, rows, columns, side, reduced, factors } = this.basis
    const { start, index, amount, columns: listedColumns } = this.basis.byRow
    scratch.fill(0, 0, size)
    scratch[leaving] = 1
    factors.solveTransposed(scratch, inverseRow)
    tableauRow.fill(0, 0, listedColumns.length)
    ratioTest.clear()
    let entries = 0
    for (let place = 0; place < size; place++) {
      const times = inverseRow[place]!
      if (times < ZERO && times > -ZERO) continue
      const row = rows[place]!
      const end = start[row + 1]!
      for (let k = start[row]!; k < end; k++) tableauRow[index[k]!]! += times * amount[k]!
      entries += end - start[row]!
      const slackSide = side[columns + row]!
      if (times * sign * slackSide > LEAST_PIVOT)
        ratioTest.add(columns + row, reduced[columns + row]! * slackSide, times * sign * slackSide)
    }
    for (let i = 0; i < listedColumns.length; i++) {
      const columnSide = side[listedColumns[i]!]!
      const pivotSize = -tableauRow[i]! * sign * columnSide
      if (pivotSize > LEAST_PIVOT) ratioTest.add(listedColumns[i]!, reduced[listedColumns[i]!]! * columnSide, pivotSize)
    }
    this.work += entries + 3 * listedColumns.length + 3 * factors.entries + 20 * size
  }

  private moveDuals(step: number): void {
    const { inverseRow, tableauRow } = this
    const { size, rows, columns, reduced } = this.basis
    const listedColumns = this.basis.byRow.columns
    for (let i = 0; i < listedColumns.length; i++) reduced[listedColumns[i]!]! += step * tableauRow[i]!
    for (let place = 0; place < size; place++) reduced[columns + rows[place]!]! -= step * inverseRow[place]!
  }

  private exchange(leaving: number, variable: number, sign: number): void {
    const { basis, entering, products, inverseRow, scratch } = this
    const { size, variables, values, weights, side, lower, range, factors } = basis
    scratch.fill(0, 0, size)
    basis.addColumn(variable, 1, scratch)
    factors.solve(scratch, entering)
    const pivot = entering[leaving]!
    // The tableau's row gave a larger pivot than its column does, so the factors have drifted.
    if (Math.abs(pivot) < LEAST_PIVOT / 2) return basis.refresh()
    let weight = 0
    for (let place = 0; place < size; place++) weight += inverseRow[place]! * inverseRow[place]!
    factors.solve(inverseRow, products)

    const leavingVariable = variables[leaving]!
    const inverse = 1 / pivot
    const step = (values[leaving]! - lower[leavingVariable]! - (sign > 0 ? range[leavingVariable]! : 0)) / pivot
    for (let place = 0; place < size; place++) {
      if (entering[place] === 0) continue
      const times = entering[place]! * inverse
      const updatedWeight = weights[place]! + times * (times * weight - 2 * products[place]!)
      values[place]! -= step * entering[place]!
      weights[place] = updatedWeight > LEAST_WEIGHT ? updatedWeight : LEAST_WEIGHT
    }
    values[leaving] = lower[variable]! + (side[variable] === 1 ? range[variable]! : 0) + step
    weights[leaving] = weight / (pivot * pivot)
    variables[leaving] = variable
    side[leavingVariable] = range[leavingVariable] === 0 ? 0 : sign
    side[variable] = 0
    basis.reduced[variable] = 0
    factors.update(leaving, entering)
  }

  /**
   * Makes at most so many pivots, on the rows that take part. It does not factorise anew between pivots, so a snapshot
   * from just before is cheap to restore.
   */
  iterate(cutoff: number, mostPivots: number): SimplexStatus {
    const { basis, ratioTest } = this
    basis.settle()
    for (let pivotsLeft = mostPivots; basis.objective >= cutoff; pivotsLeft--) {
      const leaving = this.chooseLeaving()
      if (leaving < 0) return 'optimal'
      if (pivotsLeft === 0) return 'unfinished'
      const excess = this.excessAt(leaving)
      const sign = excess > 0 ? 1 : -1
      this.price(leaving, sign)
      const variable = ratioTest.choose(excess * sign)
      // Where no variable can enter, the duals can move for ever, and are moved well past the cutoff.
      const extraFall = variable < 0 ? Math.max(0, basis.objective - ratioTest.fall - cutoff) + 1 : 0
      this.moveDuals(sign * (ratioTest.step + extraFall / ratioTest.slope))
      basis.objective -= ratioTest.fall + extraFall
      if (variable < 0) break
      for (let i = 0; i < ratioTest.flips; i++) basis.flip(ratioTest.variables[i]!)
      basis.settle()
      this.exchange(leaving, variable, sign)
    }
    return 'cutOff'
  }

  private readSolution(): void {
    const { solution } = this
    const { size, variables, values, columns, open, side } = this.basis
    for (const column of this.support) solution[column] = 0
    this.support = []
    for (let place = 0; place < size; place++) {
      if (variables[place]! >= columns || values[place]! <= PRIMAL_TOLERANCE) continue
      solution[variables[place]!] = values[place]!
      this.support.push(variables[place]!)
    }
    for (let i = 0; i < open.length; i++) {
      if (side[open[i]!] !== 1) continue
      solution[open[i]!] = 1
      this.support.push(open[i]!)
    }
  }

  /** Adds the rows that took no part and that the solution breaks. Returns whether there were any. */
  private addBrokenRows(): boolean {
    const { basis, scratch: totals } = this
    const { min, max } = basis.program
    const { start, index, amount } = basis.program.columns
    totals.fill(0)
    for (const column of this.support)
      for (let k = start[column]!; k < start[column + 1]!; k++)
        totals[index[k]!]! += this.solution[column]! * amount[k]!
    const sizeBefore = basis.size
    for (let row = 0; row < min.length; row++) {
      const isBroken = totals[row]! > max[row]! + PRIMAL_TOLERANCE || totals[row]! < min[row]! - PRIMAL_TOLERANCE
      if (isBroken && basis.placeOfRow[row]! < 0) basis.addRow(row)
    }
    return basis.size > sizeBefore
  }

  /** Solves the program with all its rows. `mustStop` is asked now and then. */
  optimise(cutoff: number, mustStop: () => boolean): SimplexStatus {
    const { basis } = this
    while (!mustStop()) {
      basis.settle()
      if (basis.factors.pivots >= PIVOTS_BETWEEN_FACTORISATIONS) basis.refresh()
      const status = this.iterate(cutoff, PIVOTS_BETWEEN_FACTORISATIONS - basis.factors.pivots)
      if (status === 'cutOff') return status
      if (status === 'unfinished') continue
      this.readSolution()
      if (!this.addBrokenRows()) return status
    }
    return 'unfinished'
  }
}
