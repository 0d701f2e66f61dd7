import type { Auction, Round } from '@shared/auction/state'

/** The round that is explained. */
export interface ExplainedRound {
  readonly auction: Auction
  readonly round: Round
  /** Changes when the round is solved anew. */
  readonly version: string
}
