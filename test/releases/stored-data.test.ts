// What users stored with each released format must open, whole, in every release. Never change these files.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createKeyring } from '@main/record/keyring'
import { readRecord } from '@main/record/read'
import { createdAuction, evolve } from '@shared/auction/evolve'
import { roleCardOf } from '@shared/auction/role-cards'
import { eventSchema } from '@shared/auction/state/events'
import { validateEvent } from '@shared/auction/validation'
import { readCode } from '@shared/bids/bid-code'
import { readDeskLine } from '@shared/bids/desk-file'
import { readSavedList } from '@shared/bids/saved-list'
import { editionOf } from '@shared/building/edition'
import { spaceOfNumber } from '@shared/building/space-numbers'
import { codeLines } from '@shared/import/tables/code-rows'
import { conditionsVersion } from '@shared/listing/announcement'
import { must, rowAuction } from '../support/auctions'
import { solids } from '../support/cli'
import { fixture, readJson, scratch } from '../support/files'
import { open } from '../support/open-app'
import { leasesOf } from '../support/papers'
import { readWord } from '../support/word'

const kept = (name) => fixture(`version-1/${name}`)
const TOTALS_OF_THE_SAMPLE = readJson(fixture('expected.json')).map(({ totalRent, lotterySum }) => ({
  totalRent,
  lotterySum,
}))
const RECORDS = [
  ['finished', { phase: 'finished', results: [{ totalRent: 130.01 }, { totalRent: 140 }] }],
  ['cancelled', { phase: 'cancelled', results: [{ status: 'infeasible' }] }],
  ['vcg', { results: [{ winners: [{ rent: 10, pays: 7 }] }] }],
  ['rehearsal', { results: [{ prices: [{ price: 10 }, { price: 0 }] }] }],
  ['amended', { phase: 'finished', results: [{ totalRent: 8180 }, { totalRent: 900 }] }],
  ['let', { phase: 'finished' }],
  ['../version-2/occupied', { results: [{ totalRent: 300, vacant: [] }] }],
  ['../version-2/public-lottery', { lotterySeed: '3615243612', results: [{ totalRent: 100 }] }],
  ['../version-2/whole', { phase: 'finished', results: [{ totalRent: 9090 }, { totalRent: 290 }] }],
  ['../version-2/copies', { results: [{ totalRent: 300 }, { totalRent: 400 }] }],
  ['../version-2/own-rules', { results: [{ totalRent: 640.5 }] }],
  ['../version-3/erased', { phase: 'finished', results: [{ totalRent: 500 }] }],
  ['../version-3/password', { phase: 'finished', results: [{ totalRent: 500 }] }],
  ['../version-3/converted', { results: [{ totalRent: 640.5 }] }],
  ['../version-3/leases', { phase: 'finished', results: [{ totalRent: 5350.5 }] }],
  ['../version-3/whole', { phase: 'finished', results: [{ totalRent: 4050.5 }, { totalRent: 4150.5 }] }],
  ['../version-3/variants', { phase: 'preparing' }],
  ['../version-3/training', { results: [{ status: 'optimal' }] }],
  ['../version-3/mended', { phase: 'finished', results: [{}, { frozenBids: 1 }, { totalRent: 300, frozenBids: 0 }] }],
  ['../version-3/mended-copy', { results: [{ totalRent: 200 }] }],
  [
    '../version-4/queue',
    { phase: 'finished', results: [{ queue: ['Q', 'P', expect.any(String), expect.any(String)] }, {}, {}] },
  ],
  ['../version-5/conditions', { results: [{ totalRent: 700 }] }],
  ['../version-5/ended-evening', { results: [{ status: 'infeasible' }] }],
  ['../version-6/compared', { phase: 'preparing' }],
  ['../version-6/evening', { results: [{ status: 'optimal', fallback: 1 }] }],
  ['unknown-fields', { results: [{ totalRent: 190 }] }],
]

test.each(RECORDS)('the auction file %s opens and verifies', async (name, status) => {
  expect((await solids('status', kept(`${name}.solids`))).json).toMatchObject(status)
  expect((await solids('verify', kept(`${name}.solids`))).json).toMatchObject({ ok: true })
})

// Solving each of their rounds again in HiGHS takes a minute. The sample's totals are derived in the commands' tests.
test.each([
  ['renumbered', { roundsClosed: 1 }],
  ['sample', { phase: 'finished', roundsClosed: 5, results: TOTALS_OF_THE_SAMPLE }],
])('the large auction file %s opens, and the rules allow each of its entries', async (name, status) => {
  expect((await solids('status', kept(`${name}.solids`))).json).toMatchObject(status)
  const [created, ...events] = must(readRecord(kept(`${name}.solids`))).entries.map(({ event }) => event)
  let auction = createdAuction(created)
  for (const event of events) {
    expect(validateEvent(auction, event), event.type).toEqual([])
    auction = evolve(auction, event)
  }
})

