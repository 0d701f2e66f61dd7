import { leaseTermsOf } from '@shared/auction/letting/lease-terms'
import { lastRound } from '@shared/auction/letting/letting'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, Entry, EventOf } from '@shared/auction/state/events'
import type { LeaseChoice } from '@shared/auction/state/stationery'
import { assertDefined } from '@shared/basics/assert'
import { sameId } from '@shared/basics/ids'
import { compareText, groupBy } from '@shared/basics/lists'
import type { Bidder } from '@shared/bids/bidder'
import { recipientsOf, whyDetailsAreMissing } from '@shared/documents/kinds'
import { quotesCutColumn, renewLostTerms } from '@shared/documents/lost-details'
import type { LeaseRequest } from '@shared/documents/request'
import { LINE_TO_FILL_IN } from '@shared/documents/parts'
import { isPlan, keptHeaders } from '@shared/documents/placeholders'
import {
  fillingFor,
  gapsIn,
  mixedUses,
  outdatedTerms,
  specimenTenancy,
  templateFor,
  tenancyOf,
  usesIn,
  type Tenancy,
} from '@shared/documents/tenancy'
import { message, type Language, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { planPictures } from '../print/plan-pictures'
import type { AuctionFile } from '../record/auction-file'
import { withPlace } from '../system/disk'
import { exampleLease } from '../word/example'
import { fillWordFile } from '../word/fill'
import { placeholdersIn, readTemplate, unknownPlaceholdersIn } from '../word/template'
import { openWordFile, packWordFile } from '../word/word-file'
import { decodeLenientBase64 } from './base64'
import type { Paper, PaperSource } from './issue'
import { checkFinished } from './letting'

export interface FilledLeases {
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[]
  readonly warnings: readonly Message[]
}

/** All that some leases say, before the Word files are filled. */
export interface Leases extends Paper {
  readonly auction: Auction
  readonly leases: readonly Lease[]
}

interface Lease extends Tenancy {
  readonly template: string
}

/** The events that store these Word files in the record, and make `leases` the choice of a file for each use. */
export function templateEvents(
  auction: Auction,
  added: readonly EventOf<'template-added'>[],
  leases: LeaseChoice[],
): AuctionEvent[] {
  const newTemplates = new Map(added.filter(({ id }) => !auction.templates[id]).map((event) => [event.id, event]))
  const isUnchanged = JSON.stringify(leases) === JSON.stringify(auction.stationery.leases ?? [])
  return isUnchanged
    ? []
    : [...newTemplates.values(), { type: 'stationery-saved', stationery: { ...auction.stationery, leases } }]
}

export async function addTemplate(
  file: AuctionFile,
  use: string | undefined,
  name: string,
  bytes: Uint8Array,
): Promise<Result<Message[]>> {
  const template = await readTemplate(file.auction(), name, bytes)
  if (!template.ok) return template
  const { added, warnings } = template.value
  const otherChoices = file.auction().stationery.leases?.filter((each) => each.use !== use) ?? []
  const events = templateEvents(file.auction(), [added], [...otherChoices, { use, template: added.id }])
  const recorded = events.length > 0 ? file.append(events) : ok(undefined)
  if (!recorded.ok) return recorded
  return ok(warnings)
}

export async function fillLeases({ auction, leases, ...paper }: Leases): Promise<Result<FilledLeases>> {
  const files: FilledLeases['files'][number][] = []
  const warnings = [...paper.warnings]
  const lost: Message[] = []
  for (const [id, leasesOfTemplate] of groupBy(leases, ({ template }) => template)) {
    const { name, data } = assertDefined(auction.templates[id])
    const template = withPlace(name, await openWordFile(decodeLenientBase64(data)))
    if (!template.ok) return template
    // The template was checked when it was stored, so an unknown placeholder names a column that has gone since.
    const unknownPlaceholders = unknownPlaceholdersIn(template.value, auction)
    warnings.push(...unknownPlaceholders.map((problem) => message('lease.lostColumn', { name, problem })))
    const placeholders = placeholdersIn(template.value)
    for (const column of keptHeaders(auction).filter((header) => placeholders.some((each) => sameId(each, header)))) {
      const bidders = leasesOfTemplate
        .filter(({ tenant }) => tenant.name && !tenant.kept?.[column])
        .map(({ tenant }) => tenant.id)
      if (bidders.length > 0) warnings.push(message('lease.emptyColumn', { column, bidders }))
    }
    const hasPlan = placeholders.some(isPlan)
    const cutLeases = leasesOfTemplate.filter(({ tenant, version }) =>
      quotesCutColumn(leaseTermsOf(auction, tenant.id, version).lease, placeholders),
    )
    if (cutLeases.length > 0) lost.push(message('terms.lost', { bidders: cutLeases.map(({ tenant }) => tenant.id) }))
    for (const lease of leasesOfTemplate.filter((each) => !cutLeases.includes(each))) {
      const plans = hasPlan ? await planPictures(auction.building, lease) : []
      const filling = fillingFor(auction, lease)
      const file = fillWordFile(template.value, (placeholder) => filling(placeholder) ?? LINE_TO_FILL_IN, plans)
      files.push({ name: lease.tenant.id, bytes: await packWordFile(file) })
    }
  }
  if (files.length === 0 && lost.length > 0) return fail(...lost)
  return ok({ files: files.sort((a, b) => compareText(a.name, b.name)), warnings: [...lost, ...warnings] })
}

function specimenLease(auction: Auction, order: LeaseRequest): Result<Leases> {
  const tenancy = specimenTenancy(auction, order)
  if (!tenancy.ok) return tenancy
  const template = auction.stationery.leases?.find(({ use }) => use === order.use)?.template
  return template
    ? ok({ auction, leases: [{ ...tenancy.value, template }], warnings: [] })
    : fail(message('lease.none'))
}

/** The holders who get a lease: all of them, or the one that is asked for. */
export function leaseRecipients(auction: Auction, onlyBidder?: string): Bidder[] {
  return recipientsOf(auction, lastRound(auction), 'leases', onlyBidder)
}

export function checkLeasesCanBeMade(auction: Auction, entries: readonly Entry[]): Result<null> {
  const withheld = auction.rehearsal ? message('lease.notInRehearsal') : whyDetailsAreMissing(entries, 'leases')
  return withheld ? fail(withheld) : checkFinished(auction)
}

function composeLeases(recorded: Auction, entries: readonly Entry[], order: LeaseRequest): Result<Leases> {
  if (order.blank) return specimenLease(recorded, order)
  const possible = checkLeasesCanBeMade(recorded, entries)
  if (!possible.ok) return possible
  const recipients = leaseRecipients(recorded, order.bidder)
  if (recipients.length === 0 && order.bidder !== undefined)
    return fail(message('letting.holdsNothing', { bidder: order.bidder }))
  const erasedIds = recipients.filter(({ isErased }) => isErased).map(({ id }) => id)
  const namedRecipients = recipients.filter(({ isErased }) => !isErased)
  const { auction, holders, ...renewal } = renewLostTerms(recorded, namedRecipients, 'lease', order)
  const tenancies = holders.map((bidder) => {
    const tenancy = tenancyOf(auction, bidder, order, 'lease')
    const issuedLease = leaseTermsOf(auction, bidder.id, order.version).lease
    return { ...tenancy, template: issuedLease?.template ?? templateFor(auction.stationery, usesIn(tenancy)[0]) }
  })
  const leases = tenancies.filter((each): each is Lease => each.template !== undefined)
  const missingLeases = [
    ...groupBy(
      tenancies.filter(({ template }) => !template),
      (each) => usesIn(each)[0],
    ),
  ].map(([use, tenanciesOfUse]) =>
    message('lease.noneForUse', {
      use: auction.building.labels.use(use.id),
      bidders: tenanciesOfUse.map(({ tenant }) => tenant.id),
    }),
  )
  if (erasedIds.length > 0) missingLeases.push(message('lease.erased', { bidders: erasedIds }))
  missingLeases.push(...renewal.warnings)
  if (leases.length === 0 && missingLeases.length > 0) return fail(...missingLeases)
  const newlyIssued = leases
    .filter(
      ({ tenant, version }) =>
        leaseTermsOf(auction, tenant.id).version === version && !leaseTermsOf(auction, tenant.id).lease,
    )
    .map(({ tenant, language, template }) => ({ bidder: tenant.id, language, template }))
  const idsWithContractToo = newlyIssued.map(({ bidder }) => bidder).filter((id) => leaseTermsOf(auction, id).contract)
  return ok({
    auction,
    leases,
    warnings: [
      ...missingLeases,
      ...(idsWithContractToo.length > 0 ? [message('lease.besideContract', { bidders: idsWithContractToo })] : []),
      ...gapsIn(leases),
      ...mixedUses(leases, ({ stationery }, use) => templateFor(stationery, use)),
      ...outdatedTerms(auction, holders),
    ],
    issued: [
      ...renewal.events,
      ...(newlyIssued.length > 0 ? [{ type: 'leases-issued' as const, leases: newlyIssued, hasSheets: true }] : []),
    ],
  })
}

/** A Word file cannot be marked as a draft, so a lease that the record cannot note is not made. */
export function leaseSource(order: LeaseRequest): PaperSource<Leases> {
  return {
    compose: (auction, entries) => composeLeases(auction, entries, order),
    withoutRecord: (_, problem) => fail(message('lease.notNoted', { problem })),
  }
}

export async function exampleLeaseFor(auction: Auction, language: Language): Promise<Uint8Array> {
  return packWordFile(exampleLease(language, keptHeaders(auction)))
}
