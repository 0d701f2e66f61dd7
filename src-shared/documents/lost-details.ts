// A version of a paper has the same terms whenever it is made. So one whose tenant's details are gone is not made again.
import { replay } from '../auction/evolve'
import { datesOf, issuedWithOf, leaseTermsOf, signedTermsOf } from '../auction/letting/lease-terms'
import type { Auction } from '../auction/state'
import type { EventOf } from '../auction/state/events'
import type { IssuedWith, LeaseTerms, TermsPaper } from '../auction/state/lease-terms'
import { hasDetails, WITHHELD } from '../auction/state/personal-fields'
import { sameId } from '../basics/ids'
import type { Bidder } from '../bids/bidder'
import { message, say, type Message } from '../messages'
import { IN_BRACES } from './placeholders'
import type { LeaseRequest } from './request'

export interface Renewal {
  /** The auction after `events`. */
  readonly auction: Auction
  /** A new version, on the same dates, for each holder who has not signed and whose details were entered again. */
  readonly events: readonly EventOf<'terms-set'>[]
  /** The holders whose paper can be made. */
  readonly holders: readonly Bidder[]
  readonly warnings: readonly Message[]
}

/** Whether a paper with these placeholders quotes a column that a name has been cut from since it was issued. */
export function quotesCutColumn(issued: IssuedWith | undefined, placeholders: readonly string[]): boolean {
  const columns = issued?.areColumnsCut ? Object.entries(issued.tenant.kept ?? {}) : []
  return columns.some(([header, text]) => text.includes(WITHHELD) && placeholders.some((each) => sameId(each, header)))
}

function isLost(terms: LeaseTerms, paper: TermsPaper): boolean {
  const contract = paper === 'contract' ? terms.contract : undefined
  const placeholders = [...(contract?.clauses.matchAll(IN_BRACES) ?? [])].map(([, name = '']) => name)
  return issuedWithOf(terms, paper)?.areDetailsLost === true || quotesCutColumn(contract, placeholders)
}

export function renewLostTerms(
  auction: Auction,
  holders: readonly Bidder[],
  paper: TermsPaper,
  { version, language }: LeaseRequest,
): Renewal {
  const lost = holders.filter(({ id }) => isLost(leaseTermsOf(auction, id, version), paper))
  const renewed = lost.filter((each) => version === undefined && hasDetails(each) && !signedTermsOf(auction, each.id))
  const leftOut = lost.filter((each) => !renewed.includes(each))
  const reason = say(language, message('terms.lostReason'))
  const events = renewed.map(
    ({ id }) => ({ type: 'terms-set', bidder: id, ...datesOf(auction, leaseTermsOf(auction, id)), reason }) as const,
  )
  const warning = (key: 'terms.renewed' | 'terms.lost', bidders: readonly Bidder[]): Message[] =>
    bidders.length > 0 ? [message(key, { bidders: bidders.map(({ id }) => id) })] : []
  return {
    auction: replay(events, auction),
    events,
    holders: holders.filter((each) => !leftOut.includes(each)),
    warnings: [...warning('terms.lost', leftOut), ...warning('terms.renewed', renewed)],
  }
}
