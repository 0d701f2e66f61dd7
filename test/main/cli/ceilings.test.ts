// The lots measure 50 m², so the least step is 50 euros for each.
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { countsAsHandedIn, silentBidders } from '@shared/auction/attendance'
import { amendmentsOfCeilingRaises } from '@shared/auction/ceilings'
import { openingOf } from '@shared/auction/opening'
import { bidsAboutToFreeze } from '@shared/auction/rights'
import { publicResultOf } from '@shared/documents/public-result'
import { must, rowAuction, rowSetup, terms } from '../../support/auctions'
import { solids } from '../../support/cli'
import { append } from '../../support/school'

const reason = 'A clerk’s error'

async function day({ auction = {}, bidders = undefined, ...more } = {}) {
  const setup = rowSetup(4, {
    auction: { rounds: 6, ...auction },
    bidderTypes: [{ id: 'home', maxRent: 700 }, { id: 'firm' }],
    ...more,
  })
  const { file, write } = await rowAuction(setup, bidders)
  let count = 0
  const auctionNow = () => must(readRecord(file)).auction
  const change = (id, changes) =>
    append(file, { type: 'bidders-registered', bidders: [{ ...auctionNow().bidders.find(id), ...changes }], reason })
  return {
    file,
    change,
    auction: auctionNow,
    round: (...rows) =>
      solids('round', file, write(`${++count}.csv`, ['bidder,lots,rent,ceiling', ...rows].join('\n'))),
    /** The rents of a bidder's bids in each closed round, with a star where frozen. */
    course: (id) =>
      auctionNow().rounds.map(({ closed }) =>
        closed
          ?.get(id)
          .map(({ rent, frozen }) => `${rent / 100}${frozen ? '*' : ''}`)
          .join(' '),
      ),
  }
}

test('a loser rises by the least step up to his ceiling, rests while he wins, and freezes below the step', async () => {
  const { round, course, file } = await day()
  await round('P,A,500,620', 'R,A,540,')
  expect((await round()).json.winners).toMatchObject([{ bidder: 'P', rent: 550 }])
  await round('R,A,1000,')
  await round()
  expect((await round()).json.frozenBids).toBe(1)
  await round()
  expect(course('P')).toEqual(['500', '550', '550', '600', '620*', '620*'])
  expect((await solids('verify', file)).json.ok).toBe(true)
})

test('a smaller raise by hand is topped up, a larger one stays, and a new bid waits a round', async () => {
  const { round, course } = await day()
  await round('P,A,100,400', 'P,B,100,400', 'R,A+B+C,5000,')
  await round('P,A,120,', 'P,B,190,', 'P,C,100,400')
  await round('P,A,150,0', 'P,B,190,200')
  expect(course('P')).toEqual(['100 100', '150 190 100', '150* 200* 150'])
})

test('it raises without an activity rule, and in the last round', async () => {
  const { round, course } = await day({ auction: { activityRule: 'none', rounds: 2 } })
  await round('P,A,100,400', 'R,A,5000,')
  await round()
  expect(course('P')).toEqual(['100', '150'])
})

test('a limit that was lowered holds, also for all of a bidder’s bids together', async () => {
  const { round, course, change } = await day({ bidders: ['P,,home,no', 'Q,,home,yes', 'R,,firm,no'] })
  await round('P,A,100,400', 'Q,A,100,400', 'Q,B,100,400', 'R,A+B,5000,')
  change('P', { limit: 13_000 })
  change('Q', { limit: 27_000 })
  await round()
  expect({ P: course('P')[1], Q: course('Q')[1] }).toEqual({ P: '130*', Q: '150 120*' })
})

test('nobody is raised who is no longer admitted', async () => {
  const { round, course, change } = await day()
  await round('P,A,100,400', 'R,A,5000,')
  change('P', { admitted: false })
  await round()
  expect(course('P')[1]).toBe('100*')
})

