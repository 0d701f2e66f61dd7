// The regression of the Solids paper's Table 2: revenue as a share of the best allocation's value, in percent.
import { rowSetup } from './auctions'

/** Five rounds, A2, B2 and F2, for nine bidders. */
export const BENCHMARK = 84.01 + 9 * 1.37

export const EFFECTS = [
  {
    name: '1 round',
    flags: ['--rounds', '1'],
    rules: { rounds: 1, newSpacesUntilRound: 1 },
    effect: -17.81,
    error: 5.57,
  },
  {
    name: '8 rounds',
    flags: ['--rounds', '8'],
    rules: { rounds: 8, newSpacesUntilRound: 4 },
    effect: -5.98,
    error: 4.47,
  },
  { name: 'A1', flags: ['--activity', 'none'], rules: { activityRule: 'none' }, effect: -6.57, error: 4.6 },
  { name: 'B1', flags: ['--anchor', 'B1'], rules: { newSpacesUntilRound: 5 }, effect: -11.82, error: 5.95 },
  { name: 'B3', flags: ['--anchor', 'B3'], rules: { newSpacesUntilRound: 1 }, effect: -7.85, error: 5.3 },
  { name: 'F1', flags: ['--feedback', 'own'], rules: { feedback: 'own' }, effect: 1.32, error: 4.87 },
]

export const LAB_RULES = rowSetup(1, {
  auction: {
    rounds: 5,
    reservePerM2: 6,
    incrementPerM2: 0.5,
    activityRule: 'raise-or-freeze',
    newSpacesUntilRound: 2,
    maxSpacesPerBidder: 8,
    feedback: 'allocation',
  },
}).auction
