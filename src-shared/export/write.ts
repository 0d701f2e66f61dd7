import { BlobReader, BlobWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js'
import Papa from 'papaparse'
import writeXlsxFile, { type Cell } from 'write-excel-file/universal'
import { formatsFor, type Language } from '../messages'
import { fileName } from './file-name'
import { numberOf, type Sheet, type SheetCell } from './sheets'

/** As a spreadsheet in this language reads it. An apostrophe keeps text that starts like a formula from being one. */
export function csvOf({ header, rows }: Sheet, language: Language): Blob {
  const text = (cell: SheetCell): string =>
    typeof cell === 'object' ? formatsFor(language).amount(cell.hundredths) : String(cell)
  const options = { delimiter: language === 'nl' ? ';' : ',', escapeFormulae: /^[=+\-@\t\r]/ }
  return new Blob(['\ufeff', Papa.unparse([header, ...rows.map((row) => row.map(text))], options), '\r\n'], {
    type: 'text/csv',
  })
}

const TEXT_FORMAT = '@'

function cellOf(cell: SheetCell): Cell {
  if (typeof cell === 'string') return { value: cell, type: String, format: TEXT_FORMAT }
  return { value: numberOf(cell), type: Number, format: typeof cell === 'number' ? '0' : '0.00' }
}

/** `emptyRows` follow the others, formatted as text, so that a spreadsheet leaves the ids typed in them alone. */
export function workbookOf({ header, rows }: Sheet, emptyRows = 0): Promise<Blob> {
  const widthOf = (cell: SheetCell | undefined): number => (typeof cell === 'string' ? cell.length : 10)
  const columns = header.map((name, i) => ({
    width:
      3 +
      Math.min(50, Math.max(emptyRows > 0 ? 18 : 8, name.length, ...rows.slice(0, 500).map((row) => widthOf(row[i])))),
  }))
  const data = [
    header.map((value): Cell => ({ value, type: String, fontWeight: 'bold' })),
    ...[...rows, ...Array.from({ length: emptyRows }, () => header.map(() => ''))].map((row) => row.map(cellOf)),
  ]
  return writeXlsxFile(data, { columns, stickyRowsCount: 1 }).toBlob()
}

export async function zipOf(
  files: Iterable<readonly [stem: string, content: () => Promise<Blob>]>,
  extension: string,
): Promise<Blob> {
  const zip = new ZipWriter(new BlobWriter('application/zip'), { useWebWorkers: false, level: 0 })
  const taken = new Set<string>()
  for (const [stem, content] of files) {
    let name = fileName(stem)
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${fileName(stem)}-${n}`
    taken.add(name.toLowerCase())
    await zip.add(name + extension, new BlobReader(await content()))
  }
  return zip.close()
}
