import { assertDefined } from '@shared/basics/assert'
import { digestOf } from '@shared/basics/digest'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { checkFileSize, readText, startsWith } from '../text'
import { findHeader, type ColumnSet } from './columns'
import { readDelimited } from './delimited'
import { isBlank, type Table, type TableFile } from './table'

async function readSheets(bytes: Uint8Array, set: ColumnSet<string>): Promise<Result<Table[]>> {
  if (startsWith(bytes, 0x50, 0x4b, 0x03, 0x04)) return (await import('./workbook')).readWorkbook(bytes)
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) return fail(message('table.oldWorkbook'))
  const text = readText(bytes)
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
  const filled = sheets.value.filter(({ rows }) => !rows.every(isBlank))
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
