import { marketOf } from '@shared/auction/designs/market'
import { evolve, replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { hasNextRound } from '@shared/auction/phase'
import { currentRound, type Auction } from '@shared/auction/state'
import type { Crowd } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { randomOf } from '@shared/basics/random'
import { buildingOf } from '@shared/building/building'
import type { AuctionRules, Setup } from '@shared/building/setup'
import type { Measures } from '@shared/explanation/simulation'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { solveAllocation } from '../solver/solve-round'
import { solveRound } from '../studies/payments'
import { simulatedBids } from './agents'
import { crowdIn, drawProspects } from './crowd'
import { truthfulMarket } from './indices'
import type { Habits } from './lifelike'
import { efficiencyOf, indicesOf, measuresOf } from './measures'
import { LAB, type StrategyName, type ValueModelName } from './names'
import { paperTestBed } from './paper-test-beds'
import { labCrowd } from './solids-lab'
import { withSimulationWork, type TestBed } from './test-bed'
import { VALUE_MODELS } from './value-models'

/** One simulated auction. Its seed alone decides the bidders' values, so that designs meet the same bidders. */
export interface SimulationRun {
  readonly seed: string
  readonly rules: AuctionRules
  readonly strategy: StrategyName
  /** Leaves out the measures that need the best allocation by the bidders' values. */
  readonly skipsEfficiency?: boolean
  readonly on:
    | { readonly values: ValueModelName | typeof LAB; readonly bundleLimit: number }
    /**
     * Where `drawnFor` is given, the bidders are drawn for that setup, so that several drawings meet the same bidders.
     */
    | { readonly setup: Setup; readonly crowd: Crowd; readonly drawnFor?: Setup }
}

function buildingTestBed(
  { setup, bidders, valuations }: ReturnType<typeof labCrowd>,
  searchLimits: SearchLimits,
): TestBed {
  return {
    auction: replay([
      { type: 'created', setup },
      { type: 'bidders-registered', bidders },
    ]),
    valuations,
    solve: (market) => solveAllocation(market, searchLimits),
    decide: (market) => solveRound(market, searchLimits),
  }
}

export function testBedOf({ seed, rules, on }: SimulationRun, searchLimits: SearchLimits): TestBed {
  const auction = { ...rules, lottery: undefined, lotterySeed: seed }
  if ('setup' in on) {
    const setup = { ...on.setup, auction }
    const prospects = drawProspects(buildingOf(on.drawnFor ?? setup), on.crowd, seed)
    return buildingTestBed({ setup, ...crowdIn(buildingOf(setup), prospects) }, withSimulationWork(searchLimits))
  }
  if (on.values === LAB) return buildingTestBed(labCrowd(auction, seed), searchLimits)
  return paperTestBed(VALUE_MODELS[on.values](randomOf(seed), on.bundleLimit), auction)
}

/** Plays an auction to its end by the events and rules of a real one. */
export function play(
  { auction: unopenedAuction, valuations, decide }: TestBed,
  strategy: StrategyName,
  seed: string,
  searchLimits: SearchLimits,
  habits?: Habits,
): Auction {
  const random = randomOf(`${seed}:bidding`)
  let auction = unopenedAuction
  do {
    auction = evolve(auction, openingOf(auction))
    const round = auction.rounds.length
    auction = replay(
      [
        { type: 'bids-entered', bids: simulatedBids(auction, valuations, strategy, random, habits) },
        { type: 'round-closed', round },
      ],
      auction,
    )
    const outcome = decide(marketOf(auction, assertDefined(currentRound(auction))))
    auction = replay(
      [
        { type: 'round-solved', round, outcome },
        { type: 'round-published', round },
      ],
      auction,
    )
  } while (!mustStop(searchLimits) && hasNextRound(auction, assertDefined(currentRound(auction))))
  return auction
}

export function simulate(
  runs: readonly SimulationRun[],
  searchLimits: SearchLimits,
  report: (measures: Measures) => void,
): void {
  for (const run of runs) {
    const testBed = testBedOf(run, searchLimits)
    const auction = play(testBed, run.strategy, run.seed, searchLimits)
    const isOfItems = 'values' in run.on && run.on.values !== LAB
    const efficient = run.skipsEfficiency ? null : testBed.solve(truthfulMarket(testBed))
    if (mustStop(searchLimits)) return
    report({
      ...measuresOf(auction, !isOfItems),
      ...(efficient && efficiencyOf(testBed, auction, efficient)),
      ...(efficient && isOfItems && indicesOf(testBed, auction, efficient)),
    })
  }
}
