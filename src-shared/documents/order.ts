import type { LotPrices } from '../allocation/outcome'
import { isDecided, winnersOf, type Auction, type Round } from '../auction/state'
import type { Stationery } from '../auction/state/stationery'
import type { Bidder } from '../bids/bidder'
import type { Explanation, Level } from '../explanation/explanation'
import type { Language } from '../messages'

export const DOCUMENTS = ['catalogue', 'handout', 'slips', 'contracts', 'report'] as const
/** A letter is for one bidder, and takes a solve for each of his bids. */
export type DocumentKind = (typeof DOCUMENTS)[number] | 'letter'

/** Which document is wanted. */
export interface Order {
  readonly kind: DocumentKind
  /** By default the last that has a result. */
  readonly round?: number
  /** For a slip or a contract, only where its bidder has no language of his own, unless `forced`. */
  readonly language: Language
  readonly forced?: boolean
  readonly bidder?: string
  /** One file for each bidder, in place of one for all. */
  readonly separate?: boolean
  /** For a preview: the stationery as it is being edited. A preview is not issued, so nothing is recorded. */
  readonly preview?: { readonly stationery: Stationery; readonly pictures: Readonly<Record<string, string>> }
}

/** What the solver worked out for a document. */
export interface Findings {
  readonly explanations?: readonly Explanation[]
  readonly levels?: readonly Level[]
  readonly prices?: LotPrices
}

export function roundOf(auction: Auction, order: Order): Round | undefined {
  return auction.rounds.findLast((each) => isDecided(each) && each.number === (order.round ?? each.number))
}

/** The bidders who get a slip or a contract of a round. */
export function recipientsOf(auction: Auction, round: Round, kind: Order['kind']): Bidder[] {
  return auction.bidders.all.filter(({ id }) =>
    kind === 'contracts' ? winnersOf(round).has(id) : !round.excluded.has(id),
  )
}
