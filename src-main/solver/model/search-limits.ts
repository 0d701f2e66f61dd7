/** When a search must stop. */
export interface SearchLimits {
  /** On the clock of `performance.now()`. */
  readonly deadline: number
  readonly isCancelled: () => boolean
  /** Leaves our own search out, so that a result can be checked without it. */
  readonly engine?: 'highs'
}

export const NO_SEARCH_LIMITS: SearchLimits = { deadline: Infinity, isCancelled: () => false }

export function secondsLeft({ deadline }: SearchLimits): number {
  return Math.min(1e9, Math.max(0, deadline - performance.now()) / 1000)
}

export function mustStop({ deadline, isCancelled }: SearchLimits): boolean {
  return performance.now() >= deadline || isCancelled()
}
