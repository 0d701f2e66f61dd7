import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import ExcelJS from 'exceljs'
import { expect, test } from 'vitest'
import { PLAIN_HEADER } from '@main/record/lines'
import { encode } from '@main/record/format'
import { readRecord } from '@main/record/read'
import { lettingOf } from '@shared/auction/letting/letting'
import { vacancyKeptForQuota } from '@shared/auction/letting/limits'
import { applyIfValid } from '@shared/auction/validation'
import { must, problemsOf, rowAuction, rowSetup } from '../../support/auctions'
import { solids } from '../../support/cli'
import { fixture, keepForReview, scratch } from '../../support/files'
import { readPdf } from '../../support/pdf'

const BIDDERS = ['P,Pia,home,no', 'Q,=Quinn,home,no', 'R,Rui,firm,no', 'S,Sem,firm,no', 'T,Tess,home,no']
const holders = ({ json }) => json.winners.map(({ bidder, lots }) => `${bidder} ${lots.join('+')}`).sort()

/** P wins A+B and R wins C+D; E and F stay vacant. Homes must have a third of the building. */
async function finished() {
  const setup = rowSetup(6, {
    spaceRules: { minArea: 100, maxArea: 150 },
    bidderTypes: [{ id: 'home', minShare: 33, maxRent: 2000 }, { id: 'firm' }],
    auction: { rounds: 1, reservePerM2: 1 },
  })
  const auction = await rowAuction(setup, BIDDERS)
  await auction.round('P,A+B,900', 'R,C+D,800', 'Q,A+B,500', 'Q,C+D,600', 'S,A+B,700')
  const run = (command, ...args) => solids(command, auction.file, ...args)
  return { ...auction, run, decline: (id) => run('decline', '--bidder', id, '--reason', 'Found a home elsewhere') }
}

test(
  'a refusal moves nobody; further offers keep the quota while they can, and then say what falls short',
  { tags: 'slow' },
  async () => {
    const { file, run, decline, path } = await finished()
    expect((await run('sign', '--bidder', 'r')).json).toEqual({ bidder: 'R', status: 'signed' })
    expect((await decline('P')).status).toBe(0)
    const before = readFileSync(file)
    expect((await run('offers', '--dry-run')).json).toMatchObject({ offered: ['Q'], totalRent: 1300, shortfalls: [] })
    expect(readFileSync(file)).toEqual(before)
    expect(holders(await run('offers'))).toEqual(['Q A+B', 'R C+D'])

    expect((await run('print', 'offers', '--out', path('offers.pdf'))).status).toBe(0)
    keepForReview(path('offers.pdf'))
    expect((await readPdf(path('offers.pdf'))).pages).toEqual([
      expect.stringMatching(/Quinn.*€ 500.00.*You may refuse it/),
      expect.stringMatching(/the space offered Ground floor, space 1007.*Monthly rent € 500.00/),
    ])
    await run('print', 'contracts', '--out', path('contracts.pdf'))
    expect((await readPdf(path('contracts.pdf'))).text).toMatch(/^(?!.*Pia).*Quinn.*€ 500.00.*Rui/)

    await decline('Q')
    const short = await run('offers')
    expect([holders(short), short.json.shortfalls]).toMatchObject([
      ['R C+D', 'S A+B'],
      [{ kind: 'share', type: 'home', limit: 99, reached: 0 }],
    ])
    expect((await run('offers')).json.offered).toEqual([])
    expect((await run('status')).json.results[0].totalRent).toBe(1700)
    expect((await run('verify')).json).toMatchObject({ ok: true })
    await run('print', 'report', '--out', path('letting-report.pdf'))
    keepForReview(path('letting-report.pdf'))
    expect((await readPdf(path('letting-report.pdf'))).text).toMatch(
      /Signed: € 800.00.*Least share for home.*further offer.*P declined. Reason: Found a home/,
    )
  },
)

