import type { InputWarning } from '../bids/warnings'

/** A workbook says what kind of value a cell holds; in a text file every cell is text. */
export type Cell =
  | string
  | number
  | { readonly date: string }
  /** A number with more decimals than its format shows. */
  | { readonly number: number; readonly shown: number }
  /** A formula that was saved without its value. */
  | { readonly formula: string }

export const MAX_ROWS = 250_000
export const MAX_CELLS = 20_000_000

/** What a person sees of a sheet and its values do not tell. Rows and columns count from 0. */
export interface SheetMarks {
  readonly hiddenRows: ReadonlySet<number>
  /** The columns that are struck through, by row. */
  readonly struck: ReadonlyMap<number, readonly number[]>
}

/** One sheet, or one text file. The row at index 0 is the one that a spreadsheet shows as row 1. */
export interface Table extends Partial<SheetMarks> {
  /** The sheet's name; empty where the file has only this table. */
  readonly name: string
  readonly hidden?: boolean
  readonly rows: readonly (readonly Cell[])[]
  /** What separates the cells of a text file. A workbook has no separator. */
  readonly separator?: string
}

/** A warning about a row, or about a whole column or sheet at its first row. */
export interface RowWarning extends InputWarning {
  readonly sheet: string
  /** The row's number as a spreadsheet shows it, from 1. */
  readonly row: number
}

export interface TableFile {
  readonly name: string
  readonly sha256: string
  readonly tables: readonly Table[]
  /** The lines of a text file of bid codes, which has no tables. */
  readonly codes?: readonly string[]
  /** Warnings about the file as a whole, such as about sheets that hold something and were not read. */
  readonly warnings: readonly RowWarning[]
}

/** Invisible marks. A joiner between letters of other scripts belongs to the name, and is not matched. */
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]|(?<![^ -~])[\u200c\u200d]|[\u200c\u200d](?![^ -~])/g

/** A cell's text, trimmed, and without the invisible marks that come along when text is pasted. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell === 'object') {
    if ('date' in cell) return cell.date
    return 'formula' in cell ? `=${cell.formula}` : String(cell.number)
  }
  if (typeof cell !== 'string' || cell === '') return String(cell ?? '')
  const text = cell.replace(INVISIBLE, '').trim()
  // An apostrophe before a formula's sign is how our own CSV exports keep text from becoming a formula.
  return text.startsWith("'") ? text.replace(/^'(?=[=+\-@])/, '') : text
}

export function isBlank(row: readonly Cell[]): boolean {
  return row.every((cell) => textOf(cell) === '')
}

/** A, B, … Z, AA. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
}

/** The number that a cell shows, and else its text. */
export function valueIn(cell: Cell): string | number {
  if (typeof cell === 'number') return cell
  return typeof cell === 'object' && 'shown' in cell ? cell.shown : textOf(cell)
}
