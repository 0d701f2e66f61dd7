import { beforeAll, expect, test } from 'vitest'
import { openRecord } from '@main/record/auction-file'
import { readRecord } from '@main/record/read'
import { tenancyOf } from '@shared/documents/tenancy'
import { rentRoll } from '@shared/export/sheets'
import { must, rowAuction, rowSetup } from '../../support/auctions'
import { solids } from '../../support/cli'
import { print } from '../../support/papers'
import { readPdf } from '../../support/pdf'
import { append, copyOf, letSchool, SCHOOL_STATIONERY } from '../../support/school'
import { paragraph, run, wordFile } from '../../support/word'

let school
beforeAll(async () => (school = (await letSchool()).file))

const letterhead = (changes) => ({ type: 'stationery-saved', stationery: { ...SCHOOL_STATIONERY, ...changes } })
const startDates = (file) =>
  Object.fromEntries(rentRoll(must(readRecord(file)).auction, 'en').rows.map((row) => [row[0], row[12].date]))

test('what was issued or signed keeps its terms, until a new version with a reason', async () => {
  const { file } = copyOf(school)
  const first = await print(file, 'contracts', { bidder: 'H2' })
  append(file, { type: 'offer-signed', bidder: 'H1' })
  const h2 = must(readRecord(file)).auction.bidders.find('H2')
  append(file, letterhead({ landlord: 'Fusie BV', startDate: '2027-09-01', clauses: { en: 'Other\nText' } }), {
    type: 'bidders-registered',
    bidders: [{ ...h2, address: 'Elders 1', language: 'nl' }],
    reason: 'Moved',
  })
  const again = await print(file, 'contracts', { bidder: 'H2' })
  expect([again.pages, again.warnings]).toEqual([first.pages, expect.stringContaining('1 tenant keeps its terms')])
  expect(startDates(file)).toEqual({ H1: '2027-03-01', H2: '2027-03-01', W1: '2027-09-01', K1: '2027-09-01' })

  const terms = (...flags) => solids('terms', file, '--start', '2027-05-01', '--answer-by', '2027-01-15', ...flags)
  expect(await terms('--bidder', 'H2')).toMatchObject({ status: 2, stderr: expect.stringContaining('Give a reason') })
  expect((await terms('--bidder', 'H2', '--reason', 'Later klaar')).json.version).toBe(2)
  expect((await terms('--bidder', 'W1')).json.version).toBe(1)
  expect((await print(file, 'contracts', { bidder: 'H2' })).text).toMatch(
    /Fusie BV.*versie 2.*Elders 1.*1 mei 2027.*15 januari 2027/,
  )
  expect((await print(file, 'contracts', { bidder: 'H2', version: 1 })).pages).toEqual(first.pages)
  expect(startDates(file)).toMatchObject({ H2: '2027-05-01', W1: '2027-05-01' })
  expect((await print(file, 'report')).text).toMatch(/H2 gets a new version.*Later klaar/)
})

test('the minutes say that a limit was changed, and not to what; a contract says when it has no name', async () => {
  const { file } = copyOf(school)
  const w1 = must(readRecord(file)).auction.bidders.find('W1')
  append(file, {
    type: 'bidders-registered',
    bidders: [{ ...w1, name: '', limit: 211_111, note: 'Lastig' }],
    reason: 'Garantie',
  })
  const { text } = await print(file, 'minutes')
  expect(text).toMatch(/W1 was changed\. Name and Limit\. Reason: Garantie\./)
  expect(text).not.toMatch(/2,111|Bakkerij/)
  expect((await print(file, 'report')).text).toMatch(/^(?!.*Lastig).*W1 was changed. Name: from “Bakkerij/s)
  expect((await print(file, 'contracts')).warnings).toContain('The name of W1 is missing')
})

test('a contract in another language leaves the lease in the tenant’s own', async () => {
  const { file } = copyOf(school)
  append(file, { type: 'contracts-issued', texts: [{ language: 'nl', clauses: 'Tekst', bidders: ['H2'] }] })
  const { auction } = must(readRecord(file))
  const languageOf = (paper) => tenancyOf(auction, auction.bidders.find('H2'), { language: 'nl' }, paper).language
  expect([languageOf('contract'), languageOf('lease')]).toEqual(['nl', 'en'])
})

test('each use has its own text and charges, and the plan is an annex', async () => {
  const { file } = copyOf(school)
  append(file, letterhead({ clausesByUse: { office: { nl: 'Kantoortijden\n{huurder} sluit om zes uur.' } } }))
  const { pages } = await print(file, 'contracts', {}, 'school-contracts')
  const of = (id) => pages.filter((page) => page.includes(`${id} ·`))
  expect(of('H1').join()).toMatch(/Artikel 5. Servicekosten.*Artikel 6. Waarborgsom/)
  expect(of('W1').join()).toMatch(/btw verschuldigd. Dat is € 443,18/)
  expect(of('K1').join()).toMatch(/Artikel 1. Kantoortijden Stichting Kinderopvang/)
  expect(of('H2').at(-1)).toMatch(/Annex: the space let.*2.N1 \+ 2.N2/)
})