test('between them they hold every kind of event', () => {
  const text = [...RECORDS, ['sample']].map(([name]) => readFileSync(kept(`${name}.solids`), 'utf8')).join()
  expect(
    eventSchema.options.map(({ shape }) => shape.type.value).filter((type) => !text.includes(`"type":"${type}"`)),
  ).toEqual([])
})

test('bid codes and space numbers mean what they did', () => {
  const { edition, numbers, codes } = readJson(kept('bid-codes.json'))
  const { building } = must(readRecord(kept('sample.solids'))).auction
  expect(editionOf(building.setup)).toBe(edition)
  for (const [number, lots] of Object.entries(numbers)) expect(spaceOfNumber(building, number).key).toBe(lots)
  for (const { text, code } of codes) expect(must(readCode(building, text))).toEqual(code)
})

test('a code of version 2, and the file of a second desk, mean what they did', () => {
  const { auction } = must(readRecord(fixture('version-2/copies.solids')))
  const [line, text] = codeLines(readFileSync(fixture('version-2/desk-file.txt'), 'utf8'))
  expect(readDeskLine(line)).toEqual({ id: auction.deskCopies[0].id, isLast: true })
  expect(must(readCode(auction.building, text))).toMatchObject({
    round: 2,
    bidder: 'Q',
    bids: [{ lots: ['A'], rent: 40000, madeFrom: 20000 }],
  })
})

test('the details of version 3 open, plain and under their password', () => {
  const names = (name, keyring = createKeyring()) =>
    must(readRecord(fixture(`version-3/${name}.solids`), keyring)).auction.bidders.all.map((each) => each.name)
  expect([names('erased'), names('password')]).toEqual([
    ['Pia', '', 'Rui'],
    ['', '', ''],
  ])
  expect(names('password', createKeyring('een vast wachtwoord'))).toEqual(['Pia', '', 'Rui'])
})

test.each(['mended', 'mended-copy'])('a note that a name was cut from opens in %s', (name) => {
  const { bidders } = must(readRecord(fixture(`version-3/${name}.solids`))).auction
  expect(bidders.find('P').note).toBe('Rolstoel. Zus van […].')
})

test('the Word file and both versions of a lease open', async () => {
  const record = must(readRecord(fixture('version-3/leases.solids')))
  const textOf = async (version) =>
    (await readWord((await leasesOf(record, { bidder: 'V1', version, language: 'en' })).files[0].bytes)).text
  expect([await textOf(1), await textOf(2)]).toEqual([
    'Mevrouw Wiśniewska: 1 maart 2027',
    'Mevrouw Wiśniewska: 1 mei 2027',
  ])
})

test('a kept drawing, a survey and the role cards of a training evening stay as they were', () => {
  const { auction: real } = must(readRecord(fixture('version-3/variants.solids')))
  expect([...real.variants.keys()]).toEqual(['November'])
  expect(real.crowd.survey).toEqual([{ type: 'home', area: 50, budget: 600 }])
  const { auction: mock } = must(readRecord(fixture('version-3/training.solids')))
  expect(roleCardOf(mock, mock.bidders.find('P'))).toMatchObject({ target: 5000, rate: 901 })
})

test('the variants of a simulation, own bonus lots and a robot’s stand-in stay as they were', () => {
  const { auction: real } = must(readRecord(fixture('version-6/compared.solids')))
  expect(real.comparedVariants).toMatchObject([
    { rules: { reservePerM2: 8 }, turnout: 80 },
    { lifted: { type: 'firm' } },
  ])
  const { auction: mock } = must(readRecord(fixture('version-6/evening.solids')))
  const { target, rate, bonuses } = roleCardOf(mock, mock.bidders.find('P'))
  expect({ target, rate, bonuses: [...bonuses].map(([{ id }, bonus]) => `${id} ${bonus}`) }).toEqual({
    target: 15000,
    rate: 879,
    bonuses: ['H 4000', 'B 2000', 'F 2000'],
  })
  expect([...mock.rounds[0].playedByRobots]).toEqual(['P'])
})

test('a slip’s code of version 2 means what it did', () => {
  const { building } = must(readRecord(fixture('version-2/own-rules.solids'))).auction
  expect(must(readCode(building, readFileSync(fixture('version-2/slip-code.txt'), 'utf8')))).toMatchObject({
    bidder: 'P',
    limit: 123_750,
    bids: [{ rent: 64_050 }],
  })
})

