import Papa from 'papaparse'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { MAX_ROWS, type RowWarning, type Table } from '../table'
import type { ColumnSet } from './column-sets'
import { findHeader, HEADER_SEARCH_DEPTH } from './columns'
import { requoted } from './quotes'

const SEPARATORS = [',', ';', '\t', '|']
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(\n|$)/i
const SAMPLE_LENGTH = 64_000

/** The first rows, split with no regard to quotes, since a stray quote would swallow the header. */
function topRows(text: string, separator: string): string[][] {
  return text
    .slice(0, SAMPLE_LENGTH)
    .split('\n', HEADER_SEARCH_DEPTH)
    .map((line) => line.split(separator))
}

/** The separator under which the most headers are known; failing that, the one that makes the most rows of several cells. */
function guessSeparator(text: string, set: ColumnSet<string>): string {
  const scores = SEPARATORS.map((separator) => {
    const rows = topRows(text, separator)
    return findHeader(rows, set).named * (HEADER_SEARCH_DEPTH + 1) + rows.filter((row) => row.length >= 3).length
  })
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ','
}

function withoutEmptyEnd(text: string): string {
  let end = text.length
  while (end > 0 && ' \n,;\t|'.includes(text.charAt(end - 1))) end--
  const lineEnd = text.indexOf('\n', end)
  return lineEnd < 0 ? text : text.slice(0, lineEnd)
}

/** A CSV or TSV text. A `sep=` line is no row, just as a spreadsheet does not show it. */
export function readDelimited(text: string, set: ColumnSet<string>): Result<{ table: Table; warnings: RowWarning[] }> {
  const [separatorLine = '', declaredSeparator] = SEPARATOR_LINE.exec(text) ?? []
  const body = withoutEmptyEnd(text.slice(separatorLine.length))
  const separator = declaredSeparator ?? guessSeparator(body, set)
  const top = topRows(body, separator)
  const { text: requotedText, unsure } = body.includes('"')
    ? requoted(body, separator, top[findHeader(top, set).row]?.length ?? 0)
    : { text: body, unsure: [] }
  const { data: rows } = Papa.parse<string[]>(requotedText, {
    delimiter: separator,
    newline: '\n',
    preview: MAX_ROWS + 2,
  })
  if (rows.length > MAX_ROWS + 1) return fail(message('table.tooManyRows', { limit: MAX_ROWS }))
  const warnings = unsure.map(([from, to]): RowWarning => ({
    sheet: '',
    row: from,
    code: 'stray-quote',
    reason: message('table.strayQuote', { from, to }),
  }))
  return ok({ table: { name: '', rows, separator }, warnings })
}
