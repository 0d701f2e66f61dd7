import { Elimination } from './elimination'
import { MatrixWriter, type Matrix } from './matrix'

const ZERO = 1e-11

/**
 * The LU factors of a basis, with a product-form update for each pivot since. Rows and basic variables go by their
 * places. A basic slack is a column with −1 in its row, so the slacks are the first steps, and only the other columns,
 * on the other rows, are eliminated.
 */
export class Factors {
  private readonly kernel = new Elimination()
  private size = 0
  /** By step: the pivot's row, its basic variable, and one over its value. */
  private readonly rowAt: Int32Array
  private readonly variableAt: Int32Array
  private readonly inverseAt: Float64Array
  /** The rest of the upper factor, twice, with a line for each step: the variables in its row, and the rows in its column. */
  private readonly byRow = new MatrixWriter()
  private readonly byColumn = new MatrixWriter()
  /** A line for each step that changed other rows, and one for each pivot since. Each has its pivot as its first entry. */
  private readonly lower = new MatrixWriter()
  private readonly updates = new MatrixWriter()
  /** While factorising: the place in the basis of each row and each column of the kernel. */
  private readonly kernelRows: Int32Array
  private readonly kernelColumns: Int32Array
  /** By place of a row: its row in the kernel, or `~step` where its slack is basic. */
  private readonly kernelRowOf: Int32Array
  /** By place of a basic variable: the step that pivots on it. */
  private readonly stepOf: Int32Array

  constructor(rows: number) {
    this.rowAt = new Int32Array(rows)
    this.variableAt = new Int32Array(rows)
    this.inverseAt = new Float64Array(rows)
    this.kernelRows = new Int32Array(rows)
    this.kernelColumns = new Int32Array(rows)
    this.kernelRowOf = new Int32Array(rows)
    this.stepOf = new Int32Array(rows)
  }

  get pivots(): number {
    return this.updates.lines
  }

  /** How many entries one solve looks at. */
  get entries(): number {
    return this.byRow.entries + this.lower.entries + this.updates.entries
  }

  /** Variables past the last column are the rows' slacks. False where the basis is singular. */
  factorise(size: number, basis: Int32Array, matrix: Matrix, placeOfRow: Int32Array): boolean {
    this.size = size
    const slacks = this.takeSlacks(basis, matrix.start.length - 1, placeOfRow)
    const { kernel, kernelRowOf, byColumn: inSlackRows } = this
    const { start, index, amount } = matrix
    kernel.begin(size - slacks)
    inSlackRows.truncate(0)
    for (let column = 0; column < size - slacks; column++) {
      const variable = basis[this.kernelColumns[column]!]!
      inSlackRows.reserve(size)
      for (let k = start[variable]!; k < start[variable + 1]!; k++) {
        const place = placeOfRow[index[k]!]!
        if (place < 0) continue
        if (kernelRowOf[place]! < 0) inSlackRows.add(~kernelRowOf[place]!, amount[k]!)
        else kernel.set(kernelRowOf[place]!, column, amount[k]!)
      }
      inSlackRows.endLine()
    }
    if (!kernel.run()) return false
    this.byRow.transpose(inSlackRows, slacks, null, this.kernelColumns)
    this.takeKernel(slacks)
    this.byColumn.transpose(this.byRow, size, this.stepOf, this.rowAt)
    this.updates.truncate(0)
    return true
  }

  /**
   * Makes the basic slacks the first steps, and numbers the kernel's rows and columns. Returns how many slacks are
   * basic.
   */
  private takeSlacks(basis: Int32Array, columns: number, placeOfRow: Int32Array): number {
    const { size, kernelRowOf } = this
    let slacks = 0
    kernelRowOf.fill(0, 0, size)
    for (let place = 0; place < size; place++) {
      if (basis[place]! < columns) {
        this.kernelColumns[place - slacks] = place
        continue
      }
      const row = placeOfRow[basis[place]! - columns]!
      kernelRowOf[row] = ~slacks
      this.rowAt[slacks] = row
      this.variableAt[slacks] = place
      this.inverseAt[slacks++] = -1
    }
    for (let place = 0, row = 0; place < size; place++) {
      if (kernelRowOf[place]! < 0) continue
      this.kernelRows[row] = place
      kernelRowOf[place] = row++
    }
    return slacks
  }

  private takeKernel(slacks: number): void {
    const { size, kernel, kernelRows, kernelColumns, byRow, lower } = this
    lower.truncate(0)
    for (let step = slacks; step < size; step++) {
      const kernelStep = step - slacks
      this.rowAt[step] = kernelRows[kernel.pivotRow[kernelStep]!]!
      this.variableAt[step] = kernelColumns[kernel.pivotColumn[kernelStep]!]!
      this.inverseAt[step] = 1 / kernel.pivot[kernelStep]!
      this.stepOf[this.variableAt[step]!] = step
      byRow.reserve(size)
      byRow.addLineOf(kernel.upper, kernelStep, kernelColumns)
      if (kernel.lower.start[kernelStep] === kernel.lower.start[kernelStep + 1]) continue
      lower.reserve(size)
      lower.add(this.rowAt[step]!, 1)
      lower.addLineOf(kernel.lower, kernelStep, kernelRows)
    }
  }

  /** Solves B x = b. `b` goes by place of a row and is overwritten; `x` goes by place of a basic variable. */
  solve(b: Float64Array, x: Float64Array): void {
    const { rowAt, variableAt, inverseAt } = this
    const { start, index, amount } = this.byColumn
    applyForward(this.lower, b)
    for (let step = this.size - 1; step >= 0; step--) {
      const value = b[rowAt[step]!]! * inverseAt[step]!
      x[variableAt[step]!] = value
      if (value < ZERO && value > -ZERO) continue
      for (let k = start[step]!, end = start[step + 1]!; k < end; k++) b[index[k]!]! -= value * amount[k]!
    }
    applyForward(this.updates, x)
  }

  /** Solves y B = c. `c` goes by place of a basic variable and is overwritten; `y` goes by place of a row. */
  solveTransposed(c: Float64Array, y: Float64Array): void {
    const { size, rowAt, variableAt, inverseAt } = this
    const { start, index, amount } = this.byRow
    applyBackward(this.updates, c)
    for (let step = 0; step < size; step++) {
      const value = c[variableAt[step]!]! * inverseAt[step]!
      y[rowAt[step]!] = value
      if (value < ZERO && value > -ZERO) continue
      for (let k = start[step]!, end = start[step + 1]!; k < end; k++) c[index[k]!]! -= value * amount[k]!
    }
    applyBackward(this.lower, y)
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

/** Applies the inverse of each line's elementary matrix, first to last. */
function applyForward({ lines, start, index, amount }: MatrixWriter, vector: Float64Array): void {
  for (let line = 0; line < lines; line++) {
    const first = start[line]!
    const atPivot = vector[index[first]!]!
    if (atPivot < ZERO && atPivot > -ZERO) continue
    const value = atPivot / amount[first]!
    vector[index[first]!] = value
    for (let k = first + 1, end = start[line + 1]!; k < end; k++) vector[index[k]!]! -= value * amount[k]!
  }
}

/** Applies the transposed inverse of each line's elementary matrix, last to first. */
function applyBackward({ lines, start, index, amount }: MatrixWriter, vector: Float64Array): void {
  for (let line = lines - 1; line >= 0; line--) {
    const first = start[line]!
    let value = vector[index[first]!]!
    for (let k = first + 1, end = start[line + 1]!; k < end; k++) value -= amount[k]! * vector[index[k]!]!
    vector[index[first]!] = value / amount[first]!
  }
}
