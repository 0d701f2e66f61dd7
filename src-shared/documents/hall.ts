import { entryBeforeDraw } from '../auction/history'
import { phaseOf } from '../auction/phase'
import { currentRound, lastClosed, type Auction } from '../auction/state'
import { fingerprintOf, type Entry } from '../auction/state/events'
import { isPublicLottery } from '../auction/state/lottery'
import type { Setup } from '../building/setup'
import { publicResultOf, type PublicResult } from './public-result'

/** All that the hall display is sent. */
export interface Hall {
  readonly setup: Setup
  readonly rehearsal: boolean
  readonly round: number
  /** Whatever staff know of a closed round, the hall sees it as closed until they publish. */
  readonly stage: 'waiting' | 'open' | 'drawing' | 'closed' | 'published' | 'finished' | 'cancelled'
  readonly endsAt: string | null
  readonly result: PublicResult | null
  /** From the close of round 1 to its result, in a public lottery. `dice` is empty until they are thrown. */
  readonly draw: { readonly fingerprint: string; readonly dice: string } | null
}

export function hallOf(auction: Auction, entries: readonly Entry[]): Hall {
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
    draw:
      isPublicLottery(setup) && lastClosed(auction) && !published && !auction.cancelled
        ? { fingerprint: fingerprintOf(entryBeforeDraw(entries).hash), dice: auction.seed }
        : null,
    result: published ? publicResultOf(auction, published) : null,
  }
}
