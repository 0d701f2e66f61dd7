import type { LotPrices, Outcome, PriceRule } from '@shared/allocation/outcome'
import type { StudyProgress } from '@shared/api/studies'
import { marketOf } from '@shared/auction/designs/market'
import { bidsOf, isDecided, lastClosedRound, type Auction, type Round } from '@shared/auction/state'
import { describePhase } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { memoized } from '@shared/basics/lists'
import { bidKey, identityOf, type BidIdentity } from '@shared/bids/bid'
import type { Explanation } from '@shared/explanation/explanation'
import { marketIf, type RuleCost, type WhatIf } from '@shared/explanation/what-if'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { marketDataOf, type RoundData } from '../jobs/market-data'
import { runJob, solveMarket } from '../jobs/run-job'
import { STOPPED } from '../studies/stopped'

export interface StudyOptions {
  readonly signal?: AbortSignal
  readonly onProgress?: (progress: StudyProgress) => void
}

/** The explanations found so far, by the bid's place. They are cached for as long as their outcome is in memory. */
const explanationsOf = memoized<Outcome, Map<string, Explanation>>(() => new Map())

/** By default the last round that is closed. */
export function decidedRound(auction: Auction, number?: number): Result<Round> {
  const round = number === undefined ? lastClosedRound(auction) : auction.rounds[number - 1]
  return round && isDecided(round)
    ? ok(round)
    : fail(message('paper.noResult', { round: number ?? round?.number ?? 1, phase: describePhase(auction) }))
}

export function roundData(auction: Auction, round: Round): RoundData {
  return { market: marketDataOf(marketOf(auction, round)), outcome: assertDefined(round.outcome) }
}

export async function explainBids(
  auction: Auction,
  round: Round,
  bids: readonly BidIdentity[],
  { signal, onProgress }: StudyOptions,
): Promise<Result<Explanation[]>> {
  const explanations = explanationsOf(assertDefined(round.outcome))
  const missingKeys = (): string[] => bids.map(bidKey).filter((key) => !explanations.has(key))
  const onExplanation = (explanation: Explanation): void => {
    explanations.set(bidKey(explanation), explanation)
    onProgress?.({ done: bids.length - missingKeys().length, total: bids.length })
  }
  if (missingKeys().length > 0) {
    const run = await runJob(
      'why',
      { ...roundData(auction, round), keys: missingKeys() },
      { signal, onProgress: onExplanation },
      () => {},
    )
    if (!run.ok) return run
  }
  return missingKeys().length > 0 ? STOPPED : ok(bids.map((bid) => assertDefined(explanations.get(bidKey(bid)))))
}

export async function explainBidder(
  auction: Auction,
  round: Round,
  id: string,
  options: StudyOptions,
): Promise<Result<Explanation[]>> {
  const bidder = auction.bidders.find(id)?.id
  if (!bidder) return fail(message('bid.unknownBidder', { bidder: id }))
  if (round.excluded.has(bidder)) return fail(message('bid.excluded', { bidder }))
  const bidderBids = bidsOf(round).filter((bid) => bid.bidder === bidder)
  return explainBids(auction, round, bidderBids.map(identityOf), options)
}

/** Null where the round's allocation is not proven the best, so that "as good as the best" has no meaning. */
export async function tiedAwardsIn(
  auction: Auction,
  round: Round,
  { signal }: StudyOptions,
): Promise<Result<BidIdentity[] | null>> {
  if (round.outcome?.status !== 'optimal') return ok(null)
  const run = await runJob('tiedAwards', roundData(auction, round), { signal }, () => null)
  return run.ok && !run.value ? STOPPED : run
}

export async function pricesIn(
  auction: Auction,
  round: Round,
  rule: PriceRule,
  { signal }: StudyOptions,
): Promise<Result<LotPrices>> {
  const run = await runJob('prices', { ...roundData(auction, round), rule }, { signal }, () => [])
  return signal?.aborted ? STOPPED : run
}

export async function outcomeIf(
  auction: Auction,
  round: Round,
  changes: WhatIf,
  { signal }: StudyOptions,
): Promise<Result<Outcome>> {
  const outcome = assertDefined(round.outcome)
  const run = await solveMarket(
    { ...marketIf(marketOf(auction, round), outcome.fallback, changes), previous: outcome },
    { signal },
  )
  return signal?.aborted ? STOPPED : run
}

export async function ruleCostsIn(
  auction: Auction,
  round: Round,
  { signal, onProgress }: StudyOptions,
): Promise<Result<RuleCost[]>> {
  const run = await runJob('ruleCosts', roundData(auction, round), { signal, onProgress }, () => null)
  if (!run.ok) return run
  return run.value ? ok(run.value) : STOPPED
}
