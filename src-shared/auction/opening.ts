import { bytesToHex, randomBytes } from '@noble/hashes/utils.js'
import type { Auction } from './state'
import type { EventOf } from './state/events'
import { awaitsDraw } from './state/lottery'

/** The event that opens the next round. Unless dice will, round 1 fixes the lottery's seed, drawing one if the rules name none. */
export function openingOf(auction: Auction): EventOf<'round-opened'> {
  const round = auction.rounds.length + 1
  if (round > 1 || awaitsDraw(auction)) return { type: 'round-opened', round }
  return {
    type: 'round-opened',
    round,
    seed: auction.building.setup.auction.lotterySeed ?? bytesToHex(randomBytes(16)),
  }
}
