import { hasNextRound } from '@shared/auction/phase'
import { bidsOf, type Auction } from '@shared/auction/state'
import type { Verification } from '@shared/auction/verification'
import { DOCUMENTS, roundOf } from '@shared/documents/kinds'
import type { Findings, Order } from '@shared/documents/order'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { knownLevels, levelsOf } from './levels'
import { explainBidder, pricesIn, type StudyOptions } from './round-studies'

/** What a document needs of the solver. Unless `waitsForLevels`, slips make do with the levels that are known already. */
export async function findingsFor(
  auction: Auction,
  order: Order,
  waitsForLevels: boolean,
  { verified, ...options }: StudyOptions & { readonly verified?: () => Promise<Result<Verification>> } = {},
): Promise<Result<Findings>> {
  const { needs } = DOCUMENTS[order.kind]
  const round = roundOf(auction, order)
  if (round && needs === 'verification' && verified && !order.preview) {
    const found = await verified()
    return found.ok ? ok({ verification: found.value }) : found
  }
  if (round && needs === 'explanations') {
    if (order.bidder === undefined) return fail(message('letter.needsBidder'))
    const found = await explainBidder(auction, round, order.bidder, options)
    return found.ok ? ok({ explanations: found.value }) : found
  }
  const { guidance = 'none' } = auction.building.setup.auction
  if (!round || needs !== 'guidance' || guidance === 'none' || !hasNextRound(auction, round)) return ok({})
  if (guidance === 'prices') {
    const found = await pricesIn(auction, round, 'alps', options)
    return found.ok ? ok({ prices: found.value }) : found
  }
  const known = knownLevels(auction, round)
  const found =
    waitsForLevels && known.length < bidsOf(round).length ? await levelsOf(auction, round, options) : ok(known)
  return found.ok ? ok({ levels: found.value }) : found
}
