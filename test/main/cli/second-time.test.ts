// Steps of the day, taken a second time or out of order.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openRecord } from '@main/record/auction-file'
import { readRecord } from '@main/record/read'
import { admit } from '@shared/auction/admission'
import { replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { bidsAboutToFreeze } from '@shared/auction/rights'
import { writeCode } from '@shared/bids/bid-code'
import { bidder, firstRound, must, rowAuction, rowSetup, settle, terms } from '../../support/auctions'
import { solids, start, withDiskOf } from '../../support/cli'
import { append } from '../../support/school'

const FIVE_ROUNDS = { auction: { rounds: 5, activityRule: 'none' } }
const amend = (file, ...flags) =>
  solids('amend', file, '--bidder', 'P', '--lots', 'A', '--reason', 'An error', ...flags)

test('raises are undone one by one, and an amendment below an earlier round warns', async () => {
  const { file, round } = await rowAuction(rowSetup(4, FIVE_ROUNDS))
  for (const rent of [100, 200, 300]) await round(`P,A,${rent}`)
  expect((await amend(file, '--undo-raise')).json).toMatchObject({ rent: 200, warnings: [] })
  expect((await amend(file, '--undo-raise')).json).toMatchObject({ rent: 100, warnings: [] })
  expect(await amend(file, '--undo-raise')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no raise to undo'),
  })
  expect((await amend(file, '--undo-raise', '--strike')).status).toBe(2)
  expect((await round('P,A,150')).json.totalRent).toBe(150)
  expect((await amend(file, '--rent', '90')).json).toMatchObject({
    warnings: [expect.stringMatching(/100.00.*round 1.*\[below-earlier\]$/)],
    warningCodes: ['below-earlier'],
  })
  expect((await solids('verify', file)).json.ok).toBe(true)
})

test.each([' ', '', ',', ';', '\t', '\r'])('two codes with %j between them are both read', async (between) => {
  const { file, write } = await rowAuction()
  const { building } = must(readRecord(file)).auction
  const code = (id, lot) => writeCode(building, { kind: 'sheet', round: 1, bidder: id, bids: [terms(id, lot, 100)] })
  const { json } = await solids('round', file, write('codes.txt', code('P', 'A') + between + code('Q', 'B')))
  expect(json).toMatchObject({ totalRent: 200, refused: [] })
})

test('a raise in a table takes the terms of the standing bid, and one on an amended amount is named', async () => {
  const { file, write, round } = await rowAuction(rowSetup(4, FIVE_ROUNDS))
  await solids('round', file, write('first.csv', 'bidder,lots,rent,shaft,extras\nP,A,1213,S,gas'))
  await amend(file, '--rent', '1123')
  const { building } = must(readRecord(file)).auction
  const bids = [terms('P', 'A', 1263, { madeFrom: 121300 })]
  const stale = write('codes.txt', writeCode(building, { kind: 'sheet', round: 2, bidder: 'P', bids }))
  expect(await solids('round', file, stale)).toMatchObject({ status: 2, json: { refused: [{ code: 'stale-amount' }] } })
  expect((await round('P,A,1263')).json).toMatchObject({
    totalRent: 1263,
    warnings: [{ code: 'unusual-rent', message: expect.stringContaining('was amended') }],
  })
})

test('a bidder whose raise an amendment overtakes is awaited again, and nothing freezes after the last round', () => {
  const first = settle(firstRound(rowSetup(), [bidder('P'), bidder('Q')], [terms('P', 'A', 100), terms('Q', 'A', 900)]))
  const amendment = { type: 'bid-amended', bidder: 'P', lots: ['A'], rent: 16000, was: 10000, reason: 'An error' }
  const second = replay([openingOf(first), { type: 'bids-entered', bids: [terms('P', 'A', 150)] }, amendment], first)
  expect([second.rounds[1].handedIn.has('P'), bidsAboutToFreeze(second, second.rounds[1]).length]).toEqual([false, 1])
  const raised = settle(replay([{ type: 'bids-entered', bids: [terms('P', 'A', 210)] }], second))
  const last = replay([openingOf(raised)], raised)
  expect(bidsAboutToFreeze(last, last.rounds[2])).toEqual([])
})

test('the advice knows who has signed and who has declined', async () => {
  const { file, round } = await rowAuction(rowSetup(4, { auction: { rounds: 1 } }))
  await round('P,A,300', 'Q,A,200', 'R,A,100')
  const reasonFor = async (id) => (await solids('explain', file, '--bidder', id)).json.bids[0].reason
  expect(await reasonFor('R')).toContain('we may offer it')
  await solids('decline', file, '--bidder', 'P', '--reason', 'Moved')
  await solids('offers', file)
  await solids('sign', file, '--bidder', 'Q')
  expect([await reasonFor('P'), await reasonFor('Q'), await reasonFor('R')]).toEqual([
    expect.stringContaining('You have declined'),
    expect.stringContaining('you have signed for'),
    expect.stringContaining('someone else has signed'),
  ])
})

