import { competingBook } from '@shared/auction/activity'
import { amendable, rentBeforeRaise } from '@shared/auction/amending'
import { amendmentWarnings, mustBid, type AmendmentWarning } from '@shared/auction/amendment-warnings'
import { describeEvent } from '@shared/auction/describe-event'
import { currentRound, type Auction } from '@shared/auction/state'
import type { EventOf } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { compareText, unique } from '@shared/basics/lists'
import { eurosOrNull } from '@shared/basics/units'
import { readAmount } from '@shared/bids/amount'
import { placeOf, standingOn, termsOf, type Bid } from '@shared/bids/bid'
import { lotsIn } from '@shared/bids/id-lists'
import { spaceByIds } from '@shared/building/space'
import { message, say } from '@shared/messages'
import { record } from '../service/steps'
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

/** A raise of the open round is the last one, and is corrected in that round. */
function undoingInOpenRound(
  auction: Auction,
  bid: Bid,
  reason: string,
): EventOf<'bid-struck' | 'bid-corrected'> | undefined {
  const round = assertDefined(currentRound(auction))
  const [last, earlier] = round.closed
    ? []
    : round.taken.filter(({ bidder, space }) => bidder === bid.bidder && space === bid.space).reverse()
  if (earlier) return { type: 'bid-corrected', ...placeOf(bid), bid: termsOf(earlier), reason }
  return last && { type: 'bid-struck', ...placeOf(bid), reason }
}

export async function amend(path: string, flags: AmendFlags): Promise<number> {
  const { strike, undoRaise, reason } = flags
  if ([flags.rent, strike, undoRaise].filter((given) => given !== undefined).length !== 1)
    throw new Refused([message('cli.rentOrStrike')])
  const file = await openToChange(path, flags)
  const before = file.auction()
  const { building } = before
  const named = lotsIn(flags.lots, building).map((id) => building.lots.find(id)?.id ?? id)
  if (named.length === 0) throw new Refused([message('bid.unknownLot', { lot: flags.lots })])
  const bidder = registeredId(before, flags.bidder)
  const lots = unique(named).sort(compareText)
  const bid = lots.every((id) => building.lots.find(id))
    ? amendable(before, bidder, spaceByIds(building, lots))
    : undefined
  const given = flags.rent === undefined ? undefined : must(readAmount(flags.rent, null))
  const rent = (undoRaise && bid ? rentBeforeRaise(before, bid) : given) ?? null
  const amendment = { type: 'bid-amended', bidder, lots, rent, reason, was: bid?.rent, undoesRaise: undoRaise } as const
  const inRound = undoRaise && bid ? undoingInOpenRound(before, bid, reason) : undefined
  tell(...must(record(file, [inRound ?? amendment])))

  const short = inRound && mustBid(before, assertDefined(bid), inRound)
  const afterUndoing: AmendmentWarning[] = short ? [{ code: 'must-bid', reason: short }] : []
  const found = inRound ? afterUndoing : amendmentWarnings(before, assertDefined(bid), amendment)
  const warnings = found.map(({ code, reason: text }) => `${say(language, text)} [${code}]`)
  tell(...warnings)
  const stands = inRound ? standingOn(competingBook(file.auction()), bidder, assertDefined(bid).space)?.rent : rent
  const json = {
    bidder,
    lots,
    rent: eurosOrNull(stands ?? null),
    warnings,
    warningCodes: found.map(({ code }) => code),
  }
  await answer(json, () => [describeEvent(inRound ?? amendment)])
  return EXIT.done
}
