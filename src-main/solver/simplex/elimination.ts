import { MatrixWriter } from './matrix'

/** A pivot is at least this part of the largest entry in its column. */
const THRESHOLD = 0.1
const ZERO = 1e-11
const LEAST_PIVOT = 1e-8
/** The count of a row or column that has had its pivot. */
const DONE = 0x3fffffff

/**
 * Gaussian elimination of a sparse square matrix, with Markowitz's choice of pivots. The values lie in a dense array,
 * and each row and column lists where it has any, so the time goes by the entries and not by the size.
 */
export class Elimination {
  /** By step: the pivot, the other entries of its row, and the multiples of that row that other rows lose. */
  pivotRow = new Int32Array(0)
  pivotColumn = new Int32Array(0)
  pivot = new Float64Array(0)
  readonly upper = new MatrixWriter()
  readonly lower = new MatrixWriter()

  private size = 0
  private values = new Float64Array(0)
  private inRow = new Uint16Array(0)
  private inColumn = new Uint16Array(0)
  /** How long each list is, and how many of its entries are still to be eliminated. */
  private rowLength = new Int32Array(0)
  private columnLength = new Int32Array(0)
  private rowCount = new Int32Array(0)
  private columnCount = new Int32Array(0)
  /** The rows and columns that were seen to have one entry left. A column is stored as `~column`. */
  private readonly singletons: number[] = []
  /** Holds every column that has had no pivot yet, and some that have. */
  private readonly pendingColumns: number[] = []
  /** How many entries the sparsest column had when it was last sought. */
  private lastSparsestCount = 0
  /** The row and column that are chosen for the next pivot. */
  private row = 0
  private column = 0

  begin(size: number): void {
    this.size = size
    if (size > this.pivot.length) {
      const capacity = size + 32
      this.values = new Float64Array(capacity * capacity)
      this.inRow = new Uint16Array(capacity * capacity)
      this.inColumn = new Uint16Array(capacity * capacity)
      this.pivot = new Float64Array(capacity)
      this.pivotRow = new Int32Array(capacity)
      this.pivotColumn = new Int32Array(capacity)
      this.rowLength = new Int32Array(capacity)
      this.columnLength = new Int32Array(capacity)
      this.rowCount = new Int32Array(capacity)
      this.columnCount = new Int32Array(capacity)
    }
    this.rowLength.fill(0)
    this.columnLength.fill(0)
    this.rowCount.fill(0)
    this.columnCount.fill(0)
    this.upper.truncate(0)
    this.lower.truncate(0)
  }

  /** Adds an entry, which must not exist yet. */
  set(row: number, column: number, value: number): void {
    const { size } = this
    this.values[row * size + column] = value
    this.inRow[row * size + this.rowLength[row]!++] = column
    this.inColumn[column * size + this.columnLength[column]!++] = row
    this.rowCount[row]!++
    this.columnCount[column]!++
  }

  /** False where the matrix is singular. */
  run(): boolean {
    const { size, singletons } = this
    singletons.length = 0
    for (let i = 0; i < size; i++) if (this.rowCount[i] === 1) singletons.push(i)
    this.pendingColumns.length = 0
    this.lastSparsestCount = 2
    for (let i = 0; i < size; i++) {
      if (this.columnCount[i] === 1) singletons.push(~i)
      else this.pendingColumns.push(i)
    }
    for (let step = 0; step < size; step++) {
      if (!this.chooseSingleton() && !this.chooseSparsest()) {
        this.values.fill(0)
        return false
      }
      this.eliminate(step)
    }
    return true
  }

  private chooseSingleton(): boolean {
    const { size, values, singletons, rowCount, columnCount } = this
    while (singletons.length > 0) {
      const line = singletons.pop()!
      if (line < 0) {
        if (columnCount[~line] === 1 && this.chooseIn(~line)) return true
      } else if (rowCount[line] === 1) {
        let at = line * size
        while (columnCount[this.inRow[at]!] === DONE) at++
        this.row = line
        this.column = this.inRow[at]!
        if (Math.abs(values[line * size + this.column]!) > 1e-3) return true
      }
    }
    return false
  }

