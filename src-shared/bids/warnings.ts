import type { Cents } from '../basics/units'
import type { Building } from '../building/building'
import { isPlaceable } from '../building/placeable-list'
import { message, type Message } from '../messages'
import type { AdmittedBid, Verdict } from './admission'
import type { Bid } from './bid'
import { changedInstructions } from './instructions'
import { suspicionOf } from './suspect-amounts'

/** Something to know about a row or a file that is accepted all the same. */
export interface InputWarning {
  readonly code:
    'never-wins' | 'unusual-rent' | 'rounded' | 'unread-column' | 'skipped-row' | 'stray-quote' | 'other-record'
  readonly reason: Message
}

/** A bid rises only a step each round, so a ceiling this many times the rent has most likely gained a digit. */
const SUSPECT_CEILING = 5

function suspicionOfCeiling({ bid, standing }: AdmittedBid): Message | null {
  const { ceiling } = changedInstructions(standing, bid)
  const isSuspect = ceiling !== undefined && bid.rent > 0 && ceiling >= SUSPECT_CEILING * bid.rent
  return isSuspect ? message('ceiling.suspect', { ceiling, rent: bid.rent }) : null
}

function suspicionAbout(building: Building, admitted: AdmittedBid, usual: Cents | null): Message | null {
  if (admitted.outcome === 'unchanged') return null
  if (admitted.wasMistaken) return message('bid.wasMistaken')
  if (admitted.outcome === 'changed') return suspicionOfCeiling(admitted)
  if (admitted.overtaken) return message('bid.mayBeStale', { was: admitted.overtaken.rent })
  return suspicionOf(building, admitted.bid, admitted.standing, usual) ?? suspicionOfCeiling(admitted)
}

/** `usual` is the usual rent per m², where there are bids enough to tell. */
export function warningsAbout(building: Building, admitted: AdmittedBid, usual: Cents | null): InputWarning[] {
  if (admitted.outcome === 'unchanged') return []
  const suspicion = suspicionAbout(building, admitted, usual)
  return [
    ...(isPlaceable(building, admitted.bid.space)
      ? []
      : [{ code: 'never-wins', reason: message('bid.neverWins') } as const]),
    ...(suspicion ? [{ code: 'unusual-rent', reason: suspicion } as const] : []),
  ]
}

export interface SuspectBid {
  readonly bid: Bid
  readonly reason: Message
}

/** The admitted bids that look like typing errors. */
export function suspectsAmong(building: Building, verdicts: readonly Verdict[], usual: Cents | null): SuspectBid[] {
  return verdicts.flatMap((verdict) => {
    if (verdict.outcome === 'refused') return []
    const reason = suspicionAbout(building, verdict, usual)
    return reason ? { bid: verdict.bid, reason } : []
  })
}
