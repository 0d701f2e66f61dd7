/** When a search must stop. */
export interface SearchLimits {
  /** On the clock of `performance.now()`. */
  readonly deadline: number
  readonly isCancelled: () => boolean
  /**
   * For a simulation: the most work for each search, which then gives its best. A small building gets less, and a brief
   * run of HiGHS. Having found no allocation counts as there being none. Work is counted and never seconds, so every
   * computer gives the same figures.
   */
  readonly work?: number
  /** Checks a result another way: by HiGHS alone, or with the vacancy relaxed however small the building is. */
  readonly engine?: 'highs' | 'relaxed'
}

export const NO_SEARCH_LIMITS: SearchLimits = { deadline: Infinity, isCancelled: () => false }

export function secondsLeft({ deadline }: SearchLimits): number {
  return Math.min(1e9, Math.max(0, deadline - performance.now()) / 1000)
}

export function mustStop({ deadline, isCancelled }: SearchLimits): boolean {
  return performance.now() >= deadline || isCancelled()
}
