import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js'
import ExcelJS from 'exceljs'
import { describe, expect, test } from 'vitest'
import { loadBidders } from '@main/service/inputs'
import { bidsOf } from '@shared/auction/state'
import { fileName } from '@shared/basics/file-name'
import { changesIn } from '@shared/bids/admission'
import { decimalSignOf, readAmount } from '@shared/bids/amount'
import { termsOf } from '@shared/bids/bid'
import { bidWorkbook } from '@shared/export/bid-workbook'
import { sheetOfTerms } from '@shared/export/sheets'
import { csvOf } from '@shared/export/write'
import { BID_COLUMNS } from '@shared/import/tables/column-sets'
import { readTables } from '@shared/import/tables/table-file'
import { say } from '@shared/messages'
import {
  bidder,
  firstRound,
  firstRoundFrom,
  judgeFile,
  must,
  problemsOf,
  rowSetup,
  terms,
} from '../../support/auctions'
import { fixture, sample, scratch } from '../../support/files'

const setup = rowSetup(5)
;['2.1', '2.10', '1-3'].forEach((id, i) => (setup.floors[0].lots[i + 2].id = id))
const open = firstRound(setup, [bidder('José'), bidder('007'), bidder('=1+1')])
const judge = (content, auction = open) => judgeFile(auction, scratch().write('bids', content))
const verdicts = async (content, auction = open) => {
  const { file, verdicts: all } = await judge(content, auction)
  return all.map(
    (verdict, i) =>
      `${file.rows[i].row} ${verdict.reason ? say('en', verdict.reason) : `${verdict.outcome} ${verdict.bid.rent}`}`,
  )
}
const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer())

async function workbook(fill) {
  const book = new ExcelJS.Workbook()
  fill(book.addWorksheet('Bids'), book)
  return Buffer.from(await book.xlsx.writeBuffer())
}

describe('amounts', () => {
  test.each([
    ['1.250,50', 125050],
    ['1,250.50', 125050],
    ['€ 650,-', 65000],
    ['1 250,5', 125050],
    ['650 EUR', 65000],
    [0.1 + 0.2, 30],
  ])('%s', (cell, cents) => expect(must(readAmount(cell, null))).toBe(cents))

  test.each(['1.250', '-5', '1e3', '12,34,56', 'twelve', '0.005', 650.001])('%s is refused', (cell) =>
    expect(readAmount(cell, null).ok).toBe(false),
  )

  test('the other amounts of a file settle 1.250', () => {
    expect(must(readAmount('1.250', decimalSignOf(['1.250', '980,50'])))).toBe(125000)
    expect(decimalSignOf(['1.250', '980,50', '980.50'])).toBe(null)
  })
})

