import { readFileSync } from 'node:fs'
import ExcelJS from 'exceljs'
import { describe, expect, test } from 'vitest'
import { loadRows, loadSetup } from '@main/service/inputs'
import { bidsAboutToFreeze } from '@shared/auction/rights'
import { openingOf } from '@shared/auction/opening'
import { amendmentsFor } from '@shared/auction/state/amendments'
import { applyIfValid } from '@shared/auction/validation'
import { writeCode } from '@shared/bids/bid-code'
import { editionOf } from '@shared/building/edition'
import { bidWorkbook } from '@shared/export/bid-workbook'
import { entryOf, judgeFiles } from '@shared/import/tables/bid-rows'
import { BID_COLUMNS } from '@shared/import/tables/column-sets'
import {
  bidder,
  firstRound,
  firstRoundFrom,
  must,
  rowAuction,
  rowSetup,
  sampleAuction,
  sampleCodes,
  settle,
  terms,
} from '../../support/auctions'
import { solids } from '../../support/cli'
import { keepForReview, sample, scratch } from '../../support/files'
import { readPdf } from '../../support/pdf'

async function printed({ file, path }, ...args) {
  const out = path(`${args[0]}.pdf`)
  const { status, stderr } = await solids('print', file, ...args, '--out', out)
  expect(status, stderr).toBe(0)
  keepForReview(out)
  return readPdf(out)
}

test(
  'the sample’s first round as 114 codes gives its total, and warns of 67 bids that can never win',
  { tags: 'slow' },
  async () => {
    const auction = await sampleAuction()
    const codes = await sampleCodes()
    const { file, write } = auction
    const catalogue = await printed(auction, 'catalogue', '--lang', 'nl')
    const { spaces } = (await solids('spaces', sample('setup.json'))).json
    const numbered = spaces.find(({ lots }) => lots.join() === '4N03,4N07,4N08')
    const without = spaces.find(({ placeable }) => !placeable)
    const edition = editionOf(must(loadSetup(sample('setup.json'))))
    expect(without.number).toBeNull()
    expect(catalogue.text).toMatch(
      new RegExp(`Zo levert u.*editie ${edition}.*kiezen: vrije sector.* ${numbered.number} 4N03 \\+ 4N07 \\+ 4N08`),
    )
    const forms = await printed(auction, 'forms')
    expect([forms.pages.length, forms.pages[1]]).toEqual([
      114,
      expect.stringMatching(new RegExp(`B0002.*edition ${edition}.*office`)),
    ])

    const refused = await solids('round', file, write('bad.txt', [codes[0], '', codes[1].slice(1)].join('\n')))
    expect(refused).toMatchObject({
      status: 2,
      json: { refused: [{ row: 3, code: 'unreadable', message: expect.stringContaining('damaged') }] },
    })
    const { json, status } = await solids('round', file, write('codes.txt', [...codes, codes[0]].join('\n')))
    expect([status, codes.length, json.totalRent, json.standingBids]).toEqual([0, 114, 54348.56, 523])
    expect(json.warnings.map(({ code }) => code)).toEqual(Array(67).fill('never-wins'))
    expect((await solids('round', file, write('late.txt', codes[0]))).json.refused[0].message).toContain(
      'for round 1, and this is round 2',
    )

    const receipts = await printed(auction, 'receipts')
    expect([receipts.pages.length, receipts.pages[0]]).toEqual([
      114,
      expect.stringMatching(/Receipt for round 1.*B0001.*€ 1,428.00/),
    ])
    expect(receipts.text.match(/can never win/g)).toHaveLength(67)
  },
)

