/** A sparse matrix. The entries of a line, be it a column or a row, are those from its start to the next line's. */
export interface Matrix {
  readonly start: Int32Array
  readonly index: Int32Array
  readonly amount: Float64Array
}

/** Maximise the total cost of columns that lie between 0 and 1, with each row between its bounds, which are finite. */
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
  const { start: columnStart, index: rowOfEntry, amount: amountOfEntry } = program.columns
  const rows = program.min.length
  const start = new Int32Array(rows + 1)
  for (let i = 0; i < columns.length; i++)
    for (let k = columnStart[columns[i]!]!, end = columnStart[columns[i]! + 1]!; k < end; k++)
      start[rowOfEntry[k]! + 1]!++
  for (let line = 0; line < rows; line++) start[line + 1]! += start[line]!
  const nextEntry = start.slice()
  const index = new Int32Array(start[rows]!)
  const amount = new Float64Array(start[rows]!)
  for (let i = 0; i < columns.length; i++) {
    for (let k = columnStart[columns[i]!]!, end = columnStart[columns[i]! + 1]!; k < end; k++) {
      const at = nextEntry[rowOfEntry[k]!]!++
      index[at] = i
      amount[at] = amountOfEntry[k]!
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

  /** Ends the line with the entries of a line of another matrix, whose indices are mapped by `newIndexOf`. */
  addLineOf({ start, index, amount }: MatrixWriter, line: number, newIndexOf: Int32Array): void {
    for (let k = start[line]!; k < start[line + 1]!; k++) this.add(newIndexOf[index[k]!]!, amount[k]!)
    this.endLine()
  }

  /**
   * Becomes the transpose of `source`, with so many lines. `lineOf` maps the source's indices to lines of the result,
   * and `indexOf` maps the source's lines to indices.
   */
  transpose(source: MatrixWriter, lines: number, lineOf: Int32Array | null, indexOf: Int32Array): void {
    this.truncate(0)
    this.reserve(source.entries)
    if (this.start.length < lines + 2) this.start = new Int32Array(2 * lines + 2)
    const { start, index, amount } = this
    // Each line's count goes two places on, so that writing its entries moves its start into place.
    start.fill(0, 0, lines + 2)
    for (let k = 0; k < source.entries; k++) start[(lineOf ? lineOf[source.index[k]!]! : source.index[k]!) + 2]!++
    for (let line = 2; line < lines + 2; line++) start[line]! += start[line - 1]!
    for (let line = 0; line < source.lines; line++) {
      for (let k = source.start[line]!; k < source.start[line + 1]!; k++) {
        const at = start[(lineOf ? lineOf[source.index[k]!]! : source.index[k]!) + 1]!++
        index[at] = indexOf[line]!
        amount[at] = source.amount[k]!
      }
    }
    this.lines = lines
    this.entries = source.entries
  }
}

function grown<T extends Int32Array | Float64Array>(old: T, larger: T): T {
  larger.set(old)
  return larger
}
