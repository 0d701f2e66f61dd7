// Lifelike bidders on the sample's building, beside the Solids paper's Table 4. No habit is fitted to these figures.
import { play, testBedOf } from '@main/rehearsal/simulate'
import { bidsOf, winnersOf } from '@shared/auction/state'
import { usualCrowd } from '@shared/auction/state/crowd'
import { mean } from '@shared/basics/lists'
import { NO_SEARCH_LIMITS } from '../support/auctions'
import { readJson, sample } from '../support/files'

const RUNS = 40
const setup = readJson(sample('setup.json'))
const crowd = { ...usualCrowd(setup), bidders: 114 }

const auctions = Array.from({ length: RUNS }, (_, i) => {
  const seed = `real day ${i + 1}`
  const testBed = testBedOf({ seed, rules: setup.auction, on: { setup, crowd } }, NO_SEARCH_LIMITS)
  return play(testBed, 'lifelike', seed, NO_SEARCH_LIMITS).rounds
})
const finished = auctions.filter((rounds) => rounds.at(-1).outcome.objective !== null)

const hasWonBefore = (rounds, i, bidder) => rounds.slice(0, i).some((round) => winnersOf(round).has(bidder))
const ROWS = [
  ['Bids', [528, 725, 752, 725, 725], (rounds, i) => bidsOf(rounds[i]).length],
  ['Winners', [38, 39, 43, 41, 39], (rounds, i) => winnersOf(rounds[i]).size],
  [
    'New winners',
    [38, 18, 16, 6, 4],
    (rounds, i) => [...winnersOf(rounds[i])].filter((bidder) => !hasWonBefore(rounds, i, bidder)).length,
  ],
  [
    'Total rent, indexed',
    [100, 114, 137, 141, 167],
    (rounds, i) => (100 * rounds[i].outcome.totalRent) / rounds[0].outcome.totalRent,
  ],
]

console.log(`${finished.length} of ${RUNS} auctions went ahead.\n`)
console.log('| Rounds 1 to 5 | The real day | Lifelike |\n| --- | --- | --- |')
for (const [name, real, measure] of ROWS) {
  const ours = real.map((_, i) => Math.round(mean(finished.map((rounds) => measure(rounds, i)))))
  console.log(`| ${name} | ${real.join(', ')} | ${ours.join(', ')} |`)
}