test('the preferences and ceilings in codes of version 3, and in a saved list of version 2, mean what they did', () => {
  const { building, rounds } = must(readRecord(fixture('version-4/queue.solids'))).auction
  const textOf = (name) => readFileSync(fixture(`version-4/${name}.txt`), 'utf8')
  expect(rounds.map(({ closed }) => closed.get('S')[0].rent)).toEqual([80_000, 85_000, 88_000])
  expect(must(readCode(building, textOf('slip-code'))).bids).toMatchObject([{ least: 85_000, ceiling: 88_000 }])
  expect(must(readCode(building, textOf('sheet-code'))).bids).toMatchObject([
    { lots: ['A'], madeFrom: 65_000, preference: 1, ceiling: 0 },
    { lots: ['B'], preference: 2 },
  ])
  expect(must(readSavedList(textOf('saved-list'))).lines).toMatchObject([{ lots: 'C', ceiling: '990' }])
})

test("the list that the bidder's page kept opens", async () => {
  const page = scratch().path('page.html')
  await solids('page', kept('sample.solids'), '--out', page)
  const bidder = await open.page(page)
  await bidder.page.evaluate(
    (kept) => Object.entries(kept).forEach(([key, value]) => localStorage.setItem(key, JSON.stringify(value))),
    readJson(kept('page-storage.json')),
  )
  await bidder.page.reload()
  await bidder.press('Hand in my bids')
  expect(await bidder.text()).toMatch(/Bids of B0001 for round 1.*space 6483.*€ 1,228.00/s)
})

test('a list that a bidder kept as a file opens', async () => {
  const { file, path } = await rowAuction()
  await solids('page', file, '--out', path('page.html'))
  const bidder = await open.page(path('page.html'))
  await bidder.choose(() => bidder.press('Open a list that you kept'), fixture('version-3/saved-list.txt'))
  await bidder.press('Hand in my bids')
  expect(await bidder.text()).toMatch(/Bids of P for round 1.*€ 1,200.50/s)
})

test('a half-entered bid of the first release is back at the desk', async () => {
  const { file, round } = await rowAuction()
  await round('P,A,10')
  const app = await open({ file })
  await app.press('Open round 2')
  await app.page.evaluate(
    async (row) => {
      const request = indexedDB.open('solids-auctioneer')
      await new Promise((done) => (request.onsuccess = done))
      await new Promise(
        (done) => (request.result.transaction('drafts', 'readwrite').objectStore('drafts').put(row).onsuccess = done),
      )
    },
    { path: file, kind: 'bid', value: { bidder: 'q', lots: 'B+C', rent: '75', use: '', shaft: '', extras: '' } },
  )
  await app.press('Desk')
  expect(await app.field('Space, row 1').inputValue()).toBe('B+C')
})

test('conditions and a timetable open, and the conditions have the version that their forms name', () => {
  const { stationery } = must(readRecord(fixture('version-5/conditions.solids'))).auction
  expect(stationery.timetable).toEqual({ nl: '10.00 Ronde 1' })
  expect(conditionsVersion(stationery)).toBe('09AB')
})

test('the setup opens', async () => {
  expect((await solids('spaces', kept('setup.json'))).json.spaces).toHaveLength(10)
})

test("the window's storage opens with all its rows", async () => {
  const app = await open()
  const storage = readJson(kept('browser-storage.json'))
  await app.page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  )
  await app.page.goto(`${app.origin}/blank`)
  await app.page.evaluate(async ({ name, version, stores }) => {
    await new Promise((done) => (indexedDB.deleteDatabase(name).onsuccess = done))
    const request = indexedDB.open(name, version)
    request.onupgradeneeded = () => {
      for (const [table, { keyPath, indexes, rows }] of Object.entries(stores)) {
        const store = request.result.createObjectStore(table, { keyPath })
        for (const index of indexes) store.createIndex(index, index)
        for (const row of rows) store.put(row)
      }
    }
    await new Promise((done) => (request.onsuccess = done))
    request.result.close()
  }, storage)
  await app.page.goto(app.origin)
  await app.sees('Probeer het voorbeeld')
  await app.sees('Kept from version 1')
  const rows = await app.page.evaluate(async ({ name, stores }) => {
    const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)))
    const database = await result(indexedDB.open(name))
    return Promise.all(
      Object.keys(stores).map((table) => result(database.transaction(table).objectStore(table).getAll())),
    )
  }, storage)
  expect(rows).toEqual(Object.values(storage.stores).map((store) => store.rows))
})
