import type { LotPrices, Outcome, PriceRule } from '@shared/allocation/outcome'
import { marketOf } from '@shared/auction/market'
import { describePhase } from '@shared/auction/validation'
import { bidsOf, isDecided, lastClosed, type Auction, type Round } from '@shared/auction/state'
import { placeKey, placeOf, type BidPlace, type Explanation, type Level } from '@shared/explanation/explanation'
import { marketIf, type RuleCost, type WhatIf } from '@shared/explanation/what-if'
import { memoized } from '@shared/basics/lists'
import { message } from '@shared/messages'
import { fail, ok, sure, type Result } from '@shared/messages/result'
import type { Headway } from '@shared/api/studies'
import { dataOf } from '../jobs/market-data'
import { runJob, solveMarket } from '../jobs/run-job'
import type { RoundData } from '../studies/forcing'

export interface Watch {
  readonly signal?: AbortSignal
  readonly onHeadway?: (headway: Headway) => void
}

/** What has been worked out for each result, by the bid's place. It is kept for as long as that result is. */
const findingsOf = memoized<Outcome, { explanations: Map<string, Explanation>; levels: Map<string, Level> }>(() => ({
  explanations: new Map(),
  levels: new Map(),
}))

const STOPPED = fail(message('study.stopped'))

/** By default the last round that is closed. */
export function decidedRound(auction: Auction, number?: number): Result<Round> {
  const round = number === undefined ? lastClosed(auction) : auction.rounds[number - 1]
  return round && isDecided(round)
    ? ok(round)
    : fail(message('paper.noResult', { round: number ?? round?.number ?? 1, phase: describePhase(auction) }))
}

function roundData(auction: Auction, round: Round): RoundData {
  return { market: dataOf(marketOf(auction, round)), outcome: sure(round.outcome) }
}

export async function explainBids(
  auction: Auction,
  round: Round,
  bids: readonly BidPlace[],
  { signal, onHeadway }: Watch,
): Promise<Result<Explanation[]>> {
  const { explanations } = findingsOf(sure(round.outcome))
  const missing = (): string[] => bids.map(placeKey).filter((key) => !explanations.has(key))
  const onProgress = (found: Explanation): void => {
    explanations.set(placeKey(found), found)
    onHeadway?.({ done: bids.length - missing().length, total: bids.length })
  }
  if (missing().length > 0) {
    const run = await runJob('why', { ...roundData(auction, round), keys: missing() }, { signal, onProgress }, () => {})
    if (!run.ok) return run
  }
  return missing().length > 0 ? STOPPED : ok(bids.map((bid) => sure(explanations.get(placeKey(bid)))))
}

export async function explainBidder(
  auction: Auction,
  round: Round,
  id: string,
  watch: Watch,
): Promise<Result<Explanation[]>> {
  const bidder = auction.bidders.find(id)?.id
  if (!bidder) return fail(message('bid.unknownBidder', { bidder: id }))
  if (round.excluded.has(bidder)) return fail(message('bid.excluded', { bidder }))
  const own = bidsOf(round).filter((bid) => bid.bidder === bidder)
  return explainBids(auction, round, own.map(placeOf), watch)
}

export function knownLevels(round: Round): Level[] {
  return [...findingsOf(sure(round.outcome)).levels.values()]
}

/** Goes on from where it was stopped, and gives what it has if it is stopped again. */
export async function levelsOf(auction: Auction, round: Round, { signal, onHeadway }: Watch): Promise<Result<Level[]>> {
  const { levels } = findingsOf(sure(round.outcome))
  const onProgress = (found: Level): void => {
    levels.set(placeKey(found), found)
    onHeadway?.({ done: levels.size, total: bidsOf(round).length, levels: [found] })
  }
  onHeadway?.({ done: levels.size, total: bidsOf(round).length, levels: knownLevels(round) })
  const run = await runJob(
    'levels',
    { ...roundData(auction, round), known: [...levels.keys()] },
    { signal, onProgress },
    () => {},
  )
  return run.ok ? ok(knownLevels(round)) : run
}

export async function pricesIn(
  auction: Auction,
  round: Round,
  rule: PriceRule,
  { signal }: Watch,
): Promise<Result<LotPrices>> {
  const run = await runJob('prices', { ...roundData(auction, round), rule }, { signal }, () => [])
  return signal?.aborted ? STOPPED : run
}

export async function outcomeIf(
  auction: Auction,
  round: Round,
  changes: WhatIf,
  { signal }: Watch,
): Promise<Result<Outcome>> {
  const outcome = sure(round.outcome)
  const run = await solveMarket(
    { ...marketIf(marketOf(auction, round), outcome.fallback, changes), previous: outcome },
    { signal },
  )
  return signal?.aborted ? STOPPED : run
}

export async function costsIn(
  auction: Auction,
  round: Round,
  { signal, onHeadway }: Watch,
): Promise<Result<RuleCost[]>> {
  const run = await runJob('ruleCosts', roundData(auction, round), { signal, onProgress: onHeadway }, () => null)
  return !run.ok ? run : run.value ? ok(run.value) : STOPPED
}