describe('files as people save them', () => {
  test.each(['dutch-excel.csv', 'unicode-text.txt'])('%s gives the bids of the clean file', async (name) => {
    const auction = await firstRoundFrom(sample('setup.json'), sample('bidders.csv'))
    const bids = async (path) =>
      changesIn((await judgeFile(auction, path)).verdicts)
        .map((bid) => JSON.stringify(bid))
        .sort()
    const clean = await bids(sample('round-1.csv'))
    expect(clean).toHaveLength(523)
    expect(await bids(fixture(name))).toEqual(clean)
  })

  test.each([
    [Buffer.from('sep=;\r\nBieder;Huur;Kavels\r\njos\xe9;\x80 1.250,50;a, b\r\n', 'latin1'), 2],
    [Buffer.from('\ufeffRound 1\n\nRENT\tLots\t bidder \n\n"1,250.50"\tB + A\tJOSÉ\n', 'utf16le'), 5],
    ['bidder|lots|rent|note\rJose\u0301|A+B|1250.5|x\r|||\r', 2],
  ])('text file %#', async (content, row) => {
    expect(await verdicts(content)).toEqual([`${row} new 125050`])
  })

  test('a comma that splits an amount is refused, never read as its first half', async () => {
    expect(await verdicts('bidder,lots,rent\nJosé,A,650,50')).toEqual([expect.stringContaining('either 650,50')])
  })

  test('a workbook keeps its row numbers, formulas give their values, and every sheet of bids counts', async () => {
    const bytes = await workbook((sheet, book) => {
      sheet.getRow(3).values = [null, 'Bidder', 'Lots', 'Rent']
      sheet.getRow(6).values = [
        null,
        { richText: [{ text: 'Jo' }, { text: 'sé' }] },
        'A',
        { formula: '600+50.1', result: 650.1 },
      ]
      sheet.getCell('Z90000').numFmt = '@'
      book.addWorksheet('Notes').addRow(['Read me'])
      book.addWorksheet('More').addRows([
        ['rent', 'lots', 'bidder'],
        [5, 'B', '007'],
      ])
    })
    expect(await verdicts(bytes)).toEqual(['6 new 65010', '2 new 500'])
  })

  test('ids that a spreadsheet mangled are named, never guessed', async () => {
    const bytes = await workbook((sheet) =>
      sheet.addRows([
        ['bidder', 'lots', 'rent'],
        [7, 'A', 5],
        ['007', 2.1, 5],
        ['007', new Date('2026-03-01'), 5],
      ]),
    )
    expect(await verdicts(bytes)).toEqual([
      expect.stringMatching(/number \(007\)/),
      expect.stringMatching(/number \(2.1, 2.10\)/),
      expect.stringContaining('is a date'),
    ])
  })

  test('bidders, in Dutch', async () => {
    const path = scratch().write(
      'b.csv',
      'Bieder;Naam;Soort;Alles of niets;Adres;Taal\n007;Şahin;HOME;Ja;Dam 1;Nederlands',
    )
    expect(must(await loadBidders(path, setup))).toEqual([
      { id: '007', name: 'Şahin', type: 'home', allOrNothing: true, address: 'Dam 1', language: 'nl' },
    ])
  })
})

describe('files past a limit', () => {
  const problem = async (bytes) => problemsOf(await readTables('x', bytes, BID_COLUMNS))

  test('too large, too long, or with a cell too far away', async () => {
    expect(await problem(Buffer.alloc(30_000_001, 'a'))).toContain('30 MB')
    expect(await problem(Buffer.from(`bidder,lots,rent\n${'a,b,1\n'.repeat(250_001)}`))).toContain('250,000 rows')
    expect(await problem(await workbook((sheet) => (sheet.getCell('XFD90000').value = 1)))).toContain(
      '20 million cells',
    )
  })

  test('a workbook that unpacks too far, whether or not it says so', async () => {
    const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, zip64: false })
    await zip.add('xl/worksheets/sheet1.xml', new Uint8ArrayReader(new Uint8Array(121_000_000)))
    const bytes = Buffer.from(await zip.close())
    expect(await problem(bytes)).toContain('unpacks to more')
    bytes.writeUInt32LE(1000, bytes.lastIndexOf('PK\x01\x02') + 24)
    expect(await problem(bytes)).toContain('not a workbook that can be read')
  })
})

describe('exports', () => {
  const auction = firstRound(setup, open.bidders.all, [terms('=1+1', '2.10', 1250.5)])

  test.each(['en', 'nl'])('a bid form in %s holds no formula, and reads back unchanged', async (language) => {
    const form = sheetOfTerms(bidsOf(auction.rounds[0]).map(termsOf))
    const csv = await bytesOf(csvOf(form, language))
    const xlsx = await bytesOf(await bidWorkbook(auction, language, auction.bidders.find('=1+1')))
    expect(Buffer.from(csv).toString()).toContain(`"'=1+1"`)
    const [sheet] = (await new ExcelJS.Workbook().xlsx.load(xlsx)).worksheets
    expect([sheet.getCell('A2').value, sheet.getCell('B2').value, sheet.getCell('B4').numFmt]).toEqual([
      '=1+1',
      '2.10',
      '@',
    ])
    expect([await verdicts(csv, auction), await verdicts(xlsx, auction)]).toEqual([
      ['2 unchanged 125050'],
      ['2 unchanged 125050'],
    ])
  })

  test('a name cannot lead to another folder', () => {
    expect(['../../x', 'CON', '', 'Şahin <b>'].map(fileName)).toEqual(['x', '_CON', '_', 'Şahin-b'])
  })
})
