import { checkAllocation, occupantOf } from '@shared/allocation/check'
import { shaftsOpenTo } from '@shared/allocation/limits'
import { unique } from '@shared/basics/lists'
import { bidKey, identityOf } from '@shared/bids/bid'
import { isRefusal } from '@shared/bids/refusal'
import { message, type Message } from '@shared/messages'
import type { Auction, LettingStep } from '../state'
import type { EventOf } from '../state/events'
import { areTermsFixed, mustSignAgain } from './lease-terms'
import { holdingsOf, lettingOf } from './letting'
import { admitDirectly, buildingWithHoldings, marketAfterLetting, offersMarket } from './markets'

/** Why a holder's answer cannot be taken back; null where it can. */
export function withdrawalFault({ lettingSteps: steps }: Auction, bidder: string): Message | null {
  const at = steps.findIndex((step) => 'bidder' in step && step.bidder === bidder)
  if (at < 0) return message('letting.noAnswer', { bidder })
  const hasLaterOffers = steps[at]?.type === 'offer-declined' && steps.slice(at).some((step) => 'winners' in step)
  return hasLaterOffers ? message('letting.builtOn', { bidder }) : null
}

function answerFault(auction: Auction, bidder: string): Message | null {
  const { signed, declined } = lettingOf(auction)
  if (signed.has(bidder)) return message('letting.hasSigned', { bidder })
  if (declined.has(bidder)) return message('letting.hasDeclined', { bidder })
  return holdingsOf(auction, bidder).length > 0 ? null : message('letting.holdsNothing', { bidder })
}

function directFaults(
  auction: Auction,
  { bid: terms, winners, vacant, moved }: EventOf<'let-directly'>,
): readonly Message[] {
  const bid = admitDirectly(auction, terms)
  if (isRefusal(bid)) return [bid.reason]
  const [winner, second] = winners
  const shaft = shaftsOpenTo(occupantOf({ ...auction, building: buildingWithHoldings(auction) }, bid)).find(
    ({ id }) => id === winner?.shaft,
  )
  const isAsAgreed =
    winner &&
    !second &&
    bidKey(winner) === bidKey(identityOf(bid)) &&
    bidKey(terms) === bidKey(winner) &&
    winner.rent === bid.rent
  if (!shaft || !isAsAgreed) return [message('check.totals')]
  return checkAllocation(marketAfterLetting(auction, terms, shaft.id, moved), { winners: [], vacant }, 0).faults
}

/** Why this step of the letting may not come next, as far as that can be told without solving; empty where it may. */
export function lettingFaults(auction: Auction, event: LettingStep | EventOf<'answer-withdrawn'>): readonly Message[] {
  if (event.type === 'offers-made') return checkAllocation(offersMarket(auction, event.moved), event, 0).faults
  if (event.type === 'let-directly') return directFaults(auction, event)
  if (event.type === 'offer-signed' && mustSignAgain(auction, event.bidder)) return []
  const fault = (event.type === 'answer-withdrawn' ? withdrawalFault : answerFault)(auction, event.bidder)
  return fault ? [fault] : []
}

/** The last round cannot be reopened once a holder has signed, since his contract rests on its result. */
export function reopeningFault({ lettingSteps }: Auction): Message | null {
  const count = unique(lettingSteps.flatMap((step) => (step.type === 'offer-signed' ? step.bidder : []))).length
  return count > 0 ? message('letting.noReopening', { count }) : null
}

export function termsFaults(auction: Auction, { bidder, reason }: EventOf<'terms-set'>): Message[] {
  if (holdingsOf(auction, bidder).length === 0) return [message('letting.holdsNothing', { bidder })]
  return areTermsFixed(auction, bidder) && !reason ? [message('terms.needsReason', { bidder })] : []
}

export function templateFaults({ templates }: Auction, leases: readonly { readonly template: string }[]): Message[] {
  return leases.every(({ template }) => Object.hasOwn(templates, template)) ? [] : [message('lease.notKept')]
}
