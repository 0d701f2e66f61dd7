/** A sparse matrix. The entries of a line, be it a column or a row, are those from its start to the next line's. */
export interface Matrix {
  readonly start: Int32Array
  readonly index: Int32Array
  readonly amount: Float64Array
}

/** Maximise the costs of columns between 0 and 1, with each row between its bounds. Those are finite. */
export interface LinearProgram {
  readonly columns: Matrix
  readonly cost: Float64Array
  readonly min: Float64Array
  readonly max: Float64Array
}

/** Some of a program's columns by row. An index is a place in `columns`. */
export interface RowMatrix extends Matrix {
  readonly columns: Int32Array
}

export function byRow(program: LinearProgram, columns: Int32Array): RowMatrix {
  const { start: from, index: row, amount: size } = program.columns
  const rows = program.min.length
  const start = new Int32Array(rows + 1)
  for (let i = 0; i < columns.length; i++)
    for (let k = from[columns[i]!]!, end = from[columns[i]! + 1]!; k < end; k++) start[row[k]! + 1]!++
  for (let each = 0; each < rows; each++) start[each + 1]! += start[each]!
  const next = start.slice()
  const index = new Int32Array(start[rows]!)
  const amount = new Float64Array(start[rows]!)
  for (let i = 0; i < columns.length; i++) {
    for (let k = from[columns[i]!]!, end = from[columns[i]! + 1]!; k < end; k++) {
      const at = next[row[k]!]!++
      index[at] = i
      amount[at] = size[k]!
    }
  }
  return { columns, start, index, amount }
}

/** A matrix that is written line by line, and grows as it must. */
export class MatrixWriter {
  start = new Int32Array(64)
  index = new Int32Array(1024)
  amount = new Float64Array(1024)
  lines = 0
  entries = 0

  /** Keeps only the first so many lines. */
  truncate(lines: number): void {
    this.lines = lines
    this.entries = this.start[lines]!
  }

  /** Makes room for one more line of at most so many entries. */
  reserve(entries: number): void {
    if (this.lines + 2 > this.start.length) this.start = grown(this.start, new Int32Array(2 * this.start.length))
    if (this.entries + entries <= this.index.length) return
    this.index = grown(this.index, new Int32Array(2 * (this.entries + entries)))
    this.amount = grown(this.amount, new Float64Array(this.index.length))
  }

  add(index: number, amount: number): void {
    this.index[this.entries] = index
    this.amount[this.entries++] = amount
  }

  endLine(): void {
    this.start[++this.lines] = this.entries
  }

  /** Ends the line with the entries of another's, under new indices. */
  addLineOf({ start, index, amount }: MatrixWriter, line: number, renamed: Int32Array): void {
    for (let k = start[line]!; k < start[line + 1]!; k++) this.add(renamed[index[k]!]!, amount[k]!)
    this.endLine()
  }

  /** Becomes the transpose of another, in so many lines. `lineOf` maps its indices to those, and `indexOf` its lines. */
  transpose(other: MatrixWriter, lines: number, lineOf: Int32Array | null, indexOf: Int32Array): void {
    this.truncate(0)
    this.reserve(other.entries)
    if (this.start.length < lines + 2) this.start = new Int32Array(2 * lines + 2)
    const { start, index, amount } = this
    // Each line's count goes two places on, so that writing its entries moves its start into place.
    start.fill(0, 0, lines + 2)
    for (let k = 0; k < other.entries; k++) start[(lineOf ? lineOf[other.index[k]!]! : other.index[k]!) + 2]!++
    for (let line = 2; line < lines + 2; line++) start[line]! += start[line - 1]!
    for (let line = 0; line < other.lines; line++) {
      for (let k = other.start[line]!; k < other.start[line + 1]!; k++) {
        const at = start[(lineOf ? lineOf[other.index[k]!]! : other.index[k]!) + 1]!++
        index[at] = indexOf[line]!
        amount[at] = other.amount[k]!
      }
    }
    this.lines = lines
    this.entries = other.entries
  }
}

function grown<T extends Int32Array | Float64Array>(old: T, larger: T): T {
  larger.set(old)
  return larger
}
