// What was handed over stays as it was: a later change of the stationery or of a tenant reaches only a new version.
import { assertDefined } from '@shared/basics/assert'
import { plainBidder } from '@shared/bids/bidder'
import type { Language } from '@shared/messages'
import type { Auction, LettingStep } from '../state'
import type { EventOf } from '../state/events'
import type { IssuedWith, LeaseTerms, OfferDates, TermsPaper } from '../state/lease-terms'

const FIRST_VERSION: LeaseTerms = { version: 1, holderDates: {} }

export function versionsOf({ leaseTerms }: Auction, bidder: string): readonly LeaseTerms[] {
  return leaseTerms.get(bidder) ?? [FIRST_VERSION]
}

/** One version of a holder's terms; by default the present one. */
export function leaseTermsOf(auction: Auction, bidder: string, version?: number): LeaseTerms {
  const versions = versionsOf(auction, bidder)
  return versions.find((each) => each.version === version) ?? assertDefined(versions.at(-1))
}

export function datesOf(
  { stationery }: Auction,
  { fixedDates, holderDates: own, isAfterAuction }: LeaseTerms,
): OfferDates {
  const answerBy = own.answerBy ?? (isAfterAuction ? undefined : stationery.answerBy)
  return fixedDates ?? { startDate: own.startDate ?? stationery.startDate, answerBy }
}

/** The last version that the holder signed. */
export function signedTermsOf(auction: Auction, bidder: string): LeaseTerms | undefined {
  return versionsOf(auction, bidder).findLast(({ isSigned }) => isSigned)
}

/** Whether the holder has signed, and has been given a new version since. */
export function mustSignAgain(auction: Auction, bidder: string): boolean {
  return signedTermsOf(auction, bidder) !== undefined && !leaseTermsOf(auction, bidder).isSigned
}

/** Whether the holder's terms were handed over or signed, so that a change makes a new version and needs a reason. */
export function areTermsFixed(auction: Auction, bidder: string): boolean {
  const { fixedDates, isSigned = false } = leaseTermsOf(auction, bidder)
  return fixedDates !== undefined || isSigned
}

function withVersions(auction: Auction, bidder: string, versions: readonly LeaseTerms[]): Auction {
  return { ...auction, leaseTerms: new Map(auction.leaseTerms).set(bidder, versions) }
}

function withTermsChanged(auction: Auction, bidder: string, change: Partial<LeaseTerms>): Auction {
  return withVersions(
    auction,
    bidder,
    versionsOf(auction, bidder).with(-1, { ...leaseTermsOf(auction, bidder), ...change }),
  )
}

function withTermsHandedOver(auction: Auction, bidder: string, paper: Partial<LeaseTerms> = {}): Auction {
  return withTermsChanged(auction, bidder, { ...paper, fixedDates: datesOf(auction, leaseTermsOf(auction, bidder)) })
}

/** What a paper of this version is made from, once that is fixed. A contract and a lease share what the first had. */
export function issuedWithOf(terms: LeaseTerms, paper: TermsPaper): IssuedWith | undefined {
  const issued = paper === 'offer' ? terms.offer : (terms.contract ?? terms.lease)
  return issued && { stationery: issued.stationery, tenant: issued.tenant, areDetailsLost: issued.areDetailsLost }
}

function issuedWith(auction: Auction, bidder: string, paper: TermsPaper): IssuedWith {
  const tenant = auction.bidders.find(bidder) ?? plainBidder(bidder, '')
  return issuedWithOf(leaseTermsOf(auction, bidder), paper) ?? { stationery: auction.stationery, tenant }
}

function withContract(
  auction: Auction,
  bidder: string,
  text: { language: Language; clauses: string; isBeforeSheets: boolean },
): Auction {
  const { contract: earlier, isSigned } = leaseTermsOf(auction, bidder)
  // The first releases issued a contract anew at each print. The last one before the holder signed is the one that
  // holds.
  if (earlier && isSigned) return auction
  const open = earlier ? withTermsChanged(auction, bidder, { contract: undefined, fixedDates: undefined }) : auction
  return withTermsHandedOver(open, bidder, { contract: { ...issuedWith(open, bidder, 'contract'), ...text } })
}

