// A training evening, from its cards to its last round.
import { expect, test } from 'vitest'
import { createRecord, openRecord } from '@main/record/auction-file'
import { readRecord } from '@main/record/read'
import { createRehearsal, rehearsalsToResume, robotsEntry } from '@main/service/rehearsal'
import { solveRound } from '@main/studies/payments'
import { rehearsalsFolder } from '@main/system/paths'
import { describeFallback, marketOf } from '@shared/auction/designs/market'
import { openingOf } from '@shared/auction/opening'
import { pageDataOf } from '@shared/auction/page'
import { phaseOf } from '@shared/auction/phase'
import { absenteesOf } from '@shared/auction/robots'
import { bestWishesOnCard, roleCardOf, valueTo } from '@shared/auction/role-cards'
import { bidsOf, currentRound } from '@shared/auction/state'
import { crowdFor, typesInTurn, usualCrowd } from '@shared/auction/state/crowd'
import { applyIfValid } from '@shared/auction/validation'
import { groupBy } from '@shared/basics/lists'
import { termsOf } from '@shared/bids/bid'
import { readCode, writeCode } from '@shared/bids/bid-code'
import { buildingOf } from '@shared/building/building'
import { spaceByIds } from '@shared/building/space'
import { recipientsOf } from '@shared/documents/kinds'
import { formatsFor, say } from '@shared/messages'
import { bidder, bidsCsv, generate, must, NO_SEARCH_LIMITS, problemsOf, rowSetup } from '../../support/auctions'
import { solids } from '../../support/cli'
import { readJson, sample, scratch } from '../../support/files'
import { print } from '../../support/papers'
import { schoolSetup } from '../../support/school'
import { SHAPES } from '../../support/shaped-buildings'

const WITH_CARDS = { withPeople: true, hasRoleCards: true }

function realAuction(setup, bidders) {
  const path = scratch().path('real.solids')
  must(createRecord(path, { type: 'created', setup }, [{ type: 'bidders-registered', bidders }]))
  return path
}

async function withOpen(path, act) {
  const file = must(openRecord(path))
  try {
    return await act(file)
  } finally {
    file.close()
  }
}

/** A mock auction without more robots than there are registered bidders. */
async function prepare(path, options = WITH_CARDS, folder = scratch().path('mock')) {
  const mock = await withOpen(path, (file) => {
    const { building, bidders } = file.auction()
    const crowd = { ...crowdFor(building.setup, undefined, bidders.all), followsRegister: undefined }
    return createRehearsal(folder, file, crowd, options)
  })
  return { path: must(mock), auction: must(readRecord(must(mock))).auction }
}

/** The cards and the robots follow from the seed, which is otherwise drawn anew for each evening. */
const withFixedSeed = (auction) => ({ ...auction, rehearsal: { ...auction.rehearsal, seed: 'evening' } })

const after = (auction, ...events) => must(applyIfValid(auction, events))

/** Closes the open round as the window does, with the robots' bids, and opens the next if there is one. */
function playRound(auction) {
  const round = auction.rounds.length
  const closed = after(auction, robotsEntry(auction), { type: 'round-closed', round })
  const outcome = solveRound(marketOf(closed, currentRound(closed)), NO_SEARCH_LIMITS)
  const published = after(closed, { type: 'round-solved', round, outcome }, { type: 'round-published', round })
  return phaseOf(published) === 'finished' ? published : after(published, openingOf(published))
}

const crowdOf = (setup, count) =>
  typesInTurn({ ...usualCrowd(setup), bidders: count }).map((type, i) => bidder(`B${i + 1}`, { type }))

test.each(SHAPES)('an evening with role cards reaches its end on the %s', { tags: 'slow' }, async (shape) => {
  const setup = readJson(shape === 'solid11' ? sample('setup.json') : generate(`--shape ${shape} --bidders 1`)[0])
  const { auction: prepared } = await prepare(realAuction(setup, crowdOf(setup, 40)))
  let auction = withFixedSeed(prepared)
  const examples = auction.bidders.all.flatMap((each) =>
    bestWishesOnCard(auction.building, each, roleCardOf(auction, each), 6),
  )
  const mostOnOneLot = Math.max(
    ...[
      ...groupBy(
        examples.flatMap(({ space }) => space.lots),
        (lot) => lot,
      ).values(),
    ].map(({ length }) => length),
  )
  expect(mostOnOneLot / examples.length).toBeLessThan(0.09)
  for (let round = 1; round <= 5; round++) auction = playRound(auction)
  expect(phaseOf(auction)).toBe('finished')
  expect(currentRound(auction).outcome.winners.length).toBeGreaterThan(10)
})

