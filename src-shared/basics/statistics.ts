import { mean, sum } from './lists'

/** A mean, and how far the true one may lie from it. */
export interface Estimate {
  readonly mean: number
  readonly margin: number
}

/** The normal quantiles for two-sided confidence in percent. */
const NORMAL_QUANTILES = { 95: 1.959964, 99: 2.575829 }
/** Student's quantiles for one, two and three degrees of freedom, where the series below is too low. */
const SMALL_SAMPLE_QUANTILES = { 95: [12.706, 4.303, 3.182], 99: [63.657, 9.925, 5.841] }

/** Student's t, by the Cornish-Fisher series. */
function studentT(confidence: keyof typeof NORMAL_QUANTILES, freedom: number): number {
  const z = NORMAL_QUANTILES[confidence]
  const terms = [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
  ]
  return (
    SMALL_SAMPLE_QUANTILES[confidence][freedom - 1] ?? sum(terms.entries(), ([power, term]) => term / freedom ** power)
  )
}

/** The mean with its confidence interval. With fewer than two values the margin is infinite. */
export function estimateOf(values: readonly number[], confidence: keyof typeof NORMAL_QUANTILES): Estimate {
  const sampleMean = mean(values) ?? 0
  const freedom = values.length - 1
  if (freedom < 1) return { mean: sampleMean, margin: Infinity }
  const variance = sum(values, (value) => (value - sampleMean) ** 2) / freedom
  return { mean: sampleMean, margin: studentT(confidence, freedom) * Math.sqrt(variance / values.length) }
}
