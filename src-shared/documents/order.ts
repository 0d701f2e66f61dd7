import type { LotPrices } from '../allocation/outcome'
import { holdingsOf } from '../auction/letting/letting'
import { phaseOf } from '../auction/phase'
import { currentRound, isDecided, winnersOf, type Auction, type Round } from '../auction/state'
import type { Stationery } from '../auction/state/stationery'
import type { Bidder } from '../bids/bidder'
import type { Explanation, Level } from '../explanation/explanation'
import type { Language } from '../messages'

export const DOCUMENTS = [
  'catalogue',
  'forms',
  'receipts',
  'handout',
  'slips',
  'offers',
  'contracts',
  'report',
] as const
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
  /** A form or a contract that names no bidder. */
  readonly blank?: boolean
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

/** A receipt is of a round that has opened, and any other document of one that has its result. */
export function roundOf(auction: Auction, { kind, round }: Pick<Order, 'kind' | 'round'>): Round | undefined {
  return roundsWith(auction, kind).findLast(({ number }) => number === (round ?? number))
}

export function roundsWith({ rounds }: Auction, kind: DocumentKind): readonly Round[] {
  return kind === 'receipts' ? rounds : rounds.filter(isDecided)
}

/** The bidders who get a document of their own. */
export function recipientsOf(auction: Auction, round: Round | undefined, kind: DocumentKind): Bidder[] {
  const gets = (id: string): boolean => {
    if (kind === 'forms' || !round) return kind === 'forms' && !auction.excluded.has(id)
    if ((kind === 'contracts' || kind === 'offers') && isFinal(auction, round)) {
      return holdingsOf(auction, id).some(({ by }) => kind === 'contracts' || by !== 'auction')
    }
    if (kind === 'offers') return false
    return kind === 'contracts'
      ? winnersOf(round).has(id)
      : kind === 'receipts'
        ? round.handedIn.has(id)
        : !round.excluded.has(id)
  }
  return auction.bidders.all.filter(({ id }) => gets(id))
}

export function isFinal(auction: Auction, round: Round): boolean {
  return phaseOf(auction) === 'finished' && round === currentRound(auction)
}