test('a practice round that misses a quota goes on, and says what would happen on the day', async () => {
  const setup = rowSetup(4, {
    bidderTypes: [{ id: 'home' }, { id: 'firm', minShare: 25, minSpaces: 1 }],
    auction: { rounds: 2, firstRoundFallbacks: [] },
  })
  const real = realAuction(setup, [bidder('P')])
  const { path } = await prepare(real, { withPeople: true })
  const bids = scratch().write('bids.csv', bidsCsv('P,A,500'))
  expect((await solids('round', real, bids)).json.status).toBe('infeasible')
  for (const round of [1, 2]) {
    expect((await solids('round', path, bids)).json).toMatchObject({ round, status: 'optimal', totalRent: 500 })
    const { auction } = must(readRecord(path))
    expect(say('en', describeFallback(auction, auction.rounds[round - 1]))).toMatch(/On the day.*would be cancelled/)
  }
  expect((await solids('verify', path)).json.ok).toBe(true)
  expect((await solids('offers', path, '--dry-run')).status).toBe(0)
})

test.each([true, false])('robots stand in until someone comes (role cards: %s)', async (hasRoleCards) => {
  const setup = schoolSetup({ floors: 1, auction: { rounds: 3, newSpacesUntilRound: 1 } })
  const people = ['here', 'bids', 'late', 'away'].map((id) =>
    bidder(id, { type: 'commercial', allOrNothing: id === 'away' }),
  )
  const { auction: prepared } = await prepare(realAuction(setup, people), { withPeople: true, hasRoleCards })
  const ownBid = { bidder: 'bids', lots: ['0.Z1'], rent: 30_000, use: 'shop', shaft: '', extras: [] }
  const second = playRound(
    after(withFixedSeed(prepared), { type: 'checked-in', bidder: 'here' }, { type: 'bids-entered', bids: [ownBid] }),
  )
  const bidsBy = groupBy(bidsOf(second.rounds[0]), (bid) => bid.bidder)
  expect([...bidsBy.keys()].sort()).toEqual(['away', 'bids', 'late'])
  expect(bidsBy.get('bids').map(termsOf)).toMatchObject([ownBid])
  expect(bidsBy.get('away')).toHaveLength(1)
  expect(bidsBy.get('late').length).toBeLessThanOrEqual(setup.auction.maxSpacesPerBidder / 2)
  const slipsIn = (auction) => recipientsOf(auction, auction.rounds[0], 'slips').map(({ id }) => id)
  expect(slipsIn(second)).not.toContain('late')
  expect(slipsIn(after(second, { type: 'checked-in', bidder: 'late' }))).toContain('late')
  expect(absenteesOf(second).map(({ id }) => id)).toEqual(['late', 'away'])

  const third = playRound(after(second, { type: 'bids-entered', bids: [], unchanged: ['late'] }))
  expect(absenteesOf(third).map(({ id }) => id)).toEqual(['away'])
  expect(robotsEntry(third).bids.map((bid) => bid.bidder)).toEqual(['away'])
  expect(robotsEntry(after(third, robotsEntry(third))).bids).toEqual([])
})

test('a prepared evening is found again after any number of mock auctions, with what has changed since', async () => {
  const real = realAuction(rowSetup(), [bidder('P')])
  const { path } = await prepare(real, WITH_CARDS, rehearsalsFolder())
  for (let i = 0; i < 6; i++) await prepare(real, {}, rehearsalsFolder())
  const listed = await withOpen(real, (file) => {
    must(file.append([{ type: 'bidders-registered', bidders: [bidder('Q')] }]))
    return rehearsalsToResume(file)
  })
  expect(listed).toHaveLength(7)
  expect(listed.filter(({ withPeople }) => withPeople)).toMatchObject([{ path, missingBidders: 1, isOutdated: false }])
})

test('the spaces of an all-or-nothing bidder are worth together what his card says', async () => {
  const setup = schoolSetup({ floors: 1, auction: { rounds: 1, newSpacesUntilRound: 1 } })
  const real = realAuction(setup, [bidder('P', { type: 'residential', allOrNothing: true })])
  const { path, auction } = await prepare(real)
  const card = roleCardOf(auction, auction.bidders.find('P'))
  const spaces = ['0.Z1+0.Z2', '0.N1+0.N2']
  const rows = ['bidder,lots,rent,use', ...spaces.map((lots) => `P,${lots},600,home`)]
  expect((await solids('round', path, scratch().write('bids.csv', rows.join('\n')))).status).toBe(0)
  const value = valueTo(card, spaceByIds(auction.building, spaces.join('+').split('+')))
  const { text } = await print(path, 'earnings')
  const money = (cents) => formatsFor('en').money(cents).replace('\u00a0', ' ')
  expect(text).toContain(`${money(value)} ${money(120_000)}`)
  expect(text).not.toContain('€ 0.00 € 600.00')
})

test('nothing that a mock auction hands out calls a bid binding, and its desk knows a real code', async () => {
  const setup = schoolSetup({ floors: 1 })
  const { path, auction } = await prepare(realAuction(setup, [bidder('P', { type: 'social' })]))
  const texts = [
    ...pageDataOf(auction).rules.map((rule) => say('en', rule)),
    (await print(path, 'catalogue')).text,
    (await print(path, 'forms')).text,
  ].join(' ')
  expect(texts).toContain('This is practice')
  expect(texts).not.toMatch(/bid is binding/)
  const realCode = writeCode(buildingOf(setup), { kind: 'sheet', bidder: 'P', round: 1, bids: [] })
  expect(problemsOf(readCode(auction.building, realCode))).toMatch(/comes from the page of the real auction/)
})
