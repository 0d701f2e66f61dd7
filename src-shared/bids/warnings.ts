import type { Cents } from '../basics/units'
import type { Building } from '../building/building'
import { isPlaceable } from '../building/placeable-list'
import { message, type Message } from '../messages'
import type { AdmittedBid, Verdict } from './admission'
import type { Bid } from './bid'
import { changedInstructions, openCeilingOf } from './instructions'
import { suspicionOf } from './suspect-amounts'

/** Something to know about a row or a file that is accepted all the same. */
export interface InputWarning {
  readonly code:
    | 'never-wins'
    | 'unusual-rent'
    | 'rounded'
    | 'unread-column'
    | 'skipped-row'
    | 'stray-quote'
    | 'other-record'
    | 'same-preference'
    | 'frozen-ceiling'
  readonly reason: Message
}

/** A bid rises only a step each round, so a ceiling this many times the rent has most likely gained a digit. */
const SUSPECT_CEILING = 5

function suspicionOfRent(building: Building, admitted: AdmittedBid, usual: Cents | null): Message | null {
  if (admitted.wasMistaken) return message('bid.wasMistaken')
  if (admitted.outcome === 'changed') return null
  if (admitted.overtaken) return message('bid.mayBeStale', { was: admitted.overtaken.rent })
  return suspicionOf(building, admitted.bid, admitted.standing, usual)
}

function suspicionAbout(building: Building, admitted: AdmittedBid, usual: Cents | null): SuspectBid | null {
  const { outcome, bid, standing } = admitted
  if (outcome === 'unchanged') return null
  const reason = suspicionOfRent(building, admitted, usual)
  if (reason) return { space: bid.space, reason, amount: bid.rent }
  const { ceiling } = changedInstructions(standing, bid)
  if (!ceiling || bid.rent === 0 || ceiling < SUSPECT_CEILING * bid.rent) return null
  return { space: bid.space, reason: message('ceiling.suspect', { ceiling, rent: bid.rent }), amount: ceiling }
}

/** `usual` is the usual rent per m², where there are bids enough to tell. */
export function warningsAbout(building: Building, admitted: AdmittedBid, usual: Cents | null): InputWarning[] {
  if (admitted.outcome === 'unchanged') return []
  const suspicion = suspicionAbout(building, admitted, usual)
  return [
    ...(isPlaceable(building, admitted.bid.space)
      ? []
      : [{ code: 'never-wins', reason: message('bid.neverWins') } as const]),
    ...(admitted.standing?.frozen && openCeilingOf(admitted.bid)
      ? [{ code: 'frozen-ceiling', reason: message('ceiling.onFrozen') } as const]
      : []),
    ...(suspicion ? [{ code: 'unusual-rent', reason: suspicion.reason } as const] : []),
  ]
}

export interface SuspectBid {
  readonly space: Bid['space']
  readonly reason: Message
  /** The amount in doubt: the rent, or the ceiling. */
  readonly amount: Cents
}

/** The admitted bids that look like typing errors. */
export function suspectsAmong(building: Building, verdicts: readonly Verdict[], usual: Cents | null): SuspectBid[] {
  return verdicts.flatMap((verdict) =>
    verdict.outcome === 'refused' ? [] : (suspicionAbout(building, verdict, usual) ?? []),
  )
}
