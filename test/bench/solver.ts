// Our whole command beside the papers' plain model in HiGHS's WebAssembly, in native HiGHS and in CBC.
// Arguments pick rows by the end of their text, or a group by its name. SEEDS lists the seeds, LEVELS=1 adds every level
// of each row's first auction, and EARLIER may name the cli.js of another build to time too.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { generate } from '../support/auctions'
import { generateCapped } from '../support/capped-auctions'
import { hasCbc, solveInCbc } from '../support/cbc'
import { CLI, solids } from '../support/cli'
import { fixture, sample, scratch } from '../support/files'
import { hasNativeHighs, solveInNativeHighs } from '../support/native-highs'
import { timed } from './measure'

const NATIVE_SECONDS = 12
const PLAIN_SECONDS = Number(process.env.PLAIN_SECONDS ?? 300)
const SEEDS = (process.env.SEEDS ?? '31 32 33 34 35').split(' ')
const GROUPS = {
  sample: ['sample'],
  shapes: ['warehouse', 'factory', 'courtyard', 'barracks', 'offices'].map((shape) => `--shape ${shape}`),
  hard: ['--shape tower', '--bidders 500 --bids 6 --capacity 70', '--shape barracks --capacity 70'],
  solid: ['--bidders 114 --bids 8', '--bidders 500 --bids 6', '--bidders 1500 --bids 6'],
  queue: ['the queue case', 'queue --bidders 1500 --bids 6'],
  large: ['--bidders 1000 --bids 20', '--bidders 1200 --bids 6 --storeys 10', '--bidders 2500 --bids 40'],
}
const wanted = process.argv.slice(2)
const isPicked = (group, row) => wanted.length === 0 || wanted.some((part) => part === group || row.endsWith(part))
const mean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
const s = (seconds) => seconds.toFixed(1)
const mps = scratch().path('model.mps')

const TELLS_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))'
function node(...args) {
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', TELLS_PEAK, ...args], { maxBuffer: 1e9 })
  return { ...JSON.parse(String(stdout)), megabytes: Number(String(stderr).split('peak').at(-1)) / 1024 }
}
const inPlain = (files, fallback) =>
  node('--import', 'tsx', join(import.meta.dirname, 'solve-once.ts'), mps, ...files, fallback, PLAIN_SECONDS)
const command = (cli, [setup, bidders, bids]) =>
  node(cli, 'solve', setup, '--bidders', bidders, '--bids', bids, '--json')
const centsOf = ({ objective }) => Math.round(100 * objective)

const RIVALS = [
  ['Native HiGHS', hasNativeHighs, () => solveInNativeHighs(mps, NATIVE_SECONDS)],
  ['CBC', hasCbc, () => solveInCbc(mps, NATIVE_SECONDS)],
  ['Earlier build', process.env.EARLIER, (files) => centsOf(command(process.env.EARLIER, files))],
] as const
for (const [name, isThere] of RIVALS) if (!isThere) console.log(`${name} is not at hand, so it has no column.`)
const rivals = RIVALS.filter(([, isThere]) => isThere)

async function levelsOf([setup, bidders, bids]) {
  const file = scratch().path('levels.solids')
  await solids('new', file, '--setup', setup, '--bidders', bidders)
  await solids('round', file, bids)
  const { seconds, value } = await timed(() => solids('levels', file))
  if (value.status !== 0) throw new Error(value.stderr)
  return seconds
}

const FIXED_FILES = {
  sample: ['setup.json', 'bidders.csv', 'round-1.csv'].map(sample),
  'the queue case': ['setup.json', 'bidders.csv', 'bids.csv'].map((name) => fixture(`queue/${name}`)),
}

function filesOf(args, seed) {
  if (args.startsWith('queue ')) return generateCapped(args.slice('queue '.length), seed)
  return FIXED_FILES[args] ?? generate(`${args} --seed ${seed}`)
}

/** The others are given the fallback that ours had to find. One that ran out of time has no total. */
async function compare(args, seed) {
  const files = filesOf(args, seed)
  const whole = await timed(() => command(CLI, files))
  const plain = inPlain(files, whole.value.fallback)
  const others = []
  for (const [, , run] of rivals) others.push(await timed(() => run(files)))
  const totals = [plain.objective, ...others.map(({ value }) => value)].filter((total) => total !== null)
  if (whole.value.status !== 'optimal' || totals.some((total) => total !== centsOf(whole.value)))
    throw new Error(`${args}: ${centsOf(whole.value)} against ${totals}`)
  const levels = process.env.LEVELS && seed === SEEDS[0] ? await levelsOf(files) : null
  const times = [whole, plain, ...others].map(({ seconds }) => s(seconds))
  console.error(`${args}, seed ${seed}, fallback ${whole.value.fallback}: ${times.join(' ')}`)
  return { whole, plain, others, levels, ratio: plain.seconds / whole.seconds }
}

const row = (cells) => console.log(`| ${cells.join(' | ')} |`)
const titles = [
  'Auction',
  'Command, s',
  'Peak MB',
  'Plain, s',
  'Ratio (worst)',
  ...rivals.map(([name]) => `${name}, s`),
]
if (process.env.LEVELS) titles.push('Every level, in plain solves')
row(titles)
row(titles.map(() => '---'))
const means = []
for (const [group, rows] of Object.entries(GROUPS)) {
  const all = []
  for (const args of rows.filter((each) => isPicked(group, each))) {
    const runs = []
    for (const seed of FIXED_FILES[args] ? SEEDS.slice(0, 1) : SEEDS) runs.push(await compare(args, seed))
    all.push(...runs)
    const typical = (of) => s(mean(runs.map(of)))
    const over = (isDone) => (runs.every(isDone) ? '' : 'over ')
    const plainIsOver = over(({ plain }) => plain.objective !== null)
    row([
      `\`${args}\``,
      typical(({ whole }) => whole.seconds),
      Math.round(Math.max(...runs.map(({ whole }) => whole.value.megabytes))),
      plainIsOver + typical(({ plain }) => plain.seconds),
      `${plainIsOver}${typical(({ ratio }) => ratio)}× (${s(Math.min(...runs.map(({ ratio }) => ratio)))}×)`,
      ...rivals.map((_, i) => over(({ others }) => others[i].value) + typical(({ others }) => others[i].seconds)),
      ...(runs[0].levels ? [s(runs[0].levels / runs[0].plain.seconds)] : []),
    ])
  }
  if (all.length > 0) means.push(`${group} ${s(mean(all.map(({ ratio }) => ratio)))}×`)
}
console.log(`\nAgainst plain, in geometric mean: ${means.join('; ')}`)
