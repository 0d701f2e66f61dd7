import { hasFixedRounds, hasSetting, withDesign } from '@shared/auction/designs'
import { LAB_RESERVE } from '@shared/auction/role-cards'
import { mean } from '@shared/basics/lists'
import type { AuctionRules } from '@shared/building/setup'
import { formatsFor } from '@shared/messages'
import { LAB, type StrategyName, type ValueModelName } from '../rehearsal/names'
import { simulateAll } from '../service/comparison'
import { answer, EXIT, language, must, showStudyProgress, t, tabulate } from './terminal'

export interface SimulateFlags {
  readonly design: AuctionRules['design']
  readonly values: ValueModelName | typeof LAB
  readonly agents: StrategyName
  readonly runs: number
  readonly seed: number
  readonly increment?: number
  readonly bundleLimit: number
  readonly bidding?: AuctionRules['bidding']
  readonly surplus?: number
  readonly rounds: number
  readonly activity: AuctionRules['activityRule']
  readonly anchor: 'B1' | 'B2' | 'B3'
  readonly feedback: AuctionRules['feedback']
  readonly stop?: 'eligibility' | 'unchanged'
}

const MEASURES_SHOWN = [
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

const BICHLER_INCREMENT = 0.1
const INCREMENTS: Partial<Record<SimulateFlags['values'], number>> = { 'spatial-fitting': 1, [LAB]: 0.5 }

/** Each test bed has the rules of its own paper. */
function rulesOf(flags: SimulateFlags): AuctionRules {
  const { design, values, agents, increment, bidding, stop, surplus, rounds } = flags
  const usualIncrement = INCREMENTS[values] ?? BICHLER_INCREMENT
  const isBichlerTestBed = values !== 'spatial-fitting'
  const solidsRules: AuctionRules = {
    design: 'solids',
    rounds,
    reservePerM2: values === LAB ? LAB_RESERVE : 0,
    incrementPerM2: increment ?? usualIncrement,
    activityRule: flags.activity,
    newSpacesUntilRound: { B1: rounds, B2: Math.max(1, Math.floor(rounds / 2)), B3: 1 }[flags.anchor],
    maxSpacesPerBidder: 8,
    feedback: flags.feedback,
    firstRoundFallbacks: [],
  }
  const rules = withDesign(solidsRules, design)
  if (hasFixedRounds({ auction: rules })) return rules
  const usualBidding = isBichlerTestBed ? 'xor' : undefined
  return {
    ...rules,
    rounds: hasSetting(rules, 'stopWhenUnchanged') ? MOST_ROUNDS.cycling : MOST_ROUNDS.other,
    bidding: bidding ?? (agents === 'naive' ? 'or' : usualBidding),
    surplusEligibility: surplus,
    stopWhenUnchanged: stop ? stop === 'unchanged' : isBichlerTestBed,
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
  const runMeasures = must(await simulateAll(runs, { onProgress: showStudyProgress }))
  const means = MEASURES_SHOWN.map(
    (name) => [name, mean(runMeasures.flatMap((measures) => measures?.[name] ?? []))] as const,
  )
  await answer({ ...Object.fromEntries(means), runs: runs.length }, () =>
    tabulate(
      means.map(([name, value]) => [t(`measure.${name}`), value === null ? '–' : formatsFor(language).number(value)]),
      [1],
    ),
  )
  return EXIT.done
}
