import Papa from 'papaparse'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { findHeader, HEADER_SEARCH_DEPTH, type ColumnSet } from './columns'
import { MAX_ROWS } from './table'

const SEPARATORS = [',', ';', '\t', '|']
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(\n|$)/i
const SAMPLE_LENGTH = 64_000

function parse(text: string, delimiter: string, preview: number): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', preview })
}

/** The separator under which the most headers are known; failing that, the one that makes the most rows of several cells. */
function guessSeparator(text: string, set: ColumnSet<string>): string {
  const sample = text.slice(0, SAMPLE_LENGTH)
  const scores = SEPARATORS.map((separator) => {
    const rows = parse(sample, separator, HEADER_SEARCH_DEPTH).data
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

/** The rows of a CSV or TSV text. A `sep=` line is no row, just as a spreadsheet does not show it. */
export function readDelimited(text: string, set: ColumnSet<string>): Result<string[][]> {
  const [line = '', declared] = SEPARATOR_LINE.exec(text) ?? []
  const body = text.slice(line.length)
  const separator = declared ?? guessSeparator(body, set)
  // A space before an opening quote, as people type it, would make the quote part of the text.
  const tidied = body.replace(/(^|[,;\t|\n]) +"/g, (spaced, before: string) =>
    before === separator ? `${before}"` : spaced,
  )
  const { data, errors } = parse(withoutEmptyEnd(tidied), separator, MAX_ROWS + 2)
  if (data.length > MAX_ROWS + 1) return fail(message('table.tooManyRows', { limit: MAX_ROWS }))
  const [error] = errors
  return error ? fail(message('table.badQuote', { row: (error.row ?? 0) + 1 })) : ok(data)
}
