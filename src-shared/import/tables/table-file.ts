import { assertDefined } from '@shared/basics/assert'
import { digestOf } from '@shared/basics/digest'
import { least } from '@shared/basics/lists'
import { LANGUAGES, message, translator } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { isBlank, MAX_ROWS, textOf, type Table, type TableFile } from '../table'
import { checkFileSize, readText, startsWith } from '../text'
import { codeLines } from './code-rows'
import { claimsIn, findHeader, guessMapping, type ColumnSet } from './columns'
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

/** Every shown sheet with the needed headers, but for a legend beside the real ones; else the first that holds anything. */
function chosenSheets(filled: readonly Table[], set: ColumnSet<string>): Table[] {
  const shown = filled.filter(({ hidden }) => !hidden)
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
  const fitting = shown.filter(hasHeaders)
  const real = fitting.filter((table) => !LEGEND_NAME.test(table.name) && hasAmounts(table))
  const likeliest = least(shown.length > 0 ? shown : filled, ({ rows }) => -findHeader(rows, set).named)
  if (real.length > 0) return real
  return fitting.length > 0 ? fitting : [assertDefined(likeliest)]
}

function tablesAmong(sheets: readonly Table[], set: ColumnSet<string>): Result<Pick<TableFile, 'tables' | 'warnings'>> {
  const filled = sheets.filter(({ name, rows }) => !rows.every(isBlank) && !isHelpSheet(name, rows))
  if (filled.length === 0) return fail(message('file.empty'))
  const chosen = chosenSheets(filled, set)
  return ok({
    tables: chosen.length > 1 ? chosen : chosen.map((only) => ({ ...only, name: '' })),
    warnings: filled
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
    return sheets.ok ? tablesAmong(sheets.value, set) : sheets
  }
  const text = readText(bytes)
  if (!text.ok) return text
  if (/^\s*<[?!a-z]/i.test(text.value) && /<(\w+:)?(table|html|workbook)[\s>]|^\s*<\?xml/i.test(text.value)) {
    const sheets = (await import('../workbooks')).readMarkup(text.value.trim())
    return sheets.ok ? tablesAmong(sheets.value, set) : sheets
  }
  const codes = set.takesCodes && codeLines(text.value)
  if (codes)
    return codes.length > MAX_ROWS + 1
      ? fail(message('table.tooManyRows', { limit: MAX_ROWS }))
      : ok({ tables: [], warnings: [], codes })
  const read = readDelimited(text.value, set)
  const found = read.ok ? tablesAmong([read.value.table], set) : read
  return found.ok && read.ok ? ok({ ...found.value, warnings: read.value.warnings }) : found
}

/** The tables in a CSV, TSV, XLSX, ODS or XLS file, told apart by content and not by name. */
export async function readTables(name: string, bytes: Uint8Array, set: ColumnSet<string>): Promise<Result<TableFile>> {
  const size = checkFileSize(bytes.length)
  const content = size.ok ? await readContent(bytes, set) : size
  return content.ok ? ok({ name, sha256: digestOf(bytes), ...content.value }) : content
}
