import { leaseTermsOf } from '@shared/auction/letting/lease-terms'
import { lastRound } from '@shared/auction/letting/letting'
import { whyWithheld } from '@shared/auction/personal-details'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, Entry, EventOf } from '@shared/auction/state/events'
import type { LeaseChoice } from '@shared/auction/state/stationery'
import { assertDefined } from '@shared/basics/assert'
import { sameId } from '@shared/basics/ids'
import { compareText, groupBy } from '@shared/basics/lists'
import { recipientsOf } from '@shared/documents/kinds'
import type { LeaseOrder } from '@shared/documents/order'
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
import { message, wordsFor, type Language, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { planPictures } from '../print/plan-pictures'
import type { AuctionFile } from '../record/auction-file'
import { about } from '../system/disk'
import { exampleLease } from '../word/example'
import { fillWordFile } from '../word/fill'
import { placeholdersIn, readTemplate, unknownIn } from '../word/template'
import { openWordFile, packWordFile } from '../word/word-file'
import { whenFinished } from './letting'

export interface Leases {
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[]
  readonly warnings: readonly Message[]
  /** What the record must note if these are handed out. */
  readonly issued?: EventOf<'leases-issued'>
}

interface Lease extends Tenancy {
  readonly template: string
}

/** The events that keep these Word files, and make `leases` the choice among all that are kept. */
export function keepingOf(
  auction: Auction,
  added: readonly EventOf<'template-added'>[],
  leases: LeaseChoice[],
): AuctionEvent[] {
  const fresh = new Map(added.filter(({ id }) => !auction.templates[id]).map((event) => [event.id, event]))
  const isSame = JSON.stringify(leases) === JSON.stringify(auction.stationery.leases ?? [])
  return isSame ? [] : [...fresh.values(), { type: 'stationery-saved', stationery: { ...auction.stationery, leases } }]
}

export async function addTemplate(
  file: AuctionFile,
  use: string | undefined,
  name: string,
  bytes: Uint8Array,
): Promise<Result<Message[]>> {
  const read = await readTemplate(file.auction(), name, bytes)
  if (!read.ok) return read
  const { added, warnings } = read.value
  const others = file.auction().stationery.leases?.filter((each) => each.use !== use) ?? []
  const events = keepingOf(file.auction(), [added], [...others, { use, template: added.id }])
  const kept = events.length > 0 ? file.append(events) : ok(undefined)
  return kept.ok ? ok(warnings) : kept
}

async function filledFor(auction: Auction, leases: readonly Lease[]): Promise<Result<Leases>> {
  const files: Leases['files'][number][] = []
  const warnings: Message[] = []
  for (const [id, own] of groupBy(leases, ({ template }) => template)) {
    const { name, data } = assertDefined(auction.templates[id])
    const template = about(name, await openWordFile(Buffer.from(data, 'base64')))
    if (!template.ok) return template
    // It was sound when it was kept, so a column has gone since.
    const lost = unknownIn(template.value, auction)
    warnings.push(...lost.map((problem) => message('lease.lostColumn', { name, problem })))
    const used = placeholdersIn(template.value)
    for (const column of keptHeaders(auction).filter((header) => used.some((each) => sameId(each, header)))) {
      const bidders = own.filter(({ tenant }) => tenant.name && !tenant.kept?.[column]).map(({ tenant }) => tenant.id)
      if (bidders.length > 0) warnings.push(message('lease.emptyColumn', { column, bidders }))
    }
    const hasPlan = used.some(isPlan)
    for (const lease of own) {
      const spaces = lease.placements.map(({ space }) => space)
      const plans = hasPlan ? await planPictures(auction.building, spaces, wordsFor(lease.language)) : []
      const filling = fillingFor(auction, lease)
      const file = fillWordFile(template.value, (placeholder) => filling(placeholder) ?? LINE_TO_FILL_IN, plans)
      files.push({ name: lease.tenant.id, bytes: await packWordFile(file) })
    }
  }
  return ok({ files: files.sort((a, b) => compareText(a.name, b.name)), warnings })
}

async function specimenLease(auction: Auction, order: LeaseOrder): Promise<Result<Leases>> {
  const tenancy = specimenTenancy(auction, order)
  if (!tenancy.ok) return tenancy
  const template = auction.stationery.leases?.find(({ use }) => use === order.use)?.template
  return template ? filledFor(auction, [{ ...tenancy.value, template }]) : fail(message('lease.none'))
}

export function whenLeasesCanBeMade(auction: Auction, entries: readonly Entry[]): Result<null> {
  const withheld = auction.rehearsal ? message('lease.notInRehearsal') : whyWithheld(entries)
  return withheld ? fail(withheld) : whenFinished(auction)
}

/** The corporation's Word file, filled for each holder that the order asks for. */
export async function leasesFor(
  auction: Auction,
  entries: readonly Entry[],
  order: LeaseOrder,
): Promise<Result<Leases>> {
  if (order.blank) return specimenLease(auction, order)
  const possible = whenLeasesCanBeMade(auction, entries)
  if (!possible.ok) return possible
  const holders = recipientsOf(auction, lastRound(auction), 'contracts', order.bidder)
  if (holders.length === 0 && order.bidder !== undefined)
    return fail(message('letting.holdsNothing', { bidder: order.bidder }))
  const erased = holders.filter(({ isErased }) => isErased).map(({ id }) => id)
  const all = holders
    .filter(({ isErased }) => !isErased)
    .map((bidder) => {
      const tenancy = tenancyOf(auction, bidder, order, 'lease')
      const issued = leaseTermsOf(auction, bidder.id, order.version).lease
      return { ...tenancy, template: issued?.template ?? templateFor(auction.stationery, usesIn(tenancy)[0]) }
    })
  const leases = all.filter((each): each is Lease => each.template !== undefined)
  const lacking = [
    ...groupBy(
      all.filter(({ template }) => !template),
      (each) => usesIn(each)[0],
    ),
  ].map(([use, own]) =>
    message('lease.noneForUse', {
      use: auction.building.labels.use(use.id),
      bidders: own.map(({ tenant }) => tenant.id),
    }),
  )
  if (erased.length > 0) lacking.push(message('lease.erased', { bidders: erased }))
  if (leases.length === 0 && lacking.length > 0) return fail(...lacking)
  const filled = await filledFor(auction, leases)
  if (!filled.ok) return filled
  const fresh = leases
    .filter(
      ({ tenant, version }) =>
        leaseTermsOf(auction, tenant.id).version === version && !leaseTermsOf(auction, tenant.id).lease,
    )
    .map(({ tenant, language, template }) => ({ bidder: tenant.id, language, template }))
  const doubled = fresh.map(({ bidder }) => bidder).filter((id) => leaseTermsOf(auction, id).contract)
  return ok({
    files: filled.value.files,
    warnings: [
      ...lacking,
      ...filled.value.warnings,
      ...(doubled.length > 0 ? [message('lease.besideContract', { bidders: doubled })] : []),
      ...gapsIn(leases),
      ...mixedUses(leases, ({ stationery }, use) => templateFor(stationery, use)),
      ...outdatedTerms(auction, holders),
    ],
    issued: fresh.length > 0 ? { type: 'leases-issued', leases: fresh } : undefined,
  })
}

export async function exampleFor(auction: Auction, language: Language): Promise<Uint8Array> {
  return packWordFile(exampleLease(language, keptHeaders(auction)))
}
