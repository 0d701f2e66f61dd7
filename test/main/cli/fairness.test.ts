import { createHash } from 'node:crypto'
import { appendFileSync, readFileSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { openRecord } from '@main/record/auction-file'
import { PLAIN_HEADER } from '@main/record/lines'
import { encode } from '@main/record/format'
import { readRecord } from '@main/record/read'
import { checkAllocation } from '@shared/allocation/check'
import { marketOf } from '@shared/auction/designs/market'
import { openingOf } from '@shared/auction/opening'
import { bidder, must, problemsOf, rowAuction, rowSetup, terms } from '../../support/auctions'
import { solids } from '../../support/cli'
import { readPdf } from '../../support/pdf'

const ticket = (seed, id) => 1 + parseInt(createHash('sha256').update(`${seed}:${id}`).digest('hex').slice(0, 5), 16)
const DICE = '3615243612'

function change(file, act) {
  const open = must(openRecord(file))
  try {
    return open.append(act(open.auction()))
  } finally {
    open.close()
  }
}

async function reportOf({ file, path }) {
  const { status, stderr } = await solids('print', file, 'report', '--out', path('report.pdf'), '--lang', 'en')
  expect(status, stderr).toBe(0)
  return (await readPdf(path('report.pdf'))).text
}

describe('a public lottery', () => {
  const publicAuction = () => rowAuction(rowSetup(4, { auction: { lottery: 'public', lotterySeed: 'not used' } }))

  test('needs dice in round 1, and records nothing without them', async () => {
    const { file, bids } = await publicAuction()
    const before = readFileSync(file)
    for (const [draw, cause] of [
      [[], '--draw'],
      [['--draw', '361524361'], 'at least 10'],
      [['--draw', '3615243617'], '1 to 6'],
    ] as const)
      expect(await solids('round', file, bids('P,A,100'), ...draw)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(cause),
      })
    expect(readFileSync(file)).toEqual(before)
    const seeded = await rowAuction()
    expect((await solids('round', seeded.file, bids('P,A,100'), '--draw', DICE)).stderr).toContain('no public lottery')
  })

  test(
    'the dice decide a tie, stand when the round is reopened, and give a latecomer no ticket',
    { tags: 'slow' },
    async () => {
      const auction = await publicAuction()
      const { file, bids } = auction
      const [winner] = ['P', 'Q'].sort((a, b) => ticket(DICE, b) - ticket(DICE, a))
      const result = { winners: [{ bidder: winner }], lotterySum: ticket(DICE, winner) }
      expect(
        (await solids('round', file, bids('P,A,100', 'Q,A,100'), '--draw', '3 6 1 5 2 4 3 6 1 2')).json,
      ).toMatchObject(result)

      const chosen = Array.from({ length: 999 }, (_, i) => `X${i}`).find((id) => ticket(DICE, id) > result.lotterySum)
      must(
        change(file, () => [
          { type: 'round-reopened', round: 1, reason: 'One more' },
          { type: 'bidders-registered', bidders: [bidder(chosen)] },
        ]),
      )
      expect((await solids('round', file, bids(`${chosen},A,100`), '--draw', '1111111111')).stderr).toContain(
        `stands: ${DICE}`,
      )
      expect((await solids('round', file, bids(`${chosen},A,100`))).json).toMatchObject(result)
      expect((await solids('round', file, bids(`${chosen},A,200`))).json).toMatchObject({
        winners: [{ bidder: chosen }],
        lotterySum: 0,
      })
      expect((await solids('verify', file)).json.ok).toBe(true)
      expect(await reportOf(auction)).toMatch(
        new RegExp(`${DICE}.*Dice, thrown after round 1.*with ticket 0: ${chosen}`),
      )
    },
  )

  test('no seed can be slipped in, and no dice before the round has closed', async () => {
    const { file } = await publicAuction()
    expect(problemsOf(change(file, () => [{ type: 'round-opened', round: 1, seed: 'not used' }]))).toContain('seed')
    expect(
      problemsOf(change(file, (auction) => [openingOf(auction), { type: 'lottery-drawn', dice: DICE }])),
    ).toContain('Round 1 is open')
  })
})

