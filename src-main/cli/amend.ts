import { competingBook } from '@shared/auction/activity'
import { findAmendableBid, rentBeforeRaise } from '@shared/auction/amending'
import { amendmentWarnings, mustRaiseWarning, type AmendmentWarning } from '@shared/auction/amendment-warnings'
import { describeEvent } from '@shared/auction/describe-event'
import { currentRound, type Auction } from '@shared/auction/state'
import type { EventOf } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { compareText, unique } from '@shared/basics/lists'
import { eurosOrNull } from '@shared/basics/units'
import { readAmount } from '@shared/bids/amount'
import { identityOf, standingOn, termsOf, type Bid } from '@shared/bids/bid'
import { lotsIn } from '@shared/bids/id-lists'
import { spaceByIds } from '@shared/building/space'
import { message, say } from '@shared/messages'
import { recordEvents } from '../service/steps'
import { openToChange, registeredId, type RecordFlags } from './files'
import { answer, EXIT, language, must, Refused, tell } from './terminal'

export interface AmendFlags extends RecordFlags {
  readonly bidder: string
  readonly lots: string
  readonly rent?: string
  readonly strike?: boolean
  readonly undoRaise?: boolean
  readonly reason: string
}

/**
 * The event that undoes a raise made in the open round, which is a correction and no amendment. Undefined where the bid
 * was not entered in that round.
 */
function undoRaiseOfOpenRound(
  auction: Auction,
  bid: Bid,
  reason: string,
): EventOf<'bid-struck' | 'bid-corrected'> | undefined {
  const round = assertDefined(currentRound(auction))
  const [lastEntered, enteredBefore] = round.closed
    ? []
    : round.taken.filter(({ bidder, space }) => bidder === bid.bidder && space === bid.space).reverse()
  if (enteredBefore) return { type: 'bid-corrected', ...identityOf(bid), bid: termsOf(enteredBefore), reason }
  return lastEntered && { type: 'bid-struck', ...identityOf(bid), reason }
}

export async function amend(path: string, flags: AmendFlags): Promise<number> {
  const { strike, undoRaise, reason } = flags
  if ([flags.rent, strike, undoRaise].filter((flag) => flag !== undefined).length !== 1)
    throw new Refused([message('cli.rentOrStrike')])
  const file = await openToChange(path, flags)
  const auctionBefore = file.auction()
  const { building } = auctionBefore
  const namedLots = lotsIn(flags.lots, building).map((id) => building.lots.find(id)?.id ?? id)
  if (namedLots.length === 0) throw new Refused([message('bid.unknownLot', { lot: flags.lots })])
  const bidder = registeredId(auctionBefore, flags.bidder)
  const lots = unique(namedLots).sort(compareText)
  const bid = lots.every((id) => building.lots.find(id))
    ? findAmendableBid(auctionBefore, bidder, spaceByIds(building, lots))
    : undefined
  const givenRent = flags.rent === undefined ? undefined : must(readAmount(flags.rent, null))
  const rent = (undoRaise && bid ? rentBeforeRaise(auctionBefore, bid) : givenRent) ?? null
  const amendment = { type: 'bid-amended', bidder, lots, rent, reason, was: bid?.rent, undoesRaise: undoRaise } as const
  const correction = undoRaise && bid ? undoRaiseOfOpenRound(auctionBefore, bid, reason) : undefined
  tell(...must(recordEvents(file, [correction ?? amendment])))

  const mustBidReason = correction && mustRaiseWarning(auctionBefore, assertDefined(bid), correction)
  const correctionWarnings: AmendmentWarning[] = mustBidReason ? [{ code: 'must-bid', reason: mustBidReason }] : []
  const codedWarnings = correction
    ? correctionWarnings
    : amendmentWarnings(auctionBefore, assertDefined(bid), amendment)
  const warnings = codedWarnings.map(({ code, reason: text }) => `${say(language, text)} [${code}]`)
  tell(...warnings)
  const standingRent = correction
    ? standingOn(competingBook(file.auction()), bidder, assertDefined(bid).space)?.rent
    : rent
  const json = {
    bidder,
    lots,
    rent: eurosOrNull(standingRent ?? null),
    warnings,
    warningCodes: codedWarnings.map(({ code }) => code),
  }
  await answer(json, () => [describeEvent(correction ?? amendment)])
  return EXIT.done
}
