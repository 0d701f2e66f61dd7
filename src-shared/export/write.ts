import { BlobReader, BlobWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js'
import writeXlsxFile, { type Cell } from 'write-excel-file/universal'
import { csvFile } from '../basics/csv'
import { asCents } from '../basics/cents'
import { fileNamesFor } from '../basics/file-name'
import { fromHundredths } from '../basics/units'
import { formatsFor, type Language } from '../messages'
import type { Sheet, SheetCell } from './sheets'

/** A CSV file with the separator and decimal sign that a spreadsheet in this language expects. */
export function csvOf({ header, rows }: Sheet, language: Language): Blob {
  const text = (cell: SheetCell): string => {
    if (typeof cell !== 'object') return String(cell)
    return 'date' in cell ? cell.date : formatsFor(language).amount(asCents(cell.hundredths))
  }
  return csvFile([header, ...rows.map((row) => row.map(text))], language === 'nl' ? ';' : ',')
}

export const TEXT_FORMAT = '@'

function cellOf(cell: SheetCell): Cell {
  if (typeof cell === 'string') return { value: cell, type: String, format: TEXT_FORMAT }
  if (typeof cell === 'number') return { value: cell, type: Number, format: '0' }
  return 'date' in cell
    ? { value: new Date(cell.date), type: Date, format: 'yyyy-mm-dd' }
    : { value: fromHundredths(cell.hundredths), type: Number, format: '0.00' }
}

export function worksheetOf(
  { header, rows }: Sheet,
  leastWidth = 8,
): { data: Cell[][]; columns: { width: number }[]; stickyRowsCount: number } {
  const widthOf = (cell: SheetCell | undefined): number => (typeof cell === 'string' ? cell.length : 10)
  const columns = header.map((name, i) => ({
    width: 3 + Math.min(50, Math.max(leastWidth, name.length, ...rows.slice(0, 500).map((row) => widthOf(row[i])))),
  }))
  const data = [
    header.map((value): Cell => ({ value, type: String, fontWeight: 'bold' })),
    ...rows.map((row) => row.map(cellOf)),
  ]
  return { data, columns, stickyRowsCount: 1 }
}

export function workbookOf(sheet: Sheet): Promise<Blob> {
  const { data, ...options } = worksheetOf(sheet)
  return writeXlsxFile(data, options).toBlob()
}

export async function zipOf(
  files: readonly (readonly [stem: string, content: () => Promise<Blob>])[],
  extension: string,
): Promise<Blob> {
  const zip = new ZipWriter(new BlobWriter('application/zip'), { useWebWorkers: false, level: 0 })
  const names = fileNamesFor(files.map(([stem]) => stem))
  for (const [i, [, content]] of files.entries())
    await zip.add(`${names[i]}${extension}`, new BlobReader(await content()))
  return zip.close()
}