test('a full disk gives a true message, and leaves an earlier page whole', { tags: 'slow' }, async () => {
  const { file, path, bids, folder } = await rowAuction()
  await solids('page', file, '--out', path('page.html'))
  const page = readFileSync(path('page.html'))
  expect(await withDiskOf(100_000, 'page', file, '--out', path('page.html'))).toMatchObject({ status: 2 })
  expect(readFileSync(path('page.html')).equals(page)).toBe(true)
  expect(readdirSync(folder).filter((name) => name.endsWith('.part'))).toEqual([])

  const first = bids('P,A,100')
  const cut = await withDiskOf(statSync(file).size + 1200, 'round', file, first)
  expect(cut).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Round 1 is closed and its bids are recorded'),
  })
  expect(cut.stderr).not.toContain('Nothing was recorded')
  expect((await solids('round', file, first)).json).toMatchObject({ round: 1, totalRent: 100 })
})

test(
  'a stick that is not ready, or OneDrive without a network, is named in plain words',
  { tags: 'slow' },
  async () => {
    const { file, path } = await rowAuction()
    const env = { FULL_AT: 100_000, FULL_CODE: 'UNKNOWN' }
    const { stderr } = await start(['page', file, '--out', path('page.html')], env, 'full-disk.mjs').ended
    expect(stderr).toMatch(/page\.html.*not ready.*OneDrive/)
  },
)

test('a table that builds on a result from before a reopening is suspect', () => {
  const first = settle(firstRound(rowSetup(), [bidder('P')], [terms('P', 'A', 1699)]))
  const correction = { type: 'bid-corrected', bidder: 'P', lots: ['A'], bid: terms('P', 'A', 1609), reason: 'An error' }
  const again = settle(replay([{ type: 'round-reopened', round: 1, reason: 'An error' }, correction], first))
  const second = replay([openingOf(again)], again)
  const overtaken = (rent) => admit(second, [terms('P', 'A', rent)])[0].overtaken?.rent
  expect([overtaken(1749), overtaken(1659)]).toEqual([169900, undefined])
})

test('the raises of an open round are undone one by one', async () => {
  const { file, round } = await rowAuction()
  await round('P,A,100', 'Q,A,900')
  const open = must(openRecord(file))
  const raises = [150, 170, 190].map((rent) => ({ type: 'bids-entered', bids: [terms('P', 'A', rent)] }))
  must(open.append([openingOf(open.auction()), ...raises]))
  open.close()
  for (const rent of [170, 150]) expect((await amend(file, '--undo-raise')).json).toMatchObject({ rent, warnings: [] })
  expect((await amend(file, '--undo-raise')).json).toMatchObject({ rent: 100, warningCodes: ['must-bid'] })
})

test('a bid that froze through an error is unfrozen, which counts as an amendment and outlasts a reopening', async () => {
  const { file, round } = await rowAuction(rowSetup(4, { auction: { rounds: 5 } }))
  const unfreeze = (bidder) =>
    solids('amend', file, '--bidder', bidder, '--lots', 'A', '--unfreeze', '--reason', 'Keyed on P')
  await round('P,A,200', 'Q,A,100')
  await round('P,A,250')
  expect(await unfreeze('P')).toMatchObject({ status: 2, stderr: expect.stringContaining('not frozen') })
  expect((await unfreeze('Q')).json).toMatchObject({ bidder: 'Q', lots: ['A'], rent: 100, warnings: [] })
  expect((await unfreeze('Q')).status).toBe(2)
  append(file, { type: 'round-reopened', round: 2, reason: 'A form was missed' })
  await round('R,B,10')
  expect((await round('Q,A,300')).json).toMatchObject({ round: 3, frozenBids: 0, totalRent: 310 })
  const { auction } = must(readRecord(file))
  expect(auction.amendments).toMatchObject([{ bidder: 'Q', round: 3 }])
  expect((await solids('verify', file)).json.ok).toBe(true)
})

test('a raise on a typing error is made anew together with the amendment', async () => {
  const { file, round } = await rowAuction()
  await round('P,A,2000', 'Q,A,1000')
  append(file, { type: 'round-opened', round: 2 }, { type: 'bids-entered', bids: [terms('Q', 'A', 1050)] })
  const amend = (bidder) =>
    solids('amend', file, '--bidder', bidder, '--lots', 'A', '--rent', '100', '--raise-anew', '--reason', 'Typo')
  expect((await amend('P')).status).toBe(2)
  expect((await amend('Q')).json).toMatchObject({ rent: 150, warningCodes: [] })
  const [, open] = must(readRecord(file)).auction.rounds
  expect([...open.book.get('Q'), ...open.openingBook.get('Q')]).toMatchObject([{ rent: 15_000 }, { rent: 10_000 }])
})
