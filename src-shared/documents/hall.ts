import { phaseOf } from '../auction/phase'
import { currentRound, type Auction } from '../auction/state'
import type { Setup } from '../building/setup'
import { publicResultOf, type PublicResult } from './public-result'

/** All that the hall display is sent. */
export interface Hall {
  readonly setup: Setup
  readonly rehearsal: boolean
  readonly round: number
  /** Whatever staff know of a closed round, the hall sees it as closed until they publish. */
  readonly stage: 'waiting' | 'open' | 'closed' | 'published' | 'finished' | 'cancelled'
  readonly endsAt: string | null
  readonly result: PublicResult | null
}

export function hallOf(auction: Auction): Hall {
  const { setup } = auction.building
  const phase = phaseOf(auction)
  const published = auction.cancelled ? undefined : auction.rounds.findLast((round) => round.published)
  return {
    setup: { ...setup, auction: { ...setup.auction, lotterySeed: undefined } },
    rehearsal: auction.rehearsal !== undefined,
    round: auction.rounds.length,
    stage:
      phase === 'preparing'
        ? 'waiting'
        : phase === 'stopped' || phase === 'infeasible' || phase === 'solved'
          ? 'closed'
          : phase,
    endsAt: currentRound(auction)?.endsAt ?? null,
    result: published ? publicResultOf(auction, published) : null,
  }
}
