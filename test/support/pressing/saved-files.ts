import { extname } from 'node:path'
import ExcelJS from 'exceljs'
import Papa from 'papaparse'
import { getDocument } from '../pdfjs'
import { readRecord } from '@main/record/read'
import { must } from '../auctions'
import { scratch } from '../files'
import { readWord, unzip } from '../word'

const textOf = (bytes) => new TextDecoder('utf-8', { fatal: true }).decode(bytes)

/** Each opens a kind of file, and gives how much it holds, or throws. */
const OPENERS = {
  async '.pdf'(bytes) {
    const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0, stopAtErrors: true }).promise
    const { items } = await (await pdf.getPage(1)).getTextContent()
    await pdf.destroy()
    return items.length
  },
  async '.zip'(bytes, openPage) {
    const files = Object.entries(await unzip(bytes))
    for (const [name, content] of files) await openSavedFile(name, content, openPage)
    return files.length
  },
  '.xlsx': async (bytes) => (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets[0].rowCount,
  '.docx': async (bytes) => (await readWord(bytes)).text.length,
  '.csv'(bytes) {
    const { data, errors } = Papa.parse(textOf(bytes), { skipEmptyLines: true })
    const isSound = errors.length === 0 && data.every((row) => row.length === data[0].length)
    return isSound ? data.length : 0
  },
  '.json': (bytes) => Object.keys(JSON.parse(textOf(bytes))).length,
  '.solids': (bytes) => must(readRecord(scratch().write('saved.solids', bytes))).entries.length,
  '.html': (bytes, openPage) => openPage(scratch().write('saved.html', bytes)),
  '.mps': (bytes) => Number(/^NAME.*^ROWS.*^COLUMNS.*^ENDATA\s*$/ms.test(textOf(bytes))),
  '.txt': (bytes) => textOf(bytes).trim().length,
}

/** Throws where a saved file does not open, is empty, or is of a kind that nothing here can open. */
export async function openSavedFile(name, bytes, openPage) {
  const open = OPENERS[extname(name)]
  if (!open) throw new Error('there is no opener for its kind')
  if (!((await open(bytes, openPage)) > 0)) throw new Error('it is empty or damaged')
}
