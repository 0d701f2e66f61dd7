import { competingBook } from '@shared/auction/activity'
import { findAmendableBid, rentBeforeRaise } from '@shared/auction/amending'
import {
  amendmentWarnings,
  holdsAfterRaiseAnew,
  mustRaiseWarning,
  type AmendmentWarning,
} from '@shared/auction/amendment-warnings'
import { raiseAnew, stepByStep, stepsInOpenRound } from '@shared/auction/corrections'
import { describeEvent } from '@shared/auction/describe-event'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent } from '@shared/auction/state/events'
import { applyIfValid } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { compareText, unique } from '@shared/basics/lists'
import { eurosOrNull, type Cents } from '@shared/basics/units'
import { readAmount } from '@shared/bids/amount'
import { standingOn, type StandingBid } from '@shared/bids/bid'
import { lotsIn } from '@shared/bids/id-lists'
import { spaceByIds } from '@shared/building/space'
import { message, say } from '@shared/messages'
import { openToChange, registeredId, type RecordFlags } from './files'
import { answer, EXIT, language, must, Refused, tell } from './terminal'

export interface AmendFlags extends RecordFlags {
  readonly bidder: string
  readonly lots: string
  readonly rent?: string
  readonly strike?: boolean
  readonly undoRaise?: boolean
  readonly unfreeze?: boolean
  readonly raiseAnew?: boolean
  readonly reason: string
}

interface Subject {
  readonly bidder: string
  readonly lots: string[]
  readonly reason: string
}

interface Mending {
  readonly events: readonly AuctionEvent[]
  readonly rent: Cents | null
  readonly warnings: readonly AmendmentWarning[]
}

/** Undoing a raise that was made in the open round is a correction, and no amendment. */
function undoingInOpenRound(auction: Auction, bid: StandingBid, subject: Subject): Mending {
  const events = stepByStep(auction, [{ type: 'bid-struck', ...subject }])
  const after = must(applyIfValid(auction, events))
  const reason = mustRaiseWarning(auction, bid, assertDefined(events[0]))
  const rent = standingOn(competingBook(after), bid.bidder, bid.space)?.rent ?? null
  return { events, rent, warnings: reason ? [{ code: 'must-bid', reason }] : [] }
}

function mendingOf(auction: Auction, subject: Subject, flags: AmendFlags): Mending {
  const { building } = auction
  const { bidder, lots } = subject
  const areLotsKnown = lots.every((id) => building.lots.find(id))
  const found = areLotsKnown ? findAmendableBid(auction, bidder, spaceByIds(building, lots)) : undefined
  if (flags.undoRaise && found && stepsInOpenRound(auction, subject).length > 0)
    return undoingInOpenRound(auction, found, subject)
  const givenRent = flags.rent === undefined ? undefined : must(readAmount(flags.rent, null))
  const rent = (flags.undoRaise && found ? rentBeforeRaise(auction, found) : givenRent) ?? null
  const event = flags.unfreeze
    ? ({ type: 'bid-unfrozen', ...subject } as const)
    : ({ type: 'bid-amended', ...subject, rent, was: found?.rent, undoesRaise: flags.undoRaise } as const)
  must(applyIfValid(auction, [event]))
  const bid = assertDefined(found)
  const warnings = amendmentWarnings(auction, bid, event)
  const anew = event.type === 'bid-amended' ? raiseAnew(auction, bid, event) : null
  if (!flags.raiseAnew) {
    if (anew) tell(message('cli.raiseAnew', { rent: anew.rent }))
    return { events: [event], rent: flags.unfreeze ? bid.rent : rent, warnings }
  }
  if (!anew) throw new Refused([message('cli.noRaiseAnew')])
  return { events: stepByStep(auction, anew.events), rent: anew.rent, warnings: warnings.filter(holdsAfterRaiseAnew) }
}

export async function amend(path: string, flags: AmendFlags): Promise<number> {
  const { strike, undoRaise, unfreeze, reason } = flags
  if ([flags.rent, strike, undoRaise, unfreeze].filter((flag) => flag !== undefined).length !== 1)
    throw new Refused([message('cli.rentOrStrike')])
  if (flags.raiseAnew && flags.rent === undefined) throw new Refused([message('cli.anewNeedsRent')])
  const file = await openToChange(path, flags)
  const auction = file.auction()
  const { building } = auction
  const namedLots = lotsIn(flags.lots, building).map((id) => building.lots.find(id)?.id ?? id)
  if (namedLots.length === 0) throw new Refused([message('bid.unknownLot', { lot: flags.lots })])
  const bidder = registeredId(auction, flags.bidder)
  const lots = unique(namedLots).sort(compareText)
  const { events, rent, warnings: codedWarnings } = mendingOf(auction, { bidder, lots, reason }, flags)
  must(file.append(events))

  const warnings = codedWarnings.map(({ code, reason: text }) => `${say(language, text)} [${code}]`)
  tell(...warnings)
  const json = { bidder, lots, rent: eurosOrNull(rent), warnings, warningCodes: codedWarnings.map(({ code }) => code) }
  await answer(json, () => events.map(describeEvent))
  return EXIT.done
}
