// The search leaves much out. On six lots it must agree with trying everything.
import { expect, test } from 'vitest'
import { LagrangianBound } from '@main/solver/search/bound'
import { graphOf } from '@main/solver/search/graph'
import { solvedRoot } from '@main/solver/search/root'
import { solveRound } from '@main/studies/payments'
import { NO_SEARCH_LIMITS } from '../../support/auctions'
import { bruteForce, RULES, rulesWithoutEffect } from '../../support/brute-force'
import { seeded, smallMarket } from '../../support/small-auctions'
import { oncePerSeed, plainProblemOf } from './fixtures'

const smallCase = oncePerSeed((seed) => {
  const market = smallMarket(seed)
  return { market, best: bruteForce(market), outcome: solveRound(market, NO_SEARCH_LIMITS) }
})

// long-runs.test.ts goes on from the last seed.
test('the search, with exact and with relaxed vacancy, and HiGHS give what brute force gives', { tags: 'slow' }, () => {
  for (let seed = 1; seed <= 100; seed++) {
    const { market, best, outcome } = smallCase(seed)
    expect(outcome, `seed ${seed}`).toMatchObject(best)
    const engine = seed % 6 === 0 ? 'highs' : 'relaxed'
    expect(solveRound(market, { ...NO_SEARCH_LIMITS, engine }), `seed ${seed}`).toMatchObject(best)
  }
})

test('every rule changes the outcome of some of those auctions', () => {
  const cases = Array.from({ length: 100 }, (_, i) => smallCase(i + 1))
  expect(rulesWithoutEffect(RULES, cases)).toEqual([])
})

test('they agree at totals of a million euros, where a cent decides', () => {
  for (let seed = 1; seed <= 60; seed++) {
    const market = smallMarket(seed, { base: 170_000 })
    expect(solveRound(market, NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(bruteForce(market))
  }
})

test('crowds of equal bids give what brute force gives', () => {
  for (let seed = 1; seed <= 18; seed++) {
    const market = smallMarket(seed, { crowd: 25 })
    const engine = [undefined, 'highs', 'relaxed'][seed % 3]
    expect(solveRound(market, { ...NO_SEARCH_LIMITS, engine }), `seed ${seed}`).toMatchObject(bruteForce(market))
  }
})

test('the whole allocation, shafts and vacancies too, is the same in any order of bids', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const { market, outcome } = smallCase(seed)
    const reversed = solveRound({ ...market, bids: market.bids.toReversed() }, NO_SEARCH_LIMITS)
    expect(reversed, `seed ${seed}`).toMatchObject({ winners: outcome.winners, vacant: outcome.vacant })
  }
})

test('a start from another allocation changes no total', () => {
  for (let seed = 1; seed <= 50; seed++) {
    const { market, best } = smallCase(seed)
    const previous = solveRound({ ...market, bids: market.bids.filter((_, i) => i % 2) }, NO_SEARCH_LIMITS)
    expect(solveRound({ ...market, previous }, NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(best)
  }
})

test('no bound on the way is below the optimum, where most rents are round and a few are not', () => {
  for (let seed = 1; seed <= 50; seed++) {
    const { between, random } = seeded(seed)
    const small = smallCase(seed).market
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

test('at any prices, with or without the graph, narrowing keeps each bid that can reach the target', () => {
  const seen = { kept: 0, closed: 0 }
  for (let seed = 1; seed <= 80; seed++) {
    const { between } = seeded(seed)
    const market = { ...smallCase(seed).market, fallbacks: [] }
    const best = bruteForce(market).objective
    if (best === null) continue
    const { variables, problem: uncut } = plainProblemOf(market)
    const { problem, simplex } = solvedRoot(uncut, () => false)
    const { basis } = simplex
    for (const row of basis.rows.slice(0, basis.size))
      basis.reduced[basis.columns + row] += (seed % 3) * between(-9, 9) * 0.01
    const graph = graphOf(market.building, seed % 2 ? problem.spaces : [])
    const steps = Int32Array.from(graph.from.keys())
    const bound = new LagrangianBound(problem, graph)
    expect(bound.of(basis, steps), `seed ${seed}`).toBeGreaterThanOrEqual(best)
    const target = 0.9 * best
    const { columns } = bound.narrowed({ columns: basis.open, steps }, target)
    for (const bid of market.bids) {
      const isKept = columns.some((column) => variables[column].tenant?.bid === bid)
      if (!isKept) expect(bruteForce(market, '', bid).objective ?? -Infinity, `seed ${seed}`).toBeLessThan(target)
      seen[isKept ? 'kept' : 'closed']++
    }
  }
  expect(Math.min(seen.kept, seen.closed)).toBeGreaterThan(50)
})
