// Our whole command beside the papers' plain model in HiGHS's WebAssembly, in native HiGHS and in CBC.
// Arguments pick rows by their text. SEEDS lists the seeds, and EARLIER may name the cli.js of another build to time too.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { generate, sampleAuction } from '../support/auctions'
import { hasCbc, solveInCbc } from '../support/cbc'
import { CLI, solids } from '../support/cli'
import { sample, scratch } from '../support/files'
import { hasNativeHighs, solveInNativeHighs } from '../support/native-highs'
import { timed } from './measure'

const NATIVE_SECONDS = 20
const SEEDS = (process.env.SEEDS ?? '31 32').split(' ')
const ROWS = [
  '--bidders 114 --bids 8',
  '--bidders 150 --bids 6 --plan 2',
  '--bidders 500 --bids 6',
  '--bidders 500 --bids 6 --capacity 70',
  '--bidders 1000 --bids 6',
  '--bidders 1500 --bids 6',
  '--bidders 2000 --bids 6',
  '--bidders 1000 --bids 20',
  '--bidders 500 --bids 40',
  '--bidders 1200 --bids 6 --storeys 10',
  '--bidders 2500 --bids 40',
]
const picked = (name) => process.argv.length === 2 || process.argv.slice(2).some((part) => name.endsWith(part))
const mean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
const s = (seconds) => seconds.toFixed(1)
const mps = scratch().path('model.mps')
const node = (...args) =>
  JSON.parse(String(execFileSync(process.execPath, args, { maxBuffer: 1e9, stdio: ['ignore', 'pipe', 'ignore'] })))
const once = (way, files) => node('--import', 'tsx', join(import.meta.dirname, 'solve-once.ts'), way, mps, ...files)
const command = (cli, [setup, bidders, bids]) =>
  timed(() => Math.round(100 * node(cli, 'solve', setup, '--bidders', bidders, '--bids', bids, '--json').objective))

const RIVALS = [
  ['Native HiGHS', hasNativeHighs, () => timed(() => solveInNativeHighs(mps, NATIVE_SECONDS))],
  ['CBC', hasCbc, () => timed(() => solveInCbc(mps, NATIVE_SECONDS))],
  ['Earlier build', process.env.EARLIER, (files) => command(process.env.EARLIER, files)],
] as const
for (const [name, isThere] of RIVALS) if (!isThere) console.log(`${name} is not at hand, so it has no column.`)
const rivals = RIVALS.filter(([, isThere]) => isThere)

async function compare(args) {
  const files = generate(args)
  const [whole, ours, plain] = [await command(CLI, files), once('ours', files), once('plain', files)]
  const others = []
  for (const [, , run] of rivals) others.push(await run(files))
  const totals = [whole.value, ours.objective, ...others.map(({ value }) => value ?? plain.objective)]
  if (totals.some((total) => total !== plain.objective))
    throw new Error(`${args}: ${totals} against ${plain.objective}`)
  console.error(`${args}: ${[whole, plain, ...others].map(({ seconds }) => s(seconds)).join(' ')}`)
  return { whole, ours, plain, others, ratio: plain.seconds / whole.seconds }
}

const row = (cells) => console.log(`| ${cells.join(' | ')} |`)
const titles = [
  'Auction',
  'Command, s',
  'Peak MB',
  'First allocation, in plain solves',
  'Plain, s',
  'Ratio (worst)',
  ...rivals.map(([name]) => `${name}, s`),
]
row(titles)
row(titles.map(() => '---'))
const all = []
for (const args of ROWS.filter(picked)) {
  const runs = []
  for (const seed of SEEDS) runs.push(await compare(`${args} --seed ${seed}`))
  all.push(...runs)
  const typical = (of) => mean(runs.map(of))
  row([
    `\`${args}\``,
    s(typical(({ whole }) => whole.seconds)),
    Math.round(Math.max(...runs.map(({ ours }) => ours.megabytes))),
    typical(({ ours, plain }) => ours.first / plain.seconds).toFixed(2),
    s(typical(({ plain }) => plain.seconds)),
    `${s(typical(({ ratio }) => ratio))}× (${s(Math.min(...runs.map(({ ratio }) => ratio)))}×)`,
    ...rivals.map(
      (_, i) =>
        (runs.every(({ others }) => others[i].value) ? '' : 'over ') + s(typical(({ others }) => others[i].seconds)),
    ),
  ])
}
if (all.length > 0) {
  const against = rivals.map(
    ([name], i) => `${name} ${s(mean(all.map(({ others, whole }) => others[i].seconds / whole.seconds)))}×`,
  )
  console.log(`\nGeometric means: plain ${s(mean(all.map(({ ratio }) => ratio)))}×; ${against.join('; ')}`)
}

if (picked('levels')) {
  const { file } = await sampleAuction()
  await solids('round', file, sample('round-1.csv'))
  const plain = once('plain', ['setup.json', 'bidders.csv', 'round-1.csv'].map(sample))
  const { seconds } = await timed(() => solids('levels', file))
  console.log(`Every level of the sample's first round: ${s(seconds)} s, ${s(seconds / plain.seconds)} plain solves`)
}