test('a ceiling below the rent, or above the cap or the limit, is refused', async () => {
  const { round, change } = await day()
  change('R', { limit: 50_000 })
  const { json } = await round(
    'P,A,100,99.99',
    'P,B,100,700.01',
    'R,A,100,500.01',
    'Q,A,100,veel',
    'Q,B,100,100',
    'Q,C,100,0',
  )
  expect(json.refused.map(({ code }) => code)).toEqual(['unreadable', 'above-cap', 'above-limit', 'unreadable'])
  expect(json.refused[1].message).toMatch(/ceiling of €.700.01 is too high/)
})

test('another design names the column as unread', async () => {
  const { round } = await day({ auction: { design: 'rad' } })
  expect((await round('P,A,100,400')).json.warnings).toMatchObject([{ code: 'unread-column' }])
})

test('he counts as handed in, and nobody is warned of him or of a bid at the cap', async () => {
  const { round, file, auction } = await day({ bidders: ['P,,home,no', 'Q,,home,no', 'R,,firm,no', 'S,,home,no'] })
  await round('P,A,100,400', 'Q,A,700,', 'R,A,5000,', 'S,A,100,')
  append(file, openingOf(auction()))
  const open = auction()
  expect(countsAsHandedIn(open, open.rounds[1], 'P')).toBe(true)
  expect(silentBidders(open, open.rounds[1])).toMatchObject([{ id: 'S' }])
  expect(bidsAboutToFreeze(open, open.rounds[1])).toMatchObject([{ bidder: 'S' }])
  expect((await round()).json.frozenBids).toBe(2)
  expect((await round('Q,A,701,')).json.refused).toMatchObject([
    { code: 'frozen', message: expect.stringMatching(/the most that is allowed/) },
  ])
})

test('reopening and amending work the raises out anew', async () => {
  const { round, course, file } = await day()
  const amend = (...flags) => solids('amend', file, '--bidder', 'P', '--lots', 'A', '--reason', reason, ...flags)
  await round('P,A,210,400', 'R,A,5000,')
  await round()
  append(file, { type: 'round-reopened', round: 2, reason })
  expect((await amend('--rent', '120')).json).toMatchObject({
    rent: 120,
    warnings: [expect.stringContaining('[has-ceiling]')],
  })
  await round()
  expect(course('P')).toEqual(['210', '170'])

  append(
    file,
    { type: 'round-reopened', round: 2, reason },
    { type: 'bids-entered', bids: [terms('P', 'A', 120, { ceiling: 14_000 })] },
  )
  await round()
  expect(course('P')[1]).toBe('140*')
  expect((await amend('--undo-raise')).json.rent).toBe(120)
  expect((await solids('verify', file)).json.ok).toBe(true)
})

test('no result, explanation or hall display shows a ceiling', async () => {
  const { round, file, auction } = await day()
  await round('P,A,100,432.19', 'R,A,120,')
  const result = await round()
  const explained = await solids('explain', file, '--bidder', 'P')
  const shown = JSON.stringify(publicResultOf(auction(), auction().rounds[1]))
  expect(shown).toContain('15000')
  expect(result.stdout + explained.stdout + shown).not.toMatch(/432\.?19\b/)
})

test('a ceiling above the cap gets that code, though the rent is above the limit, and one on a frozen bid a warning', async () => {
  const { round, change } = await day()
  await round('P,A,100,', 'R,A,5000,')
  change('Q', { limit: 50_000 })
  expect((await round('Q,B,600,750')).json.refused).toMatchObject([{ code: 'above-cap' }])
  await round()
  expect((await round('P,A,100,400')).json.warnings).toMatchObject([{ code: 'frozen-ceiling' }])
})

test('reopening names a bid that was amended after its ceiling raised it', async () => {
  const { round, file, auction } = await day()
  await round('P,A,100,400', 'Q,A,100,', 'R,A,5000,')
  await round('Q,A,150,')
  for (const id of ['P', 'Q'])
    await solids('amend', file, '--bidder', id, '--lots', 'A', '--rent', '140', '--reason', reason)
  expect(amendmentsOfCeilingRaises(auction(), auction().rounds[1])).toMatchObject([{ bidder: 'P' }])
})