test('what cannot be done is refused with its cause, and records nothing', async () => {
  const { file, run, decline } = await finished()
  await run('sign', '--bidder', 'R')
  await decline('P')
  const before = readFileSync(file)
  const letting = (bidder, lots, rent = '500') => ['let', '--bidder', bidder, '--lots', lots, '--rent', rent]
  for (const [args, cause] of [
    [['sign', '--bidder', 'P'], 'out for good'],
    [['sign', '--bidder', 'Q'], 'not been offered'],
    [['decline', '--bidder', 'R', '--reason', 'x'], 'has signed'],
    [letting('T', 'D+E'), 'lot-occupied'],
    [letting('T', 'E'), 'invalid-space'],
    [letting('T', 'E+F', '99'), 'below-reserve'],
    [letting('T', 'E+F', '2000.01'), 'above-cap'],
    [letting('R', 'E+F'), 'holds a space already'],
    [letting('P', 'E+F'), 'out for good'],
    [letting('X', 'E+F'), 'unknown-bidder'],
  ]) {
    expect(await run(...args), args.join(' ')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
  }
  expect(readFileSync(file)).toEqual(before)
  const { auction } = must(readRecord(file))
  expect(problemsOf(applyIfValid(auction, [{ type: 'round-reopened', round: 1, reason: 'x' }]))).toContain(
    '1 tenant has signed',
  )
  const early = await rowAuction()
  expect((await solids('offers', early.file)).stderr).toContain('when the last round is published')
})

test('a direct letting may neither strand a lot nor break a limit that holds', async () => {
  const setup = rowSetup(4, {
    spaceRules: { minArea: 100 },
    bidderTypes: [{ id: 'home', minShare: 60, vacantCounts: true }, { id: 'firm' }],
    auction: { rounds: 1 },
  })
  const { file, round } = await rowAuction(setup)
  await round()
  const letting = (bidder, lots) => solids('let', file, '--bidder', bidder, '--lots', lots, '--rent', '500')
  expect((await letting('P', 'B+C')).json.refused).toMatchObject([
    { code: 'strands-lots', message: expect.stringContaining('let: A and D.') },
  ])
  expect((await letting('R', 'A+B')).json.refused).toMatchObject([
    { code: 'breaks-limit', message: expect.stringMatching(/at least 60%.*at most 50%/) },
  ])
  expect((await letting('P', 'A+B')).json).toMatchObject({
    offered: ['P'],
    totalRent: 500,
    vacant: [{ lots: ['C', 'D'] }],
    shortfalls: [],
  })
  const { auction } = must(readRecord(file))
  expect(vacancyKeptForQuota(auction, lettingOf(auction))).toMatchObject({
    lacking: 2000,
    spaces: [{ space: { key: 'C+D' }, isNeeded: true }],
  })
})

test('verify finds offers that were not the best', async () => {
  const { file, decline, run } = await finished()
  await decline('R')
  const { entries } = must(readRecord(file))
  const nothing = {
    type: 'offers-made',
    winners: [],
    vacant: [
      ['C', 'D'],
      ['E', 'F'],
    ].map((lots) => ({ lots, shaft: 'S' })),
    moved: false,
  }
  writeFileSync(file, encode(PLAIN_HEADER, entries.at(-1).hash, [nothing]).text, { flag: 'a' })
  expect(await run('verify')).toMatchObject({
    status: 5,
    json: { problems: [expect.stringContaining('another result')] },
  })
})

test('the rent roll has numbers and dates, and a next auction has the let spaces occupied', async () => {
  const { run, path, bids, decline } = await finished()
  await run('sign', '--bidder', 'P')
  await decline('R')
  await run('let', '--bidder', 'Q', '--lots', 'E+F', '--rent', '650.50', '--extras', 'gas', '--start', '2027-03-01')
  for (const name of ['roll.xlsx', 'roll.xlsx', 'roll.csv'])
    expect((await run('export', 'rent-roll', '--out', path(name))).json).toEqual({ file: path(name) })
  const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(path('roll.xlsx'))).worksheets
  expect([sheet.rowCount, sheet.getCell('N2').value]).toEqual([3, 'Signed'])
  expect(sheet.getRow(3).values.filter(Boolean)).toEqual([
    'Q',
    '=Quinn',
    'home',
    'any',
    'Ground floor',
    'E+F',
    100,
    650.5,
    'S',
    'gas',
    new Date('2027-03-01'),
    'Offered',
    '1041',
  ])
  expect(readFileSync(path('roll.csv'), 'utf8')).toContain(`"'=Quinn"`)
  expect((await run('export', 'rent-roll', '--out', path('bidders.csv'))).status).toBe(2)
  const withoutNumbers = readFileSync(path('roll.csv'), 'utf8').replace(',Space number', '')
  expect(withoutNumbers).not.toContain('number')
  writeFileSync(path('roll.csv'), withoutNumbers)
  expect((await run('export', 'rent-roll', '--out', path('roll.csv'))).status).toBe(0)

  await run('export', 'next-setup', '--out', path('next.json'))
  expect((await solids('spaces', path('next.json'))).json.spaces).toMatchObject([{ lots: ['C', 'D'], placeable: true }])
  const next = await solids(
    'solve',
    path('next.json'),
    '--bidders',
    path('bidders.csv'),
    '--bids',
    bids('S,C+D,300', 'T,B+C,900'),
    '--skip-refused',
  )
  expect(next.json).toMatchObject({ totalRent: 300, vacant: [], refused: [{ row: 3, code: 'lot-occupied' }] })
})

test('on the sample of the first release, a refusal leaves the other 38 winners where they are', async () => {
  const file = scratch().path('sample.solids')
  copyFileSync(fixture('version-1/sample.solids'), file)
  const [leaver, ...others] = (await solids('status', file)).json.results[4].winners.filter(
    (winner, _, all) => all.filter(({ bidder }) => bidder === winner.bidder).length === 1,
  )
  await solids('decline', file, '--bidder', leaver.bidder, '--reason', 'x')
  const { json } = await solids('offers', file)
  expect(json.winners).toEqual(expect.arrayContaining(others))
  expect(json.winners.map(({ bidder }) => bidder)).not.toContain(leaver.bidder)
})
