// A rent can only rise, but a preference or a ceiling can go back, so the order of hand-ins matters.
import { expect, test } from 'vitest'
import { stepByStep } from '@shared/auction/corrections'
import { deskDataOf, mainDeskOf, newDeskCopy } from '@shared/auction/desks'
import { evolve } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { pageDataOf } from '@shared/auction/page'
import { changesToHandOn } from '@shared/bids/admission'
import { writeCode } from '@shared/bids/bid-code'
import { sheetFor } from '@shared/bids/desk'
import { freezingLines, judgeSheet } from '@shared/bids/desk-sheet'
import { deskFileOf, EMPTY_INTAKE, secondDeskOf } from '@shared/bids/second-desk'
import { suspectsAmong } from '@shared/bids/warnings'
import { entryOf, isSuspect, judgeFiles } from '@shared/import/tables/bid-rows'
import { codeLines } from '@shared/import/tables/code-rows'
import { formatsFor } from '@shared/messages'
import { bidder, firstRound, rowSetup, settle, terms } from '../../support/auctions'

const FORMATS = formatsFor('en')

/** Round 2 is open, with a second desk. P lost with bids of 500 on A and B, whose least step is 50. */
function twoDesks(profile = {}) {
  const setup = rowSetup(2, { version: 3, auction: { ties: 'queue' } })
  const bids = [
    terms('P', 'A', 500, { preference: 1 }),
    terms('P', 'B', 500, { preference: 2 }),
    terms('R', 'A+B', 5000),
  ]
  const published = settle(firstRound(setup, [bidder('P', profile), bidder('R')], bids))
  let auction = evolve(published, openingOf(published))
  let data = deskDataOf(auction, newDeskCopy(auction))
  let intake = EMPTY_INTAKE
  const desks = {
    main: () => mainDeskOf(auction, (event) => (auction = evolve(auction, event))),
    second: () => secondDeskOf(pageDataOf(auction), data, intake, (next) => (intake = next)),
  }
  const judged = (desk, text, typed = []) => {
    const sheet = sheetFor(desks[desk](), text, FORMATS).value
    const lines = sheet.lines.map((line, i) => ({ ...line, ...typed[i] }))
    return { sheet, lines, verdicts: judgeSheet(desks[desk]().bidding, { ...sheet, lines }) }
  }
  return {
    desks,
    judged,
    code: (ceiling) =>
      writeCode(auction.building, {
        kind: 'sheet',
        round: 2,
        bidder: 'P',
        bids: [terms('P', 'A', 500, { madeFrom: 50_000, ceiling })],
      }),
    strike(lot) {
      const event = { type: 'bid-struck', bidder: 'P', lots: [lot], reason: 'Error' }
      auction = stepByStep(auction, [event]).reduce(evolve, auction)
    },
    renewCopy: () => (data = deskDataOf(auction, newDeskCopy(auction))),
    mislayFile: () => (intake = deskFileOf(auction.building, data, intake, false).taken),
    standing: () => auction.rounds[1].book.get('P'),
    handIn(desk, text, typed) {
      const { sheet, verdicts } = judged(desk, text, typed)
      desks[desk]().record('P', changesToHandOn(verdicts.filter(Boolean)), sheet.code)
      return sheet
    },
    /** Imports the second desk's file, and says for each row whether staff had to confirm it. */
    importFile() {
      const { text, taken } = deskFileOf(auction.building, data, intake, false)
      intake = taken
      const [file] = judgeFiles(auction, [{ name: 'desk.txt', sha256: '', rows: [], codes: codeLines(text) }])
      auction = evolve(auction, entryOf(file, 'en'))
      return file.warnings.map(isSuspect)
    },
  }
}

test('a second desk’s next file does not bring back a dropped ceiling unasked', () => {
  const { handIn, importFile } = twoDesks()
  handIn('second', 'P', [{ ceiling: '850' }])
  expect(importFile()).toEqual([false])
  handIn('main', 'P', [{ ceiling: '0' }])
  handIn('second', 'P', [{}, { rent: '550' }])
  expect(importFile()).toEqual([true, false])
})

test('nor does it undo an order that the bidder has since confirmed at the main desk', () => {
  const { handIn, importFile } = twoDesks()
  handIn('second', 'P', [{ preference: '2' }, { preference: '1' }])
  handIn('main', 'P', [{ preference: '1' }, { preference: '2' }])
  expect(importFile()).toEqual([true, true])
})

test('a second desk can drop a ceiling that its copy does not know', () => {
  const { handIn, importFile, standing } = twoDesks()
  handIn('main', 'P', [{ ceiling: '800' }])
  handIn('second', 'P', [{ ceiling: '0' }])
  importFile()
  expect(standing()[0].ceiling).toBe(0)
})

test.each([{ rent: '550' }, { ceiling: '800' }])(
  'a second desk keeps %o that is handed in anew after a strike, until that is struck too',
  (typed) => {
    const { handIn, importFile, mislayFile, strike, renewCopy } = twoDesks()
    handIn('main', 'P', [typed])
    strike('A')
    renewCopy()
    handIn('second', 'P', [typed])
    mislayFile()
    expect(importFile()).toEqual([true])
    strike('A')
    renewCopy()
    expect(importFile()).toEqual([])
  },
)

test('each strike takes back one change, also where a ceiling was repeated or given before', () => {
  const { handIn, strike, standing } = twoDesks()
  for (const ceiling of ['700', '800', '700', '900', '900']) handIn('main', 'P', [{ ceiling }])
  const afterStrikes = [1, 2, 3, 4].map(() => {
    strike('A')
    return standing()[0].ceiling
  })
  expect(afterStrikes).toEqual([70_000, 80_000, 70_000, undefined])
})

test.each(['main', 'second'])('the %s desk takes a code again only where that brings something back', (desk) => {
  const { handIn, code, desks } = twoDesks()
  handIn(desk, code(80_000))
  expect(sheetFor(desks[desk](), code(80_000), FORMATS)).toMatchObject({ wasTakenBefore: true })
  handIn(desk, code(0))
  expect(handIn(desk, code(80_000))).toMatchObject({ wasOvertaken: true, lines: [{ ceiling: '800.00' }, {}, {}] })
})

test('a desk warns of the bid that a shared limit will keep its ceiling from saving', () => {
  const { judged, desks } = twoDesks({ allOrNothing: true, limit: 106_000 })
  const { lines, verdicts } = judged('main', 'P', [{ ceiling: '800' }, { ceiling: '800' }])
  expect(freezingLines(desks.main().rightsOf('P'), lines, verdicts)).toMatchObject([{ lots: 'B' }])
})

test('a ceiling that looks like a typing error is the amount to type again', () => {
  const { judged, desks } = twoDesks()
  const { verdicts } = judged('main', 'P', [{ ceiling: '8000' }])
  expect(suspectsAmong(desks.main().bidding.building, verdicts.filter(Boolean), null)).toMatchObject([
    { amount: 800_000 },
  ])
})
