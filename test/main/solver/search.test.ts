// The search leaves much out. Here it must agree with trying everything, and with the papers' plain model.
import loadHighs from 'highs'
import { expect, test } from 'vitest'
import { auditModel } from '@main/solver/mps'
import { solveRound } from '@main/studies/payments'
import { divide } from '@shared/building/divisions'
import { lotIds } from '@shared/building/space'
import { spacesOf } from '@shared/building/valid-spaces'
import {
  bidder,
  firstMarket,
  firstRound,
  firstRoundFrom,
  generate,
  gridSetup,
  NO_SEARCH_LIMITS,
  rowSetup,
  terms,
} from '../../support/auctions'
import { bruteForce } from '../../support/brute-force'
import { middleMarket } from '../../support/middle-auctions'
import { plainTotals } from '../../support/plain-model'
import { seeded, smallMarket } from '../../support/small-auctions'

const ENGINES = [undefined, 'highs', 'relaxed'] as const

test('random middle-sized auctions give what the plain model gives', () => {
  // Seed 37 trips HiGHS's presolve.
  for (let seed = 31; seed <= 40; seed++) {
    const market = middleMarket(seed)
    const totals = plainTotals(market)
    const best = { ...totals, status: totals.objective === null ? 'infeasible' : 'optimal' }
    for (const engine of ENGINES)
      expect(solveRound(market, { ...NO_SEARCH_LIMITS, engine }), `seed ${seed}`).toMatchObject(best)
  }
})

test('crowds of equal bids give what brute force gives', () => {
  for (let seed = 1; seed <= 60; seed++) {
    const market = smallMarket(seed, { crowd: 25 })
    expect(solveRound(market, { ...NO_SEARCH_LIMITS, engine: ENGINES[seed % 3] }), `seed ${seed}`).toMatchObject(
      bruteForce(market),
    )
  }
})

test('a crowd that is too small for all the spaces it wants is not counted twice', () => {
  const ids = [...'PQRSTU']
  const bids = ids.flatMap((id) => [...'ABCDEFGH'].map((lot) => terms(id, lot, 650)))
  const market = firstMarket(
    firstRound(
      rowSetup(8),
      [...ids, 'Z'].map((id) => bidder(id)),
      [...bids, terms('Z', 'A', 5)],
    ),
  )
  expect(solveRound(market, NO_SEARCH_LIMITS)).toMatchObject({ ...plainTotals(market), objective: 390_500 })
})

test('a start from another allocation changes no total', () => {
  for (let seed = 1; seed <= 100; seed++) {
    const market = smallMarket(seed)
    const previous = solveRound({ ...market, bids: market.bids.filter((_, i) => i % 2) }, NO_SEARCH_LIMITS)
    expect(solveRound({ ...market, previous }, NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(bruteForce(market))
  }
})

test('a floor with too many divisions to list gives what the plain model gives', () => {
  const { between, pick } = seeded(1)
  const bidders = Array.from({ length: 40 }, (_, i) => bidder(`B${i}`))
  const setup = gridSetup(12, 12)
  const { building } = firstRound(setup, bidders)
  const spaces = spacesOf(building).slice(0, 60)
  const bids = bidders.flatMap(({ id }) =>
    [1, 2, 3].map(() => terms(id, lotIds(pick(spaces)).join('+'), between(1, 9))),
  )
  const market = firstMarket(firstRound(setup, bidders, bids))
  expect(divide(building.freeLots, spacesOf(building))).toBeNull()
  expect(solveRound(market, NO_SEARCH_LIMITS)).toMatchObject(plainTotals(market))
})

test.each(['--bidders 90 --bids 4 --seed 11', '--bidders 200 --bids 3 --capacity 70 --seed 13'])(
  'the middle-sized auction %s gives what the plain model gives',
  async (args) => {
    const market = firstMarket(await firstRoundFrom(...generate(args)))
    const outcome = solveRound(market, NO_SEARCH_LIMITS)
    expect(outcome).toMatchObject(plainTotals(market, outcome.fallback))
  },
)

test('the MPS export, read back, has minus the objective as its minimum, and names each column', async () => {
  const market = firstMarket(
    firstRound(
      rowSetup(3),
      [bidder('P\nENDATA'), bidder('Q')],
      [terms('P\nENDATA', 'A+B', 10.01), terms('Q', 'B+C', 10)],
    ),
  )
  const text = auditModel(market, 0)
  const model = (await loadHighs()).createModel()
  model.options.set({ output_flag: false })
  model.readModel({ format: 'mps', data: text })
  model.run()
  expect(model.getObjectiveValue()).toBe(-1001)
  expect(text).toMatch(/'INTORG'[^]*\* c0: bidder P ENDATA, A\+B, shaft S\n/)
  model.dispose()
})

test('no bound on the way is below the optimum, where most rents are round and a few are not', () => {
  for (let seed = 1; seed <= 150; seed++) {
    const { between, random } = seeded(seed)
    const small = smallMarket(seed)
    const rentOf = ({ lots }) => 100_000 * lots.length + 1000 * between(0, 6) - (random(0.15) ? between(1, 999) : 0)
    const market = { ...small, fallbacks: [], bids: small.bids.map((bid) => ({ ...bid, rent: rentOf(bid.space) })) }
    const best = bruteForce(market)
    const bounds = []
    expect(
      solveRound(market, NO_SEARCH_LIMITS, ({ bound }) => bounds.push(bound ?? Infinity)),
      `seed ${seed}`,
    ).toMatchObject(best)
    expect(Math.min(...bounds), `seed ${seed}`).toBeGreaterThanOrEqual(best.objective ?? 0)
  }
})
