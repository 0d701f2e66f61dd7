import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js'
import readXlsxFile from 'read-excel-file/universal'
import { sum } from '@shared/basics/lists'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { MEGABYTE } from '../text'
import { MAX_ROWS, type Cell, type Table } from './table'

export const MAX_UNPACKED_BYTES = 120 * MEGABYTE
const MAX_CELLS = 20_000_000
const IN_THIS_THREAD = { useWebWorkers: false }

/** The reader fills a rectangle up to the farthest value, so one stray cell could take all memory. */
function reachesTooFar(xml: string): boolean {
  let [columns, rows] = [0, 0]
  for (const [, letters = '', row] of xml.matchAll(/<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!\/)>/g)) {
    let column = 0
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64
    columns = Math.max(columns, column)
    rows = Math.max(rows, Number(row))
  }
  return rows > MAX_ROWS + 1 || rows * columns > MAX_CELLS
}

/** The workbook's XML in an archive without compression, so that the reader meets nothing unmeasured. */
async function unpack(bytes: Uint8Array): Promise<Result<{ archive: Uint8Array; hidden: boolean[] }>> {
  const entries = await new ZipReader(new Uint8ArrayReader(bytes), IN_THIS_THREAD).getEntries()
  if (sum(entries, (entry) => entry.uncompressedSize) > MAX_UNPACKED_BYTES) {
    return fail(message('table.unpacksTooLarge', { limit: MAX_UNPACKED_BYTES / MEGABYTE }))
  }
  const plain = new ZipWriter(new Uint8ArrayWriter(), {
    ...IN_THIS_THREAD,
    level: 0,
    dataDescriptor: false,
    zip64: false,
  })
  let hidden: boolean[] = []
  for (const entry of entries) {
    if (entry.directory || !/\.(xml|rels)$/.test(entry.filename)) continue
    // This stops with an error as soon as an entry outgrows the size that it declared.
    const content = await entry.getData(new Uint8ArrayWriter())
    if (entry.filename.includes('worksheets/') && reachesTooFar(new TextDecoder().decode(content))) {
      return fail(message('table.tooManyRows', { limit: MAX_ROWS }))
    }
    if (entry.filename === 'xl/workbook.xml') {
      hidden = [...new TextDecoder().decode(content).matchAll(/<(?:\w+:)?sheet [^>]*>/g)].map(([tag]) =>
        /\bstate="(very)?hidden"/i.test(tag),
      )
    }
    await plain.add(entry.filename, new Uint8ArrayReader(content))
  }
  return ok({ archive: await plain.close(), hidden })
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return { date: Number.isNaN(value.getTime()) ? '?' : value.toISOString().slice(0, 10) }
  if (typeof value === 'boolean') return String(value)
  return typeof value === 'string' || typeof value === 'number' ? value : ''
}

export async function readWorkbook(bytes: Uint8Array): Promise<Result<Table[]>> {
  try {
    const plain = await unpack(bytes)
    if (!plain.ok) return plain
    const sheets = await readXlsxFile(plain.value.archive.slice().buffer)
    return ok(
      sheets.map(({ sheet, data }, i) => ({
        name: sheet,
        hidden: plain.value.hidden[i],
        rows: data.map((row) => row.map(cellOf)),
      })),
    )
  } catch {
    return fail(message('table.badWorkbook'))
  }
}
