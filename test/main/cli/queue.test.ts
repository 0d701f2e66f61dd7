import { expect, test } from 'vitest'
import { solveRound } from '@main/studies/payments'
import { marketOf } from '@shared/auction/designs/market'
import { openingOf } from '@shared/auction/opening'
import { phaseOf } from '@shared/auction/phase'
import { countPriorityChanges } from '@shared/auction/queue-changes'
import { applyIfValid } from '@shared/auction/validation'
import { bidder, must, NO_SEARCH_LIMITS, problemsOf, rowAuction, rowSetup } from '../../support/auctions'
import { solids } from '../../support/cli'
import { scratch } from '../../support/files'
import { forgedCopy } from '../../support/forging'
import { queueSchool, queueSchoolAfterRoundOne } from '../../support/queue-school'
import { append } from '../../support/school'

const homesIn = ({ winners }) =>
  Object.fromEntries(winners.filter(({ bidder }) => bidder[0] === 'S').map(({ bidder, lots }) => [bidder, lots[0]]))
const codesIn = (remarks) => remarks.map(({ row, code }) => `${row} ${code}`)
const reason = 'Wachttijd verkeerd overgenomen'
const withPriority = (auction, id, priority) => ({
  type: 'bidders-registered',
  bidders: [{ ...auction.bidders.find(id), priority }],
  reason,
})

test('the first in the queue gets her first choice, and can change it in a later round, when her bids are frozen', async () => {
  const { result, round, file } = await queueSchoolAfterRoundOne()
  expect(result.queue.slice(0, 3)).toEqual(['S1', 'S2', 'S3'])
  expect(result.queue).toHaveLength(6)
  expect(homesIn(result)).toEqual({ S1: '1.Z2', S2: '1.Z1' })
  expect(homesIn((await round('S1;1.Z2;900;;3;')).json)).toEqual({ S1: '1.Z1', S2: '1.Z2' })

  const { json } = await round('S1;1.Z2;900;;;', 'S3;1.Z2;900;;1e;')
  expect({ homes: homesIn(json), frozenBids: json.frozenBids }).toEqual({
    homes: { S1: '1.Z1', S2: '1.Z2' },
    frozenBids: 5,
  })
  const { bids } = (await solids('explain', file, '--bidder', 'S3')).json
  expect(bids.find(({ lots }) => lots[0] === '1.Z2').reason).toContain('Bidder 2 in the queue chose this space')
  expect(JSON.stringify(bids)).not.toMatch(/frozen|raise|ticket/)
  expect((await solids('verify', file)).json.ok).toBe(true)
})

test('the first in the queue is told that the total rent, and not her own win, kept her from her first choice', async () => {
  const { round, file } = await queueSchool()
  await round('S1;1.Z1;900;;1;', 'S1;1.Z3;900;;2;', 'W1;1.Z1+1.Z2;2500;shop;;')
  const [firstChoice] = (await solids('explain', file, '--bidder', 'S1')).json.bids
  expect(firstChoice.reason).toMatch(/^You got a later choice: .*would be lower\. Someone bid for a larger space/)
})

test('someone just below the cap is told that the cap would have tied, not that she had to bid more', async () => {
  const { round, file } = await queueSchool()
  await round('S1;1.Z1;880;;;', 'S3;1.Z1;900;;;')
  const [{ reason: text }] = (await solids('explain', file, '--bidder', 'S1')).json.bids
  expect(text).toMatch(/At €.900.00, the most that you may bid, your bid would have tied/)
  expect(text).not.toContain('more than')
})

test('a file that gives a new bid the preference of a standing one is warned of, and one that swaps two is not', async () => {
  const { round } = await queueSchoolAfterRoundOne()
  const { json } = await round('S1;1.N1;900;;1;', 'S2;1.Z1;900;;1;', 'S2;1.Z2;900;;2;')
  expect(codesIn(json.warnings)).toEqual(['2 same-preference'])
})