describe('an amendment', () => {
  const amend = (file, ...args) => solids('amend', file, '--reason', 'Keyed wrongly', ...args)

  test(
    'leaves the published result, counts in the next, and is in the handout, the slip and the report',
    { tags: 'slow' },
    async () => {
      const auction = await rowAuction()
      const { file, round } = auction
      const first = await round('P,A,8180', 'Q,A,900', 'R,B,500')
      expect(first.json.warnings).toMatchObject([{ row: 2, code: 'unusual-rent' }])
      expect((await amend(file, '--bidder', 'p', '--lots', 'a', '--rent', '818')).status).toBe(0)
      expect((await amend(file, '--bidder', 'R', '--lots', 'B', '--strike')).status).toBe(0)
      expect((await printed(auction, 'slips', '--bidder', 'P')).text).toMatch(/mended an error.*€ 818.00/)
      const second = await round('Q,A,950')
      expect(second.json).toMatchObject({ standingBids: 2, frozenBids: 0, winners: [{ bidder: 'Q', rent: 950 }] })
      expect((await solids('status', file)).json.results[0]).toEqual(first.json)
      expect((await printed(auction, 'handout')).text).toContain('Staff mended 2 errors')
      expect((await printed(auction, 'handout', '--round', '1')).text).not.toContain('mended')
      expect((await printed(auction, 'report')).text).toMatch(
        /amended to € 818.00. Reason: Keyed wrongly.*R on B was struck/,
      )
      expect((await solids('verify', file)).json.ok).toBe(true)
    },
  )

  test('is refused with its cause, and then records nothing', async () => {
    const { file, round } = await rowAuction(rowSetup(4, { auction: { reservePerM2: 2, rounds: 2 } }))
    await round('P,A,500')
    const before = readFileSync(file)
    for (const [args, cause] of [
      ['X A --rent 200', 'No bidder'],
      ['P B --rent 200', 'no standing bid'],
      ['P Z --rent 200', 'no lot'],
      ['P A --rent 99.99', 'reserve price'],
      ['P A --rent lots', 'not an amount'],
      ['P A --rent 200 --strike', 'Give one of'],
    ]) {
      const [bidder, lots, ...rest] = args.split(' ')
      expect(await amend(file, '--bidder', bidder, '--lots', lots, ...rest)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(cause),
      })
    }
    expect(readFileSync(file)).toEqual(before)
    await round('P,A,600')
    expect((await amend(file, '--bidder', 'P', '--lots', 'A', '--strike')).stderr).toContain('ended')
  })

  test('keeps a raise of the open round', () => {
    const settled = settle(firstRound(rowSetup(), [bidder('P')], [terms('P', 'A', 1050)]))
    const amendment = { type: 'bid-amended', bidder: 'P', lots: ['A'], rent: 102000, reason: 'x' }
    const { openingBook, book } = must(
      applyIfValid(settled, [openingOf(settled), { type: 'bids-entered', bids: [terms('P', 'A', 1200)] }, amendment]),
    ).rounds[1]
    expect([openingBook, book].map((each) => each.get('P')[0].rent)).toEqual([102000, 120000])
  })

  test('is no raise, and goes along when the round before is reopened', () => {
    const settled = settle(
      firstRound(rowSetup(), [bidder('P'), bidder('Q')], [terms('P', 'A', 100), terms('Q', 'A', 900)]),
    )
    const amendment = { type: 'bid-amended', bidder: 'P', lots: ['A'], rent: 80000, reason: 'x' }
    const open = must(applyIfValid(settled, [openingOf(settled), amendment]))
    expect(bidsAboutToFreeze(open, open.rounds[1]).map(({ rent }) => rent)).toEqual([80000])
    const reopened = must(applyIfValid(open, [{ type: 'round-reopened', round: 1, reason: 'x' }]))
    expect([reopened.rounds[0].book.get('P')[0].rent, amendmentsFor(reopened, 2)]).toEqual([80000, []])
  })
})

test('the page holds no field that another program added, and text in it stays text', async () => {
  const { file, path, write } = await rowAuction(rowSetup(4, { name: '</script><b>$&', contact: 'A private remark' }))
  await solids('page', file, '--out', path('page.html'))
  const html = readFileSync(path('page.html'), 'utf8')
  expect([html.includes('A private remark'), html.includes('Quinn'), html.match(/<\/script>/g).length]).toEqual([
    false,
    false,
    2,
  ])
  expect((await solids('page', file, '--out', path('page.html'))).status).toBe(0)
  expect((await solids('page', file, '--out', write('notes.html', '<p>Mine</p>'))).status).toBe(2)
})

