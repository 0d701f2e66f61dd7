import { expect, test } from 'vitest'
import { replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { adviceFor } from '@shared/explanation/advice'
import { say } from '@shared/messages'
import { bidder, firstRound, rowSetup, settle, terms } from '../../support/auctions'

const played = (auction = {}) =>
  settle(
    firstRound(
      rowSetup(2, {
        bidderTypes: [{ id: 'home', maxRent: 650 }, { id: 'firm' }],
        auction: { activityRule: 'raise-or-freeze', incrementPerM2: 1, ...auction },
      }),
      [bidder('P'), bidder('R', { type: 'firm' })],
      [terms('P', 'A', 500), terms('R', 'A', 600)],
    ),
  )
const advice = (auction, level, round = auction.rounds.findLast(({ outcome }) => outcome)) =>
  adviceFor(auction, round, { ...terms('P', 'A', 500), won: false, winningLevel: level })
    .map((text) => say('en', text))
    .join(' ')
    .replaceAll('\u00a0', ' ')

test('a loser is told what can be done now, and nothing that the rules forbid', () => {
  const first = played({ newSpacesUntilRound: 2 })
  expect(advice(first, 60_000)).toBe('In round 2 you can raise this bid. Bid at least € 550.00, or it freezes.')
  expect(advice(first, 70_000)).toMatch(/only if other bids change.*another space/)
  expect(advice(played({ newSpacesUntilRound: 1 }), null)).toMatch(/will not help.*other bids/)
  expect(advice(played({ rounds: 1 }), 60_000)).toContain('we may offer it to you')

  const second = settle(replay([openingOf(first)], first))
  expect(advice(second, 60_000)).toContain('frozen')
  expect(advice(second, 60_000, second.rounds[0])).toContain('Another round has been held')
  const struck = replay([{ type: 'bid-amended', bidder: 'P', lots: ['A'], rent: null, reason: 'Never made' }], first)
  expect(advice(struck, 60_000)).toMatch(/is struck\.$/)
})
