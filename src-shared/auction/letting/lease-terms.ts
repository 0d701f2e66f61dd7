// What was handed over stays as it was: a later change of the stationery or of a tenant reaches only a new version.
import { assertDefined } from '@shared/basics/assert'
import { plainBidder } from '@shared/bids/bidder'
import type { Language } from '@shared/messages'
import type { Auction, LettingStep } from '../state'
import type { EventOf } from '../state/events'
import type { IssuedWith, LeaseTerms, OfferDates } from '../state/lease-terms'

const FIRST: LeaseTerms = { version: 1, own: {} }

export function versionsOf({ leaseTerms }: Auction, bidder: string): readonly LeaseTerms[] {
  return leaseTerms.get(bidder) ?? [FIRST]
}

/** By default the present version. */
export function leaseTermsOf(auction: Auction, bidder: string, version?: number): LeaseTerms {
  const all = versionsOf(auction, bidder)
  return all.find((each) => each.version === version) ?? assertDefined(all.at(-1))
}

export function datesOf({ stationery }: Auction, { fixed, own, isLater }: LeaseTerms): OfferDates {
  const answerBy = own.answerBy ?? (isLater ? undefined : stationery.answerBy)
  return fixed ?? { startDate: own.startDate ?? stationery.startDate, answerBy }
}

/** The last version that he signed. */
export function signedTermsOf(auction: Auction, bidder: string): LeaseTerms | undefined {
  return versionsOf(auction, bidder).findLast(({ isSigned }) => isSigned)
}

/** He has signed, and has been given a new version since. */
export function mustSignAgain(auction: Auction, bidder: string): boolean {
  return signedTermsOf(auction, bidder) !== undefined && !leaseTermsOf(auction, bidder).isSigned
}

/** Whether a change of his terms is a new version, which needs a reason. */
export function isBound(auction: Auction, bidder: string): boolean {
  const { fixed, isSigned = false } = leaseTermsOf(auction, bidder)
  return fixed !== undefined || isSigned
}

function withVersions(auction: Auction, bidder: string, versions: readonly LeaseTerms[]): Auction {
  return { ...auction, leaseTerms: new Map(auction.leaseTerms).set(bidder, versions) }
}

function changed(auction: Auction, bidder: string, change: Partial<LeaseTerms>): Auction {
  return withVersions(
    auction,
    bidder,
    versionsOf(auction, bidder).with(-1, { ...leaseTermsOf(auction, bidder), ...change }),
  )
}

function handedOver(auction: Auction, bidder: string, paper: Partial<LeaseTerms> = {}): Auction {
  return changed(auction, bidder, { ...paper, fixed: datesOf(auction, leaseTermsOf(auction, bidder)) })
}

function issuedWith(auction: Auction, bidder: string, language: Language): IssuedWith {
  return { stationery: auction.stationery, tenant: auction.bidders.find(bidder) ?? plainBidder(bidder, ''), language }
}

function withContract(auction: Auction, bidder: string, language: Language, clauses: string): Auction {
  const contract = { ...issuedWith(auction, bidder, language), clauses }
  if (!leaseTermsOf(auction, bidder).contract) return handedOver(auction, bidder, { contract })
  // The first releases issued a contract anew at each print. The last one before he signed is the one that holds.
  if (leaseTermsOf(auction, bidder).isSigned) return auction
  return handedOver(changed(auction, bidder, { fixed: undefined }), bidder, { contract })
}

export function afterContracts(auction: Auction, { texts }: EventOf<'contracts-issued'>): Auction {
  return texts.reduce(
    (before, { bidders, language, clauses }) =>
      bidders.reduce((next, bidder) => withContract(next, bidder, language, clauses), before),
    auction,
  )
}

export function afterLeases(auction: Auction, { leases }: EventOf<'leases-issued'>): Auction {
  return leases.reduce(
    (next, { bidder, language, template }) =>
      handedOver(next, bidder, { lease: { ...issuedWith(next, bidder, language), template } }),
    auction,
  )
}

export function afterOfferLetters(auction: Auction, { bidders }: EventOf<'offer-letters-issued'>): Auction {
  return bidders.reduce((next, bidder) => handedOver(next, bidder), auction)
}

export function afterTermsSet(
  auction: Auction,
  { bidder, startDate, answerBy, reason }: EventOf<'terms-set'>,
): Auction {
  const own = { startDate, answerBy }
  if (!isBound(auction, bidder)) return changed(auction, bidder, { own })
  const { version, isLater } = leaseTermsOf(auction, bidder)
  return withVersions(auction, bidder, [...versionsOf(auction, bidder), { version: version + 1, reason, own, isLater }])
}

/** The terms after a step of the letting. */
export function termsAfterStep(auction: Auction, step: LettingStep): Auction {
  if (step.type === 'offer-declined') return auction
  if (step.type === 'offer-signed') {
    const { startDate } = datesOf(auction, leaseTermsOf(auction, step.bidder))
    return (startDate ? handedOver : changed)(auction, step.bidder, { isSigned: true })
  }
  const own = { startDate: step.type === 'let-directly' ? step.startDate : undefined }
  return step.winners.reduce((next, { bidder }) => changed(next, bidder, { own, isLater: true }), auction)
}

export function termsAfterWithdrawal(auction: Auction, bidder: string): Auction {
  return withVersions(
    auction,
    bidder,
    versionsOf(auction, bidder).map((terms) => ({ ...terms, isSigned: false })),
  )
}

/** Reopening the last round withdraws all that was offered. Whoever had it on paper goes on to a new version. */
export function termsAfterReopening({ leaseTerms }: Auction, reason: string): Auction['leaseTerms'] {
  const next = (last: LeaseTerms): LeaseTerms =>
    last.fixed ? { version: last.version + 1, reason, own: {} } : { ...last, own: {}, isLater: false }
  return new Map([...leaseTerms].map(([bidder, all]) => [bidder, [next(assertDefined(all.at(-1)))]]))
}

/** Those who have been given a contract or a lease, in any version since the last round was published. */
export function contractedIn({ leaseTerms }: Auction): string[] {
  return [...leaseTerms].filter(([, all]) => all.some(({ contract, lease }) => contract ?? lease)).map(([id]) => id)
}
