// Our means beside Table 1 of Bichler, Shabalin and Pikovsky, and the time of ten runs in each design.
import { DESIGNS } from '@shared/building/setup'
import { solids } from '../support/cli'
import { timed } from './measure'

const PAPER = {
  'real-estate-3x3': {
    alps: [96.5, 67.75, 533],
    alpsm: [98.81, 82.5, 761],
    clock: [97.13, 86.56, 400],
    rad: [69.9, 10.11, 47],
    vcg: [100, 84.2, 1],
  },
  'pairwise-synergy-low': {
    alps: [94.82, 72.41, 369],
    alpsm: [99.73, 87.53, 816],
    clock: [98.56, 88.29, 413],
    rad: [69.98, 8.84, 44],
    vcg: [100, 87.08, 1],
  },
}
const run = async (design, values, runs) =>
  (await solids('simulate', '--design', design, '--values', values, '--runs', String(runs))).json

const base = await timed(() => run('vcg', 'real-estate-3x3', 10))
for (const design of DESIGNS) {
  const { seconds } = await timed(() => run(design, 'real-estate-3x3', 10))
  console.log(`Ten runs of ${design}: ${seconds.toFixed(1)} s, ${(seconds / base.seconds).toFixed(1)}× VCG's`)
}
console.log(`\n| Values | Design | Efficiency, % | Revenue share, % | Rounds |\n| --- | --- | --- | --- | --- |`)
for (const [values, designs] of Object.entries(PAPER)) {
  for (const [design, [efficiency, share, rounds]] of Object.entries(designs)) {
    const ours = await run(design, values, 40)
    console.log(
      `| ${values} | ${design} | ${ours.efficiency.toFixed(1)} (${efficiency}) | ${ours.revenueShare.toFixed(1)} (${share}) | ${Math.round(ours.rounds)} (${rounds}) |`,
    )
  }
}
