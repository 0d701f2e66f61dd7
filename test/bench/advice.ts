// How long staff wait for the judgement of the sample's drawing, its simulation and its suggestions, beside a plain solve.
import { allotmentOf } from '@main/service/allotment'
import { compareVariants } from '@main/service/comparison'
import { suggestChanges } from '@main/service/suggestions'
import { replay } from '@shared/auction/evolve'
import { usualCrowd } from '@shared/auction/state/crowd'
import { must } from '../support/auctions'
import { readJson, sample } from '../support/files'
import { plainSeconds, timed } from './measure'

const setup = readJson(sample('setup.json'))
const trial = { setup, crowd: usualCrowd(setup) }
const plain = plainSeconds(['setup.json', 'bidders.csv', 'round-1.csv'].map(sample))
console.log(`A plain solve of round 1: ${plain.toFixed(1)} s`)
const steps = {
  'On offer': () => allotmentOf(setup, {}),
  Simulation: () => compareVariants(replay([{ type: 'created', setup }]), { ...trial, variants: [{}], runs: 20 }, {}),
  Suggestions: () => suggestChanges(trial, {}),
}
for (const [name, step] of Object.entries(steps)) {
  const { seconds } = await timed(async () => must(await step()))
  console.log(`${name}: ${seconds.toFixed(1)} s, ${(seconds / plain).toFixed(1)} plain solves`)
}
