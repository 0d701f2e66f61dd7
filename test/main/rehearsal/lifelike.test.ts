import { expect, test } from 'vitest'
import { play, testBedOf } from '@main/rehearsal/simulate'
import { bidsOf, winnersOf } from '@shared/auction/state'
import { enteredIn } from '@shared/auction/state/round-facts'
import { NO_SEARCH_LIMITS } from '../../support/auctions'
import { solids } from '../../support/cli'
import { BENCHMARK, LAB_RULES } from '../../support/table-2'

function labAuction(rules = {}) {
  const testBed = testBedOf(
    { seed: '3', rules: { ...LAB_RULES, ...rules }, on: { values: 'solids-lab' } },
    NO_SEARCH_LIMITS,
  )
  return { ...testBed, rounds: play(testBed, 'lifelike', '3', NO_SEARCH_LIMITS).rounds }
}

const biddersIn = (round) => new Set(bidsOf(round).map(({ bidder }) => bidder)).size

test(
  'on seeds that were not fitted on, revenue is near Table 2, and falls with one round and under B1',
  { tags: 'slow' },
  async () => {
    const shareWith = async (...flags) =>
      (await solids('simulate', '--values', 'solids-lab', '--agents', 'lifelike', '--runs', '4', ...flags)).json
        .revenueShare
    const usual = await shareWith()
    expect(Math.abs(usual - BENCHMARK)).toBeLessThan(10)
    expect(await shareWith('--rounds', '1')).toBeLessThan(usual - 5)
    expect(await shareWith('--anchor', 'B1')).toBeLessThan(usual - 5)
  },
)

test('some bidders hold back for exactly as long as the rules allow', () => {
  for (const last of [2, 4]) {
    const { rounds, valuations } = labAuction({ newSpacesUntilRound: last })
    const early = biddersIn(rounds[0])
    expect(early).toBeGreaterThan(0)
    expect(biddersIn(rounds[last - 2])).toBe(early)
    expect(biddersIn(rounds[last - 1])).toBeGreaterThan(early)
    expect(biddersIn(rounds[last - 1])).toBeLessThanOrEqual(valuations.size)
  }
})

test('a winner sits still until the last round, and nobody bids more than a space is worth', () => {
  const { rounds, valuations } = labAuction()
  const raisingWinners = (i) => enteredIn(rounds[i]).filter(({ bidder }) => winnersOf(rounds[i - 1]).has(bidder))
  expect(raisingWinners(3)).toEqual([])
  expect(raisingWinners(4).length).toBeGreaterThan(0)
  for (const { bidder, space, rent } of bidsOf(rounds[4]))
    expect(rent).toBeLessThanOrEqual(valuations.get(bidder).find((wish) => wish.space === space).rent)
})

// The figures are those of the release before lifelike bidders.
test.each([
  [
    '--values solids-lab --agents 3-of-10 --feedback own',
    {
      efficiency: 83.5799331503072,
      revenueShare: 69.65645504880942,
      rounds: 5,
      winnerChanges: 27.38095238095238,
      nonMonotonicity: null,
      coordinationIndex: null,
      thresholdIndex: null,
      runs: 2,
    },
  ],
  [
    '--design rad --agents best-response',
    {
      efficiency: 74.27640830614112,
      revenueShare: 1.5963857337492635,
      rounds: 11.5,
      winnerChanges: 35,
      nonMonotonicity: 0.46898065669135236,
      coordinationIndex: 1.0789794980964544,
      thresholdIndex: null,
      runs: 2,
    },
  ],
])('the released agents give what they did: %s', { tags: 'slow' }, async (flags, means) => {
  expect((await solids('simulate', '--runs', '2', ...flags.split(' '))).json).toMatchObject(means)
})
