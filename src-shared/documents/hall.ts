import { entryOfRound } from '../auction/history'
import { lotterySealOf, type LotterySeal } from '../auction/lottery-seal'
import { phaseOf, type Phase } from '../auction/phase'
import { currentRound, lastClosedRound, type Auction } from '../auction/state'
import { sealAt, type Entry } from '../auction/state/events'
import { isPublicLottery } from '../auction/state/lottery'
import type { Setup } from '../building/setup'
import { publicResultOf, type PublicResult } from './public-result'

/** All that the hall display is sent. */
export interface Hall {
  readonly setup: Setup
  readonly rehearsal: boolean
  readonly round: number
  /** A round stays `closed` in the hall until staff publish it, whatever the solver has found. */
  readonly stage: 'waiting' | 'open' | 'drawing' | 'closed' | 'published' | 'finished' | 'cancelled'
  readonly endsAt: string | null
  readonly result: PublicResult | null
  /** The seal of that result, as its handout has it. */
  readonly seal: string | null
  /** From the close of round 1 to its result, in a public lottery. `dice` is empty until they are thrown. */
  readonly draw: (LotterySeal & { readonly dice: string }) | null
}

function stageOf(phase: Phase): Hall['stage'] {
  if (phase === 'preparing') return 'waiting'
  return phase === 'stopped' || phase === 'infeasible' || phase === 'solved' ? 'closed' : phase
}

export function hallOf(auction: Auction, entries: readonly Entry[]): Hall {
  const { setup } = auction.building
  const phase = phaseOf(auction)
  const publishedRound = auction.cancelled ? undefined : auction.rounds.findLast((round) => round.published)
  return {
    setup: {
      ...setup,
      floors: setup.floors.map((floor) => ({ ...floor, lastImport: undefined })),
      auction: { ...setup.auction, lotterySeed: undefined },
    },
    rehearsal: auction.rehearsal !== undefined,
    round: auction.rounds.length,
    stage: stageOf(phase),
    endsAt: currentRound(auction)?.endsAt ?? null,
    draw:
      isPublicLottery(setup) && lastClosedRound(auction) && !publishedRound && !auction.cancelled
        ? { ...lotterySealOf(entries), dice: auction.seed }
        : null,
    result: publishedRound ? publicResultOf(auction, publishedRound) : null,
    seal: (publishedRound && sealAt(entryOfRound({ entries }, publishedRound))) ?? null,
  }
}
