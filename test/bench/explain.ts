// Answers about round 1 of the sample, each beside a solve of that round.
import { explain } from '@main/studies/explain'
import { isWon, solvedRoundOf } from '@main/studies/forcing'
import { solveRound } from '@main/studies/payments'
import { ruleCosts } from '@main/studies/rule-costs'
import { firstMarket, NO_SEARCH_LIMITS, playSample } from '../support/auctions'
import { percentile, timed } from './measure'

const market = firstMarket(await playSample(1))
const solve = await timed(() => solveRound(market, NO_SEARCH_LIMITS))
const round = solvedRoundOf(market, solve.value)
const say = (what, seconds) =>
  console.log(`${what}: ${seconds.toFixed(1)} s, ${(seconds / solve.seconds).toFixed(1)} solves`)
say('The round', solve.seconds)

const answers = []
for (const bid of market.bids.filter((each, i) => i % 12 === 0 && !isWon(round, each)))
  answers.push((await timed(() => explain(round, bid, NO_SEARCH_LIMITS))).seconds)
say(`One answer, median of ${answers.length}`, percentile(answers, 0.5))
say('One answer, 90th percentile', percentile(answers, 0.9))
say('One answer, slowest', Math.max(...answers))
say('What each rule costs', (await timed(() => ruleCosts(round, NO_SEARCH_LIMITS, () => {}))).seconds)
