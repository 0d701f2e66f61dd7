// The solver in its own thread.
import { expect, test } from 'vitest'
import { runJob, solveMarket } from '@main/jobs/run-job'
import { outcomeFaults } from '@shared/allocation/check'
import { firstMarket, firstRoundFrom, generate, must, problemsOf } from '../../support/auctions'

test(
  'a search that is cancelled gives its best allocation and a bound above the optimum',
  { tags: 'slow' },
  async () => {
    const market = firstMarket(await firstRoundFrom(...generate('--bidders 1000 --bids 20')))
    const stopper = new AbortController()
    const outcome = must(
      await solveMarket(market, {
        signal: stopper.signal,
        onProgress: ({ best, bound }) => best && bound && stopper.abort(),
      }),
    )
    expect(outcome.status).toBe('stopped')
    expect(outcome.objective).toBeGreaterThan(0)
    expect(outcome.bound).toBeGreaterThanOrEqual(10904700)
    expect(outcomeFaults(market, outcome)).toEqual([])
  },
)

test('a solver that dies is a message, not a crash', async () => {
  expect(problemsOf(await runJob('round', null, {}, () => null))).toContain('The solver stopped unexpectedly')
})
