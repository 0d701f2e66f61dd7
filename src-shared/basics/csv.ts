import Papa from 'papaparse'

/** A CSV file for a spreadsheet. A cell that starts like a formula gets an apostrophe, so that it stays text. */
export function csvFile(rows: readonly (readonly string[])[], delimiter: ',' | ';'): Blob {
  return new Blob(['\ufeff', Papa.unparse([...rows], { delimiter, escapeFormulae: /^[=+\-@\t\r]/ }), '\r\n'], {
    type: 'text/csv',
  })
}
