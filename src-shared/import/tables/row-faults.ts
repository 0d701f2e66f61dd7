import { sum } from '@shared/basics/lists'
import { decimalSignOf, readAmount } from '@shared/bids/amount'
import { message, type Message } from '@shared/messages'
import { textOf, valueIn, type Cell, type Table } from '../table'
import { headerKey } from './headers'

/** What a spreadsheet shows for a formula that failed, in English and in Dutch, or for a number too wide for its column. */
const ERROR_VALUE =
  /^(#(N\/[AB]|(DIV|DEEL)\/0!|(VALUE|WAARDE|REF|VERW|NUM|GETAL|NULL|LEEG|SPILL|OVERLOPEN|CALC|ERROR)!|(NAME|NAAM)\?|##+)|(Err|Fout):\d{3})$/i
const DITTO = /^(["“”„〃]|''|,,)$/
const TOTAL = /\b(sub|eind|grand )?tot(aal|alen|als?)\b|^(som|sum)\b/i
const NOTE_HEADER = /^$|note|remark|comment|opmerking|toelichting|notitie|memo|info/

/** Why a cell's value cannot be taken. */
export function cellFault(cell: Cell, column: Message): Message | undefined {
  if (typeof cell === 'object')
    return 'formula' in cell ? message('table.unsavedFormula', { column, formula: cell.formula }) : undefined
  if (typeof cell !== 'string' || cell.length > 14) return undefined
  const text = cell.trim()
  if (ERROR_VALUE.test(text)) return message('table.errorCell', { column, text })
  return DITTO.test(text) ? message('table.ditto', { column }) : undefined
}

/** Whether a row lacks a needed cell and calls itself a total. The row of a bidder named Total has all needed cells. */
export function isLabelledTotal(row: readonly Cell[], needed: readonly Cell[]): boolean {
  const isLabel = (cell: Cell): boolean => typeof cell === 'string' && TOTAL.test(cell)
  return needed.some((cell) => textOf(cell) === '') && row.some(isLabel)
}

/** Whether a row holds nothing but the sum of the amounts above it. */
export function isBareTotal(row: readonly Cell[], amount: Cell, amountsAbove: () => readonly Cell[]): boolean {
  if (textOf(amount) === '' || row.filter((cell) => textOf(cell) !== '').length > 1) return false
  const values = [amount, ...amountsAbove()].map(valueIn)
  const sign = decimalSignOf(values)
  const [total, ...parts] = values
    .map((value) => readAmount(value, sign))
    .map((parsed) => (parsed.ok ? parsed.value : NaN))
  return parts.length > 1 && Math.abs(sum(parts, (part) => part) - (total ?? NaN)) <= parts.length / 2
}

/**
 * In a file with commas, `649,50` without quotes falls into two cells. This finds the rows where that may have happened.
 * `nextIsId` says that the column after the amounts is read as ids, which may well be numbers.
 */
export function splitAmountFinder(
  { rows, separator }: Table,
  headerRow: number,
  column: number,
  nextIsId: boolean,
): (row: readonly Cell[]) => Message | undefined {
  if (separator !== ',') return () => undefined
  const header = rows[headerRow] ?? []
  const body = rows.slice(headerRow + 1)
  const isForNotes = NOTE_HEADER.test(headerKey(header[column + 1] ?? ''))
  // A column of other numbers, or amounts with a point before their cents, show that the cells are as they were meant.
  const isSettled =
    nextIsId ||
    body.some((row) => /^(\d|\d{3,}|\d+\.\d+)$/.test(textOf(row[column + 1])) || /\.\d\d$/.test(textOf(row[column])))
  return (row) => {
    const first = textOf(row[column])
    const second = textOf(row[column + 1])
    if (!/^(\d{1,2}|\d{3}(\.\d\d)?|--?)$/.test(second) || !/^€? ?\d+(\.\d{3})*$/.test(first)) return undefined
    const isLikely = isForNotes || (headerRow >= 0 && row.length > header.length) || (!isSettled && second.length === 2)
    return isLikely ? message('table.splitAmount', { whole: `${first},${second}`, first, second }) : undefined
  }
}
