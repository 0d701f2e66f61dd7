// Every cell that a person filled in is used, or named to him.
import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js'
import ExcelJS from 'exceljs'
import { describe, expect, test } from 'vitest'
import { loadBidders, loadSetup } from '@main/service/inputs'
import { entryOf } from '@shared/import/tables/bid-rows'
import { bidder, firstRound, firstRoundFrom, judgeFile, must, rowSetup } from '../../support/auctions'
import { solids } from '../../support/cli'
import { fixture, sample, scratch } from '../../support/files'

const sampleRound = await firstRoundFrom(sample('setup.json'), sample('bidders.csv'))
const row = firstRound(rowSetup(), [bidder('P'), bidder('Q'), bidder('Total')])

/** What would be recorded of a file, one line for each bid, refusal and warning about its reading. */
async function reading(path, auction) {
  const { bids, file } = entryOf(await judgeFile(auction, path), 'en')
  return [
    ...bids.map(({ bidder, lots, rent, shaft, extras }) =>
      [bidder, lots.join('+'), rent / 100, shaft, ...extras].filter(Boolean).join(' '),
    ),
    ...[...file.refused, ...file.warnings]
      .filter(({ code }) => code !== 'never-wins')
      .map(({ row, code, message }) => `${row} ${code}: ${message}`),
  ]
}
const read = (content) => reading(scratch().write('bids', content), row)
const says = (pattern) => expect.stringMatching(pattern)

async function workbook(rows, change = () => {}) {
  const book = new ExcelJS.Workbook()
  const sheet = book.addWorksheet('Bids')
  sheet.addRows(rows)
  change(sheet, book)
  return Buffer.from(await book.xlsx.writeBuffer())
}

const ALL = ['B0001 3S02+3S03+3S09 1428', 'B0001 4N03+4N07+4N08 1228', 'B0002 0M02+0N03+0S02 1818', 'B0004 6S02 650']
const inEachFormat = (name, lines) => ['xlsx', 'xls', 'ods'].map((format) => [`${name}.${format}`, lines])

