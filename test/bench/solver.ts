// Our whole solve beside the papers' plain model in HiGHS and in CBC. Arguments pick rows by their text.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { solveRound } from '@main/studies/payments'
import { marketOf } from '@shared/auction/designs/market'
import { generate, NO_SEARCH_LIMITS, playSample } from '../support/auctions'
import { hasCbc, solveInCbc } from '../support/cbc'
import { scratch } from '../support/files'
import { timed } from './measure'

const CBC_SECONDS = 20
const ROWS = [
  ['--bidders 114 --bids 8', 3],
  ['--bidders 150 --bids 6', 3],
  ['--bidders 500 --bids 6', 3],
  ['--bidders 500 --bids 6 --capacity 70', 3],
  ['--bidders 1000 --bids 6', 3],
  ['--bidders 2000 --bids 6', 3],
  ['--bidders 1000 --bids 20', 3],
  ['--bidders 500 --bids 40', 3],
  ['--bidders 1200 --bids 6 --storeys 10', 3],
  ['--bidders 2500 --bids 40', 1],
]
const picked = (name) => process.argv.length === 2 || process.argv.slice(2).some((part) => name.includes(part))
const mean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
const s = (seconds) => seconds.toFixed(1)
const mps = scratch().path('model.mps')
const once = (way, files) =>
  JSON.parse(
    execFileSync(process.execPath, ['--import', 'tsx', join(import.meta.dirname, 'solve-once.ts'), way, mps, ...files]),
  )

async function compare(args) {
  const files = generate(args)
  const [ours, plain] = [once('ours', files), once('plain', files)]
  const cbc = hasCbc ? (once('mps', files), await timed(() => solveInCbc(mps, CBC_SECONDS))) : null
  if (ours.objective !== plain.objective || (cbc?.value ?? ours.objective) !== ours.objective)
    throw new Error(`${args}: ours ${ours.objective}, plain ${plain.objective}, CBC ${cbc?.value}`)
  const { bound, first, total = ours.seconds } = ours.at
  console.error(
    `${args}: ${s(ours.seconds)} s (bound ${s(bound)}, first ${s(first)}, total ${s(total)}), plain ${s(plain.seconds)} s, CBC ${cbc?.value ? s(cbc.seconds) : '–'}`,
  )
  return { ours, plain, cbc, bound, first, total, ratio: plain.seconds / ours.seconds }
}

if (!hasCbc) console.log('CBC is not installed, so its column is empty.')
const table = [
  '| Auction | Ours, s | Bound at | First allocation at (worst) | Total proven at | Peak MB | Plain HiGHS, s | Ratio (worst) | CBC, s |',
  '| --- | --- | --- | --- | --- | --- | --- | --- | --- |',
]
const ratios = []
for (const [args, seeds] of ROWS.filter(([name]) => picked(name))) {
  const runs = []
  for (let seed = 1; seed <= seeds; seed++) runs.push(await compare(`${args} --seed ${seed}`))
  const typical = (of) => s(mean(runs.map(of)))
  const cbc = !hasCbc ? '' : `${runs.every((run) => run.cbc.value) ? '' : 'over '}${typical((run) => run.cbc.seconds)}`
  ratios.push(mean(runs.map((run) => run.ratio)))
  const cells = [
    `\`${args}\``,
    typical((run) => run.ours.seconds),
    typical((run) => run.bound),
    `${typical((run) => run.first)} (${s(Math.max(...runs.map((run) => run.first)))})`,
    typical((run) => run.total),
    Math.round(Math.max(...runs.map((run) => run.ours.megabytes))),
    typical((run) => run.plain.seconds),
    `${s(ratios.at(-1))}× (${s(Math.min(...runs.map((run) => run.ratio)))}×)`,
    cbc,
  ]
  table.push(`| ${cells.join(' | ')} |`)
}
if (ratios.length > 0) console.log(`${table.join('\n')}\n\nGeometric mean of the ratios: ${s(mean(ratios))}×`)

if (picked('sample')) {
  const auction = await playSample(5)
  for (const round of auction.rounds.slice(1)) {
    const market = marketOf(auction, round)
    const [cold, warm] = [null, market.previous].map(
      (previous) => solveRound({ ...market, previous }, NO_SEARCH_LIMITS).seconds,
    )
    console.log(
      `Sample, round ${round.number}: ${warm.toFixed(2)} s from the round before, ${cold.toFixed(2)} s from nothing`,
    )
  }
}
