// How long the tests take, in plain solves of the sample's first round.
import { execFileSync } from 'node:child_process'
import { ROOT, sample } from '../support/files'
import { percentile, plainSeconds, timed } from './measure'

const files = ['setup.json', 'bidders.csv', 'round-1.csv'].map(sample)
const plainTimes = [plainSeconds(files)]
const secondsByScript = {}
for (const script of ['test:quick', 'test']) {
  const run = () =>
    execFileSync(process.execPath, [process.env.npm_execpath, 'run', script], { cwd: ROOT, stdio: ['ignore', 2, 2] })
  secondsByScript[script] = (await timed(run)).seconds
  plainTimes.push(plainSeconds(files))
}

const plain = percentile(plainTimes, 0.5)
console.log(`A plain solve: ${plain.toFixed(1)} s`)
for (const [script, seconds] of Object.entries(secondsByScript))
  console.log(`npm run ${script}: ${seconds.toFixed(0)} s, ${(seconds / plain).toFixed(0)} plain solves`)