test('under a seed that was chosen, the report says so and lists who came late', { tags: 'slow' }, async () => {
  const auction = await rowAuction(rowSetup(4, { auction: { lotterySeed: 'harmless' } }))
  await auction.round('P,A,100')
  must(change(auction.file, () => [{ type: 'bidders-registered', bidders: [bidder('Z9')] }]))
  expect(await reportOf(auction)).toMatch(
    new RegExp(`Staff chose it.*could be worked out: Z9.*${ticket('harmless', 'Z9')}`),
  )
})

test(
  'a bidder who has bid is changed only with a reason; the report lists it, also where the first release asked none',
  { tags: 'slow' },
  async () => {
    const auction = await rowAuction(rowSetup(4, { auction: { rounds: 1 } }))
    const { file } = auction
    await auction.round('P,A,100')
    const renamed = (name, reason = undefined) => ({
      type: 'bidders-registered' as const,
      bidders: [{ ...must(readRecord(file)).auction.bidders.find('P'), name }],
      reason,
    })
    expect(problemsOf(change(file, () => [renamed('A friend')]))).toContain('needs a reason')
    must(change(file, () => [renamed('Pia Smit', 'Married')]))
    appendFileSync(file, encode(PLAIN_HEADER, must(readRecord(file)).entries.at(-1).hash, [renamed('A friend')]).text)
    expect((await solids('verify', file)).json.ok).toBe(true)
    expect(await reportOf(auction)).toMatch(
      /from “Pia” to “Pia Smit”. Reason: Married.*from “Pia Smit” to “A friend”. No reason was given/,
    )
  },
)

describe('verify', () => {
  test('gives both totals of a round that was accepted without proof', async () => {
    const { file } = await rowAuction()
    must(
      change(file, (auction) => [
        openingOf(auction),
        { type: 'bids-entered', bids: [terms('P', 'A+B+C+D', 100), terms('Q', 'A+B+C+D', 150.5)] },
        { type: 'round-closed', round: 1 },
      ]),
    )
    must(
      change(file, (auction) => {
        const allocation = {
          winners: [{ bidder: 'P', lots: ['A', 'B', 'C', 'D'], rent: 10000, shaft: 'S' }],
          vacant: [],
        }
        const { objective, totalRent, lotterySum } = checkAllocation(
          marketOf(auction, auction.rounds[0]),
          allocation,
          0,
        )
        const outcome = {
          ...allocation,
          objective,
          totalRent,
          lotterySum,
          status: 'stopped',
          bound: 20000,
          fallback: 0,
          seconds: 1,
          obstacles: [],
        }
        return [
          { type: 'round-solved', round: 1, outcome },
          { type: 'stopped-solve-accepted', round: 1, reason: 'No time' },
        ]
      }),
    )
    const { json } = await solids('verify', file)
    expect(json).toMatchObject({ ok: true, unproven: [{ round: 1, recorded: 100, best: 150.5 }] })
    expect(json.notes.join()).toMatch(/100.00.*150.50/)
  })

  test('knows the fingerprints that the record had, and no other', { tags: 'slow' }, async () => {
    const { file, round } = await rowAuction()
    await round('P,A,100')
    const { fingerprint } = (await solids('status', file)).json
    await round('P,A,200')
    const { json } = await solids('verify', file, '--fingerprint', fingerprint.toLowerCase().replaceAll('-', ' '))
    expect(json).toMatchObject({ ok: true, unproven: [], fingerprints: [{ round: 1, fingerprint }, { round: 2 }] })
    for (const other of ['0000-1111-2222-3333', fingerprint.slice(0, 4)])
      expect((await solids('verify', file, '--fingerprint', other)).status).toBe(5)
  })

  test('notes a time that runs backward', async () => {
    const { file } = await rowAuction()
    vi.setSystemTime('2011-05-07T10:00:00Z')
    const written = change(file, (auction) => [openingOf(auction)])
    vi.useRealTimers()
    must(written)
    expect((await solids('verify', file)).json).toMatchObject({
      ok: true,
      notes: [expect.stringContaining('backward at entry 3')],
    })
  })
})
