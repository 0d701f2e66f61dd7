// One solve in a process of its own, so that its peak memory is its own. Writes one line of JSON.
import { writeFileSync } from 'node:fs'
import { runHighs } from '@main/solver/highs/integer-program'
import { modelOf } from '@main/solver/model'
import { valueOf } from '@main/solver/model/program'
import { auditModel } from '@main/solver/mps'
import { solveRound } from '@main/studies/payments'
import { firstMarket, firstRoundFrom, NO_SEARCH_LIMITS } from '../support/auctions'

const [way, out, setup, bidders, bids] = process.argv.slice(2)
const market = firstMarket(await firstRoundFrom(setup, bidders, bids))
if (way === 'plain') writeFileSync(out, auditModel(market, 0))
const started = performance.now()
const now = () => (performance.now() - started) / 1000

const ways = {
  ours: () => {
    let first
    const { objective } = solveRound(market, NO_SEARCH_LIMITS, ({ best }) => void (best && (first ??= now())))
    return { objective, first }
  },
  plain: () => {
    const { program, goals } = modelOf(market)
    const euros = goals.objective.map((cents) => cents / 100)
    const { choice } = runHighs(program, euros, { seconds: 1e9, shouldStop: () => false, onChoice: () => {} })
    return { objective: valueOf(goals.objective, choice) }
  },
}
console.log(JSON.stringify({ ...ways[way](), seconds: now(), megabytes: process.resourceUsage().maxRSS / 1024 }))