export function afterContracts(auction: Auction, { texts, hasSheets }: EventOf<'contracts-issued'>): Auction {
  return texts.reduce(
    (before, { bidders, language, clauses }) =>
      bidders.reduce(
        (next, bidder) => withContract(next, bidder, { language, clauses, isBeforeSheets: !hasSheets }),
        before,
      ),
    auction,
  )
}

export function afterLeases(auction: Auction, { leases, hasSheets }: EventOf<'leases-issued'>): Auction {
  return leases.reduce(
    (next, { bidder, language, template }) =>
      leaseTermsOf(next, bidder).lease
        ? next
        : withTermsHandedOver(next, bidder, {
            lease: { ...issuedWith(next, bidder, 'lease'), language, template, isBeforeSheets: !hasSheets },
          }),
    auction,
  )
}

export function afterOfferLetters(auction: Auction, { bidders, hasSheets }: EventOf<'offer-letters-issued'>): Auction {
  return bidders.reduce(
    (next, bidder) =>
      withTermsHandedOver(next, bidder, {
        offer: { ...issuedWith(next, bidder, 'offer'), isBeforeSheets: !hasSheets },
      }),
    auction,
  )
}

/** Notes on each paper of these bidders that details have gone, so that what they were issued may not be made as it was. */
export function termsAfterLoss(
  auction: Auction,
  bidders: readonly string[],
  loss: 'areDetailsLost' | 'areColumnsCut' = 'areDetailsLost',
): Auction {
  const lost = <Paper extends IssuedWith>(paper: Paper | undefined): Paper | undefined =>
    paper && { ...paper, [loss]: true }
  const afterLoss = (terms: LeaseTerms): LeaseTerms => ({
    ...terms,
    offer: lost(terms.offer),
    contract: lost(terms.contract),
    lease: lost(terms.lease),
  })
  return bidders
    .flatMap((id) => auction.bidders.find(id)?.id ?? [])
    .filter((id) => auction.leaseTerms.has(id))
    .reduce((next, id) => withVersions(next, id, versionsOf(next, id).map(afterLoss)), auction)
}

export function afterTermsSet(
  auction: Auction,
  { bidder, startDate, answerBy, reason }: EventOf<'terms-set'>,
): Auction {
  const holderDates = { startDate, answerBy }
  if (!areTermsFixed(auction, bidder)) return withTermsChanged(auction, bidder, { holderDates: holderDates })
  const { version, isAfterAuction } = leaseTermsOf(auction, bidder)
  return withVersions(auction, bidder, [
    ...versionsOf(auction, bidder),
    { version: version + 1, reason, holderDates: holderDates, isAfterAuction },
  ])
}

/** The terms after a step of the letting. */
export function termsAfterStep(auction: Auction, step: LettingStep): Auction {
  if (step.type === 'offer-declined') return auction
  if (step.type === 'offer-signed') {
    const { startDate } = datesOf(auction, leaseTermsOf(auction, step.bidder))
    return (startDate ? withTermsHandedOver : withTermsChanged)(auction, step.bidder, { isSigned: true })
  }
  const holderDates = { startDate: step.type === 'let-directly' ? step.startDate : undefined }
  return step.winners.reduce(
    (next, { bidder }) => withTermsChanged(next, bidder, { holderDates: holderDates, isAfterAuction: true }),
    auction,
  )
}

export function termsAfterWithdrawal(auction: Auction, bidder: string): Auction {
  return withVersions(
    auction,
    bidder,
    versionsOf(auction, bidder).map((terms) => ({ ...terms, isSigned: false })),
  )
}

/** Reopening the last round withdraws every offer. A holder whose terms were handed over goes on to a new version. */
export function termsAfterReopening({ leaseTerms }: Auction, reason: string): Auction['leaseTerms'] {
  const nextVersion = (last: LeaseTerms): LeaseTerms =>
    last.fixedDates
      ? { version: last.version + 1, reason, holderDates: {} }
      : { ...last, holderDates: {}, isAfterAuction: false }
  return new Map([...leaseTerms].map(([bidder, versions]) => [bidder, [nextVersion(assertDefined(versions.at(-1)))]]))
}

/** The bidders who have been given a contract or a lease, in any version since the last round was published. */
export function contractedIn({ leaseTerms }: Auction): string[] {
  return [...leaseTerms]
    .filter(([, versions]) => versions.some(({ contract, lease }) => contract ?? lease))
    .map(([id]) => id)
}
