import type { Measures } from '@shared/api/rehearsal'
import { marketOf } from '@shared/auction/designs/market'
import { evolve, replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { hasNextRound } from '@shared/auction/phase'
import { currentRound, type Auction } from '@shared/auction/state'
import type { Crowd } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { buildingOf } from '@shared/building/building'
import type { AuctionRules, Setup } from '@shared/building/setup'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { solveAllocation } from '../solver/solve-round'
import { solveRound } from '../studies/payments'
import { simulatedBids } from './agents'
import { drawCrowd } from './crowd'
import { truthfulMarket } from './indices'
import { indicesOf, measuresOf } from './measures'
import type { StrategyName, ValueModelName } from './names'
import { paperTestBed } from './paper-test-beds'
import { randomOf } from './random'
import type { TestBed } from './test-bed'
import { VALUE_MODELS } from './value-models'

/** One simulated auction. Its seed alone decides the bidders' values, so that designs meet the same bidders. */
export interface Run {
  readonly seed: string
  readonly rules: AuctionRules
  readonly strategy: StrategyName
  readonly on:
    { readonly values: ValueModelName; readonly bundleLimit: number } | { readonly setup: Setup; readonly crowd: Crowd }
}

function testBedOf({ seed, rules, on }: Run, searchLimits: SearchLimits): TestBed {
  const auction = { ...rules, lottery: undefined, lotterySeed: seed }
  if ('values' in on) return paperTestBed(VALUE_MODELS[on.values](randomOf(seed), on.bundleLimit), auction)
  const setup = { ...on.setup, auction }
  const { bidders, valuations } = drawCrowd(buildingOf(setup), on.crowd, seed)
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

/** Plays an auction to its end by the events and rules of a real one. */
export function play(
  { auction: fresh, valuations, decide }: TestBed,
  strategy: StrategyName,
  seed: string,
  searchLimits: SearchLimits,
): Auction {
  const random = randomOf(`${seed}:bidding`)
  let auction = fresh
  do {
    auction = evolve(auction, openingOf(auction))
    const round = auction.rounds.length
    auction = replay(
      [
        { type: 'bids-entered', bids: simulatedBids(auction, valuations, strategy, random) },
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

export function simulate(runs: readonly Run[], searchLimits: SearchLimits, report: (measures: Measures) => void): void {
  for (const run of runs) {
    const testBed = testBedOf(run, searchLimits)
    const auction = play(testBed, run.strategy, run.seed, searchLimits)
    const efficient = testBed.solve(truthfulMarket(testBed))
    if (mustStop(searchLimits)) return
    report({
      ...measuresOf(testBed, auction, efficient),
      ...('values' in run.on && indicesOf(testBed, auction, efficient)),
    })
  }
}
