import type { Bidder } from '@shared/bids/bidder'
import type { Language } from '@shared/messages'
import type { Stationery } from './stationery'

export interface OfferDates {
  readonly startDate?: string
  readonly answerBy?: string
}

/** What a contract or a lease was made from, as it was when that was handed over. */
export interface IssuedWith {
  readonly stationery: Stationery
  readonly tenant: Bidder
  readonly language: Language
}

/** One version of what a holder is offered. */
export interface LeaseTerms {
  readonly version: number
  /** Why this version replaced the one before. */
  readonly reason?: string
  /** The dates that were set for this holder alone. */
  readonly holderDates: OfferDates
  /** The holder got his space after the auction, so the winners' date to answer by does not apply to him. */
  readonly isAfterAuction?: boolean
  /** The dates as they were handed over or signed for. */
  readonly fixedDates?: OfferDates
  readonly isSigned?: boolean
  readonly contract?: IssuedWith & { readonly clauses: string }
  readonly lease?: IssuedWith & { readonly template: string }
}
