import type { LotPrices, Outcome, PriceRule } from '../allocation/outcome'
import type { EventOf } from '../auction/state/events'
import type { BidIdentity, BidTerms } from '../bids/bid'
import type { Refusal } from '../bids/refusal'
import type { Allotment } from '../building/allotment'
import type { Setup } from '../building/setup'
import type { Explanation, BidLevels } from '../explanation/explanation'
import type { Comparison, Measures, Suggestions, Trial } from '../explanation/simulation'
import type { RuleCost, WhatIf } from '../explanation/what-if'

/** Work that reads the record and never changes it: for each, its question and its answer. */
export interface Studies {
  why: [{ round: number } & BidIdentity, Explanation]
  levels: [{ round: number }, readonly BidLevels[]]
  prices: [{ round: number; rule: PriceRule }, LotPrices]
  whatIf: [{ round: number } & WhatIf, Outcome]
  ruleCosts: [{ round: number }, readonly RuleCost[]]
  offers: [Record<string, never>, EventOf<'offers-made'>]
  directLetting: [BidTerms, EventOf<'let-directly'> | Refusal]
  allotment: [{ setup: Setup }, Allotment]
  suggestions: [Trial, Suggestions]
  comparison: [Comparison, readonly (readonly Measures[])[]]
}

export type StudyName = keyof Studies
export type StudyQuestion<Name extends StudyName> = Studies[Name][0]
export type StudyAnswer<Name extends StudyName> = Studies[Name][1]

export interface StudyProgress {
  readonly done: number
  readonly total: number
  /** The levels found since the last report, to show before all are done. */
  readonly levels?: readonly BidLevels[]
}
