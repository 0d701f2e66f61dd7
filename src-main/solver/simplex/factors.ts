import { Elimination } from './elimination'
import { MatrixWriter, type Matrix } from './matrix'

const ZERO = 1e-11

/**
 * The LU factors of a basis, with a product-form update for each pivot since. A basic slack is a column with −1 in its
 * row, so only the other columns, on the other rows, are eliminated. Rows and basic variables go by their places.
 */
export class Factors {
  private readonly kernel = new Elimination()
  private kernelSize = 0
  private size = 0
  /** The place of each row and column of the kernel. */
  private readonly rowPlace: Int32Array
  private readonly columnPlace: Int32Array
  /** By the place of a row: its row in the kernel, or the complement of the place of its slack. */
  private readonly ofRow: Int32Array
  /** By kernel column, its entries in the rows of basic slacks, at the places of those. */
  private readonly inSlackRows = new MatrixWriter()
  /** A line for each pivot: the entering column, with the pivot as its first entry. */
  private readonly updates = new MatrixWriter()
  private readonly byRow: Float64Array
  private readonly byColumn: Float64Array

  constructor(rows: number) {
    this.rowPlace = new Int32Array(rows)
    this.columnPlace = new Int32Array(rows)
    this.ofRow = new Int32Array(rows)
    this.byRow = new Float64Array(rows)
    this.byColumn = new Float64Array(rows)
  }

  get pivots(): number {
    return this.updates.lines
  }

  /** How many entries one solve looks at. */
  get entries(): number {
    return this.kernel.upper.entries + this.kernel.lower.entries + this.inSlackRows.entries + this.updates.entries
  }

  /** Variables past the last column are the rows' slacks. False where the basis is singular. */
  factorise(size: number, basis: Int32Array, { start, index, amount }: Matrix, placeOfRow: Int32Array): boolean {
    const { kernel, ofRow, inSlackRows } = this
    const columns = start.length - 1
    let count = 0
    ofRow.fill(0, 0, size)
    for (let i = 0; i < size; i++) {
      if (basis[i]! >= columns) ofRow[placeOfRow[basis[i]! - columns]!] = ~i
      else this.columnPlace[count++] = i
    }
    for (let place = 0, row = 0; place < size; place++) {
      if (ofRow[place]! < 0) continue
      this.rowPlace[row] = place
      ofRow[place] = row++
    }
    this.size = size
    this.kernelSize = count
    this.updates.truncate(0)
    inSlackRows.truncate(0)
    kernel.begin(count)
    for (let column = 0; column < count; column++) {
      const variable = basis[this.columnPlace[column]!]!
      inSlackRows.reserve(size)
      for (let k = start[variable]!; k < start[variable + 1]!; k++) {
        const place = placeOfRow[index[k]!]!
        if (place < 0) continue
        if (ofRow[place]! < 0) inSlackRows.add(~ofRow[place]!, amount[k]!)
        else kernel.set(ofRow[place]!, column, amount[k]!)
      }
      inSlackRows.endLine()
    }
    return kernel.run()
  }

  /** Solves B x = b, from a vector by row into one by basic variable. */
  solve(b: Float64Array, x: Float64Array): void {
    const { size, kernelSize, ofRow, byRow, byColumn, columnPlace } = this
    const { pivot, pivotRow, pivotColumn, lower, upper } = this.kernel
    for (let place = 0; place < size; place++) {
      const row = ofRow[place]!
      if (row < 0) x[~row] = -b[place]!
      else byRow[row] = b[place]!
    }
    for (let step = 0; step < kernelSize; step++) addLine(lower, step, -byRow[pivotRow[step]!]!, byRow)
    for (let step = kernelSize - 1; step >= 0; step--) {
      const column = pivotColumn[step]!
      const value = (byRow[pivotRow[step]!]! - timesLine(upper, step, byColumn)) / pivot[step]!
      byColumn[column] = value
      x[columnPlace[column]!] = value
      addLine(this.inSlackRows, column, value, x)
    }
    const { updates } = this
    for (let line = 0; line < updates.lines; line++) {
      const first = updates.start[line]!
      const place = updates.index[first]!
      const value = x[place]! / updates.amount[first]!
      addLine(updates, line, -value, x)
      x[place] = value
    }
  }

  /** Solves y B = c, from a vector by basic variable, which it spoils, into one by row. */
  solveTransposed(c: Float64Array, y: Float64Array): void {
    const { size, kernelSize, ofRow, byRow, byColumn, updates } = this
    const { pivot, pivotRow, pivotColumn, lower, upper } = this.kernel
    for (let line = updates.lines - 1; line >= 0; line--) {
      const first = updates.start[line]!
      const place = updates.index[first]!
      const own = c[place]!
      c[place] = 0
      c[place] = (own - timesLine(updates, line, c)) / updates.amount[first]!
    }
    for (let column = 0; column < kernelSize; column++)
      byColumn[column] = c[this.columnPlace[column]!]! + timesLine(this.inSlackRows, column, c)
    for (let step = 0; step < kernelSize; step++) {
      const value = byColumn[pivotColumn[step]!]! / pivot[step]!
      byRow[pivotRow[step]!] = value
      addLine(upper, step, -value, byColumn)
    }
    for (let step = kernelSize - 1; step >= 0; step--) byRow[pivotRow[step]!]! -= timesLine(lower, step, byRow)
    for (let place = 0; place < size; place++) {
      const row = ofRow[place]!
      y[place] = row < 0 ? -c[~row]! : byRow[row]!
    }
  }

  /** Puts a column in the basis at this place. `solved` is what {@link solve} made of it. */
  update(place: number, solved: Float64Array): void {
    const { updates, size } = this
    updates.reserve(size)
    updates.add(place, solved[place]!)
    for (let i = 0; i < size; i++) if (i !== place && Math.abs(solved[i]!) > ZERO) updates.add(i, solved[i]!)
    updates.endLine()
  }

  /** Takes back all but the first so many pivots. */
  undo(pivots: number): void {
    this.updates.truncate(pivots)
  }
}

function addLine({ start, index, amount }: MatrixWriter, line: number, times: number, to: Float64Array): void {
  if (times < ZERO && times > -ZERO) return
  for (let k = start[line]!, end = start[line + 1]!; k < end; k++) to[index[k]!]! += times * amount[k]!
}

function timesLine({ start, index, amount }: MatrixWriter, line: number, vector: Float64Array): number {
  let total = 0
  for (let k = start[line]!, end = start[line + 1]!; k < end; k++) total += amount[k]! * vector[index[k]!]!
  return total
}
