import { hasNextRound } from '@shared/auction/phase'
import { bidsOf, type Auction } from '@shared/auction/state'
import type { Verification } from '@shared/auction/verification'
import { DOCUMENTS, roundOf } from '@shared/documents/kinds'
import type { SolverFindings, DocumentRequest } from '@shared/documents/request'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { knownLevels, levelsOf } from './levels'
import { explainBidder, pricesIn, tiedAwardsIn, type StudyOptions } from './round-studies'

/** What a document needs of the solver. Unless `waitsForLevels`, slips make do with the levels that are known already. */
export async function findingsFor(
  auction: Auction,
  order: DocumentRequest,
  waitsForLevels: boolean,
  { verified, ...options }: StudyOptions & { readonly verified?: () => Promise<Result<Verification>> } = {},
): Promise<Result<SolverFindings>> {
  const { needs } = DOCUMENTS[order.kind]
  const round = roundOf(auction, order)
  if (round && needs === 'verification' && verified && !order.preview) {
    const verification = await verified()
    if (!verification.ok) return verification
    // Of a record that does not verify, the recorded allocation may not be the best.
    const tiedAwards = verification.value.problems.length > 0 ? ok(null) : await tiedAwardsIn(auction, round, options)
    if (!tiedAwards.ok) return tiedAwards
    return ok({ verification: verification.value, tiedAwards: tiedAwards.value })
  }
  if (round && needs === 'explanations') {
    if (order.bidder === undefined) return fail(message('letter.needsBidder'))
    const explanations = await explainBidder(auction, round, order.bidder, options)
    if (!explanations.ok) return explanations
    return ok({ explanations: explanations.value })
  }
  const { guidance = 'none' } = auction.building.setup.auction
  if (!round || needs !== 'guidance' || guidance === 'none' || !hasNextRound(auction, round)) return ok({})
  if (guidance === 'prices') {
    const prices = await pricesIn(auction, round, 'alps', options)
    if (!prices.ok) return prices
    return ok({ prices: prices.value })
  }
  const cachedLevels = knownLevels(auction, round)
  if (!waitsForLevels || cachedLevels.length >= bidsOf(round).length) return ok({ levels: cachedLevels })
  const allLevels = await levelsOf(auction, round, options)
  if (!allLevels.ok) return allLevels
  return ok({ levels: allLevels.value })
}
