import { hasFixedRounds, hasSetting, withDesign } from '@shared/auction/designs'
import { mean } from '@shared/basics/lists'
import type { AuctionRules } from '@shared/building/setup'
import { formatsFor } from '@shared/messages'
import type { StrategyName, ValueModelName } from '../rehearsal/names'
import { simulateAll } from '../service/rehearsal'
import { answer, EXIT, language, must, showStudyProgress, t, tabulate } from './terminal'

export interface SimulateFlags {
  readonly design: AuctionRules['design']
  readonly values: ValueModelName
  readonly agents: StrategyName
  readonly runs: number
  readonly seed: number
  readonly increment?: number
  readonly bundleLimit: number
  readonly bidding?: AuctionRules['bidding']
  readonly surplus?: number
  readonly stop?: 'eligibility' | 'unchanged'
}

const SHOWN = [
  'efficiency',
  'revenueShare',
  'rounds',
  'winnerChanges',
  'nonMonotonicity',
  'coordinationIndex',
  'thresholdIndex',
] as const
/** RAD can go round in circles where eligibility alone ends it. The others end by themselves. */
const MOST_ROUNDS = { cycling: 1_000, other: 100_000 }

/** Each test bed has the rules of its own paper: Kwasnica's for spatial fitting, Bichler's for the others. */
function rulesOf({ design, values, agents, increment, bidding, stop, surplus }: SimulateFlags): AuctionRules {
  const bichler = values !== 'spatial-fitting'
  const solids: AuctionRules = {
    design: 'solids',
    rounds: 5,
    reservePerM2: 0,
    incrementPerM2: increment ?? (bichler ? 0.1 : 1),
    activityRule: 'raise-or-freeze',
    newSpacesUntilRound: 2,
    maxSpacesPerBidder: 8,
    feedback: 'allocation',
    firstRoundFallbacks: [],
  }
  const rules = withDesign(solids, design)
  if (hasFixedRounds({ auction: rules })) return rules
  const usualBidding = bichler ? 'xor' : undefined
  return {
    ...rules,
    rounds: hasSetting(rules, 'stopWhenUnchanged') ? MOST_ROUNDS.cycling : MOST_ROUNDS.other,
    bidding: bidding ?? (agents === 'naive' ? 'or' : usualBidding),
    surplusEligibility: surplus,
    stopWhenUnchanged: stop ? stop === 'unchanged' : bichler,
  }
}

export async function simulate(flags: SimulateFlags): Promise<number> {
  const { values, bundleLimit, agents: strategy } = flags
  const runs = Array.from({ length: flags.runs }, (_, i) => ({
    seed: `${flags.seed}:${i + 1}`,
    rules: rulesOf(flags),
    strategy,
    on: { values, bundleLimit },
  }))
  const all = must(await simulateAll(runs, { onProgress: showStudyProgress }))
  const means = SHOWN.map((name) => [name, mean(all.flatMap((measures) => measures?.[name] ?? []))] as const)
  await answer({ ...Object.fromEntries(means), runs: runs.length }, () =>
    tabulate(
      means.map(([name, value]) => [t(`measure.${name}`), value === null ? '–' : formatsFor(language).number(value)]),
      [1],
    ),
  )
  return EXIT.done
}
