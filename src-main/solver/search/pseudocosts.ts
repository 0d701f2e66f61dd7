import type { Candidate } from './candidates'

/** A mean follows about the last so many measurements. */
const MEMORY = 6
const LEAST_FALL = 1e-5

interface Mean {
  value: number
  count: number
}

/** The best candidate lowers the relaxation in both branches, so the two falls are multiplied. */
export function scoreOf(yesFall: number, noFall: number): number {
  return Math.max(LEAST_FALL, yesFall) * Math.max(LEAST_FALL, noFall)
}

/** How far each answer lowered the relaxation before, for each unit by which the answer moved the candidate's share. */
export class Pseudocosts {
  private readonly meansByKey = new Map<number, { yes: Mean; no: Mean }>()
  private readonly usualFall = { yes: 0.02, no: 0.02 }

  isReliable({ key }: Candidate): boolean {
    const means = this.meansByKey.get(key)
    return means !== undefined && means.yes.count > 0 && means.no.count > 0
  }

  /** How far this answer is likely to lower the relaxation. */
  fall({ key, share }: Candidate, isYes: boolean): number {
    const answer = isYes ? 'yes' : 'no'
    const mean = this.meansByKey.get(key)?.[answer]
    return (mean?.count ? mean.value : this.usualFall[answer]) * (isYes ? 1 - share : share)
  }

  learn({ key, share }: Candidate, isYes: boolean, fall: number): void {
    const answer = isYes ? 'yes' : 'no'
    const perUnit = Math.max(0, fall) / Math.max(0.01, isYes ? 1 - share : share)
    const means = this.meansByKey.get(key) ?? { yes: { value: 0, count: 0 }, no: { value: 0, count: 0 } }
    this.meansByKey.set(key, means)
    means[answer].count++
    means[answer].value += (perUnit - means[answer].value) / Math.min(means[answer].count, MEMORY)
    this.usualFall[answer] += 0.02 * (perUnit - this.usualFall[answer])
  }
}
