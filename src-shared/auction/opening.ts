import { bytesToHex, randomBytes } from '@noble/hashes/utils.js'
import { NUMBERING } from '../building/space-numbers'
import type { Auction } from './state'
import type { EventOf } from './state/events'
import { awaitsDraw } from './state/lottery'

/**
 * The event that opens the next round. Except in a public lottery, round 1 fixes the seed: that of the rules, or a
 * random one.
 */
export function openingOf(auction: Auction): EventOf<'round-opened'> {
  const round = auction.rounds.length + 1
  const opening = { type: 'round-opened', round, numbering: NUMBERING } as const
  if (round > 1 || awaitsDraw(auction)) return opening
  return {
    ...opening,
    seed: auction.building.setup.auction.lotterySeed ?? bytesToHex(randomBytes(16)),
  }
}
