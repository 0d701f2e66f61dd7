import { checkedAllocationOf } from '../auction/designs/market'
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
import { isFinal } from './request'
import {
  filesFor,
  languageFor,
  needingIssuedDetails,
  needingRecipients,
  needingResult,
  type ComposedDocument,
  type PagesInput,
} from './pages'
import type { PrintRun } from './parts'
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

interface ContractDraft extends Tenancy {
  readonly clauses: string
}

function withClauses(tenancy: Tenancy, issued?: LeaseTerms['contract']): ContractDraft {
  const { stationery, language } = tenancy
  const clauses = issued?.language === language ? issued.clauses : clausesOf(stationery, language, usesIn(tenancy)[0])
  return { ...tenancy, clauses }
}

/** What keeps these contracts from being issued. */
function faultsIn(auction: Auction, drafts: readonly ContractDraft[]): Message[] {
  return [...groupBy(drafts, ({ language }) => language)].flatMap(([language, languageDrafts]) =>
    unknownPlaceholders(unique(languageDrafts.map(({ clauses }) => clauses)).join('\n'), keptHeaders(auction)).map(
      (problem) => message('contract.inText', { language: message(`language.${language}`), problem }),
    ),
  )
}

function contractsIssuedEvents(auction: Auction, drafts: readonly ContractDraft[]): EventOf<'contracts-issued'>[] {
  const isNew = ({ tenant, version }: ContractDraft): boolean => {
    const presentTerms = leaseTermsOf(auction, tenant.id)
    return presentTerms.version === version && !presentTerms.contract
  }
  const texts = [...groupBy(drafts.filter(isNew), ({ language, clauses }) => language + clauses).values()].map(
    (sameTextDrafts) => {
      const { language, clauses } = assertDefined(sameTextDrafts[0])
      return { language, clauses, bidders: sameTextDrafts.map(({ tenant }) => tenant.id) }
    },
  )
  return texts.length > 0 ? [{ type: 'contracts-issued', texts, hasSheets: true }] : []
}

function contracts({ source, request, round, bidders, allRecipients }: PagesInput<Round>): Result<ComposedDocument> {
  const { auction } = source
  const final = isFinal(auction, round)
  const { placements } = assertDefined(checkedAllocationOf(auction, round))
  const draftFor = (bidder: Bidder): ContractDraft => {
    if (final)
      return withClauses(
        tenancyOf(auction, bidder, request, 'contract'),
        leaseTermsOf(auction, bidder.id, request.version).contract,
      )
    const wonPlacements = placements.filter(({ tenant }) => tenant?.bid.bidder === bidder.id)
    return withClauses(provisionalTenancy(auction, bidder, languageFor(request, bidder), wonPlacements))
  }
  // A preview shows one bidder, but its warnings are about all recipients.
  const checkedBidders = request.preview ? allRecipients : bidders
  const drafts = checkedBidders.map(draftFor)
  const faults = faultsIn(auction, drafts)
  if (faults.length > 0 && !request.preview) return fail(...faults)
  const partOf = (draft: ContractDraft): PrintRun => contract(source, round, draft, draft.clauses)
  return ok({
    files: filesFor(request, bidders, (fileBidders) => fileBidders.map(draftFor).map(partOf)),
    warnings: [
      ...faults,
      ...gapsIn(drafts),
      ...mixedUses(drafts, ({ stationery, language }, use) => clausesOf(stationery, language, use)),
      ...(final ? outdatedTerms(auction, checkedBidders) : []),
    ],
    hasFaults: faults.length > 0,
    issued: final ? contractsIssuedEvents(auction, drafts) : [],
  })
}

function specimen({ source, request }: PagesInput): Result<ComposedDocument> {
  const tenancy = specimenTenancy(source.auction, request)
  if (!tenancy.ok) return tenancy
  const draft = withClauses(tenancy.value)
  const faults = faultsIn(source.auction, [draft])
  return ok({
    files: [{ name: '', parts: [contract(source, null, draft, draft.clauses)] }],
    warnings: [...faults, ...gapsIn([draft], true)],
    hasFaults: faults.length > 0,
  })
}

export function contractPages(input: PagesInput): Result<ComposedDocument> {
  const { auction } = input.source
  if (input.request.blank) return specimen(input)
  if (input.round && auction.cancelled) return fail(describePhase(auction))
  const final = input.round && isFinal(auction, input.round)
  return needingResult(needingRecipients(final ? needingIssuedDetails('contract', contracts) : contracts))(input)
}