test('removing a bidder and registering her anew hides no change of priority', async () => {
  const { auction } = await queueSchool({ lottery: 'seeded' })
  const without = must(applyIfValid(auction(), [openingOf(auction()), { type: 'bidder-removed', bidder: 'S1' }]))
  const anew = (priority) =>
    problemsOf(applyIfValid(without, [{ ...withPriority(auction(), 'S1', priority), reason: undefined }]))
  expect({ same: anew(84), none: anew(undefined) }).toEqual({
    same: '',
    none: expect.stringContaining('needs a reason'),
  })
})

test('a preference that is none, or that one file gives twice, is refused', async () => {
  const { round } = await queueSchool()
  const rows = [
    'S1;1.Z1;900;;0;',
    'S1;1.Z2;900;;1,5;',
    'S2;1.Z1;900;;1;',
    'S2;1.Z1;900;;2;',
    'S3;1.Z1;900;;;',
    'S3;1.Z1;900;;2;',
  ]
  const { status, json } = await round(...rows)
  expect(status).toBe(2)
  expect(codesIn(json.refused)).toEqual(['2 unreadable', '3 unreadable', '4 duplicate', '5 duplicate'])
})

async function solvedWith(setup, bidders, bids = 'bidder,lots,rent\nP,A,10\nQ,A,10') {
  const { write } = scratch()
  return solids('solve', write('s.json', setup), '--bidders', write('b.csv', bidders), '--bids', write('c.csv', bids))
}
const QUEUE_SETUP = rowSetup(2, { version: 3, auction: { ties: 'queue' } })

test.each([
  ['2,5', '2,25', 'P'],
  ['0.3333', '0.3334', 'Q'],
  ['1.200,5', '1.300', 'Q'],
  ['20200115', '', 'P'],
  ['1\u00a0230,5', '7E+02', 'P'],
])('the priorities %s and %s put %s first', async (p, q, first) => {
  const { json } = await solvedWith(QUEUE_SETUP, `bidder;type;priority\nP;home;${p}\nQ;home;${q}`)
  expect(json.winners).toMatchObject([{ bidder: first }])
})

test.each([
  ['-1', /row 2.*is no priority/],
  ['3 jaar', /row 2.*is no priority/],
  ['1.250', /row 2.*one number in Dutch/],
])('the priority %s is refused', async (priority, problem) => {
  const { status, stderr } = await solvedWith(QUEUE_SETUP, `bidder;type;priority\nP;home;${priority}\nQ;home;`)
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(problem) })
})

test('under the sum, and in a setup of an earlier version, both columns are named as unread', async () => {
  const bidders = 'bidder,type,priority\nP,home,high\nQ,home,'
  const bids = 'bidder,lots,rent,preference\nP,A,10,x'
  const { json } = await solvedWith({ ...QUEUE_SETUP, version: 2 }, bidders, bids)
  expect(json.warnings.map(({ code }) => code)).toEqual(['without-effect', 'unread-column', 'unread-column'])
  expect(json).not.toHaveProperty('queue')
})

test('the queue is refused under another design', async () => {
  const { status, stderr } = await solvedWith(
    { ...QUEUE_SETUP, auction: { ...QUEUE_SETUP.auction, design: 'rad' } },
    '',
  )
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/auction\.ties.*only in the design/) })
})

test('a priority that changes after the draw needs a reason, and leaves published rounds as they were', async () => {
  const { file, auction, round } = await queueSchoolAfterRoundOne()
  const latecomer = bidder('S9', { type: 'social', priority: 200 })
  expect(problemsOf(applyIfValid(auction(), [{ type: 'bidders-registered', bidders: [latecomer] }]))).toMatch(
    /needs a reason/,
  )
  append(file, withPriority(auction(), 'S3', 100))
  expect(homesIn((await round()).json)).toEqual({ S3: '1.Z1', S1: '1.Z2' })
  const { results } = (await solids('status', file)).json
  expect(results.map(({ queue }) => queue[0])).toEqual(['S1', 'S3'])
  expect([1, 2, 3].map((number) => countPriorityChanges(auction(), number))).toEqual([0, 1, 0])
  expect((await solids('verify', file)).json.ok).toBe(true)
})

