// Our robots' revenue shares in the Solids paper's experiment, beside the regression of its Table 2.
import { solids } from '../support/cli'

const RUNS = '100'
/** The paper's benchmark: five rounds, A2, B2 and F2, for nine bidders. */
const BENCHMARK = 84.01 + 9 * 1.37
const EFFECTS = [
  ['1 round', ['--rounds', '1'], -17.81],
  ['8 rounds', ['--rounds', '8'], -5.98],
  ['A1', ['--activity', 'none'], -6.57],
  ['B1', ['--anchor', 'B1'], -11.82],
  ['B3', ['--anchor', 'B3'], -7.85],
  ['F1', ['--feedback', 'own'], 1.32],
] as const

const shareWith = async (flags) =>
  (await solids('simulate', '--values', 'solids-lab', '--runs', RUNS, ...flags)).json.revenueShare

const ours = await shareWith([])
console.log(`| Rules | Robots, % | Change | People, % | Change |\n| --- | --- | --- | --- | --- |`)
console.log(`| 5 rounds, A2, B2, F2 | ${ours.toFixed(1)} | | ${BENCHMARK.toFixed(1)} | |`)
for (const [name, flags, effect] of EFFECTS) {
  const share = await shareWith(flags)
  const cells = [share, share - ours, BENCHMARK + effect, effect].map((value) => value.toFixed(1))
  console.log(`| ${[name, ...cells].join(' | ')} |`)
}
