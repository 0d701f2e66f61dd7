import { sealOf, type LotterySeal } from '../auction/history'
import { phaseOf, type Phase } from '../auction/phase'
import { currentRound, lastClosed, type Auction } from '../auction/state'
import type { Entry } from '../auction/state/events'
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
  readonly draw: (LotterySeal & { readonly dice: string }) | null
}

function stageOf(phase: Phase): Hall['stage'] {
  if (phase === 'preparing') return 'waiting'
  return phase === 'stopped' || phase === 'infeasible' || phase === 'solved' ? 'closed' : phase
}

export function hallOf(auction: Auction, entries: readonly Entry[]): Hall {
  const { setup } = auction.building
  const phase = phaseOf(auction)
  const published = auction.cancelled ? undefined : auction.rounds.findLast((round) => round.published)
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
      isPublicLottery(setup) && lastClosed(auction) && !published && !auction.cancelled
        ? { ...sealOf(entries), dice: auction.seed }
        : null,
    result: published ? publicResultOf(auction, published) : null,
  }
}
