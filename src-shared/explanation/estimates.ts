// Simulated figures in words, each with no more digits than its margin allows.
import { chanceOf, differenceOf, roundedEstimate, type Estimate, type Series } from '../basics/statistics'
import { message, type Message } from '../messages'
import { seriesOf, type Measures } from './simulation'

const CHANCE_STEP = 5

export function describeEuros(estimate: Estimate): Message {
  if (!Number.isFinite(estimate.margin)) return message('estimate.tooFew')
  return message('estimate.euros', { ...roundedEstimate(estimate) })
}

export function describePercent(estimate: Estimate): Message {
  if (!Number.isFinite(estimate.margin)) return message('estimate.tooFew')
  const rounded = roundedEstimate(estimate)
  return message(rounded.margin > 0 ? 'estimate.percent' : 'estimate.surePercent', { ...rounded })
}

/** What a variant brings more than the base, in euros a month, where each goes ahead. */
export function rentGain(base: readonly Measures[], runs: readonly Measures[], confidence: 95 | 99 = 95): Estimate {
  const rentsOf = (each: readonly Measures[]): Series => seriesOf(each, ({ rent }) => rent)
  return differenceOf(rentsOf(base), rentsOf(runs), confidence)
}

export function describeGain(gain: Estimate): Message {
  if (!Number.isFinite(gain.margin)) return message('estimate.tooFew')
  const rough = roundedEstimate(gain)
  // A reader must be able to see on which side of its margin a gain lies.
  const { mean, margin } = Math.abs(rough.mean) === rough.margin ? roundedEstimate(gain, 1) : rough
  if (mean === 0 && margin === 0) return message('estimate.same')
  const amount = message(mean < 0 ? 'estimate.less' : 'estimate.more', { mean: Math.abs(mean), margin })
  return Math.abs(mean) > margin ? amount : message('estimate.unclear', { amount })
}

/** How often something happened, and between which chances that lies. */
export function describeChance(hits: number, runs: number): Message {
  const { mean, margin } = chanceOf(hits, runs)
  const low = CHANCE_STEP * Math.floor((mean - margin) / CHANCE_STEP)
  const high = CHANCE_STEP * Math.ceil((mean + margin) / CHANCE_STEP)
  if (hits === 0) return message('estimate.chanceBelow', { runs, high })
  return message(hits === runs ? 'estimate.chanceAbove' : 'estimate.chance', { hits, runs, low, high })
}
