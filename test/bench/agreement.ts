// Random auctions, one in fifty of them middle-sized, solved by our search and by the plain model. Arguments: first seed, count.
import { isDeepStrictEqual } from 'node:util'
import { solveAllocation } from '@main/solver/solve-round'
import { NO_SEARCH_LIMITS } from '../support/auctions'
import { middleMarket } from '../support/middle-auctions'
import { plainTotals } from '../support/plain-model'
import { smallMarket } from '../support/small-auctions'

const [first = 100_000, count = 10_000] = process.argv.slice(2).map(Number)
const differing = []
let feasible = 0
for (let seed = first; seed < first + count; seed++) {
  const market = (seed % 50 === 0 ? middleMarket : smallMarket)(seed)
  const { objective, totalRent, lotterySum } = solveAllocation(market, NO_SEARCH_LIMITS)
  if (objective !== null) feasible++
  if (!isDeepStrictEqual({ objective, totalRent, lotterySum }, plainTotals(market))) differing.push(seed)
}
console.log(`${count} auctions, ${feasible} with an allocation; ${differing.length} differ: ${differing.join(' ')}`)
process.exitCode = differing.length > 0 ? 1 : 0
