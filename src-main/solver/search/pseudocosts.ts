import type { Candidate } from './candidates'

/** A mean follows the last so many measurements. */
const MEMORY = 6
const LEAST_FALL = 1e-5

interface Mean {
  value: number
  count: number
}

/** The best candidate is the one that lowers both branches. */
export function scoreOf(yes: number, no: number): number {
  return Math.max(LEAST_FALL, yes) * Math.max(LEAST_FALL, no)
}

/** How far each answer lowered the relaxation when it was given before, for each unit by which it moved the share. */
export class Pseudocosts {
  private readonly known = new Map<number, { yes: Mean; no: Mean }>()
  private readonly usual = { yes: 0.02, no: 0.02 }

  isReliable({ key }: Candidate): boolean {
    const own = this.known.get(key)
    return own !== undefined && own.yes.count > 0 && own.no.count > 0
  }

  /** How far this answer is likely to lower the relaxation. */
  fall({ key, share }: Candidate, isYes: boolean): number {
    const answer = isYes ? 'yes' : 'no'
    const mean = this.known.get(key)?.[answer]
    return (mean?.count ? mean.value : this.usual[answer]) * (isYes ? 1 - share : share)
  }

  learn({ key, share }: Candidate, isYes: boolean, fall: number): void {
    const answer = isYes ? 'yes' : 'no'
    const perUnit = Math.max(0, fall) / Math.max(0.01, isYes ? 1 - share : share)
    const own = this.known.get(key) ?? { yes: { value: 0, count: 0 }, no: { value: 0, count: 0 } }
    this.known.set(key, own)
    own[answer].count++
    own[answer].value += (perUnit - own[answer].value) / Math.min(own[answer].count, MEMORY)
    this.usual[answer] += 0.02 * (perUnit - this.usual[answer])
  }
}