test('the blank workbook has instructions, lists and checks, and reads back without a warning', async () => {
  const auction = await firstRoundFrom(sample('setup.json'), sample('bidders.csv'))
  const book = await new ExcelJS.Workbook().xlsx.load(await (await bidWorkbook(auction, 'nl')).arrayBuffer())
  const [bids, help, lists] = book.worksheets
  expect(help.getCell('A1').value).toContain('Zo vult u')
  expect(['B2', 'C900', 'D2'].map((cell) => bids.getCell(cell).dataValidation)).toMatchObject([
    { type: 'list', formulae: [`'Ruimtes'!$A$2:$A$${lists.rowCount}`] },
    { type: 'custom' },
    { type: 'list', formulae: ["'Ruimtes'!$H$2:$H$6"] },
  ])
  const row = lists.getColumn('A').values.indexOf('4N03+4N07+4N08')
  bids.getRow(2).values = [
    'B0001',
    lists.getCell(`B${row}`).value,
    1428,
    lists.getCell('H2').value,
    '',
    lists.getCell('J3').value,
  ]
  const file = must(
    await loadRows(scratch().write('bids.xlsx', Buffer.from(await book.xlsx.writeBuffer())), BID_COLUMNS),
  )
  expect(entryOf(judgeFiles(auction, [file])[0], 'en')).toMatchObject({
    file: { refused: [], warnings: [] },
    bids: [{ lots: ['4N03', '4N07', '4N08'], use: 'home', extras: ['highPower'] }],
  })
})

test('a code that comes in again does not undo a correction', () => {
  const open = firstRound(rowSetup(), [bidder('P')])
  const codes = [writeCode(open.building, { kind: 'sheet', round: 1, bidder: 'P', bids: [terms('P', 'A', 1500)] })]
  const taken = (auction) => entryOf(judgeFiles(auction, [{ name: 'desk', sha256: '', rows: [], codes }])[0], 'en')
  const corrected = must(
    applyIfValid(open, [
      taken(open),
      { type: 'bid-corrected', bidder: 'P', lots: ['A'], bid: terms('P', 'A', 1050), reason: 'x' },
    ]),
  )
  expect(taken(corrected)).toMatchObject({ bids: [], file: { warnings: [{ code: 'skipped-row' }] } })
})

test('a bid that staff took out is suspect when a file brings it back, and a lower rent is not', async () => {
  const { file, round } = await rowAuction(rowSetup(4, { auction: { rounds: 3, newSpacesUntilRound: 3 } }))
  await round('P,A,980', 'Q,B,500', 'R,C,500')
  await solids('amend', file, '--reason', 'x', '--bidder', 'P', '--lots', 'A', '--rent', '890')
  await solids('amend', file, '--reason', 'x', '--bidder', 'Q', '--lots', 'B', '--strike')
  await solids('amend', file, '--reason', 'x', '--bidder', 'R', '--lots', 'C', '--strike')
  const { status, json } = await round('P,A,980', 'Q,B,500', 'R,C,490')
  const asked = { code: 'unusual-rent', message: expect.stringContaining('took this very bid out') }
  expect([status, json.warnings]).toMatchObject([
    0,
    [
      { row: 2, ...asked },
      { row: 3, ...asked },
    ],
  ])
})

test('a bidder’s own workbook offers his id, also before he has bid', async () => {
  const auction = firstRound(rowSetup(), [bidder('007')])
  const blob = await bidWorkbook(auction, 'en', auction.bidders.find('007'))
  const [bids, help, lists] = (await new ExcelJS.Workbook().xlsx.load(await blob.arrayBuffer())).worksheets
  expect([help.getCell('A2').value, bids.getCell('A2').dataValidation.formulae, lists.getCell('K2').value]).toEqual([
    expect.stringContaining('your bidder id: 007'),
    ["'Spaces'!$K$2:$K$2"],
    '007',
  ])
})
