// How long the preview of 100,000 rows takes to appear, beside a bare parse of the same file.
import { readFileSync } from 'node:fs'
import ExcelJS from 'exceljs'
import Papa from 'papaparse'
import { generate } from '../support/auctions'
import { launch, openApp } from '../support/browser'
import { solids } from '../support/cli'
import { scratch } from '../support/files'
import { scriptPerStep, timed } from './measure'

const [setup, bidders, csv] = generate('--bidders 2520 --bids 40')
const { path } = scratch()
const bare = await timed(() => Papa.parse(readFileSync(csv, 'utf8').trim()).data)
const book = new ExcelJS.Workbook()
book.addWorksheet('Bids').addRows(bare.value)
await book.xlsx.writeFile(path('bids.xlsx'))
await solids('new', path('a.solids'), '--setup', setup, '--bidders', bidders)

const browser = await launch()
const app = await openApp(browser, { file: path('a.solids') })
await app.press('Open round 1')
await app.sees('are fixed')
await app.press('Open round 1')
for (const [format, file] of [
  ['CSV', csv],
  ['XLSX', path('bids.xlsx')],
]) {
  await app.choose(() => app.press('Import bids'), file)
  const { seconds } = await timed(() => app.page.waitForFunction(() => document.querySelector('.dialog .table-row')))
  console.log(
    `${format}, ${bare.value.length - 1} rows: ${seconds.toFixed(2)} s, ${(seconds / bare.seconds).toFixed(0)}× a bare CSV parse`,
  )
  await app.page.mouse.move(600, 400)
  console.log(`  scrolling: ${await scriptPerStep(app.page, 100, () => app.page.mouse.wheel(0, 200))}`)
  await app.press('Cancel')
}
await app.close()
await browser.close()
