import { evolve, replay } from '@shared/auction/evolve'
import { marketOf } from '@shared/auction/market'
import { openingOf } from '@shared/auction/opening'
import { currentRound, type Auction } from '@shared/auction/state'
import type { AuctionRules, Setup } from '@shared/building/setup'
import { buildingOf } from '@shared/building/building'
import { hasNextRound } from '@shared/documents/next-round'
import type { Crowd, Measures } from '@shared/api/rehearsal'
import { sure } from '@shared/messages/result'
import { isOutOf, type Patience } from '../solver/highs/maximise'
import { solveAllocation, solveRound } from '../solver/solve-round'
import { simulatedBids } from './agents'
import type { Bed } from './bed'
import { chanceOf } from './random'
import { drawCrowd } from './crowd'
import { truthfulMarket } from './indices'
import { indicesOf, measuresOf } from './measures'
import type { StrategyName, ValueModelName } from './names'
import { testBed } from './paper-test-beds'
import { VALUE_MODELS } from './value-models'

/** One simulated auction. Its seed alone decides the bidders' values, so that designs meet the same bidders. */
export interface Run {
  readonly seed: string
  readonly rules: AuctionRules
  readonly strategy: StrategyName
  readonly on:
    { readonly values: ValueModelName; readonly bundleLimit: number } | { readonly setup: Setup; readonly crowd: Crowd }
}

function bedOf({ seed, rules, on }: Run, patience: Patience): Bed {
  const auction = { ...rules, lotterySeed: seed }
  if ('values' in on) return testBed(VALUE_MODELS[on.values](chanceOf(seed), on.bundleLimit), auction)
  const setup = { ...on.setup, auction }
  const { bidders, valuations } = drawCrowd(buildingOf(setup), on.crowd, seed)
  return {
    auction: replay([
      { type: 'created', setup },
      { type: 'bidders-registered', bidders },
    ]),
    valuations,
    solve: (market) => solveAllocation(market, patience),
    decide: (market) => solveRound(market, patience),
  }
}

/** Plays an auction to its end by the events and rules of a real one. */
export function play(
  { auction: fresh, valuations, decide }: Bed,
  strategy: StrategyName,
  seed: string,
  patience: Patience,
): Auction {
  const chance = chanceOf(`${seed}:bidding`)
  let auction = fresh
  do {
    auction = evolve(auction, openingOf(auction))
    const round = auction.rounds.length
    auction = replay(
      [
        { type: 'bids-entered', bids: simulatedBids(auction, valuations, strategy, chance) },
        { type: 'round-closed', round },
      ],
      auction,
    )
    const outcome = decide(marketOf(auction, sure(currentRound(auction))))
    auction = replay(
      [
        { type: 'round-solved', round, outcome },
        { type: 'round-published', round },
      ],
      auction,
    )
  } while (!isOutOf(patience) && hasNextRound(auction, sure(currentRound(auction))))
  return auction
}

export function simulate(runs: readonly Run[], patience: Patience, report: (measures: Measures) => void): void {
  for (const run of runs) {
    const bed = bedOf(run, patience)
    const auction = play(bed, run.strategy, run.seed, patience)
    const efficient = bed.solve(truthfulMarket(bed))
    if (isOutOf(patience)) return
    report({ ...measuresOf(bed, auction, efficient), ...('values' in run.on && indicesOf(bed, auction, efficient)) })
  }
}
