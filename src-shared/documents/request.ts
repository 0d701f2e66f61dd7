import type { LotPrices } from '../allocation/outcome'
import { phaseOf } from '../auction/phase'
import { currentRound, type Auction, type Round } from '../auction/state'
import type { Stationery } from '../auction/state/stationery'
import type { Verification } from '../auction/verification'
import type { BidIdentity } from '../bids/bid'
import type { ComparisonResult } from '../explanation/simulation'
import type { Explanation, BidLevels } from '../explanation/explanation'
import type { Language } from '../messages'

/** In the order of the Documents screen. `kinds.ts` says what each is. */
export const DOCUMENT_KINDS = [
  'page',
  'catalogue',
  'forms',
  'receipts',
  'handout',
  'slips',
  'offers',
  'contracts',
  'leases',
  'summary',
  'minutes',
  'report',
  'space',
  'letter',
  'dossier',
  'cards',
  'earnings',
  'comparison',
] as const
export type DocumentKind = (typeof DOCUMENT_KINDS)[number]

/** The compiler holds each row's `format` to this list, which lets a command's start do without loading the table. */
const NOT_PDF = ['page', 'leases'] as const satisfies readonly DocumentKind[]

/** A kind that is composed as pages, for a PDF or the printer. */
export type PdfKind = Exclude<DocumentKind, (typeof NOT_PDF)[number]>

export function isPdf(kind: DocumentKind): kind is PdfKind {
  return !NOT_PDF.some((each) => each === kind)
}

/** Which PDF is wanted. */
export interface DocumentRequest {
  readonly kind: PdfKind
  /** By default the last round that has a result. */
  readonly round?: number
  /** A bidder's own language goes before this one on his papers, unless `forced` is set. */
  readonly language: Language
  readonly forced?: boolean
  readonly bidder?: string
  /** The number of the space, for its sheet. */
  readonly space?: string
  /** A form or a contract that names no bidder. */
  readonly blank?: boolean
  /** The use that a blank contract is for. */
  readonly use?: string
  /** The version of a bidder's contract or lease; by default the present one. */
  readonly version?: number
  /** What the Simulation screen found, for the `comparison`. */
  readonly compared?: ComparisonResult
  /** One file for each bidder, in place of one for all. */
  readonly separate?: boolean
  /** For a preview: the stationery as it is being edited. A preview is not issued, so nothing is recorded. */
  readonly preview?: { readonly stationery: Stationery; readonly pictures: Readonly<Record<string, string>> }
}

/** What the solver worked out for a document. */
export interface SolverFindings {
  readonly explanations?: readonly Explanation[]
  readonly levels?: readonly BidLevels[]
  readonly prices?: LotPrices
  readonly verification?: Verification
  /** The winning bids that a tie decided. Null where the allocation is not proven the best. */
  readonly tiedAwards?: readonly BidIdentity[] | null
}

export function isFinal(auction: Auction, round: Round): boolean {
  return phaseOf(auction) === 'finished' && round === currentRound(auction)
}

/** Which leases in Word are wanted. */
export type LeaseRequest = Omit<DocumentRequest, 'kind' | 'round' | 'preview' | 'separate'>
