import { assertDefined } from '@shared/basics/assert'
import { digestOf } from '@shared/basics/digest'
import { LANGUAGES, message, translator } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { checkFileSize, readText, startsWith } from '../text'
import { codeLines } from './code-rows'
import { findHeader, type ColumnSet } from './columns'
import { readDelimited } from './delimited'
import { isBlank, MAX_ROWS, textOf, type Table, type TableFile } from './table'

/** The instructions and lists of our own bid workbook, in which nobody fills anything in. */
function isHelpSheet(name: string, rows: Table['rows']): boolean {
  return LANGUAGES.some((language) =>
    (['workbook.help', 'workbook.lists'] as const).some(
      (key) => name === translator(language)(key) && textOf(rows[0]?.[0]) === translator(language)(`${key}.title`),
    ),
  )
}

async function readSheets(bytes: Uint8Array, set: ColumnSet<string>): Promise<Result<Table[] | { codes: string[] }>> {
  if (startsWith(bytes, 0x50, 0x4b, 0x03, 0x04)) return (await import('./workbook')).readWorkbook(bytes)
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) return fail(message('table.oldWorkbook'))
  const text = readText(bytes)
  const codes = text.ok && set.takesCodes ? codeLines(text.value) : null
  if (codes)
    return codes.length > MAX_ROWS + 1 ? fail(message('table.tooManyRows', { limit: MAX_ROWS })) : ok({ codes })
  const rows = text.ok ? readDelimited(text.value, set) : text
  return rows.ok ? ok([{ name: '', rows: rows.value }]) : rows
}

/**
 * The tables in a CSV, TSV or XLSX file, told apart by content and not by name.
 * Of a workbook that is every sheet with the needed headers, or else the first that holds anything.
 */
export async function readTables(name: string, bytes: Uint8Array, set: ColumnSet<string>): Promise<Result<TableFile>> {
  const size = checkFileSize(bytes.length)
  const sheets = size.ok ? await readSheets(bytes, set) : size
  if (!sheets.ok) return sheets
  if ('codes' in sheets.value) return ok({ name, sha256: digestOf(bytes), tables: [], skipped: null, ...sheets.value })
  const filled = sheets.value.filter(({ name, rows }) => !rows.every(isBlank) && !isHelpSheet(name, rows))
  if (filled.length === 0) return fail(message('file.empty'))
  const shown = filled.filter(({ hidden }) => !hidden)
  const fitting = shown.filter(({ rows }) => findHeader(rows, set).named >= set.needed.length)
  const chosen = fitting.length > 0 ? fitting : [assertDefined(shown[0] ?? filled[0])]
  const others = filled.filter((sheet) => !chosen.includes(sheet)).map((sheet) => sheet.name)
  return ok({
    name,
    sha256: digestOf(bytes),
    tables: chosen.length > 1 ? chosen : chosen.map((only) => ({ ...only, name: '' })),
    skipped: others.length > 0 ? message('table.sheetsSkipped', { file: name, sheets: others }) : null,
  })
}