  /**
   * Chooses the first column that is as sparse as the last one was. The columns that the last step changed are the
   * likeliest, so they are tried first.
   */
  private chooseSparsest(): boolean {
    const { columnCount, upper, pendingColumns } = this
    let sparsest = -1
    let fewest = DONE
    for (let k = upper.start[Math.max(0, upper.lines - 1)]!; k < upper.entries; k++) {
      if (columnCount[upper.index[k]!]! >= fewest) continue
      sparsest = upper.index[k]!
      fewest = columnCount[sparsest]!
    }
    for (let i = pendingColumns.length - 1; i >= 0 && fewest > this.lastSparsestCount; i--) {
      const count = columnCount[pendingColumns[i]!]!
      if (count < fewest) {
        sparsest = pendingColumns[i]!
        fewest = count
      } else if (count === DONE) {
        pendingColumns[i] = pendingColumns[pendingColumns.length - 1]!
        pendingColumns.pop()
      }
    }
    this.lastSparsestCount = Math.max(2, fewest)
    return sparsest >= 0 && this.chooseIn(sparsest)
  }

  /** Chooses the shortest row whose entry in this column is large enough. False where no entry is. */
  private chooseIn(column: number): boolean {
    const { size, values, inColumn, rowCount } = this
    const first = column * size
    const end = first + this.columnLength[column]!
    let largest = 0
    for (let k = first; k < end; k++) largest = Math.max(largest, Math.abs(values[inColumn[k]! * size + column]!))
    if (largest < LEAST_PIVOT) return false
    let fewest = DONE
    for (let k = first; k < end; k++) {
      const row = inColumn[k]!
      if (rowCount[row]! >= fewest || Math.abs(values[row * size + column]!) < THRESHOLD * largest) continue
      fewest = rowCount[row]!
      this.row = row
    }
    this.column = column
    return true
  }

  /** Each value that goes into the factors is set to 0, so that the dense array is clean for the next matrix. */
  private eliminate(step: number): void {
    const { size, values, rowCount, columnCount, upper, lower, row, column } = this
    const pivot = values[row * size + column]!
    values[row * size + column] = 0
    this.pivot[step] = pivot
    this.pivotRow[step] = row
    this.pivotColumn[step] = column
    rowCount[row] = DONE
    columnCount[column] = DONE

    const first = upper.entries
    upper.reserve(size)
    for (let k = row * size, end = k + this.rowLength[row]!; k < end; k++) {
      const otherColumn = this.inRow[k]!
      if (columnCount[otherColumn] === DONE) continue
      const value = values[row * size + otherColumn]!
      values[row * size + otherColumn] = 0
      if (Math.abs(value) > ZERO) upper.add(otherColumn, value)
      if (--columnCount[otherColumn]! === 1) this.singletons.push(~otherColumn)
    }
    upper.endLine()

    lower.reserve(size)
    for (let k = column * size, end = k + this.columnLength[column]!; k < end; k++) {
      const otherRow = this.inColumn[k]!
      if (rowCount[otherRow] === DONE) continue
      const times = values[otherRow * size + column]! / pivot
      values[otherRow * size + column] = 0
      if (Math.abs(times) > ZERO) {
        lower.add(otherRow, times)
        this.subtract(otherRow, times, first)
      }
      if (--rowCount[otherRow]! === 1) this.singletons.push(otherRow)
    }
    lower.endLine()
  }

  private subtract(row: number, times: number, first: number): void {
    const { size, values } = this
    const { index, amount, entries } = this.upper
    for (let k = first; k < entries; k++) {
      const at = row * size + index[k]!
      const oldValue = values[at]!
      // An entry that cancels stays in the lists, so it must not read as absent.
      const value = oldValue - times * amount[k]! || Number.EPSILON ** 2
      if (oldValue === 0) this.set(row, index[k]!, value)
      else values[at] = value
    }
  }
}
