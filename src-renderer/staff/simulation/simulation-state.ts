import type { Variant } from '@shared/auction/state/variants'
import { MAX_RUNS, type Comparison, type ComparisonResult, type Measures } from '@shared/explanation/simulation'
import { createAuctionStore } from '../state/auction-store'
import { startWithCrowd, useCrowd } from '../state/crowd'
import { useShowsResearch } from '../state/research'
import { createSavedSetting } from '../state/saved-setting'
import { useAuction } from '../state/session'
import { runStudy, studyKeyOf, useStudy, type Study } from '../state/studies'

const FIRST_RUNS = 20

export const comparedVariants = createSavedSetting<readonly Variant[]>(
  (auction) => auction.comparedVariants,
  (_, variants) => ({ type: 'comparison-saved', variants: [...variants] }),
)

const useRunsAskedFor = createAuctionStore({ runs: FIRST_RUNS })

export interface Simulation {
  readonly study: Study<readonly (readonly Measures[])[]>
  /** The answer for the auction and its variants as they are now. */
  readonly compared?: ComparisonResult
  readonly start: () => void
  /** Simulates these variants as often as the present ones were. */
  readonly goOnWith: (variants: readonly Variant[]) => void
  /** Goes on with more runs, for smaller margins. Absent at the most that is allowed. */
  readonly refine?: () => void
}

export function useSimulation(): Simulation {
  const { building, variants: drawings } = useAuction()
  const { setup } = building
  const crowd = useCrowd(setup)
  const presentVariants = comparedVariants.useValue()
  const measuresEfficiency = useShowsResearch(setup)
  const askedRuns = useRunsAskedFor(({ runs }) => runs)
  const questionFor = (variants: readonly Variant[], runs: number): Comparison => ({
    setup,
    crowd,
    variants: [{}, ...variants],
    runs,
    measuresEfficiency,
  })
  const drawingsOf = (variants: readonly Variant[]): unknown =>
    variants.map(({ drawing = '' }) => drawings.get(drawing))
  const ask = (variants: readonly Variant[], runs: number): void =>
    void startWithCrowd(crowd, () => {
      useRunsAskedFor.setState({ runs })
      void runStudy('comparison', studyKeyOf(questionFor(variants, runs), drawingsOf(variants)))
    })
  const question = questionFor(presentVariants, askedRuns)
  const study = useStudy('comparison', question, drawingsOf(presentVariants))
  const runsDone = study.answer?.[0]?.length ?? 0
  const moreRuns = runsDone < askedRuns ? askedRuns : Math.min(MAX_RUNS, 2 * askedRuns)
  return {
    study,
    compared: study.answer && { ...question, results: study.answer },
    start: () => ask(presentVariants, FIRST_RUNS),
    goOnWith: (variants) => ask(variants, askedRuns),
    refine: runsDone < MAX_RUNS ? () => ask(presentVariants, moreRuns) : undefined,
  }
}
