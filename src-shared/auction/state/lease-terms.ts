import type { Bidder } from '@shared/bids/bidder'
import type { Language } from '@shared/messages'
import type { Stationery } from './stationery'

export interface OfferDates {
  readonly startDate?: string
  readonly answerBy?: string
}

/** The papers that state a holder's terms. */
export type TermsPaper = 'offer' | 'contract' | 'lease'

/** What a paper was made from, as it was when that was handed over. */
export interface IssuedWith {
  readonly stationery: Stationery
  readonly tenant: Bidder
  /** The tenant's details as they were then have been erased since, or were lost with the password. */
  readonly areDetailsLost?: boolean
  /** Since then, another bidder's name has been cut from one of the tenant's kept columns. */
  readonly areColumnsCut?: boolean
  /** It was issued with the plan of the floor, where a paper now has the sheet of the space. */
  readonly isBeforeSheets?: boolean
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
  readonly offer?: IssuedWith
  readonly contract?: IssuedWith & { readonly language: Language; readonly clauses: string }
  readonly lease?: IssuedWith & { readonly language: Language; readonly template: string }
}
