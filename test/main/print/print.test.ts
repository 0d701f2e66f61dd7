import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { gridSetup, must, rowAuction, rowSetup } from '../../support/auctions'
import { solids } from '../../support/cli'
import { fixture, readJson, scratch } from '../../support/files'
import { euros, readPdf } from '../../support/pdf'
import { append } from '../../support/school'

const LONG_NAME = 'Małgorzata Wiśniewska-Öztürk van Nguyễn tot Đorđević-Ğüneşli'

async function printed(file, kind, ...flags) {
  const out = scratch().path('out.pdf')
  const { status, stderr } = await solids('print', file, kind, '--out', out, ...flags)
  expect(status, stderr).toBe(0)
  if (process.env.SOLIDS_SHOTS)
    copyFileSync(
      out,
      join(process.env.SOLIDS_SHOTS, `${expect.getState().currentTestName.slice(-12).replace(/\W/g, '')}-${kind}.pdf`),
    )
  return { ...(await readPdf(out)), stderr, bytes: readFileSync(out, 'latin1') }
}

describe('the demo', () => {
  const { folder, path } = scratch()
  let results
  beforeAll(async () => {
    await solids('demo', folder)
    results = (await solids('status', path('sample.solids'))).json.results
  }, 480_000)

  test('plays the sample', () => {
    expect(results.map(({ totalRent }) => totalRent)).toEqual(
      readJson(fixture('expected.json')).map(({ totalRent }) => totalRent),
    )
  })

  test('its handouts hold every winning rent, and no bidder or other amount', async () => {
    for (const { round, winners, totalRent } of results) {
      const { text, hasBitmap, millimetres } = await readPdf(path(`round-${round}-handout.pdf`))
      const amounts = new Set(text.match(/€ [\d,]+\.\d\d/g))
      amounts.delete(euros(0.5))
      expect(amounts).toEqual(new Set([totalRent, ...winners.map(({ rent }) => rent)].map(euros)))
      expect(text).not.toMatch(/B0\d{3}|Bidder \d/)
      expect([hasBitmap, millimetres]).toEqual([false, [210, 297]])
    }
    expect((await readPdf(path('catalogue.pdf'))).text).not.toMatch(/B0\d{3}|Bidder \d|sample-2011/)
  })

  test('each slip is one page about one bidder', async () => {
    const { pages } = await readPdf(path('round-1-slips.pdf'))
    expect(pages.map((page) => [...new Set(page.match(/B0\d{3}/g))])).toEqual(
      Array.from({ length: 114 }, (_, i) => [`B${String(i + 1).padStart(4, '0')}`]),
    )
  })

  test('each winner has one contract, numbered on its own, for all that he won', async () => {
    const { pages } = await readPdf(path('contracts.pdf'))
    const { winners } = results.at(-1)
    const firsts = pages.filter((page) => page.includes('Page 1 of'))
    expect(firsts).toHaveLength(new Set(winners.map(({ bidder }) => bidder)).size)
    for (const { bidder, rent } of winners)
      expect(pages.filter((page) => page.includes(bidder)).join()).toContain(euros(rent))
    expect(pages.join()).not.toContain('DRAFT')
  })

  test('the report has the seed, and repeats the header of a long table', async () => {
    const { pages, text } = await readPdf(path('report.pdf'))
    expect(text).toContain('sample-2011-05-07')
    expect(pages.filter((page) => page.includes('Status Ticket')).length).toBeGreaterThan(1)
  })
})

test('names print as typed, each in his own language, on a floor of 200 lots', async () => {
  const { file, round } = await rowAuction(gridSetup(20, 10), ['P,Şahin <b>&co,home,no', `Q,${LONG_NAME},firm,yes`])
  await round('P,L1+L2,1250.50', 'Q,L50,300', 'Q,L150+L170,400')
  append(file, {
    type: 'bidders-registered',
    bidders: [{ id: 'Q', name: LONG_NAME, type: 'firm', allOrNothing: true, language: 'nl', address: 'Kade 1' }],
    reason: 'Moved',
  })
  const slips = await printed(file, 'slips')
  expect(slips.pages).toEqual([
    expect.stringMatching(/Şahin <b>&co.*you win: Ground floor, space \d+ \(50.00 m²\), at € 1,250.50/),
    expect.stringMatching(new RegExp(`${LONG_NAME.replaceAll('-', '- ?')}.*€ 700,00`)),
  ])
  expect([...slips.bytes.matchAll(/\/BaseFont \/(\S+)/g)].filter(([, font]) => !font.includes('SourceSerif'))).toEqual(
    [],
  )
  const contracts = await printed(file, 'contracts', '--lang', 'en')
  expect(contracts.text).toMatch(new RegExp(`Şahin <b>&co.*legal review.*${LONG_NAME}.*€ 700.00`))
  expect(contracts.pages.every((page) => page.includes('DRAFT'))).toBe(true)
  expect(contracts.stderr).toMatch(/address of 1 tenant is missing.*: P/)
  expect((await printed(file, 'handout', '--lang', 'nl')).text).toMatch(/Uitslag van ronde 1.*L200/)
})

test('a slip warns before a rule costs him something; under feedback “own” the handout shows no allocation', async () => {
  const setup = rowSetup(2, {
    bidderTypes: [{ id: 'home', maxRent: 650 }, { id: 'firm' }],
    auction: { feedback: 'own' },
  })
  const { file, round } = await rowAuction(setup)
  await round('P,A,620', 'P,B,100', 'Q,A,500', 'R,A+B,2000')
  const quinn = must(readRecord(file)).auction.bidders.find('Q')
  append(file, { type: 'bidders-registered', bidders: [{ ...quinn, limit: 53_000 }], reason: 'Guarantee' })
  const [loser, limited, winner] = (await printed(file, 'slips')).pages
  expect(loser).toMatch(/freezes for good.*€ 620.00 Losing € 650.00 €.*€ 150.00.*last chance to bid on other spaces/)
  expect(limited).toMatch(/€ 550.00 \*.*more than the € 530.00/)
  expect(winner).not.toContain('freezes for good')
  expect((await printed(file, 'handout')).text).not.toMatch(/2,000|Bids per lot/)
})

test('an unknown placeholder stops the contracts; the record notes the text that was issued', async () => {
  const { file, path, round } = await rowAuction(rowSetup(2, { auction: { rounds: 1 } }))
  expect((await solids('print', file, 'handout', '--out', path('x.pdf'))).stderr).toContain('Round 1 has no result')
  await round('P,A,100')
  const stationery = (en) => ({
    type: 'stationery-saved',
    stationery: { landlord: 'Corp', address: 'Dam 1', startDate: '2027-03-01', clauses: { en } },
  })
  append(file, stationery('Deposit\n{tenant} pays {depsit}.'))
  expect(await solids('print', file, 'contracts', '--out', path('x.pdf'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('{depsit}'),
  })
  append(file, stationery('Deposit\n{Huurder} pays {rent} on {start_date}.'))
  expect((await printed(file, 'contracts')).text).toContain('Pia pays € 100.00 on 1 March 2027.')
  await printed(file, 'contracts')
  const issued = must(readRecord(file)).entries.filter(({ event }) => event.type === 'contracts-issued')
  expect(issued).toMatchObject([
    { event: { texts: [{ language: 'en', bidders: ['P'], clauses: expect.stringContaining('{rent}') }] } },
  ])
  expect((await solids('print', file, 'handout', '--out', file)).stderr).toContain('never overwritten')
  expect((await solids('verify', file)).json.ok).toBe(true)
})
