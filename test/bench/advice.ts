// How long staff wait for the judgement of the sample's drawing, its simulation and its suggestions, beside a plain solve.
import { allotmentOf, forecast } from '@main/service/allotment'
import { suggestChanges } from '@main/service/suggestions'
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
  Simulation: () => forecast(trial, {}),
  Suggestions: () => suggestChanges(trial, {}),
}
for (const [name, step] of Object.entries(steps)) {
  const { seconds } = await timed(async () => must(await step()))
  console.log(`${name}: ${seconds.toFixed(1)} s, ${(seconds / plain).toFixed(1)} plain solves`)
}
