import { assertDefined } from '@shared/basics/assert'
import { digestOf } from '@shared/basics/digest'
import { minBy } from '@shared/basics/lists'
import { LANGUAGES, message, translator } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { isBlank, MAX_ROWS, textOf, type Table, type TableFile } from '../table'
import { checkFileSize, readText, startsWith } from '../text'
import { codeLines } from './code-rows'
import type { ColumnSet } from './column-sets'
import { claimsIn, findHeader, guessMapping } from './columns'
import { readDelimited } from './delimited'

/** The instructions and lists of our own bid workbook, in which nobody fills anything in. */
function isHelpSheet(name: string, rows: Table['rows']): boolean {
  return LANGUAGES.some((language) =>
    (['workbook.help', 'workbook.lists'] as const).some(
      (key) => name === translator(language)(key) && textOf(rows[0]?.[0]) === translator(language)(`${key}.title`),
    ),
  )
}

const LEGEND_NAME = /toelichting|uitleg|legend|instruct|voorbeeld|example|read ?me|lees ?mij|help/i

/**
 * Chooses every visible sheet that has the needed headers, except a legend beside sheets with real data. Where no sheet
 * has them, it chooses the sheet that names the most fields.
 */
function chosenSheets(filledSheets: readonly Table[], set: ColumnSet<string>): Table[] {
  const visibleSheets = filledSheets.filter(({ hidden }) => !hidden)
  const hasHeaders = (table: Table): boolean => {
    const claimed = new Set(claimsIn(table.rows[findHeader(table.rows, set).row] ?? [], set).map(([field]) => field))
    return set.needed.every((field) => claimed.has(field))
  }
  const hasAmounts = (table: Table): boolean => {
    const { headerRow, columns } = guessMapping(table, set)
    const column = columns[set.amount ?? '']
    return (
      column === undefined ||
      table.rows.some((row, i) => i > headerRow && /^\W*(eur\w*)?\s*\d/i.test(textOf(row[column])))
    )
  }
  const sheetsWithHeaders = visibleSheets.filter(hasHeaders)
  const sheetsWithData = sheetsWithHeaders.filter((table) => !LEGEND_NAME.test(table.name) && hasAmounts(table))
  const likeliest = minBy(
    visibleSheets.length > 0 ? visibleSheets : filledSheets,
    ({ rows }) => -findHeader(rows, set).named,
  )
  if (sheetsWithData.length > 0) return sheetsWithData
  return sheetsWithHeaders.length > 0 ? sheetsWithHeaders : [assertDefined(likeliest)]
}

function tablesAmong(sheets: readonly Table[], set: ColumnSet<string>): Result<Pick<TableFile, 'tables' | 'warnings'>> {
  const filledSheets = sheets.filter(({ name, rows }) => !rows.every(isBlank) && !isHelpSheet(name, rows))
  if (filledSheets.length === 0) return fail(message('file.empty'))
  const chosen = chosenSheets(filledSheets, set)
  return ok({
    tables: chosen.length > 1 ? chosen : chosen.map((only) => ({ ...only, name: '' })),
    warnings: filledSheets
      .filter((sheet) => !chosen.includes(sheet))
      .map(({ name, hidden, rows }) => ({
        sheet: name,
        row: rows.findIndex((row) => !isBlank(row)) + 1,
        code: 'skipped-row',
        reason: message(hidden ? 'table.hiddenSheet' : 'table.otherSheet', { sheet: name }),
      })),
  })
}

async function readContent(
  bytes: Uint8Array,
  set: ColumnSet<string>,
): Promise<Result<Omit<TableFile, 'name' | 'sha256'>>> {
  const isZipped = startsWith(bytes, 0x50, 0x4b, 0x03, 0x04)
  if (isZipped || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    const sheets = await (await import('../workbooks')).readWorkbook(bytes, isZipped)
    if (!sheets.ok) return sheets
    return tablesAmong(sheets.value, set)
  }
  const text = readText(bytes)
  if (!text.ok) return text
  if (/^\s*<[?!a-z]/i.test(text.value) && /<(\w+:)?(table|html|workbook)[\s>]|^\s*<\?xml/i.test(text.value)) {
    const sheets = (await import('../workbooks')).readMarkup(text.value.trim())
    if (!sheets.ok) return sheets
    return tablesAmong(sheets.value, set)
  }
  const codes = set.takesCodes && codeLines(text.value)
  if (codes) {
    if (codes.length > MAX_ROWS + 1) return fail(message('table.tooManyRows', { limit: MAX_ROWS }))
    return ok({ tables: [], warnings: [], codes })
  }
  const delimited = readDelimited(text.value, set)
  if (!delimited.ok) return delimited
  const chosen = tablesAmong([delimited.value.table], set)
  if (!chosen.ok) return chosen
  return ok({ ...chosen.value, warnings: delimited.value.warnings })
}

/** The tables in a CSV, TSV, XLSX, ODS or XLS file, told apart by content and not by name. */
export async function readTables(name: string, bytes: Uint8Array, set: ColumnSet<string>): Promise<Result<TableFile>> {
  const size = checkFileSize(bytes.length)
  if (!size.ok) return size
  const content = await readContent(bytes, set)
  if (!content.ok) return content
  return ok({ name, sha256: digestOf(bytes), ...content.value })
}
