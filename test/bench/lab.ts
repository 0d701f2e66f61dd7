// Our robots' revenue shares in the Solids paper's experiment, beside the regression of its Table 2.
import { solids } from '../support/cli'
import { BENCHMARK, EFFECTS } from '../support/table-2'

const RUNS = '100'
const AGENTS = ['lifelike', 'best-response']

async function sharesWith(flags) {
  const shares = []
  for (const agents of AGENTS) {
    const { json } = await solids('simulate', '--values', 'solids-lab', '--agents', agents, '--runs', RUNS, ...flags)
    shares.push(json.revenueShare)
  }
  return shares
}
const printRow = (name, cells) => console.log(`| ${[name, ...cells.map((value) => value.toFixed(1))].join(' | ')} |`)

const usual = await sharesWith([])
console.log(`| Rules | People | ${AGENTS.join(' | ')} |\n| --- | --- | --- | --- |`)
printRow('5 rounds, A2, B2, F2', [BENCHMARK, ...usual])
for (const { name, flags, effect } of EFFECTS)
  printRow(name, [effect, ...(await sharesWith(flags)).map((share, i) => share - usual[i])])
