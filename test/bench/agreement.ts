// Random auctions, solved by our search and by the plain model. Arguments: first seed, count. Every other one is on a
// ring or a deep floor with tight shafts, with the vacancy relaxed; one in twenty-five is middle-sized.
import { isDeepStrictEqual } from 'node:util'
import { solveAllocation } from '@main/solver/solve-round'
import { NO_SEARCH_LIMITS } from '../support/auctions'
import { middleMarket } from '../support/middle-auctions'
import { plainTotals } from '../support/plain-model'
import { completionFails, shapedMarket } from '../support/shaped-auctions'
import { smallMarket } from '../support/small-auctions'

function marketFor(seed) {
  if (seed % 2 === 1) return shapedMarket(seed, seed % 50 === 1 ? 'large' : 'small')
  return seed % 50 === 0 ? middleMarket(seed) : smallMarket(seed)
}

const [first = 100_000, count = 10_000] = process.argv.slice(2).map(Number)
const differing = []
let feasible = 0
let failed = 0
for (let seed = first; seed < first + count; seed++) {
  const market = marketFor(seed)
  const engine = seed % 2 === 1 ? 'relaxed' : undefined
  const outcome = solveAllocation(market, { ...NO_SEARCH_LIMITS, engine })
  const { objective, totalRent, lotterySum } = outcome
  if (objective !== null) feasible++
  if (engine && completionFails(market, outcome)) failed++
  if (!isDeepStrictEqual({ objective, totalRent, lotterySum }, plainTotals(market))) differing.push(seed)
}
console.log(`${count} auctions, ${feasible} with an allocation, ${failed} in which a completion failed`)
console.log(`${differing.length} differ: ${differing.join(' ')}`)
process.exitCode = differing.length > 0 ? 1 : 0