test.each([
  ['header-hint.csv', ['B0002 0M02+0N03+0S02 1818 S2']],
  ['quote-ditto.csv', [...ALL, says(/^1 unread-column: Column E note.*4 filled cells/)]],
  ['quote-word.csv', [...ALL, says(/^1 unread-column.*"late" entry/)]],
  ['wide-second-numbered.csv', [ALL[1], ALL[0]]],
  ['comma-cents-spill.csv', [says(/^2 unreadable.*649,50.*649 with “50”/), says(/unread-column/)]],
  ['error-rent.xlsx', expect.arrayContaining([says(/unreadable.*#DIV\/0!/)])],
  ['formula-nocache.xlsx', [...ALL.slice(0, 3), says(/^5 unreadable.*formula \(=600\+50\)/)]],
  ['cover-legend.xlsx', [...ALL, says(/skipped-row.*Toelichting/)]],
  ['totals.xlsx', [...ALL, says(/^6 skipped-row.*Totaal \| 5124/)]],
  ...['clean.ods', 'lots-space.xlsx', 'lots-en.xlsx', 'lots-tm.xlsx'].map((name) => [name, ALL]),
  ...inEachFormat('merged-bidder', ALL),
  ...inEachFormat('error-extras', [ALL[0], ALL[1], ALL[3], says(/^4 unreadable.*“Extras”.*#N\/A/)]),
  ...inEachFormat('hidden-row', [...ALL.slice(0, 3), says(/^5 unreadable.*hidden/)]),
  ...inEachFormat('struck-row', [...ALL.slice(0, 3), says(/^5 unreadable.*struck/)]),
  ...inEachFormat('indexed-rent', [...ALL, says(/^2 rounded.*1428.0023.*1,428.00/)]),
])('%s', async (name, lines) => {
  expect(await reading(fixture(`as-filled/${name}`), sampleRound)).toEqual(lines)
})

describe('headers', () => {
  test.each([
    'Bieders;Kavel(s);Huur (€ per maand)*;Schachten [optioneel]',
    'Bidder: your id;Lots - joined by +;"Rent\n(euros)";Shaft?',
    'Uw biedernummer;Gewenste kavels;Huurprijs p/m;schacht, optioneel',
  ])('%j', async (header) => expect(await read(`${header}\nP;A;100;S`)).toEqual(['P A 100 S']))

  test('a hint that changes the meaning is not read as the rent', async () => {
    await expect(read('bieder;kavels;huur (per jaar)\nP;A;1200')).rejects.toThrow('no column “rent”')
    expect(await read('bidder,lots,rent (old),rent\nP,A,90,100')).toEqual([
      'P A 100',
      says(/unread-column: Column C rent \(old\)/),
    ])
  })

  test('numbered columns are further bids, and one that is half filled in is refused', async () => {
    expect(
      await read(
        'bieder;kavels 1;huur 1;extra;2e kavels;2e huur;Kavels (3);Huur (3)\nP;A;100;gas;B;110;;\nQ;;;;B;120;C;',
      ),
    ).toEqual(['P A 100 gas', 'P B 110', 'Q B 120', says(/^3 unreadable.*“Rent” is empty/)])
    expect(await read('bidder;lots;rent;rent 2\nP;A;100;110')).toEqual([
      'P A 100',
      says(/unread-column: Column D rent 2/),
    ])
  })
})

describe('quotes and commas', () => {
  const note = says(/unread-column/)
  test.each([
    ['P,A,100,5" pipe\nQ,B,110,"never closed\nQ,C,120,', ['P A 100', 'Q B 110', 'Q C 120', note]],
    ['P,A,100,"two\nlines, ""really"""\nQ,B,110,', ['P A 100', 'Q B 110', note]],
    ['P,A,100,"late\nQ,B,110,pipe of 5"', ['P A 100', 'Q B 110', says(/^2 stray-quote.*line 2.*line 3/), note]],
    ['P,A,100,x\n",B,110,"', ['P A 100', says(/^3 unreadable.*ditto/), note]],
    ['P, "A,B" ,"649,50",', ['P A+B 649.5']],
    ['P,A,1,428.50', [says(/either 1,428.50/), note]],
    ['P,A,1.42850E+03,', ['P A 1428.5']],
  ])('%j', async (rows, lines) => expect(await read(`bidder,lots,rent,note\n${rows}`)).toEqual(lines))

  test('a column of numbers after the rent is not taken for cents', async () => {
    expect(await read('bidder,lots,rent,area\nP,A,649,50\nQ,A+B,700,100')).toEqual(['P A 649', 'Q A+B 700', note])
  })
})

describe('a workbook', () => {
  const HEADER = ['bidder', 'lots', 'rent', 'shaft']

  test('a title and totals are named, and a bidder named Total is none', async () => {
    const rows = [['Round 1'], HEADER, ['Total', 'A', 100], ['P', 'B', 110], ['Subtotaal P', '', 110], ['', '', 210]]
    expect(await read(await workbook(rows))).toEqual([
      'Total A 100',
      'P B 110',
      ...[1, 5, 6].map((at) => says(new RegExp(`^${at} skipped-row`))),
    ])
    expect(await read(await workbook([HEADER, ['P', 'A', 100], ['P', 'B', 100], ['', '', 300]]))).toContainEqual(
      says(/^4 unreadable/),
    )
  })

  test('a line through part of a cell counts, and one through a note does not', async () => {
    const bytes = await workbook(
      [
        [...HEADER, 'note'],
        ['P', '', 100],
        ['Q', 'C', 110, '', 'call back'],
      ],
      (sheet) => {
        sheet.getCell('B2').value = { richText: [{ text: 'A+' }, { text: 'B', font: { strike: true } }] }
        sheet.getCell('E3').font = { strike: true }
      },
    )
    expect(await read(bytes)).toEqual(['Q C 110', says(/^2 unreadable.*struck/), says(/unread-column/)])
  })

  test('a formula that gives an empty text is an empty cell, and hidden cents need a format to be taken', async () => {
    const bytes = await workbook([HEADER, ['P', 'A', 100, { formula: 'IF(1,"")', result: '' }], ['P', 'B', 100.004]])
    expect(await read(bytes)).toEqual(['P A 100', says(/^3 unreadable.*whole number of cents/)])
  })

  test('a legend with all the headers, and a hidden sheet, are named and not read', async () => {
    const bytes = await workbook([HEADER, ['P', 'A', 100]], (_, book) => {
      book.addWorksheet('Blad2').addRows([HEADER, ['your id', 'with + between', 'in euros']])
      book.addWorksheet('Voorbeeld').addRows([HEADER, ['Q', 'B', 1]])
      book.addWorksheet('Old', { state: 'hidden' }).addRows([HEADER, ['Q', 'C', 1]])
    })
    expect(await read(bytes)).toEqual(['P A 100', says(/Blad2/), says(/Voorbeeld/), says(/“Old” is hidden/)])
  })

  test('a small ODS file that repeats a value past the limit is refused', async () => {
    const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false })
    const cell = '<table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1"/>'
    await zip.add(
      'content.xml',
      new TextReader(
        `<table:table><table:table-row table:number-rows-repeated="1000000">${cell}</table:table-row></table:table>`,
      ),
    )
    await expect(read(await zip.close())).rejects.toThrow('20 million cells')
  })
})

describe('a file of bidders', () => {
  test('a header with a hint is read', async () => {
    const setup = must(loadSetup(sample('setup.json')))
    expect(must(await loadBidders(fixture('as-filled/bidders-header-hint.csv'), setup))).toMatchObject([
      { id: 'B0042', allOrNothing: true },
    ])
  })

  test('its errors and hidden rows are refused, and its unread columns named', async () => {
    const { write, path } = scratch()
    const create = async (name, change) =>
      solids(
        'new',
        path(name),
        '--setup',
        write('setup.json', rowSetup()),
        '--bidders',
        write(
          'bidders.xlsx',
          await workbook(
            [
              ['bieder', 'naam', 'soort', 'telefoon'],
              ['P', 'Pia', 'home', '06'],
              ['Q', 'Quinn'],
            ],
            (sheet) => {
              sheet.mergeCells('C2:C3')
              return change?.(sheet)
            },
          ),
        ),
      )
    expect((await create('a')).json).toMatchObject({
      bidders: 2,
      warnings: [{ code: 'unread-column', message: says(/telefoon/) }],
    })
    const refused = await create('b', (sheet) => {
      sheet.getCell('B2').value = { error: '#REF!' }
      return (sheet.getRow(3).hidden = true)
    })
    expect(refused.json.problems).toEqual([says(/row 2.*#REF!/), says(/row 3.*hidden/)])
  })
})
