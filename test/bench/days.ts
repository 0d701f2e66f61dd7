// Plays many random days, in batches with a seed each, on all cores: npm run bench:days -- DAYS FIRST_SEED
import { execFile } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { promisify } from 'node:util'
import { ROOT } from '../support/files'
import { timed } from './measure'

const BATCH = 250
const days = Number(process.argv[2] ?? 10_000)
const firstSeed = Number(process.argv[3] ?? 1000)
const seeds = Array.from({ length: Math.ceil(days / BATCH) }, (_, i) => firstSeed + i)
const waiting = [...seeds]
const failed = []

async function playBatches() {
  for (let seed = waiting.shift(); seed !== undefined; seed = waiting.shift()) {
    const options = { cwd: ROOT, env: { ...process.env, SOLIDS_SEED: seed, SOLIDS_DAYS: BATCH } }
    const run = promisify(execFile)(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', 'random-days'], options)
    const failure = await run.then(() => null).catch((error) => error)
    if (failure) failed.push(seed)
    console.error(`Seed ${seed}: ${failure ? failure.stderr : 'passed'}`)
  }
}

const { seconds } = await timed(() => Promise.all(Array.from({ length: availableParallelism() }, playBatches)))
console.log(
  `${(seeds.length - failed.length) * BATCH} days passed in ${(seconds / 60).toFixed(0)} minutes. Seeds that failed: ${failed.join(', ') || 'none'}`,
)
process.exitCode = failed.length > 0 ? 1 : 0
