import type { Queue } from '@shared/allocation/market'
import type { Outcome } from '@shared/allocation/outcome'
import type { Directory } from '@shared/basics/ids'
import { memoized } from '@shared/basics/lists'
import type { Bid, Book, StandingBid } from '@shared/bids/bid'
import type { Bidder } from '@shared/bids/bidder'
import type { Building } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import type { Crowd } from './crowd'
import type { EventOf, IssuedItem, ImportedBidFile } from './events'
import type { LeaseTerms } from './lease-terms'
import type { Stationery } from './stationery'
import type { Variant } from './variants'

export interface Round {
  readonly number: number
  /** The bids as they stood when the round opened. */
  readonly openingBook: Book
  /** The standing bids with this round's bids in them, before any is raised toward its ceiling or freezes. */
  readonly book: Book
  /** Each bid as it stood after every step of this round that was not struck, in order. */
  readonly taken: readonly Bid[]
  /** The bids that compete, raised toward their ceilings and frozen where the rules say so. Null while the round is open. */
  readonly closed: Book | null
  /** The bidders who were registered when the round closed. */
  readonly registered?: Directory<Bidder>
  /** Under the queue, once the round is closed and the draw is made: the queue that its result goes by. */
  readonly queue?: Queue
  /** When the countdown ends. It closes nothing by itself. */
  readonly endsAt: string | null
  readonly files: readonly ImportedBidFile[]
  /** The digests of the bid codes that were taken. */
  readonly codes: ReadonlySet<string>
  /** The preferences and ceilings that were given in this round, even if that changed nothing, by `instructionKeys`. */
  readonly instructed: ReadonlySet<string>
  /** The bidders who have handed in, even if that changed nothing. */
  readonly handedIn: ReadonlySet<string>
  /** The bidders of whom a bid in a file was refused, and who have not handed in since. */
  readonly sentBack: ReadonlySet<string>
  /** On a training evening: those of `handedIn` for whom only a robot did that. */
  readonly playedByRobots: ReadonlySet<string>
  readonly outcome: Outcome | null
  /** The bidders who were left out of the outcome. */
  readonly excluded: ReadonlySet<string>
  /** Staff accepted an outcome that was not proven the best. */
  readonly accepted: boolean
  readonly published: boolean
  /** The published result that was withdrawn when the round was reopened. */
  readonly withdrawn?: Outcome
  /** The bids that stood when a withdrawn result was published. Slips may still show them. */
  readonly withdrawnBids?: readonly Bid[]
}

export interface Amendment extends Omit<EventOf<'bid-amended'>, 'type'> {
  /** The first round that is solved with the amended bid. */
  readonly round: number
  /** The bid as it stood before. */
  readonly bid?: Bid
  /**
   * The amendment changes an amount entered in `round` itself, which was reopened. The round before is not affected.
   */
  readonly isOfOwnRound?: boolean
  /** The bid keeps its rent, and is no longer frozen. */
  readonly unfreezes?: boolean
}

export type LettingStep = EventOf<'offer-signed' | 'offer-declined' | 'offers-made' | 'let-directly'>

export interface Auction {
  readonly building: Building
  /** A copy of the sample, whose bids come with the product. */
  readonly sample: boolean
  /** A mock auction, with simulated bidders. */
  readonly rehearsal: EventOf<'created'>['rehearsal']
  /** The bidders that staff assume. */
  readonly crowd?: Crowd
  /** What staff compare the auction with, in a simulation. */
  readonly comparedVariants: readonly Variant[]
  /** The drawings that staff saved, by name. */
  readonly variants: ReadonlyMap<string, Setup>
  readonly bidders: Directory<Bidder>
  readonly excluded: ReadonlySet<string>
  /** The keys of the ids whose details were erased and not entered again, also of bidders who were removed. */
  readonly erased: ReadonlySet<string>
  readonly checkedIn: ReadonlySet<string>
  /** Empty until round 1 opens, or until the dice of a public lottery are thrown. */
  readonly seed: string
  /** The bidders who were registered once the seed was fixed. */
  readonly lateBidders: readonly string[]
  /** The priorities of bidders who were removed, by the keys of their ids, so that registering anew hides no change. */
  readonly removedPriorities: ReadonlyMap<string, number | undefined>
  /** For each priority that changed once the seed was fixed: the first round that is solved with it. */
  readonly priorityChanges: readonly { readonly bidder: string; readonly round: number }[]
  readonly rounds: readonly Round[]
  readonly amendments: readonly Amendment[]
  /** The bids that staff struck, corrected or amended, as they stood before. */
  readonly mistakenBids: readonly Bid[]
  /** What has happened since the last round, less the answers that were taken back. */
  readonly lettingSteps: readonly LettingStep[]
  /**
   * Each holder's versions of his terms, the present one last. A holder without any has the dates of the stationery.
   */
  readonly leaseTerms: ReadonlyMap<string, readonly LeaseTerms[]>
  readonly cancelled: boolean
  /** The edition of what was last printed or saved for bidders. */
  readonly issued: Readonly<Partial<Record<IssuedItem, string>>>
  /**
   * The numbering of the spaces in each issued paper or page. Once a round has opened, bidders are taken to have them
   * all.
   */
  readonly numberings: Readonly<Partial<Record<IssuedItem, number>>>
  /** What was issued before the conditions or the timetable last changed. */
  readonly outdatedTexts: readonly IssuedItem[]
  readonly stationery: Stationery
  /** Underlays and logos, as data URLs by id. */
  readonly pictures: Readonly<Record<string, string>>
  /** Word files for leases, by id. */
  readonly templates: Readonly<Record<string, EventOf<'template-added'>>>
  readonly backupFolder: string | null
  /** The day on which staff want to be reminded to erase. */
  readonly eraseOn?: string
  readonly deskCopies: readonly { readonly id: string; readonly round: number; readonly isIn: boolean }[]
}

export function currentRound(auction: Auction): Round | undefined {
  return auction.rounds.at(-1)
}

export function lastClosedRound(auction: Auction): Round | undefined {
  return auction.rounds.findLast(({ closed }) => closed)
}

export function roundBefore(auction: Auction, round: Round): Round | undefined {
  return auction.rounds[round.number - 2]
}

/** The bids that take part in a round. */
export const bidsOf = memoized((round: Round): readonly StandingBid[] =>
  [...(round.closed ?? round.book)].flatMap(([bidder, bidderBids]) => (round.excluded.has(bidder) ? [] : bidderBids)),
)

export const winnersOf = memoized(
  (round: Round): ReadonlySet<string> => new Set(round.outcome?.winners.map(({ bidder }) => bidder)),
)

/** Whether the round's outcome stands: proven, accepted, or known not to exist. */
export function isDecided(round: Round): boolean {
  return round.outcome !== null && (round.outcome.status !== 'stopped' || round.accepted)
}
