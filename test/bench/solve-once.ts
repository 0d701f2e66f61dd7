// One solve of the plain model in a process of its own. Writes the model for other solvers, and one line of JSON.
import { writeFileSync } from 'node:fs'
import { runHighs } from '@main/solver/highs/integer-program'
import { valueOf } from '@main/solver/model/program'
import { auditModel } from '@main/solver/mps'
import { firstMarket, firstRoundFrom } from '../support/auctions'
import { plainProgram } from '../support/plain-model'
import { timed } from './measure'

const [out, setup, bidders, bids, fallback = '0', limit = '1e9'] = process.argv.slice(2)
const market = firstMarket(await firstRoundFrom(setup, bidders, bids))
writeFileSync(out, auditModel(market, Number(fallback)))
const { seconds, value: objective } = await timed(() => {
  const { program, goals } = plainProgram(market, Number(fallback))
  const euros = goals[0].map((cents) => cents / 100)
  const { status, choice } = runHighs(program, euros, {
    seconds: Number(limit),
    shouldStop: () => false,
    onChoice: () => {},
  })
  return status === 'optimal' ? valueOf(goals[0], choice) : null
})
console.log(JSON.stringify({ objective, seconds }))
