import type { Message } from '@shared/messages'

/** A workbook says what kind of value a cell holds; in a text file every cell is text. */
export type Cell = string | number | { readonly date: string }

export const MAX_ROWS = 250_000

/** One sheet, or one text file. The row at index 0 is the one that a spreadsheet shows as row 1. */
export interface Table {
  /** Empty where the file has only this one. */
  readonly name: string
  readonly hidden?: boolean
  readonly rows: readonly (readonly Cell[])[]
}

export interface TableFile {
  readonly name: string
  readonly sha256: string
  readonly tables: readonly Table[]
  /** The lines of a text file of bid codes, which has no tables. */
  readonly codes?: readonly string[]
  /** Names the sheets that hold something and were not read. */
  readonly skipped: Message | null
}

/** Trimmed, and without the invisible marks that come along when text is pasted. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell !== 'string') return typeof cell === 'object' ? cell.date : String(cell ?? '')
  // An apostrophe before a formula's sign is how our own CSV exports keep text from becoming a formula.
  return cell
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .trim()
    .replace(/^'(?=[=+\-@])/, '')
}

export function isBlank(row: readonly Cell[]): boolean {
  return row.every((cell) => textOf(cell) === '')
}

/** A, B, … Z, AA. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
}

/** A number where the cell holds one, and else its text. */
export function valueIn(cell: Cell): string | number {
  return typeof cell === 'number' ? cell : textOf(cell)
}
