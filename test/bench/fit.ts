// Fits the habits of lifelike bidders to the Solids paper's Table 2, by weighted least squares, one habit at a time.
import { truthfulMarket } from '@main/rehearsal/indices'
import { play, testBedOf } from '@main/rehearsal/simulate'
import { mean, minBy, sum } from '@shared/basics/lists'
import { NO_SEARCH_LIMITS } from '../support/auctions'
import { BENCHMARK, EFFECTS, LAB_RULES } from '../support/table-2'

const SEEDS = Array.from({ length: 40 }, (_, i) => `fit ${i + 1}`)
/** Some bid in round 1, as on the real day, and nobody gives up the whole margin, since that earns nothing. */
const GRID = {
  holdingBack: [0, 0.25, 0.5, 0.75],
  blind: [0.3, 0.4, 0.5, 0.6, 0.7, 0.8],
  winning: [0.5, 0.7, 0.8, 0.9, 0.95],
  losing: [0.5, 0.7, 0.8, 0.9, 0.95],
}
/** The paper gives no standard error for its benchmark, so that counts as the effects do. */
const BENCHMARK_ERROR = 5

const testBedsUnder = (rules) =>
  SEEDS.map((seed) =>
    testBedOf({ seed, rules: { ...LAB_RULES, ...rules }, on: { values: 'solids-lab' } }, NO_SEARCH_LIMITS),
  )
const usualBeds = testBedsUnder({})
const otherBeds = EFFECTS.map(({ rules }) => testBedsUnder(rules))
const bestValues = usualBeds.map((testBed) => testBed.solve(truthfulMarket(testBed)).totalRent)

function shareIn(testBeds, habits) {
  const rents = testBeds.map((testBed, i) => play(testBed, 'lifelike', SEEDS[i], NO_SEARCH_LIMITS, habits))
  return mean(rents.map(({ rounds }, i) => (100 * rounds.at(-1).outcome.totalRent) / bestValues[i]))
}

const misfits = new Map()
function misfitOf(habits) {
  const key = JSON.stringify(habits)
  if (misfits.has(key)) return misfits.get(key)
  const usual = shareIn(usualBeds, habits)
  const effects = otherBeds.map((testBeds) => shareIn(testBeds, habits) - usual)
  const misfit =
    ((usual - BENCHMARK) / BENCHMARK_ERROR) ** 2 +
    sum(EFFECTS.entries(), ([i, { effect, error }]) => ((effects[i] - effect) / error) ** 2)
  console.log(key, [usual, ...effects].map((value) => value.toFixed(1)).join(' '), `misfit ${misfit.toFixed(2)}`)
  misfits.set(key, misfit)
  return misfit
}

let best = { holdingBack: 0.5, blind: 0.5, winning: 0.8, losing: 0.9 }
for (let before; before !== JSON.stringify(best);) {
  before = JSON.stringify(best)
  for (const [habit, values] of Object.entries(GRID))
    best = minBy(
      values.map((value) => ({ ...best, [habit]: value })),
      misfitOf,
    )
}
console.log('The best fit:', best)
