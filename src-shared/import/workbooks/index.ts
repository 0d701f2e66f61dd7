import { decodeHTML } from 'entities'
import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx'
import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import { isWholeCents } from '@shared/bids/amount'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { MAX_ROWS, type Cell, type Table } from '../table'
import { repack, unpack, type CellAddress } from './archive'
import { scanOds, type OdsSheet } from './ods'
import { struckInXls } from './xls'
import { STRIKE, struckInXlsx, xlsxIsTooLarge } from './xlsx'

const formats = SSF as { is_date(format: string): boolean; format(format: string, value: number): string }
const OPTIONS = { dense: true, cellText: false, cellHTML: false, cellNF: true, cellStyles: true, sheetStubs: true }
/** The texts of a cell's errors, by the numbers that the file formats give them. */
const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
}

const PADDED = /^("[^"]*"|\\.)*0{2,}$/

function numberCell(number: number, format: string): Cell {
  if (format === 'General') return number
  if (formats.is_date(format)) return { date: formats.format('yyyy-mm-dd', number) || '?' }
  // An id such as 0007 is often the number 7 with a format.
  if (PADDED.test(format) && Number.isInteger(number) && number >= 0) return formats.format(format, number)
  if (isWholeCents(number * 100)) return number
  const shown = Number(/\d[\d,]*(\.\d+)?/.exec(formats.format(format, number))?.[0].replaceAll(',', ''))
  return Math.abs(shown - number) <= 0.5 && isWholeCents(shown * 100) ? { number, shown } : number
}

function cellOf(cell: CellObject | undefined): Cell {
  if (!cell) return ''
  const { t: type, v: value, f: formula, z: format = 'General' } = cell
  if (type === 'e') return ERRORS[Number(value)] ?? '#N/A'
  if (type === 'z' || value === undefined || Number.isNaN(value)) return formula ? { formula } : ''
  if (value instanceof Date) return { date: Number.isNaN(value.getTime()) ? '?' : value.toISOString().slice(0, 10) }
  return typeof value === 'number' ? numberCell(value, String(format)) : String(value)
}

function tableOf(name: string, sheet: WorkSheet, { hidden, hiddenRows, struck }: OdsSheet): Table {
  const struckInText: CellAddress[] = []
  const rows = Array.from(sheet['!data'] ?? [], (cells = [], r) => {
    const row: Cell[] = []
    cells.forEach((cell, c) => {
      const value = cellOf(cell)
      if (value === '') return
      while (row.length < c) row.push('')
      row.push(value)
      if (typeof cell.r === 'string' && STRIKE.test(cell.r)) struckInText.push({ r, c })
    })
    return row
  })
  while (rows.at(-1)?.length === 0) rows.pop()
  // A merged cell's value is copied to each of its rows that is not empty.
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    for (const row of rows.slice(start.r + 1, end.r + 1).filter((each) => each.length > 0)) {
      const value = rows[start.r]?.[start.c] ?? ''
      while (value !== '' && row.length < start.c) row.push('')
      if (value !== '') row[start.c] = value
    }
  }
  const struckByRow = groupBy([...struck, ...struckInText], ({ r }) => r)
  return {
    name,
    hidden,
    rows,
    hiddenRows: new Set([
      ...hiddenRows,
      ...(sheet['!rows'] ?? []).flatMap((row, r) => (row?.hidden || row?.hpt === 0 ? r : [])),
    ]),
    struck: new Map([...struckByRow].map(([r, cells]) => [r, cells.map(({ c }) => c)])),
  }
}

/** SheetJS writes remarks on number formats to the console, which nobody can act on. */
function readQuietly(bytes: Uint8Array | string): WorkBook {
  const { error } = console
  console.error = () => {}
  try {
    return read(bytes, { ...OPTIONS, ...(typeof bytes === 'string' && { type: 'string', raw: true }) })
  } finally {
    console.error = error
  }
}

function tablesOf(book: WorkBook, marks: readonly Partial<OdsSheet>[]): Result<Table[]> {
  return ok(
    book.SheetNames.map((name, i) =>
      tableOf(name, assertDefined(book.Sheets[name]), {
        hidden: Boolean(book.Workbook?.Sheets?.[i]?.Hidden),
        hiddenRows: [],
        struck: [],
        ...marks[i],
      }),
    ),
  )
}

/** SheetJS knows few named characters, and needs every cell closed. */
function plainHtml(html: string): string {
  const decodedHtml = html.replace(/&(?!(lt|gt|amp|quot);)[a-z][a-z\d]+;/gi, (name) => decodeHTML(name))
  const pieces = decodedHtml.split(/(?=<t[dhr][\s>]|<\/(?:tr|table)>)/i)
  const isOpenCell = (piece: string): boolean => /^<t[dh][\s>]/i.test(piece) && !/<\/t[dh]>/i.test(piece)
  return `<html>${pieces.map((piece) => (isOpenCell(piece) ? `${piece}</td>` : piece)).join('')}`
}

/** The tables of a web page or of Excel's XML of 2003, which many programs save under the name of a workbook. */
export function readMarkup(text: string): Result<Table[]> {
  if ((text.match(/<(\w+:)?(tr|row)[\s>]/gi)?.length ?? 0) > MAX_ROWS + 1)
    return fail(message('table.tooManyRows', { limit: MAX_ROWS }))
  try {
    return tablesOf(readQuietly(/<(\w+:)?workbook[\s>]/i.test(text) ? text : plainHtml(text)), [])
  } catch {
    return fail(message('table.badMarkup'))
  }
}

/** The sheets of an XLSX, ODS or XLS file. */
export async function readWorkbook(bytes: Uint8Array, isZipped: boolean): Promise<Result<Table[]>> {
  const tooLarge = fail(message('table.tooManyRows', { limit: MAX_ROWS }))
  try {
    if (!isZipped)
      return tablesOf(
        readQuietly(bytes),
        struckInXls(bytes).map((struck) => ({ struck })),
      )
    const unpacked = await unpack(bytes)
    if (!unpacked.ok) return unpacked
    const archive = unpacked.value
    if (archive.parts.has('content.xml')) {
      const sheets = scanOds(archive)
      if (!sheets) return tooLarge
      return tablesOf(readQuietly(await repack(archive)), sheets)
    }
    if (xlsxIsTooLarge(archive)) return tooLarge
    return tablesOf(
      readQuietly(await repack(archive)),
      struckInXlsx(archive).map((struck) => ({ struck })),
    )
  } catch (error) {
    return fail(message(/password/i.test(String(error)) ? 'table.password' : 'table.badWorkbook'))
  }
}
