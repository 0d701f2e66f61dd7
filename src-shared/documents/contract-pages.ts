import { checkedOf } from '../auction/designs/market'
import { leaseTermsOf } from '../auction/letting/lease-terms'
import type { Auction, Round } from '../auction/state'
import type { EventOf } from '../auction/state/events'
import type { LeaseTerms } from '../auction/state/lease-terms'
import { describePhase } from '../auction/validation'
import { assertDefined } from '../basics/assert'
import { groupBy, unique } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { message, type Message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { clausesOf } from './clauses'
import { contract } from './contract'
import { isFinal } from './order'
import { filesFor, languageFor, ofBidders, ofResult, type Composed, type Request } from './pages'
import type { Part } from './parts'
import { keptHeaders, unknownPlaceholders } from './placeholders'
import {
  gapsIn,
  mixedUses,
  outdatedTerms,
  provisionalTenancy,
  specimenTenancy,
  tenancyOf,
  usesIn,
  type Tenancy,
} from './tenancy'

interface Draft extends Tenancy {
  readonly clauses: string
}

function withClauses(tenancy: Tenancy, issued?: LeaseTerms['contract']): Draft {
  const { stationery, language } = tenancy
  const clauses = issued?.language === language ? issued.clauses : clausesOf(stationery, language, usesIn(tenancy)[0])
  return { ...tenancy, clauses }
}

/** What keeps these contracts from being issued. */
function faultsIn(auction: Auction, drafts: readonly Draft[]): Message[] {
  return [...groupBy(drafts, ({ language }) => language)].flatMap(([language, own]) =>
    unknownPlaceholders(unique(own.map(({ clauses }) => clauses)).join('\n'), keptHeaders(auction)).map((problem) =>
      message('contract.inText', { language: message(`language.${language}`), problem }),
    ),
  )
}

function issueOfContracts(auction: Auction, drafts: readonly Draft[]): EventOf<'contracts-issued'> | undefined {
  const isNew = ({ tenant, version }: Draft): boolean => {
    const present = leaseTermsOf(auction, tenant.id)
    return present.version === version && !present.contract
  }
  const texts = [...groupBy(drafts.filter(isNew), ({ language, clauses }) => language + clauses).values()].map(
    (own) => {
      const { language, clauses } = assertDefined(own[0])
      return { language, clauses, bidders: own.map(({ tenant }) => tenant.id) }
    },
  )
  return texts.length > 0 ? { type: 'contracts-issued', texts } : undefined
}

function contracts({ source, order, round, bidders, all }: Request<Round>): Result<Composed> {
  const { auction } = source
  const final = isFinal(auction, round)
  const { placements } = assertDefined(checkedOf(auction, round))
  const draftFor = (bidder: Bidder): Draft => {
    if (final)
      return withClauses(
        tenancyOf(auction, bidder, order, 'contract'),
        leaseTermsOf(auction, bidder.id, order.version).contract,
      )
    const own = placements.filter(({ tenant }) => tenant?.bid.bidder === bidder.id)
    return withClauses(provisionalTenancy(auction, bidder, languageFor(order, bidder), own))
  }
  // A preview shows one bidder, and stands for all.
  const asked = order.preview ? all : bidders
  const drafts = asked.map(draftFor)
  const faults = faultsIn(auction, drafts)
  if (faults.length > 0 && !order.preview) return fail(...faults)
  const partOf = (draft: Draft): Part => contract(source, round, draft, draft.clauses)
  return ok({
    files: filesFor(order, bidders, (some) => some.map(draftFor).map(partOf)),
    warnings: [
      ...faults,
      ...gapsIn(drafts),
      ...mixedUses(drafts, ({ stationery, language }, use) => clausesOf(stationery, language, use)),
      ...(final ? outdatedTerms(auction, asked) : []),
    ],
    issued: final && !order.preview ? issueOfContracts(auction, drafts) : undefined,
  })
}

function specimen({ source, order }: Request): Result<Composed> {
  const tenancy = specimenTenancy(source.auction, order)
  if (!tenancy.ok) return tenancy
  const draft = withClauses(tenancy.value)
  return ok({
    files: [{ name: '', parts: [contract(source, null, draft, draft.clauses)] }],
    warnings: [...faultsIn(source.auction, [draft]), ...gapsIn([draft], true)],
  })
}

export function contractPages(request: Request): Result<Composed> {
  const { auction } = request.source
  if (request.order.blank) return specimen(request)
  return request.round && auction.cancelled ? fail(describePhase(auction)) : ofResult(ofBidders(contracts))(request)
}
