import { isLastRound } from './designs'
import { currentRound, isDecided, type Auction, type Round } from './state'
import { awaitsDraw } from './state/lottery'

export type Phase =
  | 'preparing'
  | 'open'
  /** Round 1 is closed, and waits for the dice of a public lottery. */
  | 'drawing'
  /** Waiting for the solver. */
  | 'closed'
  /** The solver stopped before its proof, and staff have not accepted what it found. */
  | 'stopped'
  | 'infeasible'
  /** Waiting to be published. */
  | 'solved'
  /** Between two rounds. */
  | 'published'
  | 'finished'
  | 'cancelled'

export function phaseOf(auction: Auction): Phase {
  const round = currentRound(auction)
  if (auction.cancelled) return 'cancelled'
  if (!round) return 'preparing'
  if (!round.closed) return 'open'
  if (awaitsDraw(auction)) return 'drawing'
  if (!round.outcome) return 'closed'
  if (round.outcome.status === 'infeasible') return 'infeasible'
  if (!isDecided(round)) return 'stopped'
  if (!round.published) return 'solved'
  return isLastRound(auction, round) ? 'finished' : 'published'
}

/** The three parts of the job, as staff see it. Each has one or more phases. */
export const STAGES = ['preparing', 'day', 'letting'] as const
export type Stage = (typeof STAGES)[number]

export function stageOf(auction: Auction): Stage {
  const phase = phaseOf(auction)
  if (phase === 'preparing') return phase
  return phase === 'finished' ? 'letting' : 'day'
}

export const UNDER_WAY: readonly Phase[] = ['open', 'drawing', 'closed', 'stopped', 'infeasible', 'solved', 'published']

export function isUnderWay(auction: Auction): boolean {
  return UNDER_WAY.includes(phaseOf(auction))
}

export function hasNextRound(auction: Auction, round: Round): boolean {
  return round.outcome?.status !== 'infeasible' && !isLastRound(auction, round)
}

/** The round that bids are for now: the open one, or else the next. */
export function biddingRound(auction: Auction): number {
  return auction.rounds.length + (phaseOf(auction) === 'open' ? 0 : 1)
}
