import Papa from 'papaparse'

/** As a spreadsheet reads it. An apostrophe keeps text that starts like a formula from being one. */
export function csvFile(rows: readonly (readonly string[])[], delimiter: ',' | ';'): Blob {
  return new Blob(['\ufeff', Papa.unparse([...rows], { delimiter, escapeFormulae: /^[=+\-@\t\r]/ }), '\r\n'], {
    type: 'text/csv',
  })
}
