import { describeObstacle, describeStatus, describeTotals } from '@shared/allocation/describe'
import { NO_ALLOCATION, outcomeSchema } from '@shared/allocation/outcome'
import { describeFallback } from '@shared/auction/designs/market'
import { bidsOf, type Auction, type Round } from '@shared/auction/state'
import type { ImportedBidFile } from '@shared/auction/state/events'
import { changesSinceWithdrawn } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { joinIds } from '@shared/basics/ids'
import type { FileEntered } from '@shared/import/tables/bid-rows'
import { formatsFor, message, say, type Message } from '@shared/messages'
import { remarksIn, type Remark } from './take-bids'
import { answer, EXIT, language, t, tabulate } from './terminal'

function countsOf(round: Round): { standingBids: number; frozenBids: number } {
  return { standingBids: bidsOf(round).length, frozenBids: bidsOf(round).filter(({ frozen }) => frozen).length }
}

function remarksOf(
  sources: readonly ImportedBidFile[],
  otherWarnings: readonly Remark[],
): { refused: Remark[]; warnings: Remark[] } {
  return { refused: remarksIn(sources, 'refused'), warnings: [...otherWarnings, ...remarksIn(sources, 'warnings')] }
}

/** A solved round as the commands give it in JSON. */
export function roundResultJson(auction: Auction, round: Round, warnings: readonly Remark[] = []): object {
  const outcome = assertDefined(round.outcome)
  const { status, fallback, objective, bound, totalRent, lotterySum, winners, vacant, obstacles, prices } =
    outcomeSchema.encode(outcome)
  const obstaclesInWords = obstacles.map((obstacle, i) => ({
    ...obstacle,
    message: say(language, describeObstacle(auction.building, assertDefined(outcome.obstacles[i]))),
  }))
  const totals = { objective, bound, totalRent, lotterySum }
  return {
    round: round.number,
    status,
    fallback,
    ...totals,
    ...countsOf(round),
    winners,
    vacant,
    prices,
    queue: round.queue?.map(({ bidder }) => bidder),
    ...remarksOf(round.files, warnings),
    obstacles: obstaclesInWords,
  }
}

export function refusedRoundJson(
  round: Round,
  events: readonly FileEntered[],
  warnings: readonly Remark[] = [],
): object {
  return {
    round: round.number,
    status: 'refused',
    fallback: 0,
    bound: null,
    ...NO_ALLOCATION,
    ...countsOf(round),
    ...remarksOf(
      events.map(({ file }) => file),
      warnings,
    ),
    obstacles: [],
  }
}

export function summaryOf(auction: Auction, round: Round): (string | Message)[] {
  const outcome = assertDefined(round.outcome)
  const problem = describeTotals(outcome) ?? describeStatus(outcome)
  return [
    message('problem.at', { place: message('word.round', { round: round.number }), problem }),
    outcome.objective === null ? null : describeStatus(outcome),
    describeFallback(auction, round),
    ...changesSinceWithdrawn(round),
    ...outcome.obstacles.map((obstacle) => describeObstacle(auction.building, obstacle)),
  ].filter((line) => line !== null)
}

/** Prints a solved round, and returns the exit status that goes with it. */
export async function answerWithRound(
  auction: Auction,
  round: Round,
  warnings: readonly Remark[] = [],
): Promise<number> {
  const { winners, vacant, status } = assertDefined(round.outcome)
  const rows = [
    ...winners.map(({ bidder, lots, rent, pays, shaft }) => [
      bidder,
      formatsFor(language).money(pays ?? rent),
      shaft,
      joinIds(lots),
    ]),
    ...vacant.map(({ lots, shaft }) => [t('word.vacant'), '', shaft, joinIds(lots)]),
  ]
  const header = (['bidder', 'rent', 'shaft', 'lots'] as const).map((column) => t(`column.${column}`))
  await answer(roundResultJson(auction, round, warnings), () => [
    ...(rows.length > 0 ? [...tabulate([header, ...rows], [1]), ''] : []),
    ...summaryOf(auction, round),
  ])
  return status === 'optimal' ? EXIT.done : EXIT[status]
}