test('it counts in a reopened round, and drops a result that is not published', async () => {
  const { auction } = await queueSchoolAfterRoundOne()
  const solved = (closed) => {
    const outcome = solveRound(marketOf(closed, closed.rounds[0]), NO_SEARCH_LIMITS)
    return must(applyIfValid(closed, [{ type: 'round-solved', round: 1, outcome }]))
  }
  const steps = [
    withPriority(auction(), 'S3', 100),
    { type: 'round-reopened', round: 1, reason },
    { type: 'round-closed', round: 1 },
  ]
  const again = solved(must(applyIfValid(auction(), steps)))
  expect(homesIn(again.rounds[0].outcome)).toHaveProperty('S3')
  expect(countPriorityChanges(again, 1)).toBe(1)

  const changedBack = must(applyIfValid(again, [withPriority(again, 'S3', 12)]))
  expect(phaseOf(changedBack)).toBe('closed')
  expect(homesIn(solved(changedBack).rounds[0].outcome)).not.toHaveProperty('S3')
})

const swapped = (winners) => winners.map((each, i) => (i < 2 ? { ...each, lots: winners[1 - i].lots } : each))

test('a record in which two winners have each other’s homes does not verify', async () => {
  const { file } = await queueSchoolAfterRoundOne()
  const forged = forgedCopy(file, ({ event, ...entry }) => ({
    ...entry,
    event: event.outcome ? { ...event, outcome: { ...event.outcome, winners: swapped(event.outcome.winners) } } : event,
  }))
  const { status, json } = await solids('verify', forged)
  expect({ status, problems: json.problems }).toEqual({
    status: 5,
    problems: [expect.stringMatching(/queue.*bidder S1/)],
  })
})

test('further offers follow the queue, and verify only if they do', async () => {
  const { file, write } = await rowAuction(
    rowSetup(2, { version: 3, auction: { ties: 'queue', rounds: 1, newSpacesUntilRound: 1 } }),
    ['P,,home,no', 'Q,,home,no', 'R,,home,no'],
  )
  const rows = ['P,A+B,500,', 'Q,A,100,2', 'Q,B,100,1', 'R,A,100,1', 'R,B,100,2']
  await solids('round', file, write('bids.csv', ['bidder,lots,rent,preference', ...rows].join('\n')))
  await solids('decline', file, '--bidder', 'P', '--reason', 'Moved away')
  expect((await solids('offers', file)).json).toMatchObject({
    winners: [
      { lots: ['A'], bidder: 'R' },
      { lots: ['B'], bidder: 'Q' },
    ].toReversed(),
    queue: expect.arrayContaining(['P', 'Q', 'R']),
  })
  expect((await solids('verify', file)).status).toBe(0)
  const forged = forgedCopy(file, ({ event, ...entry }) => ({
    ...entry,
    event: event.type === 'offers-made' ? { ...event, winners: swapped(event.winners) } : event,
  }))
  expect((await solids('verify', forged)).status).toBe(5)
})

test('a use that needs daylight is refused on a space with too little', async () => {
  const setup = rowSetup(2, { version: 3 })
  setup.uses[0].windowPerM2 = 0.1
  setup.floors[0].lots[1].windows = []
  const { json } = await solvedWith(setup, 'bidder,type\nP,home', 'bidder,lots,rent\nP,A,10\nP,B,10\nP,A+B,10')
  expect(codesIn(json.refused)).toEqual(['3 use-not-allowed', '4 use-not-allowed'])
  expect(json.refused[1].message).toMatch(/has 5.00.m of window.*needs 10.00.m/)
})