test('an offer letter has its own dates, and “all” leaves out who signed; a later tenant gets no slip', async () => {
  const { file } = copyOf(school)
  append(file, letterhead({ answerBy: '2027-01-10' }), { type: 'offer-declined', bidder: 'H1', reason: 'Te duur' })
  append(file, {
    type: 'bidders-registered',
    bidders: [{ id: 'N1', name: 'Noor', type: 'social', allOrNothing: false }],
  })
  await solids('offers', file)
  await solids('let', file, '--bidder', 'N1', '--lots', '1.N1', '--rent', '500', '--start', '2027-06-01')
  append(file, { type: 'terms-set', bidder: 'V1', answerBy: '2027-02-01' })
  const both = await print(file, 'offers', {}, 'school-offers')
  expect(both.pages).toEqual([
    expect.stringMatching(/1 maart 2027.*uiterlijk op 1 februari 2027/),
    expect.stringContaining('Bijlage: de aangeboden ruimte'),
    expect.stringContaining('1 June 2027'),
    expect.stringContaining('Annex: the space offered'),
  ])
  expect((await print(file, 'offers', { preview: { stationery: SCHOOL_STATIONERY, pictures: {} } })).warnings).toMatch(
    /no date to answer by for N1/,
  )
  append(file, { type: 'offer-signed', bidder: 'N1' }, letterhead({ startDate: '2027-12-01' }))
  expect((await print(file, 'offers')).pages).toEqual([
    expect.stringMatching(/Wiśniewska.*1 maart 2027/),
    expect.stringMatching(/Wiśniewska.*Bijlage/),
  ])
  expect((await print(file, 'offers', { bidder: 'N1' })).text).toContain('Noor')
  expect((await print(file, 'slips')).text).not.toContain('Noor')
})

test('the summary gives the board its figures without a name, and the minutes give the notary the record', async () => {
  const { file, path } = copyOf(school)
  append(file, { type: 'offer-declined', bidder: 'K1', reason: 'Te duur' })
  const { pages, text } = await print(file, 'summary', {}, 'school-summary')
  // 700 + 1,450.50 + 2,000 a month, on 5 of 36 lots.
  expect(pages[0]).toMatch(/€ 49,806.00 rent a year.*€ 4,150.50 rent a month.*86.1% vacant/)
  expect(pages[0]).toMatch(/commercial 1 96.00 m² 5.6% € 2,000.00 € 20.83 € 6.00 247%.*Round 1/)
  expect(pages[1]).toMatch(/Floor 1 1 48.00 m² 528.00 m² € 14.58 € 6.00 143%/)
  expect(text).not.toMatch(/[HWKV][12]\b|Amrani|Connor|Bakkerij|Kapitein/)

  const [{ seal }] = (await solids('verify', file)).json.seals
  expect((await print(file, 'handout')).pages[0]).toContain(`${seal} (its first half is the fingerprint)`)
  expect((await solids('print', file, 'minutes', '--out', path('minutes.pdf'))).status).toBe(0)
  expect((await readPdf(path('minutes.pdf'))).pages).toEqual([
    expect.stringMatching(
      new RegExp(`${seal.replaceAll('-', '- ?')}.*seed.*corrected.*The record is sound.*first half.*Notary`),
    ),
    expect.stringContaining('No tie decided an award'),
  ])
})

test('the report calls a limit reached only where it is, and has the shafts in an appendix', async () => {
  const setup = rowSetup(2, { auction: { rounds: 1 } })
  setup.floors[0].wings = [
    { id: 'W', rescueCapacity: 9 },
    { id: 'X', rescueCapacity: 5 },
  ]
  setup.floors[0].lots[1].wing = 'X'
  const { file, round } = await rowAuction(setup)
  await round('P,A,100', 'Q,B,100')
  const { pages, text } = await print(file, 'report')
  expect(text.match(/(At its limit )?\d of \d persons/g)).toEqual(['5 of 9 persons', 'At its limit 5 of 5 persons'])
  expect(pages.filter((page) => page.includes('of 100'))).toEqual([expect.stringContaining('Appendix')])
})

test('a command issues no terms that the record cannot note, and takes no impossible date', async () => {
  const { file, path, write } = copyOf(school)
  const template = write('huur.docx', await wordFile(paragraph(run('{huurder}'))))
  const inWindow = must(openRecord(file))
  const contracts = await solids('print', file, 'contracts', '--bidder', 'H2', '--out', path('contract.pdf'))
  const leases = await solids('leases', file, '--template', template, '--out', path('leases'))
  inWindow.close()
  expect(contracts.json.warnings).toEqual([expect.stringContaining('only a draft')])
  expect((await readPdf(path('contract.pdf'))).text).toContain('DRAFT')
  expect(leases).toMatchObject({ status: 2, stderr: expect.stringContaining('open in another program') })

  const terms = async (...flags) => (await solids('terms', file, '--bidder', 'H2', ...flags)).stderr
  expect(await terms('--start', '0027-04-01')).toContain('in the year 27')
  expect(await terms('--answer-by', '2027-03-02')).toContain('after the start date')
})

test('a paper that quotes a column is not made again once a name has been cut from that', async () => {
  const { file, path, write } = copyOf(school)
  const w1 = must(readRecord(file)).auction.bidders.find('W1')
  append(file, {
    type: 'bidders-registered',
    bidders: [{ ...w1, kept: { borg_door: 'Mevrouw Wiśniewska' } }],
    reason: 'Borg',
  })
  const template = write('huur.docx', await wordFile(paragraph(run('{huurder}, {borg_door}'))))
  const lease = () => solids('leases', file, '--template', template, '--bidder', 'W1', '--out', path('leases'))
  const contract = await print(file, 'contracts', { bidder: 'W1' })
  expect((await lease()).status).toBe(0)
  await solids('forget', file, '--losers', '--reason', 'Time')
  expect(await lease()).toMatchObject({ status: 2, stderr: expect.stringContaining('W1 is not made again') })
  expect((await print(file, 'contracts', { bidder: 'W1' })).pages).toEqual(contract.pages)
})
