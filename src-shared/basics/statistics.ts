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

/** A value for each seed, or null where its run gave none. */
export type Series = readonly (number | null)[]

export function valuesIn(series: Series): number[] {
  return series.filter((value) => value !== null)
}

/**
 * The mean of `other` less that of `base`, each over the runs that it has. Runs of one seed count as a pair, so without
 * gaps this is the paired t interval.
 */
export function differenceOf(base: Series, other: Series, confidence: keyof typeof NORMAL_QUANTILES): Estimate {
  const summaryOf = (series: Series): { count: number; average: number; pulls: number[] } => {
    const values = valuesIn(series)
    const average = mean(values) ?? 0
    const pulls = series.map((value) => (value === null ? 0 : (value - average) / values.length))
    return { count: values.length, average, pulls }
  }
  const before = summaryOf(base)
  const after = summaryOf(other)
  const difference = after.average - before.average
  const count = Math.min(before.count, after.count)
  if (count < 2) return { mean: difference, margin: Infinity }
  const squares = sum(before.pulls.entries(), ([seed, pull]) => ((after.pulls[seed] ?? 0) - pull) ** 2)
  return { mean: difference, margin: studentT(confidence, count - 1) * Math.sqrt((squares * count) / (count - 1)) }
}

/** Wilson's 95% interval for the chance of what happened `hits` times in `runs`, in percent. */
export function chanceOf(hits: number, runs: number): Estimate {
  const zSquared = NORMAL_QUANTILES[95] ** 2
  const spread = Math.sqrt(zSquared * ((hits * (runs - hits)) / runs + zSquared / 4))
  return { mean: (100 * (hits + zSquared / 2)) / (runs + zSquared), margin: (100 * spread) / (runs + zSquared) }
}

/** An estimate in whole numbers, rounded to the power of ten of which its margin is 2 to 20, or finer. */
export function roundedEstimate(estimate: Estimate, extraDigits = 0): Estimate {
  const step = Math.max(1, 10 ** (Math.floor(Math.log10(estimate.margin / 2)) - extraDigits))
  // Adding 0 turns a negative zero into zero.
  const round = (value: number): number => step * Math.round(value / step) + 0
  return { mean: round(estimate.mean), margin: round(estimate.margin) }
}
